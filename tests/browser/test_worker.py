"""The one Python worker and its queue: long work, fast typing and crashes."""

from playwright.sync_api import expect

from tests.browser.driving import CONVERT, LONG_WORK, RANK, python_worker, visit


def test_long_work_can_be_stopped_or_typed_over(page, host):
    converter = visit(page, f"{host.url}{CONVERT}#number=pi", "convert")
    converter.type(number=LONG_WORK)
    expect(converter.root.locator(".status")).to_have_text("Working…")
    converter.reaches("working").press("Stop").reaches("error")
    expect(converter.alert).to_contain_text("Stopped")
    expect(converter.field("numeral")).to_have_value("")
    converter.type(number="47").shows(numeral="5:3:1")
    converter.type(number=LONG_WORK)
    expect(converter.button("Stop")).to_be_visible()
    converter.type(number="48").shows(numeral="1:0:0:0")


def test_stop_ends_the_work_that_waits_behind_abandoned_work(page, host):
    converter = visit(page, f"{host.url}{CONVERT}#number=pi", "convert")
    converter.type(number=LONG_WORK)
    expect(converter.button("Stop")).to_be_visible()
    # In one task, so that the abandoned work cannot be ended in between.
    converter.field("number").evaluate(
        """field => {
          field.value += "+1";
          field.dispatchEvent(new Event("input", { bubbles: true }));
          field.closest("hyperoct-widget").querySelector("[data-command=stop]").click();
        }"""
    )
    expect(converter.alert).to_contain_text("Stopped")


def test_stop_does_not_flash_up_as_python_finishes_loading(page, host):
    host.faults[".wasm"] = "held"
    page.clock.install()
    ranker = visit(page, f"{host.url}{RANK}#perm=-2,1", "rank", "working")
    page.clock.run_for(500)
    # No time passes from here on, however slow the machine is.
    page.evaluate("void (window.setTimeout = () => {})")
    ranker.root.locator("[data-command=stop]").evaluate(
        """stop => {
          const note = (changes) => { window.flashed ||= changes.some((c) => c.oldValue === null) };
          new MutationObserver(note).observe(stop, { attributeOldValue: true });
        }"""
    )
    host.release.set()
    ranker.shows(rank="4")
    assert not page.evaluate("window.flashed")


def test_a_dead_worker_is_replaced(page, host):
    ranker = visit(page, host.url + RANK, "rank")
    for death, perm, rank in [("self.close()", "-2,1", "4"), ("throw new Error()", "2,-1", "3")]:
        worker = python_worker(page)
        with worker.expect_event("close"):
            worker.evaluate(f"setTimeout(() => {{ {death} }})")
        ranker.type(perm=perm).shows(rank=rank)


def test_a_crash_inside_python_is_plain_and_passes(page, host):
    ranker = visit(page, host.url + RANK, "rank")
    sabotage = "import hyperoct_widgets.rank as r; r.format_code = lambda _: [0] * (2**30 - 99)"
    python_worker(page).evaluate("code => self.pyodide.runPython(code)", sabotage)
    ranker.type(perm="-2,1").reaches("error")
    expect(ranker.alert).to_have_text("Python stopped unexpectedly, perhaps for lack of memory.")
    ranker.press("Retry").shows(rank="4")


def test_under_fast_typing_a_ready_answer_belongs_to_the_last_input(page, host):
    converter = visit(page, f"{host.url}{CONVERT}#number=0&system=decimal", "convert")
    converter.root.evaluate(
        """root => {
          window.stale = [];
          new MutationObserver(() => {
            const [number, numeral] = root.querySelectorAll("textarea");
            if (root.dataset.state === "ready" && number.value !== numeral.value)
              stale.push(number.value);
          }).observe(root, { attributes: true, childList: true, subtree: true });
        }"""
    )
    digits = "1234567890" * 15
    converter.field("number").clear()
    converter.field("number").press_sequentially(digits)
    converter.shows(numeral=digits)
    assert page.evaluate("stale") == []
    page.wait_for_url(f"**/#number={digits}&system=decimal")
