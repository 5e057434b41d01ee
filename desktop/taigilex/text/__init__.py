"""What a Han character, a numeral and a person's name are, and how text is cleaned."""
