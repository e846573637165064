"""Tournaments and sweeps, on real clusters."""

import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import distributed
import pandas
import psutil
import pytest
from pandas.testing import assert_frame_equal

import lightcone
from cluster import start_scheduler, start_worker
from lightcone import Autopilot, BadInput
from programs import ROOT, run

DUEL = "[world]\nduration = 4\n[pilot]\nspawn = -1 0 0\nspawn = 1 0 0\nhealth = 10\nweapons = beam\n[weapon beam]\nreload = 9\n"
ACES = {"a": Autopilot("ace"), "b": Autopilot("ace")}


def ends_its_worker_once(mark):
    """A policy that remembers. Given a `mark`, the first to be half way through a match kills its own worker."""
    class Policy:
        steps = 0

        def __call__(self, seen):
            self.steps += 1
            if mark and self.steps == 100 and not os.path.lexists(mark):
                os.symlink(str(os.getpid()), mark)
                os.kill(os.getpid(), signal.SIGKILL)
            return {"thrust": (0, self.steps / 1000, 0), "aim": seen["foes"][0, lightcone.Seen.LEAD], "fire": True}
    return Policy()


def test_lost_worker_changes_no_result():
    address = start_scheduler()
    workers = {worker.pid: worker for worker in (start_worker(address), start_worker(address))}

    def play(mark, **options):
        entrants = {"mine": ends_its_worker_once(mark), "ace": Autopilot("ace"), "rookie": Autopilot("rookie")}
        return lightcone.tournament("teams", entrants, 6, seats=2, duration=8, measure=lightcone.Journals.shots, **options)

    with distributed.Client(address) as client:
        client.wait_for_workers(2, timeout=120)
        whole = play(None, scheduler=client)
    maimed = play(os.path.abspath("victim"), scheduler=address, journals="kept")
    assert workers.pop(int(os.readlink("victim"))).wait(10) == -signal.SIGKILL and workers.popitem()[1].poll() is None
    assert len(whole.measured) > 0
    for table in ("stats", "placings", "measured"):
        assert_frame_equal(getattr(maimed, table), getattr(whole, table), check_exact=True)

    assert [sorted(names) for _, names in whole.stats.groupby("match").name] == [["ace", "mine"], ["mine", "rookie"], ["ace", "rookie"]] * 2
    assert whole.stats.seed.unique().tolist() == [1, 2, 3, 4, 5, 6] and whole.league().matches.tolist() == [4, 4, 4]
    journals = sorted(Path("kept").iterdir())
    assert [lightcone.open(path).bodies().query("kind == 'pilot'").name.iloc[0] for path in journals[::3]] == ["mine", "ace"]
    run("lightcone-match", "verify", journals[0])
    # One worker may have played them in another order, and the league of a folder goes by their starts.
    for number, path in enumerate(journals):
        subprocess.run(["sqlite3", path, f"UPDATE match SET started = '2000-01-01T00:00:0{number}Z'"], check=True)
    assert_frame_equal(maimed.league(stand_ins=True), lightcone.open("kept").league(stand_ins=True), check_exact=True)
    assert maimed.league().name.tolist() == [row["name"] for row in json.loads(run("lightcone-match", "league", *journals, "--json").stdout)]


def test_sweep_on_the_local_cluster_which_listens_only_on_loopback():
    def sniper(seen):
        return {"aim": seen["foes"][0, lightcone.Seen.LEAD], "fire": bool(seen["foes"][0, lightcone.Seen.ID])}

    def listeners(match, parent=os.getpid()):
        family = [psutil.Process(parent), psutil.Process()]
        return pandas.DataFrame({"ip": [each.laddr.ip for one in family for each in one.connections() if each.status == "LISTEN"]})

    grid = {"weapon beam.damage": [9, 10], "pilot.spawn": [(0, 0, 0), (4.5, 0, 0)]}
    results = lightcone.sweep(DUEL, grid, {"sniper": sniper, "idler": lambda seen: {}}, 1, workers=1, measure=listeners, duration=15)
    kills = results.stats.query("name == 'sniper'")
    # At 5.5 the idler is out of range. At 1 it takes two shots of 9, and is reborn to be shot again if one of 10 will do.
    assert kills[[*grid, "kills"]].values.tolist() == [[9, (0, 0, 0), 1], [9, (4.5, 0, 0), 0], [10, (0, 0, 0), 2], [10, (4.5, 0, 0), 0]]
    assert set(results.measured.ip) == {"127.0.0.1"}


def test_policys_own_error_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        lightcone.tournament(DUEL, {"a": lambda seen: 1 / 0}, 3, workers=1)


@pytest.mark.parametrize("options, words", [
    ({"entrants": {}}, "an entrant"),
    ({"entrants": {"a": "ace"}}, "Autopilot or a policy"),
    ({"entrants": {**ACES, "c": Autopilot("god")}, "seats": 2}, "god"),
    ({"seats": 3}, "seats"),
    ({"matches": 0}, "matches"),
    ({"grid": {"weapon beam.damage": range(1, 10**9)}}, "100000"),
    ({"grid": {"weapon beam.damage": []}}, "number of matches"),
    ({"grid": {"weapon beam.damage": 5}}, "a list"),
    ({"grid": {"weapon beam.damage": [5, -5]}}, "damage is"),
    ({"duration": 0}, "never end"),
    ({"journals": "."}, "match-00002.sqlite is there already"),
    ({"workers": 2, "scheduler": "tcp://127.0.0.1:1"}, "local cluster"),
])
def test_mistake_shows_before_any_cluster_starts(options, words, monkeypatch):
    monkeypatch.delattr(distributed, "Client")
    Path("match-00002.sqlite").touch()
    with pytest.raises(BadInput, match=words):
        lightcone.sweep(**{"scenario": DUEL, "grid": {}, "entrants": ACES, "matches": 3, **options})


def python(*words):
    done = subprocess.run([sys.executable, "-B", *words], capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_example_finds_that_a_stronger_beam_kills_more():
    lines = python(ROOT / "examples/beam_sweep.py", "--damage", "1", "200", "--matches", "4", "--duration", "90").splitlines()
    weak, strong = (float(line.split()[2]) for line in lines[2:4])
    assert weak < 0.5 < strong and Path("beam.png").read_bytes().startswith(b"\x89PNG")


def test_example_trains_a_pilot_that_beats_the_rookie():
    output = python(ROOT / "examples/train_pilot.py", "--generations", "8", "--trials", "20")
    untrained, trained = ((int(won), int(lost)) for won, lost in re.findall(r"won (\d+), lost (\d+)", output))
    assert untrained[0] < untrained[1] and trained[0] > 10


def test_programs_of_the_manual_run():
    programs = re.findall(r"```python\n(import lightcone.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    for number, (source, word) in enumerate(zip(programs, ["gun", "sniper"], strict=True)):
        Path(f"program{number}.py").write_text(source)
        assert word in python(f"program{number}.py")
