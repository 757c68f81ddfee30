"""Ranking and unranking one position at a time, for showing."""

from typing import NamedTuple

from hyperoct.groups.element import GroupElement
from hyperoct.systems.conversion import split_fully


class RankingStep(NamedTuple):
    """At `position`, `choices[digit]` is the entry, and it adds `digit * weight` to the rank."""

    position: int
    choices: tuple[int, ...]
    digit: int
    weight: int


def rank_weights(group: type[GroupElement], n: int) -> list[int]:
    """Return what each digit of the code is worth in the rank; 0 for a digit it leaves out."""
    weights, weight = [], 1
    for radix in group._radices(n):
        weights.append(weight)
        weight *= radix
    return weights[::-1] + [0] * (n - len(weights))


def ranking_steps(element: GroupElement) -> list[RankingStep]:
    """Return the steps for each position. They take O(n²) space.

    >>> from hyperoct import SignedPermutation
    >>> ranking_steps(SignedPermutation([-2, 1]))[0]
    RankingStep(position=1, choices=(1, 2, -2, -1), digit=2, weight=2)
    """
    images, steps = list(element), []
    weights = rank_weights(type(element), len(element))
    for done, digit in enumerate(element.code()):
        unused = sorted(map(abs, images[done:]))
        negated = [-value for value in reversed(unused)] if element._SIGNED else []
        steps.append(RankingStep(done + 1, (*unused, *negated), digit, weights[done]))
    return steps


def smallest_n(group: type[GroupElement], rank: int) -> int:
    """Return the least n ≥ 1 for which the group has an element of this rank ≥ 0."""
    unranked = 1 - len(group._radices(1))
    radices = iter(group._radices(rank.bit_length() + 2))
    return max(1, len(split_fully(rank, radices)) + unranked)
