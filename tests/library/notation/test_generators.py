"""Reading words, products of named elements, and coloured permutations."""

from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hyperoct import (
    ColoredPermutation,
    HyperoctError,
    LimitError,
    SignedPermutation,
    parse_permutation,
    parse_signed_permutation,
)
from hyperoct.groups.families import family_named
from hyperoct.notation.limits import BROWSER
from hyperoct.notation.permutations import read_element
from hyperoct.notation.permutations.colored import parse_colored_permutation, read_member
from hyperoct.notation.permutations.products import read_product


@pytest.mark.parametrize(
    "text",
    [
        *("s1 s2", "s_1 s_2", "s₁s₂", "s1*s2", "s1s2", "$s_{1}s_{2}$", r"s_1 \cdot s_2", "s1·s2"),
        *("w = s1 s2", "s[1]*s[2]", "(s2 s1)^-1", "(s1 s2)⁴", r"s_1\circ s_2", "s1 s2 s1^2"),
    ],
)
def test_spellings_of_a_word(text):
    assert list(parse_permutation(text)) == [2, 3, 1]


@pytest.mark.parametrize(
    ("letter", "text", "n", "images"),
    [
        ("S", "s1 s2", None, [2, 3, 1]),
        ("B", "s1 s2", None, [2, -1]),
        ("D", "s1 s2", None, [-1, -2]),
        ("D", "s1", None, [2, 1]),
        ("B", "s1 s2", 3, [2, 3, 1]),
        ("B", "s1 s2, n=4", None, [2, 3, 1, 4]),
        ("B", "s₁s₂ ∈ B₃", None, [2, 3, 1]),
        ("B", "e", 2, [1, 2]),
        ("B", "empty", 2, [1, 2]),
    ],
)
def test_the_size_of_a_word(letter, text, n, images):
    assert list(read_member(text, family_named(letter), BROWSER, n).value) == images


def test_a_word_says_which_n_was_taken_and_offers_the_next():
    _, notes, (other,), _ = read_element("s1 s2", SignedPermutation, BROWSER)
    assert "n is 2, the smallest that fits" in notes
    assert list(parse_signed_permutation(other.text)) == [2, 3, 1]
    assert not read_element("s1 s2", SignedPermutation, BROWSER, n=2).alternatives


@pytest.mark.parametrize(
    ("text", "words"),
    [("s0 s1", "no s0"), ("s3, n=2", "no generator 3"), ("s1000001", "limit"), ("s1 *", "missing")],
)
def test_refused_words(text, words):
    with pytest.raises(HyperoctError, match=words):
        parse_signed_permutation(text)


@given(st.sampled_from("SBD"), st.integers(2, 12), st.integers())
def test_a_reduced_word_reads_back(letter, n, seed):
    family = family_named(letter)
    element = family.random(n, seed)
    text = " ".join(f"s{i}" for i in element.reduced_word()) or "empty"
    assert read_member(text, family, BROWSER, n).value == element


A, B = SignedPermutation([2, -3, 1]), SignedPermutation([-1, 3, 2])
S1, S3 = SignedPermutation([2, 1, 3]), SignedPermutation([1, 2, -3])


def product(text, a=A, b=B):
    return read_product(text, {"a": a, "b": b}, partial(type(a).from_word, len(a)), BROWSER).value


@pytest.mark.parametrize(
    ("texts", "value"),
    [
        (["a*b", "ab", "a b", "a·b", r"a \circ b", "e a id b 1", "{a}(b)"], A * B),
        (["a^-1 b a", "a⁻¹ba", "a^{-1}ba", "a**(-1)*b*a", "b^a"], A.inverse() * B * A),
        (["[a,b]", "(b a)^-1 a b"], A.inverse() * B.inverse() * A * B),
        (["[a b, s1]"], (A * B).inverse() * S1 * A * B * S1),
        (["s1 s3 a", "s_1s_{3}a", "s₁s₃a"], S1 * S3 * A),
        (["(ab)^2", "abab", "(ab)²"], A * B * A * B),
        (["a b^2", "a(b b)"], A * B * B),
        (["a^" + "6" * 500 + "1"], A),
    ],
)
def test_products(texts, value):
    assert [product(text).value for text in texts] == [value] * len(texts)


