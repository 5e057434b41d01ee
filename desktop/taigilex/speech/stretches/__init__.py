"""Speaks with a voice that was cut from running speech, changing its sound as little as may be.

`halves` prices each half of each initial and final, `search` chooses among them, `chain` lays the
chosen stretches end to end, `pacing` and `bending` give them length and pitch, and `rendering`
overlaps and adds their periods.
"""
