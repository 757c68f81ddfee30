import decimal
from fractions import Fraction
from math import factorial, isqrt

import pytest

import hyperoct
from hyperoct import (
    FACTORIAL,
    HyperoctError,
    LimitError,
    NumberSystem,
    PrecisionError,
    Real,
    parse_number,
)
from hyperoct.arithmetic import floors
from hyperoct.notation.limits import BROWSER
from hyperoct.notation.numbers import read_number

DECIMAL = NumberSystem.from_base(10)
WIDE = decimal.Context(prec=400)


def series(first):
    """sin(1) for `first` 1, and cos(1) for 0."""
    return sum(Fraction((-1) ** k, factorial(2 * k + first)) for k in range(150))


@pytest.mark.parametrize(
    ("text", "close"),
    [
        ("sqrt(2)", Fraction(isqrt(2 * 10**800), 10**400)),
        ("-phi", -(1 + Fraction(isqrt(5 * 10**800), 10**400)) / 2),
        ("exp(100)", Fraction(WIDE.exp(100))),
        ("e^-3", Fraction(WIDE.exp(-3))),
        ("ln(10)/3", Fraction(WIDE.ln(10)) / 3),
        ("2^(1/3)", Fraction(WIDE.power(2, WIDE.divide(1, 3)))),
        ("(-2)^(1/3)", -Fraction(WIDE.power(2, WIDE.divide(1, 3)))),
        ("2^sqrt(2)", Fraction(WIDE.power(2, WIDE.sqrt(2)))),
        ("sin(1) - cos(1)", series(1) - series(0)),
        ("(10^200 + sqrt(2)) - 10^200", Fraction(WIDE.sqrt(2))),
        ("1 + exp(-9000)", 1 + Fraction(WIDE.exp(-9000))),
    ],
)
def test_digits_against_other_arithmetic(text, close):
    for system, places in ((DECIMAL, 200), (FACTORIAL, 100)):
        numeral = system.encode(parse_number(text), places)
        assert not numeral.exact
        assert numeral.negative == (close < 0)
        assert 0 < abs(close) - abs(numeral.value) < Fraction(1, system.place_value(places))


def test_a_number_that_is_merely_very_close_to_a_boundary():
    close = str(DECIMAL.encode(parse_number("pi"), 2000)).removesuffix("…")
    assert str(DECIMAL.encode(parse_number(f"pi - {close}"), 300)) == "0." + "0" * 300 + "…"


def test_a_run_of_nines_is_not_rounded_up():
    numeral = DECIMAL.encode(parse_number("exp(pi * sqrt(163))"), 12)
    assert str(numeral) == "262537412640768743.999999999999…"


@pytest.mark.parametrize(
    "text", ["sqrt(2)^2", "sin(pi)", "sin(pi)^2", "cos(2pi)", "ln(e)", "1/sin(pi)", "sqrt(pi-pi)"]
)
def test_digits_that_cannot_be_proven_are_not_guessed(text):
    with pytest.raises(PrecisionError, match="cannot be proven"):
        DECIMAL.encode(parse_number(text))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("sqrt(1-pi)", "negative"),
        ("ln(-e)", "negative"),
        ("ln(0)", "zero"),
        ("(-pi)^pi", "exponent of a negative number must be"),
        ("(-2)^ln(e)", "exponent of a negative number must be"),
        ("(-pi)^(1/4)", "odd denominator"),
        ("ln(e)!", "not a root, constant or function"),
        ("pi/0", "zero"),
        ("1/(0*pi)", "zero"),
        ("pi!", "whole number"),
        ("exp(exp(100))", "limit"),
        ("pi^(10^12)", "limit"),
    ],
)
def test_undefined_expressions(text, words):
    with pytest.raises(HyperoctError, match=words):
        parse_number(text)


def test_an_interval_that_is_one_point_is_exact():
    assert str(DECIMAL.encode(parse_number("0 * pi + 1/2"))) == "0.5"


def test_a_tiny_argument_against_its_taylor_series():
    x = Fraction(1, 10**40)
    scaled = sum(
        10**20_020 * x.numerator**k // x.denominator**k // factorial(k) for k in range(501)
    )
    assert DECIMAL.encode(parse_number("exp(1e-40)"), 20_000).value * 10**20_000 == scaled // 10**20


