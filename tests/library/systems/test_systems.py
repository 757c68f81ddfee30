import operator
from collections import Counter
from fractions import Fraction
from itertools import islice, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hyperoct
from hyperoct import (
    FACTORIAL,
    HYPEROCTAHEDRAL,
    PRIMORIAL,
    HyperoctError,
    LimitError,
    NumberSystem,
    Numeral,
    check_system,
    max_digits_from,
    parse_system,
    place_values_from,
)
from hyperoct.systems.criterion import representation_counts
from tests.library.reference import PUBLISHED, plain_digits

DECIMAL, CLOCK = NumberSystem.from_base(10), NumberSystem.from_radices([24, 60, 60])
systems = st.sampled_from(
    [HYPEROCTAHEDRAL, FACTORIAL, PRIMORIAL, DECIMAL, *map(parse_system, ["2", "60", "2+n%2"])]
)
fractions = st.fractions(max_denominator=200)


def test_a_system_from_a_function():
    system = NumberSystem(lambda n: 2 * n + 2)
    assert (system.radix(3), system.max_digit(3), system.place_value(3)) == (8, 7, 48)
    assert str(system.encode(Fraction(-205, 96))) == "-1:0.0:1:0:4"


def test_only_the_radices_that_are_needed_are_read():
    shrinking = NumberSystem(lambda n: 4 - n)
    assert str(shrinking.encode(23)) == "1:2:3"
    assert str(shrinking.encode(Fraction(1, 24))) == "0.0:0:1"
    with pytest.raises(HyperoctError, match="place 3 is 1"):
        shrinking.encode(24)


@given(systems, st.integers(-3, 3) | st.integers(-(10**60), 10**60))
def test_integers_both_ways(system, value):
    numeral = system.encode(value)
    assert numeral.whole == plain_digits(abs(value), system.radix)
    assert (numeral.value, numeral.negative, numeral.exact) == (value, value < 0, True)
    steps = list(system.division_steps(abs(value)))
    assert tuple(step.digit for step in reversed(steps)) == numeral.whole
    assert all(step.dividend == step.quotient * step.radix + step.digit for step in steps)


@given(systems, fractions, st.integers(0, 12))
def test_fractions_are_exact_or_cut_and_never_rounded(system, value, places):
    numeral, unit = system.encode(value, places), Fraction(1, system.place_value(places))
    assert len(numeral.fraction) + len(numeral.repeating) <= places
    assert numeral.exact == (numeral.value == value) == (not str(numeral).endswith("…"))
    assert numeral.exact or 0 < abs(value) - abs(numeral.value) < unit
    assert numeral.exact or value % unit
    steps = list(islice(system.multiplication_steps(abs(value) % 1), len(numeral.fraction)))
    assert tuple(step.digit for step in steps) == numeral.fraction
    assert all(step.fraction * step.radix == step.digit + step.rest for step in steps)


@pytest.mark.parametrize(
    ("system", "value", "places", "text"),
    [
        (DECIMAL, Fraction(1, 3), None, "0.(3)"),
        (DECIMAL, Fraction(-7, 12), None, "-0.58(3)"),
        (DECIMAL, Fraction(1, 7), 6, "0.(142857)"),
        (DECIMAL, Fraction(1, 7), 5, "0.14285…"),
        (DECIMAL, Fraction(-1, 700), 2, "-0.00…"),
        (DECIMAL, Fraction(5, 2), 0, "2…"),
        (NumberSystem.from_base(16), 79, None, "4F"),
        (NumberSystem.from_base(60), Fraction(1, 14), None, "0.4:(17:8:34)"),
        (CLOCK, 10**7, None, "115:17:46:40"),
        (CLOCK, Fraction(1, 7), None, "0.8:34:6…"),
        (PRIMORIAL, Fraction(1, 4), 4, "0.0:1:2:3…"),
        (HYPEROCTAHEDRAL, 0, None, "0"),
    ],
)
def test_printing(system, value, places, text):
    assert str(system.encode(value, places)) == text


