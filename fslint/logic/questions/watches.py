"""That a route's watches can begin, and that its timer does not end one too soon."""

from fslint.design.circuit import Circuit, fronts_in
from fslint.design.element import Element
from fslint.design.kinds import Key, Relay, Route
from fslint.logic.model.goal import WORKING, Case, Entry, Stage
from fslint.logic.model.moves import ANY_MOMENT, Pace
from fslint.logic.prover import Question
from fslint.logic.questions.route_terms import RouteTerms
from fslint.logic.traces.causes import wired

_RELAYS_BACK = 3


def approach_begins(terms: RouteTerms, route: Route) -> Question:
    case = Case(terms.approaching(route), (terms.closed(route.signal.clear) ^ 1,))
    return terms.wanted("RT08", route, ": approached at stop", case)


def train_passes(terms: RouteTerms, route: Route) -> Question:
    case = Case(terms.tails(route)[route.tracks[-1]], ())
    return terms.wanted("RT08", route, ": tail on the last track", case)


def delays(terms: RouteTerms, route: Route) -> dict[int, float]:
    """The seconds of each timer move that can affect the route's `timer`."""
    network, found = terms.network, {}
    for bit in network.cone([terms.closed(route.timer)]):
        if isinstance(relay := network.owner[bit], Relay):
            outside = network.start[bit] ^ 1, relay.outside_timer
            for move, seconds in ((2 * bit, relay.delay), (2 * bit + 1, relay.drop_delay), outside):
                if seconds is not None:
                    found[move] = seconds
    return found


def _stand_ins(timer: Circuit | None) -> list[Element]:
    """Inputs that may be timers of unknown length: its own keys, and input relays that closely feed it."""
    found, circuits = list[Element](), [timer]
    for depth in range(_RELAYS_BACK + 1):
        fronts = dict.fromkeys(owner for circuit in circuits for owner in fronts_in(circuit))
        kinds = (Relay,) if depth else (Relay, Key)
        found += [owner for owner in fronts if isinstance(owner, kinds) and not wired(owner)]
        circuits = [relay.circuit for relay in map(wired, fronts) if relay]
    return found


def _outside_at_rest(terms: RouteTerms, route: Route) -> list[int]:
    """An outside timer is trusted not to run while the route is cleared."""
    return [move ^ 1 for move in delays(terms, route) if move >> 1 not in terms.network.relays]


def timed_out_while_cleared(terms: RouteTerms, route: Route) -> Question:
    literals = terms.cleared(route), terms.closed(route.timer), *_outside_at_rest(terms, route)
    return terms.question("RT08", route, "", Case(WORKING, literals))


def timed_out_too_soon(terms: RouteTerms, route: Route) -> Question:
    """The timer closes in front of a train, though no long enough delay has run out."""
    network, graph, least = terms.network, terms.graph, route.release_time
    long_enough = [m for m, time in delays(terms, route).items() if time >= (least or 0)]
    long_enough += [] if least else [network.up[item] for item in _stand_ins(route.timer)]
    approaching = terms.approaching(route)
    stage = Stage(
        f"{approaching.name}, with no time gone",
        [
            Entry(
                WORKING,
                graph.all_of((approaching.entries[0].when, *_outside_at_rest(terms, route))),
            )
        ],
        holds=graph.all_of((terms.approached(route), terms.freed(route) ^ 1)),
        ended_by=approaching.ended_by.union(
            m for m in long_enough if network.pace[m] is Pace.INPUT
        ),
    )
    case = Case(stage, (terms.closed(route.timer),), ANY_MOMENT)
    return terms.question("RT08", route, ": too soon", case)
