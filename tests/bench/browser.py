"""The site in Chromium, against a bare start of the stock Pyodide in a worker."""

import shutil
import tempfile
from contextlib import contextmanager
from pathlib import Path
from statistics import median, quantiles

from playwright.sync_api import sync_playwright

from hyperoct import SignedPermutation, format_number, parse_number, parse_signed_permutation
from tests.bench import report
from tests.bench.report import judged, seconds
from tests.browser import browsers
from tests.browser.driving import CHAPTER, CONVERT, RANK
from tests.browser.server import ROOT, Host

LINK = f"{RANK}#n=10&rank=1000000000"
OTHER_LINKS = (f"{CONVERT}#number=13/16&system=factorial", f"{CHAPTER}#w=roots&perm=1,-3,4,2")
ROUNDS = 7
STOCK_WORKER = """
import { loadPyodide } from "./pyodide.mjs";
const start = performance.now();
await loadPyodide();
postMessage(performance.now() - start);
"""
# `answered()` resolves in the frame after the next answer, with the time of that frame.
PROBES = """
window.measured = { shift: 0, task: 0 };
const watch = (type, note) =>
  new PerformanceObserver((list) => list.getEntries().forEach(note))
    .observe({ type, buffered: true });
watch("layout-shift", (entry) => { if (!entry.hadRecentInput) measured.shift += entry.value });
watch("longtask", (entry) => { measured.task = Math.max(measured.task, entry.duration) });
for (const type of ["keydown", "paste"])
  addEventListener(type, (event) => { measured.input = event.timeStamp }, true);
window.answered = () => new Promise((resolve) => addEventListener("patched", () =>
  requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))), { once: true }));
window.answer = answered();
"""


@contextmanager
def fresh_page(playwright):
    path = browsers.require("chromium")
    with playwright.chromium.launch(executable_path=path, args=browsers.QUIET_FLAGS) as browser:
        page = browser.new_context(permissions=["clipboard-read", "clipboard-write"]).new_page()
        page.add_init_script(PROBES)
        # The browser's own start must not be counted against either side.
        page.wait_for_timeout(1500)
        yield page


def stock_start(playwright, host):
    with fresh_page(playwright) as page:
        page.goto(host.url)
        start = "new Worker('worker.mjs', { type: 'module' }).onmessage = (m) => done(m.data)"
        return page.evaluate(f"new Promise((done) => {{ {start} }})") / 1000


def open_link(playwright, host, link=LINK):
    host.log.clear()
    with fresh_page(playwright) as page:
        page.goto(host.url + link, wait_until="commit")
        elapsed = page.evaluate("window.answer") / 1000
        page.wait_for_timeout(500)
        painted = page.evaluate(
            "performance.getEntriesByName('first-contentful-paint')[0].startTime"
        )
        asked = page.evaluate("performance.getEntriesByName('python-start')[0].startTime")
        return {
            "seconds": elapsed,
            "bytes": sum(size for _, size in host.log),
            "shift": page.evaluate("measured.shift"),
            "lead": (asked - painted) / 1000,
        }


def cold_starts(playwright, stock):
    with Host(compress=True) as ours, Host(stock, policy=None, compress=True) as theirs:
        # Once unmeasured, so that the servers have compressed their files.
        runs = [
            (open_link(playwright, ours), stock_start(playwright, theirs))
            for _ in range(ROUNDS + 1)
        ][1:]
        others = [open_link(playwright, ours, link) for link in OTHER_LINKS]
        ours.bits_per_second = theirs.bits_per_second = 10_000_000
        slow = open_link(playwright, ours)["seconds"], stock_start(playwright, theirs)
    own, bare = median(run["seconds"] for run, _ in runs), median(bare for _, bare in runs)
    megabytes, lead = runs[0][0]["bytes"] / 1e6, min(run["lead"] for run, _ in runs)
    shift = max(run["shift"] for run in (*others, *(run for run, _ in runs)))
    text = f"{own / bare:.2f}× ({seconds(own)} against {seconds(bare)})"
    yield ["Shared link to its answer", judged(text, own <= 0.6 * bare, "cold start"), "0.6×"]
    yield ["The same at 10 Mbit/s", f"{seconds(slow[0])} against {seconds(slow[1])}", ""]
    yield [
        "Bytes for it, gzipped",
        judged(f"{megabytes:.2f} MB", megabytes <= 5.5, "bytes"),
        "5.5 MB",
    ]
    yield [
        "Example painted before Python is asked for",
        judged("yes" if lead >= 0 else "no", lead >= 0, "paint"),
        "yes",
    ]
    yield [
        "Layout shift, worst of three links",
        judged(f"{shift:.3f}", shift < 0.02, "shift"),
        "0.02",
    ]


