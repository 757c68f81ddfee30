"""Number systems as text: their names, and formulas against Python's own arithmetic."""

from fractions import Fraction
from itertools import islice, product
from math import factorial

import pytest

from hyperoct import HyperoctError, LimitError, NumberSystem, parse_system
from hyperoct.notation.limits import BROWSER
from hyperoct.notation.reading import Alternative
from hyperoct.notation.systems import read_system

PARTS = ["n", "-1", "2", "n-2", "n mod 2", "(n mod 22)!", "2^150"]
OPERATIONS = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "mod": lambda a, b: a % b,
    "^": lambda a, b: a**b,
}


def values_at(n):
    return dict(
        zip(PARTS, map(Fraction, [n, -1, 2, n - 2, n % 2, factorial(n % 22), 2**150]), strict=True)
    )


@pytest.mark.parametrize(
    ("name", "base"),
    [
        ("ternary", 3),
        ("octal", 8),
        ("duodecimal", 12),
        ("hex", 16),
        ("Hexadecimal", 16),
        ("sexagesimal", 60),
    ],
)
def test_a_base_may_be_named(name, base):
    assert parse_system(name) == NumberSystem.from_base(base)


@pytest.mark.parametrize("sign", OPERATIONS)
def test_a_formula_gives_its_radices_up_to_the_first_that_is_none(sign):
    exponents = PARTS[:5] if sign == "^" else PARTS
    for left, right in product(PARTS, exponents):
        expected = []
        for n in range(24):
            try:
                radix = OPERATIONS[sign](values_at(n)[left], values_at(n)[right]) + n + 30
            except ZeroDivisionError:
                break
            if radix.denominator > 1 or radix < 2:
                break
            expected.append(radix)
        if len(expected) == 1 and sign == "/":
            # A linear formula is tried at its first two places when it is read.
            continue
        found = []
        try:
            found.extend(islice(parse_system(f"({left}) {sign} ({right}) + n + 30").radices(), 24))
        except HyperoctError:
            assert len(found) < 24
        assert found == expected, (left, right)


@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("2(n+1)", "2n+2"),
        ("4n-2n+2", "2n+2"),
        ("-(-2n-2)", "2n+2"),
        ("2!*n+sqrt(4)", "2n+2"),
        ("n*2!+2", "2n+2"),
        ("(4n+4)/2", "2n+2"),
        ("0n+7", "7"),
    ],
)
def test_a_formula_that_is_plainly_linear_is_the_same_system_however_it_is_written(text, same):
    assert parse_system(text) == parse_system(same)


@pytest.mark.parametrize(
    ("text", "third"), [("n*n+2", 6), ("2^n+1", 5), ("n!+1", 3), ("1+(n+1)!", 7), ("n mod 2+2", 2)]
)
def test_a_formula_is_not_taken_for_the_line_through_its_first_radices(text, third):
    assert parse_system(text).radix(2) == third


@pytest.mark.parametrize("formula", ["2+0*n^2", "2+0*sqrt(n^2)"], ids=["blocks", "singly"])
def test_the_place_values_of_a_formula_end_at_the_limit_on_digits(formula):
    limits = BROWSER._replace(digits=100)
    found = []
    with pytest.raises(LimitError, match="limit of 100 digits"):
        found.extend(read_system(formula, limits).value.radices())
    # 10^100 lies between 2^332 and 2^333, and the last digit needs a radix too.
    assert len(found) == 334


@pytest.mark.parametrize("formula", ["n+3", "2n+3", "3n+2"])
def test_a_linear_formula_is_its_own_name(formula):
    assert str(parse_system(formula)) == formula


def test_a_list_of_radices_may_reach_the_limit_on_digits():
    limits = BROWSER._replace(digits=100)
    assert read_system(":".join(["8"] * 111), limits).value.radix(110) == 8
    with pytest.raises(LimitError, match="limit of 100 digits"):
        read_system(":".join(["8"] * 111 + ["2"]), limits)


def test_only_a_list_in_groups_of_three_could_be_one_base():
    assert read_system("65,536", BROWSER).alternatives == (Alternative("one base", "65536"),)
    assert read_system("24,60", BROWSER).alternatives == ()


def test_a_formula_for_another_sequence_is_refused_by_its_name():
    with pytest.raises(HyperoctError, match="formula for “U” is not"):
        parse_system("U_n = 2^n")
