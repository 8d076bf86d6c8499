// While an import's form is being answered, shows how far the server has come.
const EVERY_MS = 700;
const box = document.getElementById("progress");
const bar = box.querySelector("progress");

async function poll() {
  const response = await fetch(box.dataset.api).catch(() => null);
  const { done, total } = response?.ok ? await response.json() : {};
  if (total) Object.assign(bar, { max: total, value: done });
  setTimeout(poll, EVERY_MS);
}

box.closest("form").addEventListener("submit", () => {
  if (box.hidden) setTimeout(poll, EVERY_MS);
  box.hidden = false;
});
