"""Lightcone's matches and journals, from Python. docs/python.md is the manual."""

from ._library import BadInput, Error
from .arena import Action, Arena, Autopilot, Policy
from .contests import Results, sweep, tournament
from .journals import Journals, Picture, open
from .observation import Observation, Seen
from .scenario import Scenario

__all__ = ["Action", "Arena", "Autopilot", "BadInput", "Error", "Journals", "Observation", "Picture", "Policy", "Results",
           "Scenario", "Seen", "open", "sweep", "tournament"]
