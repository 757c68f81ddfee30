"""The traces that spreadsheets and data frames leave in an item: gaps, dates and rounding."""

import re

from hyperoct.notation.patterns import pattern
from hyperoct.notation.reading import quoted

#: A spreadsheet keeps this many digits of a number.
SPREADSHEET_DIGITS = 15
#: Stands for a cell of a workbook that holds a date or a time.
DATE = "#DATE"
#: Stands for a formula that has no calculated value, with the name of its cell.
UNCALCULATED = "UNCALCULATED({}?)"
EMPTY_CELL = "A cell is empty: a missing value."
OPEN_QUOTE = "A quotation mark is never closed."
ELIDED = (
    "Rows or entries were left out here when the list was printed. "
    "Print it in full, or save it to a file."
)

_MISSING = pattern(
    r"(?<![\w#])(?:nan|na|n/a|<na>|none|null|missing|#n/a|#nv)(?![\w/])", re.IGNORECASE
)
_SPREADSHEET_ERROR = pattern(r"#[A-Z/0]{3,7}[!?]|#{3,}")
_ONLY_DOTS = pattern(r"[\s,;]*+(?:(?:\.{2,}+|[…⋮⋱])[\s,;]*+)++")
_FLOAT = pattern(r"[-+]?(\d++)(?:[.,](\d++))?(?:[eE]([-+]\d{2,3}))?")


def reason_for_gap(text: str) -> str:
    """Say what stands in the place of a value, in text that was refused. Otherwise return "".

    >>> reason_for_gap("3 NaN 1")
    '“NaN” is a missing value.'
    """
    if not text.strip():
        return "The cell is empty: a missing value."
    if found := re.search(r"UNCALCULATED\((\w+)\?\)", text):
        return (
            f"The formula in cell {found[1]} was never calculated: a missing value. "
            "Open the file in a spreadsheet, recalculate it and save it."
        )
    if found := _MISSING.search(text):
        return f"{quoted(found[0])} is a missing value."
    if DATE in text:
        return (
            "The spreadsheet has made a date or a time of this cell. "
            "Format the column as text, and enter the value again."
        )
    if found := _SPREADSHEET_ERROR.search(text):
        return f"{quoted(found[0])} is a spreadsheet’s mark for a missing value."
    if re.search(r"[,;\t] *+[,;\t]", text):
        return EMPTY_CELL
    return ELIDED if is_elision(text) else ""


def is_elision(text: str) -> bool:
    """Whether the text is just the dots that stand for rows left out."""
    return bool(_ONLY_DOTS.fullmatch(text))


def may_be_rounded(text: str) -> bool:
    """Whether this is how a program prints a floating-point number that has lost digits.

    >>> [may_be_rounded(text) for text in ("1.23457E+11", "1.900000e+01", "1e+05", "10^20")]
    [True, False, False, False]
    """
    found = _FLOAT.fullmatch(text.strip())
    if not found:
        return False
    whole, fraction, exponent = found.groups("")
    if not exponent:
        return fraction == "0" and len(whole) > SPREADSHEET_DIGITS
    whole_digits = len(whole) + int(exponent)
    if (
        whole_digits > SPREADSHEET_DIGITS
        or len((whole + fraction).strip("0")) >= SPREADSHEET_DIGITS
    ):
        return True
    # R writes 100000 as 1e+05, and a spreadsheet's E always hides digits.
    return whole_digits > len(whole + fraction) and (bool(fraction) or "E" in text)
