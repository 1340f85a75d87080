"""Stations whose verdicts follow from the manual at sight, on details that random ones seldom decide."""

from dataclasses import replace

from tests.support.oracle.circuits import CLOSED, at, back, front, parallel, series
from tests.support.oracle.design import Design, Lever, Point, Relay, Route

B, H, K, L, T = map(front, "BHKLT")


def halt(held_by="012", lever_needs="2", h_needs="123N", drives=True, point_in="2", **route):
    """Approach track 0, then a route over tracks 1, 2 and 3, with a point that lever V works."""
    positions = {"normal": at("V", "N"), "reverse": at("V", "R")}
    route = {"tracks": ("1", "2", "3"), "approach": ("0",), **route}
    return Design(
        {**dict.fromkeys(("0", "1", "2", "3", *route["tracks"]), "track"), "K": "key"},
        {"V": Lever(("N", "R"), series(back("L"), *map(front, lever_needs)))},
        (("N", "R"),),
        {
            "L": Relay(parallel(K, series(L, parallel(*map(back, held_by))))),
            "H": Relay(series(K, at("V", "N"), *map(front, h_needs))),
        },
        points={"P": Point(("N", "R"), (point_in,), positions if drives else {})},
        signals={"G": H},
        routes={"A": Route("G", points={"P": "normal"}, **route)},
    )


def with_other_route(design, allowed, tracks="3", signal="F", **route):
    other = design.routes["Z"] = Route(signal, tuple(tracks), **route)
    design.inputs |= {**dict.fromkeys(tracks, "track"), "B": "key"}
    design.relays["J"] = Relay(series(B, *map(front, other.needs_clear), allowed))
    design.signals[signal] = parallel(H, front("J")) if signal == "G" else front("J")
    return design


def let_go_by(occupied, **route):
    """Only the approach holds a flank point, and not once all these tracks are occupied."""
    design = halt("0", "", point_in="0", **route)
    held = series(L, back("0"), parallel(*map(front, occupied)))
    design.relays["L"].circuit = parallel(K, held)
    return design


def line(h=None, tracks="1", inputs=None, relays=None, **route):
    """No points: approach track 0, and a signal that is at proceed while key K is held."""
    return Design(
        {**dict.fromkeys("0" + tracks, "track"), "K": "key", **(inputs or {})},
        relays={**(relays or {}), "H": Relay(series(h or K, *map(front, tracks)))},
        signals={"G": H},
        routes={"A": Route("G", tuple(tracks), **route)},
    )


def timed(timer, closed=T, h=None, outside_timer=None, **route):
    """T is a relay, or an input of the kind given."""
    part = {"relays" if isinstance(timer, Relay) else "inputs": {"T": timer}}
    design = line(h, approach=("0",), timer=closed, **part, **route)
    return replace(design, outside_timers={"T": outside_timer} if outside_timer else {})


def with_outside_timer(design):
    design.inputs["X"] = "down"
    return replace(design, outside_timers={"X": 5})


def stuck(*stick, **route):
    """Key K sets relay S, which then holds itself over these."""
    relays = {"S": Relay(parallel(K, series(front("S"), *stick)))}
    return line(front("S"), "12", {"B": "down"}, relays, **route)


def locked_until(release, **route):
    relays = {"L": Relay(H, release=series(back("H"), release))}
    return line(parallel(series(K, back("L")), H), "1", {"B": "key"}, relays, **route)


def sealing_point(design):
    design.pairs, design.points = (("N", "R"),), {"P": Point(("N", "R"), ("0",), released_by=B)}
    return design


_FREE, _AT_STOP, _RESET = back("L"), series(back("K"), back("H")), series(K, back("T"))
_ON_DELAY, _OFF_DELAY = Relay(_AT_STOP, timer=True), Relay(K, drop_timer=True)
_ONE_TRACK = {"tracks": ("1",), "h_needs": "12N", "held_by": "01"}