def test_the_outer_factors_are_given_as_written():
    assert product("a^-1 * (b a) s1").factors == (
        ("a^-1", A.inverse()),
        ("(b a)", B * A),
        ("s1", S1),
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        *(("", "empty"), ("a*", "missing"), ("*a", "must come before"), ("()", "must come before")),
        *(("(a", "never closed"), ("(a]", "no bracket"), ("a)", "no bracket"), ("a, b", "comma")),
        *(("[a,b,a]", "comma"), ("a c", "has a, b, e"), ("a2", "“a”"), ("a^2^3", "brackets")),
        *(("a^1.5", "“.”"), ("s4", "no generator 4"), ("a " * 10_001, "limit")),
        ("(" * 51 + "a" + ")" * 51, "depth"),
    ],
    ids=lambda value: value[:20],
)
def test_refused_products(text, words):
    with pytest.raises(HyperoctError, match=words):
        product(text)


def test_the_work_of_a_product_grows_with_n():
    large = SignedPermutation.identity(100_000)
    assert product("[a, b]", large, large).value == large
    assert product("a" * 600).value == SignedPermutation.identity(3)
    with pytest.raises(LimitError, match="limit on work"):
        product("a" * 600, large, large)


@given(st.lists(st.sampled_from([*"ab()[]{},*^-12e ", "s1", "^-1", "id", "**"]), max_size=12))
def test_fuzz_any_product_gives_a_value_or_a_refusal(pieces):
    try:
        value, factors = product("".join(pieces))
    except HyperoctError:
        return
    assert product(" ".join(f"({factor.text})" for factor in factors)).value == value


@pytest.mark.parametrize(
    "text",
    [
        *("[2^1, 3, 1^2]", "2¹ 3 1²", "2¹31²", "2^1 3^0 1^2", r"$2^{1}\,3\,1^{2}$", "2⁽¹⁾ 3 1⁽²⁾"),
        *("2^{(1)}3 1^{[2]}", "1^1, 2, 0^2", "g = (2^1, 3, 1^2)"),
        # As passagemath 10.8 prints and reads them.
        *("[[1, 0, 2], [2, 3, 1]]", "[2_{1}, 3_{0}, 1_{2}]"),
        "ColoredPermutations(3,3)([[1,0,2],[2,3,1]])",
    ],
)
def test_spellings_of_a_coloured_permutation(text):
    assert parse_colored_permutation(text, m=3) == ColoredPermutation([2, 3, 1], [1, 0, 2], m=3)


@given(st.integers(1, 12), st.integers(0, 14), st.integers())
def test_coloured_permutations_read_back(m, n, seed):
    element = ColoredPermutation.random(n, seed, m=m)
    sage = str([list(element.colors), list(element.values)])
    for text in (str(element), repr(element), element.latex(), sage):
        assert parse_colored_permutation(text, m=m) == element


def test_other_forms_in_a_coloured_group():
    family = family_named("G", 3)
    assert str(read_member("(1, 3)", family, BROWSER).value) == "[3, 2, 1]"
    assert str(read_member("2^1 1", family, BROWSER, n=3).value) == "[2^1, 1, 3]"
    assert str(read_member("s2 s2 s1", family, BROWSER).value) == "[2^2, 1]"
    assert str(parse_colored_permutation("2 -1", m=2)) == "[2, 1^1]"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        *(
            ("2^3 1", "colour 3"),
            ("2 -1", "minus sign"),
            ("2^x 1", "Entry 1"),
            ("2^-1 1", "Entry 1"),
        ),
        *(("[[0], [2, 1]]", "one colour"), ("ColoredPermutations(4,1)([[0],[1]])", "m is 4")),
    ],
)
def test_refused_coloured_permutations(text, words):
    with pytest.raises(HyperoctError, match=words):
        parse_colored_permutation(text, m=3)


def test_a_word_that_ends_on_the_last_generator_could_lie_in_the_next_group():
    (other,) = read_element("s1 s3", SignedPermutation, BROWSER).alternatives
    assert (other.label, other.text) == ("n = 4", "s1 s3, n=4")
    identity = read_element("id", SignedPermutation, BROWSER)
    assert (len(identity.value), identity.alternatives) == (0, ())


def test_a_word_from_a_program_could_be_meant_backwards():
    (other,) = read_element("sage: s1*s2, n=3", SignedPermutation, BROWSER).alternatives
    assert other.text == "s2 s1, n=3"
