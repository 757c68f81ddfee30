"""One reading for a whole list."""

import pytest

from hyperoct import HyperoctError
from hyperoct.lists.choices import Choice
from tests.library.listing import answers, read

S, DECIMAL = {"group": "S"}, {"system": "10"}


@pytest.mark.parametrize(
    ("task", "settings", "text", "taken", "name", "other"),
    [
        ("rank", S, "(1, 3, 2)\n(2, 3, 1)\n", ["1", "3"], "cycles", ["4", "3"]),
        ("rank", S, "(1 3)\n(2 3)\n", ["5", "1"], "cycles-from-0", ["5", "1"]),
        ("rank", S, "[(2, 4, 1, 3)]", ["17"], "line", ["10"]),
        ("encode", DECIMAL, "1,500\n7,250\n", ["1500", "7250"], "decimal-comma", ["1.5", "7.25"]),
        ("decode", {"system": "[9, 9]"}, "1,3\n0,3\n", ["12", "3"], "decimal-comma", None),
        ("decode", {"system": "factorial"}, "1:0\n2:1:0\n", ["2", "14"], "zero-place", ["1", "5"]),
    ],
)
def test_a_second_reading_is_named_once_and_can_be_had(task, settings, text, taken, name, other):
    found = read(task, text, **settings)
    assert (found.answers, found.rivals) == (taken, [Choice(read_as=name)])
    assert "two readings" not in found.said
    asked = read(task, text, read_as=name, **settings)
    assert (asked.answers, asked.rivals) == (other or ["4/3", "1/3"], [])


def test_one_item_settles_the_others():
    assert answers("encode", "1,500\n2,25\n1.000\n", **DECIMAL) == ["1.5", "2.25", "1000"]
    assert read("decode", "1:0\n1:1\n", system="factorial").rivals == []


def test_a_tuple_with_a_slip_does_not_make_cycles_of_the_others():
    *good, (line, _) = answers("rank", "(2, 1, 3)\n(1, 3, 2)\n(3, 1, 2)\n(1, 2, 4)\n", **S)
    assert (good, line) == (["2", "1", "4"], 4)


def test_a_late_item_that_contradicts_the_reading_is_refused_with_its_own():
    found = read("encode", "1,500\n" * 300 + "2,25\n", **DECIMAL)
    assert (found.answers[0], found.answers[-1][0]) == ("1500", 301)
    assert found.rivals[-1] == Choice(read_as="decimal-comma")


def test_in_a_mixed_list_it_is_answered_with_a_caution():
    found = read("encode", "0.5\n3,14\n", **DECIMAL)
    assert (found.answers, "read by itself" in found.said) == (["0.5", "3.14"], True)


def test_a_reading_that_is_given_is_obeyed_or_refused():
    first, (line, _) = answers("rank", "gap> l;\n(1,3,2)\n(1,2)(3,4)\n", read_as="line", **S)
    assert (first, line) == ("1", 3)
    pairs = answers("encode", "0,5\n1,7\n2,9\n", read_as="decimal-comma", **DECIMAL)
    assert pairs == ["0.5", "1.7", "2.9"]
    assert answers("rank", "[(1,2,3), (1,3,2)]", read_as="cycles", **S) == ["3", "4"]
    with pytest.raises(HyperoctError, match="choose thousands, decimal-comma"):
        read("encode", "5", read_as="cycles")


def test_groups_of_three_digits_alone_could_be_terms():
    found = read("encode", "120 720 384", **DECIMAL)
    assert (found.answers, found.rivals) == (["120720384"], [Choice("list")])
    assert answers("encode", "120 720 384", layout="list", **DECIMAL) == ["120", "720", "384"]


@pytest.mark.parametrize(
    ("others", "odd", "first"),
    [
        *((3, odd, "39304") for odd in ("42,48", "-4,48", "421,4800", "4200,480")),
        *((3, odd, "39.304") for odd in ("42,5", "0,48", "0,480", "4200,48", "1.042,48")),
        (2, "42,48", "39.304"),
    ],
)
def test_a_misgrouped_number_is_outvoted_but_a_plain_decimal_comma_is_not(others, odd, first):
    for rows in (["39,304"] * others + [odd], [odd] + ["39,304"] * others):
        found = answers("encode", "\n".join(rows), **DECIMAL)
        taken = found.pop(rows.index(odd))
        assert (found, isinstance(taken, str)) == ([first] * others, first == "39.304")


