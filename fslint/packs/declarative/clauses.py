"""Builds the checks of a rule that is written in its pack, with no Python."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from fslint.base.messages import PLACEHOLDER, Joined, Message
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Relay
from fslint.design.plant import KINDS
from fslint.interface.context import Context
from fslint.interface.outcome import Edit, Outcome, failed, passed
from fslint.interface.registration import Check, Derived
from fslint.packs.declarative.contact_patterns import (
    Branch,
    Pattern,
    connected_contacts,
    role_matches,
)
from fslint.packs.declarative.expressions import compile_condition
from fslint.packs.declarative.scope import FLAG, OTHER, WORD, Scope, Term
from fslint.packs.pack import CLAUSE_KEYS, CLAUSE_TESTS, CLAUSE_TEXTS, Rule
from fslint.packs.parameters import Parameter, shown
from fslint.packs.yaml_file import Node
from fslint.syntax.quantities import written

_ALWAYS_GIVEN = ("name", "subject", "measured", "limit", "contact")
_MAX_BRANCH_CONTACTS = 8


class _Verdict(NamedTuple):
    """`outcome` is a failure with fslint's own wording, or a pass."""

    outcome: Outcome
    contact: object = ""


_Test = Callable[[Any, Context], _Verdict]


def declared_checks(
    rule: Rule, shared: Mapping[str, Parameter], derived: Sequence[Derived]
) -> list[Check]:
    entries = rule.entries
    if "for" not in entries:
        raise entries["code"].error("no_check", code=rule.code)
    clauses = [entries] if any(key in entries for key in CLAUSE_TESTS) else []
    for node in entries["checks"].items() if "checks" in entries else ():
        clause = node.entries((*CLAUSE_KEYS, *CLAUSE_TEXTS))
        if not any(key in clause for key in CLAUSE_TESTS):
            raise node.error("no_test", keys=list(CLAUSE_TESTS))
        clauses.append(clause)
    kinds = list(dict.fromkeys(node.choice(*KINDS) for node in entries["for"].items()))
    if not clauses or not kinds:
        raise entries["for"].error("no_test", keys=list(CLAUSE_TESTS))
    scopes = [Scope(KINDS[kind], rule.parameters, shared, derived) for kind in kinds]
    built = [_Clause(rule, clause, scope) for scope in scopes for clause in clauses]
    return [Check(clause.kind, clause, clause.candidates) for clause in built]


def _by_role(context: Context, kind: type[Element]) -> dict[str | None, list[Element]]:
    """The elements by role; those whose role could not be read are under None."""
    found: dict[str | None, list[Element]] = {}
    for element in context.plant.all(kind):
        role = None if "role" in element.unreadable else getattr(element, "role", element.name)
        found.setdefault(role, []).append(element)
    return found


