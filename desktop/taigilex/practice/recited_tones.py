"""The seven tones, as a class recites them."""

from taigilex.phonology import COMMON_FINALS, Syllable, tone_fits

TONES = (1, 2, 3, 4, 5, 7, 8)
_STOPS = {"ng": "k", "m": "p", "n": "t"}


def with_tone(syllable: Syllable, tone: int) -> Syllable | None:
    """As tones are recited: kun takes tone 4 as kut. None if the final has no such partner."""
    final = syllable.final
    if syllable.checked == (tone in (4, 8)):
        return syllable._replace(tone=tone) if tone_fits(final, tone) else None
    if syllable.checked:
        nasals = {stop: nasal for nasal, stop in _STOPS.items()}
        final = final[:-1] + nasals.get(final[-1], "")
    elif final in _STOPS or final.endswith("nn"):
        final += "h"
    else:
        nasal = next((nasal for nasal in _STOPS if final.endswith(nasal)), "")
        final = final.removesuffix(nasal) + _STOPS.get(nasal, "h")
    return Syllable(syllable.initial, final, tone) if final in COMMON_FINALS else None
