"""Trains a pilot of seven numbers, by the cross-entropy method, until it beats the easiest NPC.

    ./run python examples/train_pilot.py
"""

import argparse
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import lightcone
from lightcone import Seen

THRUST = 0.55  # along each of two axes, so that it never boosts
WEIGHTS = 7
POPULATION = 16
ELITE = 4
FIRST_TEST_SEED = 1_000_000


@dataclass
class Pilot:
    """Its weights say whether to close in, to circle, to lead its shots and to fire, and with what."""

    weights: NDArray[np.float64]

    def __call__(self, seen: lightcone.Observation) -> lightcone.Action:
        foe = seen["foes"][0]
        if not foe[Seen.ID]:
            return {}
        distance = float(np.linalg.norm(foe[Seen.IMAGE]))
        towards = foe[Seen.IMAGE] / distance
        sideways = np.array([-towards[1], towards[0], 0])
        approach, approach_when_far, circle, lead, fire, beam, beam_when_far = self.weights
        return {"thrust": THRUST * (np.tanh(approach + approach_when_far * distance) * towards + np.tanh(circle) * sideways),
                "aim": towards + np.clip(lead, -1, 1) * (foe[Seen.LEAD] - towards),
                "fire": fire > 0,
                "weapon": "beam" if beam + beam_when_far * distance > 0 else "gun"}


def fight(arena: lightcone.Arena, pilot: Pilot, seed: int) -> lightcone.Observation:
    """What the pilot knows when the match ends."""
    seen, _ = arena.reset(seed=seed)
    while arena.agents:
        seen, *_ = arena.step({"learner": pilot(seen["learner"])})
    return seen["learner"]


def fitness(last: lightcone.Observation) -> float:
    """Damage counts too, since at first nobody kills anything."""
    return float(last["dealt"][0] / 50 + last["kills"][0] - last["deaths"][0])


def train(arena: lightcone.Arena, generations: int, dice: np.random.Generator) -> Pilot:
    mean, spread = np.zeros(WEIGHTS), np.ones(WEIGHTS)
    for generation in range(generations):
        population = dice.normal(mean, spread, (POPULATION, WEIGHTS))
        scores = np.array([fitness(fight(arena, Pilot(weights), seed=generation)) for weights in population])
        elite = population[np.argsort(scores, kind="stable")[-ELITE:]]
        mean, spread = elite.mean(axis=0), elite.std(axis=0) + 0.1
        print(f"generation {generation + 1}: mean fitness {scores.mean():.2f}")
    return Pilot(mean)


def report(arena: lightcone.Arena, name: str, pilots: list[Pilot]) -> None:
    """One match for each, on seeds that training never saw."""
    ends = [fight(arena, pilot, seed) for seed, pilot in enumerate(pilots, FIRST_TEST_SEED)]
    kills, deaths = (np.array([last[key][0] for last in ends]) for key in ("kills", "deaths"))
    print(f"{name}: won {sum(kills > deaths)}, lost {sum(kills < deaths)} of {len(ends)}; "
          f"{kills.sum():.0f} kills, {deaths.sum():.0f} deaths")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--generations", type=int, default=20)
    parser.add_argument("--trials", type=int, default=100, help="matches that test it")
    parser.add_argument("--seed", type=int, default=1)
    flags = parser.parse_args()

    dice = np.random.default_rng(flags.seed)
    arena = lightcone.Arena(Path(__file__).with_name("duel.ini"), ["learner"], skill="rookie", ticks_per_step=6, nearest=1)
    pilot = train(arena, flags.generations, dice)
    print("weights:", pilot.weights.round(2))
    report(arena, "untrained", [Pilot(dice.normal(size=WEIGHTS)) for _ in range(flags.trials)])
    report(arena, "trained", [pilot] * flags.trials)


if __name__ == "__main__":
    main()
