"""Plays speech off the caller's thread, through PortAudio or else the system's player."""

from taigilex.speech.playback.player import Playback, Player, Position

__all__ = ["Playback", "Player", "Position"]
