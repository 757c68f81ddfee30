"""Which columns of a table hold the items."""

import pytest

from hyperoct.lists.choices import UnclearListError
from tests.library.listing import answers, read


@pytest.mark.parametrize(
    ("header", "key", "rivals"),
    [
        *((header, "{},", []) for header in (",0,1,2", "id,d1,d2,d3")),
        (",Unnamed: 0,0,1,2", "{0},{0},", []),
        ("Unnamed: 0.1,Unnamed: 0,0,1,2", "{0},{0},", []),
        ("d2,d1,d0", "", ["d0"]),
        (",high,middle,low", "{},", ["low"]),
    ],
)
def test_columns_of_digits_are_read_together(header, key, rivals):
    rows = (key.format(at) + row for at, row in enumerate(["3,1,0", "5,2,1", "4,3,1"]))
    found = read("decode", "\n".join([header, *rows]))
    # The place values are 8, 2 and 1.
    assert (found.answers, [rival.column for rival in found.rivals]) == (["26", "45", "39"], rivals)


def test_numbered_columns_are_digits_even_if_they_do_not_fit_the_system():
    assert [line for line, _ in answers("decode", "d1,d2\n9,1\n8,0\n")] == [2, 3]


@pytest.mark.parametrize("text", ["year,bits\n1999,101\n2003,11\n", "age,x\n4,1:0:1\n5,1:1\n"])
def test_a_column_of_whole_numerals_is_not_joined_to_its_neighbour(text):
    assert answers("decode", text, system="2") == ["5", "3"]


def test_a_refusal_lists_only_the_names_that_the_header_has():
    with pytest.raises(UnclearListError, match="The header, “x”, “y”, has no column “number”"):
        read("encode", ",x,y\n0,5,7\n1,3,9\n")