def respond_to(page, key):
    page.evaluate("void (window.answer = answered())")
    page.keyboard.press(key)
    return page.evaluate("answer.then((time) => time - measured.input)") / 1000


def keystrokes(page):
    """Type and delete the digits of a rank in B_12, with a typist's pauses."""
    field = page.locator("[name=rank]")
    page.locator("[name=n]").fill("12")
    field.fill("1")
    times = []
    for key in [*"876543210987", *["Backspace"] * 12] * 5:
        page.wait_for_timeout(80)
        times.append(respond_to(page, key))
    slow = quantiles(times, n=20)[-1]
    return [
        "Keystroke to figure, n = 12, 95th percentile",
        judged(seconds(slow), slow <= 0.05, "keystroke"),
        "50 ms",
    ]


def largest(page):
    n = 100_000
    perm, rank = report.in_new_process(
        lambda: (str(p := SignedPermutation.random(n, 1)), format_number(p.rank()))
    )
    # The desktop does the same job, from text to text.
    desktop = report.first_and_repeated(
        {
            "perm": lambda: format_number(parse_signed_permutation(perm).rank()),
            "rank": lambda: str(SignedPermutation.unrank(n, parse_number(rank))),
        },
        3,
    )
    page.evaluate("measured.task = 0")
    for name, text, work, shown in (
        ("perm", perm, "ranked", rank),
        ("rank", rank, "unranked", perm),
    ):
        page.evaluate("text => navigator.clipboard.writeText(text)", text)
        page.locator(f"[name={name}]").select_text()
        own = respond_to(page, "Control+V")
        assert (
            page.locator(f"[name={'rank' if name == 'perm' else 'perm'}]").input_value()[:99]
            == shown[:99]
        )
        ratio = own / desktop[name][name == "rank"]
        result = judged(f"{ratio:.1f}× the desktop ({seconds(own)})", ratio <= 3, work)
        yield [f"n = 100,000 pasted, {work} and shown", result, "3×"]
    task = page.evaluate("measured.task") / 1000
    longest = seconds(task) if task else "under 50 ms"
    yield ["Longest main-thread task in that", judged(longest, task <= 0.2, "long task"), "200 ms"]


def warm(playwright):
    with Host() as host, fresh_page(playwright) as page:
        print(f"Chromium {page.context.browser.version}")
        page.goto(f"{host.url}paper/introduction/", wait_until="networkidle")
        files = host.fetched("/runtime/")
        rows = [
            ["Runtime files for a page without a widget", judged(files, not files, "idle page"), 0]
        ]
        for name in ("Convert a number", "Rank a permutation"):
            page.locator(".md-sidebar--primary").get_by_role("link", name=name).click()
            page.wait_for_selector(f"[data-widget={name.split()[0].lower()}][data-state=ready]")
        starts = page.evaluate("performance.getEntriesByName('python-start').length")
        rows.append(
            ["Starts of Python over two calculators", judged(starts, starts == 1, "starts"), 1]
        )
        return [*rows, keystrokes(page), *largest(page)]


def main():
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        stock = shutil.copytree(ROOT / "node_modules/pyodide", Path(folder, "stock"))
        (stock / "index.html").write_text("<!doctype html><title>Stock</title>")
        (stock / "worker.mjs").write_text(STOCK_WORKER)
        rows = [*cold_starts(playwright, stock), *warm(playwright)]
    report.table("In the browser", ["Measure", "Result", "Target"], rows)
