"""Which standard scheme a plant is drawn to."""

from fslint.checks.registration import quantity
from fslint.design.element import MissingError
from fslint.design.plant import Plant
from fslint.interface.context import Context


@quantity(Plant, None, places=("scheme",))
def follows_i016(plant: Plant, context: Context) -> bool:
    """Only a plant that is stated to be an ACE can leave its scheme unsaid."""
    if plant.scheme is None and not (plant.has("kind") and plant.kind == "ace"):
        raise MissingError(plant, "scheme")
    return plant.scheme == "I0/16"
