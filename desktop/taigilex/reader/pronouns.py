"""這 and 彼 as pronouns (tse, he), which the examples have far less often than tsit and hit."""

import re

from taigilex.reader.lattice import Lattice

_DETERMINERS = ("tsit4", "hit4")
_NEVER_A_NOUN = "我你伊阮咱恁𪜶是有無毋袂欲愛敢真足誠攏嘛就才閣較哪若去予佮"
_PRONOUN = re.compile(f"[這彼](?=[{_NEVER_A_NOUN}]|$)")


def keep_pronouns(han: str, after: str, lattice: Lattice) -> None:
    """Drops tsit and hit where no noun or measure follows. `after` is `Stretch.after`."""
    for match in _PRONOUN.finditer(han):
        if match.end() < len(han) or after in ".?":
            edges = lattice[match.start()]
            others = [edge for edge in edges if edge[0].reading not in _DETERMINERS]
            if others and others[0][0].size == 1:
                lattice[match.start()] = others
