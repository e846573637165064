"""A full house and a crowd, each against the first release, which this builds."""

import json
import subprocess
import time
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from measure import show, simulate
from programs import BIN, ROOT, Server, command, run, start


@cache
def released():
    folder = subprocess.check_output([ROOT / "tools/build-release.sh", "lightconed", "lightcone-bot"], text=True)
    return Path(folder.strip()) / "bin"


@dataclass
class Play:
    bots: dict
    pace: float
    cores: float
    mb: list  # in each second

    def growth(self):
        """The peak of the last quarter, against that of the second."""
        quarter = len(self.mb) // 4
        return max(self.mb[-quarter:]) / max(self.mb[quarter:2 * quarter])


def play(programs, scenario, count, seconds, *flags):
    server = Server("--max-clients", 256, "--duration", 0, *flags, scenario=scenario, program=programs / "lightconed")
    bots = start(command(programs / "lightcone-bot", "--connect", server.address, "--count", count, "--seconds", seconds, "--json"))
    began, played, used = time.monotonic(), server.ask("status")["time"], server.cpu_seconds()
    mb = []
    for _ in range(seconds - 1):
        time.sleep(1)
        mb.append(server.memory_kb() * 1.024 / 1000)
    played, wall = server.ask("status")["time"] - played, time.monotonic() - began
    result = Play(json.loads(bots.communicate()[0]), played / wall, (server.cpu_seconds() - used) / wall, mb)
    server.stop()
    assert (result.bots["joined"], result.bots["dropped"]) == (count, 0)
    return result


def endless(programs, name):
    return run(programs / "lightconed", "--print-scenario", name).stdout.replace("score_limit", "; score_limit")


def house():
    """256 bots in deathmatch, on the same cores, with the journal on"""
    old = play(released(), endless(released(), "deathmatch"), 256, 20, "--pacing", "world", "--journal", "old.sqlite")
    new = play(BIN, endless(BIN, "deathmatch"), 256, 120, "--pacing", "world", "--journal", "new.sqlite")
    show("the first release, for 20 s: the world's pace", old.pace, "x real time")
    show("  its memory", max(old.mb), "MB")
    show("today, for 120 s: the world's pace", new.pace, "x real time", least=0.99)
    show("  its memory", max(new.mb), "MB", most=200)
    show("  in the last quarter, against the second", new.growth(), "times", most=1.1)
    show("  from control to acknowledgement, p99", new.bots["input_ms_p99"], "ms", most=60)
    show("  the server's CPU", new.cores, "cores")
    show("  traffic to each", new.bots["bytes_per_client_per_s"] / 1000, "kB/s")


def traffic():
    """standard with 32 bots, for 30 s"""
    for what, programs, flags, most in (("the first release", released(), (), None),
                                        ("today, with its pacing", BIN, ("--pacing", "proper"), 22),
                                        ("today", BIN, (), 22)):
        result = play(programs, "standard", 32, 30, "--no-journal", *flags)
        show(f"{what}: traffic to each", result.bots["bytes_per_client_per_s"] / 1000, "kB/s", most=most)
        show("  the world's pace", result.pace, "x real time")


def crowds():
    """The melees, offline, with equal hashes; the first release needs 5 GiB"""
    for name, threads, repeats, least, most, longer in (("melee-10k", 1, 3, 1.5, 160, 100), ("melee-100k", 2, 2, 2, 1400, 40)):
        turns = [[simulate(name, threads, program=programs / "lightconed") for programs in (released(), BIN)] for _ in range(repeats)]
        old, new = (min(runs, key=lambda run: run.wall) for runs in zip(*turns))
        assert old["final_hash"] == new["final_hash"]
        show(f"{name} on {threads}: the first release", 20 / old.wall, "x real time")
        show("  its memory", old.mib, "MiB")
        show("  today's speed against that", old.wall / new.wall, "times", least=least)
        show("  its memory", new.mib, "MiB", most=most)
        show(f"  over {longer} s", simulate(name, threads, "--duration", longer).mib, "MiB", most=most)


def battle():
    """Melees that are live with 16 bots, with the journal on"""
    old = play(released(), "melee-10k", 16, 20, "--pacing", "world", "--journal", "old.sqlite")
    show("the first release, melee-10k for 20 s: the world's pace", old.pace, "x real time")
    show("  from control to acknowledgement, p99", old.bots["input_ms_p99"], "ms")
    show("  its memory", max(old.mb), "MB")
    # As dense as the others. Its journal grows by over 2 GB a minute, so those runs are short.
    fewer = endless(BIN, "melee-30k").replace("15000", "12500").replace("28.85", "27.14")
    for what, scenario, seconds, flags in (
            ("melee-30k with no journal, for 300 s", "melee-30k", 300, ("--no-journal",)),
            ("melee-30k for 40 s", "melee-30k", 40, ("--journal", "new.sqlite")),
            ("the same with 25,000", fewer, 40, ("--journal", "fewer.sqlite"))):
        new = play(BIN, scenario, 16, seconds, "--pacing", "world", *flags)
        show(f"today, {what}: the world's pace", new.pace, "x real time", least=0.99)
        show("  from control to acknowledgement, p99", new.bots["input_ms_p99"], "ms", most=50)
        show("  its memory", max(new.mb), "MB")
        show("  in the last quarter, against the second", new.growth(), "times", most=1.1)
        show("  the server's CPU", new.cores, "cores")
        show("  traffic to each", new.bots["bytes_per_client_per_s"] / 1000, "kB/s")
