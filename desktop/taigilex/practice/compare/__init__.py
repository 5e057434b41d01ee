"""Say it and compare: lines a recording up with a text, and judges each syllable's tone."""
