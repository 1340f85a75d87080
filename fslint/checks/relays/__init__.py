"""Checks of the relay circuits."""
