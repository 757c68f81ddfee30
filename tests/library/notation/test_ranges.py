"""Ranges, written out in full."""

import pytest

from hyperoct import (
    HyperoctError,
    SignedPermutation,
    parse_permutation,
)
from hyperoct.errors import LimitError
from hyperoct.notation.limits import BROWSER
from hyperoct.notation.permutations import read_element


def images_of(text, limits=BROWSER):
    return list(read_element(text, SignedPermutation, limits).value)


@pytest.mark.parametrize(
    "form", ["[1 .. {n}]", "[{n}, {less} .. 1]", "Range[{n}]", "range(1, {more})", "{n}:-1:1"]
)
def test_a_range_may_have_as_many_entries_as_the_limit(form):
    def text(n):
        return form.format(n=n, less=n - 1, more=n + 1)

    limits = BROWSER._replace(n=6)
    assert sorted(images_of(text(6), limits)) == [1, 2, 3, 4, 5, 6]
    for n in (7, 10**15):
        with pytest.raises(LimitError, match=f"entries is {n:,}; the limit is 6"):
            images_of(text(n), limits)


def test_ranges_may_fill_two_rows_of_the_largest_size():
    limits = BROWSER._replace(n=6)
    assert images_of("[1:6; 6:-1:1]", limits) == [6, 5, 4, 3, 2, 1]
    with pytest.raises(LimitError, match="entries is 14; the limit is 12"):
        images_of("[1:6; 6:-1:1; 1:2]", limits)


@pytest.mark.parametrize(
    ("text", "images"),
    [
        ("[3:1 4:5]", [3, 2, 1, 4, 5]),
        ("range(3, 0, -1)", [3, 2, 1]),
        ("range(1, 4)", [1, 2, 3]),
        ("Range[3, 1, -1]", [3, 2, 1]),
        ("[ 1 .. 0 ]", []),
    ],
)
def test_a_range_may_go_down_or_be_empty(text, images):
    assert list(parse_permutation(text)) == images


@pytest.mark.parametrize("text", ["range(1, 4, 0)", "Range[1, 4, 2]", "[ 3 .. 1 ]", "[2:2:5]"])
def test_a_range_that_misses_its_end_is_refused(text):
    with pytest.raises(HyperoctError, match=r"the range “.*\d.*” do not lead"):
        parse_permutation(text)
