"""One set of laws for S_n, B_n and D_n."""

import random
from collections import Counter
from fractions import Fraction
from functools import reduce
from itertools import islice, product
from operator import mul

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hyperoct import (
    EvenSignedPermutation,
    HyperoctError,
    Permutation,
    Root,
    SignedPermutation,
    positive_roots,
)
from hyperoct.groups.families import GROUPS
from hyperoct.groups.steps import ranking_steps, smallest_n
from tests.core import reference

SIZES = [(letter, n) for letter in "BDS" for n in range(7 if letter == "S" else 6)]
SMALL = [(letter, n) for letter, n in SIZES if n <= 4]
every_group = pytest.mark.parametrize("group", GROUPS.values(), ids=GROUPS)


@pytest.mark.parametrize(("letter", "n"), SIZES)
def test_every_element_against_a_brute_force_sort(letter, n):
    group, forms = GROUPS[letter], reference.sorted_group(letter, n)
    elements = list(map(group, forms))
    assert group.group_order(n) == len(forms)
    assert list(group.elements(n)) == elements == sorted(elements)
    assert (group.identity(n), group.longest(n)) == (elements[0], elements[-1])
    for rank, element in enumerate(elements):
        assert element.rank() == rank
        assert list(group.unrank(n, rank)) == forms[rank]
        assert group.from_code(element.code()) == element
    assert [element.next() for element in elements[:-1]] == elements[1:]
    assert [element.previous() for element in elements[1:]] == elements[:-1]


@pytest.mark.parametrize("n", range(1, 6))
def test_lemma_3_2_against_the_definition_by_roots(n):
    for element in SignedPermutation.elements(n):
        code = reference.code_by_roots(list(element))
        assert element.code() == code
        assert tuple(len(element.inversions(i)) for i in range(1, n + 1)) == code


def test_roots_are_the_papers_vectors():
    def vector(root):
        return tuple((k in root) - (-k in root) for k in range(1, 5))

    element = SignedPermutation([1, -3, 4, 2])
    for i in range(1, 5):
        assert sorted(map(vector, positive_roots(4, i))) == sorted(reference.row_of_roots(4, i))
    for root in positive_roots(4):
        image = element.act_on_root(root)
        assert vector(image) == reference.apply(list(element), vector(root))
        assert image.positive == (root not in element.inversions())
    assert Permutation([2, 1]).act_on_root(Root(1, -2)) == Root(-1, 2)


@pytest.mark.parametrize(("letter", "n"), SMALL)
def test_lengths_descents_and_words_against_a_search_of_the_cayley_graph(letter, n):
    group = GROUPS[letter]
    generators = group.generators(n)
    distance, frontier = {group.identity(n): 0}, [group.identity(n)]
    for element in frontier:
        for neighbour in (element * s for s in generators):
            if neighbour not in distance:
                distance[neighbour] = distance[element] + 1
                frontier.append(neighbour)
    assert len(distance) == group.group_order(n)
    assert dict(enumerate(group.length_counts(n))) == Counter(distance.values())
    for element, length in distance.items():
        word = element.reduced_word()
        assert element.length() == len(word) == len(element.inversions()) == length
        assert group.from_word(n, word) == element
        assert reduce(mul, (generators[i - 1] for i in word), group.identity(n)) == element
        shorter = (i for i, s in enumerate(generators, 1) if distance[element * s] < length)
        assert element.descents() == tuple(shorter)


def test_the_last_generator_acts_at_the_last_position():
    assert list(map(list, SignedPermutation.generators(3))) == [[2, 1, 3], [1, 3, 2], [1, 2, -3]]
    assert list(EvenSignedPermutation.generators(3)[-1]) == [1, -3, -2]


@every_group
@given(n=st.integers(0, 9), seed=st.integers(0, 10**6), k=st.integers(-9, 9))
def test_group_laws(group, n, seed, k):
    source = random.Random(seed)
    p, q, r = (group.random(n, source) for _ in range(3))
    one = group.identity(n)
    assert (p * q) * r == p * (q * r)
    assert p * p.inverse() == p.inverse() * p == one
    assert all((p * q)(i) == p(q(i)) for i in range(1, n + 1))
    assert p**k == reduce(mul, [p if k > 0 else p.inverse()] * abs(k), one)
    assert [p**j == one for j in range(1, p.order() + 1)] == [False] * (p.order() - 1) + [True]
    assert group.from_cycles(n, p.cycles()) == p
    vector = [Fraction(1, i) for i in range(1, n + 1)]
    assert p.act(vector) == tuple(sum(map(mul, row, vector)) for row in p.matrix())
    assert p.act(vector) == reference.apply(list(p), vector)
    assert (p * q).act(vector) == p.act(q.act(vector))


