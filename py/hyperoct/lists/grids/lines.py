"""One item on each line, perhaps under their count; and one item on all the lines."""

import re
from collections.abc import Callable, Iterable, Iterator

from hyperoct.errors import HyperoctError
from hyperoct.lists import cautions
from hyperoct.lists.choices import LAYOUTS
from hyperoct.lists.columns import names
from hyperoct.lists.grids import cells, joins
from hyperoct.lists.records import Item, Parts, Record, Skipped, numbered_lines
from hyperoct.lists.sample import Grid, Sample, most
from hyperoct.notation.limits import Limits
from hyperoct.notation.patterns import pattern

_COUNT = pattern(r"\s*+([0-9]{1,18})[\s,;]*+")
# Most lines are like this, and need no closer look.
_PLAIN = pattern(r"(?:-?[0-9]++[ ,:]{0,2}+)++(?<![ ,])|\[[-0-9, ]*+\]")
_GENOME_NAME = pattern(r" *+>[^\W\d]")


def filled_lines(
    pieces: Iterable[str], start: int, limits: Limits, tidied: Callable[[int, str], Item] = Item
) -> Iterator[Item | Skipped]:
    """Iterate over the lines that are not blank, each joined to those that it goes on in.

    `tidied` makes the item of a line that is more than plain integers.
    """
    lines = joins.after_backslashes(numbered_lines(pieces, start, limits), limits)
    lines = joins.in_quotes(lines, limits)
    is_plain = _PLAIN.fullmatch
    for number, line in lines:
        if is_plain(line):
            yield Item(number, line)
            continue
        waiting: tuple[int, str] | None = (number, line)
        while waiting:
            (number, line), waiting = waiting, None
            if not line.strip(cells.BLANKS):
                if "," in line or ";" in line:
                    yield Skipped(number, "empty row")
            elif cells.is_remark(line) or _GENOME_NAME.match(line):
                yield Skipped(number, "remark")
            elif cells.is_rule_or_footer(line):
                yield Skipped(number, "rule or footer")
            else:
                line, waiting = joins.in_brackets(Parts(number, limits).add(line), lines)
                yield tidied(number, line)


def item(line: int, text: str, sample: Sample) -> Item:
    if not sample.has_entries and ";" in text.rstrip(";") and "; ;" not in text:
        problem = f"The line has several cells. Add a header that names the column “{sample.kind}”."
        return Item(line, text, problem=problem)
    return Item(line, text)


def _items(pieces: Iterable[str], start: int, sample: Sample) -> Iterator[Item | Skipped]:
    # A table may start in its second column.
    has_margin = sample.has_entries and most(text.startswith(",") for text in sample.texts)

    def tidied(number: int, line: str) -> Item:
        if joins.leaves_quote_open(line):
            return Item(number, line, problem=cautions.OPEN_QUOTE)
        if "\n" in line:
            return Item(number, line.strip(' ",'))
        return item(number, cells.whole_line(line.lstrip(",") if has_margin else line), sample)

    return filled_lines(pieces, start, sample.limits, tidied)


def plain(sample: Sample) -> Grid:
    if not sample.titles or not names.has_column(sample.titles[-1].text, sample.kind):
        return Grid("", lambda pieces: _items(pieces, sample.start, sample), sample.start)
    header = sample.titles[-1].number

    def read(pieces: Iterable[str]) -> Iterator[Record]:
        """Under a header, a gap between two lines is an empty cell, as a spreadsheet saves it."""
        expected = header + 1
        for record in _items(pieces, header + 1, sample):
            # But the csv module on Windows, used carelessly, leaves a gap after every row.
            if sample.start == header + 1:
                yield from (Skipped(line, "empty row") for line in range(expected, record.line))
            expected = record.line + 1 + (record.text.count("\n") if type(record) is Item else 0)
            yield record

    description = f"one column, with its header on line {header}"
    return Grid(description, read, header + 1, header_line=header)


def count_in(line: str) -> int | None:
    found = _COUNT.fullmatch(line)
    return int(found[1]) if found else None


def length_of(text: str) -> int:
    return len(re.findall(r"\d+", text))


def counted(sample: Sample) -> Grid:
    """Rosalind puts the number of permutations above them, or else their length."""
    line, text = sample.rows[0]
    if (count := count_in(text)) is None:
        raise HyperoctError(f"Line {line} is no count of the items under it.")
    is_length = sample.has_entries and most(length_of(row) == count for row in sample.texts[1:])

    def read(pieces: Iterable[str]) -> Iterator[Record]:
        found = 0
        for record in _items(pieces, line + 1, sample):
            found += isinstance(record, Item)
            yield record
        if found != count and not is_length:
            problem = f"This line should count the items, but {found:,} follow."
            yield Item(line, text, problem=problem)

    return Grid(f"a list under its count, which is on line {line}", read, line + 1)


def whole_text(sample: Sample) -> Grid:
    """The text as it stands, for the item reader."""

    def read(pieces: Iterable[str]) -> Iterator[Record]:
        parts = Parts(1, sample.limits)
        for _, line in numbered_lines(pieces, 1, sample.limits):
            parts.add(line)
        yield Item(1, parts.text())

    return Grid(LAYOUTS["item"], read, 1)


def all_rows(sample: Sample) -> Grid:
    """The cells of all the rows as one item: a column of entries, a matrix or a two-row form."""

    def read(pieces: Iterable[str]) -> Iterator[Record]:
        parts = Parts(sample.start, sample.limits)
        for record in filled_lines(pieces, sample.start, sample.limits):
            if isinstance(record, Skipped):
                yield record
            else:
                parts.add(cells.whole_line(record.text))
        yield Item(sample.start, parts.text())

    return Grid(LAYOUTS["item"], read, sample.start)
