"""Lines that go on in the next, and slips that only look as if they did."""

import pytest

from tests.library.listing import answers


@pytest.mark.parametrize(
    ("row", "header"), [('"{1}"', ""), ('{0},"{1}"', ",perm\n"), ('"{0}";"{1}"', "id;perm\n")]
)
@pytest.mark.parametrize("at", range(4))
def test_a_quote_that_is_left_open_costs_only_its_own_row(row, header, at):
    rows = [row.format(*pair) for pair in enumerate(["2 1 3", "3 1 2", "1 3 2", "3 2 1"])]
    rows[at] = rows[at][:-1]
    expected = ["2", "4", "1", "5"]
    expected[at] = (at + 1 + len(header.splitlines()), "A quotation mark is never closed.")
    assert answers("rank", header + "\n".join(rows), group="S") == expected


def test_rows_without_quotes_under_an_open_one_keep_their_line_numbers():
    found = answers("rank", '2 1\n"2 1\n1 2\n2 2\n2 1\n', group="S")
    assert [answer[0] for answer in found] == ["1", 2, "0", 4, "1"]


@pytest.mark.parametrize(
    "text",
    [
        '"1 2 3\n3 1 2"\n"2 1 3"\n',
        'note,perm\nx,"1 2 3\n3 1 2"\ny,2 1 3\n',
        'note,perm\n"one\n""two""\nthree","1 2 3\n3 1 2"\n5" disk,2 1 3\n',
        'id,note,perm\n# a remark, "with a quote\n1,x,3 1 2\n2,y",2 1 3\n',
    ],
)
def test_a_quoted_cell_may_have_several_lines(text):
    assert answers("rank", text, group="S") == ["4", "2"]
