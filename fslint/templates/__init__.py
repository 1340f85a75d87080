"""Turns each use of a template into declarations. Loaded only for a plant that has either."""
