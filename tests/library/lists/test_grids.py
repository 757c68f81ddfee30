"""What each grid does with the lines that are not its own, and when it waits for a pipe."""

import json

import pytest

from hyperoct import HyperoctError
from hyperoct.lists import jobs
from hyperoct.lists.choices import Choice
from hyperoct.lists.reader import Stream, read_list
from hyperoct.lists.records import Item
from hyperoct.notation.limits import BROWSER
from tests.library.listing import SETTINGS, answers, read


@pytest.mark.parametrize(
    ("text", "ranks"),
    [
        (">a\n2 1 3\n// odd\n>b\n1 3 2\n", ["2", "1"]),
        ("[1] 2 1 3\n# odd\n[1] 1 3 2\n", ["2", "1"]),
        ('{"perm": [2, 1, 3]}\n# odd\n{"perm": [1, 3, 2]}\n', ["2", "1"]),
        ("id,a,b,c\n#1,2,1,3\n#odd,one\n#2,1,3,2\n", ["2", "1"]),
        ("2\n1\n# odd\n3\n", ["2"]),
    ],
)
def test_a_remark_among_the_rows_is_skipped_and_told(text, ranks):
    found = read("rank", text, group="S")
    assert (found.answers, found.said.count("Skipped the remark")) == (ranks, 1)


@pytest.mark.parametrize(
    ("good", "bad", "words"),
    [
        ("[1] 2 1\n[1] 1 2\n", "NULL", "missing value"),
        ('{"a": 2, "b": 1}\n{"a": 1, "b": 2}\n', "[2, 1]", "not a JSON object"),
        ('{"a": 2, "b": 1}\n' * 30, '{"a": 2, "b": 1, "c": 3}', "keys that the first ones lack"),
        ('{"perm": [2, 1]}\n' * 2, '{"id": 3, "perm": {"a": 1}}', "left out"),
        ("a,b\n2,1\n1,2\n", "2,...", "left out"),
        ("a,b\n2,1\n1,2\n", "2,1,3", "3 cells and the table 2"),
        ("a,b\n2,1\n1,2\n", ",1", "missing value"),
        ("a,b\n2,1\n1,2\n", '"2,1', "never closed"),
        ("   a  b\n0  2  1\n1  1  2\n", "2  1", "2 cells and the header 3"),
        ("2,1\n1,2\n", "2,,1", "missing value"),
        ("1\t2 1\n2\t1 2\n3\t2 1\n", "4", "missing value"),
        ("[[2, 1, 3],\n [1, 2, 3],\n [3, 2, 1]]\n", "done", "outside the list"),
    ],
)
def test_a_last_row_that_does_not_fit_is_refused_alone(good, bad, words):
    *others, (line, problem) = answers("rank", good + bad)
    assert (others, line) == (answers("rank", good), good.count("\n") + 1)
    assert all(isinstance(answer, str) for answer in others)
    assert words in problem


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        ("a,b,...,z\n1,2,...,3\n", {}, "left out"),
        ("2 1\n", {"layout": "rows"}, "no layout"),
        ("2 1\n", {"layout": "json"}, "No JSON object"),
        ("     [,1] [,2]\n[1,]    2    1\n     [,3]\n[1,]    3\n", {"column": "1"}, "blocks"),
    ],
)
def test_a_list_that_has_no_grid_is_refused_whole(text, options, words):
    with pytest.raises(HyperoctError, match=words):
        read("rank", text, **options)


@pytest.mark.parametrize(
    ("text", "taken", "rival", "other"),
    [
        ("[[1, 2, 3],\n [2, 1, 3]]", ["0", "2"], "item", ["2"]),
        ("[[1, 2, 3], [2, 1, 3]]", ["2"], "list", ["0", "2"]),
        ("1 2 3\n2 1 3\n", ["0", "2"], "item", ["2"]),
        ("0,1,2\n2,0,1\n", ["0", "4"], "table", ["4"]),
    ],
)
def test_a_second_layout_is_named_and_can_be_had(text, taken, rival, other):
    found = read("rank", text, group="S")
    assert (found.answers, found.rivals) == (taken, [Choice(rival)])
    assert answers("rank", text, group="S", layout=rival) == other


@pytest.mark.parametrize(
    ("text", "ranks", "rival"),
    [("index,x\n0,5\n1,3\n", "5\n3", "index"), ("index,x\n4,5\n1,3\n", "4\n1", "x")],
)
def test_an_index_is_the_rank_unless_it_counts_the_rows(text, ranks, rival):
    found = read("unrank", text)
    assert (found.answers, found.rivals) == (answers("unrank", ranks), [Choice(column=rival)])


@pytest.mark.parametrize(
    "text",
    [
        "k,l,m,n\n2,1,3,4\n",
        "perm,ranking\n2 1 3 4,1\n",
        "perm,ranking\n2 1 3 4,lex\n",
        "perm,n\n2 1,4\n",
    ],
)
def test_a_column_is_a_setting_only_if_it_can_be_one(text):
    assert answers("rank", text, group="S") == ["6"]


