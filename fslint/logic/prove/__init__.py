"""The methods that can answer "proved". A fault here could pass an unsafe design."""
