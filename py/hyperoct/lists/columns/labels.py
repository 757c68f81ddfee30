"""Lines without a header: a first row or column is left out only on evidence that is named."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from hyperoct.lists import cautions
from hyperoct.lists.choices import Choice, Rival, UnclearListError, as_layout
from hyperoct.lists.columns import names
from hyperoct.lists.grids import cells, delimited, lines
from hyperoct.lists.records import Item, Record, Row
from hyperoct.lists.sample import INTEGER, Grid, Sample, at_least_half, commonest, most
from hyperoct.notation.patterns import pattern, verbose

# Two rows count up by chance, or hold a slip each.
_FEWEST_ROWS = 3
_LABELLED = verbose(
    r"""\s*+ (?P<label> "[^"]*+" | \[\d+,\] | [^\s,;"()\[\]{}]++ (?: (?<=\d)\) )? )
    (?P<gap> [ ]*+[,;\t] | [ ]++ ) (?P<rest> .*? ) (?: [ ]\#[ ].* )?""",
    re.DOTALL,
)
_MARKED = pattern(r"\[\d+,\]|\w+[:)]")
# Alone each of these is one number, but in a list it is likelier a pair.
_PAIR = verbose(
    r"""\s*+ (?: 0[ ]++\d++ | \d++[ ]{2,}+\d++
    | -?\d++[ ]++\d{4,}+        # digits in groups of five
    | -?\d++[ ]++-\d++          # a difference
    ) \s*+"""
)
_GROUPS = pattern(r"[1-9]\d{0,2}(?:[ ,][1-9]\d\d){2,}|-?\d+(?: -\d+){2,}")
_WORD = pattern(r'"?[^\W\d]')
# A group of digits such as 045 is no number of its own.
_PADDED = pattern(r"0\d")


class _Split(NamedTuple):
    label: str
    gap: str
    rest: str


class _Rows(NamedTuple):
    """Lines that each have a first cell, the same gap after it, and mostly an item after that."""

    labels: list[str]
    gap: str
    rests: list[str]
    #: The rests of the lines that are items only without their first cell.
    gained: list[str]
    #: Whether those outnumber the lines that are items only with it.
    is_gain: bool
    #: Whether the labels count from 0 or 1, with a place left for each line that has none.
    count_from_start: bool


def grid(sample: Sample) -> Grid:
    """Return plain lines, unless they have a count above them or columns beside the items."""
    if _has_count(sample):
        return lines.counted(sample)
    if not (rows := _split_rows(sample)):
        return _with_other_columns(sample) or _plain(sample)
    for rule, evidence in _EVIDENCE.items():
        if rule(rows, sample):
            rivals = () if rows.is_gain or rule is _is_b_file else (as_layout("lines"),)
            return numbered(sample, f", {evidence}")._replace(rivals=rivals)
    # Of the pairs “5 105”, “9 7” and “3 1”, the first would pass for one number.
    are_pairs = len(set(rows.labels)) > 1 and 2 * len(rows.gained) >= max(
        _FEWEST_ROWS, len(rows.labels)
    )
    if are_pairs and not sample.has_entries and most(map(INTEGER.fullmatch, rows.labels)):
        either = (Rival(f"column {column}", Choice(column=column)) for column in "12")
        raise UnclearListError("The lines have several cells, and there is no header.", either)
    return _with_other_columns(sample) or _plain(sample, _may_be_numbered(rows, sample))


def _has_count(sample: Sample) -> bool:
    first, *below = (cells.whole_line(text) for text in sample.texts)
    count = lines.count_in(first)
    if sample.kind != "permutation" or count is None:
        return False
    # 12 and 120 are permutations too, unless the lines under them are written in another way.
    are_unlike = most(not t.isdigit() or (sample.is_whole and len(t) != len(first)) for t in below)
    if sample.is_item(first) and (count == 1 or not are_unlike):
        return False
    if not below:
        sample.wait()
    fits = count == len(sample.rows) - 1 or most(lines.length_of(t) == count for t in below)
    return most(map(sample.is_item, below)) and (fits or not sample.is_whole)


def _split(line: str) -> _Split | None:
    if not (found := _LABELLED.fullmatch(line)):
        return None
    # An empty cell after the label must not be lost.
    rest = found["rest"]
    rest = f"; {rest}" if rest.startswith(("\t", ";")) else cells.whole_line(rest)
    return _Split(found["label"], found["gap"].strip(" ") or " ", rest)


