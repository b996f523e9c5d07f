"""Moved to engine.planning."""

from engine.planning.events import Step, events, limits
from engine.planning.goals import goal_seek, reaching
from engine.planning.what_if import what_if

__all__ = ["Step", "events", "goal_seek", "limits", "reaching", "what_if"]
