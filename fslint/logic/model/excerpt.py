"""A copy of a plant's logic for a search to work on, with only the goals that it is asked.

The numbers of a graph's gates steer a search, and they depend on what else has been asked. Here
they depend only on these goals, so neither does the search.
"""

from collections.abc import Iterable

from fslint.logic.model.goal import STARTING, WORKING, Goal, Stage
from fslint.logic.model.network import Network


class Excerpt:
    def __init__(self, whole: Network) -> None:
        self._graph, self._size = whole.graph, whole.size
        self.network = whole.bare()
        self._nodes: dict[int, int] = {}
        self._stages = {STARTING: STARTING, WORKING: WORKING}

    def _literal(self, literal: int) -> int:
        return literal if literal >> 1 < self._size else self._nodes[literal >> 1] ^ (literal & 1)

    def _copy(self, literals: Iterable[int]) -> None:
        """Copies the gates in an order that depends on their shape alone, and not on their old
        numbers.
        """
        inputs, depth, levels = self._graph.inputs, dict[int, int](), dict[int, list[int]]()
        new = (
            item for item in literals if item >> 1 >= self._size and item >> 1 not in self._nodes
        )
        for node in self._graph.below(new, above=self._size):
            depth[node] = 1 + max(depth.get(part >> 1, 0) for part in inputs[node])
            levels.setdefault(depth[node], []).append(node)
        for _, nodes in sorted(levels.items()):
            gates = ((sorted(map(self._literal, inputs[node])), node) for node in nodes)
            for parts, node in sorted(gates):
                self._nodes[node] = self.network.graph.all_of(parts)

    def goal(self, goal: Goal) -> Goal:
        self._copy(goal.literals)
        literal, stages = self._literal, self._stages
        for old in goal.stages:
            if old not in stages:
                entries = [
                    entry._replace(source=stages[entry.source], when=literal(entry.when))
                    for entry in old.entries
                ]
                terms = literal(old.holds), literal(old.keep), old.moves, old.ended_by, old.recurs
                stages[old] = Stage(old.name, entries, *terms)
        return Goal(
            *(
                case._replace(stage=stages[case.stage], literals=tuple(map(literal, case.literals)))
                for case in goal.cases
            )
        )