def test_the_last_of_ten_thousand_digits_as_mpfr_gives_it():
    assert hyperoct.HYPEROCTAHEDRAL.encode(parse_number("exp(1e-27)"), 10_000).fraction[-1] == 2110


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("(-pi)^(2/3)", "2.14"),
        ("(-pi)^(1/3)", "-1.46"),
        ("(-pi)^(-1/3)", "-0.68"),
        ("(-pi)^3", "-31.00"),
        ("(-pi)^-2", "0.10"),
        ("(-1 + 0*pi)^(10^12 + 1) * pi", "-3.14"),
        ("(0*pi)^pi + pi", "3.14"),
        ("(0*pi)^0 + pi", "4.14"),
        ("sqrt((pi - pi)^2) + 1/3", "0.33"),
        ("1/(exp(1e-3000) - 1) - 10^3000 + pi", "2.64"),
        ("exp(((10^200 + pi) - 10^200) * 3000) / exp(3000pi) / 3", "0.33"),
        ("cos(1e-2000)", "0.99"),
        ("-exp(-9000)", "-0.00"),
    ],
)
def test_signs_and_cancelling(text, start):
    assert str(DECIMAL.encode(parse_number(text), 2)) == f"{start}…"


def test_a_part_too_small_for_the_first_digits_is_found_by_the_last():
    numeral = DECIMAL.encode(parse_number("exp(1e-15000) + 1e-15001/3"), 15_002)
    assert str(numeral) == "1." + "0" * 14_999 + "103…"


@pytest.mark.parametrize(
    "text",
    [
        "ln(20000!)",
        "ln(1/20000!)",
        "20000! * pi / 20000!",
        "sin(10^100 * ln(20000!))",
        "ln(20000!) / (exp(1e-30) - 1)",
        "20000!^(1/20000)",
    ],
)
def test_a_huge_part_is_carried_only_to_the_bits_that_matter(text, monkeypatch):
    precisions = []

    class Watched(floors.Evaluator):
        def __init__(self, precision, max_bits):
            precisions.append(precision)
            super().__init__(precision, max_bits)

    monkeypatch.setattr(floors, "Evaluator", Watched)
    DECIMAL.encode(read_number(text, BROWSER).value, 10)
    assert max(precisions) < 1000


@pytest.mark.parametrize("degree", [2, 63, 64, 65, 1000])
@pytest.mark.parametrize("root", [2, 3, 255, 256, 10**30 - 1])
def test_a_root_is_rational_exactly_when_it_should_be(root, degree):
    assert parse_number(f"({root}^{degree} / 7^{degree})^(1/{degree})") == Fraction(root, 7)
    for sign in "+-":
        assert isinstance(parse_number(f"({root}^{degree} {sign} 1)^(1/{degree})"), Real)


def test_a_fraction_too_costly_to_cancel_may_stand_only_where_intervals_will_do():
    decimal = "0." + "3" * 4000
    real = read_number(f"{decimal} + ln(100000! / 99999!)", BROWSER).value
    # 1/3 + 5 ln 10
    assert str(DECIMAL.encode(real, 3)) == "11.846…"
    for text in ("100000! / 99999!", "ln(100000! / 99999! mod 7)"):
        with pytest.raises(LimitError, match="limit on work"):
            read_number(text, BROWSER)


def test_parts_on_both_sides_of_the_limit_on_digits():
    limits = BROWSER._replace(digits=20_000)
    for sign in "+-":
        assert read_number(f"exp({sign}46000)", limits)
        with pytest.raises(LimitError, match="limit on the digits"):
            read_number(f"exp({sign}46100)", limits)


def test_the_work_of_an_expression_is_limited():
    def sines(count):
        return read_number("+".join(f"sin({k})" for k in range(1, count + 1)), BROWSER).value

    assert DECIMAL.encode(sines(300), 5)
    with pytest.raises(LimitError, match="limit on work"):
        sines(500)
    with pytest.raises(LimitError, match="limit on work"):
        FACTORIAL.encode(sines(100), 10_000)
    assert DECIMAL.encode(read_number("+".join(["pi"] * 1000), BROWSER).value, 1).whole == (
        3,
        1,
        4,
        1,
    )


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("e - (pi - 1)", r"e - \left(\pi - 1\right)"),
        ("(pi + 1)/(e + 2)", r"\frac{\pi + 1}{e + 2}"),
        ("pi/(e*2)", r"\frac{\pi}{e \cdot 2}"),
        ("(pi + 1)*e", r"\left(\pi + 1\right) \cdot e"),
        ("(pi^2)^(e + 1)", r"{\left({\pi}^{2}\right)}^{e + 1}"),
        ("pi*(-1)", r"\pi \cdot \left(-1\right)"),
        ("pi*0", r"\pi \cdot 0"),
        ("(-1/2)*pi", r"\left(-\frac{1}{2}\right) \cdot \pi"),
        ("pi + 1/3", r"\pi + \frac{1}{3}"),
    ],
)
def test_an_expression_is_printed_with_just_the_brackets_that_it_needs(text, latex):
    real = parse_number(text)
    assert (str(real), real.latex()) == (text, latex)
    assert real != parse_number("pi + 2")
    assert real != text
