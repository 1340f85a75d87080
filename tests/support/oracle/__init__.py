"""Relay behaviour once more, from the manual and by exhaustive enumeration. It uses nothing of fslint."""
