"""The built-in checks: one module a subject, one function a rule. Importing one registers it."""

from fslint.checks import block, design, joints, plausibility, points, supplies, tracks
from fslint.checks.registration import plugin
from fslint.checks.relays import conditions, contacts, occupations, pair_contacts, settling
from fslint.checks.routes import empty_watches, plan, proofs, releases, table
from fslint.checks.shared import loads, quantities
from fslint.checks.signals import protection, taps, units
from fslint.checks.wires import comparisons, loose_ends

__all__ = [
    "block",
    "comparisons",
    "conditions",
    "contacts",
    "design",
    "empty_watches",
    "joints",
    "loads",
    "loose_ends",
    "occupations",
    "pair_contacts",
    "plan",
    "plausibility",
    "plugin",
    "points",
    "proofs",
    "protection",
    "quantities",
    "releases",
    "settling",
    "supplies",
    "table",
    "taps",
    "tracks",
    "units",
]
