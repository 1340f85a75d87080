"""A linter for the design files of Italian (FS) relay interlockings."""

__version__ = "0.1.0"
