"""Samples rearranged, with no loss and in as many bytes, so that an archive shrinks them more.

Each becomes its distance from the line through the two before it, which is small in speech. The
low bytes then come before the high ones, which are mostly zero. All sums wrap round at 16 bits.
"""

import numpy as np
from numpy.typing import NDArray


def pack_samples(samples: NDArray[np.int16]) -> bytes:
    distances = np.diff(samples, 2, prepend=np.zeros(2, np.int16))
    sign_last = (distances << 1) ^ (distances >> 15)  # 0, -1, 1, -2 become 0, 1, 2, 3
    return sign_last.astype("<i2").view(np.uint8).reshape(-1, 2).T.tobytes()


def unpack_samples(packed: bytes) -> NDArray[np.int16]:
    low, high = np.frombuffer(packed, np.uint8).reshape(2, -1).astype(np.uint16)
    sign_last = high << 8 | low
    distances = ((sign_last >> 1) ^ -(sign_last & 1)).view(np.int16)
    return np.asarray(distances.cumsum(dtype=np.int16).cumsum(dtype=np.int16))
