"""English, Mandarin and Cantonese as the tokens that both translators work on."""
