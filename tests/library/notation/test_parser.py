"""Expressions: brackets, and products without a sign."""

from fractions import Fraction
from itertools import product

import pytest

from hyperoct import HyperoctError, parse_number
from hyperoct.errors import LimitError
from hyperoct.notation.limits import BROWSER
from hyperoct.notation.numbers import read_number


@pytest.mark.parametrize("brackets", ["()", "[]", "{}"])
def test_brackets_may_nest_to_the_limit_any_number_of_times(brackets):
    def nested(depth):
        return f"{f'1+{brackets[0]}' * depth}1{brackets[1] * depth}"

    limits = BROWSER._replace(nesting=5)
    assert read_number("+".join([nested(5)] * 3), limits).value == 18
    with pytest.raises(LimitError, match="depth of the brackets is 6; the limit is 5"):
        read_number(nested(6), limits)


@pytest.mark.parametrize(
    ("left", "right", "product"), [("2", "(3)", 6), ("1+100", "(3)", 301), ("10+(1+1)", "(4)", 18)]
)
def test_a_space_multiplies_but_a_new_line_does_not(left, right, product):
    assert read_number(f"{left} {right}", BROWSER).value == product
    assert read_number(f"{left}*\n{right}", BROWSER).value == product
    with pytest.raises(HyperoctError, match="starts a new line"):
        read_number(f"{left}\n{right}", BROWSER)


@pytest.mark.parametrize("sign", ["", "-"])
def test_operations_bind_as_they_do_in_python(sign):
    names = {"a": Fraction(7), "b": Fraction(2), "c": Fraction(3)}
    for first, second in product(["+", "-", "*", "/", "%", "**"], repeat=2):
        expected = eval(f"{sign}a {first} b {second} c", names)
        assert parse_number(f"{sign}7 {first} 2 {second} 3".replace("%", "mod")) == expected


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("cbrt(64)", 4),
        ("sqrt 4 * 9", 18),
        ("-2 * 3 mod 4", 2),
        ("5!! + 6!!", 15 + 48),
        ("(-1)^(10^50) + (-1)^(10^50+1) + 0^(10^50) + 1^(10^50)", 1),
        ("2^3 5!", 960),
        ("2 - 1 000", -998),
        ("(3^100)^(1/100)", 3),
        ("2^(3)! + 2^{2}!", 64 + 24),
        ("3²  !", 362880),
        ("0.000 1", Fraction(1, 10_000)),
        ("0.12345 67890 1", Fraction(12345678901, 10**11)),
        ("1 0123456789", 10123456789),
        ("1_0000_000", 10**7),
        (r"2\frac{1}{2} + 2\frac{3}{3}", Fraction(9, 2)),
        (r"\frac{2^{3}}{4}", 2),
        (r"0.\overline{\mathbf{3}} + 0.\mathbf{\overline{3}}", Fraction(2, 3)),
        (r"\mathbf 7 + \mathbf{}1", 8),
        ("0." + "0" * 600 + "(3)", Fraction(1, 3 * 10**600)),
        ("0." + "5" * 600 + "00(1)", Fraction(int("5" * 600), 10**600) + Fraction(1, 9 * 10**602)),
    ],
    ids=lambda value: str(value)[:30],
)
def test_the_value_of_an_expression(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("3!!!", "factorial of a factorial"),
        ("(1 + [2", "“[” after “(1 +”"),
        ("ln(0)", "ln of zero"),
        ("ln(-2)", "ln of a negative number, -2,"),
        ("12\t34", "after “12”"),
        ("1+2+3+4+5+6+7+8+?", "after “1+2+3+4+5+6+7+8+”"),
        ("11+2+3+4+5+6+7+8+?", "after “…1+2+3+4+5+6+7+8+”"),
        (r"2 \foo", r"“\foo”"),
        (r"2 \@ 3", r"“\” after"),
    ],
)
def test_a_refusal_says_where_and_why(text, words):
    with pytest.raises(HyperoctError) as refusal:
        parse_number(text)
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "notes", "others"),
    [
        ("1 100/300", 1, ["1100/300"]),
        ("1000 100/300", 1, []),
        ("1 10/30", 1, []),
        ("1.500", 1, ["1500"]),
        ("1.500e2", 0, []),
        ("1,500e2", 1, ["1.5000e2"]),
        ("1,5e2", 1, []),
        ("1,5 + 1.500 + 1 1/2 + 0.(3)", 3, ["1,5 + 1500 + 1 1/2 + 0.(3)"]),
    ],
)
def test_a_number_with_two_meanings_is_noted(text, notes, others):
    reading = read_number(text, BROWSER)
    assert (len(reading.notes), [other.text for other in reading.alternatives]) == (notes, others)


def test_an_expression_may_have_as_many_terms_as_the_limit():
    limits = BROWSER._replace(terms=5)
    assert read_number("1+2+3", limits).value == 6
    with pytest.raises(LimitError, match="is 6; the limit is 5"):
        read_number("1+2+3!", limits)


@pytest.mark.parametrize(("length", "is_wrapped"), [(39, False), (40, True)])
def test_only_a_long_line_of_digits_goes_on_in_the_next(length, is_wrapped):
    text = "1" * length + "\n2+3"
    if is_wrapped:
        assert parse_number(text) == int("1" * length + "2") + 3
    else:
        with pytest.raises(HyperoctError, match="one number"):
            parse_number(text)
