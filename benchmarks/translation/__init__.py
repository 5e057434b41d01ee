"""Mandarin and Taiwanese."""
