"""Relay behaviour: the simulator and the prover. Knows no rule."""
