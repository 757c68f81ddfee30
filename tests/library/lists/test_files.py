"""Lists as people save them."""

import csv
import io
from itertools import count

import pytest

from hyperoct import HyperoctError, LimitError
from hyperoct.lists import results
from hyperoct.lists.choices import Choice
from hyperoct.lists.files import decode
from hyperoct.lists.grids.joins import after_backslashes
from hyperoct.lists.tables import to_csv
from hyperoct.notation.limits import BROWSER
from tests.library.listing import answers, read
from tests.library.reference import DATA


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"], ids=ascii)
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(encoding, end):
    text = end.join(["Données", "", "1 –3 4 2", "–2\xa01", ""])
    data = text.encode(encoding)
    assert answers("rank", data) == answers("rank", data, block=5) == ["34", "4"]


@pytest.mark.parametrize(
    "text",
    [
        "1,-3,4,2\n-2,1,,\n",
        "1;-3;4;2\n;;;\n-2;1",
        "1\t-3\t4\t2\n-2\t1",
        '"1","-3","4","2"\n"-2","1"',
        '"[1, -3, 4, 2]"\n"[-2, 1]",',
        "permutation\n1,-3,4,2\n-2,1",
        "Permutations of week 3,,,\nperm,,,\n1,-3,4,2\n-2,1,,",
        "p1,p2,p3,p4\n1,-3,4,2\n-2,1,,",
        'name,Permutation\na,"1,-3,4,2"\nb,"-2,1"',
        "sep=;\nid;Signed permutation;note\n1;1,-3,4,2;x\n2;-2,1;",
        ",0,1,2,3\n0,1,-3,4,2\n1,-2,1,,",
        '"","x"\n"1","1 -3 4 2"\n"2","-2 1"',
        "34\t0:4:1:0\t[1, -3, 4, 2]\n4\t2:0\t[-2, 1]",
        "1, -3, \\\n4, 2\n-2, 1",
        'permutation,n\n"(2,-3,-4,-2,3,4)",4\n"-2,1",',
        "# two genomes\n>mouse\n1 -3 4 2 $\n>human\n-2 1 $",
    ],
)
def test_titles_headers_quotes_and_separators(text):
    assert answers("rank", text) == ["34", "4"]


@pytest.mark.parametrize(
    "text",
    [
        "#,number\n1,5\n2,7",
        "Values,\nid,number\n1,5\n2,7",
        "```csv\nid,number\n1,5\n2,7\n```",
        ",0\n0,5\n1,7",
        "# odd\n5\n0\\\n7",
    ],
)
def test_row_numbers_are_not_taken_for_digits(text):
    assert answers("encode", text) == ["2:1", "3:1"]


def test_a_column_n_fills_a_permutation_up():
    assert answers("rank", 'permutation,n\n"(1,2)(3)",5') == ["384"]


@pytest.mark.parametrize("text", ["1.23457E+17", "9.876543210987654e+17", "9007199254740992.0"])
def test_a_rounded_rank_gets_a_caution(text):
    assert "rounding" in read("unrank", text, n="20").said


@pytest.mark.parametrize("text", ["1e+05", "1.900000000000000000e+01", "9007199254740993", "1e20"])
def test_an_exact_rank_gets_none(text):
    assert read("unrank", text, n="20").said == "Read as one item on each line."


def test_a_number_in_brackets_gets_a_caution():
    assert "negative" in read("encode", "name,number\nann,(1234)").said


def test_the_second_reading_of_a_rank_is_named():
    assert read("unrank", "1.000").rivals == [Choice(read_as="decimal-comma")]


@pytest.mark.parametrize("block", [7, 65_536])
@pytest.mark.parametrize("end", ["", "\n"])
def test_both_sides_of_the_limit_on_a_line(end, block):
    options = {"limits": BROWSER._replace(characters=100), "block": block, "system": "10"}
    assert answers("encode", f"5\n{'7' * 100}{end}", **options) == ["5", "7" * 100]
    with pytest.raises(LimitError, match="Line 2 passes the limit of 100 characters"):
        answers("encode", f"5\n{'7' * 101}{end}", **options)


@pytest.mark.parametrize("line", ["\\", "7" * 100_000 + "\\"], ids=["empty", "long"])
def test_an_endless_run_of_backslashes_is_refused(line):
    with pytest.raises(LimitError, match="starts on line 1 passes the limit"):
        next(after_backslashes(((number, line) for number in count(1)), BROWSER))


