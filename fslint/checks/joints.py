"""Where track circuits meet: staggering, rings, and the order of the ends."""

from collections.abc import Iterator
from itertools import pairwise, product

from fslint.base.messages import Joined, Message
from fslint.checks.registration import check
from fslint.checks.shared.equipment import in_phase, in_words, opposite, picks_up, two_element
from fslint.checks.shared.missing_data import known_figures
from fslint.design.element import MissingError
from fslint.design.kinds import Joint, Supply, Track, TrainPath
from fslint.design.track_layout import Layout
from fslint.interface.context import Context
from fslint.interface.outcome import Edit, Outcome, failed, passed, skipped


def _tracks(joint: Joint) -> tuple[Track, Track]:
    return joint.ends[0].track, joint.ends[1].track


def _both_two_element(joint: Joint) -> bool:
    return all(map(two_element, _tracks(joint)))


def _feeds_two_element_relay(joint: Joint) -> bool:
    """A rectifier track's A end against a two-element relay's R end: only staggering makes it safe."""
    return {(end.end, two_element(end.track)) for end in joint.ends} == {("A", False), ("R", True)}


def _stated_supply(track: Track, sense: str) -> Supply | None:
    if sense == "local" and track.has("local_supply"):
        return track.local_supply
    if sense == "feed" and track.has("feeder") and track.feeder.has("supply"):
        return track.feeder.supply
    return None


def _two_supplies(joint: Joint, sense: str) -> tuple[Supply, Supply] | tuple[()]:
    """The two tracks' supplies if they differ.

    Empty if they share one, or if one names none (SU01, SU02).
    """
    first, second = (_stated_supply(track, sense) for track in _tracks(joint))
    return (first, second) if first and second and first is not second else ()


def _applies(joint: Joint, sense: str) -> bool:
    """Raises `MissingError` where the rule applies but the senses cannot be compared."""
    if not (
        sense == "insulated_rail"
        or _both_two_element(joint)
        or (sense == "feed" and _feeds_two_element_relay(joint))
    ):
        return False
    first, second = _tracks(joint)
    first.require(sense)
    second.require(sense)
    supplies = _two_supplies(joint, sense)
    if supplies and all(supply.has("phase") for supply in supplies) and not in_phase(*supplies):
        raise MissingError(joint, "common_phase")
    return True


def _joints(context: Context, sense: str | None) -> list[Joint]:
    joints = context.plant.all(Joint)
    known, _ = known_figures(
        joints, lambda joint: _applies(joint, sense) if sense else _both_two_element(joint)
    )
    return [joint for joint, applies in known.items() if applies]


def _layout(context: Context, sense: str | None) -> Layout:
    """The layout made of the joints where `sense` can be compared; for None, of all two-element joints."""
    return Layout(_joints(context, sense))


def _ways_to_stagger(layout: Layout, group: list[Track], sense: str) -> list[list[Track]]:
    """The two sets of tracks, smaller first, whose reversal staggers the group."""
    first = group[0]
    ways: list[list[Track]] = [[], []]
    for track in group:
        alike = getattr(track, sense) == getattr(first, sense)
        ways[alike == (layout.side[track] == layout.side[first])].append(track)
    # On a tie, a rectifier track is the simpler to reverse: its relay has no sense to follow.
    return sorted(ways, key=lambda way: (len(way), sum(map(two_element, way))))


def _reversal(context: Context, sense: str, first: Track) -> list[Track] | None:
    """The fewest tracks to reverse in the group that starts with `first`; None in an odd ring."""
    layout = context.shared(_layout, sense)
    if any(layout.group[joint.ends[0].track][0] is first for joint in layout.odd_joints):
        return None
    return _ways_to_stagger(layout, layout.group[first], sense)[0]


def _staggered_rectifiers(tracks: list[Track], context: Context) -> list[Track]:
    """The rectifier tracks that must be reversed along with these, to stay staggered."""
    neighbours = context.shared(_layout, "feed").neighbours
    return [
        other
        for track in tracks
        for other in neighbours[track]
        if not two_element(other) and other.feed != track.feed
    ]


def _edits(context: Context, first: Track) -> list[Edit]:
    """Staggers feed and local at once, if that can leave every relay picking up."""
    layout = context.shared(_layout, None)
    group = layout.group[first]
    for sense in ("feed", "local"):
        compared = context.shared(_layout, sense).neighbours
        if any([*filter(two_element, compared[item])] != layout.neighbours[item] for item in group):
            return []
    if any(layout.group[joint.ends[0].track] is group for joint in layout.odd_joints):
        return []
    ways = product(*(_ways_to_stagger(layout, group, sense) for sense in ("feed", "local")))
    for feeds, locals_ in sorted(ways, key=lambda way: len(way[0]) + len(way[1])):
        # Reversing one sense alone turns the torque round: right only if it is wrong now.
        if all("field" in vars(track) and not picks_up(track) for track in {*feeds} ^ {*locals_}):
            all_feeds = [*feeds, *_staggered_rectifiers(feeds, context)]
            return [
                Edit(track, sense, opposite(getattr(track, sense)))
                for sense, tracks in (("feed", all_feeds), ("local", locals_))
                for track in tracks
            ]
    return []


