"""The repository around the plants: its configs, its files and its baseline."""
