"""How the built-in matches play, between bots and between NPCs. No figure depends on the machine."""

import re
from collections import Counter
from pathlib import Path

from measure import helper, show
from programs import query, run
from speed import variant

SEEDS = 10
LEVELS = ("rookie", "veteran", "ace")


def bouts(scenario, *bots):
    return helper("fights", scenario, SEEDS, 0, *bots)


def kills_by_level(lower, higher):
    """Four NPCs of each level, every one for itself."""
    swarms = "".join(f"[swarm {level}]\ncount = 4\nbrain = pilot\nseats = yes\nspread = 4\nskill = {level}\n"
                     for level in (lower, higher))
    path = variant("deathmatch", lambda text: re.sub(r"\[swarm rival][^[]*", swarms, text))
    kills = Counter()
    for seed in range(1, SEEDS + 1):
        Path("npcs.sqlite").unlink(missing_ok=True)
        run("lightconed", "--offline", "--threads", 1, "--scenario", path, "--seed", seed, "--journal", "npcs.sqlite")
        killers = query("npcs.sqlite", "SELECT name FROM event JOIN body ON body.id = shooter WHERE event.kind = 'death'")
        kills.update(name.partition(".")[0] for name, in killers)
    return kills[higher] / kills[lower]


def fights():
    """Ten seeds of deathmatch, each with 8 veteran bots and played to its end"""
    level = bouts("deathmatch", *["veteran"] * 8)
    show("the victim is in view when a shot that hits is fired", 100 * level["hits_in_view"], "%", least=80)
    show("an enemy is on screen", 100 * level["on_screen"], "%", least=50)
    show("time spent over 0.8c", 100 * level["fast"], "%", least=10)
    show("the median speed", level["speed_p50"], "c", least=0.35)
    show("time spent nose first", 100 * level["nose_first"], "%")
    show("pilots' clocks against the wall's, on average", level["clock_rate"], least=0.9)
    show("  their first percentile", level["clock_rate_p1"])
    show("from a life's first hit to its end: the median", level["fight_p50"], "s")
    show("  the tenth percentile", level["fight_p10"], "s")
    kills = Counter(level["weapons"])
    for weapon, count in kills.most_common():
        show(f"share of kills: {weapon}", 100 * count / kills.total(), "%", most=55)
    mixed = bouts("deathmatch", *["veteran", "-veteran"] * 4)["kills"]
    show("kills by 4 bots that fly, against 4 that are parked", sum(mixed[::2]) / sum(mixed[1::2]), "times", least=2)
    for lower, higher in zip(LEVELS, LEVELS[1:]):
        show(f"kills by 4 {higher} NPCs, against 4 {lower} ones", kills_by_level(lower, higher), "times", least=2)


def modes():
    """Ten seeds of the other matches, each played to its end"""
    for level in LEVELS:
        alone = bouts("courier", f"npcs={level}")
        show(f"courier, {level} NPCs alone: deliveries a minute", 60 * alone["events"]["deliver"] / SEEDS / alone["duration"])
        alone = bouts("beacons", f"npcs={level}")
        show(f"beacons, {level} NPCs alone: points a minute", 60 * alone["team_points"] / SEEDS / alone["duration"])
    for scenario in ("waves-easy", "waves", "flat-waves", "waves-hard"):
        for crew in (["rookie"], ["veteran"], ["ace"], ["ace"] * 4):
            won = bouts(scenario, *crew)["verdicts"].count("Every wave is beaten.")
            show(f"{scenario}, won by {len(crew)} {crew[0]}", won, f"of {SEEDS}")
