"""A plant's namespaces, and looking a name up in them."""

from collections import Counter, defaultdict

from fslint.base.messages import Message
from fslint.base.suggest import nearest
from fslint.design.element import Element
from fslint.design.kinds import PairRelay, Relay, Track
from fslint.design.parts import Bus, Strip, terminal_of
from fslint.syntax.source import Problem, Span
from fslint.syntax.tree import Word, written_name

CONTACTS = "contact"
"""The namespace that relays, keys, nets and tracks share, with all else that a wire can go to."""
_SHARED_NAMESPACES = {
    "crossover": "point",
    **dict.fromkeys(("relay", "pair relay", "key", "net", "track"), CONTACTS),
    **dict.fromkeys(("part", "source", "bus", "strip", "resistor", "diode", "load"), CONTACTS),
}
_NARROWER: dict[str, type[Element]] = {"relay": Relay, "pair relay": PairRelay, "track": Track}
# Each suggestion reads every name, so thousands of them would take minutes.
_SUGGESTION_WORK = 100_000


def namespace(kind: str) -> str:
    return _SHARED_NAMESPACES.get(kind, kind)


class Resolver:
    """Resolves the names in one attribute after another, and notes who uses what."""

    def __init__(self, problems: list[Problem], doubts: set[str]) -> None:
        self.problems = problems
        self.doubts = doubts
        self.names: defaultdict[str, dict[str, Element]] = defaultdict(dict)
        self.references: list[tuple[Span, Element]] = []
        self.users: defaultdict[Element, list[tuple[Element, str]]] = defaultdict(list)
        self.reading: tuple[Element, str]
        """The element and attribute being read."""
        self.unresolved = False
        self._work_left = _SUGGESTION_WORK

    def report(
        self, code: str, message: Message, span: Span, remedy: Message | None = None
    ) -> None:
        self.unresolved = True
        self.problems.append(Problem(code, message, span, self.reading[0].subject, remedy))

    def declare(self, element: Element) -> bool:
        names = self.names[namespace(element.KIND)]
        first = names.setdefault(element.name, element)
        if first is not element:
            key = "declared_twice" if first.KIND == element.KIND else "name_taken"
            message = Message(key, subject=element.title, other=first.title)
            related = ((first.span, Message("first_here")),)
            self.problems.append(
                Problem("DS03", message, element.span, element.subject, None, related)
            )
        return first is element

    def declares(self, kind: str, name: str) -> bool:
        return isinstance(self.names[namespace(kind)].get(name), _NARROWER.get(kind, Element))

    def find(self, kind: str, word: Word) -> Element | None:
        """The element, or None after reporting that there is none."""
        if not self.declares(kind, word.text):
            self._unknown(kind, word)
            return None
        element = self.names[namespace(kind)][word.text]
        self.references.append((word.span, element))
        users = self.users[element]
        if not users or users[-1] != self.reading:
            users.append(self.reading)
        return element

    def _unknown(self, kind: str, word: Word) -> None:
        self.unresolved = True
        self.doubts.add("* net" if kind == CONTACTS else f"* {kind}")
        if not word.text and kind != "pair relay":
            self.report("DS02", Message("empty_reference"), word.span)
            return
        # It may be declared in the text that could not be read; that is one mistake, not two.
        if "*" in self.doubts or word.text in self.doubts or kind == "pair relay":
            return
        key = {CONTACTS: "unknown_contact", "part": "wires.unknown_part"}.get(kind, "unknown")
        self.report(
            "DS02", Message(key, kind=kind, name=word.text), word.span, self._hint(kind, word)
        )

    def _hint_for_part(self, name: str) -> Message | None:
        if lever := self.names["lever"].get(name):
            position = vars(lever).get("positions", "i")[-1]
            return Message("wires.lever_has_no_terminals", name=name, position=position)
        for cut in range(max(1, len(name) - 5), len(name)):
            part = self.names[CONTACTS].get(name[:cut])
            if part and not isinstance(part, Bus | Strip) and terminal_of(part, name[cut:]):
                return Message("wires.no_separator", part=name[:cut], terminal=name[cut:])
        return None

    def _hint(self, kind: str, word: Word) -> Message | None:
        if kind == CONTACTS and (lever := self.names["lever"].get(word.text)):
            return Message("lever_needs_positions", name=lever.name)
        names = self.names[namespace(kind)]
        if kind == "part" and (hint := self._hint_for_part(word.text)):
            return hint
        near = None
        if word.text not in names and self._work_left > 0:
            self._work_left -= len(names)
            wanted = _NARROWER.get(kind, Element)
            near = nearest(
                word.text, [n for n, found in names.items() if isinstance(found, wanted)]
            )
        if near and near.casefold() == word.text.casefold():
            return Message("letter_case", near=near)
        for others in (names, *self.names.values()):
            if other := others.get(word.text):
                key = "pair_relay" if isinstance(other, PairRelay) else "other_kind"
                return Message(key, name=other.name, kind=other.KIND)
        if kind == CONTACTS:
            is_slip = near and _is_a_slip(word.text, near)
            return Message(
                "near_or_input" if is_slip else "input", name=written_name(word.text), near=near
            )
        return Message("values.did_you_mean", near=near) if near else None


def _is_a_slip(written: str, near: str) -> bool:
    """Whether the near name is likely to be what was meant.

    Among short names, many differ by one letter.
    """
    alike = Counter(written.casefold()) & Counter(near.casefold())
    return alike.total() >= 0.6 * max(len(written), len(near)) and alike.total() > 1
