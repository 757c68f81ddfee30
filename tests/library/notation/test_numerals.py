"""The digits of a numeral, and their limits."""

from fractions import Fraction
from math import factorial

import pytest

from hyperoct import (
    FACTORIAL,
    HyperoctError,
    parse_numeral,
    parse_system,
)
from hyperoct.errors import LimitError
from hyperoct.notation.limits import BROWSER
from hyperoct.notation.numbers.numerals import read_numeral


@pytest.mark.parametrize(
    ("formula", "places", "value"), [("1000", 6, 10**18), ("n+2", 20, factorial(21))]
)
def test_the_place_values_of_a_numeral_keep_to_the_limit_on_digits(formula, places, value):
    system, limits = parse_system(formula), BROWSER._replace(digits=20)
    assert read_numeral("1" + ":0" * places, system, limits).value.value == value
    tiny = read_numeral("0." + "0:" * (places - 1) + "1", system, limits).value
    assert tiny.value == Fraction(1, value)
    with pytest.raises(LimitError, match="limit of 20 digits"):
        read_numeral("1" + ":0" * (places + 1), system, limits)
    with pytest.raises(LimitError, match="places after the point"):
        read_numeral("0." + "0:" * places + "1", system, limits)


@pytest.mark.parametrize(
    ("text", "position"),
    [(":1", 1), ("1::0", 2), ("1: :0", 2), ("1:0:", 3), ("1:.1", 2), ("1.:1", 2)],
)
def test_an_empty_digit_is_named_by_its_place(text, position):
    with pytest.raises(HyperoctError, match=f"Digit {position} is empty"):
        parse_numeral(text, FACTORIAL)


@pytest.mark.parametrize(
    ("text", "system", "value", "others"),
    [
        ("1 000", "10", 1000, ["a list of digits"]),
        ("10_0_000", "10", 100_000, []),
        ("1 01", "10", 11, ["digits in groups"]),
        ("01 1", "10", 11, []),
        ("0 001", "10", 1, []),
        ("1 01 001", "10", 111, []),
        ("1, 001", "10", 11, []),
        ("1 0F", "16", 0x10F, []),
        ("1 015", "60", 75, []),
    ],
)
def test_spaces_part_groups_only_if_those_are_regular(text, system, value, others):
    reading = read_numeral(text, parse_system(system), BROWSER)
    assert (reading.value.value, [other.label for other in reading.alternatives]) == (value, others)


@pytest.mark.parametrize(
    ("text", "system", "value", "others"),
    [
        ("0o17", "8", 15, []),
        ("21", "10:10", 21, []),
        ("21", "10:60", 21, []),
        ("21", "60:10", 21, []),
        ("[21]", "60", 21, []),
        ("1;30", "60", Fraction(3, 2), []),
        ("1:0,1", "2", Fraction(5, 2), []),
        ("1. 0.", "2", 2, []),
        ("1,0", "10", 1, ["10"]),
        ("0", "factorial", 0, []),
        ("1:0", "factorial", 2, ["1:0!"]),
    ],
)
def test_the_system_says_what_a_character_or_a_mark_can_be(text, system, value, others):
    reading = read_numeral(text, parse_system(system), BROWSER)
    assert (reading.value.value, [other.text for other in reading.alternatives]) == (value, others)


@pytest.mark.parametrize("base", ["2", "16"])
def test_a_subscript_must_be_the_base(base):
    with pytest.raises(HyperoctError, match="subscript says"):
        read_numeral(f"11_{{{base}}}", parse_system("10"), BROWSER)
