"""The Practice tab: flashcards and the listening drills."""
