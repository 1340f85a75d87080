"""Rule packs: reading their YAML, and the registry of every known rule."""
