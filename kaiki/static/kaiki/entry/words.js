// Between what a cell shows and the value that is sent. The server decides what is valid.

// The same as word_key in records/spelling.py.
export function wordKey(text) {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))
    .replace(/[−―ー‐‑–—]/g, "-")
    .replace(/[。、・]/g, (sign) => ({ "。": ".", "、": ",", "・": "/" })[sign])
    .replace(/\s+/g, " ")
    .trim();
}

export function fill(template, values) {
  return template.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export function shown(column, value) {
  if (value === null || value === undefined || value === false) return "";
  return column.options.find(([option]) => option === value)?.[1] ?? String(value);
}

// What is not recognised is sent as typed, for the server to name in its error.
export function sent(column, text) {
  const key = wordKey(text);
  if (!key) return "";
  return Object.hasOwn(column.spellings, key) ? column.spellings[key] : text;
}

// A choice's full label, once the text fits only one. Pasted text is never completed: nobody saw it happen.
export function completed(column, text, { fromPrefix }) {
  const key = wordKey(text);
  if (column.kind !== "choice" || !key) return text;
  const fitting = Object.hasOwn(column.spellings, key)
    ? column.options.filter(([value]) => value === column.spellings[key])
    : column.options.filter(([, label]) => fromPrefix && wordKey(label).startsWith(key));
  return fitting.length === 1 ? fitting[0][1] : text;
}
