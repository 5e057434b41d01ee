"""Makes the voicebanks: built in, recorded, and a user's own."""
