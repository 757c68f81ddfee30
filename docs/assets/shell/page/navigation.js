// Moves between pages without a reload, so that one warm Python serves the whole visit.
// Material's own instant navigation needs the site's address at build time; this works anywhere.

import { followAddress, leavePage, returnToPage } from "./address.js";
import { fetchPage, fixAddresses, ROOT } from "./pages.js";

const SWAPPED = ["container", "header-topic", "skip"].map((name) => `[data-md-component=${name}]`);
// What the head says of this page alone, which reference managers read.
const OWN_HEAD = "link:is([rel=next], [rel=prev]), meta:is([name^=citation_], [name^='dc.'])";
// The files that a page was built for, whose names change with their content.
const BUILT_FOR = "script[data-shell], script[src*='/material-'], link[rel=stylesheet]";

let shownPath = location.pathname;
let latestVisit = 0;
let scrollTimer;

function isPage(link) {
  const isPlain = link instanceof HTMLAnchorElement && !link.target && !link.download;
  return isPlain && link.href.startsWith(ROOT) && /(\/|\.html)$/.test(link.pathname);
}

function builtFor(page) {
  const address = (tag) => tag.getAttribute("src") ?? tag.getAttribute("href") ?? "";
  return [...page.querySelectorAll(BUILT_FOR)].map((tag) => address(tag).split("/").at(-1));
}

/** A page from another deployment must not meet this one's Python, nor its styles. */
function fitsThisTab(page) {
  const loaded = builtFor(document);
  const hasParts = SWAPPED.every((selector) => page.querySelector(selector));
  return hasParts && builtFor(page).every((name) => loaded.includes(name));
}

function closeOverlays() {
  document.querySelector(".md-search__input:focus")?.blur();
  for (const toggle of document.querySelectorAll("#__drawer:checked, #__search:checked")) {
    toggle.click();
  }
  // On a phone the theme pins the page under its search, and would later scroll back to there.
  const { body } = document;
  if (!body.hasAttribute("data-md-scrolllock")) return;
  const pinnedAt = -Number.parseInt(body.style.top, 10);
  body.removeAttribute("data-md-scrolllock");
  body.style.top = "";
  scrollTo(0, pinnedAt);
}

/** Scrolls now, and again as a page that was just swapped in settles. */
async function settleScroll(scroll) {
  scroll();
  // Fonts that this page is the first to use move the text when they come.
  const landedAt = scrollY;
  await document.fonts.ready;
  if (scrollY === landedAt) scroll();
}

function bringIntoView(widget) {
  const top = widget?.getBoundingClientRect().top;
  if (top < 0 || top > innerHeight / 3) widget.scrollIntoView();
}

/** Returns the element that the fragment names, with any folds round it opened. */
function revealAnchor() {
  const target = document.getElementById(location.hash.slice(1));
  for (const fold of document.querySelectorAll("details")) fold.open ||= fold.contains(target);
  return target;
}

function swap(page) {
  document.title = page.title;
  const pairs = SWAPPED.map((selector) => [document, page].map((d) => d.querySelector(selector)));
  for (const [old, fresh] of pairs) old.replaceWith(fresh);
  for (const tag of document.querySelectorAll(OWN_HEAD)) tag.remove();
  document.head.append(...page.querySelectorAll(OWN_HEAD));
  // The theme mounts its components on each document that this stream gives it.
  window.document$?.next(document);
  const heading = document.querySelector(".md-content h1");
  heading?.setAttribute("tabindex", "-1");
  heading?.focus({ preventScroll: true });
}

async function visit(address, savedScroll) {
  const thisVisit = ++latestVisit;
  const page = await fetchPage(address).catch(() => null);
  if (thisVisit !== latestVisit) return;
  const isTraversal = address === location.href;
  if (!page || !fitsThisTab(page)) {
    if (isTraversal) location.reload();
    else location.assign(address);
    return;
  }
  if (!isTraversal) {
    rememberScroll();
    history.pushState(null, "", address);
  }
  leavePage(shownPath);
  shownPath = location.pathname;
  swap(page);
  if (isTraversal) returnToPage(shownPath);
  scrollTo(0, 0);
  const widget = followAddress();
  const target = revealAnchor();
  if (savedScroll) settleScroll(() => scrollTo(0, savedScroll));
  else if (savedScroll === undefined && target) settleScroll(() => target.scrollIntoView());
  else if (savedScroll === undefined && widget) settleScroll(() => bringIntoView(widget));
}

function rememberScroll() {
  if (location.pathname === shownPath) history.replaceState({ ...history.state, scrollY }, "");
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

export function installNavigation() {
  fixAddresses(document, location.href);
  document.addEventListener("click", followClick);
  addEventListener("scroll", () => {
    clearTimeout(scrollTimer);
    scrollTimer = setTimeout(rememberScroll, 300);
  });
  // This also fires when only the fragment changes, whether by a link or by hand.
  addEventListener("popstate", ({ state }) => {
    latestVisit++;
    if (location.pathname === shownPath) bringIntoView(followAddress());
    else visit(location.href, state?.scrollY);
  });
  returnToPage(shownPath);
  const widget = followAddress();
  // The figure's drawer opens out of sight, a frame before the jump, so that no text is seen to move.
  requestAnimationFrame(() => requestAnimationFrame(() => bringIntoView(widget)));
}