def test_a_million_place_expansion_is_cut():
    numeral = FACTORIAL.encode(Fraction(1, 1000003))
    assert (numeral.exact, len(numeral.fraction)) == (False, 30)


@given(st.sampled_from([HYPEROCTAHEDRAL, FACTORIAL, DECIMAL]), fractions, fractions)
def test_arithmetic_and_order(system, a, b):
    x, y = system.encode(a), system.encode(b)
    for operation in (operator.add, operator.sub, operator.mul):
        result = operation(x, y)
        assert result.exact or system is DECIMAL
        assert result.exact == (result.value == operation(a, b))
    assert (x < y, x == y, x >= y, (-x).value) == (a < b, a == b, a >= b, -a)


@given(systems, st.integers(1, 5000), st.integers(0, 5), st.sampled_from([1, -1]))
def test_the_twin_falls_short_by_one_unit_of_its_last_place(system, count, end, sign):
    value = sign * Fraction(count, system.place_value(end))
    twin = system.encode(value).twin(places=9)
    if system.base:
        assert (twin.value, twin.repeating) == (value, (system.base - 1,))
    else:
        assert value - twin.value == Fraction(sign, system.place_value(9))
        assert not twin.exact


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: NumberSystem(lambda n: 1), "is 1; .* at least 2"),
        (lambda: NumberSystem.from_radices([]), "empty"),
        (lambda: FACTORIAL.radix(-1), "-1"),
        (lambda: CLOCK.radix(3), "0 to 2"),
        (lambda: CLOCK.place_value(4), "0 to 3"),
        (lambda: FACTORIAL.encode(1, places=-1), "-1"),
        (lambda: Numeral(FACTORIAL, [3, 0]), "digit 3 .* 0 to 2"),
        (lambda: Numeral(FACTORIAL, [0], [-1]), "digit -1 .* 0 to 1"),
        (lambda: Numeral(FACTORIAL, [0], repeating=[1]), "fixed base"),
        (lambda: Numeral(CLOCK, [1] * 5), "allows 4"),
        (lambda: FACTORIAL.encode(1) + DECIMAL.encode(1), "different systems"),
        (lambda: FACTORIAL.encode(1) < FACTORIAL.encode(Fraction(1, 7), 2), "cut"),
        (lambda: FACTORIAL.encode(0).twin(), "other than 0"),
        (lambda: FACTORIAL.encode(1).twin(-1), "-1"),
        (lambda: CLOCK.encode(1).twin(), "finitely many"),
        (lambda: check_system([1, 0], [1, 1]), "U_1 is 0"),
        (lambda: check_system([1, 2, 4], [1]), "3 place values and 1"),
        (lambda: max_digits_from([1, 2, 3]), "U_2 = 3 must be a multiple of U_1 = 2"),
        (lambda: max_digits_from([2, 4]), "No place value is 1"),
    ],
)
def test_refusals(call, words):
    with pytest.raises(HyperoctError, match=words):
        call()


@pytest.mark.parametrize("value", [0.5, "5", None])
def test_floats_and_text_are_not_guessed_at(value):
    with pytest.raises(TypeError, match="parse_number"):
        FACTORIAL.encode(value)


def test_theorem_2_4_against_counting_every_representation():
    for values in product(range(1, 9), repeat=3):
        for bounds in product(range(1, 4), repeat=3):
            strings = product(*(range(bound + 1) for bound in bounds))
            counts = Counter(sum(map(operator.mul, digits, values)) for digits in strings)
            faults = [total for total in range(max(counts)) if counts[total] != 1]
            verdict = check_system(values, bounds)
            assert verdict.witness == min(faults, default=None)
            assert bool(verdict) == (not faults)
            assert len(set(verdict.representations)) == (2 if faults and counts[faults[0]] else 0)
            for digits in verdict.representations:
                assert sum(map(operator.mul, digits, values)) == verdict.witness
                assert all(map(operator.le, digits, bounds))
            assert representation_counts(values, bounds, 20) == [counts[k] for k in range(20)]


