"""The small changes that could be made to some circuits."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from fslint.design.circuit import Circuit, Contact, LeverContact, NetUse, Parallel, Series
from fslint.design.element import Element
from fslint.design.kinds import Track
from fslint.logic.traces.causes import repeated
from fslint.syntax.source import Span

Partner = Contact | LeverContact


class Site(NamedTuple):
    """A contact or a group, and the group that it is in."""

    holder: Element
    node: Circuit
    parent: Circuit | None


class Change(NamedTuple):
    kind: Literal["series", "parallel", "exchange", "invert", "remove"]
    sites: tuple[Site, ...]
    """Several, where one value of a template's use gives them all."""
    partner: Partner | None = None
    """The contact that is added, or put in the first site's place."""

    @property
    def site(self) -> Site:
        return self.sites[0]


def circuits_of(holder: Element) -> list[Circuit]:
    return [vars(holder)[name] for name in ("circuit", "release", "free") if vars(holder).get(name)]


def sites_in(holder: Element) -> Iterator[Site]:
    waiting = [Site(holder, circuit, None) for circuit in circuits_of(holder)]
    for site in waiting:
        yield site
        if isinstance(site.node, Series | Parallel):
            waiting += (Site(holder, part, site.node) for part in site.node.parts)


def given_at(node: Circuit) -> Span | None:
    """The value in a `use` that a contact came from, if one did."""
    values = [use.value for use in node.span.uses if use.value]
    return values[-1] if values and isinstance(node, Contact) else None


def changes(sites: Iterable[Site], partners: Sequence[Partner]) -> Iterator[Change]:
    from_one_value: dict[tuple[Span, Element], list[Site]] = {}
    for site in sites:
        _, node, parent = site
        if not isinstance(parent, Series):
            yield from (Change("series", (site,), partner) for partner in partners)
        if not isinstance(parent, Parallel) and not isinstance(node, Series):
            holding = (item for item in partners if _may_hold(item, site.holder))
            yield from (Change("parallel", (site,), partner) for partner in holding)
        if parent:
            yield Change("remove", (site,))
        if isinstance(node, Contact | LeverContact | NetUse):
            yield from (
                Change("exchange", (site,), item) for item in partners if _may_replace(item, node)
            )
        if isinstance(node, Contact):
            yield Change("invert", (site,), Contact(node.owner, not node.back, node.span))
            if value := given_at(node):
                from_one_value.setdefault((value, node.owner), []).append(site)
    for group in (tuple(group) for group in from_one_value.values() if group[1:]):
        yield from (
            Change("exchange", group, item)
            for item in partners
            if _may_replace(item, group[0].node)
        )


def _may_hold(partner: Partner, holder: Element) -> bool:
    """Whether a lost parallel branch could be this contact: mostly it is the relay's own, or a
    track's.
    """
    owner = repeated(partner)[0] if isinstance(partner, Contact) else None
    return owner is holder or isinstance(owner, Track)


def _may_replace(partner: Partner, node: Circuit) -> bool:
    """A slip of the pen changes a contact's relay or its side, and seldom both."""
    if isinstance(node, Contact):
        return (
            isinstance(partner, Contact)
            and partner.back == node.back
            and partner.owner is not node.owner
        )
    if isinstance(node, LeverContact) and isinstance(partner, LeverContact):
        return (partner.lever.rest in partner.positions) == (node.lever.rest in node.positions)
    return isinstance(node, NetUse) and isinstance(partner, Contact)
