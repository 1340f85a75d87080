"""All that can answer "proved". A fault here could pass an unsafe design, so it is kept small."""
