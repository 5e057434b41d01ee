"""Joins the tables, the decoder and the example engine into translators."""
