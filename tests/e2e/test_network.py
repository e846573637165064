"""The protocol, as a client that shares no code with the server meets it."""

import math
import os
import random
import socket
import subprocess
import sys
import threading
import time
from types import SimpleNamespace

import pytest
from pytest import approx

import wire
from programs import ROOT, Server, query, run, run_json, wait_for
from wire import Client, frame, pb, varint

EMPTY = "[world]\nradius = 1e6\n[pilot]\nthrust = 30\nspawn = 0 0 0\nspawn = 1 0 0\nspawn = 0 2 0\n"
RANGE = "[pilot]\nspawn = 0 0 0\nfacing = 1 0 0\nreload = 0.2\n[body prey]\nposition = 1 0 0\nradius = 0.5\nteam = x\nhealth = 1\n"


def single(scenario, *flags):
    return Server("--no-journal", *flags, scenario=scenario)


def gamma(view):
    return math.hypot(1, *view.observer.u)


def test_python_bot_joins_and_scores():
    assert len((ROOT / "examples/bot.py").read_text().splitlines()) < 150
    server = Server("--journal", "j", scenario="[pilot]\nspawn = 0 0 0\nreload = 0.2\n[body prey]\nposition = 1 1 1\n"
                                               "velocity = 0 -0.3 0\nradius = 0.2\nteam = x\nhealth = 2\n")
    done = subprocess.run([sys.executable, ROOT / "examples/bot.py", "127.0.0.1", str(server.port), "1"], timeout=60,
                          env={**os.environ, "PYTHONPATH": wire.GENERATED.name}, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "destroyed prey\n"), done.stderr
    server.stop()
    assert run_json("lightcone-match", "stats", "j", "--json")[0]["kills"] == 1


