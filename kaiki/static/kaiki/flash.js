// A message for the next page. Without storage it is simply not shown.
const KEY = "kaiki:flash";

export function leaveFlash(message) {
  try {
    sessionStorage.setItem(KEY, message);
  } catch {}
}

export function takeFlash() {
  try {
    const message = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    return message;
  } catch {
    return null;
  }
}