@pytest.mark.parametrize(
    ("rows", "are_cycles"),
    [
        (["(2,1,3)", "(1,3,2)", "(1,2,3)", "(1,4)"], False),
        (["(2,1,3)", "(1,3,2)", "(1,4)"], True),
        (["(1,2,3)", "(1,3,2)", "(1,2,3)", "(1,4)"], True),
        (["(2,1,3)", "(1,3,2)", "(1,2,3)", "(1,4)(2,3)"], True),
    ],
)
def test_a_cycle_is_a_slip_only_if_it_is_single_and_rare_among_plain_tuples(rows, are_cycles):
    assert answers("rank", "\n".join(rows), n="4", **S)[1] == ("12" if are_cycles else "2")


def test_an_item_is_refused_for_its_reading_only_if_that_has_decided_a_value():
    assert answers("encode", "0.5\n" * 300 + "3,14\n", **DECIMAL)[-1] == "3.14"
    assert answers("encode", "1,500\n0.5\n3,14\n", **DECIMAL) == ["1500", "0.5", "3.14"]


def test_empty_brackets_are_the_identity_and_so_a_sign_of_cycles():
    assert answers("rank", "()\n(1,3,2)\n", n="3", **S) == ["0", "4"]


@pytest.mark.parametrize(
    "text", ['[1.125, "2,5"]', '{"x": 1.125}\n{"x": "2,5"}', '{"x": [1.125, "2,5"]}']
)
def test_a_number_in_json_keeps_its_point_beside_text_with_a_decimal_comma(text):
    assert answers("encode", text, **DECIMAL) == ["1.125", "2.5"]


def test_lists_of_cycles_count_from_0_even_in_a_row_without_one():
    text = "[[0, 1], [2, 3]]\n[[0, 2, 1]]\n[[1, 2, 3]]\n[[0, 3], [1, 2]]"
    assert answers("rank", text, n="4", **S) == ["7", "12", "3", "23"]
    assert read("rank", "[[1, 2], [3, 4]]", **S).rivals == [Choice(read_as="cycles-from-0")]


@pytest.mark.parametrize(
    ("task", "rows", "name"),
    [
        ("encode", ["1.125", "2.375", "4,5"], "thousands"),
        ("rank", ["(1,3)", "(2,4)", "(2,0)"], "cycles"),
    ],
)
def test_a_reading_that_a_few_items_overrule_is_named(task, rows, name):
    assert read(task, "\n".join(rows)).rivals == [Choice(read_as=name)]
    assert read(task, "\n".join(rows[1:])).rivals == []


def test_a_session_of_sympys_cyclic_forms_counts_from_0():
    text = ">>> p.cyclic_form\n[[1, 2]]\n>>> q.cyclic_form\n[[1, 2, 3]]\n"
    assert answers("rank", text, n="4", **S) == ["2", "3"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        # Sage prints cycles without spaces, and Python's tuples with them.
        ("sage: list(G)\n(1,3,2)\n(1,2,3)\n", ["4", "3"]),
        ("sage: rows\n(1, 3, 2)\n(1, 2, 3)\n", ["1", "0"]),
        ("sage: rows\n(1, 3, 2)\n(1,2,3)\n(1,2,3)\n", ["1", "0", "0"]),
        ("sage: g\n(1, 3, 2)\n", ["4"]),
        # Under GAP's prompt there is no doubt, and under Sage's the items can overrule it.
        ("gap> rows;\n(1, 3, 2)\n(1, 2, 3)\n", ["4", "3"]),
    ],
)
def test_a_prompt_implies_a_reading(text, expected):
    assert answers("rank", text, **S) == expected


@pytest.mark.parametrize(
    ("rows", "first"),
    [
        (["(3,1,2)", "(2,1,3)", "(2,3,1)", "(1,4,2)"], "4"),
        (["(3,1,2)", "(2,1,3)", "(1,4,2)"], "3"),
        (["(3,1,2)", "(2,1,3)", "(2,3,1)", "(1,2)(3)"], "3"),
        (["(1,3,2)", "(1,2,3)", "(1,3,2)", "(1,4,2)"], "4"),
        (["(2,1,3)", "(2,1,3)", "(2,1,3)", "(1,4,2)"], "2"),
    ],
)
def test_one_row_in_four_may_be_a_slip_among_tuples_that_no_program_prints_as_cycles(rows, first):
    assert answers("rank", "\n".join(rows), **S)[0] == first


def test_a_reading_that_is_given_stands_against_the_items():
    assert answers("rank", "(1,3,2)\n(1,2)(3)\n", read_as="line", **S)[0] == "1"
