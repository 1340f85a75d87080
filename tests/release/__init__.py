"""What release 9adafa3 offered, and what its users stored. See `record.py`."""