def _split_rows(sample: Sample) -> _Rows | None:
    splits = {text: _split(text) for text in sample.texts if not cautions.is_elision(text)}
    if not most(splits.values()):
        return None
    gap = commonest(row.gap for row in splits.values() if row)
    rows = {text: row for text, row in splits.items() if row and row.gap == gap}
    rests = [row.rest for row in rows.values() if not cautions.reason_for_gap(row.rest)]
    if not at_least_half(map(sample.is_item, rests)):
        return None
    gained, lost = [], 0
    for text, row in rows.items():
        is_pair = not sample.has_entries and _PAIR.fullmatch(text)
        if is_pair or not sample.is_item(cells.whole_line(text)):
            if sample.is_item(row.rest):
                gained.append(row.rest)
        elif row.rest and not sample.is_item(row.rest):
            lost += 1
    if len(sample.rows) == 1 and gained and sample.texts[0][0] in "01":
        sample.wait()
    counts = cells.counts_from_0_or_1([rows[text].label if text in rows else "" for text in splits])
    labels = [row.label for row in rows.values()]
    return _Rows(labels, gap, rests, gained, len(gained) > lost, counts)


def _is_b_file(rows: _Rows, sample: Sample) -> bool:
    says_so = any("a(n)" in text for _, text in (*sample.remarks, *sample.titles))
    return says_so and not sample.has_entries and rows.gap != ","


def _are_names(rows: _Rows, sample: Sample) -> bool:
    """Whether the first cells are written as no entry is, or stand where pandas prints labels."""
    # R quotes the names of rows, but some programs quote every cell.
    is_one_quoted = rows.gap == " " or most(text.count('"') == 2 for text in sample.texts)
    are_words = rows.gap != " " and len(rows.labels) > 1
    signs = (
        most(map(_MARKED.fullmatch, rows.labels)),
        is_one_quoted and most(re.fullmatch(r'"\w+"', label) for label in rows.labels),
        are_words and most(map(_WORD.match, rows.labels)),
        "dtype: " in sample.text,
        any(text.startswith("  ") for _, text in sample.titles[-1:]),
    )
    return rows.is_gain and any(signs)


def _count_the_rows(rows: _Rows, sample: Sample) -> bool:
    if not sample.has_entries:
        return rows.is_gain and cells.counts_up(rows.labels)
    # “1 1” above “2 1” is a slip, since 1 alone is hardly meant as a permutation.
    is_one_slip = len(rows.gained) == 1 and INTEGER.fullmatch(rows.gained[0])
    return rows.is_gain and rows.count_from_start and not is_one_slip


def _are_keys(rows: _Rows, sample: Sample) -> bool:
    """The row numbers of a frame that was sorted or filtered. Digits could look like this too."""
    are_keys = len(set(rows.labels)) == len(rows.labels) >= _FEWEST_ROWS
    mended = [rest for rest in rows.gained if not INTEGER.fullmatch(rest)]
    is_needless = sample.kind == "permutation" and 2 * len(mended) > len(rows.labels)
    return is_needless and (are_keys or cells.counts_up(rows.labels))


def _are_indices(rows: _Rows, sample: Sample) -> bool:
    """Choose for lines such as “2 945” or “1,5”, which are items with their first cell too."""
    labels, gap, rests, *_ = rows
    # A b-file, under its remarks, may start at any index.
    counts = cells.counts_up(labels) if sample.remarks and gap == " " else rows.count_from_start
    if not counts or any(names.has_column(t, sample.kind) for _, t in sample.titles):
        return False
    if sample.has_entries:
        if sample.kind != "numeral" or gap == ",":
            return False
        # The digits of a numeral have one kind of separator, so another kind ends a label.
        other_separator = ":" if gap == " " else "^[^;]+[:, ]"
        return most(re.search(other_separator, rest) for rest in rests)
    # Few numbers with decimal commas count up by chance, as do 0,5 1,5 2,5 and 1,500 2,250.
    are_thousands = labels[0] != "0" and most(len(rest) == 3 for rest in rests)
    is_chance = gap == "," and any((len(labels) < _FEWEST_ROWS, len({*rests}) == 1, are_thousands))
    are_terms = most(map(INTEGER.fullmatch, rests)) and not any(map(_PADDED.match, rests))
    return are_terms and not is_chance and not sample.choice.read_as


#: The reasons to leave out the first column, the plainest first.
_EVIDENCE = {
    _is_b_file: "which is the n of a(n)",
    _are_names: "which names the rows",
    _count_the_rows: "which counts the rows",
    _are_keys: "without which the rows are items",
    _are_indices: "which counts the rows",
}


