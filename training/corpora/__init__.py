"""Every corpus loader, the splits, and the lexicons built without them."""
