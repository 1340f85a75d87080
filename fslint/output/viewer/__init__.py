"""The page in which a run is stepped through."""
