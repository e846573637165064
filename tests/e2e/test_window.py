"""The real window under Xvfb, driven by real key presses."""

import re
import subprocess
from pathlib import Path

import pytest

import lan
from desktop import Desktop
from programs import ROOT, Server, command, info, offline, query, run, run_json, start, wait_for

LONE = "[pilot]\nspawn = 0 0 0\nfacing = 1 0 0\n"


def pilot_knots(journal, condition):
    return query(journal, f"SELECT t, ux, uy FROM worldline JOIN body ON id = body WHERE kind = 'pilot' AND {condition}")


def has_joined(server, count=1):
    return sum(player["connected"] for player in server.ask("players")) == count


def test_key_press_and_mouse_change_the_pilots_worldline():
    server = Server("--journal", "j", scenario=LONE)
    window = Desktop().open("--connect", server.address)
    wait_for(lambda: pilot_knots("j", "1"))
    window.next_frame()
    assert not pilot_knots("j", "ux != 0 OR thrust_x != 0")
    window.xdotool("keydown", "w")
    wait_for(lambda: pilot_knots("j", "thrust_x = 1.5"))
    window.xdotool("keyup", "w")
    wait_for(lambda: pilot_knots("j", "ux > 0 AND uy = 0 AND thrust_x = 0"))
    for _ in range(3):
        window.xdotool("mousemove_relative", 60, 0)
        window.next_frame()
    wait_for(lambda: pilot_knots("j", "qz < -0.05"), "a turn to the right")
    window.xdotool("click", 1)
    wait_for(lambda: query("j", "SELECT 1 FROM body WHERE kind = 'shot'"), "a shot")
    window.press("t")
    window.type("well met")
    window.press("Return")
    assert wait_for(lambda: query("j", "SELECT text FROM event WHERE kind = 'chat'")) == [("well met",)]
    server.stop()
    assert window.process.poll() is None
    window.close()


def test_settings_and_keys_are_kept_with_a_lasting_player_id():
    window = Desktop().open(USER="a")
    window.press("Up", "Up", "Return")
    window.type("da")
    window.press("Down", "Right", "Up", "Up", "Up", "Return", "Return", "i", "Escape", "Escape")
    window.close()
    text = Path("config/lightcone/settings.ini").read_text()
    assert 'name = "ada"' in text and "mouse_speed = 1.1" in text and "forward = I" in text

    server = Server("--journal", "j", scenario=LONE)
    window.open("--connect", server.address)
    wait_for(lambda: pilot_knots("j", "1"))
    window.xdotool("keydown", "i")
    wait_for(lambda: pilot_knots("j", "thrust_x > 0"))
    assert query("j", "SELECT name, player FROM body") == [("ada", re.search(r'player = "(\w{32})"', text)[1])]
    window.process.kill()
    wait_for(lambda: has_joined(server, 0))
    window.open("--connect", server.address)
    wait_for(lambda: "is back" in server.log(), "the same ship, after a crash")
    window.close()

    Path("config/lightcone/settings.ini").write_text("[client]\nfov = wide\n")
    assert "settings.ini:2: fov" in run("lightcone", status=2).stderr


def test_play_alone_from_the_menu_and_watch_the_replay():
    window = Desktop().open()
    window.press("Down", "Return")
    journal = wait_for(lambda: list(Path("data").glob("lightcone/journals/*.sqlite")))[0]
    wait_for(lambda: info(journal)["duration"] > 1)
    window.press("Escape", "Up", "Up", "Return")
    wait_for(lambda: info(journal)["complete"])
    assert info(journal)["scenario"] == "first-flight"
    window.press("Down", "Down", "Down", "Down", "Return", "Return")
    wait_for(lambda: window.picture()[-32:-24, 112:150, 2].max() > 200, "the timeline")
    window.close()


def test_replay_pauses_seeks_steps_and_changes_body():
    journal = offline("[world]\nduration = 60\n[body a]\nvelocity = 0.5 0 0\n[body b]\nposition = 40 2 0\nshape = cube\nsize = 9\n")
    window = Desktop().open("--replay", journal, "--beaming", "no", "--quality", "medium")
    window.press("space")
    paused = window.picture()
    window.press("Right")
    assert (window.picture() != paused).any()
    window.press("period", "comma", "Left")
    wait_for(lambda: (window.picture() == paused).all(), "the same picture")
    window.press("n")
    assert (window.picture() != paused).mean() > 0.3
    window.close()


@pytest.fixture
def cable():
    if not lan.is_possible():
        pytest.skip("it needs root, or the right to make network namespaces with TUN devices")
    network = lan.Lan()
    yield network
    network.close()


def has_gold(pixels):
    return ((pixels[..., 0] > 170) & (pixels[..., 1] > 140) & (pixels[..., 2] < 120)).sum() > 10


