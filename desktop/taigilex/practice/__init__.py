"""Practising: saying and comparing, reviewing, and the drills."""