# By name: the design, and each rule that it breaks with the name that it is broken for.
WORKED_STATIONS = {
    "sound": (halt(), ""),
    "track left out": (halt(h_needs="13N"), "RT01 G"),
    "track may be occupied": (halt(h_needs="13N", may_be_occupied=("2",)), ""),
    "detection left out": (halt(h_needs="123"), "RT01 G"),
    "overlap left out": (halt(h_needs="12N", tracks=("1", "2"), overlap=("3",)), "RT01 G"),
    "own clear too early": (halt(clear=K), "RT01 G"),
    "own clear too seldom": (halt(clear=series(H, front("0"))), "RT01 G, RT08 A"),
    "no track locking": (halt(lever_needs=""), "RT03 P"),
    "entry does not hold": (halt(held_by="02"), "RT04 A"),
    "released at rest": (halt(held_by="02", released_by=back("K")), "RT08 A"),
    "track locking holds the last": (halt(held_by="01"), ""),
    "nothing holds the last": (halt(held_by="01", lever_needs=""), "RT03 P, RT04 A"),
    "no approach locking": (halt(held_by="12"), "RT04 A, RT05 A"),
    "no time locking": (halt(approach=(), approaching=CLOSED), "RT04 A, RT05 A"),
    "timer without a delay": (halt(held_by="12", timer=back("K")), "RT08 A"),
    "no drives": (halt(held_by="", drives=False), ""),
    "never clears": (halt(h_needs="123NR"), "RT06 A"),
    "flank let go at once": (halt("0", "0", point_in="0"), ""),
    "flank held long enough": (halt("012", "0", point_in="0", flank_until="2"), ""),
    "flank let go too soon": (halt("012", "0", point_in="0", flank_until="3"), "RT04 A"),
    "let go by two in a row": (let_go_by("23"), "RT03 P"),
    "let go by one": (let_go_by("3"), "RT03 P, RT05 A"),
    "let go by the overlap": (let_go_by("23", tracks=("1", "2"), overlap=("3",)), "RT03 P"),
    "let go by one that may be occupied": (let_go_by("23", may_be_occupied=("2",)), "RT03 P, RT05 A"),
    "let go by two with a gap": (let_go_by("24", tracks=tuple("1234"), h_needs="124N", may_be_occupied=("3",)), "RT03 P, RT05 A"),
    "rival locked out": (with_other_route(halt(), _FREE), ""),
    "set together": (with_other_route(halt(set=K), _FREE, set=B), "RT02 A"),
    "rival ahead of the tail": (with_other_route(halt(held_by="01"), _FREE), "RT04 A"),
    "rival not locked out": (with_other_route(halt(), back("K")), "RT04 A, RT05 A"),
    "cleared together": (with_other_route(halt(), CLOSED), "RT02 A, RT04 A, RT05 A"),
    "calling on behind": (with_other_route(halt(held_by="01"), _FREE, "23", may_be_occupied=("2", "3")), ""),
    "calling on by another line": (with_other_route(halt(held_by="01"), _FREE, "143", may_be_occupied=tuple("143")), "RT04 Z"),
    "calling on against": (with_other_route(halt(held_by="01"), _FREE, "32", may_be_occupied=("2", "3")), "RT04 A"),
    "same track and way": (with_other_route(halt(**_ONE_TRACK), back("K"), "1", approach=("0",)), ""),
    "same track and overlap": (with_other_route(halt(**_ONE_TRACK, overlap=("2",)), back("K"), "1", overlap=("2",)), ""),
    "same track, no known way": (with_other_route(halt(**_ONE_TRACK), back("K"), "1"), "RT05 A"),
    "same track and way, listed": (with_other_route(halt(**_ONE_TRACK), back("K"), "1", approach=("0",), conflicts=("A",)), "RT05 A, RT05 Z"),
    "not told apart": (with_other_route(line(), CLOSED, "1", "G"), ""),
    "one states its clear": (with_other_route(line(clear=H), CLOSED, "1", "G"), ""),
    "told apart": (with_other_route(line(clear=H), CLOSED, "1", "G", clear=front("J")), "RT02 A"),
    "share a set relay": (with_other_route(line(clear=H, set=K), back("K"), "1", "G", clear=front("J"), set=parallel(K, B)), ""),
    "approach needed clear": (line(tracks="12", approach=("0", "2")), "RT08 A"),
    "timer long enough": (timed(_ON_DELAY, release_time=5), ""),
    "timer too short": (timed(_ON_DELAY, release_time=6), "RT08 A"),
    "timer runs at proceed": (timed(Relay(K, timer=True)), "RT08 A"),
    "off-delay": (timed(_OFF_DELAY, back("T"), series(K, T), release_time=30), ""),
    "off-delay not proved up": (timed(Relay(series(K, front("0")), drop_timer=True), back("T")), "RT08 A"),
    "key for a timer": (timed("key", h=_RESET), ""),
    "key not proved up": (timed("key"), "RT08 A"),
    "input for a timer": (timed("down", h=_RESET), ""),
    "input for a stated time": (timed("down", h=_RESET, release_time=5), "RT08 A"),
    "outside timer": (timed("down", h=_RESET, outside_timer=5, release_time=5), ""),
    "outside timer too short": (timed("down", h=_RESET, outside_timer=5, release_time=6), "RT08 A"),
    "outside timer on trust": (timed("down", outside_timer=5, release_time=5), ""),
    "outside timer on trust, too short": (timed("down", outside_timer=5, release_time=6), "RT08 A"),
    "outside timer bypassed": (timed("down", parallel(T, series(H, front("0"))), outside_timer=5), "RT08 A"),
    "outside timer repeated": (with_outside_timer(timed(Relay(front("X")), release_time=5)), ""),
    "outside timer of no concern": (with_outside_timer(timed(Relay(K, timer=True), h=series(K, front("X")))), "RT08 A"),
    "train unsets": (stuck(front("1")), ""),
    "reclears": (stuck(), "RT10 G"),
    "only the second track unsets": (stuck(front("2")), "RT10 G"),
    "automatic": (replace(stuck(), automatic=("G",)), ""),
    "fleeting": (replace(stuck(parallel(front("1"), B)), fleeting={"G": B}), ""),
    "fleeting not stated": (stuck(parallel(front("1"), B)), "RT10 G"),
    "entry may be occupied": (stuck(may_be_occupied=("1", "2")), ""),
    "a release is no order": (stuck(parallel(front("1"), B), released_by=B), "RT10 G"),
    "released by any key": (locked_until(B), ""),
    "released by the seal": (locked_until(B, released_by=B), "RT11 A"),
    "released by a point's seal": (sealing_point(locked_until(B)), "RT11 A"),
}  # fmt: skip
