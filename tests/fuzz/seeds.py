"""Writes a folder of first inputs for each fuzzer, under the current one."""

import json
import re
import sqlite3
import subprocess
import sys
from pathlib import Path

from extremes import FOUR, SMALL_MATCH, THREE, extreme_journal, extreme_match, plain_match, plain_slice
from programs import ROOT
from web import CLOSE, CONTINUATION, PING, masked_frame, request, upgrade
from wire import frame, pb

EVERY_SOLID_KEY = """
[world]
sun = 1 2 3
sun_colour = red
ambient = #123
[solid a]
shape = ring
size = 1 4 4
hole = 2
facing = 0 1 1
roll = 30
finish = lamp
temperature = 3000
detail = 0.5
repeat = 2  3 0 0
around = 3  0 0 1  1 0 0  20
scatter = 2  1 2 3
jitter = 1 1 1
vary = 0.5
tumble = yes
clear = 0 0 0  1
seed = 3
[solid b]
mesh = b.obj
up = z
size = 1 2 3
[body c]
mesh = b.obj
up = z
[start]
position = 1 1 1
roll = 10
"""


def write(target, name, data):
    Path(target).mkdir(exist_ok=True)
    Path(target, name).write_bytes(data)


def write_messages():
    lobby = pb.ServerMessage(lobby=dict(members=[dict(name="a")], scenarios=["a"], teams=["b"], title="A", titles=["A"],
                                        picture="race"))
    write("messages", "server", b"".join(map(frame, [*plain_match(), lobby])))
    write("messages", "terse", b"".join(map(frame, [*plain_match(), *(pb.ServerMessage(slice=dict(terse=bytes.fromhex(bits))) for bits in (
        "bdbbbbbbbbbb17806ab81e850b0100000000000000007039ac19556a0341280000000024fcdffffd5f0a00030025c2e501f8e89a1ae8673c28089a99997cde3f"
        "8c06d1363632e6d155093f9b32ae47a83e8f5061146b00",
        "35333333333335808aeb51b8fe010000000000000000b070341cff950d04a10000000090f07ffff77f29000c00dc51c13fa30eca91094683f0c6089aee7b6377"
        "06126898fd535aeb6def6bd89810935205"))])))
    take = frame(plain_slice(1)) + frame(plain_slice(1.5))
    write("messages", "review", frame(pb.ServerMessage(review=dict(
        awards=[dict(title="a", name="é")], evening=[dict(name="a", wins=1)], killers_eye=take, victims_eye=take))))
    write("messages", "client", frame(pb.ClientMessage(hello=dict(version=1, name="a", understands=[1], place=1)))
          + frame(pb.ClientMessage(controls=dict(thrust=THREE, orientation=FOUR, aim=THREE))))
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
    write("journal", "clip", Path("small.sqlite").read_bytes())
    as_clip = (ROOT / "common/journal/clip.sql").read_text() + "INSERT INTO clip VALUES (0.5, 1, -2, 1)"
    sqlite3.connect("journal/clip").executescript(as_clip).close()
    Path("sail.obj").write_text("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")
    Path("place.ini").write_text(SMALL_MATCH + "[solid a]\nrepeat = 2  2 0 0\n[solid b]\nmesh = sail.obj\n[body c]\nmesh = sail.obj\n")
    Path("journal/place").unlink(missing_ok=True)
    subprocess.run([server, "--scenario", "place.ini", "--offline", "--duration", "2", "--journal", "journal/place"],
                   check=True, capture_output=True)
    sqlite3.connect("journal/place").executescript("PRAGMA page_size = 512; VACUUM").close()
    for seed in range(100):
        extreme_journal("small.sqlite", f"journal/extreme-{seed}", seed)


def write_web():
    Path("served").mkdir(exist_ok=True)
    write("served/site", "index.html", b"<p>light" * 100)
    write("served/journals", "1-a.sqlite", Path("small.sqlite").read_bytes())
    for folder, name in ("served", "a"), ("served/site", ".a"), ("served/journals", "2-a.sqlite"):
        write(folder, name, b"forbidden-content")
    headers = {"Accept-Encoding": "br;q=0, gzip;q=1", "If-None-Match": 'W/"0"'}
    for number, path in enumerate(["/", "/status.json", "/replays/1-a.sqlite", "/replays/2-a.sqlite", "/%2e./a", "/.a"]):
        write("http", f"get-{number}", request(path, headers) + request(path, method="HEAD"))
    write("http", "body", request("/", {"Transfer-Encoding": "chunked", "Content-Length": 1}) + b"1\r\na\r\n0\r\n\r\n")
    frames = (masked_frame(b"a" * 200, final=False) + masked_frame(b"b", PING) + masked_frame(b"c", CONTINUATION)
              + masked_frame(b"\x03\xe8bye", CLOSE))
    write("http", "upgrade", upgrade(headers={"Origin": "https://game.test", "Host": "game.test:443",
                                              "X-Forwarded-For": "192.0.2.1, fd00::1"}) + frames)
    write("websocket", "session", b"\2" + frames)


write_messages()
write_journal(sys.argv[1])
write_web()
for scenario in (ROOT / "scenarios").glob("*.ini"):
    write("scenario", scenario.name, scenario.read_bytes())
write("scenario", "solids", EVERY_SOLID_KEY.encode())
write("scenario", "flat-solids", b"[world]\ndimensions = 2\n[solid a]\nshape = ring\naround = 3 1 1 20\n[start]\nfacing = 0 1\n")
for number, example in enumerate(re.findall(r"```ini\n(.*?)```", (ROOT / "docs/experiments.md").read_text(), re.S)):
    write("scenario", f"experiment-{number}", example.encode())
write("scenario", "printed", "[body a]\nu = c/2, 1.8 × 10⁸ m s⁻¹, −9% of c\nsize = 1/3 light years".encode())
shipped = (ROOT / "deploy/lightconed.conf").read_bytes()
write("config", "shipped", shipped)
write("config", "every-key", shipped.replace(b"\n#", b"\n").replace(b"\n ", b"\n# "))
write("config", "free-text", '[server]\nname = "a ; b" # c\npassword = ;k#9\ndata = ~/é#2\nrotation = "a b", c\n'.encode("utf-16"))
stored = (ROOT / "tests/release/settings.ini").read_bytes()
write("settings", "stored", stored)
write("settings", "cut-short", stored[:40])
write("settings", "typed", "; é\r\n[Client]\r\n name: “Zoë” #2 ; c\r\ninvert=on#c\r\n[keys]\r\nforward = Up".encode())
for command in "status players bans pause resume next reload drain".split():
    write("admin", command, json.dumps({"command": command}).encode())
for command in "kick ban unban say next".split():
    write("admin", command + "-1", json.dumps({"command": command, "argument": "::1"}).encode())
write("admin", "terms", json.dumps({"command": "mute", "argument": "10.0.0.0/8", "for": "2h", "reason": "x"}).encode())
write("stored", "bans", json.dumps([{"address": "10.0.0.0/8", "player": "e1", "name": "Eve", "expires": "2030-01-31T18:00:00Z"}]).encode())
write("stored", "seats", json.dumps({"format": 1, "port": 1, "on_trial": False, "paused": False, "pilots": [
    {"name": name, "wished_name": name, "team": "", "player": "", "address": "::1", "token_digest": "ab" * 32, "bot": False,
     "has_left": False, "seat": seat, "launch_at": 0, "lost_ship": seat, "lost_at": [1, 2, 3]}
    for seat, name in enumerate(["Ada", "Bob"])]}).encode())
