"""What the rules ask about a plant, stated as goals for the prover."""
