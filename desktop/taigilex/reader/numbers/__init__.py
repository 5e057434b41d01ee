"""Reading numbers, in digits or in characters."""
