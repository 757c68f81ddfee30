"""Telling the titles and headers above a list from a first item that is merely mistyped."""

import re
from itertools import accumulate

from hyperoct.lists import cautions
from hyperoct.lists.columns import names
from hyperoct.lists.grids import cells
from hyperoct.lists.records import Line
from hyperoct.lists.sample import INTEGER, SAMPLE_ROWS, Sample, most
from hyperoct.notation.dialects.consoles import check_count, depth
from hyperoct.notation.dialects.table import JULIA_TYPE
from hyperoct.notation.patterns import pattern, verbose

# More lines of words than this are a text, and not the top of a list.
_MOST_TITLES = 6
# A shorter word is as likely a mistyped item: “pie”, “abc”.
_SHORTEST_TITLE = 4
# Each character of a line is tried as the slip in it, so long lines are not.
_LONGEST_SLIP = 24
_PRINTED = verbose(
    r"""\w+[ ]?=                        # MATLAB's name for a result
    | sep=.                             # Excel's delimiter
    | [xXV]\d? | id | idx | num | val | col     # the usual names of one column
    """
)
_R_COLUMNS = pattern(r"\s*+(?:\[,\d+\]\s*+)++")
_STARTS_AS_VALUE = pattern(r"[-+−.(\[{]*\d|\(\)|.*[\[{]")
_FORMULA = pattern(r"\w[(\[]|[\[{^*]")
_LETTER = pattern(r"[^\W\d_]")
_WORD = pattern(r"[^\W\d_]{2,}")
_NUMBER = pattern(r"(?<![\w.])\d++(?:[-./:]\d++)*+")
_ZERO = pattern(r"(?<![\d.+])0(?!\d)")


def with_titles(sample: Sample) -> Sample:
    """Move the titles and the header from the top of a sample's rows."""
    rows, titles = sample.rows, list[Line]()
    while rows and len(titles) < _MOST_TITLES:
        # A quoted name may have line breaks in it.
        quotes = accumulate(text.count('"') for _, text in rows[:_MOST_TITLES])
        end = next((count for count, total in enumerate(quotes, start=1) if total % 2 == 0), 1)
        text = " ".join(text for _, text in rows[:end])
        if titles and not _may_follow(text, titles[-1].text, sample.kind):
            break
        if not _is_title(text, sample._replace(rows=rows[end : end + SAMPLE_ROWS])):
            break
        titles.append(Line(rows[end - 1].number, text))
        rows = rows[end:]
    julia = re.fullmatch(JULIA_TYPE, titles[-1].text.strip()) if titles else None
    if julia and sample.is_whole and "⋮" not in sample.text:
        check_count(int(julia["rows"]), len(rows))
    return sample._replace(titles=titles, rows=rows)


def _may_follow(text: str, above: str, kind: str) -> bool:
    """Under a header come rows, whatever they look like; but a title may look like a header."""
    width = len(names.header_cells(above))
    if names.has_column(above, kind):
        return width == 1 and names.has_column(text, kind)
    row = cells.trimmed(cells.split(text, cells.delimiter_of(above)))
    is_its_row = cells.is_delimited(above) and 1 < width == len(row)
    return not is_its_row or names.has_column(text, kind)


def _is_title(text: str, below: Sample) -> bool:
    """`below` has the rows under the line."""
    if _R_COLUMNS.fullmatch(text) or re.fullmatch(JULIA_TYPE, text.strip()):
        return True
    if _PRINTED.fullmatch(text.strip()):
        return not below.is_item(text)
    if text.lstrip().startswith(("[", "{", "(", ">")) or depth(text):
        return False
    if _numbers_the_columns(text, below):
        return True
    found = names.header_cells(text)
    if any(map(names.meaning, found)) and not any(map(INTEGER.fullmatch, found)):
        # “permutation [2, 1]” is an item after its label.
        return below.kind != "permutation" or not below.is_item(text)
    # NaN and #N/A stand in rows, but “Missing” may name a column.
    gaps = [cell for cell in found if cell not in ("", "...") and cautions.reason_for_gap(cell)]
    if not _LETTER.search(text) or gaps == found or any(not cell[1:].islower() for cell in gaps):
        return False
    is_item = below.is_item(cells.whole_line(text))
    first = next((found[at][0] for at in names.numbered_run(found)), "")
    if first.isalpha():
        # As a permutation only s1 s2 is a word, and A1 A2 may be the digits of a numeral.
        return not is_item or (below.kind == "permutation" and first != "s")
    return not is_item and _is_in_words(text, found, below)


def _is_in_words(text: str, found: list[str], below: Sample) -> bool:
    if len(found) > 1 and cells.is_delimited(text):
        if not any(map(_STARTS_AS_VALUE.match, found)):
            return True
        if any(map(below.is_item, found)):
            return False
    is_quoted, text = text.lstrip().startswith('"'), cells.whole_line(text)
    if not _LETTER.match(text.lstrip("\"' ")) or _FORMULA.search(text):
        return False
    words, numbers = _WORD.findall(text), _NUMBER.findall(text)
    if not numbers and (is_quoted or len(text.split()) > 1 or len(text) == 1):
        return True
    if len(numbers) > len(words) or sum(map(len, words)) < _SHORTEST_TITLE:
        return False
    # One key too many, as in “sqrtt 2”.
    slips = (text[:at] + text[at + 1 :] for at in range(len(text)))
    return len(text) > _LONGEST_SLIP or not any(map(below.is_item, slips))


def _numbers_the_columns(text: str, below: Sample) -> bool:
    """Whether the line is the header that pandas gives to columns that have no names."""
    delimiter = cells.delimiter_of(text)
    found = [cell for cell in cells.trimmed(cells.split(text, delimiter)) if cell != "..."]
    numbers = list(filter(str.isdigit, found))
    words = [cell for cell in found if cell not in ("", "\\") and not cell.isdigit()]
    if numbers[:1] not in (["0"], ["1"]) or not all(map(_WORD.match, words)):
        return False
    if len(numbers) > 1 and not cells.counts_up(numbers):
        return False
    rows = [cells.split(row, delimiter) for row in below.texts]
    if not found[0]:
        # The corner is empty. But so it is if the whole table starts in its second column.
        return most(row[0] for row in rows) if rows else numbers[0] == "0"
    is_indented = text.startswith(" ") and most(len(row) > len(found) for row in rows)
    if names.is_label(found[0]) or is_indented:
        return True
    return below.kind == "permutation" and _is_unlike_its_rows(found, rows, below)


def _is_unlike_its_rows(found: list[str], rows: list[list[str]], below: Sample) -> bool:
    """Among permutations that count from 0, the line 0,1,2 is the identity and no header."""
    if below.choice.layout not in ("", "table"):
        return False
    if found == ["0"]:
        return most(
            text[0] in '"[' or (below.is_full_item(text) and not _ZERO.search(text))
            for text in below.texts
        )
    # “trial,1,2” is a header above “7,2,1”, but a row above “other,2,1”.
    has_key = not found[0].isdigit() and most(row[0].isdigit() for row in rows)
    entries = (
        ", ".join(cell for name, cell in zip(found, row, strict=False) if name.isdigit())
        if len(row) == len(found)
        else ""
        for row in rows
    )
    count_from_1 = most(below.is_full_item(text) and not _ZERO.search(text) for text in entries)
    return count_from_1 and ("0" in found or has_key)
