"""How a plug-in registers its checks and its derived quantities."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from fslint.design.element import Element
from fslint.interface.context import Context
from fslint.interface.outcome import Measure, Outcome

E = TypeVar("E", bound=Element)


F = TypeVar("F", bound=Callable[..., Measure | bool])


CheckFunction = Callable[[E, Context], Iterable[Outcome]]


class Check(NamedTuple):
    kind: type[Element]
    function: CheckFunction[Any]
    among: Callable[[Context], Sequence[Element]] | None = None
    """Lists the elements that it can apply to. Without it, every element of the kind is tried."""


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
