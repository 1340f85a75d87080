"""draft-routes, RT07 and RT09 must agree with a separate walk over random track layouts."""

import csv
import io
from collections import Counter
from contextlib import contextmanager

import pytest

import fslint
from tests.support.linting import codes, lint
from tests.support.random_layouts import Route, random_layout

LAYOUTS = 50
LAYOUTS_SPOILT = 24
FEATURES = {"ladder", "loop", "crossover", "diamond", "double slip", "single slip"}


@contextmanager
def naming(seed, layout):
    try:
        yield
    except Exception as error:
        error.add_note(f"seed {seed}:\n{layout.text()}")
        raise


def routes_in(table):
    def names(cell):
        return tuple(cell.split(", ")) if cell else ()

    return [
        Route(
            row["signal"],
            names(row["tracks"]),
            frozenset(names(row["normal"])),
            frozenset(names(row["reverse"])),
        )
        for row in csv.DictReader(io.StringIO(table))
    ]


def with_routes(layout, routes):
    """Each route is named by its place in the list."""
    lines = []
    for number, route in enumerate(routes):
        lists = {
            "tracks": route.tracks,
            "normal": sorted(route.normal),
            "reverse": sorted(route.reverse),
        }
        stated = "".join(f"; {key}: {', '.join(names)}" for key, names in lists.items() if names)
        lines.append(f"route R{number} {{ signal: {route.signal}{stated} }}\n")
    return layout.text() + "".join(lines)


def mistakes_in(route, all_tracks):
    for point in sorted(route.normal | route.reverse):
        yield route._replace(normal=route.normal ^ {point}, reverse=route.reverse ^ {point})
    for n, track in enumerate(route.tracks):
        before, after = route.tracks[:n], route.tracks[n + 1 :]
        if before or after:
            yield route._replace(tracks=(*before, *after))
        for other in all_tracks:
            if other != track:
                yield route._replace(tracks=(*before, other, *after))


def is_but_for_flanks(route, listed):
    has_points = route.normal <= listed.normal and route.reverse <= listed.reverse
    return (route.signal, route.tracks) == (listed.signal, listed.tracks) and has_points


def ways_on(layout, short):
    """The true routes that it is the start of."""
    count = len(short.tracks)
    disputed = {
        route: route.normal & short.reverse | route.reverse & short.normal
        for route in layout.routes()
        if (route.signal, route.tracks[:count]) == (short.signal, short.tracks)
        and route.tracks[count:]
    }
    as_listed = [route for route, points in disputed.items() if not points]
    # Failing those, the line goes on over a trailing point that it lists the other way.
    beyond = {piece.name for piece in layout.pieces if f"T{piece.track}" not in short.tracks}
    return as_listed or [route for route, points in disputed.items() if points <= beyond]


def not_refused_by(code, layout, routes):
    """For a rule that judges each route by itself, so that one run can take them all."""
    findings = lint(with_routes(layout, routes), code).findings
    refused = {finding.subject for finding in findings if finding.rule == code}
    return [route for number, route in enumerate(routes) if f"route R{number}" not in refused]


def outcomes_of_mistakes(layout):
    """Asserts that none passes, and counts how they end."""
    routes = layout.routes()
    mistakes = [wrong for route in routes for wrong in mistakes_in(route, layout.tracks)]
    # A list with a track twice cannot be read, and would make RT09 skip the others.
    repeating = [wrong for wrong in mistakes if len(set(wrong.tracks)) < len(wrong.tracks)]
    readable = [wrong for wrong in mistakes if len(set(wrong.tracks)) == len(wrong.tracks)]
    assert not not_refused_by("DS04", layout, repeating)
    left = not_refused_by("RT09", layout, readable)
    outcomes = Counter(DS04=len(repeating), RT09=len(readable) - len(left))

    for wrong in left:
        # A mistake that makes another true route shows only beside that one.
        twins = [route for route in routes if is_but_for_flanks(route, wrong)]
        result = lint(with_routes(layout, [wrong, *twins]), "RT07,RT09")
        if "RT07" in codes(result):
            outcomes["RT07"] += 1
            continue
        skipped = {item.subject for item in result.skipped if item.rule == "RT09"}
        assert skipped == {"route R0"}, f"{wrong} passes"
        longer = ways_on(layout, wrong)
        assert not all(routes[route] for route in longer), f"{wrong} is only skipped"
        outcomes["skipped"] += 1
    return outcomes


