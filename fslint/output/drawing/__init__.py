"""Drawings in SVG, for the report and the viewer."""
