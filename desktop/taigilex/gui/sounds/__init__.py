"""The Sounds tab."""
