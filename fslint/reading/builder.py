"""Builds a plant from its declarations, reporting each mistake once."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from fslint.base.errors import BadValueError
from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean, nearest
from fslint.design.circuit import LeverContact
from fslint.design.element import Element, Field
from fslint.design.kinds import Crossover, Joint, Lever, Net, Pair, PairRelay, Point, Relay
from fslint.design.parts import Load, Strip, Switch, Wire
from fslint.design.plant import KINDS, Plant
from fslint.design.values import BadNameError, CircuitValue
from fslint.reading.circuits import resolve_circuit
from fslint.reading.kind_names import KEYWORDS, kind_meant
from fslint.reading.names import CONTACTS, Resolver
from fslint.syntax.includes import Document
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import Attribute, Declaration, WrittenCircuit, names_in

_EXTENDS: dict[type[Element], type[Element]] = {Crossover: Point, Load: Relay, Switch: Net}


def mark_unreadable(element: Element, attributes: Iterable[str]) -> None:
    """Removes these attributes' values, so that a check that needs one is skipped."""
    state = vars(element)
    state["unreadable"] = element.unreadable.union(attributes)
    for attribute in element.unreadable:
        state.pop(attribute, None)


class Default(NamedTuple):
    owner: Element
    field: Field
    attribute: Attribute


