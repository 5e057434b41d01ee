"""Tells Mandarin from Taiwanese."""
