"""TD-PSOLA that steps by the recording's own periods, so that what needs no change gets none."""

from bisect import bisect
from collections.abc import Sequence

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.speech.inventory import Rows, Unit
from taigilex.speech.prosody import Plan
from taigilex.speech.psola import Grains, add_grains
from taigilex.speech.rendering import Rendered, Timing, limited
from taigilex.speech.stretches.bending import bent_pitch
from taigilex.speech.stretches.chain import Chain, chain_of_halves
from taigilex.speech.stretches.halves import Halves
from taigilex.speech.stretches.joins import Seams, match_spectra, seams_of
from taigilex.speech.stretches.pacing import link_gains, link_lengths
from taigilex.speech.stretches.search import choose_halves
from taigilex.speech.voicebank import Voicebank

# Chosen, not tuned.
_EDGE = 0.01  # seconds at each end, where the outermost grains die away
_UNCHANGED = 0.02  # the most that a link's length and its step differ by, as a share
_ON_PULSE = 0.2  # of a link; a pulse as near as this to a period takes it unmixed
_SCATTER = np.random.default_rng(0).uniform(-1, 1, 251)  # evenly repeated noise buzzes


class StretchRenderer:
    def __init__(self, voicebank: Voicebank) -> None:
        self._voicebank = voicebank
        self._halves = Halves(voicebank)

    def render(self, plans: Sequence[Plan], exact: bool) -> tuple[Rendered, list[Unit]]:
        """One phrase, and the take that starts each final."""
        rate, middle = self._voicebank.rate, self._voicebank.pitch.middle
        choices = choose_halves(self._halves, plans)
        chain = chain_of_halves(self._voicebank, self._halves, choices)
        match_spectra(chain, rate)
        seams = seams_of(chain)
        lengths = link_lengths(chain, plans, rate, exact)
        times = _EDGE + np.append(0, np.cumsum(lengths))

        pulses = chain.sound.voiced
        voiced = pulses[chain.links] & pulses.take(chain.links + 1, mode="clip")
        recorded = np.where(voiced, 12 * np.log2(rate / chain.periods / middle), np.nan)
        hertz = middle * np.exp2(bent_pitch(chain, recorded, times, plans, exact) / 12)
        steps = np.where(voiced, rate / hertz, chain.periods)

        gains = link_gains(chain, lengths, plans)
        grains = _grains(chain, seams, times * rate, steps, gains)
        samples = add_grains(chain.sound.samples, grains, rate, round((times[-1] + _EDGE) * rate))
        marks = [(s.start, s.release, s.boundary, s.voice_end, s.end) for s in chain.syllables]
        timings = [Timing(*own) for own in times[marks,].tolist()]
        return Rendered(limited(samples), timings, times[:-1], hertz), chain.units


def _walk(times: Float64s, steps: Float64s) -> tuple[Float64s, Rows]:
    """The output's pulses, each one step after the last, and the link nearest to each."""
    limits, lengths = ((times[:-1] + times[1:]) / 2).tolist(), steps.tolist()
    pulses, nearest, now = [], [], float(times[0])
    while (link := bisect(limits, now)) < len(limits):
        pulses.append(now)
        nearest.append(link)
        now += lengths[link]
    return np.array(pulses), np.array(nearest, np.intp)


def _grains(
    chain: Chain, seams: Seams, times: Float64s, steps: Float64s, gains: Float64s
) -> Grains:
    """`times` and `steps` are in samples."""
    pulses, nearest = _walk(times, steps)
    voiced, centres = chain.sound.voiced[chain.links], seams.centres
    after = steps[nearest]
    before = np.append(after[0], after[:-1])
    # A window wider than the source's period would let the old pitch through.
    pulsed, periods = voiced[nearest], chain.periods
    left = np.where(pulsed, np.minimum(before, periods[(nearest - 1).clip(0)]), before)
    right = np.where(pulsed, np.minimum(after, periods[nearest]), after)
    # Lowering the pitch leaves fewer pulses, and so less power.
    gain = np.sqrt((before + after) / (left + right)).clip(1, 1.5)
    gain *= np.interp(pulses, times[:-1], gains)

    # Repeating or skipping a period would tick, so a pulse that falls between two mixes them.
    # At a join each of the two is mixed with its partner.
    place = np.interp(pulses, times, np.arange(len(times))) - nearest
    neighbour = (nearest + np.sign(place).astype(np.intp)).clip(0, len(centres) - 1)
    between = (
        pulsed & voiced[neighbour] & (np.abs(np.diff(times) / steps - 1) > _UNCHANGED)[nearest]
    )
    share = ((np.abs(place) - _ON_PULSE) / (1 - 2 * _ON_PULSE)).clip(0) * between
    sources, shares = [], []
    for link, own in ((nearest, 1 - share), (neighbour, share)):
        sources += [centres[link], seams.partners[link]]
        shares += [own * (1 - seams.shares[link]), own * seams.shares[link]]

    repeated = np.diff(nearest, prepend=-1) == 0
    noise = sources[0] + repeated * np.resize(_SCATTER, len(pulses)) * after
    # Noise moves by whole samples, which keeps its highest frequencies.
    sources[0] = np.where(pulsed, sources[0], pulses + np.rint(noise - pulses))
    layer, at = np.nonzero(shares)
    source, share = np.array(sources)[layer, at], np.array(shares)[layer, at]
    return Grains(
        source, pulses[at], left[at], right[at], gain[at] * share, pulsed[at].astype(float)
    )
