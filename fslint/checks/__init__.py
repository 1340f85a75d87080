"""The built-in checks: one module a subject, one function a rule. Importing one registers it."""

from fslint.checks import block, design, joints, plausibility, points, supplies, tracks
from fslint.checks.registration import plugin
from fslint.checks.relays import contacts, pair_contacts, proofs, scheme
from fslint.checks.routes import table
from fslint.checks.shared import loads, quantities
from fslint.checks.signals import protection, taps, units

__all__ = [
    "block",
    "contacts",
    "design",
    "joints",
    "loads",
    "pair_contacts",
    "plausibility",
    "plugin",
    "points",
    "proofs",
    "protection",
    "quantities",
    "scheme",
    "supplies",
    "table",
    "taps",
    "tracks",
    "units",
]