def _may_be_numbered(rows: _Rows, sample: Sample) -> bool:
    # A single row may start as a frame does, or as a b-file that is still coming.
    starts = ["0\t", "1\t"]
    if sample.kind == "permutation":
        starts.append("0,")
    elif sample.may_wait:
        starts.append("1 ")
    is_start = len(rows.labels) == 1 and rows.labels[0] + rows.gap in starts
    counts = is_start or cells.counts_up(rows.labels)
    are_items = most(map(sample.is_full_item, rows.rests))
    return counts and are_items and not any(map(_PADDED.match, rows.rests))


def numbered(sample: Sample, evidence: str = "") -> Grid:
    def read(pieces: Iterable[str]) -> Iterator[Record]:
        for record in lines.filled_lines(pieces, sample.start, sample.limits):
            if not isinstance(record, Item):
                yield record
            elif cautions.is_elision(record.text):
                yield record._replace(problem=cautions.ELIDED)
            elif row := _split(record.text):
                yield lines.item(record.line, row.rest, sample)
            else:
                problem = "The line has a row number and no item, or the reverse: a missing value."
                yield record._replace(problem=problem)

    is_b_file = not sample.has_entries and most(re.match(r"-?\d+ \S", t) for t in sample.texts)
    kind = "a b-file" if is_b_file else "numbered or named rows"
    return Grid(f"{kind}: all but the first column{evidence}", read, sample.start)


def _with_other_columns(sample: Sample) -> Grid | None:
    """Find a table by its cells: one is a whole item, or there are words beside the entries."""

    def kind_of(cell: str) -> str:
        if cautions.reason_for_gap(cell):
            return "gap"
        if sample.has_entries and INTEGER.fullmatch(cell):
            return "entry"
        return "item" if sample.is_item(cell) else "word" if _WORD.match(cell) else "other"

    delimiter = commonest(map(cells.delimiter_of, sample.texts))
    if delimiter == cells.SPACES or (len(sample.rows) < 2 and '"' not in sample.texts[0]):
        return None
    rows = delimited.first_rows(sample, sample.start, delimiter)
    shapes = [tuple(map(kind_of, cells.trimmed(row))) for row in rows]
    shape = commonest(shapes or [()])
    has_item = shape.count("item") == 1 < len(shape) or {*shape} == {"word", "entry"}
    if not has_item or "gap" in shape or not most(other == shape for other in shapes):
        return None
    if not sample.are_items():
        return delimited.without_header(sample)
    # “2 1,3” is an item as it stands, and so is “(1,2), n=4”.
    if sample.kind == "permutation" and {*shape} == {"item", "entry"}:
        return delimited.without_header(sample)._replace(rivals=(as_layout("lines"),))
    return None


def _plain(sample: Sample, may_be_numbered: bool = False) -> Grid:
    """Return plain lines, and name the one other layout that they could best have."""
    rival = _other_layout(sample)
    if may_be_numbered and not rival:
        rival = as_layout("numbered", "row numbers, each with an item after it")
    plain, count = lines.plain(sample), lines.count_in(sample.texts[0])

    def read(pieces: Iterable[str]) -> Iterator[Record | Row]:
        found = 0
        for record in plain.read(pieces):
            found += type(record) is Item
            yield record
        # Only the end of the list shows that its first number may have been a count.
        if found >= _FEWEST_ROWS and count == found - 1:
            yield as_layout("count", "a list under a count of its items")

    may_count = count and sample.kind != "permutation" and not plain.header_line
    return plain._replace(read=read if may_count else plain.read, rivals=(rival,) if rival else ())


def _other_layout(sample: Sample) -> Rival | None:
    first, *below = (re.split(r"[\s,;]+", text.strip()) for text in sample.texts)
    if not sample.has_entries and not below and _GROUPS.fullmatch(sample.texts[0].strip()):
        return as_layout("list", "a run of terms")
    if sample.kind != "permutation" or len(first) < 2 or sample.titles:
        return None
    positions = list(map(str, range(len(first) + 1)))
    if first == positions[1:] and [*map(len, below)] == [len(first)]:
        return as_layout("item", "the two rows of one permutation")
    if (
        first == positions[:-1]
        and cells.is_delimited(sample.texts[0])
        and (below or sample.may_wait)
    ):
        return as_layout("table", "a table whose header numbers the columns")
    return None
