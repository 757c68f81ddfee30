"""Both sides of the rules that tell one layout of a list from another; and the progress line."""

import io
import json
import re
import sys
import threading

import pytest

from hyperoct import HyperoctError
from hyperoct.cli.progress import Progress
from hyperoct.errors import LimitError
from hyperoct.lists import jobs
from hyperoct.lists.choices import Choice, UnclearListError
from hyperoct.lists.files import decode
from hyperoct.lists.reader import Stream, read_list
from hyperoct.notation.limits import BROWSER
from tests.library.listing import SETTINGS, answers, read


def numbers(text, **options):
    """Return each number of a list as it is written in base 10, or the line that was refused."""
    found = answers("encode", text, system="10", **options)
    return [answer[0] if isinstance(answer, tuple) else answer for answer in found]


def ranks(*permutations):
    """Rank each permutation by itself, where there is no layout to mistake."""
    return [answers("rank", str(images), layout="lines")[0] for images in permutations]


def listing_of(task, source):
    return read_list(source, jobs.Runner(jobs.JOBS[task], SETTINGS, BROWSER), Choice())


@pytest.mark.parametrize("text", ["4 5\n9 7\n", "4 5\n9 7\n3 1\n", "4 5\n9 7\n3 1\n8 105\n"])
def test_lines_that_are_mostly_pairs_need_a_column(text):
    with pytest.raises(UnclearListError, match="several cells"):
        read("encode", text)


def test_a_few_pairs_among_grouped_numbers_are_refused_singly():
    assert numbers("4 105\n9 945\n3 7\n") == ["4105", "9945", 3]
    assert numbers("4 105\n9 945\n3 7\n8 1\n2 500\n") == ["4105", "9945", 3, 4, "2500"]


@pytest.mark.parametrize(
    ("line", "is_whole", "rivals"),
    [("1 105\n", False, ["numbered"]), ("1 105\n", True, []), ("7 105\n", False, [])],
)
def test_a_first_line_may_start_a_b_file_only_while_more_can_come(line, is_whole, rivals):
    listing = listing_of("encode", Stream(iter([line]), has_more=lambda: is_whole))
    assert [rival.choice.layout for rival in listing.rivals] == rivals


def test_a_group_with_a_leading_zero_is_no_term_of_a_b_file():
    assert numbers("1 105\n2 045\n3 500\n") == ["1105", "2045", "3500"]
    assert numbers("1 105\n2 145\n3 500\n") == ["105", "145", "500"]


def test_columns_are_counted_from_1_to_the_last():
    text = "x,y\n5,7\n"
    assert (numbers(text, column="1"), numbers(text, column="2")) == (["5"], ["7"])
    assert numbers("1,0\nx,7\n", column="0", layout="table") == ["7"]


@pytest.mark.parametrize("column", ["0", "3", "0-2", "1-3", "2-1", "1-2-2", "-1"])
def test_a_column_outside_the_table_is_refused(column):
    with pytest.raises(HyperoctError, match="There is no column"):
        read("rank", "x,y\n2,1\n", column=column)


def test_a_key_column_is_left_out_if_two_entries_remain():
    assert answers("rank", "trial,a,b\n1,2,1\n2,-1,2\n") == ranks([2, 1], [-1, 2])
    assert [line for line, _ in answers("rank", "trial,a\n3,1\n4,1\n5,1\n")] == [2, 3, 4]


@pytest.mark.parametrize("between", ["# one, two", "---", "...,...", ","])
def test_lines_that_are_no_rows_have_no_say_in_the_choice_of_a_column(between):
    text = "colour,amount\nred,105\n" + f"{between}\n" * 40 + "blue,945\n"
    assert [number for number in numbers(text) if isinstance(number, str)] == ["105", "945"]


def test_rows_have_names_only_if_most_are_longer_than_the_header():
    header, short, long = '"number","note"\n', '"5","a"\n', '"7","9","b"\n'
    assert numbers(header + short + long) == ["5", 3]
    assert numbers(header + long + long) == ["9", "9"]


@pytest.mark.parametrize("delimiter", ",;\t")
def test_a_row_of_words_under_a_header_is_refused_and_is_no_second_header(delimiter):
    text = "name,amount\nann,unknown\nbob,945\ncy,105\n".replace(",", delimiter)
    assert numbers(text) == [2, "945", "105"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("> 2 1\n", [[2, 1]]),
        ("> 2 1\n-1 2\n", [[2, 1], [-1, 2]]),
        ("> 2 1\n-1 2 $\n", [[-1, 2]]),
        ("> 2 1\n-1 2 |\n", [[-1, 2]]),
        (">s1\n-1 2\n", [[-1, 2]]),
        (">> 2 1\n-1 2\n", [[2, 1], [-1, 2]]),
    ],
)
def test_a_prompt_is_told_from_the_name_of_a_genome(text, expected):
    assert answers("rank", text) == ranks(*expected)


