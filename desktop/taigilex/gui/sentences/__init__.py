"""The Sentences tab and classroom mode."""
