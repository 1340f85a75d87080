"""What a plant's wires amount to, as declarations that can stand in for its wired relays."""

from collections import Counter
from collections.abc import Iterator
from graphlib import TopologicalSorter
from itertools import count

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.design.as_wired import COIL_POLES, Coil
from fslint.design.circuit import Circuit, Contact, LeverContact, Net, NetUse, walk
from fslint.design.element import Element
from fslint.design.kinds import SPEEDS, Key, PairRelay, Relay
from fslint.design.plant import Plant
from fslint.design.spelling import contact_name, spelled
from fslint.syntax.parser import MAX_NESTING
from fslint.syntax.tree import written_name

_OneContact = tuple[Element, bool, object]
"""Its owner, its side, and the wire that lands on it."""


class Listing:
    def __init__(self, plant: Plant, changeovers: int) -> None:
        """`changeovers` is how many a track's or a pair's relay has."""
        as_wired = plant.as_wired
        wired = {coil.relay for coil in (*as_wired.coils, *as_wired.derived)}
        self._circuits = {
            relay: {name: found for name in COIL_POLES if (found := _circuit(relay, name, plant))}
            for relay in plant.all(Relay)
            if relay in wired
        }
        self._taken = {item.name for item in (*plant.elements(), *plant.all(PairRelay))}
        self._names: dict[Net | _OneContact, str] = {}
        self._inner: dict[Circuit, list[Circuit]] = {}
        contacts = Counter(map(_identity, self._contacts()))
        sides: Counter[tuple[Element, bool]] = Counter()
        for (owner, back, _), uses in contacts.items():
            _refuse_unwritable(owner)
            sides[owner, back] += uses
        for key, uses in contacts.items():
            # Written out in each circuit, a shared contact would count against RL06 several times.
            owner, back, _ = key
            budget = vars(owner).get("contacts") if isinstance(owner, Relay | Key) else changeovers
            if uses > 1 and budget is not None and sides[owner, back] > budget:
                self._names[key] = self._new_name(f"{owner.name}/{'B' if back else 'F'}")

    def _contacts(self) -> Iterator[Contact]:
        """Of all the circuits, and once of each net that they use, which it names."""
        waiting = [circuit for both in self._circuits.values() for circuit in both.values()]
        for circuit in waiting:
            self._inner[circuit] = inner = []
            for node in walk(circuit, into_nets=False):
                if isinstance(node, Contact):
                    yield node
                elif isinstance(node, LeverContact):
                    _refuse_unwritable(node.lever)
                elif isinstance(node, NetUse):
                    inner.append(node.net.circuit)
                    if node.net not in self._names:
                        self._names[node.net] = self._new_name(node.net.name)
                        waiting.append(node.net.circuit)

    def _depths(self) -> dict[Circuit, int]:
        """How many levels of nets each circuit has below it."""
        depths: dict[Circuit, int] = {}
        for circuit in TopologicalSorter(self._inner).static_order():
            depths[circuit] = max([depths[inner] + 1 for inner in self._inner[circuit]], default=0)
        return depths

    def _new_name(self, stem: str) -> str:
        names = (f"{stem}{number if number > 1 else ''}" for number in count(1))
        self._taken.add(name := next(name for name in names if name not in self._taken))
        return contact_name(name)

    def _name_for(self, node: Circuit) -> str | None:
        if isinstance(node, Contact):
            return self._names.get(_identity(node))
        return self._names[node.net] if isinstance(node, NetUse) else None

    def lines(self) -> Iterator[str]:
        depths = self._depths()
        for relay, circuits in self._circuits.items():
            _refuse_unwritable(relay)
            if max(depths[item] for item in circuits.values()) >= MAX_NESTING:
                raise BadValueError(
                    Message("wires.too_deep", subject=relay.title, limit=MAX_NESTING)
                )
            texts = {name: spelled(item, self._name_for) for name, item in circuits.items()}
            head = f"relay {contact_name(relay.name)} = {texts.pop('circuit')}"
            stated = "; ".join(f"{key}: {text}" for key, text in (*texts.items(), *_stated(relay)))
            yield f"{head} {{ {stated} }}" if stated else head
        for key, name in self._names.items():
            if isinstance(key, Net):
                yield f"net {name} = {spelled(key.circuit, self._name_for)}"
            else:
                yield f"net {name} = {'!' * key[1]}{contact_name(key[0].name)}"


def _circuit(relay: Relay, attribute: str, plant: Plant) -> Circuit | None:
    feed = plant.as_wired.feeds.get(Coil(relay, attribute))
    written: Circuit | None = getattr(relay, attribute)
    return feed.fed if feed else written


def _identity(contact: Contact) -> _OneContact:
    return contact.owner, contact.back, contact.span


def _refuse_unwritable(element: Element) -> None:
    """A table's cell can hold a name that a design file cannot, and a log may act on a control code."""
    texts = (element.name, *vars(element).get("positions", ()), vars(element).get("role", ""))
    if any('"' in text or not text.isprintable() for text in texts):
        raise BadValueError(Message("wires.unwritable_name", subject=element.title))


def _stated(relay: Relay) -> Iterator[tuple[str, str]]:
    for name in ("rest", *SPEEDS, "contacts", "role"):
        if name in relay.places:
            value = getattr(relay, name)
            if isinstance(value, float):
                yield name, f"{value:f}".rstrip("0").rstrip(".") + " s"
            else:
                yield name, written_name(str(value))
