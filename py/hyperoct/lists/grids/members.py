"""Streaming the members of a bracketed list, however its text is cut into lines and pieces."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from hyperoct.lists import cautions
from hyperoct.lists.records import Item, Parts
from hyperoct.notation.limits import Limits, check_limit
from hyperoct.notation.patterns import pattern, verbose

BEFORE = verbose(
    r"""\s*+ (?: \w+ [ ]? (?: :?= | <- ) \s*+ )?                            # a variable
    (?P<calls> (?: [A-Za-z][\w.]*+ (?: \( (?=\s*+[\[{A-Za-z]) )?+ )*+ ) \s*+    # np.array("""
)
_AFTER = verbose(
    r"""(?: [\s,;.)\x1a]++ | ```
    | (?:dtype|shape|device) [ ]?=[ ]? (?: \([\d,\ ]*+\) | [\w.':<]++ ) )*+"""
)
_MARKS = {
    separator: pattern(rf'[\[\](){{}}"\\{marks}]')
    for separator, marks in {",": ",", ";": ";", "\n": r"\n", " ": r"\s", "": ""}.items()
}
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_BEFORE_A_ROW = pattern(r"[\d.)\]}][,;\s]++$")
_IN_STRING = pattern(r'["\\\n]')
_OUTSIDE = "This text stands outside the list."


class Form(NamedTuple):
    opener: str = "["
    separator: str = ","
    #: Whether most members are rows of entries. Then one that has lost a bracket spoils no other.
    has_rows: bool = False


def members(pieces: Iterable[str], line: int, form: Form, limits: Limits) -> Iterator[Item]:
    """Iterate over the members of each list. Any other text becomes an item with a problem.

    >>> from hyperoct.notation.limits import DESKTOP
    >>> [item.text for item in members(["array([[2, 1], [1", ", 2]])"], 1, Form(), DESKTOP)]
    ['[2, 1]', '[1, 2]']
    """
    parts, depth, nested = Parts(line, limits, ""), 0, set[str]()

    def marks_that_matter() -> re.Pattern[str]:
        return _MARKS[form.separator if depth == 1 else ""]

    def take(mark: str = "") -> Item:
        nonlocal parts
        text, line = parts.text(), parts.line
        parts = Parts(line + (text + mark).count("\n"), limits, "")
        nested.clear()
        item = Item(line + text.count("\n", 0, len(text) - len(text.lstrip())), text.strip())
        return item._replace(problem=cautions.ELIDED) if cautions.is_elision(item.text) else item

    for mark, before in _marks(pieces, marks_that_matter):
        parts.add(before)
        if depth == 0 and mark == form.opener:
            outside, depth = take(), 1
            if not BEFORE.fullmatch(_AFTER.sub("", outside.text, 1).removesuffix("(")):
                yield outside._replace(problem=_OUTSIDE)
        elif depth == 0 or not mark:
            parts.add(mark)
        elif mark in _CLOSERS:
            if form.has_rows and depth > 1:
                if mark not in nested and _BEFORE_A_ROW.search(parts.text()):
                    # The row before this one has lost its closing bracket.
                    yield take()
                    depth = 1
                else:
                    nested.add(mark)
            parts.add(mark)
            check_limit(depth, limits.nesting, "The depth of the brackets")
            depth += 1
        elif depth > 1 or (form.has_rows and parts.text()[-1:].isdigit()):
            # An entry outside brackets is in a row that has lost its opening one.
            parts.add(mark)
            depth = max(depth, 2) - (mark in _CLOSERS.values())
        else:
            member, depth = take(mark), 0 if mark in _CLOSERS.values() else 1
            if member.text or mark == ",":
                yield member
    rest = take()
    if depth == 1 and rest.text.endswith((")", "]", "}")):
        yield rest
        rest = rest._replace(text="")
    if depth:
        yield rest._replace(problem="The list is never closed, so its end may be lost.")
    elif not _AFTER.fullmatch(rest.text):
        yield rest._replace(problem=_OUTSIDE)


def _marks(
    pieces: Iterable[str], marks: Callable[[], re.Pattern[str]]
) -> Iterator[tuple[str, str]]:
    """Iterate over the `marks` outside double quotes, each with the text before it.

    The end of a piece is the mark "".
    """
    in_string, escaped = False, 0
    for piece in pieces:
        start, at = 0, escaped
        while found := (_IN_STRING if in_string else marks()).search(piece, at):
            at = found.end()
            if found[0] == "\\":
                at += in_string
            elif found[0] == '"':
                in_string = not in_string
            elif in_string:
                # No string goes on past its line, so one stray quote spoils no more than that.
                in_string, at = False, found.start()
            else:
                yield found[0], piece[start : found.start()]
                start = at
        escaped = max(0, at - len(piece))
        yield "", piece[start:]
