"""Each kind of evidence for leaving out a first column or row, and the nearest list without it."""

import pytest

from hyperoct.lists.grids import cells
from tests.library.listing import read

SETTINGS = {"encode": {"system": "10"}, "decode": {"system": "9:9:9"}, "rank": {"group": "S"}}


def outcome(task, text):
    """Return the answers, with ! for a refusal, and the other layouts that are named."""
    found = read(task, text.replace("/", "\n") + "\n", **SETTINGS[task])
    shown = " ".join(answer if isinstance(answer, str) else "!" for answer in found.answers)
    return shown, " ".join(rival.layout for rival in found.rivals if rival.layout)


@pytest.mark.parametrize(
    ("task", "text", "answers", "rivals"),
    [
        # A b-file says so, or counts from 0 or 1, or from anywhere under a remark.
        ("encode", "# n a(n)/7 105/9 945", "105 945", ""),
        ("encode", "# terms/7 105/8 945", "105 945", "lines"),
        ("encode", "# terms/7 105/9 945", "7105 9945", ""),
        ("encode", "7 105/8 945", "7105 8945", "numbered"),
        ("encode", "1 105/2 945", "105 945", "lines"),
        ("encode", "number/1 105/2 945", "1105 2945", "numbered"),
        ("encode", "7 5/8 3", "5 3", ""),
        ("encode", "1? 105/2 945/3 500/4 250", "105 945 500 250", ""),
        ("encode", "1 105/? 945/3 500/4 250", "105 945 500 250", "lines"),
        ("encode", "NaN/2 945/3 500/4 250", "! 945 500 250", "lines"),
        # A term may be negative.
        ("encode", "0 -37/1 -29/2 -5", "-37 -29 -5", ""),
        ("encode", "10 - 3/11 - 4", "7 7", "numbered"),
        ("encode", "37 -22 -5", "10", "list"),
        # Pairs with commas take three rows that could hardly be numbers.
        ("encode", "1,5/2,7/3,9", "5 7 9", "lines"),
        ("encode", "1,5/2,7", "1.5 2.7", "numbered"),
        ("encode", "1,5/2,5/3,5", "1.5 2.5 3.5", "numbered"),
        ("encode", "1,500/2,250/3,125", "1500 2250 3125", "numbered"),
        ("encode", "1,5000/2,2500/3,1250", "5000 2500 1250", "lines"),
        ("encode", "0,500/1,250/2,125", "500 250 125", "lines"),
        ("encode", "1,05/2,7/3,9", "1.05 2.7 3.9", ""),
        # A numeral has one kind of separator.
        ("decode", "1 1:2/2 3:4", "11 31", "lines"),
        ("decode", "1 1 2/2 3 4", "92 193", "numbered"),
        ("decode", "1;1,2/2;3,4", "11 31", "lines"),
        ("decode", "1,1,2/2,3,4", "92 193", "numbered"),
        # Names.
        ("encode", "a: 5/b: 7", "5 7", ""),
        ("encode", '"a" 5/"b" 7', "5 7", ""),
        ("encode", "ann,5/bob,7", "5 7", ""),
        ("encode", "7    5/4    3/dtype: int64", "5 3", ""),
        ("rank", "[1,] 2 1 3/[2,] 3 1 2", "2 4", ""),
        ("encode", '"a","5"/"b","7"', "5 7", ""),
        ("encode", '"a",5/"b",7', "5 7", ""),
        ("rank", '"2","1"/"1","2"', "1 0", ""),
        ("rank", '"7",2,1/"4",1,2', "1 0", ""),
        ("rank", '"7" "2 1"/"4" "1 2"', "1 0", ""),
        ("encode", "ann\t5/bob\t7", "5 7", ""),
        ("encode", "ann 5/bob 7", "! !", ""),
        ("encode", "5/ann,7/9", "5 ! 9", ""),
        ("encode", "Some terms/     x/7    5/4    3", "5 3", ""),
        # Words or a whole item beside the other cells make a table.
        ("rank", "2,1,3,ok/3,1,2,ok", "2 4", ""),
        ("rank", '"2 1 3",7/"3 1 2",9', "2 4", ""),
        ("rank", "2 1,3/1 2,3", "1 0", "lines"),
        ("rank", "2,1,3,ok", "!", ""),
        ("rank", '"2 1 3",ok', "2", ""),
        ("rank", "2 1 3 ok/3 1 2 ok", "! !", ""),
        ("rank", "2,1,3,?/3,1,2,?", "! !", ""),
        ("encode", "5,ok/7,ok", "5 7", ""),
        ("encode", "5,NaN/7,NaN", "! !", ""),
        ("encode", "5,ok/7,ok,ok/ok,ok,9", "! ! !", ""),
        # Numbers without which the rows are permutations.
        ("rank", "1 2 1 3/2 3 1 2", "2 4", ""),
        ("rank", "7 2 1 3/8 3 1 2", "2 4", ""),
        ("rank", "7 2 1 3/9 3 1 2/5 1 3 2", "2 4 1", ""),
        ("rank", "7 2 1 3/9 3 1 2", "! !", ""),
        ("rank", "7 2 1 3/9 3 1 2/7 1 3 2", "! ! !", ""),
        ("rank", "1 1/2 1", "! 1", ""),
        ("rank", "7 2 1 3/x 3 1 2/9 1 3 2/10 3 2 1/12 1 2 3", "2 4 1 5 0", ""),
        # A first row that counts the permutations, or gives their length.
        ("rank", "2/2 1 3/3 1 2", "2 4", ""),
        ("rank", "3/2 1 3/3 1 2", "2 4", ""),
        ("rank", "4/2 1 3/3 1 2", "! 2 4", ""),
        ("rank", "1/2 1 3", "0 2", ""),
        ("rank", "12/21/21", "0 1 1", ""),
        ("rank", "12" + "/2 1" * 12, " ".join("1" * 12), ""),
        ("rank", "12" + "/213" * 12, " ".join("2" * 12), ""),
        ("rank", "120" + "/21" * 120, " ".join("1" * 120), ""),
        ("rank", "12" + "/21" * 12, "0 " + " ".join("1" * 12), ""),
        # Among numbers a count is only a possibility.
        ("encode", "2/5/7", "2 5 7", "count"),
        ("encode", "3/5/7", "3 5 7", ""),
        ("encode", "3/5/7/9", "3 5 7 9", "count"),
        ("encode", "5/5/7/9", "5 5 7 9", ""),
        ("encode", "1/5", "1 5", ""),
        ("encode", "number/2/5/7", "2 5 7", ""),
        # One item on several lines is only ever a permutation.
        ("rank", "2/3/1", "3", ""),
        ("decode", "1 2/9 9", "11 !", ""),
        ("encode", "5 +/7", "! 7", ""),
    ],
)
def test_a_first_column_or_row_is_left_out_only_on_evidence(task, text, answers, rivals):
    assert outcome(task, text) == (answers, rivals)


@pytest.mark.parametrize(
    ("column", "counts", "from_start"),
    [
        ("0 1 2", True, True),
        ("1 2 3", True, True),
        ("2 3 4", True, False),
        ("-1 0 1", True, False),
        ("? 1 2", True, True),
        ("? 2 3", True, True),
        ("? 3 4", True, False),
        ("? 0 1", True, False),
        ("1 2 3 9", True, True),
        ("1 2 9", False, False),
        ("1 2 3 4 8 12", False, False),
        ("1", False, False),
    ],
)
def test_a_column_counts_if_two_steps_in_three_go_up_by_1(column, counts, from_start):
    labels = column.split()
    assert (cells.counts_up(labels), cells.counts_from_0_or_1(labels)) == (counts, from_start)
