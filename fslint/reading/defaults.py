"""`defaults relay { contacts: 8 }`: which are given, and which declarations take them."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from fslint.base.messages import Message
from fslint.base.suggest import did_you_mean, nearest
from fslint.design.element import Element
from fslint.design.kinds import SPEEDS, moves_governed
from fslint.design.plant import KINDS, Plant
from fslint.design.values import pin_in
from fslint.reading.builder import Default
from fslint.reading.kind_names import kind_meant
from fslint.syntax.includes import Document
from fslint.syntax.source import Problem, Source, Span
from fslint.syntax.tree import Attribute, Blank, Blanks, Declaration, names_in

MAX_CHARACTERS = 4_000_000
"""In the values taken. Each declaration reads its own copy, and each copy is checked."""
_MEASUREMENTS = ("current", "short_circuit", "shunt")
_OWN = {"joint": "ends", "wire": "ends", "pair": "relays"}
_INSTEAD_OF = {"breaker": "fuse", "fuse": "breaker"}
_ONLY_WITH = {"locked_into": "free", "until": "after", "release": "circuit"}


def can_have_default(kind: str, attribute: str) -> bool:
    return not _is_measurement(attribute) and attribute not in ("circuit", _OWN.get(kind))


def _is_measurement(attribute: str) -> bool:
    return attribute in _MEASUREMENTS or attribute.endswith("_resistance")


class _Owner(Element):
    """Stands for a `defaults` while its values are read."""

    KIND = "defaults"

    @property
    def title(self) -> Message:
        return Message("defaults.title", kind=self.name)


class Defaults:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._given: defaultdict[tuple[Source, str], dict[str, Attribute]] = defaultdict(dict)
        self._damaged: set[tuple[Source, str]] = set()
        self.values: dict[Span, Default] = {}
        """Each is read once on its own, so that a bad one is reported once."""
        for declaration in document.defaults:
            self._read(declaration)

    def names(self, source: Source, kind: str) -> Collection[str]:
        """The attributes for which a file has, or may have, a default."""
        return KINDS[kind].FIELDS if (source, kind) in self._damaged else self._given[source, kind]

    def _report(
        self, owner: Element, message: Message, span: Span, remedy: Message | None = None
    ) -> None:
        self._document.problems.append(Problem("DS04", message, span, owner.subject, remedy))
        self._document.doubts.update(names_in(owner.extent.text))

    def _read(self, declaration: Declaration) -> None:
        word, source = declaration.name, declaration.span.source
        kind = word.text.lower()
        owner = _Owner(kind, word.span, declaration.span)
        if kind == Plant.KIND:
            self._report(owner, Message("defaults.of_plant"), word.span)
        elif kind not in KINDS:
            remedy = kind_meant(word.text)
            if not declaration.damaged:
                self._report(owner, Message("unknown_kind", kind=word.text), word.span, remedy)
            meant = [str(remedy.args["near"])] if "near" in remedy.args else KINDS
            self._damaged.update((source, kind) for kind in meant)
        else:
            if declaration.damaged:
                self._damaged.add((source, kind))
            for attribute in declaration.attributes:
                self._add(owner, attribute, self._given[source, kind])

    def _add(self, owner: Element, attribute: Attribute, given: dict[str, Attribute]) -> None:
        kind, key, name = KINDS[owner.name], attribute.key, attribute.key.text.lower()
        if key.span == attribute.span:  # written with `=`
            self._report(owner, Message("defaults.form"), key.span)
        elif name not in kind.FIELDS:
            known = [name for name in kind.FIELDS if can_have_default(kind.KIND, name)]
            message = Message("unknown_attribute", attribute=key.text, kind=kind.KIND)
            self._report(owner, message, key.span, did_you_mean(key.text, known))
            if near := nearest(key.text, known):
                given.setdefault(near, Attribute(key._replace(text=near), None, attribute.span))
        elif not can_have_default(kind.KIND, name):
            why = "defaults.measurement" if _is_measurement(name) else "defaults.own"
            self._report(owner, Message(why, attribute=name, kind=kind.KIND), key.span)
        elif name in given and given[name].key.span.text.lower() == name:
            message = Message("attribute_twice", attribute=name, subject=owner.title)
            related = ((given[name].span, Message("first_here")),)
            self._document.problems.append(
                Problem("DS03", message, key.span, owner.subject, None, related)
            )
            self._document.doubts.update(
                names_in(attribute.span.text), names_in(given[name].span.text)
            )
            given[name] = given[name]._replace(value=None)
        elif (other := _INSTEAD_OF.get(name, "")) in given:
            self._report(owner, Message("defaults.breaker_and_fuse"), key.span)
            given[other] = given[other]._replace(value=None)
        else:
            given[name] = attribute
            self.values[attribute.span] = Default(owner, kind.FIELDS[name], attribute)

    def filled(self, uses: Sequence[Declaration], blanks: Blanks) -> Iterator[Declaration]:
        """The plant's declarations, each with the defaults that it takes."""
        taken = list(self._taken(uses, blanks))
        is_too_long = self._refuse_excess(item for _, added in taken for item in added)
        for declaration, added in taken:
            given = [item._replace(value=None) for item in added] if is_too_long else added
            yield declaration._replace(attributes=declaration.attributes + given)

    def _refuse_excess(self, taken: Iterable[Attribute]) -> bool:
        """At the default that adds most."""
        sizes: Counter[Span] = Counter()
        for _, _, span in taken:
            sizes[span] += span.end - span.start
        if sizes.total() <= MAX_CHARACTERS:
            return False
        message = Message("defaults.too_long", limit=MAX_CHARACTERS)
        self._document.problems.append(Problem("DS04", message, sizes.most_common(1)[0][0]))
        self._document.doubts.add("*")
        return True

    def _in_doubt(self, declaration: Declaration, default: Attribute, blank: Blank) -> Attribute:
        """Leaves the attribute unreadable, since either guess could let a fault pass."""
        kind, attribute = declaration.kind.text.lower(), default.key.text.lower()
        is_required = attribute in KINDS[kind].USUAL
        key = "defaults.mark_for_required" if is_required else "defaults.none_or_default"
        message = Message(key, text=blank.span.text, attribute=attribute)
        subject = f"{kind} {declaration.name.text}"
        related = ((default.span, Message("defaults.given_here")),)
        self._document.problems.append(Problem("DS04", message, blank.span, subject, None, related))
        self._document.doubts.update(names_in(default.span.text))
        return Attribute(default.key._replace(span=blank.span), None, blank.span)

    def _taken(
        self, uses: Sequence[Declaration], blanks: Blanks
    ) -> Iterator[tuple[Declaration, list[Attribute]]]:
        declarations = self._document.declarations
        # A row's kind is written in the file that includes the table.
        files = {use.span.source: use.kind.span.source for use in uses}
        ends = _Ends(declarations, self._document.defaults)
        for declaration in declarations:
            kind = declaration.kind.text.lower()
            outer = (use.span.source for use in declaration.span.uses)
            attributes = {item.key.text.lower(): item for item in declaration.attributes}
            added, is_damaged = [], declaration.damaged
            marks = blanks.get(declaration.span, {})
            refused = {name for name, blank in marks.items() if blank.says_none}
            for source in (declaration.kind.span.written.source, *outer):
                scope = files.get(source, source), kind
                offered = {} if is_damaged else self._given.get(scope, {})
                if refused:
                    offered = {name: item for name, item in offered.items() if name not in refused}
                for name, default in offered.items():
                    if name in attributes or not _suits(
                        name, declaration, attributes, offered, ends
                    ):
                        continue
                    if taken := _for_free_moves(default, declaration, attributes, offered):
                        attributes[name] = taken
                        mark = marks.get(name)
                        added.append(self._in_doubt(declaration, taken, mark) if mark else taken)
                is_damaged |= scope in self._damaged
            yield declaration._replace(damaged=is_damaged), added


