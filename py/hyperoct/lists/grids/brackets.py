"""Lists as programs print them: in one pair of brackets, or as a run of terms, as OEIS does."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from hyperoct.lists import cautions
from hyperoct.lists.choices import as_layout
from hyperoct.lists.grids import cells, lines, objects
from hyperoct.lists.grids.members import BEFORE, Form, members
from hyperoct.lists.records import Item, Record, Row
from hyperoct.lists.sample import INTEGER, SAMPLE_ROWS, Grid, Sample, at_least_half, commonest, most
from hyperoct.notation.dialects.calls import CONTAINER
from hyperoct.notation.dialects.consoles import depth
from hyperoct.notation.dialects.table import CYCLE_LIST
from hyperoct.notation.numbers.literals import with_sure_point
from hyperoct.notation.patterns import pattern, verbose
from hyperoct.notation.reading import CYCLES

_TERMS = verbose(
    r"""(?: -?\d++,[ ] ){2,}+ -?\d++ [,.]?
    | (?: -?\d++, ){4,}+ -?\d*+         # without spaces, fewer terms are a row of a table"""
)
_CYCLE_LIST = pattern(rf"[^(]*+\(?{CYCLE_LIST}")
# The first members show what parts them, and a list may be one very long line.
_CHARACTERS_SEARCHED = 100_000
_OUTERMOST_PART = pattern(r'"[^"]*+"|[^\[\](){}"]++|.', re.DOTALL)
_BEFORE_A_BRACKET = pattern(r"([\d)\]}])[,;\s]++[(\[{]")
# np.int64(2) and 2.0e+00 are entries too.
_AROUND_AN_ENTRY = pattern(r"^[\w.]+\((.*)\)$|e[-+]\d+$")


class _List(NamedTuple):
    text: str
    form: Form
    #: The first members.
    found: list[str]


def find(sample: Sample, read_as: str) -> Grid | None:
    """Return the grid of a printed list, unless its brackets are just those of the items."""
    if not sample.has_entries and _are_terms(sample):
        return _terms(sample)
    if not (listed := _list_in(sample.text_from(sample.start), sample)):
        return None
    records = islice(lines.filled_lines([listed.text], 1, sample.limits), SAMPLE_ROWS)
    first, *others = (cells.whole_line(item.text) for item in records if isinstance(item, Item))
    # [3,14] is a list of two, though (3,14) is one number.
    has_terms = not sample.has_entries and listed.form.opener != "(" and "," in first
    is_printed = read_as and _CYCLE_LIST.match(first)
    if sample.is_item(first) and not (has_terms or is_printed):
        return _item_or_list(first, listed, sample)
    if not _holds_items(listed, sample):
        if depth(first) > 0 and not others:
            sample.wait()
        return None
    # One bad line does not make lists of those under it.
    return None if others and most(map(sample.is_item, [first, *others])) else _grid(listed, sample)


def grid(sample: Sample) -> Grid:
    """Read a list, whatever else it might be. One without brackets has commas or spaces."""
    listed = _list_in(sample.text_from(sample.start), sample)
    return _grid(listed, sample) if listed else _terms(sample)


def _list_in(text: str, sample: Sample) -> _List | None:
    before = BEFORE.match(text)
    # gcd(4, 6) and Cycles[{…}] are no lists.
    if not before or not all(map(CONTAINER.fullmatch, re.findall(r"\w+(?=\(|$)", before["calls"]))):
        return None
    opener, between, opened = text[before.end() : before.end() + 1], "", 0
    if opener not in ("(", "[", "{") or text.startswith("[1,] "):
        return None
    for part in _OUTERMOST_PART.findall(text, before.end() + 1, _CHARACTERS_SEARCHED):
        if (opened := opened + depth(part)) < 0:
            break
        between += part * (opened == 0 and part[0] != '"')
    # Entries that have no brackets of their own are in rows, as in MATLAB.
    has_lines = sample.has_entries and "\n" in between and re.search(r"\d", between)
    separator = next((mark for mark in ";," if mark in between), "\n" if has_lines else " ")
    ends = _BEFORE_A_BRACKET.findall(text, 0, _CHARACTERS_SEARCHED)
    form = Form(opener, separator, has_rows=at_least_half(end in ")]}" for end in ends))
    found = islice(members([text], sample.start, form, sample.limits), SAMPLE_ROWS)
    return _List(text, form, [member.text for member in found if not member.problem])


