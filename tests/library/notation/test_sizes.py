"""The estimates by which text is refused, against the sizes and the work that they stand for."""

from fractions import Fraction
from itertools import product
from math import factorial, prod

import pytest

from hyperoct import LimitError
from hyperoct.notation import work
from hyperoct.notation.numbers import sizes
from hyperoct.notation.numbers.sizes import ONE_BIT, Size

# No two of these have a common factor, so nothing cancels.
LEFT, RIGHT = Fraction(3**300, 5**70), Fraction(7**40, 11**20)


def is_close(size, value, bits=1):
    true = (value.numerator.bit_length(), value.denominator.bit_length())
    return all(abs(a - b) <= bits for a, b in zip(sizes.bits_of(size), true, strict=True))


@pytest.mark.parametrize("value", [1, 2, 3, 10, 2**63 + 1, 3**41, 2**65 - 1, 7**100])
def test_a_logarithm_is_right_to_ten_binary_places(value):
    assert sizes.log2(value) * 1024 // ONE_BIT == (value**1024).bit_length() - 1
    assert sizes.bits_of(Size.of(Fraction(value, value + 1))) == (
        value.bit_length(),
        (value + 1).bit_length(),
    )


@pytest.mark.parametrize(("a", "b"), [(LEFT, RIGHT), (RIGHT, LEFT)], ids=["down", "up"])
def test_the_size_of_a_result_is_that_of_the_result(a, b):
    for name, value in {"*": a * b, "/": a / b, "over": a / b, "+": a + b, "-": a - b}.items():
        assert is_close(sizes.size_of_result(name, Size.of(a), Size.of(b)), value), name
    remainder = sizes.size_of_result("%", Size.of(LEFT), Size.of(RIGHT))
    assert is_close(remainder, LEFT % RIGHT, bits=4)


@pytest.mark.parametrize("n", [10, 101, 5000])
def test_the_size_of_a_factorial_is_that_of_the_factorial(n):
    assert is_close(sizes.size_of_factorial(n, 1), factorial(n), bits=2)
    assert is_close(sizes.size_of_factorial(n, 2), prod(range(n, 0, -2)), bits=1)


@pytest.mark.parametrize(
    ("words", "steps"), [(1, 1), (70, 70**2), (72, 3 * 36**2), (280, 9 * 70**2)]
)
def test_a_product_takes_the_steps_of_karatsubas_method_above_70_words(words, steps):
    bits = 30 * words - 1
    assert work.to_multiply(bits, bits) == steps
    assert work.to_multiply(bits, 5 * bits + 4) == 5 * steps
    assert work.to_cancel(bits, 5 * bits + 4) == 5 * words**2


def test_the_steps_of_an_operation_are_those_of_its_products_and_its_cancelling():
    # Below 70 words, a product and a cancelling each take one step for each pair of words.
    for a, b, c, d in product((3, 10), (2, 11), (5, 13), (7, 17)):
        left, right = (30 * a - 1, 30 * b - 1), (30 * c - 1, 30 * d - 1)
        crossing = a * d + c * b + b * d
        expected = {
            "over": 0,
            "*": a * d + c * b + a * c + b * d,
            "/": a * c + d * b + a * d + b * c,
            "+": crossing + max(a + d, c + b) * min(b, d),
            "%": crossing + (max(0, a + d - c - b) + b + d) * (c + b + d),
        }
        assert {name: sizes.steps_of_result(name, left, right) for name in expected} == expected


def test_a_root_takes_a_few_products_and_none_if_it_is_below_2():
    one_product = work.to_multiply(10**6, 10**6)
    products = [work.to_take_root(10**6, degree) // one_product for degree in (2, 16, 63, 64)]
    assert products == [2, 3, 3, 2]
    assert (work.to_take_root(64, 64), work.to_take_root(65, 64) > 0) == (0, True)


def test_a_budget_may_be_spent_to_its_last_step():
    budget = work.Budget("Too much.")
    budget.earn(5)
    budget.spend(work.SMALL_WORK + 5)
    with pytest.raises(LimitError, match="Too much"):
        budget.spend(1)
