"""Reading permutations: one-line forms, two-row forms and cycles."""

import re
from contextlib import suppress
from typing import TypeVar

from hyperoct.errors import HyperoctError
from hyperoct.groups.element import GroupElement
from hyperoct.groups.families import Permutation, SignedPermutation
from hyperoct.groups.images import from_cycles
from hyperoct.notation import lists
from hyperoct.notation.latex import BAR
from hyperoct.notation.limits import DESKTOP, Limits, check_limit
from hyperoct.notation.normalise import normalise
from hyperoct.notation.reading import Alternative, Reading, after, quoted

Element = TypeVar("Element", bound=GroupElement)
Images = Reading[list[int]]

_WRAPPERS = frozenset(
    {"cycle", "cycles", "perm", "permlist", "permutation", "signedperm"}
    | {"signedpermutation", "evensignedpermutation"}
)
_GROUP = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}][\s,;*]*")
_COMPACT_ENTRY = re.compile(rf"[-+{BAR}]?\d")
_COMPACT = re.compile(rf"(?:{_COMPACT_ENTRY.pattern}){{2,10}}")
# Titles and comments in genome files, and the positions that R prints before each line.
_MARGINS = re.compile(r"^ *+(?:[>#].*|\[\d+\] +(?=[-\d]))", re.MULTILINE)
_FROM_ZERO = "the values start at 0, so each is raised by 1"


def parse_permutation(text: str) -> Permutation:
    """Read a permutation in one-line form, two-row form or cycles.

    >>> parse_permutation("(1,2,3)(4,5)")
    Permutation([2, 3, 1, 5, 4])
    """
    return read_element(text, Permutation, DESKTOP).value


def parse_signed_permutation(text: str) -> SignedPermutation:
    """Read a signed permutation. A minus sign or a bar makes an entry negative.

    >>> parse_signed_permutation("2 −3 1")
    SignedPermutation([2, -3, 1])
    """
    return read_element(text, SignedPermutation, DESKTOP).value


def read_element(text: str, group: type[Element], limits: Limits) -> Reading[Element]:
    images, notes, alternatives = _read_images(text, limits)
    valid = []
    for alternative in alternatives:
        with suppress(HyperoctError):
            if list(group(_read_images(alternative.text, limits).value)) != images:
                valid.append(alternative)
    return Reading(group(images), notes, tuple(valid))


def format_cycles(element: GroupElement) -> str:
    """Return the cycles as text that reads back: with fixed points, since they tell n."""
    fixed = ((value,) for position, value in enumerate(element, start=1) if position == value)
    cycles = sorted([*element.cycles(), *fixed])
    text = "".join(f"({', '.join(map(str, cycle))})" for cycle in cycles) or "()"
    reads_as_one_line = len(cycles) == 1 and len(cycles[0]) == len(element) > 1
    return f"cycle {text}" if reads_as_one_line else text


def _read_images(text: str, limits: Limits) -> Images:
    text = _MARGINS.sub("", normalise(text, limits, "permutation")).strip()
    text = re.sub(r"([-+]) (?=\d)", r"\1", text) if not re.search(r"\d[-+] ", text) else text
    if not text:
        raise HyperoctError("The text is empty apart from a title; type a permutation.")
    wrapper, text = lists.unwrapped(text, _WRAPPERS)
    brackets, inside = lists.innermost(text.replace("'", "").replace('"', ""), limits)

    if "->" in inside or (brackets == "{" and ":" in inside):
        pairs = _entries(inside.replace("->", ",").replace(":", ","), limits, rows=2)
        return _from_two_rows(pairs[::2], pairs[1::2])
    grouped = inside.startswith(("(", "[", "{"))
    rows = _groups(inside, limits) if grouped else []
    # SymPy prints the cycle 0 → 2 → 1 as Permutation(0, 2, 1).
    sympy = wrapper == "permutation" and (brackets == "(" or (grouped and not brackets))
    if grouped:
        stacked = brackets or inside[0] != "(" or "\n" in inside
        if stacked and len(rows) == 2 and _is_table(*rows):
            return _from_two_rows(*rows)
        if not brackets and inside[0] != "(":
            raise HyperoctError("There are several lists here; give one permutation at a time.")
        return _from_cycles(rows, limits, from_zero=sympy and not brackets)

    lines = [line for line in inside.replace(";", "\n").split("\n") if line.strip()]
    if len(lines) == 2 and _is_table(*(rows := [_compact_or_not(x, limits) for x in lines])):
        return _from_two_rows(*rows)
    values = _compact_or_not(inside, limits)
    if sympy or wrapper.startswith("cycle") or (wrapper == "permutation" and brackets[-1:] == "("):
        reading = _from_cycles([values], limits, from_zero=sympy)
        return reading._replace(alternatives=(Alternative("one line", str(values)),))
    if brackets == "(" and not wrapper:
        return _one_line_or_cycle(values, limits)
    return _from_one_line(values, inside)


