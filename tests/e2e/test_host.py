"""The host under its drivers: the seeded simulator, and the daemon on a machine that misbehaves."""

import json
import os
import re
import signal
import subprocess
import time

import pytest

from programs import BUILD, PATIENCE, Server, command, info, start, wait_for
from wire import Client


def simulate(*flags):
    words = [BUILD / "tests/simulate", *map(str, flags)]
    return subprocess.run(words, capture_output=True, text=True, timeout=10 * PATIENCE, env={**os.environ, "TMPDIR": "."})


def test_host_calls_no_clock_socket_disk_thread_or_signal():
    libraries = [BUILD / "server/host/liblc_host.a", BUILD / "server/match/liblc_match.a", BUILD / "common/rules/liblc_rules.a"]
    called = set(re.findall(r" U (\w+)", subprocess.check_output(["nm", "--undefined-only", *libraries], text=True)))
    outside = re.compile(r"clock_gettime|time|f?open(64)?|read|write|f?printf|f?puts|socket|getenv|signal|sched_\w+|pthread_\w+"
                         r"|uv_\w+|sqlite3_\w+|lc_(log|file|journal|random_bytes|random_hex|scenario_load)\w*")
    assert "lc_sim_step" in called and [name for name in called if outside.fullmatch(name)] == []


def test_simulator_passes_and_a_seed_plays_the_same_way_twice():
    runs = [simulate("--seed", seed, "--count", 2) for seed in (1, 1, 3)]
    assert [done.returncode for done in runs] == [0, 0, 0], [done.stdout + done.stderr for done in runs]
    first, again, other = (json.loads(done.stdout)["digest"] for done in runs)
    assert first == again != other


@pytest.mark.parametrize("fault, complaint", [
    ("early-signals", "a signal"),
    ("early-sight", "not on the past light cone"),
    ("early-scores", "comes from outside the past light cone"),
    ("lost-input", "does not verify"),
    pytest.param("leaked-viewers", "memory has leaked", marks=pytest.mark.unsanitized),
])
def test_simulator_catches_a_planted_fault_and_its_seed_replays(fault, complaint):
    done = simulate("--plant", fault, "--count", 20)
    assert done.returncode == 1 and complaint in done.stdout, done.stdout + done.stderr
    if fault != "leaked-viewers":
        again = simulate("--plant", fault, "--seed", done.stdout.split()[1])
        assert re.sub(r"simulator-\w+", "", again.stdout) == re.sub(r"simulator-\w+", "", done.stdout)


def test_stopped_process_drops_nobody_and_does_not_play_the_time_in_a_burst():
    server = Server("--no-journal", "--pacing", "world", scenario="[world]\nradius = 5\n")
    bots = start(command("lightcone-bot", "--connect", server.address, "--json"))
    wait_for(lambda: server.ask("players"))
    client = Client(server)
    views = [client.expect("slice")]
    server.process.send_signal(signal.SIGSTOP)
    time.sleep(10.5)
    server.process.send_signal(signal.SIGCONT)
    while views[-1].observer.t < views[0].observer.t + 1.5:
        views.append(client.expect("slice"))
    assert max(after.observer.t - before.observer.t for before, after in zip(views, views[1:])) <= 0.5
    server.stop()
    assert json.loads(bots.stdout.read())["dropped"] == 0
    assert "sent away" not in server.log() and server.logs("stood still for 1")


def test_terminal_that_hangs_up_stops_the_server_and_sighup_alone_reloads():
    master, terminal = os.openpty()
    server = Server("--journal", "j", stdin=terminal)
    os.close(terminal)
    client = Client(server)
    client.expect("slice")
    server.process.send_signal(signal.SIGHUP)
    wait_for(lambda: "reloaded" in server.log())
    os.close(master)
    server.process.send_signal(signal.SIGHUP)
    assert client.refusal()[0] == "SHUTDOWN"
    server.wait()
    assert info("j")["complete"]


def test_name_cannot_forge_an_address_in_the_log():
    server = Server()
    Client(server, 'x" joined from 10.9.9.9 \\').expect("welcome")
    assert server.logs(r'"x\" joined from 10.9.9.9 \\" joined from 127.0.0.1')
