"""A first line is a title, which is skipped, or an item, which is answered or refused."""

import pytest

from tests.library.listing import answers

ROWS = {"encode": "105\n945\n7\n", "rank": "2 1 3\n3 1 2\n1 3 2\n", "decode": "1:0\n2:1\n3:1\n"}


@pytest.mark.parametrize(
    ("task", "line"),
    [
        *(("encode", line) for line in ("ans =", "V1", "id", "q", '"ab"', "ab cd", "data")),
        *(("encode", line) for line in ("Week 3", "Run of 2024-05-01", "Values")),
        *(("encode", line) for line in ("alpha,beta", "Table 1 of part 2")),
        *(("rank", line) for line in ("Permutations", "Orders of 3 runners", "a1 a2 a3")),
        ("decode", "Digits"),
    ],
)
def test_a_title_is_skipped(task, line):
    assert answers(task, f"{line}\n{ROWS[task]}") == answers(task, ROWS[task])


@pytest.mark.parametrize(
    ("task", "line"),
    [
        *(("encode", line) for line in ("abc", "sqrtt 2", "12 apples", "foo(2)", "2^", "NaN")),
        *(("encode", line) for line in ("from 1 2", "#N/A", "?", "total*2", "(see below)", "pi")),
        *(("rank", line) for line in ("2 1 x", "[a, b]", "s1 s2", "permutation [2, 1]")),
        ("decode", "1:x"),
    ],
)
def test_an_item_is_no_title_even_with_a_slip_in_it(task, line):
    _, *others = answers(task, f"{line}\n{ROWS[task]}")
    assert others == answers(task, ROWS[task])


@pytest.mark.parametrize(("count", "refused"), [(6, []), (7, [7])])
def test_only_so_many_lines_are_titles(count, refused):
    found = answers("encode", "Some words here\n" * count + ROWS["encode"])
    assert [answer[0] for answer in found[:-3]] == refused


@pytest.mark.parametrize(
    ("text", "ranks"),
    [
        ("0,1,2\n3,1,2\n2,1,3\n", ["4", "2"]),
        ("0,1,2\n2,0,1\n1,0,2\n", ["0", "4", "2"]),
        ("1,2,3\n3,1,2\n2,1,3\n", ["0", "4", "2"]),
        ("0,2,1\n3,1,2\n2,1,3\n", ["1", "4", "2"]),
        (",0,1,2\n0,2,0,1\n1,1,0,2\n", ["4", "2"]),
        (",Unnamed: 0,0,1,2\n0,0,3,1,2\n1,1,2,1,3\n", ["4", "2"]),
        (",1,2,3\n,3,1,2\n,2,1,3\n", ["0", "4", "2"]),
        ("id,1,2,3\n7,3,1,2\n9,2,1,3\n", ["4", "2"]),
        ("trial,1,2,3\n7,3,1,2\n9,2,1,3\n", ["4", "2"]),
        ("trial,1,2,3\nother,3,1,2\nlast,2,1,3\n", ["0", "4", "2"]),
        ("   0  1  2\n0  2  0  1\n1  1  0  2\n", ["4", "2"]),
        ('0\n"[2, 0, 1]"\n"[1, 0, 2]"\n', ["4", "2"]),
        ("0\n3 1 2\n2 1 3\n", ["4", "2"]),
        ("0\n2 0 1\n1 0 2\n", ["0", "4", "2"]),
    ],
)
def test_a_row_that_numbers_the_columns_is_told_from_the_identity(text, ranks):
    assert answers("rank", text, group="S") == ranks
