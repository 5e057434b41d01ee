"""The part of the `words` pack that an installer carries."""

import shutil
from functools import partial

from taigilex.install.fetch import keep
from taigilex.install.installed import Installed
from taigilex.install.manifest import common_words, left_out_words
from taigilex.install.words.captions import caption_files
from taigilex.install.words.gathering import kept_words
from taigilex.paths import Home
from taigilex.speech.recordings import write_recordings


def stage_words(home: Home, staged: Home) -> list[str]:
    """Returns the names of those that it should carry and `home` lacks."""
    wanted = common_words() - left_out_words()
    words = [word for word in kept_words(Installed(home)) if word[0].name in wanted]
    write_recordings(staged.words, words)
    # With these, an installed app can take the MOE's own zip files with no network.
    for file in caption_files():
        keep(file.inside(staged.sources), partial(shutil.copyfile, file.inside(home.sources)))
    return sorted(wanted - {caption.name for caption, _ in words})
