"""Heuristics that look for a violation. They prove nothing, and what they find is replayed."""
