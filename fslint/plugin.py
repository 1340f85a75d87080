"""All that a plug-in needs. The kinds themselves are in `fslint.design.kinds`."""

from fslint.base.messages import Message, Quantity
from fslint.design import kinds
from fslint.design.element import Element, MissingError
from fslint.design.plant import Plant
from fslint.interface.context import Context
from fslint.interface.outcome import Edit, Measure, Outcome, failed, passed, skipped
from fslint.interface.registration import Plugin

__all__ = [
    "Context",
    "Edit",
    "Element",
    "Measure",
    "Message",
    "MissingError",
    "Outcome",
    "Plant",
    "Plugin",
    "Quantity",
    "failed",
    "kinds",
    "passed",
    "skipped",
]
