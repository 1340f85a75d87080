"""The model of a plant: its kinds, their attributes and its circuits, typed and immutable."""
