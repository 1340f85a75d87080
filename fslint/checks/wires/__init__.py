"""Checks of the wire list."""
