"""Each sign of a header and each kind of cell, beside the nearest list without it."""

import json

import pytest

from tests.library.listing import answers

SETTINGS = {"encode": {"system": "10"}, "decode": {"system": "9:9:9"}, "rank": {"group": "S"}}


def shown(task, text, **options):
    """Return the answers, with the number of the line after ! for a refusal."""
    found = answers(task, text.replace("/", "\n") + "\n", **SETTINGS[task], **options)
    return " ".join(answer if isinstance(answer, str) else f"!{answer[0]}" for answer in found)


@pytest.mark.parametrize(
    ("task", "text", "expected"),
    [
        # Spaces part the names of a header only if it is set out, or is short, or has our names.
        ("encode", "id number/7 5/9 3", "5 3"),
        ("encode", "person number/ann 5/bob 3", "5 3"),
        ("encode", "person  amount/ann 5/bob 3", "5 3"),
        ("encode", '"person" "amount"/ann 5/bob 3', "5 3"),
        ("encode", "who sum/ann 5/bob 3", "5 3"),
        ("encode", "Yearly amounts/7 105/9 945", "7105 9945"),
        ("encode", "Yearly numbers/7 105/9 945", "7105 9945"),
        ("rank", "Three shuffled cards/2 1 3/3 1 2", "2 4"),
        ("rank", "Every longest permutation/2 1 3/3 1 2", "2 4"),
        ("rank", "Three shuffled cards/2 1 3/3 1 x", "2 !3"),
        # The header may lack a name for the row numbers.
        ("rank", "a,b/1,2,1/2,1,2", "1 0"),
        ("rank", '"a","b"/"x",2,1/"y",1,2', "1 0"),
        ("rank", "   a  b/7  2  1/4  1  2", "1 0"),
        ("rank", "Runs, today/3,2,1/2,1,3", "5 2"),
        ("rank", '"Runs","today"/3,2,1/2,1,3', "5 2"),
        # pandas prints the name of the row numbers under the header.
        ("rank", "     a  b/trial/7    2  1/4    1  2", "1 0"),
        ("rank", "Runs, today/permutation/2,1/1,2", "1 0"),
        # NumPy writes the header as a remark.
        ("encode", "# id,number/7,5/9,3", "5 3"),
        ("encode", "# one,two/7,5/9,3", "7.5 9.3"),
        ("encode", "# id,number,note/7,5/9,3", "7.5 9.3"),
        ("encode", "# id,number/Some terms/7,5/9,3", "7.5 9.3"),
        # A row may start with #, if it has the cells of one.
        ("encode", "id,number/#1,5/# odd/#2/#3,9", "5 9"),
        ("encode", "id  number/1  5/# odd/2  9", "5 9"),
        ("encode", "id,number,note/1,5,x/#odd,/#2,9,x", "5 9"),
        ("encode", "id,number/1,5//2,7", "5 7"),
        ("encode", "id,number/1,5/id,number/2,7", "5 7"),
        ("rank", "id,1,2/7,2,1/id,1,2/9,2,1", "1 0 1"),
        ("encode", 'id,number/1,="105"/2,\'7', "105 7"),
        ("encode", "id\tnumber\tnote/1\t5/2\t7\tx", "5 7"),
        # The columns of entries.
        ("rank", "score,a,b/7,2,1/4,1,2", "1 0"),
        ("rank", "k,a,b/5,2,1/6,1,2", "1 0"),
        ("rank", "k,a,b/3,2,1/3,1,2", "5 4"),
        ("rank", "p1,p2,last/2,1,3/1,2,3", "1 0"),
        ("rank", "p1,p2,last/2,3,1/3,1,2", "3 4"),
        ("rank", "p1,p2,last/2,3,1/1,2,3/3,1,2", "3 0 4"),
        ("rank", "p2,p1,p3/1,2,3/1,3,2", "2 4"),
        ("decode", "d2,d1/1,2/3,4", "11 31"),
        ("decode", "high,low/1,2/9,9", "11 !3"),
        # Of two columns with the items' name, the clearer is read.
        ("encode", "value,number/5,7", "7"),
        ("encode", "id,amount/1,x/2,y", "!2 !3"),
    ],
)
def test_a_table_is_known_by_its_header(task, text, expected):
    assert shown(task, text) == expected


