"""Tables: CSV and its kin, and frames and matrices as pandas and R print them."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from hyperoct.errors import HyperoctError
from hyperoct.lists import cautions
from hyperoct.lists.choices import as_layout
from hyperoct.lists.columns import names
from hyperoct.lists.grids import cells, joins
from hyperoct.lists.records import Item, Line, Record, Row, Skipped, numbered_lines
from hyperoct.lists.results import LISTED_COLUMNS
from hyperoct.lists.sample import SAMPLE_ROWS, Grid, Sample, commonest, most
from hyperoct.notation.limits import Limits
from hyperoct.notation.patterns import pattern, verbose

_KINDS = {",": "a CSV table", ";": "a CSV table with semicolons", "\t": "a table with tabs"}
# What `hyperoct list` prints, and a page of a group copies.
_LISTED = pattern(r"\d+\t(?:[\d:]+|\[\])\t\[.*")
_NEXT_BLOCK = verbose(
    r"""\A [ ]+ \S.* [ ]{2} \\ $                # pandas
    | ^ [ ]+ \[, (?!1\]) \d+ \]                 # R
    | ^ [ ]* Columns [ ]\d+[ ] through          # MATLAB""",
    re.MULTILINE,
)
# Names in a header are shorter than this on the whole, with their spaces, and words are longer.
_LONG_NAME = 6


def find(sample: Sample) -> Grid | None:
    """Return the grid of a table that has a header, or is our own."""
    if not sample.titles and most(map(_LISTED.fullmatch, sample.texts)):
        return _grid(sample, None, list(LISTED_COLUMNS), "\t")
    # pandas prints the name of the row numbers on a line of its own, under the header.
    for header in reversed(sample.titles[-2:]):
        if len(names.header_cells(header.text)) > 1:
            if grid := _under(header, sample):
                return grid
        elif names.has_column(header.text, sample.kind):
            break
    if sample.remarks and sample.rows and not sample.titles:
        # NumPy's savetxt writes the header as a remark.
        header = Line(sample.remarks[-1].number, sample.remarks[-1].text.lstrip("# "))
        found, delimiter = names.header_cells(header.text), cells.delimiter_of(header.text)
        is_known = sample.kind in map(names.meaning, found) and "a(n)" not in found
        fits = most(len(cells.split(text, delimiter)) == len(found) > 1 for text in sample.texts)
        if fits and (is_known or sample.choice.column in found):
            return _under(header, sample)
    return None


def with_header(sample: Sample) -> Grid:
    """Read a table whose first row is its header, whatever that looks like."""
    if grid := find(sample):
        return grid
    if not sample.titles:
        sample = sample._replace(titles=sample.rows[:1], rows=sample.rows[1:])
    header = sample.titles[-1]
    found = _under(header, sample, is_sure=True)
    return found or _grid(sample, header, names.header_cells(header.text), "\t")


def without_header(sample: Sample) -> Grid:
    delimiter = commonest(map(cells.delimiter_of, sample.texts))
    rows = first_rows(sample, sample.start, delimiter)
    width = max((len(cells.trimmed(row)) for row in rows), default=1)
    return _grid(sample, None, [""] * width, delimiter)


def refuse_blocks(sample: Sample) -> None:
    if _NEXT_BLOCK.search(sample.text_from(min((*sample.titles, *sample.rows)).number)):
        raise HyperoctError(
            "This table was printed in several blocks of columns, so no line holds a whole row. "
            "Print it wider, or save it as CSV."
        )


def _under(header: Line, sample: Sample, is_sure: bool = False) -> Grid | None:
    delimiter = cells.delimiter_of(header.text)
    is_spaced = delimiter == cells.SPACES
    for tried in (cells.SPACES, cells.WIDE_SPACES) if is_spaced else (delimiter,):
        found = cells.split(header.text, tried)
        rows = first_rows(sample, _start(sample, header), tried)
        if _lacks_first_name(sample, header, found, rows):
            found = ["", *found]
        if is_spaced and most(len(cells.trimmed(row)) != len(found) for row in rows):
            continue
        if is_sure or _is_header(sample, found, rows, is_spaced):
            return _grid(sample, header, found, tried)
    return None


