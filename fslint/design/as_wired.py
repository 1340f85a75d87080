"""What a plant's wires amount to, as circuits."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from fslint.design.circuit import Circuit
from fslint.design.kinds import Relay
from fslint.design.parts import POLES, RELEASE_POLES, PowerSource, Terminal
from fslint.syntax.source import Span

COIL_POLES = {"circuit": POLES, "release": RELEASE_POLES}


class Coil(NamedTuple):
    relay: Relay
    attribute: str
    """`circuit`, or `release` for a latched relay's second coil."""

    @property
    def circuit(self) -> Circuit:
        """For a coil that has one, written or derived."""
        circuit: Circuit = getattr(self.relay, self.attribute)
        return circuit

    @property
    def terminals(self) -> tuple[Terminal, Terminal]:
        plus, minus = COIL_POLES[self.attribute]
        return Terminal(self.relay, plus), Terminal(self.relay, minus)


class Feed(NamedTuple):
    fed: Circuit
    """Closed while the coil is fed."""
    paths: Circuit
    """The same, but for whatever may shunt the coil."""
    unshorted: Circuit
    """The same as `fed` while no source is short-circuited, and often much simpler."""


class AsWired(NamedTuple):
    coils: Mapping[Coil, Span] = {}
    """Those with a wire, each with the place of its first."""
    feeds: Mapping[Coil, Feed] = {}
    """A coil that is missing here could not be worked out; an error has said why."""
    derived: Collection[Coil] = ()
    """Those that have no written circuit, and were given one by their wires."""
    shorts: Mapping[PowerSource, Circuit] = {}
    """Closed while the source's poles are joined. A missing one could not be worked out."""
    is_in_doubt: bool = False
    """Whether some wire could not be read, so that any terminal may have one more."""
