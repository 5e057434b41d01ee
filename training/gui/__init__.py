"""Keeps the Chinese interface up to date."""
