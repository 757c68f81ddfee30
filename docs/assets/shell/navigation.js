// Moves between pages without a reload, so that one warm Python serves the whole visit.
// Material's own instant navigation needs the site's address at build time; this works anywhere.

import { fetchPage, fixAddresses, ROOT } from "./pages.js";

const SWAPPED = ["container", "header-topic", "skip"].map((name) => `[data-md-component=${name}]`);

let shownPath = location.pathname;
let latestVisit = 0;
let onAddress;

function isPage(link) {
  const isPlain = link instanceof HTMLAnchorElement && !link.target && !link.download;
  return isPlain && link.href.startsWith(ROOT) && /(\/|\.html)$/.test(link.pathname);
}

function closeOverlays() {
  for (const toggle of document.querySelectorAll("#__drawer:checked, #__search:checked")) {
    toggle.click();
  }
}

function swap(page) {
  document.title = page.title;
  const pairs = SWAPPED.map((selector) => [document, page].map((d) => d.querySelector(selector)));
  for (const [old, fresh] of pairs) old.replaceWith(fresh);
  // The theme mounts its components on each document that this stream gives it.
  window.document$?.next(document);
  const heading = document.querySelector("h1");
  heading?.setAttribute("tabindex", "-1");
  heading?.focus({ preventScroll: true });
}

async function visit(address, scrollY) {
  const thisVisit = ++latestVisit;
  const page = await fetchPage(address).catch(() => null);
  if (thisVisit !== latestVisit) return;
  const isTraversal = address === location.href;
  // A page from a newer deployment must not meet this one's Python.
  const script = page?.querySelector("script[data-shell]")?.getAttribute("src");
  if (!script || new URL(script, address).href !== import.meta.url) {
    if (isTraversal) location.reload();
    else location.assign(address);
    return;
  }
  if (!isTraversal) {
    rememberScroll();
    history.pushState(null, "", address);
  }
  shownPath = location.pathname;
  swap(page);
  scrollTo(0, scrollY ?? 0);
  if (scrollY === undefined) document.getElementById(location.hash.slice(1))?.scrollIntoView();
  onAddress({ scroll: scrollY === undefined });
}

function rememberScroll() {
  history.replaceState({ scrollY }, "");
}

function followClick(event) {
  const link = event.target.closest?.("a[href]");
  const isModified =
    event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!link || isModified || event.defaultPrevented || !isPage(link)) return;
  closeOverlays();
  if (link.pathname !== location.pathname) {
    event.preventDefault();
    visit(link.href);
  } else if (!link.hash) {
    event.preventDefault();
    scrollTo(0, 0);
  }
}

/** `follow` is called whenever the address has changed other than by a widget's own doing. */
export function installNavigation(follow) {
  onAddress = follow;
  fixAddresses(document, location.href);
  document.addEventListener("click", followClick);
  // This also fires when only the fragment changes, whether by a link or by hand.
  addEventListener("popstate", ({ state }) => {
    latestVisit++;
    if (location.pathname === shownPath) onAddress({ scroll: true });
    else visit(location.href, state?.scrollY);
  });
  onAddress({ scroll: true });
}
