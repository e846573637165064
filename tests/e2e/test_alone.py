"""Playing alone, with the host in the client's own process."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from programs import BIN, BUILD, info, query, run, start, wait_for, write_scenario

STILL = ["--screenshot", "still.png", "--size", "64x64"]


def journals():
    return list(Path("data").glob("lightcone/journals/*.sqlite"))


def test_client_copied_to_an_empty_folder_plays_skirmish_with_no_process_or_network_socket():
    Path("empty").mkdir()
    program = shutil.copy(BIN / "lightcone", Path("empty").resolve())
    game = start([program, "--play", "skirmish", "--autopilot", "--seconds", "2", *STILL], cwd="empty")
    wait_for(journals, "a journal")
    process = Path(f"/proc/{game.pid}")
    assert not any(path.read_text() for path in process.glob("task/*/children"))
    sockets = re.findall(r"socket:\[(\d+)", " ".join(os.path.realpath(path) for path in process.glob("fd/*")))
    assert not set(sockets) & {word for path in process.glob("net/[tu][cd]p*") for word in path.read_text().split()}
    assert game.wait() == 0 and Path("empty/still.png").exists()
    [journal] = journals()
    assert info(journal)["scenario"] == "skirmish" and info(journal)["complete"]
    assert query(journal, "SELECT 1 FROM worldline JOIN body ON id = body WHERE kind = 'pilot' AND thrust_x != 0")
    run("lightcone-match", "verify", journal)


def test_play_takes_a_file():
    write_scenario("[body buoy]\nposition = 3 0 0\n", "my own.ini")
    run("lightcone", "--play", "my own.ini", "--name", "Mira", "--journal-note", "note", *STILL)
    journal = Path("note").read_text()
    assert info(journal)["scenario"] == "my own"
    assert sorted(query(journal, "SELECT name FROM body")) == [("Mira",), ("buoy",)]


def test_fault_in_the_scenario_is_told_before_any_window_opens():
    write_scenario("[body buoy]\nvelocity = 2 0 0\n", "mine.ini")
    assert "mine.ini:2: " in run("lightcone", "--play", "mine.ini", status=2).stderr
    assert "skirmish" in run("lightcone", "--play", "skirmsh", status=2).stderr


def test_game_goes_on_where_no_journal_can_be_kept():
    Path("data").write_text("not a folder")
    assert "data" in run("lightcone", "--play", "skirmish", *STILL).stderr
    assert Path("still.png").exists()


def test_flag_with_no_effect_is_warned_of():
    assert "--fps has no effect" in run("lightcone", "--fps", 60, *STILL).stderr


def test_screens_use_no_window_sound_socket_or_clock():
    needed = subprocess.run(["nm", "--undefined-only", BUILD / "client/app/liblc_app.a"], capture_output=True, text=True, check=True)
    names = re.findall(r" U (\w+)", needed.stdout)
    assert "lc_link_update" in names
    assert not [name for name in names if re.match(r"uv_|glfw|SDL_|alc?[A-Z]|egl|epoxy_|socket$|clock_gettime$|fopen$", name)]
