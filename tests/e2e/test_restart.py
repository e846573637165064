"""A crash, or a restart for an upgrade, that players hardly notice."""

import json
import os
import resource
import signal
import socket
import stat
import time
from pathlib import Path

import pytest

from programs import Server, command, info, query, run, start, wait_for
from wire import Client

JOURNALS = Path("data/lightcone/journals")
RANGE = """[world]
duration = 600
[match]
mode = deathmatch
[pilot]
spawn = 0 0 0
spawn = 0 3 0
spread = 0
facing = 1 0 0
health = 1
radius = 0.1
reload = 0.2
respawn = 0
"""
# The first pilot's nose points at the second.
DUEL = RANGE.replace("spawn = 0 3 0", "spawn = 0.3 0 0\nspawn = 0 3 0")


def journals():
    return sorted(JOURNALS.glob("*.sqlite"))


def no_core_file():
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def serve(*flags, scenario=RANGE, **options):
    return Server("--pacing", "world", *flags, scenario=scenario, preexec_fn=no_core_file, **options)


def fly(server, name="Ada", token=b"", **hello):
    client = Client(server, name, token=token, bot=True, **hello)
    client.welcome = client.expect("welcome")
    client.first = client.expect("slice").observer
    return client


def play_for(client, seconds):
    until = client.expect("slice").observer.t + seconds
    return client.expect("slice", lambda view: view.observer.t > until).observer


def kill(server, number=signal.SIGKILL):
    server.process.send_signal(number)
    server.process.wait()


def joins(journal):
    return [name for name, in query(journal, "SELECT name FROM body WHERE kind = 'pilot' ORDER BY id")]


def test_after_a_crash_the_token_gets_its_ship_back_and_nothing_on_disk_holds_it():
    server = serve()
    ada = fly(server)
    ada.send(controls={"sequence": 1, "thrust": [0, 0, 0.2]})
    before = play_for(ada, 1.5)
    kill(server)
    token = ada.welcome.token
    (journal,) = journals()
    assert stat.S_IMODE(os.stat(f"{journal}-seats").st_mode) == 0o600
    assert not any(form in path.read_bytes() for path in JOURNALS.iterdir() for form in (token, token.hex().encode()))

    server = serve("--log-format", "json")
    assert fly(server, token=b"x" * 16).welcome.name == "Ada 2"
    back = fly(server, token=token)
    assert (back.welcome.name, back.welcome.token) == ("Ada", token)
    assert before.t - 1 <= back.first.t and back.first.u[2] > 0
    assert list(play_for(back, 0.2).thrust) == [0, 0, 0]
    assert json.loads(server.log().splitlines()[0])["event"] == "carried_on"
    server.stop()
    assert journals() == [journal] and joins(journal) == ["Ada", "Ada 2"] and info(journal)["complete"]
    assert not list(JOURNALS.glob("*.sqlite-*"))
    run("lightcone-match", "verify", journal)


def test_scores_stand_and_a_ship_that_was_lost_for_good_stays_lost():
    server = serve(scenario=DUEL)
    ada, bob, _ = fly(server), fly(server, "Bob"), fly(server, "Cy")
    ada.send(controls={"sequence": 1, "fire": True})
    bob.expect("slice", lambda view: view.observer.flags & 8)
    play_for(ada, 1)
    scores = {player["name"]: player["score"] for player in server.ask("players")}
    kill(server)
    server = serve()
    fly(server, token=ada.welcome.token)
    assert fly(server, "Bob", bob.welcome.token).first.flags & 8
    assert scores["Ada"] >= 1 and server.ask("players")[0]["score"] == scores["Ada"]
    server.stop()
    assert joins(journals()[0]) == ["Ada", "Bob", "Cy"]


def test_resume_gives_ships_back_too():
    server = serve("--journal", "j")
    ada = fly(server)
    play_for(ada, 0.6)
    kill(server)
    server = Server("--resume", "j")
    assert fly(server, token=ada.welcome.token).welcome.name == "Ada"
    server.stop()
    assert joins("j") == ["Ada"] and not Path("j-seats").exists()


