"""Sums and helpers that the checks of several subjects use."""
