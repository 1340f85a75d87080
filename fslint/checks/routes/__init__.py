"""The checks of routes."""
