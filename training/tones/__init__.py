"""Trains the tone-group model."""
