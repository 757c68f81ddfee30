"""Choosing the column of any grid that holds the items, or the columns that hold their entries."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from hyperoct.errors import HyperoctError
from hyperoct.lists import cautions
from hyperoct.lists.choices import Choice, Rival, UnclearListError
from hyperoct.lists.columns import names
from hyperoct.lists.grids import cells
from hyperoct.lists.records import Item, Record, Row, Skipped
from hyperoct.lists.results import ELEMENT_COLUMNS
from hyperoct.lists.sample import INTEGER, SAMPLE_ROWS, Grid, Sample, at_least_half, most
from hyperoct.notation.reading import quoted

# What one sentence has room for.
_MOST_RIVALS, _MOST_NAMES = 4, 6


class _Table(NamedTuple):
    #: One name for each column; it is empty where the table gives none.
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    sample: Sample

    def column(self, at: int) -> list[str]:
        return [row[at] for row in self.rows if at < len(row)]

    def filled(self, at: int) -> list[str]:
        return [cell for cell in self.column(at) if not cautions.reason_for_gap(cell)]

    def holds_items(self, at: int) -> bool:
        return at_least_half(map(self.sample.is_full_item, self.filled(at)))

    def items_in(self, chosen: list[int]) -> int:
        """Count the rows in which these columns together make an item."""
        taken = (cells.trimmed([row[at] for at in chosen if at < len(row)]) for row in self.rows)
        return sum(self.sample.is_item(", ".join(entries)) for entries in taken)

    def name(self, at: int) -> str:
        return quoted(self.header[at]) if self.header[at] else str(at + 1)

    def names(self, positions: Sequence[int] = ()) -> str:
        positions = positions or range(len(self.header))
        shown = list(map(self.name, positions[:_MOST_NAMES]))
        return ", ".join(shown + ["…"] * (len(positions) > len(shown)))

    def rivals(self, positions: list[int]) -> tuple[Rival, ...]:
        def key(at: int) -> str:
            name = self.header[at]
            return name if name and self.header.count(name) == 1 else str(at + 1)

        shown = positions[:_MOST_RIVALS]
        return tuple(Rival(f"column {self.name(at)}", Choice(column=key(at))) for at in shown)


def with_columns_chosen(grid: Grid, sample: Sample) -> Grid:
    """Return a grid that gives items: by the user's column, the names, or what the rows hold."""
    found = (record for record in grid.read([sample.text_from(grid.start)]) if type(record) is Row)
    rows = islice((row.cells for row in found if not row.cells[0].startswith("# ")), SAMPLE_ROWS)
    table = _Table(grid.header, list(rows), sample)
    if not table.rows:
        sample.wait()
    meanings = _meanings(table)
    chosen, others = (_asked_for(table), []) if sample.choice.column else _by_name(table, meanings)
    if not chosen:
        chosen, others = _by_content(table, meanings)
    usable = names.GROUP_SETTINGS if sample.kind in ("rank", "permutation") else ("system",)
    settings = {name: at for at, name in enumerate(meanings) if name in usable and at not in chosen}
    # Our own downloads and JSON name their ranking unless it is the paper's.
    is_ours = (
        sample.kind == "rank" and tuple(grid.header[: len(ELEMENT_COLUMNS)]) == ELEMENT_COLUMNS
    )
    implied = {"ranking": "paper"} if is_ours and "ranking" not in grid.header else {}

    def read(pieces: Iterable[str]) -> Iterator[Record | Row]:
        for record in grid.read(pieces):
            if isinstance(record, Row):
                yield _item(record, len(grid.header), chosen, settings, implied)
            else:
                yield record

    description = f"{grid.description}: {_description(table, chosen, settings, bool(implied))}"
    return grid._replace(
        description=description, read=read, rivals=grid.rivals + table.rivals(others)
    )


