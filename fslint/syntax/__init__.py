"""From bytes to declarations, each with its place in the text."""
