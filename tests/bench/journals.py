"""Journals: their size, their speed and crashes."""

import json
import random
import shutil
import signal
import subprocess
from pathlib import Path

from measure import helper, measure, show
from programs import Server, alter, command, info, query, run
from wire import Client


def journal():
    """The standard match with 16 pilots"""
    helper("record", "long.sqlite", "standard", 16, 1800, 1)
    helper("record", "short.sqlite", "standard", 16, 180, 1)
    show("its size", Path("long.sqlite").stat().st_size / 30e6, "MB/minute", most=25)
    long, short = helper("seek", "long.sqlite"), helper("seek", "short.sqlite")
    show("30 minutes: opening", long["open_ms"], "ms", most=100)
    show("  the slowest of 50 seeks", long["slowest_ms"], "ms", most=100)
    show("  memory, against that for 3 minutes", long.mib / short.mib, "times", most=1.25)
    export = measure(command("lightcone-match", "export", "short.sqlite", "worldlines"), stdout=subprocess.DEVNULL)
    show("export", query("short.sqlite", "SELECT count(*) FROM worldline")[0][0] / export.wall, "rows/s", least=250000)
    for seed in range(200):
        helper("record", f"match-{seed}.sqlite", "deathmatch", 4, 60, seed)
    stats = measure(command("lightcone-match", "stats", *Path().glob("match-*.sqlite"), "--json"))
    show("stats on 200 deathmatches of a minute", stats.wall, "s", most=2)


def archive():
    """The same, packed"""
    helper("record", "long.sqlite", "standard", 16, 1800, 1)
    packing = measure(command("lightcone-match", "pack", "long.sqlite", "-o", "long.lcpack"))
    packed = Path("long.lcpack").stat().st_size
    show("its size", packed / 30e6, "MB/minute", most=2.5)
    show("  the journal, against it", Path("long.sqlite").stat().st_size / packed, "times")
    show("packing, on one core", 1800 / packing.cpu, "× real time", least=30)
    show("  its memory", packing.mib, "MiB")
    show("unpacking", 1800 / measure(command("lightcone-match", "unpack", "long.lcpack", "-o", "back")).cpu, "× real time")
    seeking = helper("seek", "long.lcpack")
    show("30 minutes: opening", seeking["open_ms"], "ms")
    show("  the slowest of 50 seeks", seeking["slowest_ms"], "ms", most=150)
    show("  their mean, against the journal's", seeking["mean_ms"] / helper("seek", "long.sqlite")["mean_ms"], "times")
    show("  their memory", seeking.mib, "MiB")
    helper("record", "short.sqlite", "deathmatch", 4, 60, 1)
    run("lightcone-match", "pack", "short.sqlite", "-o", "short.lcpack")
    plain, small = (measure(command("lightcone-match", "stats", *[name] * 1000)) for name in ("short.sqlite", "short.lcpack"))
    show("stats on a deathmatch of a minute, 1,000 times", small.cpu, "s")
    show("  against the journal's", small.cpu / plain.cpu, "times")


def league():
    """1,000 journals: 50 copies, each with an id of its own, of 20 matches of two minutes between 4 bots and the NPCs"""
    for seed in range(20):
        scenario = ("deathmatch", "teams", "courier", "beacons")[seed % 4]
        helper("record", f"played-{seed}", scenario, 4, 120, seed)
        alter(f"played-{seed}", "DELETE FROM knot; DELETE FROM input; VACUUM")  # unread, and they would take 4 GB
        for copy in range(50):
            alter(shutil.copy(f"played-{seed}", f"{seed}-{copy}.sqlite"), f"UPDATE match SET id = '{seed}-{copy}'")
    rated = measure(command("lightcone-match", "league", *Path().glob("*.sqlite"), "--json"))
    assert [row["matches"] for row in json.loads(rated.output)] == [1000] * 4
    show("league", rated.wall, "s", most=2)
    show("  its CPU time", rated.cpu, "s")
    show("  its memory", rated.mib, "MiB")


def loss_by_kill(path, moment):
    server = Server("--journal", path, "--pacing", "world", scenario="standard")
    client = Client(server)
    client.send(controls={"thrust": [1, 0, 0], "fire": True})
    seen = client.expect("slice", lambda view: view.observer.t > moment).observer.t
    server.process.kill()
    server.wait(-signal.SIGKILL)
    kept = info(path)["duration"]
    run("lightcone-match", "verify", path)
    if kept > 0:
        run("lightcone-match", "observe", path, "--body", "red.1", "--tau", kept / 10)
    assert subprocess.check_output(["sqlite3", path, "PRAGMA integrity_check"]) == b"ok\n"
    return seen - kept


def kills():
    """kill -9 at random moments; each journal must then open, seek and verify"""
    dice = random.Random(1)
    losses = [loss_by_kill(f"killed-{number}.sqlite", dice.uniform(0.1, 3)) for number in range(100)]
    show("sound journals", len(losses), least=100)
    show("the most that one lost", max(losses), "s", most=1)