def _entries(text: str, limits: Limits, rows: int = 1) -> list[int]:
    return lists.to_integers(lists.split_entries(text, most=rows * limits.n), limits)


def _compact_or_not(text: str, limits: Limits) -> list[int]:
    """Read a row of entries; without separators, each character is one, as in 312."""
    text = text.strip()
    if _COMPACT.fullmatch(text):
        return lists.to_integers(_COMPACT_ENTRY.findall(text), limits)
    return _entries(text, limits)


def _groups(text: str, limits: Limits) -> list[list[int]]:
    parts, offset = [], 0
    while offset < len(text):
        found = _GROUP.match(text, offset)
        if not found or lists.unbracketed(text[offset : found.end(1) + 1]) is None:
            raise HyperoctError(
                f"Cannot read {quoted(text[offset:])} {after(text, offset)}: "
                "each cycle is a list in its own brackets, as in (1, 2)(3, 4)."
            )
        parts.append(found[1].strip())
        offset = found.end()
        check_limit(len(parts), 2 * limits.n, "The number of cycles")
    # (123)(45) has one character an entry, but (1)(2)…(10) does not.
    if not re.search(r"[\s,;]", "".join(parts)) and len(parts) <= 20:
        compact = [_compact_or_not(part, limits) for part in parts]
        if len({value for row in compact for value in row}) == sum(map(len, compact)):
            return compact
    return [_entries(part, limits, rows=2) for part in parts]


def _is_table(top: list[int], bottom: list[int]) -> bool:
    """Two rows with values in common are neither disjoint cycles nor one wrapped line."""
    positions = sorted(top)
    counts_up = len(top) > 0 and positions == list(range(positions[0], positions[0] + len(top)))
    return counts_up and positions[0] in (0, 1) and not set(top).isdisjoint(map(abs, bottom))


def _from_two_rows(top: list[int], bottom: list[int]) -> Images:
    if len(top) != len(bottom):
        raise HyperoctError(
            f"The top row has {len(top)} entries and the bottom row {len(bottom)}; "
            "a two-row form needs one image under each position."
        )
    if sorted(top) not in (list(range(len(top))), list(range(1, len(top) + 1))):
        raise HyperoctError(f"The positions must be 1 to {len(top)}, each once.")
    images = [image for _, image in sorted(zip(top, bottom, strict=True))]
    if 0 in top and min(images) >= 0:
        return Reading([image + 1 for image in images], ("a two-row form", _FROM_ZERO))
    return Reading(images, ("a two-row form",))


def _from_one_line(values: list[int], text: str = "") -> Images:
    if values and min(values) == 0 and sorted(values) == list(range(len(values))):
        return Reading([value + 1 for value in values], (_FROM_ZERO,))
    if re.fullmatch(r"\d(?:-\d){1,8}", text):
        unsigned = Alternative("dashes between the entries", str(list(map(abs, values))))
        return Reading(values, ("each dash is a minus sign",), (unsigned,))
    return Reading(values)


def _one_line_or_cycle(values: list[int], limits: Limits) -> Images:
    images, notes, _ = _from_one_line(values)
    if sorted(map(abs, images)) != list(range(1, len(images) + 1)):
        return _from_cycles([values], limits)
    as_cycle = Alternative("a cycle", str(from_cycles(len(images), [images])))
    return Reading(images, ("one line", *notes), (as_cycle,))


def _from_cycles(cycles: list[list[int]], limits: Limits, from_zero: bool = False) -> Images:
    values = [value for cycle in cycles for value in cycle]
    notes = ["cycles" if len(cycles) > 1 else "a cycle"]
    if values and min(values) >= 0 and (from_zero or 0 in values):
        cycles = [[value + 1 for value in cycle] for cycle in cycles]
        notes.append(_FROM_ZERO)
    n = max((abs(value) for cycle in cycles for value in cycle), default=0)
    check_limit(n, limits.n, "The largest value, which gives n,")
    return Reading(from_cycles(n, cycles), tuple(notes))
