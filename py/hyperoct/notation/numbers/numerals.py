"""Reading numerals: digits in a given system."""

import re
from contextlib import suppress
from itertools import islice
from math import prod

from hyperoct.arithmetic.decimals import from_decimal, to_decimal
from hyperoct.errors import HyperoctError, LimitError
from hyperoct.notation import work
from hyperoct.notation.dialects import recognise
from hyperoct.notation.dialects.forms import Scope
from hyperoct.notation.limits import DESKTOP, Limits, check_limit, too_many_digits
from hyperoct.notation.numbers.literals import unwrap_lines
from hyperoct.notation.numbers.sizes import ONE_BIT, log2
from hyperoct.notation.patterns import pattern
from hyperoct.notation.reading import (
    DECIMAL_COMMA,
    DIGITS,
    THOUSANDS,
    ZERO_PLACE,
    Alternative,
    Reading,
    quoted,
    shortened,
)
from hyperoct.notation.text import entries
from hyperoct.notation.text.latex import BAR
from hyperoct.systems.digits import DIGIT_CHARACTERS, is_character_base
from hyperoct.systems.system import FACTORIAL, NumberSystem, Numeral

_CHARACTER_VALUES = {
    character: value
    for value, upper in enumerate(DIGIT_CHARACTERS)
    for character in (upper, upper.lower())
}
_BASE_PREFIXES = {2: "0b", 8: "0o", 16: "0x"}
_SUBSCRIPT = pattern(r"_(?:\{(\d+|!)\}|(\d{1,2}|!))$")
_BASE_BEFORE = pattern(r"([-+]?)(\d++)\^\^")
# Small radices are multiplied in runs this long, since 3 is worth much more than its one bit.
_RUN = 64
_LISTED, _GROUPED, _DECIMAL_COMMA = "a list of digits", "digits in groups", "a decimal comma"
_DOTS = "dots between the digits"
_LABELS = {DIGITS: _LISTED, ZERO_PLACE: _LISTED, THOUSANDS: _GROUPED, DECIMAL_COMMA: _DECIMAL_COMMA}
#: One way to take a text: its label, the text respelt, and whether that has separators.
_Spelling = tuple[str, str, bool]
# With a 0 in front, a second dot is more likely a slip in a fraction.
_DOTTED = pattern(r"[1-9]\d*+(?:\.\d++)++")
# Whole floats as NumPy prints and saves them: 1., 3.0 or 1.000e+01.
_FLOAT = r"\d++\.(?:\d*+e[-+]\d\d|0*+)"
_FLOATS = pattern(rf"(?:{_FLOAT}(?:,\s*+|\s++))++{_FLOAT}|\d++\.")


def parse_numeral(text: str, system: NumberSystem) -> Numeral:
    """Read a numeral of a system, most significant digit first.

    >>> from hyperoct import HYPEROCTAHEDRAL
    >>> parse_numeral("1:3:3:1", HYPEROCTAHEDRAL).value
    79
    """
    if not isinstance(system, NumberSystem):
        raise TypeError(f"Expected a NumberSystem, not {type(system).__name__}; see parse_system.")
    return read_numeral(text, system, DESKTOP).value


def read_numeral(
    text: str, system: NumberSystem, limits: Limits, read_as: str = ""
) -> Reading[Numeral]:
    # A.C(3) is a numeral in base 16, and not a call.
    is_one_word = isinstance(text, str) and re.fullmatch(r"[\w.]*+(?:\(\w++\))?", text)
    found = recognise(text, limits, "numeral", Scope.ANYTHING if is_one_word else Scope.LIST)
    text = _without_base_marks(unwrap_lines(found.text), system)
    zero_place = text.endswith("!") or read_as == ZERO_PLACE
    if zero_place and system != FACTORIAL:
        raise HyperoctError("Only a factorial numeral has a zero place, which a closing “!” marks.")
    text = text.removesuffix("!").rstrip()
    cut = text.endswith("…")
    text = text.removesuffix("…").rstrip(" :") if cut else text
    negative = text.startswith("-")
    text = (text[1:] if text.startswith(("-", "+")) else text).lstrip()

    def build(spelling: str, separated: bool) -> Numeral:
        whole, fraction, repeating = _digits(spelling, separated, system, limits)
        if zero_place:
            whole, fraction = _without_zero_places(whole, fraction)
        return Numeral(
            system, whole, fraction, repeating=repeating, negative=negative, exact=not cut
        )

    (label, spelling, separated), *others = _as_told(
        _spellings(text, system, limits), text, read_as
    )
    numeral = build(spelling, separated)
    notes = [label] if others or label == _DOTS else []
    alternatives, found_before = [], [numeral]
    for other_label, spelling, separated in others:
        with suppress(HyperoctError):
            if (other := build(spelling, separated)) not in found_before:
                found_before.append(other)
                alternatives.append(Alternative(other_label, str(other)))
    if zero_place:
        notes.append("with Wikipedia’s zero place")
    elif system == FACTORIAL and len(numeral.whole) > 1 and not read_as:
        with suppress(HyperoctError):
            Numeral(system, *_without_zero_places([*numeral.whole], [*numeral.fraction]))
            notes.append("without Wikipedia’s zero place")
            alternatives.append(Alternative("having a zero place", f"{numeral}!"))
    return Reading(numeral, tuple(notes), tuple(alternatives))


