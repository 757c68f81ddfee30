"""The limits on a whole list in the browser, at their edges."""

from itertools import count

import pytest

from hyperoct import LimitError
from hyperoct.lists import budget, jobs
from hyperoct.lists.records import Item
from hyperoct.notation.limits import BROWSER

RANKING = jobs.Runner(jobs.JOBS["rank"], {"group": "S"}, BROWSER)


def run(texts, characters=0, runner=RANKING, step=0):
    items = [Item(line, text) for line, text in enumerate(texts, start=1)]
    return budget.run_all(runner, items, characters, clock=count(step=step).__next__)


@pytest.fixture
def small(monkeypatch):
    monkeypatch.setattr(budget, "SIZE", 1000)


@pytest.mark.usefixtures("small")
def test_the_large_lines_share_what_the_list_and_its_text_allow():
    # 1000, and 50 for each of the four lines, and 2 for each character, in two shares.
    share = (1000 + 4 * 50 + 2 * 30) // 2
    _, _, within, beyond = run(["2 1", "1 2", f"(1,{share})", f"(1,{share + 1})"], characters=30)
    assert (len(within.result.element), within.note, beyond.result) == (share, "", None)
    assert beyond.note.endswith("The 2 largest lines of the list share a limit.")


def test_a_line_past_the_limit_on_any_item_is_not_told_of_a_share():
    (outcome,) = run(["(1,999999)"])
    assert outcome.note.endswith("the limit is 100,000.")


@pytest.mark.usefixtures("small")
def test_a_line_may_have_two_entries_for_each_of_its_characters():
    text = "(1,300)".ljust(150)
    assert all(outcome.result for outcome in run([text] * 20))
    with pytest.raises(LimitError):
        run([text[:-1]] * 20)


@pytest.mark.usefixtures("small")
def test_ten_lines_past_their_share_are_refused_singly_and_more_stop_the_list():
    assert [outcome.result for outcome in run(["(1,5000)"] * 10)] == [None] * 10
    with pytest.raises(LimitError, match=r"line 11, ask for more than 140 .* is 1,550\."):
        run(["(1,5000)"] * 11)


def test_a_hopeless_list_is_refused_before_its_end():
    with pytest.raises(LimitError, match="such as line 1000,"):
        run(["(1,90000)"] * 2000)


@pytest.mark.parametrize(("characters", "seconds"), [(0, 45), (1_000_000, 65)])
def test_the_time_allowed_grows_with_the_text(characters, seconds):
    # Ten lines take a second, of which the slowest tenth is not counted: 0.09 s a line.
    most = 10 + seconds * 100 // 9
    assert len(run(["2 1"] * most, characters, step=10**8)) == most
    with pytest.raises(LimitError, match=f"the limit for it is {seconds}\\."):
        run(["2 1"] * (most + 1), characters, step=10**8)


def test_two_slow_lines_say_nothing_of_the_rest():
    assert len(run(["2 1"] * 3, step=10**12)) == 3
    with pytest.raises(LimitError, match="would take"):
        run(["2 1"] * 4, step=10**12)


def test_results_that_will_fill_the_memory_are_refused_once_their_pace_shows(monkeypatch):
    runner = jobs.Runner(jobs.JOBS["encode"], {"system": "1000"}, BROWSER)
    # A result takes 4 bytes for each digit, a third of the digits' bits, and the system's name.
    size = 4 * 3 + 30 // 3 + len(str(run(["1"], runner=runner)[0].result.numeral.system))
    monkeypatch.setattr(budget, "_MOST_BYTES", 100 * size)
    assert len(run(["999999999"] * 100, runner=runner, step=10**8)) == 100
    for lines, step in ((["999999999"] * 101, 0), (["999999999"] * 10 + ["xxxxxxxxx"] * 91, 10**8)):
        with pytest.raises(LimitError, match="bytes"):
            run(lines, runner=runner, step=step)
