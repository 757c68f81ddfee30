"""A list is judged by its opening, however long it is and however slowly it comes."""

import pytest

from hyperoct.lists import jobs, reader
from hyperoct.lists.choices import Choice
from hyperoct.lists.reader import Stream, read_list
from hyperoct.notation.limits import BROWSER
from tests.library.listing import SETTINGS, answers, read
from tests.library.lists.seeded import KINDS, seeded


def pieces_taken(task, pieces, **stream):
    """Count the pieces that are read before the first answer can be given."""
    left = iter(pieces)
    read_list(Stream(left, **stream), jobs.Runner(jobs.JOBS[task], SETTINGS, BROWSER), Choice())
    return len(pieces) - len(list(left))


@pytest.mark.parametrize(("layout", "notation"), dict(KINDS).items())
def test_the_rows_after_the_opening_are_read_as_those_in_it(layout, notation, monkeypatch):
    monkeypatch.setattr(reader, "_OPENING", 400)
    listed = seeded((layout, notation), 0, 150)
    assert answers(listed.task, listed.text(), block=37, **listed.settings) == listed.answers


@pytest.mark.parametrize(
    ("line", "lines"),
    [
        # One block of 65,536 characters, or five rows, but no more than a million characters.
        ("1" * 63 + "\n", 1024),
        ("1" * 39_999 + "\n", 5),
        ("1" * 249_999 + "\n", 4),
        ("#" + " " * 99_998 + "\n", 10),
    ],
    ids=["short", "long", "huge", "remarks"],
)
def test_an_opening_is_no_longer_than_it_must_be(line, lines):
    assert pieces_taken("encode", [line] * (lines + 3)) == lines


@pytest.mark.parametrize(
    ("task", "lines", "needed"),
    [
        ("encode", "5/7/9", 1),
        ("encode", "7 5x/8 3/9 1", 1),
        ("encode", "0 5/1 7/2 9", 2),
        ("encode", "id,number/1,5/2,7", 2),
        ("encode", "# one/# two/5/7", 3),
        ("encode", ">>> f()/5/>>> g()/7", 2),
        ("encode", ">>> 5/>>> 7", 1),
        ("encode", '{"number": 5}/{"number": 7}', 1),
        ("encode", '{/"number": 5/}/{"number": 7}', 3),
        ("rank", "2 1/1 2", 1),
        ("rank", "2/2 1/1 2", 2),
        ("rank", ">a/2 1/>b/1 2", 2),
        ("rank", "[/[2, 1, 3],/[3, 1, 2],/[1, 2, 3]]", 2),
        ("rank", "[2, x]/[1, 2]", 1),
    ],
)
def test_a_slow_pipe_is_waited_for_only_until_it_shows_an_item(task, lines, needed):
    pieces = [f"{line}\n" for line in lines.split("/")]
    assert pieces_taken(task, pieces, has_more=lambda: False) == needed


def test_half_a_line_is_not_judged():
    assert pieces_taken("encode", ["1", "05\n", "7\n"], has_more=lambda: False) == 2


def test_a_typed_line_is_judged_at_once_and_settles_no_reading():
    typed = {"has_more": lambda: False, "is_typed": True}
    assert pieces_taken("rank", ["2\n", "2 1\n"], **typed) == 1
    runner = jobs.Runner(jobs.JOBS["rank"], SETTINGS, BROWSER)
    read_list(Stream(iter(["(1,3)(2,4)\n"]), **typed), runner, Choice())
    assert runner.reading.name == ""


@pytest.mark.parametrize(("above", "last"), [(199, "3"), (200, None)])
def test_the_reading_is_settled_by_the_first_200_items(above, last):
    found = answers("rank", "(1,2,3)\n" * above + "(1,2)(3)\n", group="S")
    # As a cycle the first is [2, 3, 1], and as one line it is the identity.
    assert found[0] == (last or "0")


def test_a_column_longer_than_the_opening_is_one_permutation_unless_an_entry_comes_twice(
    monkeypatch,
):
    monkeypatch.setattr(reader, "_OPENING", 5000)
    images = [*range(1500, 0, -1)]

    def found(entries):
        return answers("rank", "\n".join(map(str, entries)), block=100, group="S")

    assert found(images) == read("rank", str(images), group="S").answers
    assert len(found([1500, *images])) == 1501
    assert len(found([1234, *(image for image in images if image != 1234)])) == 1500
    assert len(found([f"{image}x" for image in images])) == 1500
