"""Heuristics that look for a trace or for lemmas. What they find is checked, so they decide nothing."""