def _start(sample: Sample, header: Line) -> int:
    """Rows that start with # may stand right under the header."""
    return max([header, *sample.titles]).number + 1


def _lacks_first_name(
    sample: Sample, header: Line, found: list[str], rows: list[list[str]]
) -> bool:
    """Whether the rows start with a number or name that has no place in the header."""
    if not found[0] or not most(len(row) == len(found) + 1 for row in rows):
        return False
    is_quoted = header.text.startswith('"') and most(text[0] == '"' for text in sample.texts)
    if is_quoted or header.text.startswith((" ", "[,")):
        return True
    is_numbered = cells.counts_from_0_or_1([row[0] for row in rows])
    return is_numbered and not names.is_label(found[0]) and not sample.are_items()


def _is_header(sample: Sample, found: list[str], rows: list[list[str]], is_spaced: bool) -> bool:
    """A title may have as many words or commas as the rows have cells, by mere chance."""
    known = list(map(names.meaning, found))
    fits = most(len(row) == len(found) for row in rows)
    is_run = fits and names.numbered_run(found)
    if any((sample.choice.column, names.is_label(found[0]), all(known), is_run)):
        return True
    if not rows:
        return any(known)
    if not is_spaced:
        return fits or any(known) or not sample.are_items()
    text = "".join(text for _, text in sample.titles[-1:])
    is_set_out = re.search(r'"|^ |  ', text) or len(text) < _LONG_NAME * len(found)
    return bool(is_set_out or (len(found) == 2 and any(known))) and not sample.are_items()


def first_rows(sample: Sample, start: int, delimiter: str) -> list[list[str]]:
    records = _records([sample.text_from(start)], start, delimiter, sample.limits)
    rows = (record.cells for record in records if isinstance(record, Row))
    return list(islice((row for row in rows if not row[0].startswith("# ")), SAMPLE_ROWS))


def _records(
    pieces: Iterable[str], start: int, delimiter: str, limits: Limits
) -> Iterator[Record | Row]:
    for number, line in joins.in_quotes(numbered_lines(pieces, start, limits), limits):
        if not line.strip(" \xa0\x1a"):
            continue
        if joins.leaves_quote_open(line):
            yield Item(number, line, problem=cautions.OPEN_QUOTE)
        elif not any(row := cells.split(line, delimiter)):
            yield Skipped(number, "empty row")
        elif cells.is_rule_or_footer(line):
            yield Skipped(number, "rule or footer")
        elif cells.is_remark(line) and (row[0][:1] != "#" or row[0] == "#" or len(row) < 2):
            yield Skipped(number, "remark")
        elif cautions.is_elision(line):
            yield Item(number, line, problem=cautions.ELIDED)
        else:
            yield Row(number, row)


def _grid(sample: Sample, header: Line | None, found: list[str], delimiter: str) -> Grid:
    if "..." in found:
        raise HyperoctError(cautions.ELIDED)
    start, named = _start(sample, header) if header else sample.start, cells.trimmed(found)

    def read(pieces: Iterable[str]) -> Iterator[Record | Row]:
        for record in _records(pieces, start, delimiter, sample.limits):
            if not isinstance(record, Row):
                yield record
            elif cells.trimmed(record.cells) == named and not named[-1].isdigit():
                yield Skipped(record.line, "repeated header")
            elif delimiter.isspace() and delimiter != "\t" and len(record.cells) < len(named):
                # Without delimiters nothing shows which cell is the missing one.
                problem = f"The line has {len(record.cells)} cells and the header {len(named)}."
                yield Item(record.line, " ".join(record.cells), problem=problem)
            else:
                yield record

    description = _KINDS.get(delimiter, "a printed table")
    if not header:
        return Grid(description, read, start, header=found)
    # Programs seldom part the names in a header by single spaces.
    is_doubtful = delimiter == cells.SPACES and all(map(str.isdigit, found))
    rivals = (as_layout("lines"),) if is_doubtful else ()
    description += f" with its header on line {header.number}"
    return Grid(description, read, start, rivals, found, header.number)
