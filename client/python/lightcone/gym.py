"""An Arena with one agent, as a Gymnasium environment. Only this module needs Gymnasium."""

from collections.abc import Mapping
from typing import Any

import gymnasium
import numpy as np
from numpy.typing import NDArray

from . import _checks
from ._library import BadInput
from .arena import Action, Arena, Autopilot, Info
from .observation import Layout, Observation
from .scenario import FilePath

AGENT = "agent"
_LARGEST = 1e30


class ArenaEnv(gymnasium.Env):  # type: ignore[misc]
    """`rivals` are autopilots in further seats. The other options are those of Arena."""

    def __init__(self, scenario: FilePath = "deathmatch", rivals: Mapping[str, Autopilot] | None = None,
                 nearest: int = 8, **options: Any) -> None:
        self.arena = Arena(scenario, {**(rivals or {}), AGENT: None}, nearest=nearest, **options)
        layout = Layout(nearest)
        self.action_space = gymnasium.spaces.Box(-1, 1, (9,), np.float32)
        self.observation_space = gymnasium.spaces.Dict(
            {name: gymnasium.spaces.Box(-_LARGEST, _LARGEST, array.shape, np.float64)
             for name, array in layout.copy_of(np.zeros(layout.size)).items()})

    def reset(self, *, seed: int | None = None, options: object = None) -> tuple[Observation, Info]:
        super().reset(seed=seed)
        seen, infos = self.arena.reset(self.np_random.integers(_checks.LARGEST_SEED) if seed is None else seed)
        return seen[AGENT], infos[AGENT]

    def _action_of(self, numbers: NDArray[np.float32]) -> Action:
        if np.shape(numbers) != (9,) or not np.isfinite(numbers).all():
            raise BadInput(f"the action is {numbers!r}, and must be 9 finite numbers.")
        scenario = self.arena.scenario
        shares = np.clip(numbers, -1, 1).astype(np.float64)
        weapons = len(scenario.weapons)
        return {"thrust": shares[:3] * scenario.top_thrust, "aim": shares[3:6], "fire": shares[6] > 0,
                "detonate": shares[7] > 0, "weapon": min(int((shares[8] + 1) / 2 * weapons), weapons - 1)}

    def step(self, action: NDArray[np.float32]) -> tuple[Observation, float, bool, bool, Info]:
        seen, rewards, terminations, truncations, infos = self.arena.step({AGENT: self._action_of(action)})
        if terminations[AGENT]:
            self.arena.close()
        return seen[AGENT], rewards[AGENT], terminations[AGENT], truncations[AGENT], infos[AGENT]

    def close(self) -> None:
        self.arena.close()


gymnasium.register("Lightcone-v0", entry_point=f"{__name__}:ArenaEnv")
