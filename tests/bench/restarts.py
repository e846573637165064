"""A server that is killed, and carries on."""

import json
import random
import time
from pathlib import Path

from measure import helper, show
from programs import Server, command, query, run, start, wait_for


def is_whole(server, count, ticks):
    return [player["connected"] for player in server.ask("players")] == [True] * count and server.ask("status")["ticks"] > ticks


def restarts():
    """20 times kill -9, in one deathmatch of 16 clients"""
    endless = run("lightconed", "--print-scenario", "deathmatch").stdout.replace("score_limit = 20", "score_limit = 0")
    flags = ("--pacing", "world", "--log-format", "json", "--password", "sesame")
    server = Server(*flags, scenario=endless)
    bots = start(command("lightcone-bot", "--connect", server.address, "--count", 16, "--password", "sesame", "--reconnect", "--json"))
    wait_for(lambda: is_whole(server, 16, 60))
    dice = random.Random(1)
    waits, losses = [], []
    for _ in range(20):
        time.sleep(dice.uniform(1, 4))
        asked = time.monotonic()
        played = server.ask("status")["ticks"] / 60
        server.process.kill()
        played += time.monotonic() - asked
        server.process.wait()
        time.sleep(dice.uniform(0, 1.5))
        began = time.monotonic()
        server = Server(*flags, scenario=endless, listen=server.address)
        kept = json.loads(server.log().splitlines()[0])["ticks"]
        wait_for(lambda: is_whole(server, 16, kept))
        waits.append(time.monotonic() - began)
        losses.append(played - kept / 60)
    journal = server.ask("status")["journal"]
    server.stop()
    run("lightcone-match", "verify", journal)
    show("clients that were dropped", json.loads(bots.communicate()[0])["dropped"], most=0)
    show("ships that the 16 had in all", query(journal, "SELECT count(*) FROM body WHERE kind = 'pilot'")[0][0], most=16)
    show("from a restart until all fly again, at worst", max(waits), "s", most=5)
    show("play that was lost, at most", max(losses), "s", most=1)


def resuming():
    """An hour of 16 pilots, played again from its journal"""
    for name in ("deathmatch", "standard"):
        Path("hour.ini").write_text(run("lightconed", "--print-scenario", name).stdout.replace("score_limit = 20", "score_limit = 0"))
        helper("record", f"{name}.sqlite", "hour.ini", 16, 3601, 1, "crash")
        began = time.monotonic()
        server = Server("--resume", f"{name}.sqlite")
        show(name, time.monotonic() - began, "s")
        assert server.ask("status")["time"] > 3500
        server.stop()
