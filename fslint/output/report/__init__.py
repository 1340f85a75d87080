"""The printable HTML report."""
