import re
from collections import defaultdict
from pathlib import Path

import taigilex


def test_one_class_name_means_one_thing():
    package = Path(taigilex.__file__).parent
    modules = defaultdict(list)
    for path in package.rglob("*.py"):
        for name in re.findall(r"^class ([A-Z]\w*)", path.read_text("utf-8"), re.MULTILINE):
            modules[name].append(path.relative_to(package).as_posix())
    assert "Sentence" in modules
    assert {name: paths for name, paths in modules.items() if len(paths) > 1} == {}
