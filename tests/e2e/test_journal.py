"""Journals through crashes, full disks, tampering and time."""

import json
import random
import resource
import shutil
import signal
import sqlite3
import subprocess
import time
from pathlib import Path

import pytest

from programs import ROOT, Server, alter, command, info, offline, query, run, run_json, start, wait_for
from wire import Client

SAMPLES = ROOT / "tests/samples"
BRAWL = "[world]\nradius = 3\nduration = 8\n[swarm a]\ncount = 6\nrespawn = 1\n[swarm b]\ncount = 6\nrespawn = 1\n"


@pytest.mark.parametrize("change, place", [
    ("UPDATE knot SET x = x + 1e-12 WHERE id = 400", "SELECT t FROM knot WHERE id = 400"),
    ("UPDATE knot SET ux = NULL WHERE id = 300", "SELECT t FROM knot WHERE id = 300"),
    ("DELETE FROM knot WHERE id = 500", "SELECT t FROM knot WHERE id = 500"),
    ("UPDATE event SET y = y + 1e-9 WHERE id = 3", "SELECT t FROM event WHERE id = 3"),
    ("UPDATE body SET radius = 0.2 WHERE id = 2", "SELECT 0"),
    ("UPDATE checkpoint SET hash = '0000000000000000' WHERE ticks = 120", "SELECT 119.5 / 60"),
])
def test_verify_names_the_tick_of_one_altered_number(change, place):
    journal = offline(BRAWL)
    tick = int(query(journal, place)[0][0] * 60 + 1e-9)
    alter(journal, change)
    assert f"differs at tick {tick}:" in run("lightcone-match", "verify", journal, status=1).stderr


@pytest.mark.parametrize("seed", range(3))
def test_kill_loses_under_a_second_and_the_match_resumes(seed):
    server = Server("--journal", "j", "--seed", 9, "--pacing", "world", scenario=BRAWL.replace("= 8", "= 60"))
    client = Client(server)
    client.send(controls={"thrust": [1, 0, 0], "fire": True})
    moment = random.Random(seed).uniform(1.2, 2.5)
    seen = client.expect("slice", lambda view: view.observer.t > moment).observer.t
    server.process.kill()
    server.wait(-signal.SIGKILL)

    crashed = info("j")
    assert not crashed["complete"] and crashed["duration"] > seen - 1
    run("lightcone-match", "verify", "j")
    assert run_json("lightcone-match", "observe", "j", "--body", "Ada", "--tau", 0.05)["bodies"]
    assert run_json("lightconed", "--resume", "j", "--offline")["duration"] == 60
    assert info("j")["complete"] and info("j")["seed"] == 9 and not Path("j-wal").exists()
    run("lightcone-match", "verify", "j")
    assert "nothing to resume" in run("lightconed", "--resume", "j", status=2).stderr


def test_resumed_match_is_the_one_that_was_never_interrupted():
    text = BRAWL.replace("= 8", "= 25")
    server = Server("--journal", "j", scenario=text)
    wait_for(lambda: info("j")["ticks"] > 0)
    assert "another server" in run("lightconed", "--resume", "j", "--offline", status=2).stderr
    server.process.kill()
    server.wait(-signal.SIGKILL)
    run("lightconed", "--resume", "j", "--offline")
    offline(text, "whole")
    for table in ("knot", "event", "body", "checkpoint", "keyframe"):
        assert query("j", f"SELECT * FROM {table}") == query("whole", f"SELECT * FROM {table}")


def test_finished_journal_is_one_file_that_opens_from_a_read_only_folder():
    Path("shelf").mkdir()
    journal = offline(BRAWL, "shelf/j")
    assert [path.name for path in Path("shelf").iterdir()] == ["j"]
    assert Path(journal).read_bytes()[18:20] == b"\1\1", "it has left WAL mode"
    Path("shelf").chmod(0o555)
    assert info(journal)["complete"]


