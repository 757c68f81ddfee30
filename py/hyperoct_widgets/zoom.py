"""The fraction zoom: each digit after the point picks one part of the interval before."""

from fractions import Fraction

from hyperoct import Numeral
from hyperoct.notation.reading import shortened
from hyperoct_widgets.kit import numbers, parts
from hyperoct_widgets.kit.drawing import box, figure, label, path, through
from hyperoct_widgets.kit.markup import Node, h
from hyperoct_widgets.kit.widget import Answer, Field, FieldError, Offer, State, Widget, blame

_MOST_LEVELS, _DEFAULT_LEVELS = 12, 4
_LEFT, _WIDTH, _BAR, _LEVEL = 10, 380, 26, 72
_MOST_CELLS, _MOST_LABELS = 60, 20


def answer(state: State) -> Answer:
    system, system_note = numbers.read_system(state)
    value, text, note = numbers.read_number(state)
    levels = numbers.read_places(state)
    levels = _DEFAULT_LEVELS if levels is None else levels
    with blame("number"):
        whole_numeral = system.encode(value)
        numeral = system.encode(value, levels)
    ends = whole_numeral.exact and not whole_numeral.repeating
    has_twin = ends and system.radix_count is None and whole_numeral.value != 0
    twin = whole_numeral.twin(levels) if has_twin else None
    if state["form"] == "twin" and twin is None:
        raise FieldError(
            "form",
            "Only an expansion that ends, other than 0, has a twin, and only in a system with "
            "endlessly many radices.",
            Offer("Show the usual form", {**state, "form": "usual"}),
        )
    drawn = twin if state["form"] == "twin" and twin else numeral
    digits = (drawn.fraction + (drawn.repeating or (0,)) * levels)[:levels][: system.radix_count]
    body = [
        parts.notes(note, system_note),
        h.p(".headline")[
            parts.long_text(text, "number", "number", 60),
            " = ",
            parts.long_text(str(numeral), "numeral", "digit", 60),
            [" = ", parts.long_text(str(twin), "twin", "digit", 60)] if twin else None,
        ],
        _intervals(drawn, digits)
        if levels <= _MOST_LEVELS
        else parts.too_big("The zoom", f"up to {_MOST_LEVELS} places"),
    ]
    exports = {"number": lambda: text, "numeral": numeral.__str__, "twin": twin.__str__}
    return Answer(body, f"{shortened(text, 60)} is {shortened(str(drawn), 60)}.", {}, exports)


def _intervals(numeral: Numeral, digits: tuple[int, ...]) -> Node:
    if not digits:
        return None
    system = numeral.system
    low, length = Fraction(Numeral(system, numeral.whole).value), Fraction(1)
    shapes: list[Node] = []
    for level, digit in enumerate(digits):
        radix, top = system.radix(level), _LEVEL * level + 22
        left, right = (_LEFT + _WIDTH * cell // radix for cell in (digit, digit + 1))
        if level + 1 < len(digits):
            below, next_top = top + _BAR, top + _LEVEL
            corners = (left, below), (right, below), (_LEFT + _WIDTH, next_top), (_LEFT, next_top)
            shapes.append(path(through(*corners) + "Z", "funnel"))
        shapes += [
            box((_LEFT, top), (_WIDTH, _BAR), "bar"),
            box((left, top), (max(2, right - left), _BAR), "picked"),
            _cells(radix, digit, top),
            label((_LEFT + 2, top - 11), _end(low), "small backed", "start"),
            label((_LEFT + _WIDTH - 2, top - 11), _end(low + length), "small backed", "end"),
        ]
        length /= radix
        low += digit * length
    description = "Nested intervals, one for each digit after the point"
    size = (_WIDTH + 2 * _LEFT, _LEVEL * (len(digits) - 1) + _BAR + 26)
    sign = " The bars show the number without its sign." * numeral.negative
    return [
        figure("nested-intervals", description, size, shapes),
        h.p(".hint")[f"Each bar is the marked part of the one above, enlarged.{sign}"],
    ]


def _end(value: Fraction) -> str:
    return shortened(numbers.short(value), 23)


def _cells(radix: int, digit: int, top: int) -> Node:
    def centre(cell: int) -> tuple[int, int]:
        return _LEFT + _WIDTH * (2 * cell + 1) // (2 * radix), top + _BAR // 2

    cuts = range(1, radix) if radix <= _MOST_CELLS else ()
    others = (cell for cell in range(radix if radix <= _MOST_LABELS else 0) if cell != digit)
    x, y = centre(digit)
    anchor = "middle" if radix <= _MOST_LABELS else "end" if 2 * digit >= radix else "start"
    aside = {"middle": 0, "end": -1, "start": 1}[anchor] * (_WIDTH // (2 * radix) + 5)
    return [
        path("".join(f"M{_LEFT + _WIDTH * cut // radix} {top}v{_BAR}" for cut in cuts), "grid"),
        [label(centre(cell), cell, "small faint") for cell in others],
        label((x + aside, y), _end(Fraction(digit)), "digit" + " backed" * bool(aside), anchor),
    ]


WIDGET = Widget(
    "Fraction zoom",
    (
        Field("number", "Number", source="number"),
        numbers.SYSTEM,
        Field("places", "Places", default=str(_DEFAULT_LEVELS), kind="short"),
        Field(
            "form",
            "Expansion",
            default="usual",
            kind="select",
            choices=(("usual", "the usual one"), ("twin", "its endless twin")),
        ),
    ),
    answer,
    (
        Offer("13/16", {"number": "13/16"}),
        Offer("its twin", {"number": "13/16", "places": "5", "form": "twin"}),
        Offer("√e", {"number": "sqrt(e)"}),
        Offer("1/3 in binary", {"number": "1/3", "system": "binary"}),
    ),
)
