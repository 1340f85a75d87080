"""Checks that a pack states itself, as expressions and contact patterns."""
