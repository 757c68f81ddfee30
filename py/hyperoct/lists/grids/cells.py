"""Cutting rows into cells, and the marks that show a line to hold no item."""

import csv
import io
import re
from collections.abc import Sequence
from itertools import pairwise

from hyperoct.notation.dialects.consoles import depth
from hyperoct.notation.dialects.wrappers import SHEET_ERROR
from hyperoct.notation.patterns import pattern, verbose

#: In place of a delimiter: columns are parted by any spaces, or by two or more.
SPACES, WIDE_SPACES = " ", "  "
#: All that an empty row may have in it. Old Windows programs end a file with Ctrl-Z.
BLANKS = " \xa0\t,;\x1a\u200b"

_REMARK = verbose(
    rf"""[ ]*+ (?! {SHEET_ERROR} )
    (?: \# (?! \s*+[,;] | \t )      # but a header may have a column “#”
    | // | %[ ] | ``` )             # C, MATLAB, and Markdown's fence"""
)
_RULE_OR_FOOTER = verbose(
    r"""(?=.*(?:---|===)) [-+|:=\ ]++
    | \[ \d+[ ]rows[ ]x[ ]\d+[ ]columns \]                          # under a frame
    | (?: (?:Name|Length):[ ][^,]*+,[ ] ){0,2} dtype:[ ]\w+         # under a series
    | (?: <[a-z]{3}>[ ]*+ )++                                       # the types in a tibble"""
)
_ENCLOSED = pattern(r'"[^"]*+"|\[[^\[\]]*+\]|\([^()]*+\)|\{[^{}]*+\}')
_SPACED_CELL = {
    SPACES: pattern(r'"(?:[^"\\]|\\.)*+"|\S+'),
    WIDE_SPACES: pattern(r"\S++(?: \S++)*+"),
}
_ROW_NUMBER = verbose(
    r"""["\[]? (?P<number> -?\d{1,18} )
    (?: ,\] | [.:)"] | \.0+ (?:e\+00)? )?       # [1,] or 1) or a float"""
)


def is_remark(line: str) -> bool:
    return bool(_REMARK.match(line))


def is_rule_or_footer(line: str) -> bool:
    return bool(_RULE_OR_FOOTER.fullmatch(line.strip()))


def delimiter_of(line: str) -> str:
    """Return the delimiter that stands outside quotes and brackets, or `SPACES`.

    >>> delimiter_of('"a;b",c'), delimiter_of("0 [2, 1]")
    (',', ' ')
    """
    outside = _ENCLOSED.sub("", line)
    return next((delimiter for delimiter in "\t;,|" if delimiter in outside), SPACES)


def is_delimited(line: str) -> bool:
    return delimiter_of(line) != SPACES


def split(line: str, delimiter: str) -> list[str]:
    """Return the cells of one line.

    >>> split('1, "2, 1"', ","), split('"1" 3 [2, 1]', SPACES)
    (['1', '2, 1'], ['1', '3', '[2, 1]'])
    """
    if delimiter in _SPACED_CELL:
        found = _with_brackets_closed(_SPACED_CELL[delimiter].findall(line), " ")
        return [cell.strip('"') for cell in found]
    if delimiter == "|":
        line = line.strip().removeprefix("|").removesuffix("|")
    if '"' not in line:
        return _tidied(_with_brackets_closed(line.split(delimiter), delimiter))
    # The limit of 131,072 characters in a cell can be raised only for the whole process.
    csv.field_size_limit(max(len(line), csv.field_size_limit()))
    rows = csv.reader(io.StringIO(line, newline=""), delimiter=delimiter, skipinitialspace=True)
    return _tidied([cell for row in rows for cell in row])


def _tidied(cells: list[str]) -> list[str]:
    """Take off the marks that make a spreadsheet keep a cell as text: 'x and ="x"."""
    tidy = [cell.strip().removeprefix("'") for cell in cells]
    return [cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell for cell in tidy]


def _with_brackets_closed(cells: list[str], delimiter: str) -> list[str]:
    """Put together again a list such as [2, 1] that was written without quotes."""
    if not re.search(r"[(\[{]", "".join(cells)):
        return cells
    joined, start, opened = [], 0, 0
    for end, cell in enumerate(cells, start=1):
        opened += depth(cell)
        if opened <= 0:
            joined.append(delimiter.join(cells[start:end]))
            start, opened = end, 0
    return joined + cells[start:]


def trimmed(cells: Sequence[str]) -> list[str]:
    """Return the cells without the empty ones at the end."""
    kept = list(cells)
    while kept and not kept[-1]:
        kept.pop()
    return kept


def whole_line(line: str) -> str:
    r"""Return a line as one item. Its cells must not run together as the groups of a number.

    >>> whole_line("1\t234,,")
    '1; 234'
    """
    # After an assignment, a semicolon tells the dialect and parts no cells.
    text = line.strip() if ":=" in line else line.lstrip(" \t;").rstrip(" \t;,\x1a")
    has_quoted_cells = text.startswith(('"', '="')) or ('"' in text and is_delimited(text))
    if has_quoted_cells and not text.endswith(("]", ")", "}")):
        text = "; ".join(trimmed(split(text.removeprefix("="), delimiter_of(text))))
    return text.replace("\t", "; ")


def row_number(cell: str) -> int | None:
    found = _ROW_NUMBER.fullmatch(cell)
    return int(found["number"]) if found else None


def counts_up(cells: Sequence[str]) -> bool:
    """Whether the cells go up by 1. Rows may be lost or bad, so two steps in three will do."""
    numbers = list(map(row_number, cells))
    steps = [b - a for a, b in pairwise(numbers) if a is not None and b is not None]
    return bool(steps) and 3 * steps.count(1) >= 2 * len(steps)


def counts_from_0_or_1(cells: Sequence[str]) -> bool:
    """The second cell shows the start too, since the first may be a bad one."""
    starts = row_number(cells[0]) in (0, 1) or row_number("".join(cells[1:2])) in (1, 2)
    return starts and counts_up(cells)