def test_two_windows_go_from_the_menu_through_a_match_into_the_next(cable):
    Path("quick.ini").write_text("[world]\nduration = 3\n")
    server = Server("--scenario", "quick.ini", listen="10.77.0.1:0", prefix=cable.machines[0].prefix)
    wait_for(lambda: f"type {server.address}" in server.log(), "how to join")
    windows = [Desktop().open("--name", name, words=[*cable.machines[1].prefix, *command("lightcone")])
               for name in ("Zoë", "Пётр")]
    for window in windows:
        window.press("Down", "Down", "Down", "Down", "Return")
    windows[0].type(server.address)
    windows[0].press("Return")
    wait_for(lambda: has_joined(server))
    windows[1].press("Down", "Return")
    wait_for(lambda: has_joined(server, 2), "the player who picked the server that the search found")

    for match in (1, 2):
        for window in windows:
            wait_for(lambda: has_gold(window.picture()[92:104, 208:248]), "the lobby's \"not yet\"")
        if match == 2:
            wait_for(lambda: has_gold(windows[0].picture()[12:40, 270:400]), "the verdict")
        for window in windows:
            window.press("Return")
        wait_for(lambda: server.log().count("is over") == match)
    server.stop()
    journals = list(Path("data").glob("lightcone/journals/*.sqlite"))
    assert sorted(row["name"] for row in run_json("lightcone-match", "stats", *journals, "--json")) == ["Zoë"] * 2 + ["Пётр"] * 2
    assert server.log().count("joined") == 2


def test_play_survives_delay_and_loss_and_recovers_from_a_pulled_cable(cable):
    server = Server("--journal", "j", scenario="skirmish", listen=":0", prefix=cable.machines[0].prefix)
    address = f"10.77.0.1:{server.port}"
    cable.delay, cable.loss = 0.05, 0.01
    window = Desktop().open("--connect", address, "--autopilot", words=[*cable.machines[1].prefix, *command("lightcone")])
    wait_for(lambda: len(pilot_knots("j", "thrust_x != 0")) > 30)
    cable.loss = 1
    # Other things are gold too, so first see that the client has given its connection up.
    wait_for(lambda: not subprocess.check_output([*cable.machines[1].prefix, "ss", "-Htn", "state", "established"]), "the hang-up")
    wait_for(lambda: (window.picture()[78:92, 200:440] == (255, 215, 90)).all(axis=2).sum() > 8, "the warning")
    cable.loss = 0.01
    wait_for(lambda: "is back" in server.log())
    now = server.ask("status")["time"]
    wait_for(lambda: pilot_knots("j", f"thrust_x != 0 AND t > {now}"))
    assert query("j", "SELECT count(*) FROM body WHERE kind = 'pilot'") == [(1,)]
    window.close()


def test_limits_for_one_address_hold_off_loopback(cable):
    server = Server("--no-journal", "--max-per-address", 6, "--password", "right", listen=":0", prefix=cable.machines[0].prefix)

    def bots(*flags):
        words = command("lightcone-bot", "--connect", f"10.77.0.1:{server.port}", "--seconds", 2, *flags)
        return start([*cable.machines[1].prefix, *words]).communicate()[0]

    assert "joined: 6" in bots("--count", 8, "--password", "right")
    assert "joined: 0" in bots("--count", 5, "--password", "wrong")
    assert "joined: 0" in bots("--password", "right") and server.logs("Too many wrong passwords")


@pytest.mark.unsanitized
def test_run_host_says_how_to_join_and_the_menu_hosts_too(cable):
    host = start([*cable.machines[0].prefix, ROOT / "run", "host", "--web", "no"], stderr=subprocess.STDOUT)
    line = next(line for line in host.stdout if "To join" in line)
    assert "10.77.0.1:29979" in line and "TCP port 29979" in line and "UDP port 29979" in line

    window = Desktop().open(words=[*cable.machines[1].prefix, *command("lightcone")])
    window.press("Down", "Down", "Down", "Return", "Return")
    bot = [*cable.machines[0].prefix, *command("lightcone-bot", "--connect", "10.77.0.2", "--seconds", 1)]
    wait_for(lambda: "joined: 1" in start(bot).communicate()[0])
    late = Desktop().open(words=[*cable.machines[0].prefix, *command("lightcone")])
    late.press("Down", "Down", "Down", "Return", "Return")
    assert re.search("did not start.*29979", late.process.stderr.readline()), "it must not join the server that has the port"
    window.close()
    assert start(bot).wait() == 1, "its server has stopped with it"


@pytest.mark.unsanitized
def test_closing_the_run_scripts_window_names_the_journal():
    window = Desktop().open("--quality", "lowest", words=[ROOT / "run"])
    window.await_motion()
    window.press("Escape", "Up", "Return")
    output = window.process.communicate(timeout=60)[0]
    journal = re.search(r"The journal is (.*)", output)[1]
    assert window.process.returncode == 0 and info(journal)["complete"]
    assert info(journal)["scenario"] == "skirmish" and f"--replay {journal}" in output
