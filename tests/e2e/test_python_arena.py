"""The Python package's Arena."""

import math
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import lightcone
from lightcone import Arena, Autopilot, BadInput, Seen
from programs import ROOT, info, query, run, write_scenario

pytestmark = pytest.mark.unsanitized

# Two pilots at rest, 2 apart, each with a beam that kills.
DUEL = """[world]
duration = 8
[pilot]
spawn = -1 0 0
spawn = 1 0 0
health = 1
weapons = beam
[weapon beam]
reload = 100
"""
FIRE = {"aim": (1, 0, 0), "fire": True}
TICK = 1 / 60


def steps(arena, actions, seed=1):
    arena.reset(seed)
    while arena.agents:
        yield arena.step(actions)


def after(arena, count, actions=None):
    arena.reset()
    return [arena.step(actions or {}) for _ in range(count)][-1][0]


def are_same(one, other):
    return one.keys() == other.keys() and all(np.array_equal(one[key], other[key]) for key in one)


def test_steady_thrust_makes_a_hyperbola():
    seen = after(Arena("[pilot]\nspawn = 0 0 0\n", ticks_per_step=30), 4, {"pilot1": {"thrust": (0, 1, 0)}})["pilot1"]
    assert seen["t"] == approx(2 + TICK) and seen["tau"] == approx(TICK + math.asinh(2))
    assert seen["u"] == approx([0, 2, 0]) and seen["position"] == approx([0, math.sqrt(5) - 1, 0])


def test_moving_body_is_seen_where_its_light_left_and_a_beam_leads_it():
    arena = Arena("[pilot]\nspawn = 0 0 0\n[body drone]\nposition = 4 0 0\nvelocity = 0 0.6 0\nradius = 0.1\nteam = them\n"
                  "[body rock]\nposition = 0 0 3\n", ticks_per_step=239, nearest=2)
    seen = after(arena, 1)["pilot1"]
    (drone, nobody), rock = seen["foes"], seen["others"][0]
    assert drone[Seen.AGE] == approx(4, abs=1e-3) and drone[Seen.IMAGE] == approx([4, 0, 0], abs=1e-3)
    assert drone[Seen.U] == approx([0, 0.75, 0], abs=1e-3) and not nobody.any()
    # A beam that leaves at t = 4 meets it when (t - 4)² = 16 + 0.36 t², at t = 12.5 and 8.5 away.
    assert drone[Seen.LEAD] == approx([4 / 8.5, 7.5 / 8.5, 0], abs=1e-3) and not drone[Seen.IN_RANGE]
    assert drone[Seen.ENERGY] == approx(1.25 * (1 - 0.6 * 7.5 / 8.5), abs=1e-3)
    assert rock[Seen.POSITION] == approx([0, 0, 3]) and arena.name_of("pilot1", rock[Seen.ID]) == "rock"
    assert arena.name_of("pilot1", 99) is None


def test_wall_hides_a_foe():
    wall = "[solid wall]\nsize = 0.1 9 9\n"
    assert [after(Arena(text, 2, ticks_per_step=150), 1)["pilot1"]["foes"].any() for text in (DUEL, DUEL + wall)] == [True, False]


def test_no_bit_of_an_observation_changes_until_the_light_has_come():
    still, moving = (steps(Arena(DUEL, 2), {"pilot2": {"thrust": (0, push, 0)}}) for push in (0, 1))
    differs = next(one[0]["pilot1"]["t"] for one, other in zip(still, moving) if not are_same(one[0]["pilot1"], other[0]["pilot1"]))
    assert 2 + TICK <= differs < 2.2


