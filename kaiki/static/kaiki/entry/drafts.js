// Typing that is not saved yet, kept on this device. Each tab has its own draft of each page.

export function randomKey() {
  // crypto.randomUUID is missing on plain HTTP, which office networks use.
  return [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join("-");
}

// Storage may be full or switched off. Entry must work all the same.
function attempt(action, otherwise) {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

export class Drafts {
  constructor(pageKey) {
    const tab = attempt(() => (sessionStorage["kaiki:tab"] ??= randomKey()), "");
    this.prefix = `kaiki:draft:${pageKey}#`;
    this.key = this.prefix + tab;
  }

  get own() {
    return this.#read(this.key);
  }

  // The newest draft that another tab, perhaps closed since, left for this page.
  get other() {
    const keys = attempt(() => Object.keys(localStorage), []).filter((key) => key.startsWith(this.prefix) && key !== this.key);
    return keys.map((key) => this.#read(key)).filter(Boolean).sort((a, b) => b.time - a.time)[0];
  }

  // Returns whether it could be kept.
  keep(draft) {
    return attempt(() => {
      localStorage.setItem(this.key, JSON.stringify({ ...draft, time: Date.now() }));
      return true;
    }, false);
  }

  discard(key = this.key) {
    attempt(() => localStorage.removeItem(key));
  }

  #read(key) {
    return attempt(() => (localStorage[key] ? { ...JSON.parse(localStorage[key]), key } : null), null);
  }
}
