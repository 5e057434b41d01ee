"""The network's dimensions, which training and running share."""

WIDTH, HEADS, INNER = 128, 4, 256
ENCODER_LAYERS, DECODER_LAYERS = 2, 2
POSITIONS = 40
"""Later units all have the last position."""
UNIT_SCALE = 6.0
"""What an embedding is multiplied by on the way in; the same one scores its unit on the way out."""
