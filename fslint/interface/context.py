"""What a check is given beside its element."""

from collections.abc import Callable, Collection, Mapping
from typing import NamedTuple, TypeVar, cast

from fslint.design.plant import Plant

T = TypeVar("T")

Table = tuple[Mapping[str, float], ...]
"""Rows of figures, by column name."""


Progress = Callable[[str, int, int], None]
"""Is told what is being done, how many items are done, and their total."""


class Proving(NamedTuple):
    """How a run's proofs are made."""

    cache: bool = False
    jobs: int = 1
    ignored: Collection[str] = ()
    """The rules that were switched off by name, rather than left unselected."""
    progress: Progress | None = None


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
        proving: Proving = Proving(),  # noqa: B008 (it cannot be changed)
    ) -> None:
        self.plant = plant
        self.parameters = parameters
        self.effort = effort
        """Multiplies the budget of a proof."""
        self.proving = proving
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
