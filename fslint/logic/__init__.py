"""Relay behaviour: the model, the proofs and the traces. Rule codes and wording live in `checks`."""