@every_group
@given(n=st.integers(1, 60), data=st.data())
def test_ranks_round_trip_and_the_steps_add_up(group, n, data):
    rank = data.draw(st.integers(0, group.group_order(n) - 1))
    element = group.unrank(n, rank)
    steps = ranking_steps(element)
    assert element.rank() == sum(step.digit * step.weight for step in steps) == rank
    assert [step.choices[step.digit] for step in steps] == list(element)
    least = smallest_n(group, rank)
    assert group.group_order(least) > rank
    assert least == 1 or group.group_order(least - 1) <= rank


def test_negation_mirrors_the_rank_and_type_d_halves_it():
    for element in SignedPermutation.elements(4):
        assert (-element).rank() == 383 - element.rank()
    for element in EvenSignedPermutation.elements(4):
        assert element.rank() == SignedPermutation(element).rank() // 2


@every_group
def test_listing_is_lazy_from_any_rank(group):
    assert [p.rank() - 10**60 for p in islice(group.elements(50, 10**60), 3)] == [0, 1, 2]


@every_group
def test_random_elements_are_seeded_and_uniform(group):
    assert group.random(30, seed=7) == group.random(30, seed=7) != group.random(30, seed=8)
    source, order = random.Random(1), group.group_order(3)
    counts = Counter(group.random(3, source) for _ in range(400 * order))
    assert len(counts) == order
    assert all(320 < count < 480 for count in counts.values())


def test_half_of_the_codes_belong_to_type_d():
    def accepted(code):
        try:
            return EvenSignedPermutation.from_code(code).code() == code
        except HyperoctError:
            return False

    assert sum(map(accepted, product(range(6), range(4), range(2)))) == 24


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: SignedPermutation([1, -1]), "value 1 is repeated, at positions 1 and 2"),
        (lambda: SignedPermutation([1, 4, 2]), "4 at position 2 .* 1 to 3"),
        (lambda: SignedPermutation([0, 1]), "0 at position 1"),
        (lambda: Permutation([2, -1]), "-1 at position 2 .* 1 to 2"),
        (lambda: Permutation([3, -1, 1]), "-1 at position 2"),
        (lambda: Permutation([*range(2, 99), -1]), "-1 at position 98"),
        (lambda: SignedPermutation([*range(1, 99), -5]), "5 is repeated"),
        (lambda: SignedPermutation([*range(1, 99), 100]), "100 at position 99"),
        (lambda: EvenSignedPermutation([1, -2]), "must be even"),
        (lambda: SignedPermutation.unrank(2, 8), "8 .* 0 to 7"),
        (lambda: SignedPermutation.unrank(2, -1), "-1 .* 0 to 7"),
        (lambda: SignedPermutation.unrank(0, 1), "1 .* 0 to 0"),
        (lambda: EvenSignedPermutation.unrank(1, 1), "1 .* 0 to 0"),
        (lambda: SignedPermutation.unrank(-1, 0), "n is -1"),
        (lambda: SignedPermutation.elements(2, 8), "0 to 7"),
        (lambda: SignedPermutation.from_code([4, 0]), "4 at position 1 .* 0 to 3"),
        (lambda: Permutation.from_code([0, -1]), "-1 at position 2 .* 0 to 0"),
        (lambda: Permutation.from_word(3, [3]), "generator 3.* 1 to 2"),
        (lambda: Permutation.from_cycles(3, [(1, 2), (2, 3)]), "2 is repeated"),
        (lambda: SignedPermutation.from_cycles(3, [(1, 2), (-1, 3)]), "must send -1 to -2"),
        (lambda: Permutation([2, 1]).next(), "last"),
        (lambda: Permutation([1, 2]).previous(), "first"),
        (lambda: Permutation([1, 2])(0), "position 0"),
        (lambda: Permutation([1, 2])(-1), "position -1"),
        (lambda: Permutation([1, 2]) * Permutation([1]), "S_2 and S_1"),
        (lambda: Permutation([1, 2]).act([1]), "must have 2"),
        (lambda: Permutation([1, 2]).inversions(3), "row 3"),
    ],
)
def test_refusals_name_the_value_and_the_range(call, words):
    with pytest.raises(HyperoctError, match=words):
        call()


@pytest.mark.parametrize(
    "call",
    [
        lambda: Permutation([1.0]),
        lambda: Permutation("12"),
        lambda: Permutation.unrank(2, 1.0),
        lambda: Permutation([1]) * SignedPermutation([1]),
    ],
)
def test_wrong_types(call):
    with pytest.raises(TypeError):
        call()
