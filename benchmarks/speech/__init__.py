"""The voices, PSOLA and singing."""
