"""Array types, named by their precision so that a name means the same in every module."""

import numpy as np
from numpy.typing import NDArray

Float32s = NDArray[np.float32]
Float64s = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]
