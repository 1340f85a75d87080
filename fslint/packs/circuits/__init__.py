"""What a contact does to a relay: exact questions about the circuits at a standstill."""
