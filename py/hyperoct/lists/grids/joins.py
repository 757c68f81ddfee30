"""The three ways in which a line goes on in the next. A slip must not swallow the rows under it."""

from collections.abc import Iterable, Iterator

from hyperoct.errors import LimitError
from hyperoct.lists.records import Parts
from hyperoct.notation.dialects.consoles import depth
from hyperoct.notation.limits import Limits
from hyperoct.notation.patterns import pattern

_Line = tuple[int, str]

# The longest number that the command reads fills 150,000 lines as bc wraps it.
_MOST_JOINED_LINES = 200_000
# A spreadsheet's cell holds no more characters than this.
_MOST_LINES_IN_A_CELL = 32_767
_STARTS_A_CELL = pattern(r'(?:^|[,;\t]) *+"')
_ENDS_A_CELL = pattern(r'(?:[^"]|"")*+" *+(?:[,;\t]|$)')


def after_backslashes(lines: Iterable[_Line], limits: Limits) -> Iterator[_Line]:
    """Join a line that ends in a backslash to the next, as bc and GAP mean it."""
    parts: Parts | None = None
    for number, line in lines:
        # Two backslashes end a row in LaTeX.
        goes_on = line.endswith("\\") and not line.endswith("\\\\")
        if not goes_on and parts is None:
            yield number, line
            continue
        parts = parts or Parts(number, limits, "")
        parts.add(line[:-1] if goes_on else line)
        if len(parts) > _MOST_JOINED_LINES:
            raise LimitError(
                f"The item that starts on line {parts.line} passes the limit of "
                f"{_MOST_JOINED_LINES:,} lines joined by backslashes."
            )
        if not goes_on:
            yield parts.line, parts.text()
            parts = None
    if parts:
        # The backslash stays, so that an item whose end is lost is refused.
        yield parts.line, parts.text() + "\\"


def in_quotes(lines: Iterable[_Line], limits: Limits) -> Iterator[_Line]:
    """Join the lines of a quoted cell, if the next quotation mark is one that closes it."""
    held = Parts(0, limits)
    for number, line in lines:
        if held and _ENDS_A_CELL.match(line):
            number, line = held.line, held.add(line).text()
            held.clear()
        elif held and '"' not in line.replace('""', "") and len(held) < _MOST_LINES_IN_A_CELL:
            held.add(line)
            continue
        elif held:
            yield from enumerate(held, held.line)
            held.clear()
        if '"' in line and leaves_quote_open(line):
            held = Parts(number, limits).add(line)
        else:
            yield number, line
    yield from enumerate(held, held.line)


def leaves_quote_open(line: str) -> bool:
    is_odd = line.count('"') % 2 == 1
    return is_odd and not line.startswith("# ") and bool(_STARTS_A_CELL.search(line))


def in_brackets(parts: Parts, later: Iterator[_Line]) -> tuple[str, _Line | None]:
    """Return the item that starts with an open bracket, and any line read past its end."""
    first = above = parts.text()
    opened = depth(first)
    while opened > 0 and (found := next(later, None)):
        if not _goes_on(first, above, found[1]):
            return parts.text(), found
        parts.add(above := found[1])
        opened += depth(above)
    return parts.text(), None


def _goes_on(first: str, above: str, line: str) -> bool:
    if line.startswith((" ", "\t")) or depth(line) < 0:
        return True
    is_like_first = line[:1] == first[0] and first[1:].strip()[:1] not in "([{"
    return above.rstrip().endswith((",", ";", "(", "[", "{")) and not is_like_first
