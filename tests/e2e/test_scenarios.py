"""Scenarios as people type them, and as they get them wrong."""

import re

import pytest

from programs import ROOT, query, run, run_json, write_scenario

CLEAN = """[world]
duration = 2
seed = 5
[body Émile]
position = 1 -2 3
velocity = -0.6 0 0
burn = 0 1 0 1 0
colour = #ff8800
gyroscope = yes
[body eye]
[swarm red]
count = 2
centre = 1 0 0
"""

TYPED = {
    "CRLF": CLEAN.replace("\n", "\r\n").encode(),
    "BOM": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "decomposed accent": CLEAN.replace("É", "E\u0301"),
    "indented": CLEAN.replace("\n", "\n \t "),
    "letter case": CLEAN.replace("body", "BODY").replace("position", "Position").replace("yes", "Yes"),
    "commas": CLEAN.replace("1 -2 3", "1, -2,3").replace("0 1 0 1 0", "0, 1, 0, 1, 0"),
    "brackets": CLEAN.replace("1 -2 3", "(1, -2, 3)").replace("0 1 0 1 0", "0 1 [0 1 0]"),
    "comments": "# a title\n" + CLEAN.replace("\n", " ; a note\n", 6).replace("8800", "8800 # orange"),
    "pasted": CLEAN.replace(" ", "\u00a0").replace("-", "\u2212"),
    "long line": CLEAN.replace("seed = 5", "seed = 5 ;" + "x" * 5000 + " seed = 6"),
    "other spellings": CLEAN.replace("colour", "color").replace("centre", "center"),
    "world last, no newline": CLEAN.split("seed = 5\n")[1] + "[world]\nduration=2\nseed=5",
}


def outcome(text, journal):
    summary = run_json("lightconed", "--scenario", write_scenario(text), "--offline", "--journal", journal)
    return summary["final_hash"], query(journal, "SELECT * FROM body")


@pytest.mark.parametrize("style", TYPED)
def test_typed_scenario_gives_the_clean_result(style):
    assert outcome(TYPED[style], "typed") == outcome(CLEAN, "clean")


@pytest.mark.parametrize("text, line, cause", [
    ("[world]\nturbulent_drag = 51\ntick_rate = 0.5", 2, "at most 50"),
    ("[world]\ntick_rate = 0.01\nlaminar_drag = 2", 3, "at most 1 "),
    ("[body a]\nvelocity = 0.8 0.6 0", 2, "must be below 1"),
    ("[body a]\n\nposition = nan 0 0", 3, "position"),
    ("[body a]\nburn = 0 2 1 0 0\nburn = 1 3 1 0 0", 3, "overlaps"),
    ("[body a]\nburn = 2 1 1 0 0", 2, "must end after"),
    ("[body a]\nvelocty = 0 0 0", 2, '"velocity"'),
    ("[body a]\nsize = 1\nSize = 2", 3, "repeated"),
    ("[body a]\nu = 1 0 0\nvelocity = 0.1 0 0", 3, "one or the other"),
    ("[body a]\n[body a]", 2, "repeated"),
    ("[swarm a]\ncount = 3\n[body a.2]", 3, "repeated"),
    ("[body a]\nposition = 1,5 2 3", 2, "comma"),
    ("[world]\nradius = 1,5", 2, "point"),
    ("[swarm a]\ncount = 1000001", 2, "1000000"),
    ("[swarm a]", 1, "count"),
    ("[swarm a]\ncount = 1\ncentre = 40 0 0", 3, "outside the arena"),
    ("[pilot]\nspawn = 40 0 0", 2, "outside the arena"),
    ("[world]\ndimensions = 2\n[body a]\nposition = 1 2 3", 4, "dimensions = 2"),
    ("[bodie a]", 1, "no section"),
    ("seed = 1", 1, "heading"),
    ("[pilot]\nweapons = laser", 2, "[weapon laser]"),
    ("\n[match]\nmode = race", 2, "gate"),
    ("[swarm a]\ncount = 1\nwave = 2", 3, "wave = 1"),
    ("[depot a]", 1, "needs an item"),
    ("[depot a]\nitem = boost", 2, "boost_store"),
    ("[weapon w]\n[pilot]\nweapons = w\n[depot a]\nweapon = w", 5, "never runs out"),
    ("[depot a]\nitem = muon\n[body a]", 3, "repeated"),
    ("[weapon w]\nrounds = 2\nstart_rounds = 3", 3, "more than its 2"),
    ("[weapon w]\nblast = 1\n[swarm a]\ncount = 1\nweapon = w", 5, "lay mines"),
    ("[match]\nmode = courier\n[goal g]", 1, "item = muon"),
    ("[beacon a]\n[beacon b]\nposition = 1 0 0", 3, "overlap"),
    ("[match]\nmarks = 11\n[beacon a]\n[beacon b]\nposition = 4 0 0", 2, "at least 12"),
])
def test_wrong_scenario_is_refused_with_its_place_and_cause(text, line, cause, tmp_path):
    error = run("lightconed", "--scenario", write_scenario(text), "--offline", "--journal", "j", status=2).stderr
    assert error.startswith(f"scenario.ini:{line}: ") and cause in error
    assert not (tmp_path / "j").exists()


def test_every_built_in_scenario_can_be_printed_and_is_sound():
    names = run("lightconed", "--list-scenarios").stdout.split()
    assert sorted(names) == sorted(path.stem for path in (ROOT / "scenarios").glob("*.ini"))
    for name in names:
        run("lightconed", "--check", "--scenario", write_scenario(run("lightconed", "--print-scenario", name).stdout))


def test_run_warns_once_past_its_accuracy_and_carries_on():
    done = run("lightconed", "--offline", "--no-journal", "--scenario", write_scenario("[world]\nduration = 1\n[body a]\nu = 2000 0 0"))
    assert done.stderr.count("warning") == 1 and '"ticks": 60' in done.stdout


def test_every_key_is_documented():
    manual = "".join((ROOT / f"docs/{name}.md").read_text() for name in ("scenarios", "places", "lessons"))
    tables = "".join((ROOT / f"server/scenario/{name}.c").read_text() for name in ("keys", "solids"))
    keys = re.findall(r'\{"(\w+)",\s+lc_value_', tables)
    assert len(keys) > 60 and [key for key in keys if not re.search(f"`{key}[` ]", manual)] == []


def test_check_warns_of_a_throng_but_not_of_the_spread_that_it_advises():
    throng = "[swarm a]\ncount = 5000\n{0}[swarm b]\ncount = 5000\n{0}"
    warning = run("lightconed", "--check", "--scenario", write_scenario(throng.format(""))).stderr
    assert "scenario.ini:4: 10000 NPCs" in warning and "about 10," in warning
    spread = warning.split("A spread of ")[1].split()[0]
    assert run("lightconed", "--check", "--scenario", write_scenario(throng.format(f"spread = {spread}\n"))).stderr == ""
