"""Turns a pack's expression into a function. It is parsed and type-checked, never executed."""

import math
import operator
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput

from fslint.base.messages import Message
from fslint.design.element import Element, MissingError
from fslint.design.values import Choice
from fslint.electrical.tolerance import exceeds, same
from fslint.interface.context import Context
from fslint.interface.outcome import Measure
from fslint.packs.declarative.roles import plain, with_role
from fslint.packs.declarative.scope import FLAG, TEXT, WORD, Scope, Term, constant, wrong
from fslint.syntax.grammar import new_parser
from fslint.syntax.quantities import read_quantity

MAX_LENGTH = 1000
MAX_DEPTH = 50
_COMPARE: dict[str, Callable[[float, float], bool]] = {
    "<=": lambda left, right: not exceeds(left, right),
    ">=": lambda left, right: not exceeds(right, left),
    "<": lambda left, right: exceeds(right, left),
    ">": exceeds,
    "==": same,
    "!=": lambda left, right: not same(left, right),
}
_MIRRORED = {"<=": ">=", ">=": "<=", "<": ">", ">": "<"}
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_PRODUCTS = {("A", "ohm"): "V", ("ohm", "A"): "V", ("V", "A"): "VA", ("A", "V"): "VA"}
_QUOTIENTS = {(product, right): left for (left, right), product in _PRODUCTS.items()}


def compile_condition(text: str, scope: Scope) -> Term:
    if len(text) > MAX_LENGTH:
        raise wrong("expression_too_large", length=MAX_LENGTH, depth=MAX_DEPTH)
    compiler = _Compiler(scope)
    return compiler.flag(compiler.compile(_parse(text), 0))._replace(written=text)


@cache
def _parser() -> Lark:
    return new_parser("expression", ["start"])


@lru_cache(256)
def _parse(text: str) -> Any:
    """A rule's condition is compiled for each of its kinds and clauses."""
    try:
        return _parser().parse(text)
    except UnexpectedInput as error:
        ended = getattr(getattr(error, "token", None), "type", "") == "$END"
        rest = text[error.pos_in_stream or 0 :][:30]
        raise wrong(
            "expression_ends" if ended else "bad_expression", text=text, rest=rest
        ) from None


def _type_name(term: Term) -> Message:
    names = {"": "number", "%": "percent"}
    return Message(f"values.wanted_{names.get(term.type, term.type.strip('<>'))}")


