import json
import re
import shutil
from pathlib import Path

import numpy as np
import pytest

import taigilex
from taigilex.errors import DataError
from taigilex.models.weights import CONFIG, WeightsFile

CONFIGS = sorted(Path(taigilex.__file__).parent.glob(f"*/data/{CONFIG}"))
SHIPPED = [
    WeightsFile(config.with_name(name), listed["version"])
    for config in CONFIGS
    for name, listed in json.loads(config.read_bytes()).items()
]
DAMAGE = {
    "removed": lambda path: path.unlink(),
    "emptied": lambda path: path.write_bytes(b""),
    "cut short": lambda path: path.write_bytes(path.read_bytes()[:-9]),
    "one byte changed": lambda path: path.write_bytes(path.read_bytes().replace(b"1", b"2", 1)),
    "config removed": lambda path: path.with_name(CONFIG).unlink(),
    "config garbled": lambda path: path.with_name(CONFIG).write_text("[1"),
}


def load(file):
    return file.arrays() if file.path.suffix == ".npz" else file.json()


def test_every_shipped_file_of_weights_is_listed():
    package = Path(taigilex.__file__).parent
    found = {path for kind in ("npz", "gz", "json") for path in package.rglob(f"*.{kind}")}
    assert found - set(CONFIGS) == {file.path for file in SHIPPED}


@pytest.mark.parametrize("file", SHIPPED, ids=lambda file: file.path.name)
def test_any_damage_to_any_file_gets_the_same_message(file, tmp_path):
    for damage in DAMAGE.values():
        for path in (file.path, file.path.with_name(CONFIG)):
            shutil.copy(path, tmp_path)
        copy = file.in_folder(tmp_path)
        assert len(load(copy)) > 0
        damage(copy.path)
        with pytest.raises(DataError) as raised:
            load(copy)
        assert str(raised.value) == f"{copy.path} is missing or damaged; install Taigilex again."


def test_saved_weights_load_only_as_their_own_version(tmp_path):
    arrays, table = (WeightsFile(tmp_path / name, 3) for name in ("a.npz", "b.json.gz"))
    arrays.save_arrays({"row": np.arange(4)})
    table.save_json({"食": 1.5})
    assert arrays.arrays()["row"].tolist() == [0, 1, 2, 3]
    assert table.json() == {"食": 1.5}
    with pytest.raises(DataError, match=re.escape("has version 3, and this Taigilex needs 4")):
        arrays._replace(version=4).arrays()
