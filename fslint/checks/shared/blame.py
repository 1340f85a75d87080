"""Names the place in the wiring that a failed proof comes from. It guides; it decides nothing."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from fslint.base.messages import Message
from fslint.design.as_wired import Coil
from fslint.design.circuit import (
    Contact,
    LeverContact,
    Net,
    NetUse,
    Parallel,
    owner_of,
    parts_of,
    walk,
)
from fslint.design.element import Element
from fslint.design.kinds import Lever, PairRelay, Relay
from fslint.design.plant import Plant
from fslint.design.spelling import WireSpan
from fslint.logic.traces.causes import Reason, Scene, repeated, wired
from fslint.syntax.source import Span


class Blame(NamedTuple):
    holder: Element
    at: Span
    message: Message
    remedy: Message | None = None
    others: Sequence[tuple[Span, Message]] = ()
    """Less likely places; or the path as rows of the wire list, where there is no circuit."""
    is_late: bool = False
    """Whether the contact is right, and its relay has only not yet moved."""


def places(blamed: Iterable[Blame]) -> list[tuple[Span, Message]]:
    return [place for item in blamed for place in ((item.at, item.message), *item.others)]


def wires_of(
    holder: Element, path: Sequence[Reason], scene: Scene, attribute: str = "circuit"
) -> Sequence[tuple[Span, Message]]:
    if not isinstance(holder, Relay) or (holder, attribute) not in scene.plant.as_wired.derived:
        return ()
    from fslint.checks.shared.wire_paths import feeding_rows

    owners = [owner_of(reason.contact) for reason in path if reason.within[0] is holder]
    return feeding_rows(Coil(holder, attribute), scene, owners)


def written(contact: Contact | LeverContact) -> str:
    if isinstance(contact, Contact):
        return f"{'!' * contact.back}{contact.owner.name}"
    positions = [name for name in contact.lever.positions if name in contact.positions]
    return f"{contact.lever.name}[{', '.join(positions)}]"


def listed(path: Sequence[Reason]) -> list[str]:
    return [written(reason.contact) for reason in path] or ["closed"]


def _open_contact(contact: Contact | LeverContact, text: str) -> Message:
    """An open contact. Italian names the state that opens it, since "!PD aperto" for a pressed
    button reads as its opposite.
    """
    if isinstance(contact, LeverContact):
        return Message("story.open_lever", contact=text)
    kind = contact.owner.KIND if contact.owner.KIND in ("track", "key") else "relay"
    state = "up" if contact.back else "down"
    return Message(f"story.open_{kind}_{state}", name=text[contact.back :])


def open_contacts(
    contacts: Iterable[Contact | LeverContact],
    spell: Callable[[Contact | LeverContact], str] = written,
) -> list[Message]:
    by_text = {spell(contact): contact for contact in contacts}
    return [_open_contact(contact, text) for text, contact in by_text.items()]


def side(owner: Element, back: bool) -> Message:
    return Message("story.back_of" if back else "story.contact_of", name=owner.name)


def opposite(reason: Reason, scene: Scene) -> Message:
    """The opposite contact: the one that would be open now, where this one is closed."""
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
        is_drawn = isinstance(circuit, Parallel) and not isinstance(circuit.span, WireSpan)
        for branch in parts_of(circuit) if circuit and is_drawn else ():
            if own and all(branch.span.start <= span.start < branch.span.end for span in own):
                return branch.span
    is_release = (
        own and "release" in holder.places and holder.place("release").start <= own[0].start
    )
    return holder.place("release" if is_release else "circuit")


def relays_among(reasons: Sequence[Reason], scene: Scene) -> list[Relay]:
    """The wired relays among these contacts: first those that are up, and then the latest to move."""
    relays = dict.fromkeys(filter(None, (wired(owner_of(reason.contact)) for reason in reasons)))
    return sorted(relays, key=lambda relay: (not scene.is_up(relay), -scene.last_move(relay)))


def _held_up(relay: Relay, scene: Scene) -> Blame | None:
    """The blame for a relay that nothing feeds any more, and that only its off-delay keeps up."""
    if not (relay.circuit and relay.drop_delay is not None):
        return None
    if relay.release or not scene.is_up(relay) or scene.is_closed(relay.circuit):
        return None
    message, remedy = (Message(f"story.{key}", name=relay.name) for key in ("held_up", "no_delay"))
    return Blame(relay, relay.place("drop_delay"), message, remedy)


def fed(relay: Relay, scene: Scene, lacking: Sequence[Reason] = ()) -> Blame:
    """The blame at the path that feeds a relay, naming the wanted contacts that the path lacks."""
    if held := _held_up(relay, scene):
        return held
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
    return Blame(relay, path_span(relay, path), message, others=wires_of(relay, path, scene))


def kept_down(relay: Relay, scene: Scene) -> Iterator[Blame]:
    """Follows open contacts back from the relay: one in its circuit, then one in that contact's
    relay, and so on.
    """
    seen: set[Relay] = set()
    following: Relay | None = relay
    while following and following not in seen and len(seen) < 3:
        seen.add(relay := following)
        open_ones = [reason for reason in scene.why(relay) if not reason.is_made]
        others = [reason for reason in open_ones if owner_of(reason.contact) is not relay]
        if not (open_ones := others or open_ones):
            return
        contacts = open_contacts(reason.contact for reason in open_ones)
        message = Message("story.kept_down", name=relay.name, contacts=contacts)
        yield Blame(open_ones[0].holder, open_ones[0].contact.span, message)
        below = (wired(owner_of(reason.contact)) for reason in open_ones)
        following = next((other for other in below if other and not scene.is_up(other)), None)


def unasked(
    roots: Sequence[Reason],
    wanted: Element,
    siblings: Collection[Element],
    scene: Scene,
    companions: Collection[Element] = (),
) -> Blame | None:
    """Where the closed path behind `roots` should have been broken by a contact of `wanted`.

    That is at a contact that lags it or asks the opposite, or else beside those of its siblings.
    `companions` are the siblings that no path needs without `wanted`.
    """
    tree = list(scene.behind(roots, up_only=True))
    needed = side(wanted, scene.is_up(wanted))
    for reason, served in tree:
        if _is_wiring(reason) and (blame := _misleading(reason, served, wanted, needed, scene)):
            return blame
    if not (holder := _place_for(tree, siblings, companions, scene)):
        return None
    path = [reason for reason, _ in tree]
    return Blame(
        holder,
        path_span(holder, path),
        Message("story.lacks", name=holder.name, needed=needed),
        others=wires_of(holder, path, scene),
    )


def _is_wiring(reason: Reason) -> bool:
    return isinstance(reason.holder, Relay | Net | Lever)


def _misleading(
    reason: Reason, served: Reason | None, wanted: Element, needed: Message, scene: Scene
) -> Blame | None:
    if not isinstance(reason.contact, Contact):
        return None
    source, is_back = repeated(reason.contact)
    if source is wanted and scene.is_made(reason.contact) != (scene.is_up(source) != is_back):
        names = {"name": reason.holder.name, "contact": written(reason.contact)}
        message = Message("story.too_slow", wanted=wanted.name, **names)
        return Blame(reason.holder, reason.contact.span, message)
    is_partner = isinstance(source, PairRelay) and source.pair is vars(wanted).get("pair")
    if source is not wanted and not (is_partner and scene.is_up(source)):
        return None
    relay = reason.within[0]
    if isinstance(relay, Relay) and not relay.release and not scene.is_made(reason.contact):
        # The contact has done its part, and its relay is late.
        message = Message("story.not_yet", name=relay.name, wanted=wanted.name)
        return _held_up(relay, scene) or Blame(
            reason.holder, reason.contact.span, message, is_late=True
        )
    # A point's detection is mostly repeated first, and the repeater's contact used after that.
    user = served if is_partner and served and _is_wiring(served) else reason
    contact = written(user.contact)
    return Blame(
        user.holder,
        user.contact.span,
        Message("story.wrong_contact", name=user.holder.name, contact=contact, needed=needed),
    )


def _place_for(
    tree: Sequence[tuple[Reason, Reason | None]],
    siblings: Collection[Element],
    companions: Collection[Element],
    scene: Scene,
) -> Element | None:
    """Where to add the contact: the circuit with most contacts like it, unless that would hinder
    its other users.
    """
    chains: dict[Reason | None, tuple[Element, ...]] = {None: ()}
    for reason, served in tree:
        wiring = (item for item in reason.within if isinstance(item, Relay | Net | Lever))
        chains[reason] = (*chains[served], *wiring)
    on_path = {holder for chain in chains.values() for holder in chain}
    shared = {holder for holder in on_path if _serves_others(holder, on_path, scene.plant)}
    for reason, _ in tree:
        if isinstance(reason.contact, Contact) and reason.contact.owner in companions:
            shared.difference_update(chains[reason])
    near: dict[Element, set[Element]] = {}
    for reason, _ in tree:
        if (chain := chains[reason]) and isinstance(reason.contact, Contact):
            source = repeated(reason.contact)[0]
            is_detection = isinstance(source, PairRelay) and isinstance(chain[-1], Relay)
            inner = chain[1:-1] if is_detection else chain[1:]
            own = [chain[0], *takewhile(lambda holder: holder not in shared, inner)]
            near.setdefault(own[-1], set()).update({source}.intersection(siblings))
    depth = {chain[-1]: len(chain) for chain in chains.values() if chain}

    def aptness(holder: Element) -> tuple[int, int]:
        is_beside_companion = not near[holder].isdisjoint(companions)
        return len(near[holder]), depth.get(holder, 0) if is_beside_companion else 0

    return max(near, key=aptness, default=None)


def _serves_others(holder: Element, on_path: Collection[Element], plant: Plant) -> bool:
    users = [*(user for user, _ in plant.users(holder)), *(c.relay for c in plant.as_wired.derived)]
    others = (user for user in users if user not in on_path)
    circuits = (vars(user).get("circuit") for user in others if isinstance(user, Relay | Net))
    return any(
        (isinstance(node, NetUse) and node.net is holder)
        or (isinstance(node, Contact) and node.owner is holder and not node.back)
        for circuit in filter(None, circuits)
        for node in walk(circuit, into_nets=False)
    )
