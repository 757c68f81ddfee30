import decimal
import subprocess
import sys
from fractions import Fraction
from math import factorial, isqrt

import mpmath
import pytest

import hyperoct
from hyperoct import FACTORIAL, HyperoctError, NumberSystem, PrecisionError, parse_number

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
        ("(-pi)^pi", "negative"),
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


def test_mpmaths_shared_contexts_are_left_alone():
    before = mpmath.mp.prec, mpmath.iv.prec
    DECIMAL.encode(parse_number("pi"), 500)
    assert (mpmath.mp.prec, mpmath.iv.prec) == before


def test_rational_text_does_not_load_mpmath():
    program = (
        "import sys, hyperoct; hyperoct.parse_number('8^(2/3)'); print('mpmath' in sys.modules)"
    )
    folder = f"{hyperoct.__path__[0]}/.."
    assert subprocess.check_output([sys.executable, "-c", program], cwd=folder).strip() == b"False"
