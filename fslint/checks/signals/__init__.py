"""Checks of the light signals."""
