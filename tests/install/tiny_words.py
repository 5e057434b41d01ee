"""A few beeps in place of the MOE's recordings, each of its own length."""

import hashlib
import io
from functools import cache

import numpy as np
import soundfile

LISTED = ("1(1).mp3", "2(1).mp3", "5(1).mp3", "6(1).mp3", "9(1).mp3", "10(1).mp3")
LEFT_OUT = "6(1).mp3"
UNMIRRORED = "5(1).mp3"


@cache
def mp3(name, hertz=220):
    seconds = 0.2 + int(hashlib.sha256(name.encode()).hexdigest()[:2], 16) / 1000
    samples = np.sin(np.arange(int(seconds * 44100)) * 2 * np.pi * hertz / 44100) / 3
    data = io.BytesIO()
    soundfile.write(data, samples, 44100, format="MP3")
    return data.getvalue()


def write(mirror, resources):
    folder = mirror / "yazelin" / "mandarin-taigi" / "assets" / "audio"
    folder.mkdir(parents=True)
    rows = ["header"]
    for name in LISTED:
        data, common = mp3(name), "no" if name == UNMIRRORED else "yes"
        rows.append(f"{name}\t{len(data)}\t{hashlib.sha256(data).hexdigest()}\t{common}")
        if name != UNMIRRORED:
            (folder / name).write_bytes(data)
    (resources / "words.tsv").write_text("\n".join(rows), "utf-8")
    (resources / "words_left_out.tsv").write_text(f"header\n{LEFT_OUT}\tanother word", "utf-8")