def _item(
    row: Row, width: int, chosen: list[int], settings: Mapping[str, int], implied: dict[str, str]
) -> Item | Skipped:
    line, found = row.line, cells.trimmed(row.cells)
    if len(found) <= max(chosen) and row.cells[0].startswith("#") and cells.is_remark(found[0]):
        # “#1,5” is a row, but only if it is long enough.
        return Skipped(line, "remark")
    taken = cells.trimmed([found[at] for at in chosen if at < len(found)])
    text = ", ".join(taken)
    if len(found) > width:
        problem = (
            f"The line has {len(found)} cells and the table {width} columns. "
            "Put double quotes around a cell that has the separator in it."
        )
        return Item(line, "; ".join(found), problem=problem)
    if len(chosen) > 1 and row.others:
        return Item(line, text, problem="The object has keys that the first ones lack.")
    if not taken or "" in taken:
        return Item(line, text, problem=cautions.EMPTY_CELL)
    if any(map(cautions.is_elision, taken)):
        return Item(line, text, problem=cautions.ELIDED)
    own = implied | {name: found[at] for name, at in settings.items() if any(found[at : at + 1])}
    own |= {name: row.others[name] for name in names.SETTINGS if row.others.get(name)}
    if len(taken) < len(chosen):
        caution = (
            f"Only {len(taken)} of the {len(chosen)} cells are filled. That was taken as "
            "a shorter item, but the others may be missing values."
        )
        return Item(line, text, own, caution=caution)
    is_total = chosen[0] > 0 and names.plain(found[0]) in ("total", "sum", "grand total")
    return Item(
        line, text, own, caution="This row may be the sum of the others." if is_total else ""
    )


def _description(table: _Table, chosen: list[int], settings: dict[str, int], is_ours: bool) -> str:
    """Say which columns are read, and which are not."""
    first, last = table.name(chosen[0]), table.name(chosen[-1])
    phrases = [f"columns {first} to {last}" if len(chosen) > 1 else f"column {first}"]
    if settings:
        phrases.append(f"with {', '.join(settings)} from each row")
    if is_ours:
        phrases.append("in the paper’s ranking")
    unused = sorted({*range(len(table.header))} - {*chosen, *settings.values()})
    if unused[:1] == [0] and not table.header[0]:
        phrases.append("without the row numbers or names")
        unused = unused[1:]
    if unused:
        phrases.append(f"not {table.names(unused)}")
    return ", ".join(phrases)


def _meanings(table: _Table) -> list[str]:
    meanings, plain = list(map(names.meaning, table.header)), list(map(names.plain, table.header))
    for at, name in enumerate(plain):
        is_in_alphabet = name in ("m", "n") and "l" in plain[:at]
        # Beside the other digits of a numeral, m is the minutes and not the colours.
        is_digit = name == "m" and table.sample.kind == "numeral"
        # Our rankings have names. Under this header, numbers are who came first or second.
        is_other_ranking = name == "ranking" and most(map(str.isdigit, table.column(at)))
        if is_in_alphabet or is_digit or is_other_ranking:
            meanings[at] = ""
        elif name == "n" and "a(n)" in plain:
            meanings[at] = "label"
    return meanings


def _asked_for(table: _Table) -> list[int]:
    header, column = table.header, table.sample.choice.column
    if column in header:
        return [header.index(column)]
    by_name = {names.plain(name): at for at, name in reversed([*enumerate(header)]) if name}
    by_position = {str(at + 1): at for at in range(len(header))}
    parts = [column] if names.plain(column) in by_name else re.split("[-:]", column)
    ends = list(map(names.plain, parts))
    # Both ends of a range are names, or both are positions.
    known = by_name if all(end in by_name for end in ends) else by_position
    first, last = known.get(ends[0]), known.get(ends[-1])
    if len(ends) > 2 or first is None or last is None or first > last:
        raise HyperoctError(f"There is no column {quoted(column)}: the table has {table.names()}.")
    if first < last and not table.sample.has_entries:
        raise HyperoctError(f"A {table.sample.kind} takes one column, not {quoted(column)}.")
    return list(range(first, last + 1))


