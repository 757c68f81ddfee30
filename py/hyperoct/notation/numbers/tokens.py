"""An expression as a stream of tokens: numbers, names and signs."""

import re
from collections.abc import Iterator
from math import gcd
from typing import NamedTuple

from hyperoct.errors import HyperoctError
from hyperoct.notation.limits import Limits, check_limit, too_many_digits
from hyperoct.notation.numbers.literals import LITERAL, split_literal
from hyperoct.notation.patterns import pattern
from hyperoct.notation.reading import Alternative, after, quoted
from hyperoct.notation.text.latex import BAR

_PREFIXED = pattern(r"0(?:[xX][\da-fA-F_]++|[bB][01_]++|[oO][0-7_]++)(?![\w.])")
_PREFIX_BITS = {"x": 4, "o": 3, "b": 1}
_MIXED = pattern(r"(\d++) ++([1-9]\d*+) ?/ ?([1-9]\d*+)(?![.,_' ]?\d|[!^]|\*\*)")
_REPEATING = pattern(r"\(\d++\)|\[\d++\]")
# PARI leaves a space before its E, after many decimals.
_EXPONENT = pattern(r"(?:[eE]|\*\^|(?<=\d{5}) E)([+-]?)(\d++)")
_NAME = pattern(r"(?:(?:math|np|numpy|sympy|mp)\.)?(\\?[^\W\d_]+)")
_SIGN = pattern(r"\*\*|!!|[-+*/^%!()\[\]{}]")
_EXPONENT_RUN = pattern(rf"[\d.,](?:[\w.,'{BAR}]|(?<=[eE])[-+]|\*\^-?|\(\d++\)|\[\d++\])*+")
_SPACE = pattern(r"\s*")
_TAIL_DIGITS = 500


class Unconverted(NamedTuple):
    """An integer that is not converted until the whole expression is known to be within limits."""

    text: str
    base: int = 10


class Token(NamedTuple):
    #: "number", "name" or "sign".
    kind: str
    text: str
    offset: int
    #: For a number, the postfix program that gives it.
    program: tuple[Unconverted | int | str, ...] = ()
    note: str = ""
    #: Text to put in the token's place for another meaning.
    alternative: Alternative | None = None


def tokenise(text: str, limits: Limits) -> Iterator[Token]:
    offset = count = 0
    in_exponent = False
    while (offset := _skip_space(text, offset)) < len(text):
        count += 1
        check_limit(count, limits.terms, "The number of terms in the expression")
        # An exponent ends at a space: 2^5 120 is not 2^5120.
        if in_exponent and (run := _EXPONENT_RUN.match(text, offset)):
            token = _number(run[0], 0, limits)
            token = token and token._replace(offset=offset)
        else:
            token = _number(text, offset, limits)
        if token:
            yield token
        elif found := _SIGN.match(text, offset):
            yield (token := Token("sign", found[0], offset))
        elif found := _NAME.match(text, offset):
            offset = found.start(1)
            yield (token := Token("name", found[1], offset))
        else:
            raise _unexpected(text, offset)
        offset += len(token.text)
        in_exponent = token.text in ("^", "**") or (in_exponent and token.text in ("-", "+"))


def _skip_space(text: str, offset: int) -> int:
    found = _SPACE.match(text, offset)
    return found.end() if found else offset


def _unexpected(text: str, offset: int) -> HyperoctError:
    character, where = text[offset], after(text, offset)
    if character == BAR:
        return HyperoctError(f"The bar {where} can only mark repeating decimals, at their end.")
    advice = {
        "…": "the digits left out are unknown. Write a repeating part in brackets, as in 0.(3)",
        ":": "a number is written in decimal; digits with colons make a numeral",
    }.get(character, "a number may have digits, + - * / ^ !, brackets, and names such as sqrt")
    return HyperoctError(f"Cannot read {quoted(character)} {where}: {advice}.")


def _number(text: str, offset: int, limits: Limits) -> Token | None:
    if found := _PREFIXED.match(text, offset):
        digits, bits = found[0][2:].replace("_", ""), _PREFIX_BITS[found[0][1].lower()]
        if (len(digits.lstrip("0")) - 1) * bits >= limits.bits:
            raise too_many_digits("The number", limits.digits)
        if digits:
            return Token("number", found[0], offset, (Unconverted(digits, 1 << bits),))
    if found := _MIXED.match(text, offset):
        whole, above, below = found.groups()
        if (len(above), above) < (len(below), below):
            check_limit(len(whole) + len(below), limits.digits, "The number of digits")
            grouped = len(above) == 3 and len(whole) <= 3
            other = Alternative("grouped digits", f"{whole}{above}/{below}") if grouped else None
            program = (Unconverted(whole), Unconverted(above), Unconverted(below), "/", "+")
            return Token("number", found[0], offset, program, "a mixed number", other)
    if found := LITERAL.match(text, offset):
        return _decimal(text, found, limits)
    return None


def _decimal(text: str, found: re.Match[str], limits: Limits) -> Token:
    whole, fraction, note, other = split_literal(found["body"], limits)
    end, period = found.end(), (found["bars"] or "").replace(BAR, "")
    if fraction is None and period:
        raise _unexpected(text, found.start("bars"))
    if fraction is not None and not period and (brackets := _REPEATING.match(text, end)):
        end, period = brackets.end(), brackets[0][1:-1]

    if fraction and len(fraction) > _TAIL_DIGITS and not period:
        fraction = fraction.rstrip("0")
    digits = (whole + (fraction or "")).lstrip("0") or "0"
    program: list[Unconverted | int | str] = [Unconverted(digits)]
    if period:
        check_limit(len(period), limits.digits, "The number of digits")
        program += [Unconverted(period), Unconverted("9" * len(period)), "/", "+"]
        note, other = f"the digits {quoted(period)} repeat for ever", None
    if fraction and not period and (common := _common_factor(digits, len(fraction))):
        program += [common, "/", 10, len(fraction), "^", common, "/", "over"]
    elif fraction:
        program += [10, len(fraction), "^", "/"]
    if exponent := _EXPONENT.match(text, end):
        end = exponent.end()
        program += [10, Unconverted(exponent[2]), "^", "/" if exponent[1] == "-" else "*"]
        # Nobody groups thousands by points before an exponent.
        other = other._replace(text=other.text + exponent[0]) if other and not fraction else None
        note = note if other or "," in found["body"] else ""
    return Token("number", text[found.start() : end], found.start(), tuple(program), note, other)


def _common_factor(digits: str, places: int) -> int | None:
    """Return what a long decimal shares with 10^places, if its last digits settle that.

    Left to `Fraction`, cancelling a million decimals would take a quarter of a minute.
    """
    if places <= _TAIL_DIGITS:
        return None
    common = gcd(int(digits[-_TAIL_DIGITS:]), 10**_TAIL_DIGITS)
    if common % 2**_TAIL_DIGITS == 0 or common % 5**_TAIL_DIGITS == 0:
        return None
    return common