def _stagger(joint: Joint, sense: str, context: Context) -> Iterator[Outcome]:
    if not _applies(joint, sense):
        return
    first, second = _tracks(joint)
    if getattr(first, sense) != getattr(second, sense):
        # Opposite senses stagger nothing unless both supplies are shown to be on one phase.
        for supply in _two_supplies(joint, sense):
            supply.require("phase")
        yield passed()
        return
    tracks = context.shared(_reversal, sense, context.shared(_layout, sense).group[first][0])
    edits: list[Edit] = []
    if sense != "insulated_rail" and _both_two_element(joint):
        edits = context.shared(_edits, context.shared(_layout, None).group[first][0])
    yield failed(
        Message("same", first=first, second=second, sense=in_words(getattr(first, sense))),
        related=[(track.place(sense), track.title) for track in (first, second)],
        remedy=Message("reverse", tracks=tracks) if tracks else Message("sums.odd_ring"),
        edits=edits,
    )


def _lacks_joints(track: Track, context: Context) -> bool:
    plant = context.plant
    return len(plant.all(Track)) > 1 and not (plant.naming(track, Joint, "ends") or track.alone)


def _has_rectifiers(context: Context) -> bool:
    return any(vars(track).get("relay") == "rectifier" for track in context.plant.all(Track))


@check("TC02", Track)
@check("TC03", Track)
def senses_have_neighbours(track: Track, context: Context) -> Iterator[Outcome]:
    if _lacks_joints(track, context) and two_element(track):
        yield skipped("joint")


@check("TC04", Track)
def rails_have_neighbours(track: Track, context: Context) -> Iterator[Outcome]:
    if _lacks_joints(track, context):
        yield skipped("joint")


@check("TC06", Track)
def ends_have_neighbours(track: Track, context: Context) -> Iterator[Outcome]:
    if _lacks_joints(track, context) and context.shared(_has_rectifiers):
        yield skipped("joint")


def _parts(context: Context) -> dict[Track, list[Track]]:
    """The groups that the joints make, largest first, each under its first-declared track."""
    plant = context.plant
    joints = plant.all(Joint)
    if any("ends" in joint.unreadable for joint in joints):
        return {}
    groups = Layout(joints).group
    parts: dict[Track, list[Track]] = {}
    for track in plant.all(Track):
        if track in groups:
            parts.setdefault(groups[track][0], []).append(track)
    if any(map(plant.in_doubt, groups)):
        return {}
    return {part[0]: part for part in sorted(parts.values(), key=len, reverse=True)}


@check("DS13", Track)
def one_layout(track: Track, context: Context) -> Iterator[Outcome]:
    parts = context.shared(_parts)
    if track not in parts:
        return
    main = next(iter(parts))
    if track is main:
        yield passed()
        return
    yield failed(
        Message("apart", tracks=parts[track], main=main),
        related=[(main.span, main.title)],
        remedy=Message("join_or_waive"),
    )


@check("TC02", Joint)
def local_stagger(joint: Joint, context: Context) -> Iterator[Outcome]:
    return _stagger(joint, "local", context)


@check("TC03", Joint)
def feed_stagger(joint: Joint, context: Context) -> Iterator[Outcome]:
    return _stagger(joint, "feed", context)


@check("TC04", Joint)
def rail_stagger(joint: Joint, context: Context) -> Iterator[Outcome]:
    return _stagger(joint, "insulated_rail", context)


@check("TC05", Joint)
def odd_ring(joint: Joint, context: Context) -> Iterator[Outcome]:
    if not _both_two_element(joint):
        return
    layout = context.shared(_layout, None)
    if joint not in layout.odd_joints:
        yield passed()
        return
    ring = layout.ring(joint)
    message = Message("ring", count=len(ring), tracks=Joined((*ring, ring[0]), " – "))
    yield failed(message, label=Message("closes"), remedy=Message("split"))


@check("TC06", Joint)
def end_order(joint: Joint, context: Context) -> Iterator[Outcome]:
    if _both_two_element(joint):
        return
    for receiving, feeding in (joint.ends, joint.ends[::-1]):
        if (receiving.end, feeding.end) == ("R", "A") and not two_element(receiving.track):
            names = {"receiving": receiving.track, "feeding": feeding.track}
            yield failed(
                Message("meets", **names),
                related=[(receiving.track.place("relay"), Message("rectifier"))],
                remedy=Message("turn", **names),
            )
            return
    yield passed()


def _end_facing(track: Track, other: Track, context: Context) -> dict[str, Joint]:
    joints = (
        joint
        for joint in context.plant.naming(track, Joint, "ends")
        if not joint.unreadable & {"ends"}
    )
    return {
        end.end: joint
        for joint in joints
        for end in joint.ends
        if end.track is track and other in _tracks(joint)
    }


@check("TC07", TrainPath)
def cab_signal_entry(path: TrainPath, context: Context) -> Iterator[Outcome]:
    if not path.cab_signal:
        return
    first, *rest = path.tracks
    if not rest:
        yield skipped("direction")
    cases = [(False, first, rest[0])] if rest else []
    cases += [(True, after, before) for before, after in pairwise(path.tracks)]
    for enters, track, other in cases:
        ends = _end_facing(track, other, context)
        if ("R" in ends) if enters else (set(ends) != {"R"}):
            yield passed()
            continue
        key = "enters" if enters else "leaves"
        end, joint = next(iter(ends.items()))
        yield failed(
            Message(key, track=track, other=other, end=end),
            at=path.place("tracks"),
            related=[(joint.span, Message("joint_here"))],
            remedy=Message("turn" if two_element(track) else "refit", track=track),
            case=f"{key} {track.name}",
        )
