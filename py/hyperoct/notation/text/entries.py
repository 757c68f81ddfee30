"""Lists of integers, with any of the usual brackets and separators."""

import re
from collections.abc import Sequence
from contextlib import suppress

from hyperoct.arithmetic.decimals import READ_CUTOFF_DIGITS, from_decimal
from hyperoct.errors import HyperoctError, LimitError
from hyperoct.notation.limits import Limits, check_limit
from hyperoct.notation.patterns import verbose
from hyperoct.notation.reading import quoted
from hyperoct.notation.text.latex import BAR

_CLOSERS = {"(": ")", "[": "]", "{": "}", "<": ">"}
_ENTRY = verbose(
    r"""(?P<quote>["']?) (?P<before>[-+]?)
    (?P<whole> [0-9]++ (?:_[0-9]{3})*+ )            # Python may write 2_000
    (?: \. (?P<fraction>[0-9]*+) )?
    (?: [eE] (?P<exponent>[-+]?0?[0-9]{1,2}) )?
    L?                                              # R's mark for an integer
    (?P<after>[-+]?) (?P=quote)"""
)


def _unbracketed(text: str) -> str | None:
    """Return what stands inside, if one pair of brackets is around all of the text."""
    if len(text) < 2 or _CLOSERS.get(text[0]) != text[-1]:
        return None
    inside, depth = text[1:-1], 0
    for bracket in re.finditer(f"[{re.escape(text[0] + text[-1])}]", inside):
        depth += 1 if bracket[0] == text[0] else -1
        if depth < 0:
            return None
    return inside.strip()


def innermost(text: str, limits: Limits) -> tuple[str, str]:
    """Take off all surrounding brackets. Return the opening ones, and what was inside."""
    brackets = ""
    while (inside := _unbracketed(text)) is not None:
        brackets, text = brackets + text[0], inside
        check_limit(len(brackets), limits.nesting, "The depth of the brackets")
    return brackets, text


def split_entries(text: str, separators: str = ",;", most: int | None = None) -> list[str]:
    """Split at spaces and at the separators. One separator may trail; two may not meet."""
    for separator in separators[1:]:
        text = text.replace(separator, separators[0])
    text = text.strip().removesuffix(separators[0])
    # With a separator at each end, the search can skip from one separator to the next.
    mark = separators[0]
    if text and (gap := re.search(rf"{mark}\s*+{mark}", mark + text + mark)):
        position = len(text[: gap.start()].replace(separators[0], " ").split()) + 1
        raise HyperoctError(f"Entry {position} is empty: each place in the list needs a value.")
    entries = text.replace(separators[0], " ").split(maxsplit=-1 if most is None else most)
    if most is not None and len(entries) > most:
        raise LimitError(f"The number of entries passes the limit of {most:,}.")
    return entries


def to_integers(entries: list[str], limits: Limits) -> list[int]:
    """Read each entry: a whole number, with a sign before or after it, or a bar over it.

    >>> from hyperoct.notation.limits import DESKTOP
    >>> to_integers(["3", "2-", "-1.000e+01"], DESKTOP)
    [3, -2, -10]
    """
    check_long_entries(entries, limits)
    is_plain = not "".join(entries).strip("0123456789-")
    if is_plain and max(map(len, entries), default=0) < READ_CUTOFF_DIGITS:
        # After a failure, the slower way below names the entry.
        with suppress(ValueError):
            return list(map(int, entries))
    values: dict[str, int] = {}
    for position, entry in enumerate(entries, start=1):
        if entry not in values:
            values[entry] = _to_integer(entry, position)
    return [values[entry] for entry in entries]


def check_long_entries(entries: Sequence[str], limits: Limits) -> None:
    """Refuse entries that would take longer to convert than one number at the limit."""
    longest = max(map(len, entries), default=0)
    check_limit(longest, limits.digits, "The length of an entry")
    if longest > READ_CUTOFF_DIGITS:
        digits = sum(length for length in map(len, entries) if length > READ_CUTOFF_DIGITS)
        check_limit(digits, limits.digits, "The number of digits in the long entries")


def _to_integer(entry: str, position: int) -> int:
    if "…" in entry:
        raise HyperoctError(f"Entry {position} is “…”: part of the list is left out; give it all.")
    if found := _ENTRY.fullmatch(entry.replace(BAR, "")):
        signs = found["before"] + found["after"] + ("-" if BAR in entry else "")
        # Move the point by the exponent. Only zeros may be left behind it.
        whole = found["whole"].replace("_", "")
        point = max(0, len(whole) + int(found["exponent"] or 0))
        digits = (whole + (found["fraction"] or "")).ljust(point, "0")
        if len(signs) <= 1 and not digits[point:].strip("0"):
            value = from_decimal(digits[:point] or "0")
            return -value if signs == "-" else value
    shown = quoted(entry.replace(BAR, "¯"))
    raise HyperoctError(f"Entry {position}, {shown}, is not a whole number such as 3 or -3.")