class Builder:
    def __init__(self, document: Document, defaults: Mapping[Span, Default]) -> None:
        self._defaults = defaults
        self._readable_defaults: dict[Span, bool] = {}
        self._document = document
        self._problems = document.problems
        self._doubts = document.doubts
        self._resolver = Resolver(self._problems, self._doubts)
        self._elements: defaultdict[type[Element], list[Element]] = defaultdict(list)

    def build(self) -> Plant:
        declared = [
            (element, declaration)
            for declaration in self._document.declarations
            if (element := self._declare(declaration))
        ]
        plant = self._plant()
        # Levers come first, since circuits need their positions.
        locks = []
        for lever, declaration in declared:
            if type(lever) is Lever:
                lock = [item for item in declaration.attributes if item.key.text.lower() == "free"]
                others = [item for item in declaration.attributes if item not in lock]
                self._fill(lever, declaration._replace(attributes=others))
                locks.append((lever, declaration._replace(attributes=lock)))
        self._note_levels(declaration for element, declaration in declared if type(element) is Wire)
        # Wires come last, since they need their parts' pins.
        declared.sort(key=lambda item: type(item[0]) is Wire)
        for element, declaration in (*locks, *(d for d in declared if type(d[0]) is not Lever)):
            self._fill(element, declaration)
        for span in self._defaults:
            self._is_readable(span)  # a bad default is reported even if nothing takes it
        vars(plant).update(
            sources=self._document.sources,
            unread_files=self._document.unread,
            references=self._resolver.references,
            _elements=dict(self._elements),
            _users=dict(self._resolver.users),
            _doubts=frozenset(self._doubts),
        )
        return plant

    def _note_levels(self, wires: Iterable[Declaration]) -> None:
        """Where a table gives a strip's terminals levels, `"3:1"` in a design file is one of them too."""
        for words in (
            item.value for wire in wires for item in wire.attributes if item.key.text == "ends"
        ):
            for part, terminal in (
                zip(words[::2], words[1::2], strict=False) if isinstance(words, list) else ()
            ):
                strip = self._resolver.names[CONTACTS].get(part.text)
                if ":" in terminal.text and not terminal.quoted and isinstance(strip, Strip):
                    vars(strip)["levels"] = "joined"

    def _report(
        self, message: Message, span: Span, subject: str, remedy: Message | None = None
    ) -> None:
        self._problems.append(Problem("DS04", message, span, subject, remedy))

    def _plant(self) -> Plant:
        if Plant in self._elements:
            plant = self._elements[Plant][0]
            assert isinstance(plant, Plant)
            return plant
        source = self._document.sources[0]
        start = Span(source, 0, 0)
        plant = Plant(source.name, start, start)
        if self._doubts.isdisjoint(("*", "plant")):
            self._report(Message("no_plant"), start, "", Message("add_plant"))
        self._doubts.add("*")  # a fragment: the rest of its plant could hold any name
        mark_unreadable(plant, Plant.FIELDS)
        self._elements[Plant].append(plant)
        return plant

    def _declare(self, declaration: Declaration) -> Element | None:
        written, name = declaration.kind, declaration.name
        kind = KINDS.get(written.text.lower())
        if kind is None:
            remedy = kind_meant(written.text)
            subject = f"{written.text} {name.text}"
            self._report(Message("unknown_kind", kind=written.text), written.span, subject, remedy)
            near = remedy.args.get("near")
            self._doubts.add("*" if near in KEYWORDS else str(near))
        elif not name.text:
            if name.quoted:
                self._report(Message("empty_name"), name.span, kind.KIND)
            self._doubts.update(("*",) if declaration.damaged else (), (kind.KIND,))
        else:
            element = kind(name.text, name.span, declaration.span)
            if self._is_new(element):
                self._elements[kind].append(element)
                if extended := _EXTENDS.get(kind):
                    self._elements[extended].append(element)
                elif isinstance(element, Pair):
                    self._declare_relays(element, declaration)
                return element
        self._doubts.update(names_in(declaration.span.text))
        return None

    def _is_new(self, element: Element) -> bool:
        if isinstance(element, Plant) and Plant in self._elements:
            first = self._elements[Plant][0]
            message = Message("second_plant", name=element.name, other=first.name)
            related = ((first.span, Message("first_here")),)
            self._problems.append(
                Problem("DS03", message, element.span, element.subject, None, related)
            )
            return False
        return isinstance(element, Joint | Wire) or self._resolver.declare(element)

    def _declare_relays(self, pair: Pair, declaration: Declaration) -> None:
        given = (a.value for a in declaration.attributes if a.key.text.lower() == "relays")
        words = next(given, None)
        for word in words if isinstance(words, list) else ():
            relay = PairRelay(word.text, word.span, pair.extent)
            vars(relay)["pair"] = pair
            if self._resolver.declare(relay):
                self._elements[PairRelay].append(relay)
            else:
                mark_unreadable(pair, ["relays"])

    def _fill(self, element: Element, declaration: Declaration) -> None:
        fields, state = element.FIELDS, vars(element)
        places = state["places"]
        lost = set(element.unreadable)
        for attribute in declaration.attributes:
            key = attribute.key.text.lower()
            is_in_name = key == "ends" and key in places and isinstance(element, Joint | Wire)
            if key not in fields or is_in_name:
                lost.update(self._unknown_attribute(element, attribute, declaration))
            elif key in places:
                message = Message("attribute_twice", attribute=key, subject=element.title)
                related = ((places[key], Message("first_here")),)
                self._problems.append(
                    Problem("DS03", message, attribute.key.span, element.subject, None, related)
                )
                self._doubts.update(names_in(attribute.span.text))
                lost.add(key)
            else:
                places[key] = attribute.span
                value = None
                if attribute.span not in self._defaults or self._is_readable(attribute.span):
                    value = self._read(element, fields[key], attribute, self._resolver)
                if value is None:
                    lost.add(key)
                else:
                    state[key] = value
        if declaration.damaged:
            lost.update(fields.keys() - places.keys())
        elif missing := [key for key in element.REQUIRED if key not in places and key not in lost]:
            key = "no_circuit" if missing == ["circuit"] else "missing_attribute"
            message = Message(key, subject=element.title, attributes=missing)
            self._report(message, element.span, element.subject)
            lost.update(missing)
        if lost:
            mark_unreadable(element, lost)

    def _unknown_attribute(
        self, element: Element, attribute: Attribute, declaration: Declaration
    ) -> list[str]:
        """Reports it, and returns the attribute that was probably meant."""
        self._doubts.update(names_in(attribute.span.text))
        key = attribute.key
        if key.span == attribute.span:  # written with `=`, not as an attribute
            self._report(Message("takes_no_circuit", kind=element.KIND), key.span, element.subject)
            return list(element.REQUIRED)
        known = [name for name in element.FIELDS if name != "circuit"]
        message = Message("unknown_attribute", attribute=key.text, kind=element.KIND)
        self._report(message, key.span, element.subject, did_you_mean(key.text, known))
        stated = {
            other.key.text.lower() for other in declaration.attributes if not other.span.defaults
        }
        near = nearest(key.text, [name for name in known if name not in stated])
        return [near] if near else []

    def _is_readable(self, default: Span) -> bool:
        """Tried once, apart from any element, so that it does not count as a use of what it names."""
        if default not in self._readable_defaults:
            resolver = Resolver(self._problems, self._doubts)
            resolver.names = self._resolver.names
            value = self._read(*self._defaults[default], resolver)
            self._readable_defaults[default] = value is not None
        return self._readable_defaults[default]

    def _read(
        self, element: Element, field: Field, attribute: Attribute, resolver: Resolver
    ) -> object:
        """The value, or None where it cannot be read."""
        written = attribute.value
        if written is None:
            return None
        resolver.reading = (element, field.name)
        resolver.unresolved = False
        try:
            if isinstance(written, WrittenCircuit):
                is_wiring = not (isinstance(field.type, CircuitValue) and field.type.is_condition)
                value: object = resolve_circuit(written, resolver, is_wiring)
                lever_only = isinstance(field.type, CircuitValue) and field.type.lever_only
                if lever_only and not resolver.unresolved and not isinstance(value, LeverContact):
                    raise BadValueError(Message("values.not_a_lever_contact"))
            else:
                value = field.type.read(written, resolver)
        except BadValueError as error:
            code = "DS01" if isinstance(error, BadNameError) else "DS04"
            message = Message(
                "values.of", attribute=field.name, subject=element.title, why=error.message
            )
            resolver.report(code, message, attribute.span)
            if field.type.target or isinstance(field.type, CircuitValue):
                self._doubts.update(names_in(attribute.span.text))
        return None if resolver.unresolved else value