class _Ends:
    """The tracks that are at a joint, and the relays that have a wire on a coil."""

    def __init__(
        self, declarations: Sequence[Declaration], defaults: Sequence[Declaration]
    ) -> None:
        usual = {pin for item in defaults for pin in _coil_pins(item) or ()}
        own = {
            item.name.text: pins for item in declarations if (pins := _coil_pins(item)) is not None
        }
        self.joined: set[str] = set()
        self.fed: set[str] = set()
        for kind, _, attributes, *_ in declarations:
            if kind.text.lower() not in ("joint", "wire"):
                continue
            words = next((value for key, value, _ in attributes if key.text == "ends"), None)
            names = [word.text for word in words] if isinstance(words, list) else []
            for part, end in zip(names[::2], names[1::2], strict=False):
                if kind.text.lower() == "joint":
                    self.joined.add(part)
                elif end.endswith(("+", "-")) or end.upper() in own.get(part, usual):
                    self.fed.add(part)


def _coil_pins(declaration: Declaration) -> set[str] | None:
    """None if it states no pins."""
    stated = (value for key, value, _ in declaration.attributes if key.text.lower() == "pins")
    if not isinstance(words := next(stated, None), list):
        return None
    pins = (pin_in(word.text) for word in words)
    return {name for name, terminal in pins if terminal.endswith(("+", "-"))}


def _moves(attribute: Attribute) -> set[str]:
    value = attribute.value
    word = value[0].text.lower() if isinstance(value, list) and value else None
    return moves_governed(attribute.key.text.lower(), word)


def _for_free_moves(
    default: Attribute,
    declaration: Declaration,
    own: Mapping[str, Attribute],
    offered: Mapping[str, Attribute],
) -> Attribute | None:
    """A default speed, without the moves that state another. Any other clash of defaults is reported."""
    name, value = default.key.text.lower(), default.value
    if name == "quick":
        late = (own[other] for other in SPEEDS if other in own)
        rivals = [item for item in late if item not in offered.values()]
    else:
        stated = declaration.attributes if name in SPEEDS else ()
        rivals = [item for item in stated if item.key.text.lower() == "quick"]
    if not rivals or (free := _moves(default).difference(*map(_moves, rivals))) == _moves(default):
        return default
    if not (free and isinstance(value, list)):
        return None
    return default._replace(value=[value[0]._replace(text=free.pop()), *value[1:]])


def _suits(
    name: str, declaration: Declaration, own: Collection[str], offered: Collection[str], ends: _Ends
) -> bool:
    """A default passes over a declaration for which stating it would be an error."""
    if name in SPEEDS:
        return "circuit" in own or declaration.name.text in ends.fed
    if name == "alone":
        return declaration.name.text not in ends.joined
    if needed := _ONLY_WITH.get(name):
        return needed in own or needed in offered
    return _INSTEAD_OF.get(name) not in own
