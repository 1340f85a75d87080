"""Boolean formulas as one and-inverter graph (AIG), in which equal gates are shared.

A literal is twice a node's number, plus one if negated, so `literal ^ 1` is its opposite.
A gate's number is higher than its inputs'.
"""

from collections.abc import Callable, Container, Iterable, Mapping

TRUE, FALSE = 2, 3


class Graph:
    def __init__(self) -> None:
        self.inputs: list[tuple[int, ...]] = [(), ()]
        """By node; empty for a variable."""
        self.fanout: list[list[int]] = [[], [], [], []]
        """By literal, the gates that read it."""
        self._gates: dict[tuple[int, ...], int] = {}

    def first(self, size: int) -> "Graph":
        """A copy with only so many nodes."""
        graph = Graph()
        for parts in self.inputs[len(graph.inputs) : size]:
            graph.all_of(parts) if parts else graph.variable()
        return graph

    def variable(self) -> int:
        self.inputs.append(())
        self.fanout += ([], [])
        return 2 * len(self.inputs) - 2

    def all_of(self, literals: Iterable[int]) -> int:
        parts = set(literals)
        parts.discard(TRUE)
        if len(parts) < 2:
            return parts.pop() if parts else TRUE
        key = tuple(sorted(parts))
        gate = self._gates.get(key)
        if gate is None:
            if FALSE in parts or any(part ^ 1 in parts for part in key):
                return FALSE
            gate = self._gates[key] = self.variable()
            self.inputs[-1] = key
            for part in key:
                self.fanout[part].append(gate >> 1)
        return gate

    def any_of(self, literals: Iterable[int]) -> int:
        return self.all_of([literal ^ 1 for literal in literals]) ^ 1

    def choice(self, condition: int, then: int, otherwise: int) -> int:
        return self.any_of(
            (self.all_of((condition, then)), self.all_of((condition ^ 1, otherwise)))
        )

    def below(self, literals: Iterable[int], above: int = 2) -> list[int]:
        """The nodes these literals are made of, from the one numbered `above`, inputs first."""
        seen = {literal >> 1 for literal in literals}
        waiting = list(seen)
        while waiting:
            for part in self.inputs[waiting.pop()]:
                if part >> 1 not in seen and part >> 1 >= above:
                    seen.add(part >> 1)
                    waiting.append(part >> 1)
        seen.discard(TRUE >> 1)
        return sorted(seen)

    def support(self, literals: Iterable[int]) -> list[int]:
        """The variables these literals read."""
        return [node for node in self.below(literals) if not self.inputs[node]]

    def helpers(self, literal: int) -> set[int]:
        """The literals, of gates and of variables, whose truth helps to make this one true."""
        found, waiting = set(), [literal]
        while waiting:
            literal = waiting.pop()
            if literal not in found:
                found.add(literal)
                waiting += [part ^ (literal & 1) for part in self.inputs[literal >> 1]]
        return found

    def conjuncts(self, literal: int) -> list[int]:
        """Literals that are all true just when this one is, and none of which is itself an `all_of`."""
        found, seen, waiting = [], {TRUE}, [literal]
        while waiting:
            if (literal := waiting.pop()) not in seen:
                seen.add(literal)
                if not literal & 1 and self.inputs[literal >> 1]:
                    waiting += self.inputs[literal >> 1]
                else:
                    found.append(literal)
        return found

    def rebuilt(
        self, literals: Iterable[int], into: "Graph", variable: Callable[[int], int]
    ) -> list[int]:
        """The same formulas in `into`, with `variable(node)` in place of each variable."""
        roots = list(literals)
        image = {TRUE >> 1: TRUE}
        for node in self.below(roots):
            parts = [image[part >> 1] ^ (part & 1) for part in self.inputs[node]]
            image[node] = into.all_of(parts) if parts else variable(node)
        return [image[root >> 1] ^ (root & 1) for root in roots]

    def given(self, literal: int, known: Iterable[int]) -> int:
        """The formula simplified by taking the `known` variables' literals as true (its cofactor)."""
        changed = {fact >> 1: TRUE ^ (fact & 1) for fact in known}
        for node in self.below([literal]):
            parts = self.inputs[node]
            if any(part >> 1 in changed for part in parts):
                changed[node] = self.all_of([changed.get(p >> 1, p & ~1) ^ (p & 1) for p in parts])
        return changed.get(literal >> 1, literal & ~1) ^ (literal & 1)

    def value(self, literal: int, values: Mapping[int, bool]) -> bool | None:
        """Its value when the variables have these; None if that depends on the others."""
        found: dict[int, bool | None] = {TRUE: True, FALSE: False}
        for node in self.below([literal]):
            parts = {found[part] for part in self.inputs[node]}
            value = (
                values.get(node)
                if not parts
                else False
                if False in parts
                else None
                if None in parts
                else True
            )
            found[2 * node], found[2 * node + 1] = value, None if value is None else not value
        return found[literal]

    def reasons(
        self,
        literals: Iterable[int],
        holds: Callable[[int], object],
        rank: Callable[[int], int],
        whole: Container[int] = (),
    ) -> list[int]:
        """Literals of variables that are enough to make these true literals true.

        Where any one of several would do, the one of lowest `rank` is taken. A gate that is among
        `whole` is kept as it is.
        """
        seen = {TRUE, *literals}
        waiting, found = sorted(seen - {TRUE}), []
        while waiting:
            literal = waiting.pop()
            parts: Iterable[int] = self.inputs[literal >> 1]
            if not parts or literal in whole:
                found.append(literal)
                continue
            if literal & 1:
                options = [part ^ 1 for part in parts if holds(part ^ 1)]
                parts = () if not seen.isdisjoint(options) else (min(options, key=rank),)
            for part in parts:
                if part not in seen:
                    seen.add(part)
                    waiting.append(part)
        return found
