"""Draws a relay's circuit as contacts in series and parallel."""

from typing import NamedTuple

from fslint.design.circuit import (
    Circuit,
    Constant,
    Contact,
    NetUse,
    Parallel,
    Series,
    Unconnected,
    fold,
    walk,
)
from fslint.design.spelling import text_of
from fslint.output.report.markup import Markup, drawing, group, label, path, tag

_WIDEST, _ROW, _PAD, _ABOVE = 600, 42, 12, 26
_MOST_CONTACTS = 160


class _Box(NamedTuple):
    """Current enters at (0, 0) and leaves at (width, 0); `depth` is how far it reaches below."""

    width: float
    depth: float
    parts: Markup


def _at(x: float, y: float, box: _Box) -> Markup:
    return tag("g", box.parts, transform=f"translate({x} {y})")


def _symbol(node: Circuit) -> _Box:
    text = node.owner.name if isinstance(node, Contact) else text_of(node)
    width = max(52, 7 * min(len(text), 22) + 12)
    left, right = width / 2 - 5, width / 2 + 5
    if isinstance(node, Constant):
        strokes = f"M0 0H{width}" if node.closed else f"M0 0H{left}M{right} 0H{width}"
    elif isinstance(node, Contact):
        strokes = f"M0 0H{left}m0 -7v14M{right} -7v14m0 -7H{width}" + (
            f"M{left - 4} 8L{right + 4} -8" if node.back else ""
        )
    elif isinstance(node, NetUse):
        strokes = f"M0 0H{left - 9}m0 -6h28v12h-28zM{right + 9} 0H{width}"
    else:
        strokes = f"M0 0H{left - 1}a6 6 0 0 1 12 0a6 6 0 0 1 -12 0M{right + 1} 0H{width}M{left + 1} 4l8 -8"
    return _Box(width, 0, group(path(strokes, "wire"), label(width / 2, -12, text, "small")))


def _in_a_row(boxes: list[_Box]) -> _Box:
    parts, x = [], 0.0
    for box in boxes:
        parts.append(_at(x, 0, box))
        x += box.width
    return _Box(x, max(box.depth for box in boxes), group(parts))


def _in_series(boxes: list[_Box]) -> _Box:
    """A chain too long for the page is folded, with a wire running back to the left."""
    rows: list[list[_Box]] = [[]]
    for box in boxes:
        if rows[-1] and sum(other.width for other in rows[-1]) + box.width > _WIDEST:
            rows.append([])
        rows[-1].append(box)
    *folded, last = map(_in_a_row, rows)
    if not folded:
        return last
    width = max(line.width for line in (*folded, last)) + 3 * _PAD
    parts, y = [path(f"M0 0H{_PAD}", "wire")], 0.0
    for line in folded:
        back = y + line.depth + 16
        parts += [
            _at(_PAD, y, line),
            path(f"M{_PAD + line.width} {y}V{back}H{_PAD}v{_ABOVE + 6}", "wire"),
        ]
        y = back + _ABOVE + 6
    parts += [
        _at(_PAD, y, last),
        path(f"M{_PAD + last.width} {y}H{width - _PAD}V0H{width}", "wire"),
    ]
    return _Box(width, y + last.depth, group(parts))


def _in_parallel(boxes: list[_Box]) -> _Box:
    width = max(box.width for box in boxes) + 2 * _PAD
    parts, y, last = [], 0.0, 0.0
    for box in boxes:
        parts += [_at(_PAD, y, box), path(f"M{_PAD + box.width} {y}H{width - _PAD}", "wire")]
        last, y = y, y + box.depth + _ROW
    parts.append(path(f"M0 0H{_PAD}V{last}M{width} 0H{width - _PAD}V{last}", "wire"))
    return _Box(width, y - _ROW, group(parts))


def _size(circuit: Circuit, open_nets: bool) -> int:
    def contacts(node: Circuit, parts: list[int]) -> int:
        return (
            1
            if isinstance(node, NetUse) and not open_nets
            else min(sum(parts) or 1, _MOST_CONTACTS + 1)
        )

    return fold(circuit, contacts)


def draw_circuit(coil: str, circuit: Circuit) -> Markup:
    """Nets are drawn out where there is room, else as boxes; beyond that the circuit is given as text."""
    if _size(circuit, open_nets=False) > _MOST_CONTACTS:
        return tag("pre", f"{coil} = {text_of(circuit)}")
    open_nets = _size(circuit, open_nets=True) <= _MOST_CONTACTS

    def chain(node: Circuit, parts: list[list[_Box]]) -> list[_Box]:
        if isinstance(node, Parallel):
            return [_in_parallel([_in_series(part) for part in parts])]
        if isinstance(node, Unconnected):
            box = _in_series(parts[0])
            return [box._replace(parts=tag("g", box.parts, cls="unconnected"))]
        return (
            [box for part in parts for box in part]
            if isinstance(node, Series | NetUse) and parts
            else [_symbol(node)]
        )

    boxed: dict[Circuit, list[_Box]] = (
        {}
        if open_nets
        else {
            node: [_symbol(node)]
            for node in walk(circuit, into_nets=False)
            if isinstance(node, NetUse)
        }
    )
    box = _in_series(fold(circuit, chain, boxed))
    x = 24 + box.width
    return drawing(
        x + 110,
        box.depth + _ABOVE + 20,
        coil,
        label(7, _ABOVE + 4, "+"),
        path(f"M14 {_ABOVE}h10M{x} {_ABOVE}h24m24 0h22", "wire"),
        _at(24, _ABOVE, box),
        tag("circle", cx=x + 36, cy=_ABOVE, r=12, cls="wire"),
        label(x + 36, _ABOVE - 16, coil, "name", 14),
        label(x + 78, _ABOVE + 4, "−"),
    )
