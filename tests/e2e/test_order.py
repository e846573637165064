"""Keeping order: bans, mutes, the allow-list, draining, secrets, and the log of it all."""

import json
import time
from datetime import datetime, timezone
from pathlib import Path

import pytest
from pytest import approx

from programs import Server, command, info, run, start, wait_for
from wire import Client

DATA = Path("data/lightcone")


def joined(server, name, **hello):
    client = Client(server, name, **hello)
    client.token = client.expect("welcome").token
    return client


def refused(server, *words):
    return run("lightconectl", "--admin", server.admin, *words, status=2).stderr


def events(server, name):
    return [entry for entry in map(json.loads, server.log().splitlines()) if entry.get("event") == name]


def seconds_left(entry):
    return datetime.strptime(entry["expires"], "%Y-%m-%dT%H:%M:%SZ").replace(tzinfo=timezone.utc).timestamp() - time.time()


def test_a_ban_tells_its_reason_and_its_term_and_then_runs_out():
    server = Server()
    eve = joined(server, "Eve", player_id="e1")
    server.ask("ban", "Eve", "--for", "3h", "--reason", 'said "<b>"')
    assert eve.refusal() == ("BAN", 'The operator has banned you, for 3 hours more. The reason: said "<b>"')
    server.stop()
    server = Server()
    assert Client(server, "Eve").refusal() == ("BAN", 'You are banned from this server, for 3 hours more. The reason: said "<b>"')
    server.ask("unban", "id:e1")
    server.ask("ban", "127.0.0.1", "--for", "3h")
    server.ask("ban", "127.0.0.1", "--for", 1)
    wait_for(lambda: server.ask("bans") == [])
    joined(server, "Eve")


@pytest.mark.parametrize("typed, seconds", [("90", 90), ("10m", 600), ("10 min", 600), ("1.5h", 5400), ("7d", 604800), ("2 weeks", 1209600)])
def test_a_term_is_read_as_people_type_it(typed, seconds):
    server = Server()
    server.ask("ban", "192.0.2.1", "--for", typed)
    assert seconds_left(server.ask("bans")[0]) == approx(seconds, abs=20)


@pytest.mark.parametrize("host, inside, spelt, outside", [
    ("127.0.0.1", "127.9.9.9/12", "127.0.0.0/12", "127.0.0.2/31"),
    ("127.0.0.1", "::ffff:127.0.0.0/104", "127.0.0.0/8", "::/127"),
    ("::1", "0:0::1/127", "::/127", "::2/127"),
])
def test_a_range_keeps_out_just_its_addresses(host, inside, spelt, outside):
    server = Server(listen="[::1]:0" if ":" in host else "127.0.0.1:0")
    server.ask("ban", outside)
    client = joined(server, "Ada", host=host)
    server.ask("ban", inside)
    assert client.refusal()[0] == Client(server, host=host).refusal()[0] == "BAN"
    assert [ban["address"] for ban in server.ask("bans")] == [outside, spelt]
    server.ask("unban", inside)
    joined(server, "Ada", host=host)


def test_bad_terms_are_errors_that_change_nothing():
    server = Server()
    assert "0 to 32" in refused(server, "ban", "10.0.0.0/33")
    assert "neither a player nor an address" in refused(server, "mute", "nobody")
    assert "--for" in refused(server, "ban", "10.0.0.1", "--for", "soon") and "--for" in refused(server, "ban", "10.0.0.1", "--for", 0)
    assert "--within" in refused(server, "drain", "--within=-1") and "--within" in refused(server, "drain", "--within=")
    assert "takes no --for" in refused(server, "drain", "--for", 5)
    assert "200 bytes" in refused(server, "ban", "10.0.0.1", "--reason", "x" * 201)
    assert server.ask("bans") == [] and not server.ask("status")["draining"]


def test_the_first_releases_bans_load_and_are_kept_whole_and_a_bad_entry_is_named():
    old = {"address": "192.0.2.7", "player": "e1", "name": "Eve"}
    DATA.mkdir(parents=True)
    (DATA / "bans.json").write_text(json.dumps([old]), "utf-8-sig")
    server = Server()
    assert Client(server, "Other", player_id="e1").refusal() == ("BAN", "You are banned from this server.")
    server.ask("ban", "10.0.0.0/8")
    assert json.loads((DATA / "bans.json").read_text())[0] == old
    assert server.ask("bans")[0] == {**old, "reason": "", "expires": ""}
    (DATA / "bans.json").write_text(json.dumps([old, {"address": "10.0.0.1", "expires": "tomorrow"}]))
    assert "bans.json: entry 2: " in refused(server, "reload")


