"""Any scenario, step by step, through the real host."""

import ctypes
import os
import struct
import weakref
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypedDict

import numpy as np

from . import _checks, _library
from ._library import ORDER, OUTCOME, BadInput, Entrant, Error, c, call, encode
from .observation import NEAREST_LIMIT, Array, Layout, Observation
from .scenario import FilePath, Scenario, Value

SEAT_LIMIT = 256


class Action(TypedDict, total=False):
    thrust: Sequence[float] | Array
    aim: Sequence[float] | Array
    fire: bool
    detonate: bool
    weapon: int | str


Policy = Callable[[Observation], Action]
Info = dict[str, Any]
Step = tuple[dict[str, Observation], dict[str, float], dict[str, bool], dict[str, bool], dict[str, Info]]

_ACTION_KEYS = frozenset(Action.__annotations__)
_ZERO = (0.0, 0.0, 0.0)


@dataclass(frozen=True)
class Autopilot:
    """The engine's own bot in a pilot's seat. Given a `weapon`, it uses no other."""

    skill: str = "veteran"
    weapon: int | str | None = None


def _seats_of(pilots: int | Sequence[str] | Mapping[str, Autopilot | None]) -> dict[str, Autopilot | None]:
    if isinstance(pilots, Mapping):
        return dict(pilots)
    if isinstance(pilots, str) or not isinstance(pilots, Sequence):
        pilots = [f"pilot{number + 1}" for number in range(_checks.whole("pilots", pilots, 1, SEAT_LIMIT))]
    if len(set(pilots)) < len(pilots):
        raise BadInput("two pilots have one name.")
    return dict.fromkeys(pilots)


