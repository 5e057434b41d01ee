"""Coverage of our English, and what glossing costs."""
