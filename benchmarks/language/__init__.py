"""Telling Mandarin from Taiwanese."""