def test_full_disk_ends_the_journal_cleanly_is_told_once_and_play_goes_on():
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (400_000, 400_000))

    server = Server("--journal", "j", "--metrics", "127.0.0.1:0", scenario="standard", preexec_fn=limit)
    client = Client(server)
    client.expect("slice", lambda view: "incomplete" in server.log())
    later = server.ask("status")["time"] + 0.6
    client.expect("slice", lambda view: view.observer.t > later)
    assert server.log().count("incomplete") == 1 and "\nlightcone_journal_errors_total 1\n" in server.page("/metrics")
    server.stop(status=1)
    assert not info("j")["complete"] and 0 < info("j")["duration"] < later
    run("lightcone-match", "verify", "j")


def test_disk_that_stalls_does_not_stall_the_tick():
    server = Server("--journal", "j", scenario=BRAWL.replace("= 8", "= 0"))
    client = Client(server)
    blocker = sqlite3.connect("j", isolation_level=None, timeout=30)
    blocker.execute("BEGIN IMMEDIATE")
    frozen = info("j")["duration"]
    client.expect("slice", lambda view: view.observer.t > frozen + 1.5)
    assert info("j")["duration"] == frozen
    blocker.close()


def test_interrupted_offline_run_completes_its_journal():
    process = start(command("lightconed", "--offline", "--duration", 0, "--journal", "j"))
    wait_for(Path("j").exists)
    time.sleep(0.1)
    process.terminate()
    assert json.loads(process.communicate()[0])["ticks"] == info("j")["ticks"] and info("j")["complete"]


@pytest.mark.parametrize("spoil, cause", [
    (lambda path: path.write_bytes(path.read_bytes()[:-5000]), "cut short"),
    (lambda path: path.write_text("t,x\n1,2\n" * 99), "not a Lightcone journal"),
    (lambda path: path.write_text(""), "not a Lightcone journal"),
    (lambda path: alter(path, "PRAGMA application_id = 7"), "not a Lightcone journal"),
    (lambda path: alter(path, "PRAGMA user_version = 99"), "format 99"),
    (lambda path: alter(path, "UPDATE match SET ticks = 1e15"), "claims"),
    (lambda path: alter(path, "UPDATE knot SET t = 'soon' WHERE id = 9"), "row 9 of knot"),
    (lambda path: alter(path, "DROP VIEW worldline; ALTER TABLE knot RENAME TO k; CREATE VIEW knot AS "
                              "WITH RECURSIVE r AS (SELECT * FROM k UNION ALL SELECT * FROM r) SELECT * FROM r"), "damaged"),
    (lambda path: path.unlink(), "No such file"),
])
def test_spoilt_file_is_reported_as_such(spoil, cause):
    spoil(Path(shutil.copy(SAMPLES / "format-1.sqlite", "j")))
    error = run("lightcone-match", "export", "j", "worldlines", status=2).stderr
    assert error.startswith("j: ") and cause in error


def test_sample_of_each_format_opens_whole_whatever_the_rules():
    for version in range(1, info(offline(BRAWL))["format"] + 1):
        journal = shutil.copy(SAMPLES / f"format-{version}.sqlite", "old")
        assert info(journal)["format"] == version
        run("lightcone-match", "verify", journal)
        alter(journal, "UPDATE match SET rules = 999")
        knots = subprocess.check_output(["sqlite3", journal, "SELECT count(*) FROM worldline"])
        assert len(run("lightcone-match", "export", journal, "worldlines").stdout.splitlines()) == int(knots) + 1
        run("lightcone", "--replay", journal, "--tau", 3, "--screenshot", "old.png", "--size", "64x64")
        assert "rules version 999" in run("lightcone-match", "verify", journal, status=2).stderr


def test_journal_holds_no_password_address_or_token():
    server = Server("--journal", "j", "--password", "swordfish", scenario=BRAWL)
    client = Client(server, password="swordfish", player_id="lasting")
    token = client.expect("welcome").token
    client.expect("slice")
    server.stop()
    data = Path("j").read_bytes()
    assert not any(secret in data for secret in (b"swordfish", b"127.0.0.1", token, token.hex().encode()))
    assert query("j", "SELECT player, bot FROM body WHERE kind = 'pilot'") == [("lasting", 0)]