def test_reward_comes_with_the_light_of_the_kill():
    history = list(steps(Arena(DUEL, 2, "duel.sqlite"), {"pilot1": FIRE}))
    (died_at,), = query("duel.sqlite", "SELECT t FROM event WHERE kind = 'death'")
    (seen, rewards, *_), = [step for step in history if any(step[1].values())]
    assert rewards == {"pilot1": 1, "pilot2": 0} and died_at == approx(2, abs=0.15)
    assert seen["pilot1"]["t"] == approx(died_at + 2 + TICK / 2, abs=TICK * 0.51)
    assert (seen["pilot1"]["kills"], seen["pilot1"]["dealt"], seen["pilot2"]["deaths"], seen["pilot2"]["alive"]) == (1, 1, 1, 0)
    seen, _, terminations, truncations, infos = history[-1]
    assert seen["pilot1"]["t"] == approx(8) and all(truncations.values()) and not any(terminations.values())
    assert "pilot1" in infos["pilot2"]["verdict"]


def test_kill_that_decides_the_match_ends_it_before_its_light_rewards_anybody():
    history = list(steps(Arena(DUEL, 2, settings={"match.score_limit": 1}), {"pilot1": FIRE}))
    assert not any(any(rewards.values()) for _, rewards, *_ in history)
    assert all(history[-1][2].values()) and not any(history[-1][3].values()) and len(history) == approx(120, abs=10)


def test_agent_that_is_never_reborn_leaves_and_the_other_flies_on():
    history = list(steps(Arena(DUEL, 2, settings={"pilot.respawn": 0}, ticks_per_step=90), {"pilot1": FIRE}))
    assert [terminations.get("pilot2") for _, _, terminations, *_ in history] == [False, True] + [None] * 4


def test_one_seed_gives_one_match_and_each_journal_verifies():
    arena = Arena("deathmatch", {"me": None, "Åsa": Autopilot("ace", "beam")}, "m.sqlite", duration=6, skill="veteran",
                  settings={"weapon beam.damage": 33, "weapon beam.doppler": False})
    actions = {"me": {"thrust": np.array([0.5, 0.1, 0]), "aim": [1, 0, 0], "fire": True, "weapon": "spread"}}
    one, again, other = ([step[0]["me"] for step in steps(arena, actions, seed)] for seed in (7, 7, None))
    assert all(map(are_same, one, again)) and not all(map(are_same, one, other))
    journals = [info(name) for name in ("m.sqlite", "m-2.sqlite", "m-3.sqlite")]
    assert [journal["seed"] for journal in journals] == [7, 7, 8] and arena.journal == Path("m-3.sqlite").absolute()
    assert journals[0]["final_hash"] == journals[1]["final_hash"] != journals[2]["final_hash"]
    run("lightcone-match", "verify", "m.sqlite")
    assert one[0]["rounds"][2] > one[-1]["rounds"][2] and one[0]["rounds"][0] == -1


def test_settings_change_the_rules():
    arena = Arena(write_scenario(DUEL.replace("\n", "\r\n")), 2, ticks_per_step=300,
                  settings={"pilot.health": 50, "Weapon beam.damage": np.int64(7), "pilot.spawn": (2, 0, 0)})
    seen = after(arena, 1, {"pilot1": FIRE})["pilot2"]
    assert seen["health"] == 43 and seen["position"] == approx([2, 0, 0])


def test_flat_world_takes_two_numbers():
    arena = Arena("[world]\ndimensions = 2\n[pilot]\nspawn = 0 0\n", ticks_per_step=60)
    seen = after(arena, 1, {"pilot1": {"thrust": (1, 0), "aim": (0, 1, 5)}})["pilot1"]
    assert seen["u"] == approx([1, 0, 0]) and seen["nose"] == approx([0, 1, 0], abs=1e-3)


@pytest.mark.parametrize("tick_rate", [1, 2000])
def test_host_keeps_its_pilots_at_any_tick_rate(tick_rate):
    arena = Arena("[world]\n", settings={"world.tick_rate": tick_rate}, ticks_per_step=2999)
    assert after(arena, 1)["pilot1"]["t"] == approx(3000 / tick_rate)


