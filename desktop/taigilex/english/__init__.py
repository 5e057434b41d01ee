"""English for Taiwanese: a gloss for each word of a sentence, and numbers in words."""