def test_all_that_a_client_receives_is_on_or_inside_its_past_light_cone():
    server = Server("--journal", "j", "--pacing", "world", scenario="[world]\nradius = 3\nturbulent_drag = 1\n"
                    "[swarm a]\ncount = 8\nhealth = 1\nrespawn = 1\nreload = 0.3\n[swarm b]\ncount = 8\nradius = 0.3\n")
    client = Client(server)
    views = [client.expect("slice")]
    client.send(controls={"thrust": [0, 1, 0]})
    while views[-1].observer.t < 5 or not any(view.signals for view in views[30:]):
        views.append(client.expect("slice"))
    server.stop()

    names = {}
    for index, view in enumerate(views):
        for body in view.bodies:
            assert body.id in names or body.id == len(names) + 1, "ids count this session's first sightings"
            names[body.id] = body.name
        for signal in view.signals:
            assert math.dist(signal.event[1:], view.observer.position) <= view.observer.t - signal.event[0] + 1e-12
        if index % (len(views) // 12) == 0:
            truth = run_json("lightcone-match", "observe", "j", "--body", "Ada", "--tau", repr(view.observer.tau))
            places = [[a - b for a, b in zip(body["position"], view.observer.position)] for body in truth["bodies"]]
            for row in range(len(view.sightings.id)):
                offset = view.sightings.offset[3 * row : 3 * row + 3]
                assert min(math.dist(offset, place) for place in places) < 1e-5
    assert len(names) > 30


def clock_rate(client, seconds, clock):
    """Against the wall clock. A slice can be late but never early, so each end goes by its promptest."""
    samples = []
    while not samples or samples[-1][0] - samples[0][0] < seconds:
        view = client.expect("slice")
        samples.append((time.monotonic(), getattr(view.observer, clock)))
    rough = (samples[-1][1] - samples[0][1]) / (samples[-1][0] - samples[0][0])
    quarter = len(samples) // 4
    first, last = (min(part, key=lambda s: s[0] * rough - s[1]) for part in (samples[:quarter], samples[-quarter:]))
    return (last[1] - first[1]) / (last[0] - first[0])


def test_lone_pilots_clock_is_the_wall_clock_all_the_way_to_gamma_20():
    client = Client(single(EMPTY))
    client.expect("slice")
    client.send(controls={"thrust": [0.85, 0, 0]})
    assert clock_rate(client, 4, "tau") == approx(1, abs=0.01)
    assert gamma(client.expect("slice")) > 12


def test_slowest_pilot_sets_the_pace_and_a_joiner_plays_at_once():
    server = single(EMPTY, "--pacing", "proper")
    fast = Client(server, "fast")
    fast.expect("slice")
    fast.send(controls={"thrust": [10, 0, 0]})
    fast.expect("slice", lambda view: gamma(view) > 25 and view.pace == 20)
    fast.send(controls={})
    slow = Client(server, "slow")
    first = slow.expect("slice")
    assert first.observer.tau < 1 and list(first.sightings.id) != []
    fast.expect("slice", lambda view: 1 < view.pace < 19)
    fast.expect("slice", lambda view: view.pace == 1)
    slow.request("LEAVE")
    fast.expect("slice", lambda view: view.pace == 20)


def test_world_pacing_keeps_reference_time():
    client = Client(single(EMPTY, "--pacing", "world"))
    client.expect("slice")
    client.send(controls={"thrust": [10, 0, 0]})
    assert client.expect("slice", lambda view: gamma(view) > 5).pace == 1


def test_too_much_thrust_is_cut_down_and_acknowledged():
    client = Client(single(EMPTY))
    client.expect("slice")
    client.send(controls={"sequence": 7, "thrust": [3e20, 4e20, 0], "orientation": [0, 0, 0, 0], "weapon": 99})
    view = client.expect("slice", lambda view: view.acknowledged == 7)
    assert list(view.observer.thrust) == approx([54, 72, 0], abs=0.01)


def test_chat_travels_at_light_speed_and_a_join_is_not_told_sooner():
    server = single(EMPTY)
    near = Client(server, "near")
    near.expect("slice")
    far = Client(server, "far")
    joined = far.expect("slice").observer.t
    far.send(chat="héllo")
    while True:
        message = near.receive()
        if b"far" in message.SerializeToString():
            break
    assert message.slice.observer.t >= joined + 1 - 0.1
    view = message.slice
    while not (chats := [signal for signal in view.signals if signal.text]):
        view = near.expect("slice")
    assert (chats[0].body_name, chats[0].text) == ("far", "héllo") and view.observer.t >= chats[0].event[0] + 1


def test_two_players_with_one_long_name_are_told_apart():
    server = single("[body Earth]")
    name = "x" * 46 + "é"
    assert [Client(server, name).expect("welcome").name for _ in range(2)] == [name, "x" * 46 + " 2"]
    assert Client(server, "Earth").expect("welcome").name == "Earth 2"
    assert Client(server, "a/1\n").expect("welcome").name == "a-1"


def test_reconnecting_gives_ship_and_score_back_to_the_token_alone():
    server = single(RANGE)
    first = Client(server, player_id="ada")
    token = first.expect("welcome").token
    first.expect("slice")
    first.send(controls={"fire": True})
    first.expect("scores", lambda table: table.rows[0].kills == 1)
    assert Client(server, token=token).expect("welcome").name == "Ada 2", "a live session keeps its seat"
    first.close()
    wait_for(lambda: not server.ask("players")[0]["connected"])
    assert Client(server, player_id="ada", token=bytes(16)).expect("welcome").name == "Ada 3"

    again = Client(server, "anybody", token=token)
    assert again.expect("welcome").name == "Ada"
    assert again.expect("slice").observer.tau > 0.5
    assert again.expect("scores").rows[0].kills == 1


def test_refusals_say_why_and_the_password_never_crosses_the_wire():
    server = single(EMPTY, "--password", "sésame", "--max-clients", 1)
    assert Client(server, version=2).refusal()[0] == "VERSION"
    assert Client(server, password="sesame").refusal()[0] == "PASSWORD"
    assert Client(server, spectate="Ada").refusal()[0] == "SPECTATING"
    member = Client(server, password="sésame")
    member.expect("slice")
    assert Client(server, password="sésame").refusal()[0] == "FULL"
    replayer = Client(server, greet=False)
    replayer.socket.sendall(member.sent)
    assert replayer.refusal()[0] == "PASSWORD" and "sésame".encode() not in member.sent
    member.request("LEAVE")
    member.refusal()
    bot = ["lightcone-bot", "--connect", server.address, "--seconds", 1, "--json"]
    assert "needs a password" in run(*bot, status=1).stderr
    assert run_json(*bot, "--password", "sésame")["joined"] == 1


def test_spectator_sees_from_a_body_where_the_operator_allows_it():
    server = single("[body probe]\nvelocity = 0 0.6 0\n", "--spectators", "yes")
    watcher = Client(server, spectate="probe")
    assert watcher.expect("match").spectating and list(watcher.expect("slice").observer.u) == [0, 0.75, 0]
    assert "no body" in Client(server, spectate="nobody").refusal()[1]


def test_ipv6_and_host_names_work():
    try:
        socket.create_server(("::1", 0), family=socket.AF_INET6).close()
    except OSError:
        pytest.skip("this machine has no IPv6 loopback")
    six = Server("--no-journal", listen="[::1]:0", scenario=EMPTY)
    for address in (six.address, f"localhost:{single(EMPTY).port}"):
        assert run_json("lightcone-bot", "--connect", address, "--seconds", 1, "--json")["joined"] == 1


HELLO = frame(pb.ClientMessage(hello={"version": 1}))


@pytest.mark.parametrize("data, cause", [
    (frame(random.Random(1).randbytes(200)), "not a ClientMessage"),
    (b"\xff" * 20, "too long"),
    (varint(1 << 30), "too long"),
    (frame(pb.ClientMessage(chat="hi")), "start with a Hello"),
    (HELLO + frame(pb.ClientMessage(controls={"thrust": [math.nan, 0, 0]})), "nan"),
    (HELLO + frame(pb.ClientMessage(controls={"orientation": [1, 0]})), "needs 4"),
    (HELLO + frame(pb.ClientMessage(controls={})) * 3000, "Too many messages"),
])
def test_misbehaving_client_is_dropped_with_a_reason_and_the_others_play_on(data, cause):
    server = single(EMPTY)
    good = Client(server)
    bad = Client(server, greet=False)
    bad.socket.sendall(data)
    reason, text = bad.refusal()
    assert reason == "PROTOCOL" and cause in text
    now = server.ask("status")["time"]
    good.expect("slice", lambda view: view.observer.t > now)
    server.stop()


def test_invalid_utf8_from_one_client_does_not_break_another():
    server = Server(scenario=EMPTY)
    good = Client(server)
    good.expect("lobby")
    bad = Client(server, greet=False)
    bad.socket.sendall(frame(b"\x0a\x06\x08\x01\x12\x02a\xff"))
    assert good.expect("lobby", lambda lobby: len(lobby.members) == 2).members[1].name == "a"


@pytest.mark.unsanitized
def test_silent_and_stalled_clients_are_dropped_in_flat_memory():
    server = single("standard")
    good = Client(server)
    mute = Client(server, greet=False)
    stalled = Client(server, "stalled", buffer=4096)
    for _ in range(200):
        Client(server, greet=False).close()
    before = server.memory_kb()

    def has_been_dropped(view):
        if "stopped reading" in server.log():
            return True
        stalled.request("KEEP_ALIVE")

    good.expect("slice", has_been_dropped)
    assert mute.refusal() == ("TIMEOUT", "No hello came within 5 s.")
    # Meanwhile the match itself gathers the knots whose light is under way.
    assert server.memory_kb() - before < 25_000
    server.stop()


def test_lobby_leads_through_teams_and_a_match_to_the_next():
    server = Server("--rotation", "teams,race", "--duration", 2)
    host = Client(server, "host")
    assert host.expect("lobby").you_are_host
    guest = Client(server, "guest")
    assert [member.team for member in guest.expect("lobby").members] == ["Antares", "Vega"]
    guest.request("TEAM", name="Antares")
    guest.request("START")
    assert "Only the host" in guest.expect("notice").text
    guest.send(chat="hi")
    assert getattr(host.expect("notice"), "from") == "guest"
    for client in (host, guest):
        client.request("READY")
    assert guest.expect("match").mode == "teams" and guest.expect("slice").bodies[0].team == "Antares"

    host.request("PAUSE")
    guest.expect("lobby", lambda lobby: lobby.paused and not lobby.members)
    ticks = server.ask("status")["ticks"]
    guest.expect("keep_alive")
    assert server.ask("status")["ticks"] == ticks
    host.request("RESUME")
    row = next(row for row in guest.expect("results").rows if row.name == "guest")
    assert row.present == approx(2, abs=0.05) and 0 < row.aged <= row.present
    assert guest.expect("lobby", lambda lobby: not lobby.playing).scenario == "race"

    host.request("SCENARIO", name="flatland")
    host.request("START")
    assert guest.expect("match").dimensions == 2
    host.request("RESTART")
    assert guest.expect("match").scenario == "flatland"
    server.stop()


def test_score_limit_ends_the_match_with_a_stamped_input():
    server = Server("--journal", "j", scenario="[match]\nscore_limit = 1\n" + RANGE)
    client = Client(server)
    client.expect("slice")
    client.send(controls={"fire": True})
    client.send(controls={"fire": False})
    assert client.expect("results").verdict == "Ada wins, with 1." and client.refusal()[0] == "SHUTDOWN"
    ticks = server.wait()["ticks"]
    assert query("j", "SELECT tick + 1, text FROM input WHERE kind = 'end'") == [(ticks, "Ada wins, with 1.")]
    run("lightcone-match", "verify", "j")


def test_lesson_starts_again_at_the_speed_that_is_set():
    client = Client(Server(scenario="lesson-aberration"))
    client.request("READY")
    assert client.expect("match").lesson.speed == 0.8
    client.request("SPEED", speed=0.6)
    assert client.expect("match").lesson.speed == 0.6
    assert list(client.expect("slice").observer.u) == approx([0.75, 0, 0])


def mock_server(reply):
    listener = socket.create_server(("127.0.0.1", 0))

    def serve():
        with listener, listener.accept()[0] as peer:
            peer.recv(1000)
            peer.sendall(reply)
            if reply.endswith(MATCH):
                return
            while peer.recv(1000):
                pass

    threading.Thread(target=serve, daemon=True).start()
    return SimpleNamespace(address=f"127.0.0.1:{listener.getsockname()[1]}")


WELCOME = frame(pb.ServerMessage(welcome={"name": "x"}))
MATCH = frame(pb.ServerMessage(match={"tick_rate": 60}))
OBSERVER = dict(position=[0] * 3, u=[0] * 3, accel=[0] * 3, thrust=[0] * 3, orientation=[1, 0, 0, 0])


@pytest.mark.parametrize("reply, cause", [
    (frame(random.Random(2).randbytes(300)), "bad message"),
    (b"\xff" * 20, "too long"),
    (WELCOME + MATCH + frame(pb.ServerMessage(slice={"observer": {**OBSERVER, "t": math.nan}})), "nan"),
    (WELCOME + MATCH + frame(pb.ServerMessage(slice={"observer": OBSERVER, "sightings": {"id": [2]}})), "columns"),
    (frame(pb.ServerMessage(goodbye={"text": "full\x1b[2J"})), "full[2J"),
    (WELCOME + MATCH, "server has gone"),
    (b"", "No answer"),
])
def test_client_survives_a_misbehaving_server_and_says_so(reply, cause):
    done = run("lightcone", "--connect", mock_server(reply).address, "--screenshot", "x.png", "--size", "64x64", status=1)
    assert cause in done.stderr
