"""Runs the rules on one plant, and turns their outcomes into findings."""
