"""Traces: shortening them, replaying them on the plain simulator, and telling them."""
