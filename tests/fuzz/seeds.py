"""Writes a folder of first inputs for each fuzzer, under the current one."""

import json
import sqlite3
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SMALL_MATCH = """
[world]
duration = 21
tick_rate = 4
radius = 3
[body far]
position = 30 0 0
burn = 1 3  0 1 0
[swarm a]
count = 2
seats = yes
reflex = 4
reload = 4
radius = 0.8
respawn = 3
"""


def write(target, name, data):
    Path(target).mkdir(exist_ok=True)
    Path(target, name).write_bytes(data)


def framed(*messages):
    stream = b""
    for message in messages:
        data = message.SerializeToString()
        stream += bytes([len(data) & 127 | 128, len(data) >> 7]) + data
    return stream


def write_messages():
    subprocess.run(["protoc", f"-I{ROOT}/proto", "--python_out=.", "lightcone.proto"], check=True)
    sys.path.insert(0, ".")
    import lightcone_pb2 as pb

    three, four = [1, 0, 0], [1, 0, 0, 0]
    observer = dict(t=1, position=three, u=three, accel=three, thrust=three, orientation=four)
    sightings = dict(id=[2], offset=three, u=three, accel=three, thrust=three, orientation=four,
                     spin=three, tau=[1], health=[1], flags=[0])
    view = dict(observer=observer, sightings=sightings, pace=1, gone=[3],
                bodies=[dict(id=2, team="red", radius=1), dict(id=3, kind=3, shooter=2)],
                signals=[dict(event=four, fired=four, text="é")])
    rules = dict(tick_rate=60, radius=5, turbulent_drag=1, thrust=1, mode="race", laps=1,
                 weapons=[dict(name="a")], gates=[dict(position=three, facing=three)],
                 captions=[dict(text="a")], lesson=dict(readout="mass"))
    write("messages", "server", framed(
        pb.ServerMessage(match=rules), pb.ServerMessage(slice=view), pb.ServerMessage(slice=view),
        pb.ServerMessage(scores=dict(rows=[dict(name="a", score=1)])),
        pb.ServerMessage(lobby=dict(members=[dict(name="a")], scenarios=["a"], teams=["b"]))))
    write("messages", "client", framed(
        pb.ClientMessage(hello=dict(version=1, name="a")),
        pb.ClientMessage(controls=dict(thrust=three, orientation=four))))
    write("discovery", "probe", pb.Probe(magic="lightcone?", padding=bytes(500)).SerializeToString())
    write("discovery", "beacon", pb.Beacon(magic="lightcone!", host="::1", name="é").SerializeToString())


def write_journal(server):
    Path("small.ini").write_text(SMALL_MATCH)
    Path("small.sqlite").unlink(missing_ok=True)
    subprocess.run([server, "--scenario", "small.ini", "--offline", "--journal", "small.sqlite"],
                   check=True, capture_output=True)
    sqlite3.connect("small.sqlite").executescript("PRAGMA page_size = 512; VACUUM").close()
    write("journal", "small", Path("small.sqlite").read_bytes())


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
