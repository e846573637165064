"""Writes a folder of first inputs for each fuzzer, under the current one."""

import json
import sqlite3
import subprocess
import sys
from pathlib import Path

from extremes import FOUR, SMALL_MATCH, THREE, extreme_journal, extreme_match, plain_match
from programs import ROOT
from wire import frame, pb


def write(target, name, data):
    Path(target).mkdir(exist_ok=True)
    Path(target, name).write_bytes(data)


def write_messages():
    lobby = pb.ServerMessage(lobby=dict(members=[dict(name="a")], scenarios=["a"], teams=["b"]))
    write("messages", "server", b"".join(map(frame, [*plain_match(), lobby])))
    write("messages", "client", frame(pb.ClientMessage(hello=dict(version=1, name="a")))
          + frame(pb.ClientMessage(controls=dict(thrust=THREE, orientation=FOUR))))
    for seed in range(1000):
        write("messages", f"extreme-{seed}", extreme_match(seed))
    write("discovery", "probe", pb.Probe(magic="lightcone?", padding=bytes(500)).SerializeToString())
    write("discovery", "beacon", pb.Beacon(magic="lightcone!", host="::1", name="é").SerializeToString())


def write_journal(server):
    Path("small.ini").write_text(SMALL_MATCH)
    Path("small.sqlite").unlink(missing_ok=True)
    subprocess.run([server, "--scenario", "small.ini", "--offline", "--journal", "small.sqlite"],
                   check=True, capture_output=True)
    sqlite3.connect("small.sqlite").executescript("PRAGMA page_size = 512; VACUUM").close()
    write("journal", "small", Path("small.sqlite").read_bytes())
    for seed in range(100):
        extreme_journal("small.sqlite", f"journal/extreme-{seed}", seed)


write_messages()
write_journal(sys.argv[1])
for scenario in (ROOT / "scenarios").iterdir():
    write("scenario", scenario.name, scenario.read_bytes())
shipped = (ROOT / "deploy/lightconed.conf").read_bytes()
write("config", "shipped", shipped)
write("config", "every-key", shipped.replace(b"\n#", b"\n").replace(b"\n ", b"\n# "))
for command in "status players bans pause resume next reload drain".split():
    write("admin", command, json.dumps({"command": command}).encode())
for command in "kick ban unban say next".split():
    write("admin", command + "-1", json.dumps({"command": command, "argument": "::1"}).encode())
