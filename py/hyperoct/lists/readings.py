"""Step 4, from items to values: one reading for all the items that can be read in two ways."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from hyperoct.lists.choices import Rival, as_reading
from hyperoct.lists.records import Item
from hyperoct.notation.patterns import pattern, verbose
from hyperoct.notation.reading import CYCLES_FROM_0, LINE, THOUSANDS

#: Gives the value of an item under a reading, or alone under "". It is None for no value.
Probe = Callable[[Item, str], object]

#: The items that a list's reading applies to. Any other says itself how it is to be read.
IN_ROUND_BRACKETS = verbose(
    r"""^ (?: \w+ [ ]?[=:][ ]? )? ["']?             # a label
    (?: \[? \( [-−\d\s,()]*+ (?<=\)) \]?
    | \[\[ [\d\s,\[\]]*+                            # SymPy's lists of cycles
    ) ["']? [.;]? $"""
)
#: A number with a point or a comma.
WITH_MARKS = pattern(r"\d[.,]|[.,]\d")
WITH_GAPS = verbose(
    r"""^ (?! [^:(\[{]*+ [:\[{] | \( )     # colons or brackets would make it a list of digits
    .*? \w [ ,] \w"""
)
EVERY_ITEM = pattern("")

# A slip often gives an item that is valid in another reading, so it takes more than one such
# row for this many others to tell.
_ROWS_FOR_A_SLIP = 3
# Thousands with a digit lost or added: 42,48 or 42,4800 or 4200,480.
_MISGROUPED = pattern(r"-?[1-9](?:\d{0,2},(?:\d\d|\d{4})|\d{3},\d{3})")


class ListReading(NamedTuple):
    name: str = ""
    applies_to: re.Pattern[str] = EVERY_ITEM
    #: Whether an item that has only another reading is refused. It is if the reading has decided
    #: a value and fits the whole opening; in a list that is plainly mixed it gets a caution.
    is_binding: bool = True
    #: Whether the user should hear of it, and what else it could be.
    is_news: bool = False
    rivals: tuple[Rival, ...] = ()


def choose(
    items: Sequence[Item], names: Sequence[str], form: re.Pattern[str], probe: Probe, implied: str
) -> ListReading:
    """Take the reading that fits the opening's items; of several, the one that most have alone.

    `implied` is the one that the dialect gives, which only the items themselves can overrule.
    """
    items = [item for item in items if not item.problem and form.search(item.text)]
    alone = [probe(item, "") for item in items]
    values = {name: [probe(item, name) for item in items] for name in names}
    if LINE in names:
        # As a tuple, () would be no permutation worth listing.
        values[LINE] = [value or None for value in values[LINE]]
    # An item that is refused alone is a bad row, which must not rule a reading out.
    good = [at for at, value in enumerate(alone) if value is not None]
    if not implied:
        usual = LINE if LINE in names else THOUSANDS
        kept = [at for at in good if values[usual][at] is not None]
        others = [items[at].text for at in good if at not in kept]
        if _are_slips(others, [items[at].text for at in kept], usual):
            good = kept

    def fitting(name: str) -> int:
        return sum(values[name][at] is not None for at in good)

    def votes(name: str) -> int:
        pairs = zip(values[name], alone, strict=True)
        return sum(value is not None and own in (None, value) for value, own in pairs)

    best = max(names, key=lambda name: (fitting(name), name == implied, votes(name)))
    if not any(value is not None for value in values[best]):
        return ListReading()
    differing = [name for name in names if _differ(values[name], values[best])]
    # The few items that overrule what most have alone may be slips after all.
    rivals = [n for n in differing if fitting(n) == fitting(best) or 2 * votes(n) > len(items)]
    if best != LINE and not any(re.search(r"\d \d|\[\[", item.text) for item in items):
        # It is SymPy that counts from 0, and it prints cycles with spaces, or as lists.
        rivals = [name for name in rivals if name != CYCLES_FROM_0]
    is_news = bool(rivals) or _differ(values[best], alone)
    is_binding = bool(differing) and fitting(best) == len(good)
    return ListReading(best, form, is_binding, is_news, tuple(map(as_reading, rivals[:1])))


def _differ(values: list[object], others: list[object]) -> bool:
    return any(None not in pair and pair[0] != pair[1] for pair in zip(values, others, strict=True))


def _are_slips(others: list[str], fitting: list[str], usual: str) -> bool:
    """Whether the items that lack the `usual` reading are few, and look like mistyped ones."""
    if _ROWS_FOR_A_SLIP * len(others) > len(fitting):
        return False
    if usual == THOUSANDS:
        return all(map(_MISGROUPED.fullmatch, others))
    # Cycles are written from their least point, and tuples need not be.
    tuples = ([*map(int, re.findall(r"\d{1,9}", text))] for text in fitting)
    are_tuples = any(entries and entries[0] != min(entries) for entries in tuples)
    return are_tuples and all(text.count("(") == 1 for text in others)
