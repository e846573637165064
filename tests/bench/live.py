"""The server with clients, over loopback."""

import json
import os
import random
import subprocess
import time
from pathlib import Path

from desktop import Desktop
from measure import show
from programs import ROOT, Server, command, run_json, start


def bots(server, count, seconds):
    return run_json("lightcone-bot", "--connect", server.address, "--count", count, "--seconds", seconds, "--json")


def with_bots(scenario, count, seconds):
    """The bots' figures, the server's, and its share of a core."""
    Path("live.sqlite").unlink(missing_ok=True)
    server = Server("--journal", "live.sqlite", scenario=scenario)
    began = time.monotonic()
    figures = bots(server, count, seconds)
    share = server.cpu_seconds() / (time.monotonic() - began)
    assert (figures["joined"], figures["dropped"]) == (count, 0)
    return figures, server.stop(), share


def pilots():
    """Bots in live matches, for 30 s each, with the journal on"""
    figures, _, _ = with_bots("standard", 32, 30)
    show("standard, 32 pilots: traffic to each", figures["bytes_per_client_per_s"] / 1000, "kB/s", most=64)
    show("  from control to acknowledgement, p99", figures["input_ms_p99"], "ms", most=40)
    _, summary, share = with_bots("standard", 64, 30)
    show("standard, 64 pilots: the server's CPU", share, "cores", most=0.5)
    show("  the world's pace", summary["duration"] / summary["wall_seconds"], "x real time", least=0.99)
    for count in (2, 8):
        figures, _, _ = with_bots("skirmish", count, 30)
        show(f"skirmish, {count} pilots: their clocks against the wall's", figures["clock_rate_mean"], "times")


def lockstep():
    """Two bots play a minute of deathmatch in lockstep, with the journal on"""
    server = Server("--journal", "lockstep.sqlite", "--pacing", "lockstep", "--min-players", 2, "--duration", 60, scenario="deathmatch")
    began = time.monotonic()
    bots(server, 2, 0)
    show("its speed", server.wait()["duration"] / (time.monotonic() - began), "x real time")


def crowd():
    """melee-10k live, with the journal on and 16 pilots"""
    server = Server("--journal", "crowd.sqlite", "--pacing", "world", scenario="melee-10k")
    figures = bots(server, 16, 0)
    summary = server.wait()
    show("the world's pace", summary["duration"] / summary["wall_seconds"], "x real time", least=0.98)
    show("a tick, p99", summary["tick_ms_p99"], "ms", most=25)
    show("traffic to each client", figures["bytes_per_client_per_s"] / 1000, "kB/s", most=256)
    show("from control to acknowledgement, p99", figures["input_ms_p99"], "ms")


def frames(scenario, seconds):
    desktop = Desktop("960x540")
    server = Server("--no-journal", "--pacing", "world", scenario=scenario)
    words = command("lightcone", "--connect", server.address, "--autopilot", "--benchmark", "--size", desktop.size,
                    "--seconds", seconds)
    figures = json.loads(subprocess.check_output(words, env=desktop.environment, stderr=subprocess.DEVNULL))
    server.stop()
    return figures


def client():
    """The window at 960x540 under Xvfb, beside its server"""
    few = frames("standard", 20)
    show(f"standard: at the quality that it chose, {few['quality']}", few["fps"], "frames/s", least=30)
    show(f"  draw calls for {few['bodies']} bodies", few["draw_calls"])
    many = frames("melee-10k", 17)
    show("melee-10k: a frame's CPU time outside GL, median", many["outside_gl_ms_p50"], "ms", most=4)
    show(f"  at the quality that it chose, {many['quality']}", many["fps"], "frames/s")
    show(f"  draw calls for {many['bodies']} bodies", many["draw_calls"])


def places():
    """Each built-in place in the window at 960x540 under Xvfb, flown by the autopilot beside its server"""
    for scenario in sorted(picture.stem for picture in (ROOT / "scenarios/pictures").iterdir()):
        figures = frames(scenario, 12)
        show(f"{scenario}: at the quality that it chose, {figures['quality']}", figures["fps"], "frames/s", least=30)
        show("  a frame's CPU time outside GL, median", figures["outside_gl_ms_p50"], "ms", most=4)
        show("  the most draw calls", figures["draw_calls"])


def idle():
    """A server with an empty lobby, for 20 s"""
    server = Server("--metrics", "127.0.0.1:0")
    before = server.cpu_seconds()
    time.sleep(20)
    show("its CPU", (server.cpu_seconds() - before) / 20 * 100, "% of a core", most=2)
    server.stop()


def churn(server, seconds, dice):
    """Pilots come and go, and half of them are cut off."""
    ends_at = time.monotonic() + seconds
    while time.monotonic() < ends_at:
        groups = [start(command("lightcone-bot", "--connect", server.address, "--count", dice.randint(1, 4)),
                        stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) for _ in range(2)]
        time.sleep(dice.uniform(3, 15))
        groups[0].kill()
        groups[1].terminate()
        for group in groups:
            group.wait()


def soak():
    """30 minutes of rotating matches, with pilots who join and drop"""
    server = Server("--rotation", "skirmish,teams,flatland,waves,race", "--duration", 40, "--keep-mb", 30)
    dice = random.Random(1)
    samples = []
    for _ in range(30):
        churn(server, 55, dice)
        samples.append((server.memory_kb() / 1024, len(os.listdir(f"/proc/{server.process.pid}/fd"))))
    show("matches", server.log().count("is over"), least=5)
    show("pilots", server.log().count("joined"))
    for column, what in enumerate(("memory in MiB", "descriptors")):
        early, late = (max(sample[column] for sample in part) for part in (samples[:10], samples[20:]))
        show(f"most {what}, first third", early)
        show("  last third, against that", late / early, "times", most=1.25)
    server.stop()
