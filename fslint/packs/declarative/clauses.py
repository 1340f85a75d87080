"""Builds the checks of a rule that is written in its pack, with no Python."""

import math
from collections.abc import Iterator, Mapping, Sequence

from fslint.base.messages import PLACEHOLDER, Message, Quantity
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Relay
from fslint.design.plant import KINDS, Plant
from fslint.electrical.tolerance import same
from fslint.interface.context import Context
from fslint.interface.outcome import Edit, Measure, Outcome, failed, passed, skipped
from fslint.interface.registration import Check, Derived
from fslint.logic.budget import OutOfWorkError
from fslint.packs.declarative import contact_tests, near_misses
from fslint.packs.declarative.branch_tests import Branch
from fslint.packs.declarative.contact_patterns import Pattern, Vocabulary
from fslint.packs.declarative.expected_roles import Expected, expected_roles
from fslint.packs.declarative.expressions import compile_condition
from fslint.packs.declarative.roles import plain, role_matches, role_of
from fslint.packs.declarative.scope import FLAG, OTHER, WORD, Scope, Term, Test, Verdict
from fslint.packs.pack import CLAUSE_KEYS, CLAUSE_TESTS, CLAUSE_TEXTS, Rule
from fslint.packs.parameters import Parameter, shown
from fslint.packs.yaml_file import Node
from fslint.syntax.quantities import written

_ALWAYS_GIVEN = ("name", "subject", "measured", "limit", "contact")
_MAX_BRANCH_CONTACTS = 8


def declared_checks(
    rule: Rule, shared: Mapping[str, Parameter], derived: Sequence[Derived], pack_roles: list[str]
) -> list[Check]:
    """The roles that the rule names are added to `pack_roles`."""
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
    vocabulary = Vocabulary(pack_roles, [])
    built = [_Clause(rule, clause, scope, vocabulary) for scope in scopes for clause in clauses]
    return [Check(clause.kind, clause, clause.candidates) for clause in built]


def _by_role(context: Context, kind: type[Element]) -> dict[str | None, list[Element]]:
    """The elements by role; those whose role could not be read are under None."""
    found: dict[str | None, list[Element]] = {}
    for element in context.plant.all(kind):
        role = None if "role" in element.unreadable else plain(role_of(element))
        found.setdefault(role, []).append(element)
    return found


class _Clause:
    """Conditions, tests and wording. What a clause leaves out, it takes from its rule."""

    def __init__(
        self, rule: Rule, own: Mapping[str, Node], scope: Scope, vocabulary: Vocabulary
    ) -> None:
        self._scope = scope
        self._vocabulary = vocabulary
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
        vocabulary.pack_roles.extend(self._roles)
        self._fixes = "fix" in entries and entries["fix"].flag()
        # Keyed by the test as written, which a baseline stores as the finding's `case`.
        self._tests = {
            f"{key} {own[key].value}": self._test(key, own[key])
            for key in CLAUSE_TESTS
            if key in own
        }
        if "case" in own:
            if len(self._tests) > 1:
                raise own["case"].error("case_of_one_test")
            self._tests = {own["case"].text(): test for test in self._tests.values()}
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

    def _test(self, key: str, node: Node) -> Test:
        if key == "require":
            return self._requirement(node)
        if key in ("known_roles", "known_types", "expected_roles"):
            if self.kind is not Plant:
                raise node.error("plant_only", key=key)
            if key == "expected_roles":
                expected = [Expected.read(item) for item in self._listed(node)]
                return expected_roles(expected, self._vocabulary)
            if key == "known_types":
                return near_misses.known_types([item.text() for item in self._listed(node)])
            return near_misses.known_roles([pattern.role for pattern in self._patterns(node)])
        if self.kind is not Relay:
            raise node.error("relays_only", key=key)
        if key == "lacks":
            return contact_tests.lacks(self._patterns(node), self._vocabulary)
        if key == "has":
            patterns = self._patterns(node)
            self._vocabulary.required.extend(patterns)
            return contact_tests.has(patterns)
        entries = node.entries(("of", "across"), required=("of", "across"))
        branch = Branch(
            self._patterns(entries["of"]), self._patterns(entries["across"]), self._vocabulary
        )
        if len(branch.contacts) > _MAX_BRANCH_CONTACTS:
            raise node.error("branch_too_long", limit=_MAX_BRANCH_CONTACTS)
        return branch.is_wired if key == "has_branch" else branch.is_disconnected

    def _patterns(self, node: Node) -> list[Pattern]:
        patterns = [Pattern.read(item.text()) for item in self._listed(node)]
        self._vocabulary.pack_roles.extend(pattern.role for pattern in patterns)
        return patterns

    def _requirement(self, node: Node) -> Test:
        term = self._condition(node)
        attribute, equals, _ = (part.strip() for part in term.written.partition("=="))
        if self._fixes and not (equals and term.measure and attribute in self.kind.FIELDS):
            raise node.error("cannot_fix")

        def test(element: Element, context: Context) -> list[Verdict]:
            holds = term.evaluate(element, context)
            try:
                measure = term.measure(element, context) if term.measure else None
            except MissingError:  # the verdict did not need the other bound
                measure = None
            if holds:
                return [Verdict(passed(measure))]
            edits = []
            if self._fixes and measure and measure.limit is not None:
                edits = [Edit(element, attribute, written(measure.limit, measure.unit))]
            key = "engine.unmet_figure" if measure else "engine.unmet"
            message = Message(key, requirement=term.written)
            at = element.place(*term.places)
            return [Verdict(failed(message, at=at, measure=measure, edits=edits))]

        return test

    def candidates(self, context: Context) -> Sequence[Element]:
        if not self._roles or any("*" in role for role in self._roles):
            return context.plant.all(self.kind)
        by_role = context.shared(_by_role, self.kind)
        roles = dict.fromkeys((*map(plain, self._roles), None))
        return [item for role in roles for item in by_role.get(role, ())]

    def __call__(self, element: Element, context: Context) -> Iterator[Outcome]:
        if self._roles and not any(role_matches(element, role) for role in self._roles):
            return
        if self._when and not self._when(element, context):
            return
        for case, test in self._tests.items():
            try:
                for verdict in test(element, context):
                    is_failure = verdict.outcome.status == "failed"
                    yield (
                        self._worded(verdict, case, element, context)
                        if is_failure
                        else verdict.outcome
                    )
            except OutOfWorkError:
                yield skipped("proof")

    def _worded(self, verdict: Verdict, case: str, element: Element, context: Context) -> Outcome:
        outcome, message, remedy = verdict.outcome, self._keys["message"], self._keys["remedy"]
        args = {name: _shown(term, element, context) for name, term in self._arguments.items()}
        args["contact"] = verdict.contact
        if message:
            outcome = outcome._replace(message=Message(message, **args))
        if remedy and not outcome.remedy:
            outcome = outcome._replace(
                remedy=Message(remedy, **args, **_attainable(outcome.measure))
            )
        return outcome._replace(case=case)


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


def _attainable(measure: Measure | None) -> dict[str, Quantity]:
    """A remedy's `{limit}`, rounded to the side that passes."""
    limit = measure.limit if measure else None
    if not measure or not limit or measure.low == measure.high or measure.unit == "mm2":
        return {}
    if same(float(f"{limit:.4g}"), limit):
        return {}
    step = 10 ** (math.floor(math.log10(abs(limit))) - 3)
    inwards = math.ceil if limit == measure.low else math.floor
    return {"limit": Quantity(inwards(limit / step) * step, measure.unit)}
