"""What wires amount to: when each coil is fed, and by which path."""
