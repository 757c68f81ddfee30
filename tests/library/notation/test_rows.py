"""What the rows of integers in a text are taken for."""

import pytest

from hyperoct import (
    HyperoctError,
    LimitError,
    Permutation,
    SignedPermutation,
)
from hyperoct.notation.limits import BROWSER
from hyperoct.notation.permutations import read_element


def images_of(text, limits=BROWSER):
    return list(read_element(text, SignedPermutation, limits).value)


@pytest.mark.parametrize("text", ["[2, 0, 1]", "0 1 2\n2 0 1"])
def test_values_from_zero_are_raised(text):
    assert images_of(text) == [3, 1, 2]


@pytest.mark.parametrize("text", ["[3, 0, 1]", "[0, 1, 1]", "[0, 2, 2]", "[0, 1, -2]"])
def test_other_values_with_a_zero_are_refused_as_typed(text):
    with pytest.raises(HyperoctError, match=r"\b0 at position"):
        images_of(text)


@pytest.mark.parametrize(("text", "note"), [("(1 3)", "a cycle"), ("(1 3)(2 4)", "cycles")])
def test_the_note_tells_one_cycle_from_several(text, note):
    assert read_element(text, Permutation, BROWSER).notes == (note,)


@pytest.mark.parametrize(
    ("text", "moved", "n"),
    [
        ("(12)(34)", {1: 2, 2: 1, 3: 4, 4: 3}, 4),
        ("(12)(3 4)", {3: 4, 4: 3}, 12),
        ("(3,4)(12)", {3: 4, 4: 3}, 12),
    ],
)
def test_cycles_have_one_character_an_entry_only_if_none_has_a_separator(text, moved, n):
    assert images_of(text) == [moved.get(point, point) for point in range(1, n + 1)]


@pytest.mark.parametrize(
    ("text", "images", "others"),
    [
        ("((2, 3, 1),)", [2, 3, 1], []),
        ("[[1, 3, 2],]", [1, 3, 2], ["a cycle"]),
        ("(1, 3, 2)", [1, 3, 2], ["a cycle"]),
        ("[(1, 3, 2)]", [3, 1, 2], ["one line"]),
        ("[1, 3, 2]", [1, 3, 2], []),
        ("2-1-3", [2, -1, -3], ["dashes between the entries"]),
        ("2 -1 -3", [2, -1, -3], []),
        ("[[2], [3], [1]]", [2, 3, 1], []),
        ("(2)(3)(1)", [1, 2, 3], []),
        ("(1 2)\n(2 1)", [2, 1], []),
        ("(3)(1 2)", [2, 1, 3], ["SymPy’s, from 0"]),
        ("(1)(2 3)", [1, 3, 2], []),
        ("(4)(3)(1 2)", [2, 1, 3, 4], []),
        ("[[0, 1], [-1, 0]]", [-2, 1], ["the transpose"]),
        ("[[0, 1], [1, 0]]", [2, 1], []),
        ("sage: s1*s2, n=3", [2, 3, 1], ["the first letter acting first"]),
        ("s1*s2, n=3", [2, 3, 1], []),
    ],
)
def test_a_second_meaning_is_offered_just_where_there_is_one(text, images, others):
    reading = read_element(text, SignedPermutation, BROWSER)
    assert (list(reading.value), [other.label for other in reading.alternatives]) == (
        images,
        others,
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{1: 2, 3: 1}", "positions must be 1 to 2"),
        ("{0: 2, 1: 1}", "images must be 0 to 1"),
        ("1 2 3\n2 1", "top row has 3"),
        ("[1, 2][3, 4]", "several lists"),
        ("(-2)(1 3)", "two meanings"),
        ("[2, 1, 3], n=2", "but n is 2"),
        ("0  2\n1  1  3\ndtype: int64", "one label and one value"),
        ("[,1]\n[1,] 0\n[2,] 1\n[,2]\n[1,] 1", "different numbers of rows"),
    ],
)
def test_rows_that_make_no_permutation_are_refused_by_their_cause(text, cause):
    with pytest.raises(HyperoctError, match=cause):
        images_of(text)


@pytest.mark.parametrize(
    ("within", "beyond", "words"),
    [
        (
            "{1: 2, 2: 1, 3: 3, 4: 4}",
            "{1: 2, 2: 1, 3: 3, 4: 4, 5: 5}",
            "entries passes the limit of 8",
        ),
        ("(1)(2)(3)(4)(-1)(-2)(-3)(-4)", "(1)(2)(3)(4)(-1)(-2)(-3)(-4)()", "cycles is 9;"),
        ("(1,2,3,4,-1,-2,-3,-4)()", "(1,2,3,4,-1,-2,-3,-4,5)()", "entries passes the limit of 8"),
        ("1 2 3 4", "1 2 3 4 5 6 7", "entries passes the limit of 4"),
    ],
)
def test_each_form_has_room_for_the_largest_permutation_and_no_more(within, beyond, words):
    limits = BROWSER._replace(n=4)
    assert len(read_element(within, SignedPermutation, limits).value) == 4
    with pytest.raises(LimitError, match=words):
        read_element(beyond, SignedPermutation, limits)


@pytest.mark.parametrize("row", ["{}", "[{}]"])
def test_a_matrix_may_have_ten_times_the_entries_of_one_line(row):
    rows = (" ".join("01"[i == j] for j in range(11)) for i in range(11))
    text = "\n".join(map(row.format, rows))
    assert len(read_element(text, SignedPermutation, BROWSER._replace(n=13)).value) == 11
    with pytest.raises(LimitError, match="is 121; the limit is 120"):
        read_element(text, SignedPermutation, BROWSER._replace(n=12))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("(-2)(1)", "Write (2, -2) to change"),
        ("[[2, 1], [1, 2], [1, 2]]", "several lists"),
        ("1 0\n0 1 0", "Row 2 of this matrix has 3"),
        ("     [,1]\n[1,] 2\n[2,] 1\n     [,2]\n[1,] 3", "different numbers of rows"),
        ("[1] 2 1\n[2] 3", "entry 2 comes after 2"),
        ("[1] 2 1\n[4] 3", "entry 4 comes after 2"),
        ("2, 1, 3,, 4", "Entry 4 is empty"),
        ("1 2 3e-1", "not a whole number"),
    ],
)
def test_a_refusal_names_the_row_or_the_entry(text, words):
    with pytest.raises(HyperoctError) as refusal:
        read_element(text, SignedPermutation, BROWSER)
    assert words in str(refusal.value)
