"""Checks the model-written word tables."""
