"""From a plant's files to a resolved `Plant`, and the problems met on the way."""
