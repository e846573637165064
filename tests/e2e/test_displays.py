"""The window on other kinds of desktop: hidden, on Wayland, on two monitors, and with a tablet."""

import ctypes
import json
import subprocess
import tempfile
import time
from pathlib import Path

import pytest
from pytest import approx

from desktop import Desktop
from programs import PATIENCE, Server, command, query, start, wait_for

LONE = "[pilot]\nspawn = 0 0 0\nfacing = 1 0 0\n"
RADIANS_FOR_EACH_COUNT = 0.0022


def cpu_ticks(process):
    fields = Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()
    return int(fields[11]) + int(fields[12])


def ticks_in_a_second(process):
    before = cpu_ticks(process)
    time.sleep(1)
    return cpu_ticks(process) - before


def turn_to_the_right():
    """Of the pilot's last knot, as the sine of half the angle."""
    knots = query("j", "SELECT -qz FROM worldline ORDER BY t DESC LIMIT 1")
    return knots[0][0] if knots else None


def test_minimised_window_draws_nothing_and_plays_on():
    server = Server("--journal", "j", scenario=LONE)
    window = Desktop().open("--connect", server.address)
    wait_for(lambda: turn_to_the_right() is not None)
    shown = ticks_in_a_second(window.process)
    window.xdotool("search", "--name", "^Lightcone$", "windowunmap", "--sync")
    assert min(ticks_in_a_second(window.process) for _ in range(2)) <= shown / 6
    window.xdotool("search", "--name", "^Lightcone$", "windowmap", "--sync")
    wait_for(lambda: window.picture().std() > 2, "the picture again")
    assert [player["connected"] for player in server.ask("players")] == [True] and "is back" not in server.log()
    window.close()


def test_keys_go_by_their_places_and_text_by_the_layout_with_its_dead_keys():
    server = Server("--journal", "j", scenario=LONE)
    window = Desktop()
    subprocess.run(["setxkbmap", "fr"], env=window.environment, check=True)
    window.open("--connect", server.address, LC_ALL="C.UTF-8")
    wait_for(lambda: turn_to_the_right() is not None)
    window.xdotool("keydown", "z")
    wait_for(lambda: query("j", "SELECT 1 FROM worldline WHERE thrust_x > 0"), "thrust from the key where W would be")
    window.xdotool("keyup", "z")
    window.press("t")
    window.xdotool("key", "eacute", "dead_circumflex", "a")
    window.next_frame()
    window.press("Return")
    assert wait_for(lambda: query("j", "SELECT text FROM event WHERE kind = 'chat'")) == [("éâ",)]
    window.close()


class RemotePointer:
    """Puts the pointer at places through XTEST, as a VNC server does."""

    def __init__(self, display):
        self.x11, self.xtest = ctypes.CDLL("libX11.so.6"), ctypes.CDLL("libXtst.so.6")
        self.x11.XOpenDisplay.restype = ctypes.c_void_p
        self.display = ctypes.c_void_p(self.x11.XOpenDisplay(display.encode()))

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.x11.XCloseDisplay(self.display)

    def put(self, x, y):
        self.xtest.XTestFakeMotionEvent(self.display, -1, x, y, ctypes.c_ulong(0))
        self.x11.XSync(self.display, 0)


def test_absolute_pointer_aims_by_how_far_it_moves_and_turns_on_at_the_rim():
    server = Server("--journal", "j", scenario=LONE)
    window = Desktop().open("--connect", server.address)
    wait_for(lambda: turn_to_the_right() is not None)
    window.next_frame()
    with RemotePointer(window.display) as pointer:
        for x in range(300, 200, -20):
            pointer.put(x, 200)
            expected = (x - 320) * RADIANS_FOR_EACH_COUNT / 2
            wait_for(lambda: turn_to_the_right() == approx(expected, abs=0.003), f"the turn to {x}")
        pointer.put(635, 200)
        wait_for(lambda: turn_to_the_right() > 0.6, "a turn of more than the pointer's own way")
    window.close()


@pytest.fixture
def weston():
    """Starts a Wayland compositor on a desktop, and gives the environment of a client that has no other display."""
    with tempfile.TemporaryDirectory() as folder:  # a socket's path must be short
        def compositor(desktop, *flags):
            environment = {**desktop.environment, "XDG_RUNTIME_DIR": folder}
            Path("weston.ini").write_text("[shell]\npanel-position=none\nbackground-color=0xff000000\nlocking=false\n"
                                          "startup-animation=none\n[input-method]\npath=\n")
            start(["weston", "--backend=x11-backend.so", "--socket=wayland-9", "--use-pixman", f"--config={Path.cwd()}/weston.ini",
                   *flags], env=environment, stderr=subprocess.DEVNULL)
            wait_for(Path(folder, "wayland-9").exists, "the compositor")
            del environment["DISPLAY"]
            return {**environment, "WAYLAND_DISPLAY": "wayland-9"}

        yield compositor


def test_window_that_wayland_does_not_show_stays_connected_and_does_not_count_the_wait_as_work(weston):
    """With nobody at it for a second, the compositor stops showing anything."""
    environment = weston(Desktop(), "--idle-time=1")
    server = Server("--no-journal", scenario=LONE)
    time.sleep(2)
    done = subprocess.run(command("lightcone", "--connect", server.address, "--size", "96x64", "--seconds", 4, "--benchmark"),
                          env=environment, capture_output=True, text=True, timeout=PATIENCE)
    assert done.returncode == 0, done.stderr
    figures = json.loads(done.stdout)
    assert 0 < figures["work_ms_p50"] < figures["frame_ms_p50"] - 100
    assert server.log().count("joined") == 1 and "is back" not in server.log()


def test_with_only_wayland_keys_work_and_full_screen_takes_the_windows_monitor(weston):
    screen = Desktop("1000x300")
    environment = weston(screen, "--output-count=2", "--width=500", "--height=300")
    search = ["xdotool", "search", "--onlyvisible", "--class", "weston"]
    second = wait_for(lambda: subprocess.run(search, env=screen.environment, capture_output=True, text=True).stdout.split()[1:])[0]
    screen.xdotool("windowmove", second, 500, 0, "windowfocus", second, "mousemove", 750, 150)
    game = start(command("lightcone", "--size", "160x100"), env=environment)

    def lit_shares():
        picture = screen.picture().max(axis=2) > 0
        return picture[:, :500].mean(), picture[:, 500:].mean()

    wait_for(lambda: 0.05 < lit_shares()[1] < 0.5, "a window on the second monitor")
    screen.xdotool("key", "F11")
    wait_for(lambda: lit_shares()[1] > 0.95, "a full second monitor")
    assert lit_shares()[0] < 0.01
    screen.xdotool("key", "F11")
    wait_for(lambda: lit_shares()[1] < 0.5, "the window again")
    game.terminate()
    assert game.wait(PATIENCE) == 0
