"""Bots that play as fast as they answer, and matches that wait for their players."""

import time

from pytest import approx

from programs import Server, info, query, run, run_json
from wire import Client, pb

OPEN_SPACE = "[world]\nradius = 1000\nduration = {}\n[pilot]\nspawn = 0 0 0\nspawn = 0 9 0\n"


def in_lockstep(duration, *flags):
    return Server("--pacing", "lockstep", "--journal", "j", *flags, scenario=OPEN_SPACE.format(duration))


def ticks_after_a_wait(server):
    time.sleep(0.3)
    return server.ask("status")["ticks"]


def test_each_tick_waits_for_every_pilots_controls_and_no_limit_on_messages_is_reached():
    server = in_lockstep(60, "--min-players", 2, "--spectators", "yes")
    ada = Client(server)
    assert ada.expect("notice").text == "The match waits for 2 pilots." and ticks_after_a_wait(server) == 0
    bo = Client(server, "Bo")
    assert ada.expect("match").lockstep
    assert [client.expect("slice").observer.t for client in (ada, bo)] == [approx(1 / 60)] * 2
    watcher = Client(server, spectate="Ada")
    watcher.expect("slice")
    ada.send(controls={"sequence": 1})
    bo.request("KEEP_ALIVE")
    assert ticks_after_a_wait(server) == 1
    watcher.close()
    for tick in range(2, 3601):
        bo.send(controls={"sequence": tick, "thrust": [1 / 64, 0, 0]})
        view = bo.expect("slice")
        assert (view.observer.t, view.acknowledged) == (approx(tick / 60), tick)
        assert ada.expect("slice").observer.t == view.observer.t
        if tick < 3600:
            ada.send(controls={"sequence": tick})
    assert view.observer.u[0] == approx((60 - 1 / 60) / 64)
    assert server.wait()["duration"] == 60


def test_pilot_who_stalls_is_dropped_and_the_other_plays_on():
    server = in_lockstep(0, "--min-players", 2)
    ada, bo = Client(server), Client(server, "Bo")
    ada.expect("slice")
    ada.send(controls={})
    bo.expect("slice")
    while not (message := bo.receive()).HasField("goodbye"):
        ada.request("KEEP_ALIVE")
        bo.request("KEEP_ALIVE")
    assert message.goodbye.reason == pb.Goodbye.TIMEOUT and "No controls came for 10 s" in message.goodbye.text
    assert ada.expect("slice").observer.t == approx(2 / 60)
    ada.close()
    assert ticks_after_a_wait(server) == 2


def test_bots_play_the_same_match_each_time_and_keep_their_ids():
    def play(journal):
        server = Server("--pacing", "lockstep", "--journal", journal, "--duration", 30, scenario="deathmatch")
        assert run_json("lightcone-bot", "--connect", server.address, "--skill", "ace", "--json")["slices"] == 30 * 60
        return server.wait()["final_hash"]

    assert play("a") == play("b")
    assert run_json("lightcone-match", "stats", "a", "--json")[0]["hits"] > 0
    assert [(row["name"], row["matches"], bool(row["player"])) for row in run_json("lightcone-match", "league", "a", "b", "--json")] == [
        ("bot1", 2, True)]


def test_match_with_an_end_runs_to_it_once_its_pilots_have_gone():
    server = in_lockstep(600)
    assert ticks_after_a_wait(server) == 0
    client = Client(server)
    client.expect("slice")
    client.request("LEAVE")
    assert server.wait()["duration"] == 600 and info("j")["complete"]
    assert query("j", "SELECT t FROM event WHERE kind = 'join'") == [(0,)]


def test_lobby_waits_for_its_players_by_the_wall_clock_too():
    server = Server("--min-players", 2)
    ada = Client(server, bot=True)
    ada.expect("notice")
    assert ticks_after_a_wait(server) == 0
    bo = Client(server, "Bo", bot=True)
    assert not ada.expect("match").lockstep and bo.expect("slice")
    assert "lets in only 3" in run("lightconed", "--check", "--min-players", 4, "--max-clients", 3, status=2).stderr


def test_drain_does_not_wait_for_players_who_never_came():
    server = Server("--no-journal", "--min-players", 1)
    server.ask("drain")
    assert server.wait()["duration"] == approx(1 / 60)
