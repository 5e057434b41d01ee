"""How well a recording is compared with its text."""
