"""What the names in a header mean."""

from collections.abc import Sequence
from itertools import groupby

from hyperoct.lists.grids import cells
from hyperoct.notation.patterns import pattern

#: The columns that take the place of a setting, row by row.
GROUP_SETTINGS = ("group", "n", "m", "ranking")
SETTINGS = ("system", *GROUP_SETTINGS)
#: The names under which a header may give each column, the clearest first. Downloads use the keys.
COLUMN_NAMES = {
    "number": ("number", "decimal", "integer", "value", "a(n)", "term"),
    "numeral": ("numeral", "digits"),
    "permutation": (
        *("permutation", "signed permutation", "coloured permutation", "colored permutation"),
        *("perm", "element"),
    ),
    "rank": ("rank", "index"),
    **{name: (name,) for name in ("code", "length", "note", "exact", *SETTINGS)},
}

_MEANINGS = {
    spelling: (column, clarity)
    for column, names in COLUMN_NAMES.items()
    for clarity, name in enumerate(names)
    for spelling in (name, f"{name}s")
}
# pandas, R and the tidyverse have these names for a column that had none.
_LABEL = pattern(r"|unnamed: [\d.]+|\.\.\.1|#|id|idx|index|row|no\.?|nr\.?|name|label|row\.names")
_NUMBERED = pattern(r"(\D*+)(\d{1,9})(\D*+)")


def plain(name: str) -> str:
    return " ".join(name.lower().replace("_", " ").split())


def meaning(name: str) -> str:
    """Return the column that a name stands for, or "".

    >>> meaning("Signed_Permutations"), meaning("V1")
    ('permutation', '')
    """
    return _MEANINGS.get(plain(name), ("", 0))[0]


def header_cells(line: str) -> list[str]:
    if not cells.is_delimited(line) and meaning(line.strip(' "')):
        return [line.strip(' "')]
    return cells.trimmed(cells.split(line, cells.delimiter_of(line)))


def has_column(line: str, column: str) -> bool:
    """Whether a line is a header with this column, and not a sentence with that word."""
    found = header_cells(line)
    return column in map(meaning, found) and (len(found) == 1 or cells.is_delimited(line))


def clarity(name: str) -> int:
    """Order the names of one column: “rank” comes before “index”."""
    return _MEANINGS[plain(name)][1]


def is_label(name: str) -> bool:
    """Whether a column of this name numbers or names the rows."""
    return bool(_LABEL.fullmatch(plain(name)))


def numbered_run(names: Sequence[str]) -> list[int]:
    """Return the positions of the longest run of two or more names like p1, p2, p3.

    >>> numbered_run(["id", "V1", "V2", "V3", "x9"])
    [1, 2, 3]
    """
    found = [(at, match) for at, name in enumerate(names) if (match := _NUMBERED.fullmatch(name))]
    longest: list[int] = []
    for _, group in groupby(found, key=lambda pair: (pair[1][1], pair[1][3])):
        run = list(group)
        if len(run) > len(longest) and cells.counts_up([match[2] for _, match in run]):
            longest = [at for at, _ in run]
    return longest
