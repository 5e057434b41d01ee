"""Where the figures measured from the recordings are kept."""

from taigilex.models.weights import WeightsFile
from taigilex.paths import shipped

VOICE_TABLES = shipped("speech")
PROSODY = WeightsFile(VOICE_TABLES / "prosody.json", version=2)
ENVELOPES = WeightsFile(VOICE_TABLES / "builtin_envelopes.npz", version=1)
