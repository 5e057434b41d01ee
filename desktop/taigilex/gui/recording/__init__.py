"""The microphone in the window: comparing tones, and making your own voice."""
