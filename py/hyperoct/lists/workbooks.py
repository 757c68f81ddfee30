"""One sheet of an .xlsx workbook, as the tab-separated text that a spreadsheet would copy.

Without openpyxl, `ModuleNotFoundError` is let through: the browser then fetches the package, and
the command says how to install it.
"""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import count, islice
from typing import Any, cast

from hyperoct.errors import HyperoctError, LimitError
from hyperoct.lists import cautions
from hyperoct.notation.limits import Limits, check_limit
from hyperoct.notation.numbers.literals import with_sure_point
from hyperoct.notation.reading import quoted

_ROWS_IN_A_SHEET = 2**20
# A sheet is chosen by its top rows, so that a long one is not read twice.
_TOP_ROWS = 1000
# Sheets of numbers unpack to 5 or 20 times their size. Small files may do as they like.
_MOST_GROWTH = 200
_HARMLESS_BYTES = 4_000_000
_BYTES_FOR_A_CHARACTER = 4

# A word of prose. Items have shorter ones, as in pi and s1, or calls, as in sqrt(2).
_WORD = re.compile(r"[^\W\d_]{3,}+(?![(\[])")
_ESCAPED_CONTROL = re.compile("_x(00[01][0-9A-Fa-f])_")
# openpyxl's own `calculation` cannot tell this: it takes a missing fullCalcOnLoad to be true.
_NEVER_CALCULATED = re.compile(
    rb"""fullCalcOnLoad="(?:1|true)"
    | calcId="124519"\ calcMode="manual"\ calcOnSave="0"  # XlsxWriter, in its manual mode
    """,
    re.VERBOSE,
)


def first_sheet(blocks: Iterable[bytes], limits: Limits) -> tuple[Iterator[str], str]:
    """Return the lines of the first visible sheet that holds items, and a phrase that names it."""
    most_bytes = _BYTES_FOR_A_CHARACTER * limits.characters
    # A zip archive has its table of contents at the end, so it cannot be streamed.
    content = io.BytesIO()
    for block in blocks:
        content.write(block)
        check_limit(content.tell(), most_bytes, "The number of bytes in the workbook")
    with _reading():
        book = _Workbook(content, most_bytes, limits.characters)
    index = _choose_sheet(book)
    where = f"the sheet {quoted(book.sheets[index].title)}"
    if len(book.sheets) > 1:
        place = f"number {index + 1}" if index else "the first"
        where += f" ({place} of {len(book.sheets)})"
    return map(_line, book.rows(index)), where


