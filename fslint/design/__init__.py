"""From declarations to a typed, immutable, resolved plant."""
