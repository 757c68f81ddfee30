"""Step 1, from the text of a list to its body: what a program put around the items comes off.

Every pattern here is one of the item reader's own table. Lines keep their numbers.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from hyperoct.lists.grids import genomes
from hyperoct.lists.records import numbered_lines
from hyperoct.lists.sample import SAMPLE_ROWS, Sample
from hyperoct.notation.dialects import consoles, table
from hyperoct.notation.dialects.forms import Dialect, Shape
from hyperoct.notation.patterns import pattern
from hyperoct.notation.reading import CYCLES, CYCLES_FROM_0

# A command and the name of its result may stand above the dialect's own first line.
_LINES_ABOVE = 3
_FILLED = pattern(r"(?m)^[ \t]*+(?=\S)")
_REPORT_MARK = pattern(r" *+#[#>] ?")
_RESULT_MARK = pattern(rf"^ *+(?:{'|'.join(table.RESULT_MARKS)})", re.MULTILINE)
_SESSIONS = [dialect for dialect, _ in table.DIALECTS if dialect.prompt]
_PROMPT = pattern(rf"(?m)^ *+(?={'|'.join(dialect.prompt for dialect in _SESSIONS)})")


class Body(NamedTuple):
    #: Takes the text in pieces, and gives the body in pieces.
    of: Callable[[Iterable[str]], Iterable[str]] = iter
    #: A phrase that can follow "Read", if lines were left out.
    description: str = ""
    #: The reading that the dialect implies, and whether people also mean the other by it.
    read_as: str = ""
    is_doubtful: bool = False


def holds_one_item(sample: Sample) -> bool:
    """Whether the file is in a dialect that has no lists, and so is for the item reader."""
    starts = [line.end() for line in islice(_FILLED.finditer(sample.text), _LINES_ABOVE + 1)]
    forms = [re.compile(form.pattern, re.DOTALL) for form, _ in table.DIALECTS if form.fills_file]
    return any(form.match(sample.text, start) for form in forms for start in starts)


def find_body(sample: Sample) -> Body:
    is_report = bool(re.search(rf"(?m)^{table.REPORT}", sample.text))
    session = _session(sample)
    if not (is_report or session or _RESULT_MARK.search(sample.text)):
        return Body()
    prints = session is not None and _prints(sample, session)

    def body(pieces: Iterable[str]) -> Iterator[str]:
        lines = (line for _, line in numbered_lines(pieces, 1, sample.limits))
        for role, line in consoles.session_lines(lines, session.prompt if session else "(?!)"):
            if is_report and (mark := _REPORT_MARK.match(line)):
                line = line[mark.end() :]
            is_left_out = prints and role != consoles.PRINTED
            yield "\n" if is_left_out else _RESULT_MARK.sub("", line) + "\n"

    if not session:
        return Body(body)
    description = f"what {session.program or 'the session'} printed" if prints else ""
    cycles = CYCLES_FROM_0 if session.first == 0 else CYCLES
    read_as = "" if session.shape is Shape.UNKNOWN else cycles
    return Body(body, description, read_as, session.doubtful)


def _session(sample: Sample) -> Dialect | None:
    """Return the dialect of the first prompt. Under an item, a prompt is just a slip."""
    prompt = _PROMPT.search(sample.text)
    if not prompt or genomes.are_named(sample):
        return None
    above = sample.text[: prompt.start()].split("\n")[:SAMPLE_ROWS]
    if any(map(sample.is_item, above)):
        return None
    text = sample.text[prompt.end() :].strip()
    if sample.may_wait:
        # R's prompt is known by the line under it, which may be still to come.
        text += "\n"
    return next((form for form in _SESSIONS if re.fullmatch(form.pattern, text, re.DOTALL)), None)


def _prints(sample: Sample, session: Dialect) -> bool:
    """Whether the items are what the commands print. Otherwise they are the commands themselves."""
    commands, results = [], []
    for role, line in consoles.session_lines(sample.text.split("\n"), session.prompt):
        if line.strip() and role != consoles.PRINTED:
            commands.append(line.strip())
        elif line.strip() and commands:
            results.append(_RESULT_MARK.sub("", line).strip())
    are_bare = all(re.fullmatch(consoles.BARE, command) for command in commands)
    if not results and not any(map(sample.is_item, commands[-1:])):
        sample.wait()
    # Bare entries print nothing but themselves, so other lines under them are further items.
    return bool(results) and (not are_bare or results[0] in commands)
