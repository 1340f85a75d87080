"""What a check is given, what it gives back, and how it is registered."""