class _Compiler:
    """One method for each rule of the grammar."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope

    def compile(self, tree: Tree[Token], depth: int) -> Term:
        if depth > MAX_DEPTH:
            raise wrong("expression_too_large", length=MAX_LENGTH, depth=MAX_DEPTH)
        parts = [
            self.compile(part, depth + 1) if isinstance(part, Tree) else part.value
            for part in tree.children
        ]
        term: Term = getattr(self, tree.data)(*parts)
        return term

    def _expect(self, term: Term, like: Term) -> Term:
        if term.type == WORD:
            raise self._scope.unknown(term.written)
        if term.type != like.type:
            raise wrong(
                "wrong_type", term=term.written, found=_type_name(term), wanted=_type_name(like)
            )
        return term

    def flag(self, term: Term) -> Term:
        return self._expect(term, constant(FLAG, True))

    def _figure(self, term: Term) -> Term:
        return term if term.is_figure else self._expect(term, constant("", 0))

    def quantity(self, text: str) -> Term:
        value, unit, _ = read_quantity(text)
        return constant(unit, value, text)

    def text(self, quoted: str) -> Term:
        return constant(TEXT, quoted[1:-1], quoted)

    def path(self, path: str) -> Term:
        return self._scope.term(path)

    def stated(self, path: str) -> Term:
        return self._scope.stated(path)

    def exists(self, quoted: str) -> Term:
        def evaluate(element: Element, context: Context) -> bool:
            return any(with_role(context.plant, quoted[1:-1]))

        return Term(FLAG, evaluate, quoted)

    def opposite(self, term: Term) -> Term:
        inner = self.flag(term).evaluate
        return Term(FLAG, lambda *given: not inner(*given), term.written, places=term.places)

    def either(self, *terms: Term) -> Term:
        return self._junction(terms, decisive=True)

    def both(self, *terms: Term) -> Term:
        return self._junction(terms, decisive=False)

    def _junction(self, terms: tuple[Term, ...], decisive: bool) -> Term:
        parts = [self.flag(term).evaluate for term in terms]

        def evaluate(element: Element, context: Context) -> bool:
            # A part that settles the answer does so even where another part is unknown.
            missing = None
            for part in parts:
                try:
                    if bool(part(element, context)) is decisive:
                        return decisive
                except MissingError as error:
                    missing = missing or error
            if missing:
                raise missing
            return not decisive

        places = tuple(place for term in terms for place in term.places)
        return Term(FLAG, evaluate, terms[0].written, places=places)

    def arithmetic(self, left: Term, sign: str, right: Term) -> Term:
        units = [self._figure(term).type for term in (left, right)]
        scales = [0.01 if unit == "%" and sign in "*/" else 1 for unit in units]
        first, second = ("" if unit == "%" else unit for unit in units)
        unit: str | None
        if sign in "+-":
            unit = self._expect(right, left).type
        elif sign == "*":
            unit = _PRODUCTS.get((first, second)) if first and second else first or second
        else:
            unit = "" if first == second else _QUOTIENTS.get((first, second)) if second else first
        written = f"{left.written} {sign} {right.written}"
        if unit is None:
            raise wrong("no_such_unit", term=written)

        def evaluate(element: Element, context: Context) -> float | None:
            one, other = left.evaluate(element, context), right.evaluate(element, context)
            if one is None or other is None:
                return None
            if sign == "/" and not other:
                return math.inf if one else None
            return float(_ARITHMETIC[sign](one * scales[0], other * scales[1]))

        return Term(unit, evaluate, written, places=left.places + right.places)

    def compare(self, left: Term, sign: str, right: Term) -> Term:
        if right.places and not left.places:
            left, sign, right = right, _MIRRORED.get(sign, sign), left
        if not left.is_figure and sign in ("==", "!="):
            equal = self._equal(left, right)
            return equal if sign == "==" else self.opposite(equal)
        self._expect(right, self._figure(left))
        low = right if sign in (">", ">=", "==") else None
        high = right if sign in ("<", "<=", "==") else None

        def evaluate(element: Element, context: Context) -> bool:
            one, other = left.evaluate(element, context), right.evaluate(element, context)
            return sign == "!=" if one is None or other is None else _COMPARE[sign](one, other)

        return Term(FLAG, evaluate, left.written, (), left.places, _measure(left, low, high))

    def _equal(self, left: Term, right: Term) -> Term:
        if left.choices and left.type == TEXT and not right.places and right.type in (WORD, TEXT):
            right = constant(TEXT, Choice(*left.choices).find(right.written.strip("\"'")))
        self._expect(right, left if left.type == FLAG else self._expect(left, constant(TEXT, "")))

        def evaluate(element: Element, context: Context) -> bool:
            one, other = left.evaluate(element, context), right.evaluate(element, context)
            if (left.is_role or right.is_role) and one and other:
                return plain(one) == plain(other)
            return bool(one == other)

        return Term(FLAG, evaluate, left.written, places=left.places)

    def between(self, term: Term, low: Term, high: Term) -> Term:
        inside = self.both(self.compare(term, ">=", low), self.compare(term, "<=", high))
        return inside._replace(measure=_measure(term, low, high))

    def within(self, term: Term, tolerance: Term, nominal: Term) -> Term:
        step = self.arithmetic(nominal, "*", tolerance) if tolerance.type == "%" else tolerance
        low, high = (self.arithmetic(nominal, sign, step) for sign in "-+")
        return self.between(term, low, high)

    def among(self, term: Term, *options: Term) -> Term:
        found = self.either(*(self.compare(term, "==", option) for option in options))
        return found._replace(measure=_measure(term, None, None) if term.is_figure else None)


def _measure(term: Term, low: Term | None, high: Term | None) -> Callable[..., Measure | None]:
    def measure(element: Element, context: Context) -> Measure | None:
        derived = term.measure(element, context) if term.measure else None
        value: Any = derived.value if derived else term.evaluate(element, context)
        if value is None or not math.isfinite(value):
            return None
        bounds = (bound and bound.evaluate(element, context) for bound in (low, high))
        least, most = (
            bound if bound is not None and math.isfinite(bound) else None for bound in bounds
        )
        return Measure(value, term.type, least, most, derived.working if derived else None)

    return measure
