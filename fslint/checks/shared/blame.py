"""Names the place in the wiring that a failed proof comes from. It guides; it decides nothing."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.design.circuit import Contact, LeverContact, Net, Parallel
from fslint.design.element import Element
from fslint.design.kinds import Lever, PairRelay, Relay
from fslint.logic.traces.causes import Reason, Scene, owner_of, repeated, wired
from fslint.syntax.source import Span


class Blame(NamedTuple):
    holder: Element
    at: Span
    message: Message
    remedy: Message | None = None


def written(contact: Contact | LeverContact) -> str:
    if isinstance(contact, Contact):
        return f"{'!' * contact.back}{contact.owner.name}"
    positions = [name for name in contact.lever.positions if name in contact.positions]
    return f"{contact.lever.name}[{', '.join(positions)}]"


def listed(path: Sequence[Reason]) -> list[str]:
    return [written(reason.contact) for reason in path] or ["closed"]


def side(owner: Element, back: bool) -> Message:
    return Message("story.back_of" if back else "story.contact_of", name=owner.name)


def opposite(reason: Reason, scene: Scene) -> Message:
    """The contact that would be open now, where this one has its say."""
    if isinstance(reason.contact, Contact):
        return side(reason.contact.owner, scene.is_up(reason.contact.owner))
    if reason.is_made:
        lever = reason.contact.lever
        return Message("story.lever_open_at", name=lever.name, position=scene.state[lever])
    return Message("story.lever_contact", contact=written(reason.contact))


def path_span(holder: Element, reasons: Sequence[Reason]) -> Span:
    """The branch of its circuit that these contacts are on."""
    if not isinstance(holder, Relay | Net):
        return holder.place("free")
    own = [reason.contact.span for reason in reasons if reason.holder is holder]
    for circuit in (holder.circuit, vars(holder).get("release")):
        for branch in circuit.parts if isinstance(circuit, Parallel) else ():
            if own and all(branch.span.start <= span.start < branch.span.end for span in own):
                return branch.span
    is_release = (
        own and "release" in holder.places and holder.place("release").start <= own[0].start
    )
    return holder.place("release" if is_release else "circuit")


def relays_among(reasons: Sequence[Reason], scene: Scene) -> list[Relay]:
    """The relays that their own circuits move: those that are up first, and then the latest moved."""
    relays = dict.fromkeys(filter(None, (wired(owner_of(reason.contact)) for reason in reasons)))
    return sorted(relays, key=lambda relay: (not scene.is_up(relay), -scene.last_move(relay)))


def fed(relay: Relay, scene: Scene, lacking: Sequence[Reason] = ()) -> Blame:
    """The path that feeds a relay, and which of these it has no contact of."""
    path = scene.why(relay)
    on_path = {
        repeated(r.contact)[0] if isinstance(r.contact, Contact) else r.contact.lever for r in path
    }
    on_path.update(owner_of(reason.contact) for reason in path)
    absent = {
        owner: opposite(reason, scene)
        for reason in lacking
        if (owner := owner_of(reason.contact)) is not relay and owner not in on_path
    }
    key = "story.fed_without" if absent else "story.fed"
    message = Message(key, name=relay.name, path=listed(path), lacking=list(absent.values()))
    if any(owner_of(reason.contact) is relay for reason in path) and relay in scene.moved_at:
        assert relay.circuit
        picking = scene.before_moving(relay).reasons(relay.circuit, relay)
        message = Message("story.picked_up", fed=message, path=listed(picking))
    return Blame(relay, path_span(relay, path), message)


def kept_down(relay: Relay, scene: Scene) -> Iterator[Blame]:
    """The contact that is open in its circuit, then in that of the relay it belongs to, and so on."""
    seen: set[Relay] = set()
    following: Relay | None = relay
    while following and following not in seen and len(seen) < 3:
        seen.add(relay := following)
        open_ones = [reason for reason in scene.why(relay) if not reason.is_made]
        others = [reason for reason in open_ones if owner_of(reason.contact) is not relay]
        if not (open_ones := others or open_ones):
            return
        contacts = list(dict.fromkeys(written(reason.contact) for reason in open_ones))
        message = Message("story.kept_down", name=relay.name, contacts=contacts)
        yield Blame(open_ones[0].holder, open_ones[0].contact.span, message)
        below = (wired(owner_of(reason.contact)) for reason in open_ones)
        following = next((other for other in below if other and not scene.is_up(other)), None)


def unasked(
    roots: Sequence[Reason], wanted: Element, siblings: Collection[Element], scene: Scene
) -> Blame | None:
    """Where the closed path behind `roots` should have been broken by a contact of `wanted`.

    That is at a contact that asks the opposite of it, or else beside the contacts of its siblings.
    """
    tree = [
        pair
        for pair in scene.behind(roots, up_only=True)
        if isinstance(pair[0].holder, Relay | Net | Lever)
    ]
    needed = side(wanted, scene.is_up(wanted))
    near: dict[Element, set[Element]] = {}
    for reason, served in tree:
        if not isinstance(reason.contact, Contact):
            continue
        source = repeated(reason.contact)[0]
        # A point's detection is mostly repeated first, and the repeater's contact used after that.
        is_repeat = (
            isinstance(source, PairRelay) and served and isinstance(served.holder, Relay | Net)
        )
        user = served if is_repeat and served else reason
        is_partner = isinstance(source, PairRelay) and source.pair is vars(wanted).get("pair")
        if source is wanted and scene.is_made(reason.contact) != (
            scene.is_up(source) != repeated(reason.contact)[1]
        ):
            message = Message(
                "story.too_slow",
                name=reason.holder.name,
                contact=written(reason.contact),
                wanted=wanted.name,
            )
            return Blame(reason.holder, reason.contact.span, message)
        if source is wanted or (is_partner and scene.is_up(source)):
            message = Message(
                "story.wrong_contact",
                name=user.holder.name,
                contact=written(user.contact),
                needed=needed,
            )
            remedy = Message("story.replace_contact", contact=written(user.contact), needed=needed)
            return Blame(user.holder, user.contact.span, message, remedy)
        near.setdefault(user.holder, set()).update({source}.intersection(siblings))
    if not near:
        return None
    holder = max(near, key=lambda item: len(near[item]))
    return Blame(
        holder,
        path_span(holder, [reason for reason, _ in tree]),
        Message("story.lacks", name=holder.name, needed=needed),
        Message("story.add_contact", name=holder.name, needed=needed),
    )
