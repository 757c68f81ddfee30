"""Two pictures of a signed permutation: its wiring diagram and its matrix."""

from hyperoct import GroupElement, Permutation
from hyperoct_widgets.kit.drawing import box, dots, figure, label, path
from hyperoct_widgets.kit.markup import Node, h

LARGEST_N = 16
_LEFT, _TOP = 44, 26


def wiring(element: GroupElement) -> Node:
    """Draw one band for each position. In band i the wire of π(i) moves to its place.

    It crosses one wire for each inversion that digit i counts. A negative one first goes to the
    mirror on the right, which is one more inversion, and so meets the larger values twice.
    """
    n = len(element)
    gap = max(26, min(60, 260 // max(n, 1))) // 2 * 2
    band = max(32, min(56, 200 // max(n, 1))) // 4 * 4
    slots = list(range(1, n + 1))

    def x(slot: int) -> int:
        return _LEFT + gap // 2 + gap * slot

    wires = {value: [f"M{x(value - 1)} {_TOP}"] for value in slots}
    wall, bottom = x(n - 1) + gap, _TOP + band * n
    bands, tails = [], []

    def shift(values: list[int], first: int, step: int, top: int, height: int) -> list[int]:
        """Move the wires from slot `first` on by one slot. Return where each is half way."""
        middle = top + height // 2
        for slot, value in enumerate(values, start=first):
            to = x(slot + step)
            wires[value].append(f"V{top}C{x(slot)} {middle} {to} {middle} {to} {top + height}")
        return [x(slot) + step * gap // 2 for slot in range(first, first + len(values))]

    for done, (value, digit) in enumerate(zip(element, element.code(), strict=True)):
        top, at, turn = _TOP + band * done, slots.index(abs(value)), gap // 2
        slots.remove(abs(value))
        move = f"V{top}"
        if value > 0:
            y = top + band // 2
            crossings = [(c, y) for c in shift(slots[done:at], done, 1, top, band)]
            if at > done:
                move += f"Q{x(at)} {y} {x(at) - turn} {y}H{x(done) + turn}"
                move += f"Q{x(done)} {y} {x(done)} {top + band}"
            wires[value].append(f"{move}V{bottom}")
            lit = f"M{x(at)} {top}{move}V{top + band}"
        else:
            out, middle, back = top + band // 4, top + band // 2, top + band * 3 // 4
            crossings = [(c, out) for c in shift(slots[at:], at + 1, -1, top, band // 2)]
            crossings += [(c, back) for c in shift(slots[done:], done, 1, middle, band // 2)]
            crossings.append((wall, middle))
            move += f"Q{x(at)} {out} {x(at) + turn} {out}H{wall - turn}L{wall} {middle}"
            away = f"L{wall - turn} {back}H{x(done) + turn}Q{x(done)} {back} {x(done)} {top + band}"
            wires[-value].append(move)
            tails.append(f"M{wall} {middle}{away}V{bottom}")
            lit = f"M{x(at)} {top}{move}{away}"
        slots.insert(done, abs(value))
        bands.append(
            h.g(data_point=done + 1, data_part=done + 1)[
                box((0, top), (wall + 12, band), "band" + " striped" * (done % 2 == 0), 4),
                path(lit, "trail"),
                dots(crossings, "digit"),
                label((_LEFT // 2, top + band // 2), digit, "digit"),
            ]
        )

    shapes = [
        path("".join(part for wire in wires.values() for part in wire), "wire"),
        path("".join(tails), "wire negative"),
        None if isinstance(element, Permutation) else path(f"M{wall} {_TOP}V{bottom}", "mirror"),
        bands,
        label((_LEFT // 2, 12), "digit", "faint small"),
        [label((x(slot), 12), slot + 1, "faint") for slot in range(n)],
        [label((x(i), bottom + 14), v, "negative" * (v < 0)) for i, v in enumerate(element)],
    ]
    description = f"Wiring diagram of {element}: each band has as many crossings as its digit"
    return figure("wiring-diagram", description, (wall + 12, bottom + 28), shapes)


def matrix(element: GroupElement) -> Node:
    n = len(element)
    cell = max(20, min(36, 160 // max(n, 1))) // 2 * 2
    side = cell * n
    grid = "".join(f"M{k} 1v{side}M1 {k}h{side}" for k in range(1, side + 2, cell))
    entries = []
    for column, value in enumerate(element):
        x, y = 1 + cell * column, 1 + cell * (abs(value) - 1)
        style = "negative" * (value < 0)
        entries.append(
            h.g(data_point=column + 1, data_part=column + 1)[
                box((x, y), (cell, cell), f"cell {style}"),
                label((x + cell // 2, y + cell // 2), -1 if value < 0 else 1, f"small {style}"),
            ]
        )
    description = f"The matrix of {element}: column i has its one entry in row |π(i)|"
    return figure("matrix", description, (side + 2, side + 2), [path(grid, "grid"), entries])
