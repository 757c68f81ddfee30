"""What the user is told of a list: each choice that was made, and each doubt."""

import pytest

from hyperoct import HyperoctError
from hyperoct.lists import jobs
from hyperoct.lists.choices import Choice, UnclearListError
from hyperoct.lists.reader import Stream, read_list
from hyperoct.notation.limits import BROWSER
from tests.library.listing import SETTINGS, answers, read


def contents(task, text, **choice):
    runner = jobs.Runner(jobs.JOBS[task], SETTINGS, BROWSER)
    return read_list(Stream(iter([text.replace("/", "\n") + "\n"])), runner, Choice(**choice))


@pytest.mark.parametrize(
    ("task", "text", "columns"),
    [
        ("rank", "a,b,c/2,1,3", "columns “a” to “c”"),
        ("rank", ",a,b/0,2,1", "columns “a” to “b”, without the row numbers or names"),
        ("rank", "id,a,b/7,2,1", "columns “a” to “b”, not “id”"),
        ("rank", "perm,,n/2 1,x,3", "column “perm”, with n from each row, not 2"),
        ("rank", "perm,system/2 1,10", "column “perm”, not “system”"),
        ("encode", "number,n/5,3", "column “number”, not “n”"),
        (
            "encode",
            ",number,note/0,5,x",
            "column “number”, without the row numbers or names, not “note”",
        ),
        (
            "encode",
            "number,a,b,c,d,e,f,g/5,x,x,x,x,x,x,x",
            "column “number”, not “a”, “b”, “c”, “d”, “e”, “f”, …",
        ),
        ("unrank", "rank,ranking/5,lex", "column “rank”, with ranking from each row"),
        ("unrank", "rank,ranking/5,1/7,2", "column “rank”, not “ranking”"),
        ("unrank", "rank,z/5,x", "column “rank”, not “z”"),
        (
            "unrank",
            "rank,code,permutation,group,n/0,0,[1],B,1",
            "column “rank”, with group, n from each row, in the paper’s ranking, "
            "not “code”, “permutation”",
        ),
        (
            "rank",
            "rank,code,permutation,group,n/0,0,[1],B,1",
            "column “permutation”, with group, n from each row, not “rank”, “code”",
        ),
    ],
)
def test_the_columns_that_are_read_and_those_that_are_not_are_named(task, text, columns):
    expected = f"Read as a CSV table with its header on line 1: {columns}."
    assert contents(task, text).understood == expected


@pytest.mark.parametrize(
    ("task", "text", "said"),
    [
        ("encode", "0 5/1 7", "as a b-file: all but the first column, which counts the rows"),
        ("encode", "a: 5/b: 7", "as numbered or named rows: all but the first column, which names"),
        ("rank", "1 2 1 3/2 3 1 2", "as numbered or named rows"),
        ("rank", "# seven/2/2 1/1 2", "as a list under its count, which is on line 2; skipped"),
        ("rank", "gap> g;/(1,2)/gap> h;/(2,3)", "what GAP printed as one item on each line."),
        ("rank", "gap> (1,2);/gap> (2,3);", "as one item on each line."),
        ("encode", "> x/[1] 5 7", "what the session printed as R’s vectors."),
        ("encode", "ann,5,ok/bob,7,ok", "as a CSV table: column 2, without the row numbers"),
        ("encode", "# id,number/1,5", "as a CSV table with its header on line 1"),
        ("encode", "# made today/# id,number/1,5", "as a CSV table with its header on line 2"),
        ("rank", "0\t0:0\t[1, 2]/1\t0:1\t[1, -2]", "as a table with tabs: column “permutation”"),
    ],
)
def test_the_layout_is_named(task, text, said):
    assert contents(task, text).understood.startswith(f"Read {said}")


@pytest.mark.parametrize(
    ("task", "text", "is_plain"),
    [
        ("encode", "5/7", True),
        ("rank", "[2, 1]/[1, 2]", True),
        ("encode", "1.5/2.25", True),
        ("encode", ">>> f()/5/>>> g()/7", False),
        ("encode", "[5, 7]", False),
        ("encode", "# odd/5/7", False),
        ("encode", "7 105/8 945", False),
        ("encode", "1.500/2,5/3,5", False),
    ],
)
def test_a_list_is_plain_only_if_there_is_nothing_to_tell(task, text, is_plain):
    assert contents(task, text).is_plain is is_plain


