"""The odometer: one integer on the wheels of several systems, and Table 1 from there on."""

from hyperoct import FACTORIAL, HYPEROCTAHEDRAL, NumberSystem
from hyperoct.notation.limits import BROWSER
from hyperoct.notation.numbers import read_integer
from hyperoct.notation.reading import shortened
from hyperoct.systems.system import DECIMAL, natural
from hyperoct_widgets.kit import numbers, parts
from hyperoct_widgets.kit.markup import Node, h
from hyperoct_widgets.kit.widget import Answer, Field, Offer, State, Widget, blame

_FEWEST_WHEELS, _MOST_WHEELS = 5, 24
_ROWS = 6
LIMITS = BROWSER._replace(digits=1000)


def _count(state: State) -> tuple[int, Node]:
    with blame("number"):
        reading = read_integer(state["number"], LIMITS, "The count")
        count = natural(reading.value, "The count")
    return count, parts.reading_note("number", state, reading, str(count))


def answer(state: State) -> Answer:
    count, note = _count(state)
    own, system_note = numbers.read_system(state)
    systems = list(dict.fromkeys([DECIMAL, FACTORIAL, HYPEROCTAHEDRAL, own]))
    with blame("system"):
        rows = [[str(system.encode(k)) for system in systems] for k in range(count, count + _ROWS)]
        wheels = [(_name(system), _wheels(system, count)) for system in systems]
    head = list(map(_name, systems))
    cells = ([shortened(cell, 40) for cell in row] for row in rows)
    body = [
        parts.notes(note, system_note),
        parts.facts(wheels),
        h.p(".hint")[
            "Under each wheel is its largest digit. The marked wheels differ from the count "
            "before, and ← is a carry."
        ],
        parts.section(
            "The table from here on", parts.table("The next integers", head, cells, "right")
        ),
    ]
    summary = "; ".join(
        f"{name} {shortened(cell, 40)}" for name, cell in zip(head, rows[0], strict=True)
    )
    return Answer(body, summary)


def _name(system: NumberSystem) -> str:
    return shortened(str(system), 24)


def _wheels(system: NumberSystem, count: int) -> Node:
    digits = system.encode(count).whole[::-1]
    if len(digits) > _MOST_WHEELS:
        return parts.too_big("This odometer", f"up to {_MOST_WHEELS} wheels")
    top = system.radix_count
    shown = max(len(digits), _FEWEST_WHEELS if top is None else min(_FEWEST_WHEELS, top + 1))
    # Adding one turns the lowest wheel, and the one above each wheel that came round to 0.
    carries = next((place for place, digit in enumerate(digits) if digit), -1)
    wheels = []
    for place in reversed(range(shown)):
        largest = "∞" if place == top else numbers.short(system.max_digit(place))
        style = {"turned": place <= carries, "carry": place < carries, "idle": place >= len(digits)}
        digit = digits[place] if place < len(digits) else 0
        wheels.append(h.span(class_=["wheel", style])[h.b[numbers.short(digit)], h.small[largest]])
    return h.span(".wheels", data_value=_name(system))[wheels]


def act(state: State, action: list[str]) -> State:
    return {**state, "number": str(max(0, _count(state)[0] + int(action[1])))}


WIDGET = Widget(
    "Odometer",
    (
        Field("number", "Count", source="number"),
        numbers.SYSTEM._replace(label="One more system", default="binary"),
    ),
    answer,
    (
        Offer("47", {"number": "47"}),
        Offer("6! − 1", {"number": "719"}),
        Offer("2⁵ · 5! − 1", {"number": "3839"}),
        Offer("a clock", {"number": "3599", "system": "24:60:60"}),
    ),
    act,
    (("add -10", "−10"), ("add -1", "−1"), ("add 1", "+1"), ("add 10", "+10")),
)