def with_zero_place(numeral: Numeral) -> str:
    """Return a factorial numeral with Wikipedia's always-zero places, as text that reads back.

    >>> with_zero_place(FACTORIAL.encode(463))
    '3:4:1:0:1:0!'
    """
    whole = (*numeral.whole, 0) if any(numeral.whole) else (0,)
    parts = [whole, (0, *numeral.fraction)] if numeral.fraction else [whole]
    digits = ".".join(":".join(map(str, part)) for part in parts)
    return "-" * numeral.negative + digits + "…" * (not numeral.exact) + "!"


def _without_zero_places(whole: list[int], fraction: list[int]) -> tuple[list[int], list[int]]:
    if any(whole[-1:] + fraction[:1]):
        raise HyperoctError(
            "With Wikipedia’s zero places, which a closing “!” marks, the digits next to the point "
            "must be 0."
        )
    return whole[:-1], fraction[1:]


def _without_base_marks(text: str, system: NumberSystem) -> str:
    """Take off the marks of 0x4F, 16^^4F and 4F₁₆, which must agree with the system."""
    if prefix := _BASE_PREFIXES.get(system.base or 0):
        text = re.sub(f"^([-+]?){prefix}", r"\1", text, flags=re.IGNORECASE)
    if system.base and (mark := _BASE_BEFORE.match(text)) and mark[2] == to_decimal(system.base):
        text = mark[1] + text[mark.end() :]
    subscript = _SUBSCRIPT.search(text)
    if not subscript:
        return text
    base, digits = subscript[1] or subscript[2], text[: subscript.start()]
    if base == "!":
        return f"{digits}!"
    if system.base is None or base != to_decimal(system.base):
        name = shortened(str(system), 40)
        raise HyperoctError(f"The subscript says base {quoted(base)}, but the system is {name}.")
    return digits


def _as_told(spellings: list[_Spelling], text: str, read_as: str) -> list[_Spelling]:
    """Keep the one spelling that the caller asks for. Text without a comma may have no other."""
    if not read_as:
        return spellings
    asked = [spelling for spelling in spellings if spelling[0] == _LABELS[read_as]]
    if "," in text and (not asked or (read_as == THOUSANDS and re.search(r",(?!\w{3})", text))):
        raise HyperoctError(f"{quoted(text)} cannot be read as {_LABELS[read_as]}.")
    return (asked or spellings)[:1]


def _spellings(text: str, system: NumberSystem, limits: Limits) -> list[_Spelling]:
    """List the ways to take the text, likeliest first."""
    brackets, inside = entries.innermost(text, limits)
    by_character = is_character_base(system.base) or system.radix(0) <= 10
    # Among colons a comma can only be the point; and the point of base 60 is often a semicolon.
    point = "," if ":" in inside else ";" if system.base == 60 and not brackets else ""
    if point and inside.count(point) == 1 and "." not in inside:
        return [(_DECIMAL_COMMA if point == "," else _LISTED, inside.replace(point, "."), True)]
    if _FLOATS.fullmatch(inside) and (brackets or inside.count(".") > 1):
        digits = entries.to_integers(entries.split_entries(inside, most=limits.n), limits)
        return [(_LISTED, ":".join(map(to_decimal, digits)), True)]
    if inside.count(".") > 1 and _DOTTED.fullmatch(inside):
        if not is_character_base(system.base):
            return [(_DOTS, inside.replace(".", ":"), True)]
        if re.fullmatch(r"\d{1,3}(?:\.\d{3})++", inside):
            return [(_GROUPED, inside.replace(".", ""), False)]
    if ":" in inside or (brackets and re.search(r"[\s,;]", inside)):
        return [(_LISTED, inside, True)]
    if not re.search(r"[\s,;_']", inside):
        return [("", inside, not by_character or (brackets[-1:] == "[" and "." not in inside))]

    spellings = [(_LISTED, inside, True)]
    first, *rest = re.split(r"[ ,_']", inside.partition(".")[0])
    if by_character and not re.search(r"[;\n]|, ", inside):
        sizes = {len(group) for group in rest}
        is_hex_dump = system.base == 16 and sizes == {2} and "," not in inside
        regular = len(sizes) == 1 and 0 < len(first) <= min(sizes) and first != "0"
        likely = "_" in inside or (regular and (min(sizes) >= 3 or is_hex_dump))
        if likely or regular:
            grouped = (_GROUPED, re.sub(r"[ ,_']", "", inside), False)
            spellings.insert(0 if likely else 1, grouped)
    if re.fullmatch(r"\w+,[\w()]+", inside):
        # Where digits have no colons, or the list would start with 0, a comma is seldom a list.
        likely = is_character_base(system.base) or first == "0"
        place = int(spellings[0][0] == _GROUPED) if likely else len(spellings)
        spellings.insert(place, (_DECIMAL_COMMA, inside.replace(",", "."), not by_character))
    return spellings


