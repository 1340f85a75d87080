"""Draws circuits as contacts in series and parallel, each with its coil."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from fslint.base.messages import Quantity, Renderer
from fslint.design.circuit import (
    Circuit,
    Constant,
    Contact,
    LeverContact,
    NetUse,
    Parallel,
    Series,
    Unconnected,
    fold,
    owner_of,
    walk,
)
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Lever, Net, Relay
from fslint.design.plant import Plant
from fslint.design.spelling import text_of
from fslint.engine.results import Place
from fslint.logic.repair.changes import circuits_of, given_at
from fslint.output.drawing.markup import SIGNS, Markup, drawing, group, label, path, tag
from fslint.output.drawing.moment import Shows, as_drawn

_WIDEST, _ROW, _PAD, _ABOVE = 600, 42, 12, 26
_MOST_CONTACTS, _MOST_WITH_NETS_OPEN, _DEEPEST = 400, 30, 40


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
    elif not isinstance(node, LeverContact):
        strokes = f"M0 0H{left - 9}m0 -6h28v12h-28zM{right + 9} 0H{width}"
    else:
        strokes = f"M0 0H{left - 1}a6 6 0 0 1 12 0a6 6 0 0 1 -12 0M{right + 1} 0H{width}M{left + 1} 4l8 -8"
    parts = (
        path(strokes, "wire"),
        path(f"M{left} 0H{right}", "bridge"),
        label(width / 2, -12, text, "small"),
    )
    return _Box(width, 0, group(parts))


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


def _widened(box: _Box, width: float) -> _Box:
    return _Box(width, box.depth, group(box.parts, path(f"M{box.width} 0H{width}", "wire")))


def _in_parallel(boxes: list[_Box]) -> _Box:
    """They are all of one width."""
    width, parts, y, last = boxes[0].width + 2 * _PAD, [], 0.0, 0.0
    for box in boxes:
        parts.append(_at(_PAD, y, box))
        last, y = y, y + box.depth + _ROW
    parts.append(path(f"M0 0H{_PAD}V{last}M{width} 0H{width - _PAD}V{last}", "wire"))
    return _Box(width, y - _ROW, group(parts))


def _size(circuit: Circuit, opened: Collection[Net] | None) -> tuple[int, int]:
    """Its contacts and its levels, with these nets drawn out; None is all of them."""

    def measure(node: Circuit, parts: list[tuple[int, int]]) -> tuple[int, int]:
        if not parts or (
            isinstance(node, NetUse) and opened is not None and node.net not in opened
        ):
            return 1, 1
        return min(sum(size for size, _ in parts), _MOST_CONTACTS + 1), 1 + max(
            deep for _, deep in parts
        )

    return fold(circuit, measure)


def drawn_holders(plant: Plant) -> list[Element]:
    """Every relay, net and lever's lock that has a circuit, with the nets that wires come to."""
    holders: dict[Element, None] = dict.fromkeys(
        (*plant.all(Relay), *plant.all(Net), *plant.all(Lever))
    )
    for circuit in (coil.circuit for coil in plant.as_wired.derived):
        with suppress(MissingError):
            holders.update((node.net, None) for node in walk(circuit) if isinstance(node, NetUse))
    return [holder for holder in holders if circuits_of(holder)]


