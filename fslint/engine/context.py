"""What a check is given beside its element, and how checks are registered."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, cast

from fslint.design.element import Element
from fslint.design.plant import Plant
from fslint.engine.outcome import Measure, Outcome

E = TypeVar("E", bound=Element)
T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Measure | bool])

Table = tuple[Mapping[str, float], ...]
"""Rows of figures, by column name."""


class Context:
    """The plant, and the parameters of the rule being checked: `context["max_loop"]`."""

    def __init__(
        self,
        plant: Plant,
        parameters: Mapping[str, object],
        *,
        circulars: Collection[str],
        rules: Collection[str],
        effort: float,
        memo: dict[object, object],
    ) -> None:
        self.plant = plant
        self.parameters = parameters
        self.effort = effort
        """Multiplies the budget of a proof."""
        self._circulars = circulars
        self._rules = rules
        self._memo = memo

    def __getitem__(self, name: str) -> float:
        return cast(float, self.parameters[name])

    def series(self, name: str) -> tuple[float, ...]:
        return cast(tuple[float, ...], self.parameters[name])

    def table(self, name: str) -> Table:
        return cast(Table, self.parameters[name])

    def in_force(self, circular: str) -> bool:
        """Whether a circular had been issued on the date the plant is judged by."""
        return circular in self._circulars

    def is_on(self, code: str) -> bool:
        return code in self._rules

    def shared(self, make: Callable[..., T], *args: object) -> T:
        """`make(context, *args)`, worked out once a plant for all the rules that ask."""
        key = (make, *args)
        if key not in self._memo:
            self._memo[key] = make(self, *args)
        return cast(T, self._memo[key])


CheckFunction = Callable[[E, Context], Iterable[Outcome]]


class Check(NamedTuple):
    kind: type[Element]
    function: CheckFunction[Any]
    among: Callable[[Context], Sequence[Element]] | None = None
    """The few elements it can apply to, where those are quicker to find than to try them all."""


class Derived(NamedTuple):
    """A quantity that packs can name as if it were an attribute."""

    name: str
    kind: type[Element]
    unit: str | None
    """None for a yes or no."""
    uses: tuple[str, ...]
    """The shared parameters it needs."""
    places: tuple[str, ...]
    """The attributes it comes from, for a finding to point at."""
    function: Callable[[Any, Context], Measure | bool]


class Plugin:
    """Packs and the Python checks behind their rules: what an `fslint.rules` entry point names."""

    def __init__(self, packs: Sequence[Path] = ()) -> None:
        self.packs = packs
        self.checks: dict[str, list[Check]] = {}
        self.derived: list[Derived] = []

    def check(self, code: str, *kinds: type[E]) -> Callable[[CheckFunction[E]], CheckFunction[E]]:
        """Registers a function that is called for each element of these kinds.

        It yields one outcome for each thing it checks, and none where the rule does not apply.
        """

        def register(function: CheckFunction[E]) -> CheckFunction[E]:
            self.checks.setdefault(code, []).extend(Check(kind, function) for kind in kinds)
            return function

        return register

    def quantity(
        self,
        kind: type[Element],
        unit: str | None,
        *,
        uses: tuple[str, ...] = (),
        places: tuple[str, ...] = (),
    ) -> Callable[[F], F]:
        """Registers a derived quantity under the function's own name."""

        def register(function: F) -> F:
            self.derived.append(Derived(function.__name__, kind, unit, uses, places, function))
            return function

        return register