def _holds_items(listed: _List, sample: Sample) -> bool:
    """Whether the brackets hold items, and not one item with a mistake in it."""
    # Round brackets without commas are those of a cycle or a formula.
    if listed.form.opener == "(" and listed.form.separator != ",":
        return False
    # With a column chosen, a row need be no item as a whole.
    if sample.choice.column and most(map(_row, listed.found)):
        return True
    enough = any if sample.has_entries else at_least_half
    return enough(_is_member(member, sample) for member in listed.found)


def _item_or_list(text: str, listed: _List, sample: Sample) -> Grid | None:
    """Two rows, or cycles, are a list as well if each is a permutation by itself."""
    own = _list_in(text, sample) if sample.kind == "permutation" else None
    if not own or len(own.found) < 2 or not all(_is_member(part, sample) for part in own.found):
        return None
    if "\n" in text:
        return _grid(listed, sample)._replace(rivals=(as_layout("item"),))
    # On one line it is one item, which shared links rely on.
    return lines.plain(sample)._replace(rivals=(as_layout("list", "a list of permutations"),))


def _is_member(text: str, sample: Sample) -> bool:
    """Whether a member is a whole item or row, and not one entry of a single item."""
    if objects.is_object(text):
        return True
    if not sample.has_entries:
        return any(map(sample.is_item, [objects.unquoted(text), *_row(text)[:2]]))
    if INTEGER.fullmatch(_AROUND_AN_ENTRY.sub(r"\1", text.strip("'\""))):
        # "213" is a permutation, but "12" is as likely an entry.
        return bool(re.match(r"""["']\d{3}""", text)) and sample.is_item(objects.unquoted(text))
    return sample.is_item(objects.unquoted(text))


def _row(text: str) -> list[str]:
    """Return the cells of a member such as [0, 5]."""
    if not text.startswith(("[", "{", "(")) or depth(text[1:-1]):
        return []
    inside = text[1:-1].strip().removesuffix(",")
    return [cell.strip("'") for cell in cells.split(inside, "," if "," in inside else cells.SPACES)]


def _grid(listed: _List, sample: Sample) -> Grid:
    opening, form, first = listed

    def items(pieces: Iterable[str]) -> Iterator[Item]:
        for member in members(pieces, sample.start, form, sample.limits):
            if sample.kind == "permutation" and re.match(r"[^{]*?\.{3}", member.text):
                yield member._replace(problem=cautions.ELIDED)
            else:
                text = with_sure_point(member.text) if form.separator == "," else member.text
                yield member._replace(text=objects.unquoted(text))

    def rows(pieces: Iterable[str]) -> Iterator[Record | Row]:
        for member in items(pieces):
            yield member if member.problem else Row(member.line, _row(member.text) or [member.text])

    if most(objects.is_object(text) and not sample.is_item(text) for text in first):
        return objects.table(sample, items, "a JSON array")
    widths = [len(_row(text)) for text in first]
    if most(widths) and (sample.choice.column or not sample.has_entries):
        header = [""] * commonest(filter(None, widths))
        return Grid("a printed matrix", rows, sample.start, header=header)
    read_as = CYCLES if _are_generators(opening, first) else ""
    return Grid(
        "a list in brackets: one item for each member", items, sample.start, read_as=read_as
    )


def _are_generators(text: str, found: list[str]) -> bool:
    """GAP and Sage start a cycle at its least point. Tuples have one length, and no “[ ” before."""
    are_cycles = most(re.match(r"\(1,\d", member) for member in found)
    is_unlike_tuples = "[ (" in text or len({member.count(",") for member in found}) > 1
    return are_cycles and is_unlike_tuples and bool(_CYCLE_LIST.match(text))


def _are_terms(sample: Sample) -> bool:
    """Whether the list is one run of integers with commas, and not the rows of a table."""
    *wrapped, _ = texts = [text.strip() for text in sample.texts]
    is_run = bool(_TERMS.fullmatch(texts[0])) and not sample.is_item(texts[0])
    return is_run and all(text.endswith(",") for text in wrapped)


def _terms(sample: Sample) -> Grid:
    form = Form(separator="," if "," in sample.texts[0] else " ")

    def read(pieces: Iterable[str]) -> Iterator[Record]:
        return members(chain("[", pieces, "]"), sample.start, form, sample.limits)

    return Grid("a run of terms: one item for each", read, sample.start)