def _digits(
    text: str, separated: bool, system: NumberSystem, limits: Limits
) -> tuple[list[int], list[int], list[int]]:
    """Return the digits before the point, after it, and in the repeating part."""
    whole, _, fraction = text.partition(".")
    if "." in fraction:
        raise HyperoctError("There is more than one point; a numeral has at most one.")
    repeating = ""
    if found := re.fullmatch(rf"([^({BAR}]*)(?:\(([^()]+)\)|((?:{BAR}\w:?)+))", fraction):
        fraction, repeating = found[1].rstrip(": "), found[2] or found[3].replace(BAR, "")
    if not (whole or fraction or repeating):
        raise HyperoctError("The numeral is empty: it needs at least one digit.")
    _check_no_gap(text)

    # Each place is worth at least one bit, and counting is far quicker than splitting.
    if (whole.count(":") if separated else len(whole) - 1) > limits.bits:
        raise too_many_digits("The value of this numeral", limits.digits)
    parts = [
        entries.split_entries(part, ":,;") if separated else part
        for part in (whole, fraction, repeating)
    ]
    places = len(parts[1]) + len(parts[2])
    check_limit(places, limits.places, "The number of places")
    if _place_value_bits(system, len(parts[0]) - 1, limits) > limits.bits:
        raise too_many_digits("The value of this numeral", limits.digits)
    # The value is a fraction over the last place value, which must be cancelled.
    bits = _place_value_bits(system, places, limits)
    if bits > limits.bits or work.to_cancel(bits, bits) > max(limits.work, work.SMALL_WORK):
        raise LimitError(
            f"With radices this large, {places:,} places after the point pass the limit on work."
        )
    before, behind, period = (_values(part, limits) for part in parts)
    return before, behind, period


def _check_no_gap(text: str) -> None:
    """Refuse a colon that has no digit on one side."""
    marked = f".{text.replace(' ', '')}."
    gaps = [marked.index(pair) for pair in ("::", ".:", ":.") if pair in marked]
    if gaps:
        before = marked[: min(gaps) + 1]
        position = before.count(":") + before.count(".")
        raise HyperoctError(f"Digit {position} is empty: write 0 for a place that has nothing.")


def _place_value_bits(system: NumberSystem, place: int, limits: Limits) -> int:
    """Return the bits in a place value, a little short. Counting stops once past the limit."""
    if place <= 0:
        return 0
    if system.base:
        return place * log2(system.base) // ONE_BIT
    radices, bits = islice(system.radices(), place), 0
    while bits <= limits.bits and (run := list(islice(radices, _RUN))):
        if max(run).bit_length() < _RUN:
            bits += prod(run).bit_length() - 1
        else:
            bits += sum(radix.bit_length() - 1 for radix in run)
    return bits


def _values(digits: str | list[str], limits: Limits) -> list[int]:
    with suppress(KeyError):
        return list(map(_CHARACTER_VALUES.__getitem__, digits))
    entries.check_long_entries(digits, limits)
    values = []
    for position, entry in enumerate(digits, start=1):
        if entry in _CHARACTER_VALUES:
            values.append(_CHARACTER_VALUES[entry])
        elif entry.isascii() and entry.isdigit():
            values.append(from_decimal(entry))
        else:
            raise HyperoctError(
                f"Cannot read {quoted(entry.replace(BAR, '¯'))} at digit {position}: "
                "a digit is a whole number, or a letter from A for 10 to Z for 35."
            )
    return values