@pytest.mark.parametrize("start", ["[", "[[2, 1], [", 'id,perm\n1,"', ">a\n", '{"perm": ['])
def test_an_item_on_many_lines_has_the_limit_of_one(start):
    with pytest.raises(LimitError, match="limit of 1,000 characters"):
        answers("rank", start + "3,\n" * 400, limits=BROWSER._replace(characters=1000))


def test_a_bad_line_is_reported_by_its_number_and_the_others_answer():
    first, (line, problem), last = answers("encode", "number\n79\n\nabc\n13/16")
    assert (first, line, last) == ("1:3:3:1", 4, "0.1:2:3")
    assert "abc" in problem


@pytest.mark.parametrize(
    ("task", "text", "words"),
    [
        ("encode", "abc", "abc"),
        ("encode", "sqrt(-1)\n5", "negative"),
        ("encode", "1\t234", "several cells"),
        ("encode", '"1","234"', "several cells"),
        ("encode", "#N/A\n5", "missing value"),
        ("encode", "id,number\n1,2,5", "3 cells"),
        ("decode", "1.1:1…", "no exact value"),
    ],
)
def test_cells_are_never_run_together(task, text, words):
    assert words in answers(task, text)[0][1]


def test_a_header_without_the_column_is_refused_once():
    with pytest.raises(HyperoctError, match="no column “permutation”"):
        answers("rank", "rank,code\n1,0:1")


@pytest.mark.parametrize(("data", "words"), [(b"%PDF-1.7", "PDF"), (b"12345\0\1 7890", "text")])
def test_other_kinds_of_file(data, words):
    with pytest.raises(HyperoctError, match=words):
        answers("rank", data)


def test_a_spreadsheet_finds_nothing_to_reinterpret():
    risky = [
        "=1+1",
        "+1",
        "-5",
        "@x",
        "1:3",
        "13/16",
        "0.1",
        "1E5",
        "007",
        "1" * 12,
        "\t=1",
        "May 5",
    ]
    safe = ["34", "0", "[1, -2]", "B", "hyperoctahedral", ""]
    text = to_csv(["a"], [risky, safe])
    assert list(csv.reader(io.StringIO(text)))[1:] == [[f"'{cell}" for cell in risky], safe]


def test_a_download_with_huge_cells_reads_back():
    text = to_csv(results.NUMBER_COLUMNS, [["7" * 200_000, "7" * 200_000, "decimal"]])
    assert answers("encode", text) == answers("decode", text) == ["7" * 200_000]


@pytest.mark.parametrize(
    ("name", "task", "expected"),
    [
        ("elements", "rank", ["34", "4", "9007199254740993"]),
        ("elements", "unrank", ["[1, -3, 4, 2]", "[3, 1, 2]"]),
        ("numbers", "encode", ["1:3:3:1", "-0.1:0:1:3", "4F"]),
        ("numbers", "decode", ["79", "-17/30", "79"]),
    ],
)
def test_released_downloads_still_open(name, task, expected):
    data = (DATA / f"released-{name}.csv").read_bytes()
    assert answers(task, data)[: len(expected)] == expected


def test_a_download_keeps_its_ranking_and_m_whatever_the_settings():
    old, new = ((DATA / f"released-{name}.csv").read_bytes() for name in ("elements", "rankings"))
    assert answers("unrank", old, ranking="gray")[0] == "[1, -3, 4, 2]"
    elements = ["[1, -3, 4, 2]", "[2^1, 3, 1^2]", "[-2, -4, 3, -1]"]
    assert answers("unrank", new, ranking="gray", group="G", m="5") == elements
    assert answers("rank", new) == ["207", "95", "189"]


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("text", ["5", "−5−7", "5 7 9 11" * 2 + "\u4e00"])
def test_utf_16_is_known_without_a_mark_if_half_of_it_is_ascii(text, encoding):
    assert "".join(decode([text.encode(encoding)], BROWSER)[0]) == text


@pytest.mark.parametrize(
    "data",
    [
        b"\0",
        b"1234567\0",
        b"\x001234567",
        b"\0" * 8,
        "−−5".encode("utf-16-le"),
        b"5\0" * 7 + b"\x005",
    ],
)
def test_other_zero_bytes_are_no_text(data):
    with pytest.raises(HyperoctError, match="not plain text"):
        decode([data], BROWSER)


def test_a_first_empty_line_counts():
    assert [line for line, _ in answers("encode", "\n7?\n")] == [2]
