"""The daemon, as its operator meets it."""

import json
import os
import re
import shutil
import signal
import socket
import stat
import subprocess
import time
from pathlib import Path

import pytest

from programs import ROOT, Server, info, offline, run, wait_for, write_scenario
from wire import Client

JOURNALS = Path("data/lightcone/journals")


def journals():
    return sorted(JOURNALS.glob("*.sqlite"))


def test_flag_beats_environment_beats_file(monkeypatch):
    Path("c.conf").write_text("[Server]\n  name = file ; a note\nMax_Clients = 3\nscenario = race\n", "utf-16")
    monkeypatch.setenv("LIGHTCONE_MAX_CLIENTS", "4")
    monkeypatch.setenv("LIGHTCONE_SCENARIO", "teams")
    status = Server("--config", "c.conf", "--scenario", "waves").ask("status")
    assert (status["name"], status["max_clients"], status["scenario"]) == ("file", 4, "waves")


def test_bad_settings_name_their_place(monkeypatch):
    Path("c.conf").write_text("[server]\n\nmax-client = 3\n")
    assert re.match(r'c.conf:3: .*"max-clients"', run("lightconed", "--config", "c.conf", "--check", status=2).stderr)
    assert run("lightconed", "--listen", "a:99999", "--check", status=2).stderr.startswith("--listen: ")
    assert "107" in run("lightconed", "--admin", "x" * 108, status=2).stderr
    assert "rotation: nonesuch: there is no such scenario" in run("lightconed", "--rotation", "race,nonesuch", "--check", status=2).stderr
    monkeypatch.setenv("LIGHTCONE_PACING", "fast")
    assert run("lightconed", "--check", status=2).stderr.startswith("LIGHTCONE_PACING: ")


def test_shipped_settings_are_sound_as_they_are_and_with_every_line_in_use():
    text = (ROOT / "deploy/lightconed.conf").read_text()
    for version in (text, re.sub(r"^#(?=\w)", "", text, flags=re.MULTILINE)):
        run("lightconed", "--check", "--config", write_scenario(version, "c.conf"))


def test_busy_port_is_an_error_that_leaves_no_journal():
    server = Server()
    assert "in use" in run("lightconed", "--listen", server.address, "--journal", "j", status=1).stderr
    assert not Path("j").exists()


def test_empty_server_writes_nothing_and_a_match_ends_when_everybody_has_left():
    server = Server(scenario="skirmish")
    assert server.ask("status")["state"] == "lobby" and not Path("data").exists()
    client = Client(server, bot=True)
    client.expect("slice")
    client.request("LEAVE")
    wait_for(lambda: info(journals()[0])["complete"])
    assert server.ask("status")["state"] == "lobby" and len(journals()) == 1


def test_rotation_keeps_journals_by_size_and_deletes_only_its_own():
    JOURNALS.mkdir(parents=True)
    foreign = Path(offline("[world]\nduration = 1", JOURNALS / "20000101-000000-race-abcdef.sqlite"))
    server = Server("--rotation", "race teams", "--duration", 0.2, "--keep-mb", 0.001)
    client = Client(server, bot=True)
    assert [client.expect("match").scenario for _ in range(4)] == ["race", "teams", "race", "teams"]
    server.stop()
    assert len(journals()) == 2 and foreign.exists()
    assert info(journals()[1])["scenario"] == "teams"


def test_after_a_crash_it_starts_again_and_keeps_journals_by_age():
    def play_and_crash():
        server = Server("--admin", "a.sock", "--carry-on", "no", scenario="skirmish")
        Client(server, bot=True).expect("slice", lambda view: view.observer.t > 0.6)
        server.process.kill()
        server.wait(-signal.SIGKILL)

    play_and_crash()
    play_and_crash()
    Server("--admin", "a.sock", "--carry-on", "no").stop()
    old, swapped = journals()
    assert not list(JOURNALS.glob("*-wal")) and not Path("a.sock").exists()
    run("lightcone-match", "verify", old)
    shutil.copy(offline("[world]\nduration = 1"), swapped)
    for path in (old, swapped):
        os.utime(path, (0, time.time() - 3 * 86400))
    Server("--keep-days", 2, "--carry-on", "no")
    wait_for(lambda: journals() == [swapped])


def test_operator_can_list_say_kick_and_ban_for_good():
    server = Server()
    assert stat.S_IMODE(os.stat(server.admin).st_mode) == 0o600
    client = Client(server, "Émile Z")
    client.expect("welcome")
    assert "Émile Z" in run("lightconectl", "--admin", server.admin, "players").stdout
    server.ask("say", "back", "soon")
    assert client.expect("notice").text == "back soon"
    server.ask("kick", "Émile Z")
    assert client.refusal()[0] == "KICK"
    client = Client(server, "Eve")
    client.expect("welcome")
    server.ask("ban", "Eve")
    assert client.refusal()[0] == "BAN"
    server.stop()

    server = Server()
    assert Client(server, "Mallory").refusal()[0] == "BAN" and server.ask("bans")[0]["name"] == "Eve"
    server.ask("unban", "Eve")
    Client(server, "Eve").expect("welcome")


