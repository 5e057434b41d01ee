"""Tunes the weights of the phrase decoder between English and Mandarin or Cantonese."""
