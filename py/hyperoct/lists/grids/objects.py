"""JSON objects: one on each line, the members of an array, or one that holds a whole table."""

import json
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice, zip_longest
from typing import Any

from hyperoct.errors import HyperoctError
from hyperoct.lists import cautions
from hyperoct.lists.columns import names
from hyperoct.lists.grids import lines
from hyperoct.lists.records import Item, Record, Row
from hyperoct.lists.sample import INTEGER, SAMPLE_ROWS, Grid, Sample, TooSoonError, most
from hyperoct.notation.numbers.literals import with_sure_point
from hyperoct.notation.patterns import pattern

_Fields = dict[str, str]

# A matrix, a two-row form and a list of cycles are lists of lists.
_DEEPEST_ITEM = 2
_OBJECT = pattern(r'\s*+\{\s*+"(?:[^"\\]|\\.)*+"\s*+:')
# Numbers stay text, so that none is rounded or refused for its length.
_DECODER = json.JSONDecoder(parse_int=str, parse_float=with_sure_point, parse_constant=str)


def is_object(text: str) -> bool:
    return bool(_OBJECT.match(text))


def unquoted(text: str) -> str:
    """Return what a JSON string says. Text that is none stays as it is."""
    if text.startswith('"'):
        with suppress(ValueError):
            return str(json.loads(text))
    return text


def are_printed(sample: Sample) -> bool:
    text = sample.text_from(sample.start)
    if text.strip() == "{":
        sample.wait()
    # {"1": 2, "2": 1} is a permutation.
    is_mapping = not sample.choice.column and sample.is_item(sample.texts[0])
    is_array = re.match(r"[^{\n]*\[", text)
    are_objects = is_object(text) or (not is_array and most(map(is_object, sample.texts)))
    return are_objects and not is_mapping


def grid(sample: Sample) -> Grid:
    return table(sample, lambda text: lines.filled_lines(text, sample.start, sample.limits), "JSON")


def table(
    sample: Sample, objects: Callable[[Iterable[str]], Iterator[Record]], description: str
) -> Grid:
    """The keys of the first rows are the header."""

    def records(pieces: Iterable[str]) -> Iterator[Record | Row]:
        for record in objects(pieces):
            if not isinstance(record, Item) or record.problem:
                yield record
            elif values := _parsed(record.text):
                rows = (row for value in values for row in _rows(value, sample))
                yield from (Row(record.line, [], fields) for fields in rows)
            else:
                yield record._replace(problem="This is not a JSON object.")

    # One object may be the whole of a long file, which is then parsed just this once.
    found = records([sample.text_from(sample.start)])
    opening = list(found if sample.is_whole else islice(found, SAMPLE_ROWS))
    first_rows = [record for record in opening[:SAMPLE_ROWS] if isinstance(record, Row)]
    header = list(dict.fromkeys(name for row in first_rows for name in row.others))
    if not header:
        # Only its end shows what an object holds, however long it is.
        if not sample.is_whole and len(opening) < SAMPLE_ROWS:
            raise TooSoonError
        raise HyperoctError("No JSON object can be read in this list.")

    def read(pieces: Iterable[str]) -> Iterator[Record | Row]:
        for record in opening if sample.is_whole else records(pieces):
            if isinstance(record, Row):
                others = dict(record.others)
                yield Row(record.line, [others.pop(name, "") for name in header], others)
            else:
                yield record

    return Grid(description, read, sample.start, header=header)


def _parsed(text: str) -> list[dict[str, Any]]:
    """Return the objects in a text, or none if it holds anything else."""
    values = []
    while text := text.lstrip(", \t\n\x1a"):
        try:
            value, end = _DECODER.raw_decode(text)
        except (ValueError, RecursionError):
            return []
        values.append(value)
        text = text[end:]
    return values if all(isinstance(value, dict) for value in values) else []


def _rows(value: dict[str, Any], sample: Sample) -> Iterable[_Fields]:
    """Return the rows in an object: itself, or those of the table that it holds."""
    if isinstance(value.get("data"), list) and value.keys() & {"columns", "index"}:
        keys = list(map(_cell, _list(value.get("columns") or value.get("name") or "0")))
        table = (row if "columns" in value else [row] for row in value["data"])
        return (dict(zip(keys, map(_cell, _list(row)), strict=False)) for row in table)
    members = list(value.values())
    are_numbered = bool(value) and all(map(str.isdigit, value))
    if members and all(isinstance(member, dict) for member in members):
        if are_numbered and not all(map(str.isdigit, members[0])):
            return map(_fields, members)
        # pandas writes a frame column by column.
        labels = dict.fromkeys(chain.from_iterable(members))
        return ({name: _cell(value[name].get(label)) for name in value} for label in labels)
    if are_numbered and _are_many(members, sample):
        return ({sample.kind: _cell(member)} for member in members)
    return _rows_of_lists(value, sample)


def _rows_of_lists(value: dict[str, Any], sample: Sample) -> Iterable[_Fields]:
    """An object is one row, unless it holds lists of rows or of items and no item of its own."""
    lists = {name: member for name, member in value.items() if _are_many(member, sample)}
    own = value.keys() - lists.keys()
    if not lists or sample.choice.column in own or sample.kind in map(names.meaning, own):
        return [_fields(value)]
    shared = {name: _cell(value[name]) for name in value if name in names.SETTINGS}
    if tables := [rows for rows in lists.values() if isinstance(rows[0], dict)]:
        return (shared | _fields(row) for row in tables[-1])
    rows = zip_longest(*lists.values())
    return (shared | _fields(dict(zip(lists, row, strict=True))) for row in rows)


def _are_many(value: object, sample: Sample) -> bool:
    """Whether a value is a list of items or of rows, and not the entries of one item."""
    if not isinstance(value, list) or not value:
        return False
    texts = [_cell(member) for member in value[:SAMPLE_ROWS] if not isinstance(member, list | dict)]
    entries = sum(bool(INTEGER.fullmatch(text) or cautions.reason_for_gap(text)) for text in texts)
    return not sample.has_entries or 2 * entries < len(value[:SAMPLE_ROWS])


def _list(value: object) -> list[object]:
    return value if isinstance(value, list) else [value]


def _fields(value: object) -> _Fields:
    return {name: _cell(value[name]) for name in value} if isinstance(value, dict) else {}


def _cell(value: object, depth: int = 0) -> str:
    if isinstance(value, dict) or depth > _DEEPEST_ITEM:
        return "{…}"
    if isinstance(value, list):
        return f"[{', '.join(_cell(member, depth + 1) or 'null' for member in value)}]"
    return "" if value is None else str(value)
