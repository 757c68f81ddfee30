"""What a list is made of, and the step from its text to its numbered lines."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from types import MappingProxyType
from typing import NamedTuple, Self

from hyperoct.errors import LimitError
from hyperoct.lists.choices import Rival
from hyperoct.notation.limits import Limits


class Item(NamedTuple):
    """The whole text of one number, numeral or permutation."""

    line: int
    text: str
    #: The settings that the item's own row gives, such as `n` or `system`.
    settings: Mapping[str, str] = MappingProxyType({})
    #: Why the item cannot be used, if that shows already.
    problem: str = ""
    caution: str = ""
    #: The reading that it has, if that is not the list's.
    rival: Rival | None = None


class Row(NamedTuple):
    line: int
    cells: list[str]
    #: What a JSON object has under keys that are not in the header.
    others: Mapping[str, str] = MappingProxyType({})


class Skipped(NamedTuple):
    """A line that holds no item. `kind` is a noun, such as "remark"."""

    line: int
    kind: str


Record = Item | Skipped | Rival


class Line(NamedTuple):
    number: int
    text: str


class Tally:
    """Counts the lines that were skipped among the items, so that they can be told of once."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._firsts: dict[str, int] = {}

    def add(self, skipped: Skipped) -> None:
        self._counts[skipped.kind] += 1
        self._firsts.setdefault(skipped.kind, skipped.line)

    def sentence(self) -> str:
        kinds = [counted(kind, self._counts[kind], line) for kind, line in self._firsts.items()]
        return f"Skipped {', '.join(kinds)}." if kinds else ""


def counted(kind: str, count: int, first: int) -> str:
    example = f"the {kind} on line {first}"
    return f"{count:,} lines like {example}" if count > 1 else example


class Parts(list[str]):
    """The text so far of an item that starts on `line`. It has the limit of any other."""

    def __init__(self, line: int, limits: Limits, gap: str = "\n") -> None:
        self.line, self._limits, self._gap = line, limits, gap
        self._length = -len(gap)

    def add(self, text: str) -> Self:
        self.append(text)
        self._length += len(self._gap) + len(text)
        if self._length > self._limits.characters:
            raise _too_long(f"The item that starts on line {self.line}", self._limits)
        return self

    def text(self) -> str:
        return self._gap.join(self)


def _too_long(what: str, limits: Limits) -> LimitError:
    return LimitError(f"{what} passes the limit of {limits.characters:,} characters.")


def numbered_lines(pieces: Iterable[str], start: int, limits: Limits) -> Iterator[tuple[int, str]]:
    r"""Cut text that comes in pieces of any length into lines, the first of which is `start`.

    >>> from hyperoct.notation.limits import DESKTOP
    >>> list(numbered_lines(["1\n2", "3\n4"], 1, DESKTOP))
    [(1, '1'), (2, '23'), (3, '4')]
    """
    unfinished: list[str] = []
    length = 0
    for piece in pieces:
        *lines, rest = piece.split("\n")
        if lines:
            lines[0] = "".join([*unfinished, lines[0]])
            unfinished, length = [], 0
        for line in lines:
            if len(line) > limits.characters:
                raise _too_long(f"Line {start}", limits)
            yield start, line
            start += 1
        unfinished.append(rest)
        length += len(rest)
        if length > limits.characters:
            raise _too_long(f"Line {start}", limits)
    if length:
        yield start, "".join(unfinished)
