"""What releases 9adafa3 and a8d0800 offered, and what their users stored. See `record.py`."""
