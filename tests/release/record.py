"""Made the files of this folder, with the programs of release 0.1 (commit 17a0a00).

They are what users hold, so they are never made again to suit a change. For a later release, record
into a new folder:

    LIGHTCONE_BUILD=its/build PYTHONPATH=its/tests/e2e python3 tests/release/record.py FOLDER
"""

import json
import lzma
import os
import select
import shutil
import signal
import socket
import sys
import tempfile
import threading
from pathlib import Path

import programs
from desktop import Desktop
from programs import ROOT, Server, command, info, query, run, run_json, start, wait_for
from wire import Client

ARMED = """[world]
tick_rate = 20
duration = 7
radius = 2
turbulent_drag = 1.5
contact = 6
[weapon beam]
speed = 1
range = 3
reload = 0.6
damage = 2
radius = 0.1
[pilot]
weapons = beam
radius = 0.3
health = 3
respawn = 1
shield = 0.3
spread = 0.4
"""
NPC = "brain = hunter\nspread = 0.4\nradius = 0.3\nhealth = 2\nreload = 0.8\nreflex = 0.25\nshot_range = 3\n"
MATCHES = {
    "teams": "[match]\nmode = teams\n" + ARMED + "".join(
        f"[team {team}]\nspawn = {x} 0 0\n[swarm {team.lower()}]\ncount = 2\nseats = yes\nteam = {team}\n"
        f"centre = {x} 0 0\nrespawn = 1\n{NPC}" for team, x in (("Antares", -0.7), ("Vega", 0.7))),
    "waves": "[match]\nmode = waves\nlives = 6\n" + ARMED.replace("= 7", "= 12") + "team = crew\nspawn = -0.5 0 0\n" + "".join(
        f"[swarm wave{wave}]\ncount = 1\nwave = {wave}\nteam = raiders\ncentre = 0.5 0 0\n{NPC}" for wave in (1, 2)),
    "race": "[match]\nmode = race\nlaps = 1\n[world]\ntick_rate = 20\ndimensions = 2\nduration = 25\nradius = 4\n"
            "turbulent_drag = 1.5\n[pilot]\nhealth = 0\nshot_range = 0\nspawn = -0.5 0\nspread = 0.2\nfacing = 1 0\n"
            "[gate start]\nposition = 0 0\nfacing = 1 0\nsize = 3\n[gate far]\nposition = 0.7 0\nfacing = 1 0\nsize = 3\n",
    "crashed": "[match]\nmode = deathmatch\n" + ARMED.replace("= 7", "= 30") +
               f"[swarm rival]\ncount = 3\nseats = yes\nrespawn = 1\n{NPC}",
}
BRIEF = {"melee-100k": 0.05, "melee-10k": 0.3, "melee-1k": 3, "melee-crowd": 0.3, "melee-fast": 1, "standard": 6}
OUT = Path(sys.argv[1]).resolve()


def keep(name, data):
    (OUT / f"{name}.xz").write_bytes(lzma.compress(data))


def record_hashes():
    shutil.copytree(ROOT / "scenarios", OUT / "scenarios", dirs_exist_ok=True)
    summaries = {path.stem: run_json("lightconed", "--scenario", path, "--offline", "--no-journal",
                                     "--duration", BRIEF.get(path.stem, 30))
                 for path in sorted((OUT / "scenarios").iterdir())}
    (OUT / "hashes.txt").write_text("".join(f"{name} {BRIEF.get(name, 30)} {summary['final_hash']}\n"
                                            for name, summary in summaries.items()))


def record_answers(name, journal):
    death = query(journal, "SELECT min(id) FROM event WHERE kind = 'death' AND shooter")[0][0]
    questions = ["info J", "info J --json", "verify J", "stats J", "stats J --json", "stats J --format csv",
                 "export J bodies", "export J events", "export J events --format jsonl", "export J worldlines --to 2",
                 "export J worldlines --every 1", "export J sightings --body Zoë --every 1",
                 "observe J --body Zoë --tau 0.5", "why J --event 1 --event 3 --json", "why J --event 1 --event 3"]
    questions += [f"why J --event {death}", f"why J --event {death} --json"] if death else []
    answers = {question: run("lightcone-match", *question.replace("J", journal).split()).stdout for question in questions}
    keep(f"{name}.answers.json", json.dumps(answers, indent=1).encode())


def record_match(name):
    journal = f"{name}.sqlite"
    server = Server("--journal", journal, "--pacing", "world", scenario=MATCHES[name])
    start(command("lightcone-bot", "--connect", server.address, "--count", 1 if name == "race" else 2))
    visitor = Client(server, "Zoë", player_id="a-lasting-id")
    visitor.send(controls={"sequence": 1, "thrust": [0.5, 0, 0], "fire": True})
    visitor.send(chat='hello, "world"')
    visitor.expect("slice", lambda view: view.observer.t > 3)
    visitor.request("LEAVE")
    if name == "crashed":
        wait_for(lambda: info(journal)["duration"] > 4.5)
        server.process.kill()
        server.wait(-signal.SIGKILL)
        keep(f"{journal}-wal", Path(f"{journal}-wal").read_bytes())
    else:
        server.wait()
    keep(journal, Path(journal).read_bytes())
    record_answers(name, journal)
    programs.stop_all()


def relay(listener, server, heard):
    client = listener.accept()[0]
    upstream = socket.create_connection(("127.0.0.1", server.port))
    while data := (source := select.select([client, upstream], [], [])[0][0]).recv(65536):
        if source is client:
            heard += data
        (upstream if source is client else client).sendall(data)


def record_client():
    window = Desktop().open(USER="a")
    window.press("Up", "Up", "Return")
    window.type("da #1")
    window.press("Down", "Right", "Up", "Up", "Up", "Return", "Return", "i", "Escape", "Escape")
    window.close()
    shutil.copy("config/lightcone/settings.ini", OUT)

    server = Server("--journal", "session", scenario="[pilot]\nspawn = 0 0 0\nfacing = 1 0 0\n")
    listener, heard = socket.create_server(("127.0.0.1", 0)), bytearray()
    thread = threading.Thread(target=relay, args=(listener, server, heard))
    thread.start()
    window.open("--connect", f"127.0.0.1:{listener.getsockname()[1]}")
    wait_for(lambda: query("session", "SELECT 1 FROM body"))
    window.next_frame()
    window.press("t")
    window.type("well met")
    window.press("Return")
    window.xdotool("keydown", "i", "keydown", "f")
    wait_for(lambda: query("session", "SELECT 1 FROM body WHERE kind = 'shot'"))
    window.close()
    thread.join()
    (OUT / "session.bin").write_bytes(heard)


def record_bans():
    server = Server("--data", "server")
    Client(server, "Mallory", player_id="banned-id").expect("welcome")
    server.ask("ban", "Mallory")
    server.ask("ban", "192.0.2.7")
    shutil.copy("server/bans.json", OUT)
    shutil.copy(ROOT / "deploy/lightconed.conf", OUT)


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    os.environ.update(XDG_DATA_HOME=f"{folder}/data", XDG_CONFIG_HOME=f"{folder}/config")
    try:
        for match in MATCHES:
            record_match(match)
        record_hashes()
        record_bans()
        record_client()
    finally:
        programs.stop_all()