def test_bad_admin_commands_are_errors():
    server = Server()
    control = ["lightconectl", "--admin", server.admin]
    assert "UTF-8" in run(*control, "say", b"\xff", status=2).stderr
    assert "no player" in run(*control, "kick", "nobody", status=2).stderr
    assert "no command" in run(*control, "dance", status=2).stderr
    assert "cannot reach" in run("lightconectl", "--admin", "nowhere", "status", status=1).stderr
    for request in (b'{"command": "say", "argument": "\xff"}\n', b"[" * 4096):
        with socket.socket(socket.AF_UNIX) as raw:
            raw.connect(server.admin)
            raw.sendall(request)
            assert "bad request" in json.loads(raw.makefile().readline())["error"]
    assert "another server" in run("lightconed", "--listen", "127.0.0.1:0", "--admin", server.admin, status=1).stderr
    server.stop()


def test_operator_can_pause_move_on_and_drain():
    server = Server("--rotation", "skirmish," + write_scenario("[world]\nduration = 1.5", "short.ini"))
    client = Client(server, bot=True)
    client.expect("slice")
    server.ask("pause")
    assert client.expect("lobby", lambda lobby: lobby.paused) and server.ask("status")["state"] == "paused"
    server.ask("resume")
    server.ask("next")
    assert client.expect("match").scenario == "short"
    server.ask("drain")
    assert client.expect("results").rows[0].present == 1.5 and client.refusal()[0] == "SHUTDOWN"
    server.wait()
    assert [info(path)["complete"] for path in journals()] == [True, True]


def test_reload_takes_a_good_file_and_keeps_the_old_settings_for_a_bad_one():
    Path("c.conf").write_text("[server]\nname = one\nscenario = race\n")
    server = Server("--config", "c.conf")
    Path("c.conf").write_text("[server]\nname = two\nscenario = teams\npassword = x\n")
    server.process.send_signal(signal.SIGHUP)
    wait_for(lambda: server.ask("status")["name"] == "two")
    assert server.ask("status")["scenario"] == "teams"
    Client(server, password="x").expect("welcome")
    Path("c.conf").write_text("[server]\nname = three\nmax-clients = none\n")
    assert "c.conf:3" in run("lightconectl", "--admin", server.admin, "reload", status=2).stderr
    assert server.ask("status")["name"] == "two"
    server.stop()


def test_logs_are_json_on_request_escaped_and_thinned_out():
    server = Server("--log-format", "json")
    Client(server, 'a"\nlightconed: error').expect("welcome")
    for _ in range(400):
        Client(server, version=9).refusal()
    wait_for(lambda: Client(server, version=9).refusal() and "left out" in server.log())
    entries = [json.loads(line) for line in server.log().splitlines()]
    assert r'"a\" lightconed: error" joined' in entries[0]["message"] and entries[0]["level"] == "info"
    assert sum("sent away" in entry["message"] for entry in entries) < 390


def promtool(*words, **options):
    if not shutil.which("promtool"):
        pytest.skip("promtool, from Debian's prometheus, is not on the PATH")
    subprocess.run(["promtool", "check", *words], check=True, text=True, **options)


def test_metrics_count_what_happens_and_promtool_accepts_them_and_the_alerts():
    server = Server("--no-journal", "--metrics", "127.0.0.1:0")
    Client(server, version=9).refusal()
    client = Client(server)
    client.expect("slice", lambda view: "\nlightcone_clients 1\n" in server.page("/metrics"))
    page = server.page("/metrics").removeprefix("200\n")
    values = dict(line.rsplit(" ", 1) for line in page.splitlines() if line[0] != "#")
    assert all(name.startswith("lightcone_") for name in values)
    assert values['lightcone_refusals_total{reason="version"}'] == "1"
    assert values["lightcone_tick_seconds_count"] == values["lightcone_ticks_total"] != "0"
    assert float(values["lightcone_sent_bytes_total"]) > 0 and float(values["lightcone_bodies"]) >= 15
    assert server.page("/other").startswith("404")
    rules = ROOT / "deploy/alerts.yml"
    assert all(f"TYPE {name} " in page for name in re.findall(r"lightcone_\w+", rules.read_text()))
    promtool("metrics", input=page)
    promtool("rules", rules)


def test_health_fails_while_the_tick_is_stuck():
    # A log that nobody reads stops the loop, as a hung disk would.
    reader, writer = os.pipe()
    server = Server("--metrics", "127.0.0.1:0", stderr=writer)
    assert server.page("/healthz") == "200\nok\n"
    os.set_blocking(writer, False)
    with pytest.raises(BlockingIOError):
        while True:
            os.write(writer, b".")
    os.set_blocking(writer, True)
    server.process.send_signal(signal.SIGHUP)
    wait_for(lambda: server.page("/healthz").startswith("503"))
    os.read(reader, 1 << 20)
    wait_for(lambda: server.page("/healthz").startswith("200"))


def test_systemd_hears_of_readiness_life_and_stopping(monkeypatch):
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as systemd:
        name = f"lightcone-test-{os.getpid()}"
        systemd.bind("\0" + name)
        systemd.settimeout(30)
        monkeypatch.setenv("NOTIFY_SOCKET", "@" + name)
        server = Server()
        assert [systemd.recv(99) for _ in range(2)] == [b"READY=1", b"WATCHDOG=1"]
        server.process.terminate()
        wait_for(lambda: systemd.recv(99) == b"STOPPING=1")
        server.wait()


def test_sigterm_tells_the_players_and_closed_input_does_no_harm():
    server = Server("--journal", "j", preexec_fn=lambda: os.close(0))
    client = Client(server)
    client.expect("slice")
    server.stop()
    assert client.refusal() == ("SHUTDOWN", "The server is stopping.") and info("j")["complete"]
