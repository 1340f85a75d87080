"""The built-in checks: one module a subject, one function a rule. Importing one registers it."""

from fslint.checks import (
    behaviour,
    block,
    contacts,
    design,
    joints,
    loads,
    points,
    quantities,
    signal_feeders,
    signal_protection,
    signals,
    supplies,
    tracks,
)
from fslint.checks.builtin import plugin

__all__ = [
    "behaviour",
    "block",
    "contacts",
    "design",
    "joints",
    "loads",
    "plugin",
    "points",
    "quantities",
    "signal_feeders",
    "signal_protection",
    "signals",
    "supplies",
    "tracks",
]