@pytest.mark.parametrize(
    ("task", "text"),
    [
        ("rank", "2\n2 1 3\n3 1 2\n"),
        ("rank", ">a\n2 1\n3\n"),
        ("rank", "gap> g^2;\n(1,3,2)\n"),
        ("rank", '{\n"perm": [2, 1]\n}\n'),
        ("rank", "[\n[2, 1, 3],\n[3, 1, 2],\n[1, 2, 3]]\n"),
        ("encode", "id,number\n1,5\n"),
        ("encode", "# n a(n)\n1 5\n"),
        ("encode", "0 5\n1 7\n"),
    ],
)
def test_a_pipe_is_waited_for_until_its_lines_show_the_layout(task, text):
    def items(stream):
        found = read_list(stream, jobs.Runner(jobs.JOBS[task], SETTINGS, BROWSER), Choice())
        return [record for record in found.records if isinstance(record, Item)]

    slow = Stream(iter(text.splitlines(keepends=True)), has_more=lambda: False)
    assert items(slow) == items(Stream(iter([text]))) != []


def test_one_object_may_be_longer_than_any_opening():
    terms = list(map(str, range(12_000)))
    text = json.dumps({"numbers": terms}, indent=2)
    assert answers("encode", text, system="10") == terms


@pytest.mark.parametrize(
    ("task", "text", "options", "plain"),
    [
        ("rank", ",2,1,3\n,3,1,2\n", {}, "2 1 3\n3 1 2"),
        ("rank", '"2","1","3"\n"3","1","2"\n', {}, "2 1 3\n3 1 2"),
        ("rank", '2,"1",3\n3,"1",2\n', {}, "2 1 3\n3 1 2"),
        ("rank", "a\tb\tc\n2\t1\t3\n2\t1\n", {}, "2 1 3\n2 1"),
        ("rank", "[[7, 2, 1], [9, 1, 2]]", {"column": "2-3"}, "2 1\n1 2"),
        ("rank", '{"1": 2, "2": 1, "3": 3}', {"column": "1-2"}, "2 1"),
        ("rank", "[(2, 1, 3), (1, 3, 2), (1, 2)]", {}, "2 1 3\n1 3 2\n1 2"),
        ("rank", "[ (1,2,3), (1,3,2) ]", {}, "2 3 1\n3 1 2"),
        ("rank", "[(1,3,2), (1,2,3)]", {}, "1 3 2\n1 2 3"),
        ("encode", "(3,14)", {}, "3.14"),
        ("encode", "[3,14]", {}, "3\n14"),
        ("encode", "x,X\n5,7\n", {"column": "X"}, "7"),
        ("encode", '["1,234", 5, 7]', {}, "1234\n5\n7"),
        ("encode", "7 1000\n7 2000\n7 3000\n", {"column": "2"}, "1000\n2000\n3000"),
        ("decode", "d2,d1,d0\n1,3,0\n", {"column": "1-3"}, "1:3:0"),
    ],
)
def test_a_grid_gives_the_items_of_its_plain_list(task, text, options, plain):
    expected = answers(task, plain, layout="lines")
    assert all(isinstance(answer, str) for answer in expected)
    assert answers(task, text, **options) == expected


@pytest.mark.parametrize("row", ["{0}2, 3, 1", "2, 3, 1{1}"])
@pytest.mark.parametrize(("brackets", "gap"), [("[]", ", "), ("()", ", "), ("{}", ",")])
@pytest.mark.parametrize("at", [1, 2, 3])
def test_a_row_that_has_lost_a_bracket_spoils_no_other(row, brackets, gap, at):
    rows = [f"{{0}}{entries}{{1}}" for entries in ("2, 1, 3", "3, 1, 2", "1, 3, 2", "3, 2, 1")]
    rows.insert(at, row)
    found = answers("rank", f"[{gap.join(rows).format(*brackets)}]", group="S")
    assert isinstance(found.pop(at), tuple)
    assert found == ["2", "4", "1", "5"]


def test_a_member_that_is_no_row_has_no_say_in_the_width_of_a_matrix():
    found = answers("encode", "[7, [1, 5], [2, 6, 9]]", column="2", system="10")
    assert [answer if isinstance(answer, str) else None for answer in found] == [None, "5", None]


def test_a_list_inside_a_row_is_no_sign_of_a_lost_bracket():
    assert answers("rank", "[[7, [2, 1]], [9, [1, 2]]]", column="2", group="S") == ["1", "0"]
    two_rows = "[[2, 1], [1, 2], [2, 1], [[1, 2], [2, 1]]]"
    assert answers("rank", two_rows, group="S") == ["1", "0", "1", "1"]
