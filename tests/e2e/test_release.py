"""What the release gave, wrote and sent still holds. tests/release has its files."""

import csv
import fcntl
import io
import json
import lzma
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from desktop import Desktop
from programs import PATIENCE, ROOT, Server, info, query, run, run_json, wait_for
from wire import Client

RELEASE = ROOT / "tests/release"
HASHES = [line.split() for line in (RELEASE / "hashes.txt").read_text().splitlines()]
JOURNALS = ["teams", "race", "waves", "crashed"]


def unpack(name):
    for packed in RELEASE.glob(f"{name}.sqlite*.xz"):
        Path(packed.stem).write_bytes(lzma.decompress(packed.read_bytes()))
    return f"{name}.sqlite"


def parse(question, output):
    """A command's output as lists and dictionaries, or as lines if it is prose."""
    if output.startswith(("{", "[")):
        return [json.loads(line) for line in output.splitlines()]
    if question.startswith("export") or "csv" in question:
        return list(csv.DictReader(io.StringIO(output)))
    if question.startswith("info"):
        return dict(line.split(": ", 1) for line in output.splitlines())
    if question.startswith("stats"):
        heading, *rows = map(str.split, output.splitlines())
        return [dict(zip(heading, row)) for row in rows]
    return output.splitlines()


def cut_to(old, new):
    """`new` without the keys that were added after those of `old`."""
    if isinstance(old, dict) and isinstance(new, dict):
        return {key: cut_to(old.get(key), new[key]) for key in list(new)[:len(old)]}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [cut_to(*pair) for pair in zip(old, new)]
    return new


@pytest.mark.parametrize("name, duration, final_hash", HASHES, ids=[row[0] for row in HASHES])
def test_scenario_keeps_its_hash(name, duration, final_hash):
    summary = run_json("lightconed", "--scenario", RELEASE / f"scenarios/{name}.ini", "--offline", "--no-journal",
                       "--duration", duration)
    assert summary["final_hash"] == final_hash


def test_built_in_names_stay():
    assert set(run("lightconed", "--list-scenarios").stdout.split()) >= {row[0] for row in HASHES}


@pytest.mark.parametrize("name", JOURNALS)
def test_journal_gives_the_answers_that_it_gave(name):
    journal = unpack(name)
    stored = Path(journal).read_bytes()
    for question, answer in json.loads(lzma.decompress((RELEASE / f"{name}.answers.json.xz").read_bytes())).items():
        old = parse(question, answer)
        new = parse(question, run("lightcone-match", *question.replace("J", journal).split()).stdout)
        if (name, question.split()[0]) == ("teams", "info"):  # the release gave a stopped match no verdict
            (old if isinstance(old, dict) else old[0])["verdict"] = "Team Antares wins, by 1 to 0."
        assert cut_to(old, new) == old, question
    run("lightcone-match", "report", journal, "-o", "report.html")
    assert "Zoë" in Path("report.html").read_text()
    run("lightcone", "--replay", journal, "--body", "Zoë", "--tau", 1, "--screenshot", "replay.png", "--size", "64x64")
    assert Path(journal).read_bytes() == stored


def test_crashed_journal_resumes_and_keeps_all_that_it_had():
    journal = unpack("crashed")
    tables = {"knot": "*", "body": "id, name, kind, team, player", "event": "id, t, x, y, z, kind, body, text"}
    before = {table: query(journal, f"SELECT {columns} FROM {table}") for table, columns in tables.items()}
    match = info(journal)["id"]
    assert run_json("lightconed", "--resume", journal, "--offline")["duration"] == 30
    assert info(journal)["complete"] and info(journal)["id"] == match
    for table, rows in before.items():
        assert rows and query(journal, f"SELECT {tables[table]} FROM {table}")[:len(rows)] == rows
    damage = "SELECT DISTINCT weapon, value FROM event JOIN body ON body.id = shot WHERE event.kind = 'hit' AND event.id <= ?"
    assert dict(query(journal, damage, len(before["event"]))) == {"beam": 2, "gun": 1}
    run("lightcone-match", "verify", journal)


def test_journal_that_its_server_still_holds_is_not_resumed():
    with open(unpack("crashed")) as held:
        fcntl.flock(held, fcntl.LOCK_EX)
        assert "another server" in run("lightconed", "--resume", held.name, "--offline", status=2).stderr


def test_session_of_its_client_is_accepted():
    """It says hello, chats, flies forward and fires. Its last 5 bytes say that it leaves."""
    session = (RELEASE / "session.bin").read_bytes()
    hello_size = 1 + session[0]
    server = Server("--journal", "j", scenario="[pilot]\nspawn = 0 0 0\nfacing = 1 0 0\n")
    client = Client(server, greet=False)
    client.socket.sendall(session[:hello_size])
    assert client.expect("welcome").name == "ada #1"
    client.expect("slice")
    client.socket.sendall(session[hello_size:-5])
    client.expect("slice", lambda view: view.acknowledged == 6 and list(view.observer.thrust) == [1.5, 0, 0])
    wait_for(lambda: query("j", "SELECT 1 FROM body WHERE kind = 'shot'"), "a shot")
    client.socket.sendall(session[-5:])
    wait_for(lambda: not any(player["connected"] for player in server.ask("players")), "its leaving")
    server.stop()
    assert query("j", "SELECT text FROM event WHERE kind = 'chat'") == [("well met",)]
    assert "warning" not in server.log()


def test_settings_of_its_client_are_read_and_left_as_they_are():
    Path("config/lightcone").mkdir(parents=True)
    settings = Path(shutil.copy(RELEASE / "settings.ini", "config/lightcone"))
    server = Server("--journal", "j", scenario="[pilot]\n")
    window = Desktop("320x200").open("--connect", server.address)
    wait_for(lambda: query("j", "SELECT 1 FROM body"), "the pilot")
    window.next_frame()
    window.xdotool("keydown", "i")
    wait_for(lambda: query("j", "SELECT 1 FROM knot WHERE thrust_x != 0"), "thrust from the rebound key")
    window.close()
    assert query("j", "SELECT name, player FROM body") == [("ada #1", "f84e24c49605d17f6f5a3c9acb94f93a")]
    assert "settings" not in window.errors and settings.read_bytes() == (RELEASE / "settings.ini").read_bytes()


def test_settings_and_bans_of_its_server_still_hold():
    Path("server").mkdir()
    shutil.copy(RELEASE / "bans.json", "server")
    run("lightconed", "--config", RELEASE / "lightconed.conf", "--check")
    server = Server("--data", "server")
    bans = json.loads((RELEASE / "bans.json").read_text())
    assert cut_to(bans, server.ask("bans")) == bans
    assert Client(server).refusal()[0] == "BAN"


@pytest.mark.parametrize("scenario", ["teams", "courier", "beacons"])
def test_its_bot_plays_against_this_server(scenario):
    if "RELEASED_BOT" not in os.environ:
        pytest.skip("the released bot is not built: .ci/release builds it")
    server = Server("--journal", "j", "--password", "swordfish", scenario=scenario)
    subprocess.run([os.environ["RELEASED_BOT"], "--connect", server.address, "--password", "swordfish",
                    "--count", "3", "--seconds", "6"], check=True, timeout=PATIENCE)
    server.stop()
    pilots = [row for row in run_json("lightcone-match", "stats", "j", "--json") if row["name"].startswith("bot")]
    assert len(pilots) == 3 and all(row["distance"] > 0 for row in pilots)
    assert scenario != "teams" or sum(row["shots"] for row in pilots) > 0
    assert "warning" not in server.log()