@pytest.mark.parametrize("ids", [("a1", "e1"), ("", "")])
def test_a_mute_outlasts_a_restart_and_spares_the_others_at_that_address(ids):
    server = Server()
    eve = joined(server, "Eve", player_id=ids[1])
    server.ask("mute", "Eve", "--reason", "spam")
    assert eve.expect("notice").text == "The operator has muted you. The reason: spam"
    server.stop()
    server = Server("--log-format", "json")
    ada, eve = joined(server, "Ada", player_id=ids[0]), joined(server, "Eve", player_id=ids[1])
    eve.send(chat="buy gold")
    assert "you are muted" in eve.expect("notice").text
    ada.send(chat='"hi"')
    assert ada.expect("notice").text == '"hi"'
    server.ask("unmute", "Eve")
    eve.send(chat="sorry")
    assert ada.expect("notice").text == "sorry"
    server.stop()
    assert [(line["name"], line["text"], line["outcome"], line["address"]) for line in events(server, "chat")] == [
        ("Eve", "buy gold", "withheld", "127.0.0.1"), ("Ada", '"hi"', "sent", "127.0.0.1"), ("Eve", "sorry", "sent", "127.0.0.1")]


def test_an_allow_list_lets_in_only_its_own_and_says_how_to_get_on_it():
    server = Server("--allow-list", "yes")
    assert Client(server, player_id="a1").refusal()[1].endswith("to allow id:a1.")
    server.ask("allow", "id:a1")
    joined(server, "Ada", player_id="a1")
    assert Client(server, "Ada", player_id="b2").refusal()[0] == "BAN"
    server.ask("allow", "127.0.0.0/8")
    joined(server, "Bob")
    server.ask("ban", "id:b2")
    assert "banned" in Client(server, player_id="b2").refusal()[1]
    server.ask("disallow", "127.0.0.0/8")
    assert Client(server).refusal()[0] == "BAN" and [entry["player"] for entry in server.ask("allowed")] == ["a1"]


def test_every_admin_action_is_logged_even_in_a_flood():
    server = Server("--log-format", "json")
    for _ in range(260):
        Client(server, version=9).refusal()
    server.ask("ban", "10.0.0.0/8", "--reason", "a\nb", "--for", "1h")
    server.ask("bans")
    refused(server, "kick", "nobody")
    ban, kick = events(server, "admin")
    assert (ban["command"], ban["argument"], ban["reason"], ban["for"]) == ("ban", "10.0.0.0/8", "a b", "1h")
    assert "no player" in kick["error"] and events(server, "sent_away")[0]["reason"] == "version"


def test_players_shows_ping_platform_and_time_connected():
    server = Server()
    slow = joined(server, "Slow", understands=["FEATURE_PINGS"], platform="toaster\x1b")
    number = slow.expect("ping")
    time.sleep(1.1)
    slow.send(pong=number)
    silent = joined(server, "Old")
    start(command("lightcone-bot", "--connect", server.address))
    slow, old, bot = wait_for(lambda: len(rows := server.ask("players")) == 3 and rows[-1]["ping_ms"] and rows)
    silent.close()
    assert slow["ping_ms"] >= 1100 and slow["platform"] == "toaster" and slow["connected_seconds"] >= 1
    assert (old["ping_ms"], old["platform"], bot["platform"]) == (None, "", "bot")


def test_draining_ends_a_paused_and_endless_match_and_admits_nobody_new():
    server = Server("--duration", 0, "--metrics", "127.0.0.1:0", scenario="[world]")
    ada, bob = joined(server, "Ada"), joined(server, "Bob")
    ada.request("START")
    bob.expect("slice")
    ada.request("PAUSE")
    server.ask("pause")
    assert server.page("/readyz") == "200\nok\n"
    server.ask("drain")
    assert "15 minutes" in ada.expect("notice").text and server.ask("status")["state"] == "playing"
    assert server.page("/readyz").startswith("503") and server.page("/healthz").startswith("200")
    assert "no new players" in Client(server, "Cy").refusal()[1] and "draining" in refused(server, "pause")
    ada.request("PAUSE")
    assert "cannot be paused" in ada.expect("notice").text
    bob.close()
    Client(server, "Bob", token=bob.token).expect("slice")
    server.ask("drain", "--within", 1)
    assert "in 1 s" in ada.expect("notice").text
    assert ada.expect("results") and ada.refusal()[0] == "SHUTDOWN"
    server.wait()
    assert info(next(DATA.glob("journals/*.sqlite")))["complete"]


@pytest.mark.parametrize("content", [b"pass #;word", b"pass #;word\nmore\n", b"\xef\xbb\xbfpass #;word\r\n", "pass #;word \n".encode("utf-16")])
def test_the_password_is_its_files_first_line(content):
    Path("secret").write_bytes(content)
    server = Server("--password-file", "secret")
    assert Client(server, password="other").refusal()[0] == "PASSWORD"
    Client(server, password="pass #;word").expect("welcome")


def test_a_credential_beats_the_settings_and_a_bad_file_keeps_the_server_shut(monkeypatch):
    Path("c.conf").write_text("[server]\npassword = old\n")
    Path("password").write_text("new\n")
    monkeypatch.setenv("CREDENTIALS_DIRECTORY", str(Path.cwd()))
    Client(Server("--config", "c.conf"), password="new").expect("welcome")
    Client(Server("--password", "flag"), password="flag").expect("welcome")
    assert "lost" in run("lightconed", "--password-file", "lost", "--check", status=2).stderr
    for content, cause in (("\nsecond\n", "empty"), ("x" * 129, "128")):
        Path("password").write_text(content)
        problem = run("lightconed", "--check", status=2).stderr
        assert "password:1: " in problem and cause in problem and "xxx" not in problem
