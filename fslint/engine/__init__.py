"""Packs, configuration, waivers and baselines: turns outcomes into findings."""
