"""The `words` pack: the MOE's recordings, of which a home may hold any number."""
