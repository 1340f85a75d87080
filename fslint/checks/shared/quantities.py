"""The derived quantities: what a pack can name beside the attributes."""

from fslint.base.messages import Joined, Message, Quantity
from fslint.checks.registration import quantity
from fslint.checks.shared.equipment import two_element
from fslint.checks.shared.feeders import served
from fslint.checks.shared.lines import line
from fslint.design.element import MissingError
from fslint.design.kinds import Block, Cable, Feeder, Point, Signal, Track, TrainPath
from fslint.design.plant import Plant
from fslint.electrical import runs
from fslint.electrical.sums import estimated_current, least_voltage
from fslint.interface.context import Context
from fslint.interface.outcome import Measure

_COPPER = ("resistivity",)


@quantity(Cable, "ohm", uses=_COPPER, places=("length",))
def loop(cable: Cable, context: Context) -> Measure:
    stretch = runs.Stretch(cable.name, cable.length, cable.conductor)
    return Measure(runs.resistance([stretch], context["resistivity"]), "ohm")


@quantity(Track, "ohm", uses=_COPPER, places=("receive_resistance", "receive_via"))
def receive_loop(track: Track, context: Context) -> Measure:
    return line(track, "receive", context).measure()


@quantity(Track, "A", uses=("track_currents",), places=("current", "length"))
def feeder_current(track: Track, context: Context) -> Measure:
    """The circular's estimates are for two-element relays only."""
    if track.has("current") or not two_element(track):
        return Measure(track.current, "A")
    return Measure(estimated_current(context.table("track_currents"), track.length), "A")


@quantity(Track, None)
def on_cab_signal_path(track: Track, context: Context) -> bool:
    return any(path.cab_signal for path in context.plant.naming(track, TrainPath, "tracks"))


@quantity(Signal, "ohm", uses=_COPPER, places=("control_resistance", "control_via"))
@quantity(Point, "ohm", uses=_COPPER, places=("control_resistance", "control_via"))
def control_loop(element: Point | Signal, context: Context) -> Measure:
    return line(element, "control", context).measure()


@quantity(Point, "ohm", uses=_COPPER, places=("motor_resistance", "motor_via"))
def motor_line(point: Point, context: Context) -> Measure:
    return line(point, "motor", context, wires=1).measure()


@quantity(Signal, "ohm", uses=_COPPER, places=("feed_resistance", "feed_via"))
def feed_loop(signal: Signal, context: Context) -> Measure:
    return line(signal, "feed", context).measure()


@quantity(Signal, "m", places=("control_via",))
@quantity(Point, "m", places=("control_via",))
def control_length(element: Point | Signal, context: Context) -> Measure:
    lengths = [leg.cable.length for leg in element.control_via]
    terms = Joined(tuple(Quantity(length, "m") for length in lengths), " + ")
    return Measure(sum(lengths), "m", working=Message("sums.total", terms=terms))


@quantity(Signal, "", places=("detection",))
def pairs(signal: Signal, context: Context) -> Measure:
    return Measure(len(signal.detection), "")


@quantity(Feeder, "")
def two_element_tracks(feeder: Feeder, context: Context) -> Measure:
    return Measure(sum(map(two_element, served(feeder, Track, context))), "")


@quantity(Feeder, "")
def tracks(feeder: Feeder, context: Context) -> Measure:
    return Measure(len(served(feeder, Track, context)), "")


@quantity(Feeder, "")
def points(feeder: Feeder, context: Context) -> Measure:
    return Measure(len(served(feeder, Point, context)), "")


@quantity(Plant, "")
@quantity(Feeder, "")
def signals(owner: Feeder | Plant, context: Context) -> Measure:
    found = owner.all(Signal) if isinstance(owner, Plant) else served(owner, Signal, context)
    return Measure(len(found), "")


@quantity(Block, None, places=("ends",))
def mixed(block: Block, context: Context) -> bool:
    return block.ends[0] != block.ends[1]


@quantity(Block, "V", uses=("block_current", "block_instrument"), places=("line_resistance",))
def least_supply(block: Block, context: Context) -> Measure:
    figures = (block.line_resistance, context["block_instrument"], context["block_current"])
    return Measure(least_voltage(*figures), "V")


@quantity(Plant, None, places=("scheme",))
def follows_i016(plant: Plant, context: Context) -> bool:
    """Only a plant that is stated to be an ACE can leave its scheme unsaid."""
    if plant.scheme is None and not (plant.has("kind") and plant.kind == "ace"):
        raise MissingError(plant, "scheme")
    return plant.scheme == "I0/16"