def test_the_draft_has_every_route_and_passes(cli, write, campaign):
    features = set()
    for seed in range(LAYOUTS * campaign):
        layout = random_layout(seed)
        features |= layout.features
        with naming(seed, layout):
            draft = cli("draft-routes", write("plan.fsd", layout.text()))
            assert draft.code == 0, draft.err
            assert Counter(routes_in(draft.out)) == Counter(list(layout.routes()))

            write("routes.csv", draft.out)
            plant = write("plan.fsd", layout.text() + 'include route "routes.csv"\n')
            result = fslint.lint_path(plant, select=["RT07,RT09,RT12"])
            assert not result.findings
            assert not [item for item in result.skipped if item.rule == "RT09"]
            assert result.plants[0].passed["RT09"] >= len(layout.routes())
    assert features == FEATURES


def test_one_wrong_position_or_track_is_refused(campaign):
    features, outcomes = set(), Counter()
    for seed in range(LAYOUTS_SPOILT * campaign):
        layout = random_layout(seed)
        features |= layout.features
        with naming(seed, layout):
            outcomes += outcomes_of_mistakes(layout)
    assert features == FEATURES
    assert outcomes["RT09"] > outcomes["skipped"] > 0


def test_a_signal_between_the_halves_of_a_crossover(cli, write):
    plan = """plant Crossover
        track A; track B; joint A.branch, B.branch
        crossover 1 { track: A, B; toe: end, end; normal_to: end, end }
        signal S { between: A, B }
    """
    draft = cli("draft-routes", write("plan.fsd", plan))
    assert routes_in(draft.out) == [Route("S", ("B",), reverse=frozenset("1"))]


@pytest.mark.parametrize("legs", ["toe: 1; normal_to: 3", "toe: 3; normal_to: 1"])
def test_a_route_that_stops_short_of_a_point(legs):
    plan = f"""track 0; track 1; track 2; track 3; track 4
        joint 0.R, 1.A; joint 1.R, 2.A; joint 2.R, 3.A; joint 2.branch, 4.A
        point 5 {{ track: 2; {legs}; reverse_to: 4 }}
        signal S {{ between: 0, 1 }}; signal E3 {{ between: 2, 3 }}; signal E4 {{ between: 2, 4 }}
        route R {{ signal: S; tracks: 1 }}
    """
    assert codes(lint(plan, "RT09")) == ["RT09"]


# Signal S lets a train in over a trailing point, and nothing stops it going round.
RING = """plant Ring
track In; track 1; track 2; track 3
joint In.R, 1.A; joint 1.R, 2.A; joint 2.R, 3.A; joint 3.R, 1.branch
signal S { between: In, 1 }
point 1 { track: 1; toe: 2; normal_to: In; reverse_to: 3 }
"""


def loops_in_a_row(count):
    """Each doubles the ways from signal S."""
    lines = ["plant Loops", "track J0", "signal S { between: J0, F1 }"]
    for n in range(1, count + 1):
        onward = f"F{n + 1}" if n < count else "end"
        lines += [f"track {name}{n}" for name in "FABJ"]
        lines.append(f"joint J{n - 1}.R, F{n}.A")
        lines += [f"joint F{n}.branch, {s}{n}.A; joint {s}{n}.R, J{n}.branch" for s in "AB"]
        branches = f"normal_to: A{n}; reverse_to: B{n}"
        lines.append(f"point f{n}p {{ track: F{n}; toe: J{n - 1}; {branches} }}")
        lines.append(f"point j{n}p {{ track: J{n}; toe: {onward}; {branches} }}")
    return "\n".join(lines) + "\n"


def test_a_few_loops_in_a_row_are_drafted(cli, write):
    draft = cli("draft-routes", write("plan.fsd", loops_in_a_row(8)))
    assert len(set(routes_in(draft.out))) == 2**8


@pytest.mark.parametrize(
    ("plan", "reason"),
    [(RING, "comes back to track 1"), (loops_in_a_row(30), "over 500")],
    ids=["ring", "2^30 ways"],
)
def test_a_plan_with_no_end_of_routes_is_refused(cli, write, plan, reason):
    draft = cli("draft-routes", write("plan.fsd", plan))
    assert (draft.code, draft.out) == (2, "")
    assert "signal S" in draft.err
    assert reason in draft.err
