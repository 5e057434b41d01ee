"""english.db: what is built from the `english` and `cantonese` packs."""
