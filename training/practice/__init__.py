"""Fits the networks that compare a recording with its text."""
