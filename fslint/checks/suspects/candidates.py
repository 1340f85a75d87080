"""The changes that are worth trying against one failing run, and what the run says of each."""

from collections import Counter
from collections.abc import Iterator
from itertools import dropwhile, islice

from fslint.design.circuit import Contact, LeverContact, NetUse, owner_of, walk
from fslint.design.element import Element
from fslint.design.kinds import Assume, Lever
from fslint.logic.model.goal import Goal
from fslint.logic.prover import Prover
from fslint.logic.repair.changes import Change, Partner, changes, circuits_of, sites_in
from fslint.logic.repair.trials import watched_nets
from fslint.logic.traces.causes import Reason, Scene, repeated
from fslint.logic.traces.replay import Run

_MOST_SITES, _MOST_PARTNERS = 450, 36


def _with_nets(holder: Element) -> list[Element]:
    nodes = (node for circuit in circuits_of(holder) for node in walk(circuit))
    return [holder, *(node.net for node in nodes if isinstance(node, NetUse))]


class Candidates:
    def __init__(self, prover: Prover, goal: Goal, run: Run) -> None:
        self._prover, self._goal, self._run = prover, goal, run
        network, case = prover.network, run.case
        literals = (*case.literals, case.stage.holds) if case else ()
        owners = (network.owner[bit] for bit in network.graph.support(literals))
        self._decisive = [owner for owner in owners if owner in network.up]
        """The relays and tracks that the failure is stated in."""
        moves = list(map(run.end.element, dropwhile(lambda move: not move.is_input, run.trace)))
        self.moved = Counter(moves)
        roots = [Reason(Contact(item, False, item.span), (item,), True) for item in self._decisive]
        self._behind = dict.fromkeys(
            owner_of(item.contact) for item, _ in Scene(run.end).behind(roots)
        )
        last = dict.fromkeys(moves[::-1])
        self._let_go = [
            relay
            for relay in list(last)[::-1]
            if self.moved[relay] > 1 and relay in self._behind and relay in network.up
            if network.up[relay] >> 1 in network.relays
            and network.remembers(network.up[relay] >> 1)
        ]
        """Stick and latched relays that moved and went back, the earliest first."""
        self._let_go_first = _with_nets(self._let_go[0]) if self._let_go else []

    def _with_a_say(self) -> Iterator[Element]:
        network = self._prover.network
        read = set(network.graph.support(self._goal.literals))
        for net in watched_nets(self._prover):
            if read.issuperset(network.graph.support([network.literal(net.circuit)])):
                yield net
        near = (network.owner[bit] for bit in network.nearest(self._goal.literals, _MOST_SITES))
        moved = [item for item in (*self._behind, *near) if item in self.moved]
        for holder in dict.fromkeys(
            (*self._let_go, *list(self._behind)[:12], *moved, *self._behind)
        ):
            yield from _with_nets(holder)

    def _partners(self) -> Iterator[Partner]:
        """The contacts worth trying: those of the failure's own terms, of their repeaters, and of
        what moved.
        """
        network = self._prover.network
        bits = {network.up[item] >> 1 for item in self._decisive}
        wired = ((item, up >> 1) for item, up in network.up.items() if up >> 1 in network.relays)
        repeaters = (item for item, bit in wired if bits.issuperset(network.reads(bit)))
        stirred = [item for item in self._decisive if item in self.moved]
        for item in list(dict.fromkeys((*stirred, *self.moved, *repeaters, *self._decisive)))[
            :_MOST_PARTNERS
        ]:
            if isinstance(item, Lever):
                yield from (LeverContact(item, frozenset([at]), item.span) for at in item.positions)
            else:
                yield from (Contact(item, back, item.span) for back in (False, True))

    def changes(self) -> list[Change]:
        assumed = {node for item in self._prover.plant.all(Assume) for node in walk(item.circuit)}
        sites = (
            site
            for holder in dict.fromkeys(self._with_a_say())
            for site in sites_in(holder)
            if site.node not in assumed
        )
        return list(changes(islice(sites, _MOST_SITES), list(self._partners())))

    def signs(self, change: Change) -> dict[str, float]:
        holder, partner = change.site.holder, change.partner
        return {
            "at fault": isinstance(partner, Contact) and repeated(partner)[0] in self._decisive,
            "let go first": holder in self._let_go_first,
            "never moved": holder.KIND == "relay" and holder not in self.moved,
        }
