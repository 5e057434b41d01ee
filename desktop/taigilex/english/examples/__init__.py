"""Wu and Liu's example-based translator (PolyU-MT-99, 1999).

A sentence is divided by word frequency and tagged (`tokens.chinese`), and parsed into phrases
(`parsing`). The most similar example is chosen (`similarity`), and the words that differ are
replaced in its English (`construction`).
"""