class Arena:
    """Shaped as PettingZoo's parallel API. docs/python.md describes its arguments, actions and observations."""

    def __init__(self, scenario: FilePath, pilots: int | Sequence[str] | Mapping[str, Autopilot | None] = 1,
                 journal: FilePath | None = None, *, settings: Mapping[str, Value] | None = None,
                 duration: float | None = None, skill: str = "rookie", ticks_per_step: int = 1, nearest: int = 8) -> None:
        self.scenario = Scenario(scenario, settings, duration)
        self.ticks_per_step = _checks.whole("ticks_per_step", ticks_per_step, 1, 10**6)
        seats = _seats_of(pilots)
        self.possible_agents = [name for name, autopilot in seats.items() if autopilot is None]
        self.agents: list[str] = []
        self.journal: Path | None = None
        self.verdict: str | None = None

        self._first_journal = None if journal is None else Path(journal).absolute()
        self._episodes = 0
        self._next_seed = self.scenario.seed
        self._episode: int | None = None
        self._failure = _library.Failure()
        self._places = {name: place for place, name in enumerate(seats)}
        self._weapons: dict[int | str, int] = {}
        for place, name in enumerate(self.scenario.weapons):
            self._weapons[place] = self._weapons[name] = place
        self._layout = Layout(_checks.whole("nearest", nearest, 1, NEAREST_LIMIT))
        self._orders = ctypes.create_string_buffer(OUTCOME.size * len(seats))
        self._numbers = np.zeros((len(seats), self._layout.size))
        entrants = [self._entrant(name, autopilot) for name, autopilot in seats.items()]
        self._plan = _library.Plan(
            book=ctypes.pointer(self.scenario._book), skill=encode(skill), entrants=(Entrant * len(seats))(*entrants),
            count=len(seats), nearest=nearest, orders=ctypes.addressof(self._orders),
            observations=self._numbers.ctypes.data, observation_size=self._layout.size * self._numbers.itemsize)
        call("lc_episode_check", self._plan)

    def _weapon(self, choice: int | str) -> int:
        if choice not in self._weapons:
            raise BadInput(f"weapon is {choice!r}, and must be one of {self.scenario.weapons}, or its place from 0.")
        return self._weapons[choice]

    def _entrant(self, name: str, autopilot: Autopilot | None) -> Entrant:
        if autopilot is None:
            return Entrant(encode(name), None, -1)
        if not isinstance(autopilot, Autopilot):
            raise BadInput(f"the pilot {name!r} is {autopilot!r}, and must be an Autopilot or None.")
        weapon = -1 if autopilot.weapon is None else self._weapon(autopilot.weapon)
        return Entrant(encode(name), encode(autopilot.skill), weapon)

    def _next_journal(self) -> Path | None:
        first = self._first_journal
        return first.with_stem(f"{first.stem}-{self._episodes + 1}") if first and self._episodes else first

    def reset(self, seed: int | None = None, options: object = None) -> tuple[dict[str, Observation], dict[str, Info]]:
        """Starts a match. With no seed it takes the one after the last, or at first the scenario's."""
        self._plan.seed = self._next_seed if seed is None else _checks.whole("seed", seed, 0, _checks.LARGEST_SEED)
        self.close()
        journal = self._next_journal()
        self._plan.journal = encode(os.fspath(journal)) if journal else None
        self._episode = call("lc_episode_start", self._plan)
        self._end = weakref.finalize(self, call, "lc_episode_end", self._episode)
        self._episodes += 1
        self._next_seed = (self._plan.seed + 1) & _checks.LARGEST_SEED
        self.journal, self.verdict, self.agents = journal, None, list(self.possible_agents)
        seen = {agent: self._layout.copy_of(self._numbers[self._places[agent]]) for agent in self.agents}
        return seen, {agent: {} for agent in self.agents}

    def _order(self, agent: str, action: Action) -> None:
        try:
            if not _ACTION_KEYS.issuperset(action):
                raise BadInput(f"its keys must be among {', '.join(Action.__annotations__)}.")
            x, y, z = _in_space(action.get("thrust", _ZERO), self.scenario)
            a, b, d = _in_space(action.get("aim", _ZERO), self.scenario)
            ORDER.pack_into(self._orders, self._places[agent] * OUTCOME.size, x, y, z, a, b, d,
                            self._weapon(action.get("weapon", 0)), action.get("fire"), action.get("detonate"))
        except (AttributeError, TypeError, ValueError, struct.error) as fault:
            raise BadInput(f"the action of {agent!r} is {action!r}: {fault}") from None

    def step(self, actions: Mapping[str, Action]) -> Step:
        """Observations, rewards, terminations, truncations and infos. An agent with no action coasts."""
        return self._advance(actions, self.ticks_per_step)

    def _advance(self, actions: Mapping[str, Action], ticks: int) -> Step:
        if self._episode is None:
            raise Error("no match is under way. Call reset().")
        for agent in actions:
            if agent not in self.possible_agents:
                raise BadInput(f"{agent!r} is not an agent. They are {self.possible_agents}.")
        for agent in self.agents:
            self._order(agent, actions.get(agent, {}))
        state = c.lc_episode_step(self._episode, ticks, self._failure)
        if state == _library.FAILED:
            raise self._failure.exception()
        return self._outcome(state)

    def _outcome(self, state: int) -> Step:
        step: Step = {}, {}, {}, {}, {}
        seen, rewards, terminations, truncations, infos = step
        for agent in self.agents:
            place = self._places[agent]
            is_out, rewards[agent] = OUTCOME.unpack_from(self._orders, place * OUTCOME.size)
            seen[agent] = self._layout.copy_of(self._numbers[place])
            terminations[agent] = is_out or state == _library.DECIDED
            truncations[agent] = not is_out and state == _library.OUT_OF_TIME
            infos[agent] = {}
        if state != _library.UNDER_WAY:
            self.verdict = c.lc_episode_verdict(self._episode).decode()
            for info in infos.values():
                info["verdict"] = self.verdict
            self.close()
        elif True in terminations.values():
            self.agents = [agent for agent in self.agents if not terminations[agent]]
        return step

    def play(self, policies: Mapping[str, Policy] | None = None, seed: int | None = None) -> dict[str, float]:
        """Plays a whole match, and gives the sum of each agent's rewards."""
        policies = policies or {}
        if set(policies) != set(self.possible_agents):
            raise BadInput(f"there must be a policy for each of {self.possible_agents}, and no other.")
        self.scenario.check_that_it_ends()
        seen, _ = self.reset(seed)
        totals = dict.fromkeys(self.agents, 0.0)
        while self._episode is not None:
            actions = {agent: policies[agent](seen[agent]) for agent in self.agents}
            # Even with nobody to ask, Python must now and then hear of Ctrl-C.
            seen, rewards, *_ = self._advance(actions, self.ticks_per_step if actions else 60)
            for agent, reward in rewards.items():
                totals[agent] += reward
        return totals

    def name_of(self, agent: str, body: float) -> str | None:
        """The name of the body that has this id in the agent's last observation."""
        if agent not in self.agents:
            raise BadInput(f"{agent!r} is not in the match. Those who are: {self.agents}.")
        name: bytes | None = c.lc_episode_name_of(self._episode, self._places[agent], int(body))
        return None if name is None else name.decode()

    def close(self) -> None:
        """Ends the match that is under way, if one is, and completes its journal."""
        if self._episode is not None:
            self._episode, self.agents = None, []
            self._end()

    def __enter__(self) -> "Arena":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def _in_space(vector: Sequence[float] | Array, scenario: Scenario) -> Sequence[float] | Array:
    if len(vector) == 3:
        return vector
    if len(vector) != scenario.dimensions:
        raise BadInput(f"a vector has {scenario.dimensions} numbers.")
    return (*vector, 0.0)