class _Clause:
    """Conditions, tests and wording. What a clause leaves out, it takes from its rule."""

    def __init__(self, rule: Rule, own: Mapping[str, Node], scope: Scope) -> None:
        self._scope = scope
        self.kind = scope.kind
        entries = {**rule.entries, **own}
        whens = dict.fromkeys(where["when"] for where in (rule.entries, own) if "when" in where)
        conditions = [self._condition(node) for node in whens]
        if len(conditions) > 1:
            joined = " and ".join(f"({term.written})" for term in conditions)
            with entries["when"].blamed():
                conditions = [compile_condition(joined, scope)]
        self._when = conditions[0].evaluate if conditions else None
        self._roles = (
            [node.text() for node in self._listed(entries["role"])] if "role" in entries else []
        )
        self._fixes = "fix" in entries and entries["fix"].flag()
        # Keyed by the test as written, which a baseline stores as the finding's `case`.
        self._tests = {
            f"{key} {own[key].value}": self._test(key, own[key])
            for key in CLAUSE_TESTS
            if key in own
        }
        self._arguments: dict[str, Term] = {}
        self._keys = {text: self._template(rule, entries, text) for text in CLAUSE_TEXTS}

    def _condition(self, node: Node) -> Term:
        with node.blamed():
            return compile_condition(node.text(), self._scope)

    def _listed(self, node: Node) -> list[Node]:
        if not node.items():
            raise node.error("not_text")
        return node.items()

    def _template(self, rule: Rule, entries: Mapping[str, Node], text: str) -> str | None:
        """Adds a message or remedy to the rule's messages, checks its placeholders, and gives its key."""
        node = entries.get(text)
        if node is None:
            return None
        wording = node.wording()
        for name in {found[1] for line in wording.values() for found in PLACEHOLDER.finditer(line)}:
            with node.blamed():
                term = None if name in _ALWAYS_GIVEN else self._scope.term(name)
                if term and term.type in (WORD, OTHER):
                    raise self._scope.unknown(name)
            if term:
                self._arguments[name] = term
        key = next((key for key, known in rule.messages.items() if known == wording), None)
        key = key or f"{text}_{len(rule.messages)}"
        rule.messages[key] = wording
        return key

    def _test(self, key: str, node: Node) -> _Test:
        if key == "require":
            return self._requirement(node)
        if self.kind is not Relay:
            raise node.error("relays_only", key=key)
        if key in ("has", "lacks"):
            return _contact_test(key, self._patterns(node))
        entries = node.entries(("of", "across"), required=("of", "across"))
        branch = Branch(self._patterns(entries["of"]), self._patterns(entries["across"]))
        if len(branch.contacts) > _MAX_BRANCH_CONTACTS:
            raise node.error("branch_too_long", limit=_MAX_BRANCH_CONTACTS)
        return _branch_test(key, branch)

    def _patterns(self, node: Node) -> list[Pattern]:
        return [Pattern.read(item.text()) for item in self._listed(node)]

    def _requirement(self, node: Node) -> _Test:
        term = self._condition(node)
        attribute, equals, _ = (part.strip() for part in term.written.partition("=="))
        if self._fixes and not (equals and term.measure and attribute in self.kind.FIELDS):
            raise node.error("cannot_fix")

        def test(element: Element, context: Context) -> _Verdict:
            holds = term.evaluate(element, context)
            try:
                measure = term.measure(element, context) if term.measure else None
            except MissingError:  # the verdict did not need the other bound
                measure = None
            if holds:
                return _Verdict(passed(measure))
            edits = []
            if self._fixes and measure and measure.limit is not None:
                edits = [Edit(element, attribute, written(measure.limit, measure.unit))]
            key = "engine.unmet_figure" if measure else "engine.unmet"
            message = Message(key, requirement=term.written)
            return _Verdict(
                failed(message, at=element.place(*term.places), measure=measure, edits=edits)
            )

        return test

    def candidates(self, context: Context) -> Sequence[Element]:
        if not self._roles or any("*" in role for role in self._roles):
            return context.plant.all(self.kind)
        by_role = context.shared(_by_role, self.kind)
        return [
            item for role in dict.fromkeys((*self._roles, None)) for item in by_role.get(role, ())
        ]

    def __call__(self, element: Element, context: Context) -> Iterator[Outcome]:
        if self._roles and not any(role_matches(element, role) for role in self._roles):
            return
        if self._when and not self._when(element, context):
            return
        for case, test in self._tests.items():
            outcome, contact = test(element, context)
            if outcome.status == "failed":
                args = {
                    name: _shown(term, element, context) for name, term in self._arguments.items()
                }
                args["contact"] = contact
                worded = {text: Message(key, **args) for text, key in self._keys.items() if key}
                outcome = outcome._replace(
                    message=worded.get("message", outcome.message),
                    remedy=worded.get("remedy"),
                    case=case,
                )
            yield outcome


def _shown(term: Term, element: Element, context: Context) -> object:
    try:
        value = term.evaluate(element, context)
    except MissingError:
        return Message("engine.not_stated")
    if value is None:
        return Message("engine.none")
    if term.type == FLAG:
        return Message("engine.yes" if value else "engine.no")
    return shown(value, term.type) if term.is_figure else value


def _roles(patterns: Sequence[Pattern], separator: str | Message) -> Joined:
    return Joined(tuple(dict.fromkeys(pattern.role for pattern in patterns)), separator)


def _contact_test(key: str, patterns: list[Pattern]) -> _Test:
    def test(relay: Relay, context: Context) -> _Verdict:
        found = next(connected_contacts(relay, patterns), None)
        if (found is not None) == (key == "has"):
            return _Verdict(passed())
        contact = found.owner if found else _roles(patterns, Message("engine.or"))
        message = Message(f"engine.{key}", contact=contact)
        return _Verdict(
            failed(message, at=found.span if found else relay.place("circuit")), contact
        )

    return test


def _branch_test(key: str, branch: Branch) -> _Test:
    def test(relay: Relay, context: Context) -> _Verdict:
        found = branch.connected_part(relay) if key == "lacks_branch" else None
        holds = branch.is_wired(relay) if key == "has_branch" else found is None
        if holds:
            return _Verdict(passed())
        contact = _roles(branch.contacts, " & ")
        message = Message(f"engine.{key}", contact=contact, across=_roles(branch.across, ", "))
        return _Verdict(
            failed(message, at=found.span if found else relay.place("circuit")), contact
        )

    return test
