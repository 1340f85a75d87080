"""Small changes to the circuits, tried against runs of the plant. They guide; they decide nothing."""
