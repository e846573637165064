"""The server's settings as operators write them, and what it tells them."""

import socket
from pathlib import Path

import pytest

from programs import Server, offline, run, wait_for, write_scenario
from wire import Client

BRIEF = "[world]\nduration = 0.1\n[body a]\n"
IMMORTAL_WAVE = "[world]\nduration = 1\n[match]\nmode = waves\n[swarm w]\ncount = 1\nwave = 1\nhealth = 0\n"


def settings(text, path="c.conf"):
    Path(path).parent.mkdir(exist_ok=True)
    return write_scenario("[server]\n" + text + "\n", path)


@pytest.mark.parametrize("typed, password, cut, warned", [
    (";k9Lm2", ";k9Lm2", "", True),
    ("tr4ck#meet", "tr4ck#meet", "tr4ck", True),
    ("old-one  ; a note", "old-one", "old-one ; a note", True),
    ('"a ; b" # a note', "a ; b", "a", False),
])
def test_password_and_name_are_whole(typed, password, cut, warned):
    server = Server("--config", settings(f"password = {typed}\nname = Room #2"))
    assert server.ask("status")["name"] == "Room #2"
    assert Client(server, password=cut).refusal()[0] == "PASSWORD"
    Client(server, password=password).expect("welcome")
    assert ("c.conf:2: " in server.log()) == warned and password not in server.log()


def test_paths_start_from_home_or_from_the_file_that_names_them(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    folder = "a, b"
    config = settings("data = ~/games#2 ; a note\nrotation = mine.ini, race", f"{folder}/c.conf")
    write_scenario(BRIEF, f"{folder}/mine.ini")
    write_scenario("not this one", "mine.ini")
    run("lightconed", "--config", config, "--offline")
    assert len(list(Path("home/games#2/journals").glob("*-mine-*.sqlite"))) == 1

    run("lightconed", "--config", settings("data = here\nscenario = mine.ini", config), "--offline")
    assert list(Path(folder, "here/journals").glob("*.sqlite"))
    run("lightconed", "--config", config, "--offline", "--journal=~/j")
    assert Path("home/j").exists() and not Path("~").exists() and not Path("here").exists()


def test_what_is_only_in_the_working_folder_is_still_found():
    write_scenario(BRIEF, "mine.ini")
    Path("kept/journals").mkdir(parents=True)
    done = run("lightconed", "--config", settings("data = kept\nrotation = mine.ini", "etc/c.conf"), "--offline")
    assert list(Path("kept/journals").glob("*.sqlite")) and "etc/c.conf:2: data is not beside" in done.stderr


@pytest.mark.parametrize("text, flags, cause", [
    ("listen = 30000", [], 'c.conf:2: listen is 30000, and must be HOST:PORT. Write ":30000"'),
    ("metrics = 9100", [], "c.conf:2: metrics is 9100"),
    ("listen = 192.0.2.1:30000", [], "listen = 192.0.2.1:30000: cannot listen"),
    ("listen = :30000\nmetrics = 127.0.0.1:30000", [], "both have the port 30000"),
    ("admin = nowhere/a.sock", [], "no folder nowhere"),
    ("admin = c.conf", [], "a file is in the way"),
    ("data = c.conf/games", [], "a file is in the way"),
    ("data = .", [], "bans.json:1"),
    ("rotation = race, wave.ini", [], "wave.ini:8: this wave can never be beaten"),
    ("", ["--offline"], "would never end"),
    ("", ["--journal", "c.conf"], "is there already"),
    ("", ["--journal", "nowhere/j"], "no folder nowhere"),
    ("", ["--resume", "lost.sqlite"], "lost.sqlite"),
])
def test_check_refuses_what_cannot_start_or_end(text, flags, cause):
    write_scenario(IMMORTAL_WAVE, "wave.ini")
    write_scenario("[{", "bans.json")
    done = run("lightconed", "--check", "--config", settings(text), *flags, status=2)
    assert cause in done.stderr and done.stdout == ""


def test_check_passes_while_the_server_runs():
    server = Server()
    assert run("lightconed", "--check", "--listen", server.address, "--admin", server.admin).stdout == "ok\n"


def test_match_that_cannot_be_won_still_plays_and_verifies():
    done = run("lightconed", "--scenario", write_scenario(IMMORTAL_WAVE), "--offline", "--journal", "j")
    assert "warning: scenario.ini:8: this wave" in done.stderr
    run("lightcone-match", "verify", "j")


def test_stray_byte_is_named_with_its_line():
    write_scenario("[server]\nname = Zoë\n".encode() + b"; caf\xe9\n", "c.conf")
    assert run("lightconed", "--check", "--config", "c.conf", status=2).stderr.startswith("c.conf:3: the byte 0xE9")


@pytest.mark.parametrize("flags, ignored", [
    ("--check --offline --duration 1 --listen :1 --listen :2 --password x --threads 1", "listen password"),
    ("--check --offline --duration 1 --no-journal --data d --keep-mb 1", "keep-mb data"),
    ("--check --no-journal --keep-days 1 --rotation race,teams", "keep-days rotation"),
    ("--check --scenario race --rotation teams --discovery yes", "scenario discovery"),
    ("--list-scenarios --seed 1", "seed"),
    ("--print-scenario race --check", "check"),
    ("--check --listen :1 --discovery yes --keep-mb 1 --rotation race,teams --password x", ""),
])
def test_flag_that_has_no_effect_is_warned_of(flags, ignored):
    lines = run("lightconed", *flags.split()).stderr.splitlines()
    assert [line.split()[2] for line in lines] == [f"--{name}" for name in ignored.split()]
    assert all("warning" in line and "has no effect" in line for line in lines)


@pytest.mark.parametrize("words, ignored", [
    ("diagram --map --axis y", "axis"), ("stats --format csv --json", "json"), ("export bodies --to 1", "to"),
])
def test_analyst_is_warned_of_a_flag_that_has_no_effect(words, ignored):
    command, *rest = words.split()
    assert f"--{ignored} has no effect" in run("lightcone-match", command, offline(BRIEF), *rest).stderr


def test_name_cannot_forge_a_line_of_the_log_and_a_long_say_names_its_limit():
    server = Server()
    Client(server, name='x" joined from 10.9.9.9 "').expect("welcome")
    wait_for(lambda: '"x\\" joined from 10.9.9.9 \\"" joined from 127.0.0.1' in server.log(), "the quoted name")
    assert "5000 bytes long, and the limit is 400" in run("lightconectl", "--admin", server.admin, "say", "x" * 5000, status=2).stderr
    server.ask("say", "\"" * 400)
    with socket.socket(socket.AF_UNIX) as call:
        call.connect(server.admin)
        call.sendall(b'{"command": "say", "argument": "' + b"x" * 5000)
        assert b"limit" in call.recv(1000)
