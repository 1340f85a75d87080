"""Formats that programs read: JSON, SARIF, and those of CI services."""
