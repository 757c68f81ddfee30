// Has the service worker keep a copy of the site, once Python has answered.

import { ROOT } from "./pages.js";

// Time for the answer to be shown, and for the page's other widgets to get theirs.
const DELAY_MILLISECONDS = 1000;

let asked = false;

async function register() {
  try {
    const { active } = await navigator.serviceWorker.register(`${ROOT}service-worker.js`);
    active?.postMessage("mend");
  } catch {
    // Plain HTTP, or storage is refused: the site then needs the network, and that is all.
  }
}

export function isKeptOffline() {
  try {
    return Boolean(navigator.serviceWorker.controller);
  } catch {
    return false;
  }
}

export function keepOffline() {
  // The reader of a page that embeds a widget has not come for the whole site.
  if (asked || navigator.connection?.saveData || window !== top) return;
  asked = true;
  setTimeout(register, DELAY_MILLISECONDS);
}
