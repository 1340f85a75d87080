"""One version of a plant, ready to be asked about its own circuits and the other version's."""

from contextlib import suppress
from functools import cached_property

from fslint.checks.shared.proving import buzzing_of, prover_of
from fslint.design.circuit import Circuit, Contact, LeverContact, fold, owner_of, walk
from fslint.design.element import Element, MissingError
from fslint.design.kinds import Lever, Route, starts_up
from fslint.design.route_table import RouteTable
from fslint.engine.runner import PlantRun
from fslint.logic.model.formulas import TRUE
from fslint.logic.model.moves import Move, Pace
from fslint.logic.questions.route_terms import RouteTerms
from fslint.logic.search.stepping import Stepper


class Version:
    def __init__(self, run: PlantRun) -> None:
        context = run.context(run.settings.rules["DS01"])
        self.plant, self.buzzing, self.prover = run.plant, buzzing_of(context), prover_of(context)
        self.network = network = self.prover.network
        self._owners = {self._key(item): item for item in (*network.up, *network.bits)}
        self._literals: dict[Circuit, int] = {}

    def _key(self, element: Element) -> tuple[bool, str]:
        """A lever may share its name with a relay, a key or a track."""
        return isinstance(element, Lever), element.name

    def has_contacts_of(self, circuit: Circuit) -> bool:
        contacts = (node for node in walk(circuit) if isinstance(node, Contact | LeverContact))
        return all(self._key(owner_of(contact)) in self._owners for contact in contacts)

    def literal(self, circuit: Circuit) -> int:
        """Contacts are matched by name. One that this version lacks is taken to stay at rest."""
        return fold(circuit, self._combine, self._literals)

    def _combine(self, node: Circuit, parts: list[int]) -> int:
        if not isinstance(node, Contact | LeverContact):
            return self.network.combine(node, parts)
        own = self._owners.get(self._key(owner_of(node)))
        if isinstance(node, Contact):
            up = self.network.up[own] if own else TRUE ^ (not starts_up(node.owner))
            return up ^ node.back
        if isinstance(own, Lever):
            return self.network.lever_in(own, node.positions.intersection(own.positions))
        return TRUE ^ (node.lever.rest not in node.positions)

    @cached_property
    def stepper(self) -> Stepper:
        """Without the relays that may buzz, and those that they feed."""
        return Stepper(self.network.within(self.buzzing.part_without([])))

    def can_follow(self, literal: int) -> bool:
        return self.stepper.network.start.keys() >= {*self.network.graph.support([literal])}

    @cached_property
    def changes(self) -> dict[Move, list[int]]:
        """By input change, its moves. A lever can come to a position from either side."""
        found: dict[Move, list[int]] = {}
        for move, pace in self.stepper.network.pace.items():
            if pace is Pace.INPUT:
                found.setdefault(self.network.describe(move), []).append(move)
        return found

    def wait_for(self, move: int) -> float:
        """How long a timer takes over this move, in seconds; 0 for any other input."""
        stated = vars(self.network.owner[move >> 1])
        outside = stated.get("outside_timer") if move != self.network.start[move >> 1] else 0
        return float(stated.get("drop_delay" if move & 1 else "delay") or outside or 0)

    @cached_property
    def timers(self) -> list[int]:
        """The moves that wait for a delay."""
        moves = (move for moves in self.changes.values() for move in moves)
        return [move for move in moves if move >> 1 in self.network.relays]

    @cached_property
    def cleared(self) -> dict[str, int]:
        """By each route's name."""
        terms, found = RouteTerms(self.prover, RouteTable(self.plant)), {}
        for route in self.plant.all(Route):
            with suppress(MissingError):
                if self.can_follow(literal := terms.cleared(route)):
                    found[route.name] = literal
        return found
