"""Which of the MOE's characters a writer of the survey means, whatever character they chose."""

from collections import defaultdict
from collections.abc import Sequence

from taigilex.reader.build.listing import Listing
from taigilex.reader.tables import glyph_folds
from taigilex.reader.tokens import SOUND, TokenOrigin
from training.reader.accents import is_among

_OF_THE_MOE = (TokenOrigin.HEADWORD, TokenOrigin.SHARED)
_MIXED_UP = {c: pair for pair in ("的个", "啊矣") for c in pair}  # many use one for both


class MoeCharacters:
    def __init__(self, packs: Listing) -> None:
        self._folds = glyph_folds()
        self._meanings: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
        self._words: dict[str, list[tuple[str, list[str]]]] = defaultdict(list)
        self._known: dict[tuple[str, str], str] = {}
        for (han, reading), word in packs.words.items():
            if packs.words.get(word.main or (han, reading), word).origin not in _OF_THE_MOE:
                continue
            sounds = SOUND.findall(reading)
            for character, sound in zip(han, sounds, strict=False):
                self._meanings[character.translate(self._folds)][character].add(sound)
            spellings = packs.spellings.get(word.main or (han, reading), {})
            for written in spellings | packs.spellings.get((han, reading), {}):
                if len(han) == 1:
                    self._meanings[written.translate(self._folds)][han].add(reading)
                elif len(han) == len(sounds):
                    self._words[written.translate(self._folds)].append((han, sounds))

    def meant(self, written: Sequence[str], sounds: Sequence[str]) -> list[str]:
        """For each syllable, the characters that it may be. Empty where that is not known: it is
        in romanisation, or the MOE does not read that character so."""
        text = "".join(c if len(c) == 1 else " " for c in written).translate(self._folds)
        found = list(map(self._of_character, text, sounds))
        for start in range(len(text) - 1):
            for end in range(start + 2, min(start + 3, len(text)) + 1):
                for han, said in self._words.get(text[start:end], ()):
                    if all(is_among(a, {b}) for a, b in zip(sounds[start:end], said, strict=True)):
                        for index, character in enumerate(han, start):
                            found[index] += character
        return [_MIXED_UP.get(own[:1], own) for own in found]

    def _of_character(self, character: str, sound: str) -> str:
        if (character, sound) not in self._known:
            meanings = self._meanings.get(character, {}).items()
            fitting = (han for han, sounds in meanings if is_among(sound, sounds))
            self._known[character, sound] = "".join(fitting)
        return self._known[character, sound]
