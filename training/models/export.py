"""A trained network as the small integer arrays that the product loads."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.models.network import FeatureKeys
from training.models.models import Labeller

# Few levels let the file compress; embeddings lose nothing measurable at this many.
_EMBEDDING_LEVELS = 7
_LAYER_LEVELS = 127


def to_arrays(
    model: Labeller, keys: FeatureKeys, labels: Sequence[str], columns: int
) -> dict[str, NDArray[Any]]:
    """`keys` are those of the embeddings from row 1. Columns after the first `columns` served only
    in training, and are left out."""
    order = np.argsort(keys)
    embeddings = model.embeddings.weight.detach().numpy()[np.concatenate(([0], order + 1))]
    arrays = {
        "labels": np.array(labels),
        "keys": keys[order],
        "dilations": np.array(model.architecture.dilations),
        **quantised("embeddings", embeddings, _EMBEDDING_LEVELS),
    }
    layers = {f"layer{number}": layer for number, layer in enumerate(model.layers)}
    for name, layer in {"input": model.input, **layers, "output": model.output}.items():
        weights = layer.weight.detach().numpy()
        if name == "input":
            weights = weights[:, : columns * model.architecture.embedding]
        arrays |= quantised(name, weights, _LAYER_LEVELS)
        arrays[f"{name}_bias"] = layer.bias.detach().numpy()
    return arrays


def quantised(name: str, matrix: Float32s, levels: int) -> dict[str, NDArray[Any]]:
    scale = np.maximum(np.abs(matrix).max(axis=1, keepdims=True) / levels, 1e-4).astype(np.float16)
    steps = np.clip(np.round(matrix / scale), -levels, levels)
    return {name: steps.astype(np.int8), f"{name}_scale": scale}
