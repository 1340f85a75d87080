"""What a plant does. Every verdict rests on this being right."""