class Circuits:
    def __init__(
        self,
        word: Renderer,
        shows: Shows = as_drawn,
        suspects: Sequence[Place] = (),
        numbers: Mapping[Element, int] | None = None,
        marks: Mapping[Circuit, str] | None = None,
    ) -> None:
        """With `numbers`, a contact carries that of its coil. `marks` are `added` or `removed`."""
        self._marks = marks or {}
        self._word, self._shows, self._numbers = word, shows, numbers or {}
        self._suspects = {place[:5]: number for number, place in list(enumerate(suspects))[::-1]}

    def drawings(self, holder: Element, opens_nets: bool = True) -> Iterator[Markup]:
        for name in ("circuit", "release", "free"):
            if circuit := vars(holder).get(name):
                try:
                    yield self.drawing(holder, name, circuit, opens_nets)
                except MissingError:
                    yield tag("p", f"{holder.name}: ", self._word.say("report.not_drawn"))

    def _suspicion(self, node: Circuit) -> int | None:
        spans = filter(None, (node.span, given_at(node))) if self._suspects else ()
        numbers = (self._suspects.get(Place.of(span)[:5]) for span in spans)
        return next((number for number in numbers if number is not None), None)

    def _stands_out(self, node: Circuit) -> bool:
        return node in self._marks or self._suspicion(node) is not None

    def _nets_to_open(self, circuit: Circuit, opens_nets: bool) -> Collection[Net] | None:
        """All of them where there is room, or else those that lead to a suspect or a mark."""
        if opens_nets and _size(circuit, None)[0] <= _MOST_WITH_NETS_OPEN:
            return None
        holds: dict[Circuit, bool] = {}
        fold(circuit, lambda node, parts: any(parts) or self._stands_out(node), holds)
        return {node.net for node in holds if isinstance(node, NetUse) and holds[node.net.circuit]}

    def _boxes(self, node: Circuit, opened: Collection[Net] | None) -> list[_Box]:
        """In series."""
        if isinstance(node, Parallel):
            branches = {
                part: self._ringed(part, _in_series(self._boxes(part, opened)))
                for part in node.parts
            }
            width = max(box.width for box in branches.values())
            widened = ((part, _widened(box, width)) for part, box in branches.items())
            return [
                _in_parallel(
                    [
                        box._replace(parts=self._shows(part, "part", box.parts))
                        for part, box in widened
                    ]
                )
            ]
        if isinstance(node, Unconnected):
            box = _in_series(self._boxes(node.parts[0], opened))
            return [box._replace(parts=tag("g", box.parts, cls="unconnected"))]
        if isinstance(node, Series):
            return [box for part in node.parts for box in self._in_chain(part, opened)]
        if isinstance(node, NetUse) and (opened is None or node.net in opened):
            return self._in_chain(node.net.circuit, opened)
        box = _symbol(node)
        owner = (
            node.net
            if isinstance(node, NetUse)
            else owner_of(node)
            if isinstance(node, Contact | LeverContact)
            else None
        )
        parts = self._shows(node, "contact", box.parts)
        if owner and owner in self._numbers:
            parts = tag("g", parts, data_coil=str(self._numbers[owner]), tabindex="0")
        if mark := self._marks.get(node):
            frame = tag("rect", x=3, y=-25, width=box.width - 6, height=38, rx=4, cls="frame")
            parts = tag("g", parts, frame, label(11, 11, SIGNS[mark], "name"), cls=mark)
        return [box._replace(parts=parts)]

    def _in_chain(self, node: Circuit, opened: Collection[Net] | None) -> list[_Box]:
        boxes = self._boxes(node, opened)
        return boxes if self._suspicion(node) is None else [self._ringed(node, _in_series(boxes))]

    def _ringed(self, node: Circuit, box: _Box) -> _Box:
        if (number := self._suspicion(node)) is None:
            return box
        ring = tag(
            "rect",
            x=2,
            y=-25,
            width=box.width - 4,
            height=box.depth + 37,
            rx=8,
            cls="suspect",
            data_suspect=str(number),
        )
        return box._replace(parts=group(box.parts, ring))

    def _remarks(self, holder: Element, name: str) -> str:
        stated, say = vars(holder), self._word.say
        if name != "circuit" or not isinstance(holder, Relay):
            return say(f"report.coil_{name}" if name != "circuit" else "report.coil_net")
        remarks = [say("report.coil_latched")] * bool(stated.get("release"))
        for speed, sign in (("delay", "↑"), ("drop_delay", "↓")):
            remarks += (
                [f"{sign} {self._word(Quantity(stated[speed], 's'))}"] if speed in stated else []
            )
        for speed in (speed for speed in ("slow", "quick") if speed in stated):
            remarks.append(
                say(
                    f"report.coil_{speed}", moves={"pick": "↑", "drop": "↓"}.get(stated[speed], "↕")
                )
            )
        return ", ".join(remarks)

    def drawing(
        self, holder: Element, name: str, circuit: Circuit, opens_nets: bool = True
    ) -> Markup:
        opened = self._nets_to_open(circuit, opens_nets)
        contacts, levels = _size(circuit, opened)
        if contacts > _MOST_CONTACTS or levels > _DEEPEST:
            return tag("pre", f"{holder.name} = {text_of(circuit)}")
        box = self._ringed(circuit, _in_series(self._boxes(circuit, opened)))
        x = 24 + box.width
        fed = group(path(f"M14 {_ABOVE}h10M{x} {_ABOVE}h24m24 0h22", "wire"), _at(24, _ABOVE, box))
        if isinstance(holder, Relay):
            states = (
                label(x + 36, _ABOVE + 5, sign, f"state {state}")
                for sign, state in (("↑", "up"), ("↓", "down"))
            )
            coil = self._shows(
                holder, "coil", (tag("circle", cx=x + 36, cy=_ABOVE, r=12, cls="wire"), states)
            )
        else:
            coil = path(f"M{x + 24} {_ABOVE - 7}h24v14h-24z", "wire")
        return drawing(
            x + 110,
            box.depth + _ABOVE + 32,
            holder.name,
            label(7, _ABOVE + 4, "+"),
            self._shows(circuit, "part", fed),
            coil,
            label(x + 36, _ABOVE - 16, holder.name, "name", 14),
            label(x + 44, _ABOVE + 26, self._remarks(holder, name), "small faint"),
            label(x + 78, _ABOVE + 4, "−"),
        )
