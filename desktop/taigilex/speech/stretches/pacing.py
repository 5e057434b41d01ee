"""How long and how loud each link of a chain is. What is near enough to the plan stays as it is."""

from collections.abc import Sequence

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.speech.phones import CATCH, STOP_CODAS, STOPS, rhyme_of
from taigilex.speech.prosody import Plan, consonant_pace
from taigilex.speech.stretches.chain import Chain
from taigilex.speech.tone_model import tone_model

# Lengths are in seconds. Those of closures, catches and holding were set by trial on the MOE dev
# sentences (docs/voice.md); the others were chosen.
_FINAL_RANGE = (0.9, 1.25)  # of its planned length
_CHECKED_RANGE = (0.75, 1.1)  # drawn out, a checked final is taken for an open one
_CONSONANT_RANGE = (0.8, 1.4)
_UNASPIRATED = 0.04  # a stop whose burst is usually shorter than this has no aspiration
_TRANSITION = 0.04  # at each end of a final; it carries the consonant, so it is stretched least
_HOLDING = (0.6, 0.85), (1.0, 4.0)  # through a held final, and how much of the stretch goes there
_MOST_SQUEEZE = 0.3
_CODA_CLOSURE, _SHARED_CLOSURE = 0.07, 0.06
_CATCH, _CATCH_GAIN = 0.03, 0.15  # the dip each side of a glottal catch
_LONGEST_CREAK = 0.06
_CLOSING = (0.012, 0.035)  # into a coda's closure: where the voice starts to die, and is gone
_OPENING = 0.012
_LOUDNESS = 0.12  # root mean square of the loudest part of a dictionary form
_LEVEL_REACH = 200  # samples
_EVENING = 0.3  # the share of its dying away, in decibels, that is undone
_MOST_GAIN = 4.0
_FADE_IN, _FADE_OUT = 0.02, 0.05


def link_lengths(chain: Chain, plans: Sequence[Plan], rate: int, exact: bool) -> Float64s:
    """Seconds for each link."""
    lengths = chain.periods / rate
    for plan, links in zip(plans, chain.syllables, strict=True):
        initial = plan.syllable.initial
        closure, consonant, _ = tone_model().initials[initial]
        slowing = consonant_pace(plan.speed)
        usual = plan.pace / slowing
        if plan.before:
            _fit(lengths[links.start : links.release], closure * usual, _CONSONANT_RANGE, slowing)
        if not (initial in STOPS and consonant < _UNASPIRATED):  # a long burst is aspiration
            own = lengths[links.release : links.boundary]
            _fit(own, consonant * usual, _CONSONANT_RANGE, slowing)
        limits = _CHECKED_RANGE if plan.is_closed else _FINAL_RANGE
        if exact or plan.to_copy:
            limits = (1.0, 1.0)
        _fit_final(lengths[links.voice_start : links.voice_end], plan, limits)
        ending = lengths[links.voice_end : links.end]
        if plan.is_closed and plan.after:
            wanted = _SHARED_CLOSURE if plan.after in STOPS else _CODA_CLOSURE
            _fit(ending, wanted, (1, 2), slowing)
        elif plan.after:
            _fit(ending, _LONGEST_CREAK, (0, 1), slowing)
    return lengths


def link_gains(chain: Chain, lengths: Float64s, plans: Sequence[Plan]) -> Float64s:
    times = np.append(0, np.cumsum(lengths))
    corners = [times[at] for links in chain.syllables for at in (links.boundary, links.voice_end)]
    gains = np.interp(times, corners, np.repeat([plan.gain for plan in plans], 2))
    if plans[0].to_copy:
        gains *= _sustained(chain, times)
    for plan, links in zip(plans, chain.syllables, strict=True):
        if rhyme_of(*plan.syllable[:2]).coda in STOP_CODAS and plan.after:
            # In running speech the voice may hum on through -p, -t or -k; a learner needs the stop.
            closing = np.interp(times - times[links.voice_end], _CLOSING, (1, 0))
            gains *= np.maximum(closing, ((times - times[links.end]) / _OPENING).clip(0, 1))
        if plan.before == CATCH:
            distances = np.abs(times - times[links.start])
            gains *= np.interp(distances, (_CATCH / 3, _CATCH), (_CATCH_GAIN, 1))
    fade_in = _FADE_IN
    if not chain.paused[0] and plans[0].syllable.initial in ("h", "s"):  # a sudden hiss is a burst
        fade_in = max(fade_in, 0.8 * times[chain.syllables[0].boundary])
    gains *= np.minimum(times / fade_in, 1) * np.minimum((times[-1] - times) / _FADE_OUT, 1)
    return np.asarray(gains[:-1])


def _sustained(chain: Chain, times: Float64s) -> Float64s:
    """A phrase's last syllable dies away, but a dictionary form carries its tone to the end."""
    samples, marks, _ = chain.sound
    energy = np.cumsum(samples.astype(float) ** 2)
    centres = marks[chain.links].astype(np.intp)
    power = (energy[centres + _LEVEL_REACH] - energy[centres - _LEVEL_REACH]) / (2 * _LEVEL_REACH)
    levels, corners, gains = np.sqrt(power + 1e-10), [], []
    for links in chain.syllables:
        if len(own := levels[links.voice_start : links.voice_end]):
            rising = np.arange(len(own)) < own.argmax()
            evened = (own.max() / np.where(rising, own.max(), own)) ** _EVENING
            gains += np.minimum(_LOUDNESS / own.max() * evened, _MOST_GAIN).tolist()
            corners += times[links.voice_start : links.voice_end].tolist()
    if not corners:
        return np.ones(len(times))
    # What lingers after the voice is not raised with it.
    return np.asarray(np.interp(times, [*corners, corners[-1] + _FADE_OUT], [*gains, 1]))


def _fit(lengths: Float64s, wanted: float, limits: tuple[float, float], slowing: float) -> None:
    """Brings their sum within `limits` of what is wanted, then slows them."""
    if len(lengths):
        own = float(lengths.sum())
        lengths *= min(max(own, limits[0] * wanted), limits[1] * wanted) / own * slowing


def _fit_final(lengths: Float64s, plan: Plan, limits: tuple[float, float]) -> None:
    if not len(lengths):
        return
    own = float(lengths.sum())
    wanted = min(max(own / plan.speed, limits[0] * plan.seconds), limits[1] * plan.seconds)
    middles = np.cumsum(lengths) - lengths / 2
    give = lengths * np.minimum(middles / _TRANSITION, 1) ** 2
    if plan.is_held:
        give *= np.interp(middles / own, *_HOLDING)
    else:
        give *= np.minimum((own - middles) / _TRANSITION, 1) ** 2
    lengths[:] = np.maximum(lengths + (wanted - own) * give / give.sum(), _MOST_SQUEEZE * lengths)
    lengths *= wanted / lengths.sum()