@pytest.mark.parametrize(
    ("task", "text", "meanings"),
    [
        ("encode", "7 105/8 945", ["row numbers, each with an item after it"]),
        ("encode", "1 105/2 945", ["one item on each line"]),
        ("encode", "number,x,number/5,a,7", ["column “number”"]),
        ("rank", "1 2 3/3 1 2", ["the two rows of one permutation"]),
        ("rank", "2 1 3/3 1 2", []),
        ("decode", "1 1/2 1", ["row numbers, each with an item after it"]),
        ("rank", "Some runs/1 2 3/3 1 2", []),
        ("rank", "0,1,2/2,0,1", ["a table whose header numbers the columns"]),
        ("rank", "0 1 2/2,0,1", []),
        ("rank", "1,0,2/2,0,1", []),
        ("rank", "0,1,2", ["row numbers, each with an item after it"]),
        ("encode", "120 720 384/105 945 384", []),
        ("decode", "120 720 384", []),
    ],
)
def test_another_layout_is_named_only_if_the_list_could_have_it(task, text, meanings):
    assert [rival.meaning for rival in contents(task, text).rivals] == meanings


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("a,b,c,d,e\n1,2,3,4,5\n", ["a", "b", "c", "d"]),
        ("a,a,b\n5,7,9\n", ["1", "2", "b"]),
        ("id,length\n5,7\n", ["id", "length"]),
        ("id,a,b\n1,5,7\n", ["a", "b"]),
    ],
)
def test_the_columns_to_choose_from_are_named_so_that_each_can_be_had(text, columns):
    with pytest.raises(UnclearListError) as refusal:
        read("encode", text)
    assert [rival.choice.column for rival in refusal.value.rivals] == columns
    header, row = (line.split(",") for line in text.split())
    for column in columns:
        at = int(column) - 1 if column.isdigit() else header.index(column)
        assert answers("encode", text, column=column, system="10") == [row[at]]


@pytest.mark.parametrize(
    ("task", "text", "options", "words"),
    [
        ("rank", ">a\n2 1\n", {"column": "1"}, "choose from in a genome file"),
        ("rank", "2 1\n", {"column": "1", "layout": "lines"}, "from in one item on each line"),
        ("encode", "a,b\n5,7\n", {"column": "a-b"}, "A number takes one column"),
        ("encode", ">a\n5\n", {"layout": "genomes"}, "and no number"),
    ],
)
def test_a_choice_that_cannot_be_obeyed_is_refused_with_the_cause(task, text, options, words):
    with pytest.raises(HyperoctError, match=words):
        read(task, text, **options)


@pytest.mark.parametrize(
    ("text", "name"),
    [(">mouse\n2 $ 1 $\n", "The genome “mouse” has 2"), (">\n2 $ 1 $\n", "The genome has 2")],
)
def test_a_genome_is_refused_by_its_name(text, name):
    ((line, problem),) = answers("rank", text)
    assert (line, problem[: len(name)]) == (1, name)


@pytest.mark.parametrize(
    ("text", "is_doubted"),
    [
        ("who,number\nann,5\nTotal,5\n", True),
        ("who,note,number\nann,x,5\nSum,x,5\n", True),
        ("who,note,number\nann,total,5\n", False),
    ],
)
def test_a_row_of_totals_is_known_by_its_first_cell(text, is_doubted):
    assert ("sum of the others" in read("encode", text).said) is is_doubted


@pytest.mark.parametrize(
    ("text", "is_doubted"),
    [
        ("123456789012345.0", False),
        ("1234567890123456.0", True),
        ("1234567890123456.5", False),
        ("1234567890123456", False),
        ("1e+14", False),
        ("1e+15", True),
        ("1.2345678901234e+02", False),
        ("1.23456789012345e+02", True),
        ("1.25e+02", False),
        ("1.25e+03", True),
        ("1E+05", True),
    ],
)
def test_a_number_is_doubted_if_a_float_may_have_lost_its_digits(text, is_doubted):
    assert ("rounding" in read("encode", text).said) is is_doubted
