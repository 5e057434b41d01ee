"""An offline talking dictionary and sentence translator for Taiwanese."""