def test_oeis_a307102_has_no_unique_representations():
    places, terms = [1, 2, 3, 8, 15], PUBLISHED["A307102"]["terms"]
    for n, term in enumerate(terms, start=1):
        assert sum(map(operator.mul, map(int, term[::-1]), places)) == n
    assert len(check_system(places).representations) == 2


@given(st.lists(st.integers(1, 9), max_size=6), st.randoms())
def test_place_values_and_largest_digits_give_each_other(bounds, source):
    values = list(place_values_from(bounds))
    assert list(max_digits_from(values)) == bounds
    source.shuffle(values)
    assert check_system(values, max_digits_from(values))


def long_division(value, base, most):
    """Return the digits before the period and in it, by watching for a remainder to recur."""
    rest, seen, digits = value.numerator % value.denominator, [], []
    while rest and rest not in seen and len(digits) < most:
        seen.append(rest)
        digit, rest = divmod(rest * base, value.denominator)
        digits.append(digit)
    start = seen.index(rest) if rest in seen else len(digits)
    return tuple(digits[:start]), tuple(digits[start:]), not rest or rest in seen


@pytest.mark.parametrize("base", [2, 6, 10, 16])
def test_periods_against_long_division(base):
    system = NumberSystem.from_base(base)
    for denominator in [*range(2, 130), 999, 1023, 9900, 2**9, 15 * 16**3]:
        for places in (0, 1, 2, 3, 4, 9, 200):
            value = Fraction(denominator + 1 + denominator // 3, denominator)
            numeral = system.encode(value, places)
            held = numeral.fraction, numeral.repeating, numeral.exact
            assert held == long_division(value, base, places)


def test_primes_by_place_against_trial_division():
    primes = [p for p in range(2, 3000) if all(p % d for d in range(2, p))]
    assert [PRIMORIAL.radix(k) for k in range(len(primes))] == primes
    assert list(islice(PRIMORIAL.radices(), len(primes))) == primes
    assert PRIMORIAL.radix(9999) == 104_729


def test_zero_has_no_sign():
    zero = Numeral(FACTORIAL, [0], [0], negative=True)
    assert [str(x) for x in (zero, -zero, FACTORIAL.encode(1) - FACTORIAL.encode(1))] == ["0"] * 3
    assert str(-FACTORIAL.encode(Fraction(1, 24), 1)) == "-0.0…"


def test_equal_place_values_are_refused():
    with pytest.raises(HyperoctError, match="U_2 = 2 must be a multiple of U_1 = 2, and at least"):
        max_digits_from([1, 2, 2, 4])
    assert check_system([1, 2, 2, 4]).witness == 2


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        ("Numeral('hex', [1])", TypeError, "must be a NumberSystem, not str"),
        ("Numeral(FACTORIAL, 1)", TypeError, "digits must be a list of integers, not int"),
        ("Numeral(FACTORIAL, [1], [0.5])", TypeError, "digits must be an integer, not float"),
        ("FACTORIAL.encode(1).twin(places=2.5)", TypeError, "places must be an integer"),
        ("FACTORIAL.encode(1).twin(places=10**30)", LimitError, "the limit is 2,147,483,647"),
        ("FACTORIAL.encode(parse_number('pi'), 10**30)", LimitError, "limit"),
        ("FACTORIAL.place_value(2**31)", LimitError, "limit"),
        ("PRIMORIAL.radix(10**30)", LimitError, "limit"),
        ("FACTORIAL.radix('1')", TypeError, "place must be an integer, not str"),
        ("NumberSystem.from_base(2.0)", TypeError, "base must be an integer"),
        ("NumberSystem.from_radices(24)", TypeError, "radices must be a list"),
        ("NumberSystem(lambda n: n / 2 + 2)", TypeError, "radix must be an integer"),
        ("check_system([1, 2.0])", TypeError, "must be an integer, not float"),
    ],
)
def test_a_wrong_argument_is_named(call, error, words):
    with pytest.raises(error, match=words):
        eval(call, vars(hyperoct).copy())