def _by_name(table: _Table, meanings: list[str]) -> tuple[list[int], list[int]]:
    """Return the column that has the name of the items, and any others that would do as well."""
    header = table.header
    named = [at for at, meaning in enumerate(meanings) if meaning == table.sample.kind]
    if not named:
        return [], []
    best = min(named, key=lambda at: names.clarity(header[at]))
    if not names.is_label(header[best]):
        return [best], [at for at in named if at != best and header[at] == header[best]]
    # “index” may be the rank, or just the number of the row.
    others = list(filter(table.holds_items, _free(table, meanings)))
    if len(others) == 1 and cells.counts_up(table.column(best)):
        return others, [best]
    return [best], others


def _free(table: _Table, meanings: list[str]) -> list[int]:
    """Return the columns whose names do not rule them out."""
    # A rank is a number, and a column “value” may hold anything.
    usable = ("", "number", "rank") if table.sample.kind == "number" else ("", "number")
    labels = {
        at for at, name in enumerate(table.header) if any(table.header) and names.is_label(name)
    }
    return [at for at, meaning in enumerate(meanings) if meaning in usable and at not in labels]


def _by_content(table: _Table, meanings: list[str]) -> tuple[list[int], list[int]]:
    """Return the columns that hold the items, and any others that would do as well."""
    sample, free = table.sample, _free(table, meanings)
    holders = list(filter(table.holds_items, free))
    entries = _entry_columns(table, free) if sample.has_entries else []
    # Every digit is a numeral too, so a column of them is no evidence against its neighbours.
    if sample.kind == "numeral" and _are_digits(table, entries):
        return entries, [] if entries == names.numbered_run(table.header) else holders
    if len(holders) == 1 or len(free) == 1:
        return holders or free, []
    if entries and not holders:
        return entries, []
    message = "The table has several columns, and no header."
    if any(table.header):
        named = [at for at, name in enumerate(table.header) if name]
        message = f"The header, {table.names(named)}, has no column “{sample.kind}”."
    others = holders or list(filter(table.holds_items, range(len(table.header))))
    raise UnclearListError(message, table.rivals(others))


def _are_digits(table: _Table, entries: list[int]) -> bool:
    are_integers = all(most(map(INTEGER.fullmatch, table.filled(at))) for at in entries)
    is_run = entries == names.numbered_run(table.header)
    are_items = 2 * table.items_in(entries) >= len(table.rows)
    return len(entries) > 1 and are_integers and (is_run or are_items)


def _entry_columns(table: _Table, free: list[int]) -> list[int]:
    """Return the columns of numbers, less those that their names or their counting rule out."""

    def is_text(at: int) -> bool:
        return most(not re.match(r"\W*\d", cell) for cell in table.filled(at))

    numeric = [at for at in free if not is_text(at)]
    places = [re.fullmatch(r"\D*+(\d{1,9})\D*+", table.header[at]) for at in numeric]
    if all(places) and table.sample.kind == "permutation":
        # The names say where each entry goes, as in p2,p1,p3.
        numeric.sort(key=lambda at: int(re.sub(r"\D", "", table.header[at])))
    run = [at for at in names.numbered_run(table.header) if at in free]
    # A key or a score has a word for its name among mere letters, or it counts the rows.
    letters = [at for at in numeric if len(table.header[at]) < 2] or numeric
    if numeric and cells.counts_up(table.column(numeric[0])):
        letters = [at for at in letters if at != numeric[0]]
    if run and table.items_in(run) >= max(table.items_in(numeric), len(table.rows) // 2 + 1):
        return run
    # Mistakes spoil rows too, so columns are left out only if that makes most rows items.
    is_mended = table.items_in(numeric) <= len(table.rows) // 2 < table.items_in(letters)
    return letters if is_mended and len(letters) > 1 else numeric