def test_every_built_in_scenario_plays():
    for path in sorted((ROOT / "scenarios").glob("*.ini")):
        if not path.stem.startswith(("melee", "armada")):
            with Arena(path.stem, 2, ticks_per_step=5) as arena:
                seen = after(arena, 1, {"pilot1": FIRE})["pilot1"]
                assert seen["t"] == approx(6 / arena.scenario.tick_rate), path
                assert all(np.isfinite(array).all() for array in seen.values()), path


def test_journal_is_completed_by_closing_or_dropping_the_arena_and_is_never_written_over():
    with Arena(DUEL, 2, "closed.sqlite") as arena:
        after(arena, 3)
    after(Arena(DUEL, 2, "dropped.sqlite"), 3)
    with pytest.raises(lightcone.Error, match="closed.sqlite"):
        Arena(DUEL, 2, "closed.sqlite").reset()
    assert [(info(name)["complete"], info(name)["ticks"]) for name in ("closed.sqlite", "dropped.sqlite")] == [(True, 4)] * 2
    with pytest.raises(lightcone.Error, match="reset"):
        arena.step({})


@pytest.mark.parametrize("options, words", [
    ({"scenario": "deathmach"}, "no such scenario"),
    ({"scenario": "[world]\nradius = -1\n"}, "scenario:2: radius"),
    ({"scenario": "a\0b"}, "NUL"),
    ({"pilots": 0}, "from 1 to 256"),
    ({"pilots": []}, "1 to 256"),
    ({"pilots": ["a", "a"]}, "one name"),
    ({"pilots": ["a/b"]}, '"a/b"'),
    ({"pilots": ["x" * 49]}, "48 bytes"),
    ({"pilots": ["rival.1"]}, "its own use"),
    ({"pilots": {"a": Autopilot("god")}}, "rookie, veteran or ace"),
    ({"pilots": {"a": Autopilot(weapon="sword")}}, "'beam'"),
    ({"pilots": {"a": "ace"}}, "Autopilot"),
    ({"skill": ""}, "rookie"),
    ({"duration": math.nan}, "duration"),
    ({"duration": 1e10}, "duration"),
    ({"nearest": 1025}, "1024"),
    ({"ticks_per_step": 0.5}, "ticks_per_step"),
    ({"settings": {"damage": 1}}, "a section and a key"),
    ({"settings": {"gun.damage": 1}}, 'section called "gun"'),
    ({"settings": {"weapon baem.damage": 1}}, 'no weapon called "baem"'),
    ({"settings": {"weapon.damage": 1}}, "no weapon called"),
    ({"settings": {"weapon beam.damge": 1}}, "damage"),
    ({"settings": {"weapon beam.damage": -1}}, "damage is"),
    ({"settings": {"world.seed": "1\n[body x]"}}, "one line"),
    ({"settings": {"match.title": "x" * 512}}, "512 bytes"),
    ({"settings": {"solid deck.mesh": "a.obj"}}, "only in the file"),
])
def test_bad_argument_is_refused_at_once(options, words):
    with pytest.raises(BadInput, match=words):
        Arena(**{"scenario": "deathmatch", **options})


@pytest.mark.parametrize("actions", [
    {"nobody": {}}, {"pilot1": None}, {"pilot1": {"trust": (1, 0, 0)}}, {"pilot1": {"thrust": (1, 0)}}, {"pilot1": {"thrust": 1}},
    {"pilot1": {"aim": "abc"}}, {"pilot1": {"aim": (math.nan, 0, 0)}}, {"pilot1": {"thrust": (1e200, 0, 0)}},
    {"pilot1": {"weapon": 1}}, {"pilot1": {"weapon": -1}}, {"pilot1": {"fire": np.ones(2)}}])
def test_bad_action_names_its_agent_and_costs_no_tick(actions):
    arena = Arena(DUEL)
    arena.reset()
    with pytest.raises(BadInput, match=next(iter(actions))):
        arena.step(actions)
    assert arena.step({})[0]["pilot1"]["t"] == approx(2 * TICK)
