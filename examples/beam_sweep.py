"""Is the beam too strong? Two aces duel in the deathmatch, one with only the beam and one with only the gun.

    ./run python examples/beam_sweep.py -o beam.png
"""

import argparse

import numpy as np
import pandas
from matplotlib.figure import Figure

import lightcone

DAMAGE = "weapon beam.damage"


def share_of_kills(stats: pandas.DataFrame) -> pandas.DataFrame:
    """The beam's, at each damage, with a standard error that takes matches, and not kills, as independent."""
    kills = stats.pivot(index=[DAMAGE, "match"], columns="name", values="kills")
    both = kills["beam"] + kills["gun"]
    total = both.groupby(DAMAGE).sum()
    share = kills["beam"].groupby(DAMAGE).sum() / total
    residuals = kills["beam"] - both.mul(share, level=DAMAGE)
    return pandas.DataFrame({"kills": total, "share": share, "error": np.sqrt((residuals**2).groupby(DAMAGE).sum()) / total})


def plot(shares: pandas.DataFrame, shots: pandas.DataFrame) -> Figure:
    figure = Figure(figsize=(10, 4), layout="constrained")
    left, right = figure.subplots(1, 2)
    left.errorbar(shares.index, shares["share"], shares["error"], marker="o", capsize=3)
    left.axhline(0.5, color="grey", linestyle=":")
    left.set(xlabel="the beam's damage", ylabel="its share of the kills", ylim=(-0.05, 1.05), title="Where it is a fair fight")
    for weapon, hits in shots[shots["outcome"] == "hit"].groupby("weapon"):
        right.hist(hits["range"], bins=np.arange(0, 8.1, 0.25), density=True, alpha=0.6, label=weapon)
    right.set(xlabel="range (light-seconds)", ylabel="density of hits", title="Where each weapon hits")
    right.legend()
    return figure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--damage", type=int, nargs="+", default=[10, 20, 30, 45, 70, 100])
    parser.add_argument("--matches", type=int, default=20, help="at each damage")
    parser.add_argument("--duration", type=float, default=180)
    parser.add_argument("--scheduler", help="the address of Dask's (a local cluster)")
    parser.add_argument("-o", "--output", default="beam.png")
    flags = parser.parse_args()

    entrants = {weapon: lightcone.Autopilot("ace", weapon) for weapon in ("beam", "gun")}
    results = lightcone.sweep("deathmatch", {DAMAGE: flags.damage}, entrants, flags.matches, duration=flags.duration,
                              settings={"swarm rival.count": 0}, measure=lightcone.Journals.shots, scheduler=flags.scheduler)
    shares = share_of_kills(results.stats)
    print(shares.round(2).to_string())
    plot(shares, results.measured).savefig(flags.output)
    print(f"The plot is {flags.output}")


if __name__ == "__main__":
    main()