class _Workbook:
    """The sheets of a file, which share one limit on cells."""

    def __init__(self, content: io.BytesIO, most_bytes: int, most_cells: int) -> None:
        import zipfile

        limit = min(most_bytes, _HARMLESS_BYTES + _MOST_GROWTH * content.tell())
        with zipfile.ZipFile(content) as archive:
            # zipfile stops at the size that an entry states, so the entries cannot understate it.
            size = sum(entry.file_size for entry in archive.infolist())
            if size > limit:
                raise LimitError(
                    f"The workbook unpacks to {size:,} bytes; the limit for it is {limit:,}. "
                    "Save the sheet as CSV."
                )
            self._is_never_calculated = any(
                _NEVER_CALCULATED.search(archive.read(name))
                for name in archive.namelist()
                if name.endswith("workbook.xml")
            )
        self._content, self._most_cells, self._cells = content, most_cells, 0
        self.sheets = self._load(values=True)
        self._formula_sheets: list[Any] = []

    def _load(self, values: bool) -> list[Any]:
        """openpyxl gives either the values of formulas or the formulas, but not both."""
        import openpyxl

        book = openpyxl.load_workbook(
            self._content, read_only=True, data_only=values, keep_links=False
        )
        sheets: list[Any] = book.worksheets
        for sheet in sheets:
            # Some programs state the extent of a sheet wrongly, which would hide its last rows.
            sheet.reset_dimensions()
        return sheets

    def rows(self, index: int) -> Iterator[list[str]]:
        rows, formula_rows = self.sheets[index].iter_rows(), self._formula_columns(index)
        is_first = True
        for number in count(1):
            with _reading():
                row = next(rows, None)
                if row is None:
                    return
                # One cell far to the right stands for thousands of empty ones.
                self._cells += len(row)
                check_limit(self._cells, self._most_cells, "The number of cells")
                check_limit(number, _ROWS_IN_A_SHEET, "The number of rows")
                doubtful, formulas = list(filter(self._may_lack_value, row)), []
                if doubtful:
                    # Formulas are read only as far as a doubt reaches, which is often nowhere.
                    formulas = next(spans for at, spans in formula_rows if at == number)
            texts = [_text(cell.value) for cell in row]
            for cell in doubtful:
                if any(cell.column in span for span in formulas):
                    texts[cell.column - 1] = mark = cautions.UNCALCULATED.format(cell.coordinate)
                    if is_first:
                        # Without its values, a header cannot be told from an item.
                        raise HyperoctError(cautions.reason_for_gap(mark))
            is_first = is_first and not any(texts)
            yield texts

    def _may_lack_value(self, cell: Any) -> bool:
        """Whether the cell holds what writers store for a formula that they cannot calculate."""
        if cell.value is None:
            # The type "str" is that of a formula which gave "". A filler has no place in the file.
            return cell.data_type != "str" and hasattr(cell, "coordinate")
        return self._is_never_calculated and cell.data_type == "n" and cell.value == 0

    def _formula_columns(self, index: int) -> Iterator[tuple[int, list[range]]]:
        """Yield each row's number, and the columns that formulas fill in it."""
        from openpyxl.utils import range_boundaries

        self._formula_sheets = self._formula_sheets or self._load(values=False)
        # An array formula stands only in the first cell of those that it fills.
        last_rows: dict[range, int] = {}
        for number, row in enumerate(self._formula_sheets[index].iter_rows(), start=1):
            for cell in row:
                if cell.data_type == "f":
                    area = getattr(cell.value, "ref", cell.coordinate)
                    left, _, right, bottom = cast(tuple[int, ...], range_boundaries(area))
                    last_rows[range(left, right + 1)] = bottom
            last_rows = {span: last for span, last in last_rows.items() if last >= number}
            yield number, list(last_rows)


def _choose_sheet(book: _Workbook) -> int:
    """Pass over hidden sheets, empty ones and, if another holds more, those with only words."""
    visible = [at for at, sheet in enumerate(book.sheets) if sheet.sheet_state == "visible"]
    if not visible:
        raise HyperoctError("This workbook has no visible sheet of cells.")
    with_words = []
    for index in visible:
        texts = (text for row in islice(book.rows(index), _TOP_ROWS) for text in row)
        for text in filter(str.strip, texts):
            if not _WORD.search(text):
                return index
            with_words.append(index)
    return (with_words or visible)[0]


@contextmanager
def _reading() -> Iterator[None]:
    import warnings

    try:
        with warnings.catch_warnings():
            # openpyxl warns of styles and extensions, none of which holds a value.
            warnings.simplefilter("ignore")
            yield
    except (HyperoctError, ImportError):
        raise
    except Exception as error:
        # A damaged file can fail anywhere in zipfile, the XML parser or openpyxl.
        raise HyperoctError(
            "This file is a damaged workbook or another kind of zip archive. "
            "Save it as .xlsx, CSV or text."
        ) from error


def _line(texts: list[str]) -> str:
    line = io.StringIO()
    csv.writer(line, "excel-tab").writerow(texts if any(texts) else [])
    return line.getvalue()


def _text(value: object) -> str:
    """Write a cell so that its text alone shows what the spreadsheet may have done to it."""
    if value is None:
        return ""
    if isinstance(value, str | bool):
        return _ESCAPED_CONTROL.sub(lambda code: chr(int(code[1], 16)), str(value)).strip("\r\n")
    if not isinstance(value, int | float):
        return cautions.DATE
    text = repr(value)
    digits = text.lstrip("-0.").replace(".", "")
    if "e" in text or len(digits) < cautions.SPREADSHEET_DIGITS:
        return with_sure_point(text.removesuffix(".0"))
    if isinstance(value, int):
        return text if len(digits) == cautions.SPREADSHEET_DIGITS else f"{text}.0"
    return f"{text}e+00"