def test_lines_are_chromosomes_only_if_their_ends_are_marked():
    for text in ("2 1 $\n4 3 $\n", ">a\n2 1 $\n1 2 $\n"):
        ((_, problem),) = answers("rank", text)
        assert "2 chromosomes" in problem
    wrapped = read("rank", "2 1\n4 3\n")
    assert (wrapped.answers, wrapped.rivals) == (ranks([2, 1, 4, 3]), [Choice("lines")])


@pytest.mark.parametrize(
    ("genes", "is_circular"),
    [("2 -1 @", True), ("2 -1 )", True), ("2 -1 $", False), ("2 -1 |", False), ("(+2 -1)", False)],
)
def test_only_a_circular_chromosome_gets_a_caution(genes, is_circular):
    found = read("rank", f">a\n{genes}\n")
    assert (found.answers, "circular" in found.said) == (ranks([2, -1]), is_circular)


@pytest.mark.parametrize(
    ("text", "kind"),
    [('{"id": 1, "number": 5}\n', "JSON"), ('[{"id": 1, "number": 5}]\n', "a JSON array")],
)
def test_the_key_that_is_read_from_json_is_named(text, kind):
    assert read("encode", text).said == f"Read as {kind}: column “number”, not “id”."


def test_the_sheet_of_a_workbook_is_named():
    listing = listing_of("encode", Stream(iter(["5\n7\n"]), "the sheet “A”"))
    assert listing.understood == "Read the sheet “A” as one item on each line."
    assert not listing.is_plain


@pytest.mark.parametrize("block", [1, 65_536])
@pytest.mark.parametrize(
    ("around", "item"),
    [
        ("%s", "1234567890"),
        ("5\n%s\n", "1234567890"),
        ("5\n%s", "1234567890"),
        ("%s\n", '{"number": 1234567890}'),
    ],
)
def test_an_item_may_have_as_many_characters_as_the_limit_and_no_more(around, item, block):
    def within(characters):
        return numbers(around % item, limits=BROWSER._replace(characters=characters), block=block)

    assert within(len(item))[-1] == "1234567890"
    with pytest.raises(LimitError, match="characters"):
        within(len(item) - 1)


@pytest.mark.parametrize("block", [1, 2, 3])
def test_a_signature_is_seen_though_it_comes_in_pieces(block):
    for encoding in ("utf-16", "utf-16-be", "utf-32", "utf-8-sig"):
        assert numbers("105\n945\n".encode(encoding), block=block) == ["105", "945"]
    with pytest.raises(HyperoctError, match="a PDF"):
        read("encode", b"%PDF-1.7\n", block=block)


@pytest.mark.parametrize("first", [b"5\n", b"5\r", b"10395"])
def test_the_encoding_is_chosen_without_waiting_for_more_than_a_signature_or_a_line(first):
    blocks = iter([first, b"later"])
    decode(blocks, BROWSER)
    assert list(blocks) == [b"later"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('["2", "1"]', [[2, 1]]),
        ("['3', '-1', '2']", [[3, -1, 2]]),
        ('["213", "321"]', [[2, 1, 3], [3, 2, 1]]),
    ],
)
def test_quoted_integers_are_entries_unless_each_is_a_longer_permutation(text, expected):
    found = read("rank", text)
    assert (found.answers, found.rivals) == (ranks(*expected), [])


def test_unquoted_integers_in_brackets_are_the_entries_of_one_permutation():
    ((line, _),) = answers("rank", "[12345, 54321]")
    assert line == 1


def test_the_escapes_in_json_strings_are_read():
    assert answers("rank", json.dumps(["−2 1", "2\t−1"])) == ranks([-2, 1], [2, -1])
    assert numbers(json.dumps(["−5", "2×3"])) == ["-5", "6"]


def test_the_progress_line_is_erased_before_a_message_and_nothing_else_is(monkeypatch):
    is_shown = threading.Event()

    class Terminal(io.StringIO):
        def isatty(self):
            return True

        def flush(self):
            is_shown.set()

    terminal = Terminal()
    monkeypatch.setattr(sys, "stderr", terminal)
    with Progress() as progress:
        assert is_shown.wait(60)
        progress.message("first")
        progress.message("second")
    left, erased = re.subn(r"(?:\rworking: [^\r\n]*)+\r\x1b\[K", "", terminal.getvalue())
    assert erased
    assert left == "hyperoct: first\nhyperoct: second\n"


def test_minutes_are_not_dropped_for_having_the_name_of_a_setting():
    assert answers("decode", "h,m\n0,15\n7,30\n", system="24:60") == ["15", "450"]
