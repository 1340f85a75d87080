"""Writes the pages of the manual that follow from the code: `python -m docs.generate`."""
