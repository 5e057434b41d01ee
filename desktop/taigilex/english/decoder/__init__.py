"""The phrase decoder, which translates Mandarin into English and English into Mandarin."""
