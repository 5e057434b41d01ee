"""Makes the committed weights and time marks. Not shipped, and never imported by the product."""