@pytest.mark.parametrize("how", ["command", "signal"])
def test_a_suspended_match_loses_nothing_and_its_clients_come_back_by_themselves(how):
    server = serve()
    bots = start(command("lightcone-bot", "--connect", server.address, "--count", 2, "--reconnect", "--json"))
    wait_for(lambda: server.ask("status")["ticks"] > 30 and server.ask("status")["players"] == 2)
    server.ask("pause")
    ticks = server.ask("status")["ticks"]
    server.ask("suspend") if how == "command" else server.process.send_signal(signal.SIGUSR1)
    server.wait()
    for _ in range(2):
        server = serve(listen=server.address)
        wait_for(lambda: [player["connected"] for player in server.ask("players")] == [True, True])
        assert (server.ask("status")["state"], server.ask("status")["ticks"]) == ("paused", ticks)
        server.ask("suspend")
        server.wait()
    server = serve(listen=server.address)
    server.ask("resume")
    wait_for(lambda: server.ask("status")["ticks"] > ticks and all(player["connected"] for player in server.ask("players")))
    server.stop()
    assert json.loads(bots.communicate()[0])["dropped"] == 0 and sorted(joins(journals()[0])) == ["bot1", "bot2"]


def test_a_match_with_no_journal_cannot_be_suspended():
    server = serve("--no-journal")
    assert "no whole journal" in run("lightconectl", "--admin", server.admin, "suspend", status=1).stderr
    fly(server)


def assert_set_aside():
    (journal,) = journals()
    server = serve("--metrics", "127.0.0.1:0")
    assert "set aside" in server.log() and server.ask("status")["state"] == "lobby"
    assert "\nlightcone_set_aside 1\n" in server.page("/metrics")
    server.stop()
    assert not info(journal)["complete"] and not list(JOURNALS.glob("*-seats"))
    run("lightcone-match", "verify", journal)
    return server.log()


def crash_in_play(number, token=b""):
    server = serve()
    ada = fly(server, token=token)
    play_for(ada, 0.6)
    wait_for(lambda: not json.loads(Path(f"{journals()[0]}-seats").read_text())["on_trial"])
    kill(server, number)
    return ada.welcome.token


def test_two_faults_set_a_match_aside_but_kills_that_it_gets_past_do_not():
    token = b""
    for number in (signal.SIGKILL, signal.SIGABRT, signal.SIGKILL, signal.SIGKILL, signal.SIGABRT):
        token = crash_in_play(number, token)
    assert joins(journals()[0]) == ["Ada"] and "crashed twice" in assert_set_aside()


def test_a_match_that_dies_again_at_the_same_place_is_set_aside():
    crash_in_play(signal.SIGKILL)
    kill(serve())
    assert "crashed twice" in assert_set_aside()


def test_a_broken_seats_file_sets_its_match_aside_and_is_named():
    crash_in_play(signal.SIGKILL)
    Path(f"{journals()[0]}-seats").write_text("{")
    assert ".sqlite-seats: " in assert_set_aside()


def test_a_server_leaves_alone_the_match_of_another_and_any_when_it_is_told_to():
    first = serve()
    play_for(fly(first), 0.6)
    assert serve().ask("status")["state"] == "lobby"
    kill(first)
    assert serve("--carry-on", "no").ask("status")["state"] == "lobby"
    assert serve().ask("status")["state"] == "playing"


@pytest.mark.unsanitized
def test_the_real_client_waits_out_a_restart_and_flies_its_own_ship_again():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        address = f"127.0.0.1:{probe.getsockname()[1]}"
    server = serve("--password", "sesame", listen=address)
    starter = fly(server, password="sesame")
    start(command("lightcone", "--connect", address, "--name", "Mira", "--password", "sesame", "--autopilot",
                  "--seconds", 60, "--screenshot", "view.png", "--size", "64x64"))
    wait_for(lambda: play_for(starter, 0.1) and "Mira" in joins(journals()[0]))
    play_for(starter, 0.3)
    kill(server)
    time.sleep(1)
    server = serve("--password", "sesame", listen=address)
    server.logs('"Mira" is back')
    assert server.ask("players")[1]["platform"] == "desktop"
    server.stop()
    assert joins(journals()[0]) == ["Ada", "Mira"]


def test_a_scenario_that_asks_for_no_journal_leaves_none():
    server = serve(scenario="[world]\njournal = no\n")
    play_for(fly(server), 0.1)
    assert server.ask("status")["journal"] == "" and not JOURNALS.exists()
