"""Packs, downloads, health and the swap. `install.setup` is the way in."""
