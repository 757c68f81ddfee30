"""Decimal numbers as people write them: grouped, with either decimal mark, wrapped, repeating."""

import re
from itertools import pairwise
from typing import NamedTuple

from hyperoct.errors import HyperoctError
from hyperoct.notation.limits import Limits, check_limit
from hyperoct.notation.patterns import pattern
from hyperoct.notation.reading import Alternative, quoted
from hyperoct.notation.text.latex import BAR

# A line of digits this long was wrapped by a terminal or a page; shorter ones are separate values.
WRAPPED_LINE_LENGTH = 40

LITERAL = pattern(
    rf"""(?P<body>(?:\d|[.,](?=\d|\(\d|{BAR}))\d*+(?:[.,_' ]\d++)*+(?:[.,](?=\(\d|{BAR})|\.)?)
    (?:(?P<bars>(?:{BAR}\d)++))?""",
    re.VERBOSE,
)


class Literal(NamedTuple):
    """The digits before and after the decimal mark; `fraction` is None without a mark."""

    whole: str
    fraction: str | None
    note: str = ""
    alternative: Alternative | None = None


def unwrap_lines(text: str) -> str:
    """Join the lines of a long number that was wrapped."""
    lines = [line.strip() for line in text.split("\n")]
    joined = lines[:1]
    for above, line in pairwise(lines):
        wrapped = len(above) >= WRAPPED_LINE_LENGTH and above[-1].isalnum() and line[:1].isalnum()
        # Digits in groups were wrapped between two groups.
        joined += [" " * (" " in above[-8:]) if wrapped else "\n", line]
    return "".join(joined)


def with_plain_marks(text: str, has_decimal_comma: bool) -> str:
    """Rewrite each number of a text whose decimal mark is known. The other mark parts thousands.

    >>> with_plain_marks("1.234,5 + 1,500", has_decimal_comma=True)
    '1234.5 + 1.500'
    """
    point, gap = ",." if has_decimal_comma else ".,"

    def plain(number: re.Match[str]) -> str:
        whole, mark, fraction = number[0].partition(point)
        is_grouped = re.fullmatch(r"[1-9]\d{0,2}(?:\D\d{2,3})*\D\d{3}", whole)
        if (gap in whole and not is_grouped) or fraction.strip("0123456789"):
            name = "comma" if has_decimal_comma else "point"
            raise HyperoctError(f"{quoted(number[0])} is no number with a decimal {name}.")
        return _ungrouped(whole, number[0], from_left=False) + "." * len(mark) + fraction

    return re.sub(r"[.,]?\d[\d.,]*+", plain, text)


def with_sure_point(number: str) -> str:
    """Write a number that a program stored so that its point cannot be taken to part thousands.

    >>> with_sure_point("1.125"), with_sure_point("1.12")
    ('1.1250', '1.12')
    """
    return f"{number}0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", number) else number


def split_literal(body: str, limits: Limits) -> Literal:
    """Tell the decimal mark from the marks between groups, and check the groups."""
    literal = Literal(body, None) if body.isdigit() else _split_marked(body)
    digits = len(literal.whole.lstrip("0")) + len(literal.fraction or "")
    check_limit(digits, limits.digits, "The number of digits")
    return literal


def _split_marked(body: str) -> Literal:
    if found := re.fullmatch(r"([1-9]\d{0,2})([.,])(\d{3})", body):
        head, mark, tail = found.groups()
        if mark == ",":
            other = Alternative("a decimal comma", f"{head}.{tail}0")
            return Literal(head + tail, None, "the comma separates thousands", other)
        other = Alternative("thousands", head + tail)
        return Literal(head, tail, "the point is a decimal point", other)

    last = max(body.rfind("."), body.rfind(","))
    if last < 0 or body.count(body[last]) > 1:
        return Literal(_ungrouped(body, body, from_left=False), None)
    whole = _ungrouped(body[:last], body, from_left=False)
    fraction = _ungrouped(body[last + 1 :], body, from_left=True)
    return Literal(whole, fraction, "the comma is a decimal comma" * (body[last] == ","))


def _ungrouped(part: str, body: str, from_left: bool) -> str:
    marks = set(part) - set("0123456789")
    if not marks:
        return part
    mark = marks.pop()
    groups = part.split(mark)
    short, *full = map(len, reversed(groups) if from_left else groups)
    regular = len(set(full)) == 1 and 0 < short <= full[0] and full[0] in _group_sizes(mark)
    # Tables of digits are grouped from the left, and Indian numbers as 12,34,567.
    table = mark == " " and len(groups) > 2 and {len(g) for g in groups[:-1]} in ({5}, {10})
    indian = mark == "," and 0 < short <= 2 and set(full[:-1]) == {2} and full[-1] == 3
    # In 1011_2 the underscore would give a base.
    coded = mark == "_" and short > 0 and min(full) >= 3
    # Nobody groups the zeros before a number: 0.123.456 is a slip.
    padded = not from_left and part.startswith("0")
    if marks or padded or not (regular or table or indian or coded):
        raise HyperoctError(
            f"{quoted(body)} is not one number: digits come in groups of three, as in "
            "1 234 567 or 1,234,567, with no 0 in front and at most one decimal mark."
        )
    return "".join(groups)


def _group_sizes(mark: str) -> tuple[int, ...]:
    return (3, 5, 10) if mark == " " else (3,)