@pytest.mark.parametrize(
    ("task", "text", "options", "expected"),
    [
        ("rank", "1,2/2,1/1,2", {"layout": "table"}, "1 0"),
        ("rank", "Three shuffled cards/2 1 3/3 1 2", {"layout": "table", "column": "1-3"}, "2 4"),
        ("encode", "# one,two/7,5/9,3", {"column": "two"}, "5 3"),
        ("encode", "[[7, 5], [9, 3]]", {"column": "2"}, "5 3"),
        ("encode", "3/5/7/9/2", {"layout": "count"}, "5 7 9 2 !1"),
        ("encode", "# odd/3/5/7", {"layout": "count"}, "5 7 !2"),
        ("encode", "# odd/# even/2/5/x", {"layout": "count"}, "5 !5"),
        ("rank", "2 1/x", {"layout": "item"}, "!1"),
    ],
)
def test_a_table_that_the_user_names_needs_no_sign(task, text, options, expected):
    assert shown(task, text, **options) == expected


@pytest.mark.parametrize(
    ("task", "value", "expected"),
    [
        ("encode", {"name": "number", "index": [0, 1], "data": [5, 7]}, "5 7"),
        ("encode", {"index": [0, 1], "data": [5, 7]}, "5 7"),
        ("rank", {"columns": ["a", "b"], "data": [[2, 1], [1, 2]]}, "1 0"),
        ("rank", {"index": [0, 1], "data": [[2, 1], [1, 2]]}, "1 0"),
        ("encode", {"columns": ["id", "number"], "data": [[1, 5], [2]]}, "5 !1"),
        ("encode", {"0": {"number": 5}}, "5"),
        ("encode", {"0": {"0": 5, "1": 7}}, "5 7"),
        ("encode", {"rows": [{"number": 5}]}, "5"),
        ("encode", {"number": 5, "tags": ["a", "b"]}, "5"),
        ("encode", {"id": [1, 2], "number": [5]}, "5 !1"),
        ("rank", {"runs": ["2 1", "1 2", 3]}, "1 0 !1"),
        ("rank", {"perm": [2, "x"]}, "!1"),
        ("rank", {"1": 2, "2": 1}, "1"),
    ],
)
def test_an_object_is_one_row_or_the_table_that_it_holds(task, value, expected):
    assert shown(task, json.dumps(value)) == expected


@pytest.mark.parametrize(
    ("task", "text", "expected"),
    [
        ("encode", "[3,14]", "3 14"),
        ("encode", "{3,14}", "3 14"),
        ("encode", "(3,14)", "3.14"),
        ("encode", "[5, x, 7]", "5 !1 7"),
        ("encode", "[5/ 7/ 9]", "5 7 9"),
        ("encode", "[5 7/ 9 3]", "5 7 9 3"),
        ("rank", "[2 1 3/ 3 1 2/ 1 3 2]", "2 4 1"),
        ("rank", "[[2 1 3] [3 1 2]/ [1 3 2]]", "2 4 1"),
        ("rank", '["2;1;3" "3;1;2" "1;3;2"]', "2 4 1"),
        ("rank", "[[2, 1, 3], [x], [y]]", "2 !1 !1"),
        ("rank", "[[2, 1, 3], [3, ..., 2], [1, 3, 2]]", "2 !1 1"),
        ("rank", "[[2, 1, 3],// [3, x],/ [1, 3, 2]]", "2 !3 1"),
        ("rank", "[[2, 1, 3], [3, 1, 2], [1, 3, 2]", "2 4 1 !1"),
        ("rank", "[[2, 1, 3], [3, 1, 2], [1, 3", "2 4 !1"),
        ("encode", "5, 7, 9,/11, 13", "5 7 9 11 13"),
        ("encode", "5, 7, 9,/11", "5 7 9 11"),
        # A line goes on after a backslash, and in brackets unless it starts as the first did.
        ("encode", "10\\/5/7", "105 7"),
        ("encode", "10\\\\/7", "10 7"),
        ("rank", "[1, 2]/[2,/1]/[1, 2]", "0 1 0"),
        ("rank", "[1, 2]/[2,/3,/1]", "0 3"),
        ("rank", "[1, 2]/[2,/[1, 2]", "0 !2 0"),
        ("rank", "[1, 2]/[[0, 1],/[1, 0]]", "0 1"),
    ],
)
def test_brackets_hold_a_list_or_an_item(task, text, expected):
    assert shown(task, text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("# one/# two/# three/number/5//7", "5 7"),
        ("Some terms/number/5/x", "5 !4"),
        ("number//5//7", "5 7"),
    ],
)
def test_lines_keep_their_numbers_under_a_header(text, expected):
    assert shown("encode", text) == expected
