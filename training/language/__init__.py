"""Trains the model that tells Mandarin from Taiwanese."""
