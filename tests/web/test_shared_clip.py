"""A replay that was cut by `lightcone-match share`, opened from the disk and worked on the canvas."""

from pathlib import Path

import numpy
import pytest
from pytest import approx

from programs import offline, run

MARKUP = "<i>a & b"
BRAWL = f"""[world]
radius = 3
duration = 50
[swarm red]
count = 3
respawn = 1
[swarm blue]
count = 3
respawn = 1
[body {MARKUP}]
position = -6 0 0
facing = 1 0 0
"""


def share(name, *flags):
    run("lightcone-match", "share", "match.sqlite", "-o", name, *flags)
    return Path(name).resolve().as_uri()


def stroke(browser, *points):
    """Presses at the first point, and lets go at the last."""
    first, *rest = [{"x": x, "y": y} for x, y in points]

    def mouse(kind, buttons, point):
        browser.devtools("Input.dispatchMouseEvent", type=kind, button="left", buttons=buttons, clickCount=1, **point)

    if browser.device.touch:
        for point in (first, *rest):
            browser.touch(point)
            browser.await_frames(1)
        browser.lift()
    else:
        for kind, point in (("mousePressed", first), *(("mouseMoved", point) for point in rest)):
            mouse(kind, 1, point)
            browser.await_frames(1)
        mouse("mouseReleased", 0, (first, *rest)[-1])
    browser.await_frames(2)


@pytest.mark.parametrize("device", ["desktop", "phone"])
def test_timeline_and_eyes_obey_a_pointer(device, request):
    browser = request.getfixturevalue(device)
    offline(BRAWL)
    browser.open(share("cut.html", "--from", 30, "--to", 40, "--body", "red.2") + "#paused=1").await_view("replay")
    assert browser.ask("lightcone.state.replay") == {"eye": "red.2", "time": 30, "duration": 40, "paused": True}

    def replay(field):
        return browser.ask(f"lightcone.state.replay.{field}")

    width, bar = browser.device.width, browser.device.height - 28
    stroke(browser, (width / 2, bar), (width - 2, bar - 100))
    browser.wait(lambda: replay("time") == approx(40), "the end")
    stroke(browser, (width / 2, bar), (width / 2 - 40, bar))
    browser.wait(lambda: 32 < replay("time") < 36, "the middle")
    time = replay("time")

    stroke(browser, (width - 60, bar))
    stroke(browser, (width - 120, bar - 42))
    browser.wait(lambda: replay("eye") == MARKUP, "the last eye of the list")
    assert replay("time") == approx(time)
    browser.click("#replay-link")
    browser.read(MARKUP, "#moment")


def test_cut_file_has_the_picture_of_the_whole_at_its_first_moment(desktop):
    offline(BRAWL)

    def picture(address, time):
        desktop.new_tab()
        desktop.open(f"{address}#eye=blue.1&time={time}&paused=1&plain=1").await_view("replay")
        return desktop.picture()

    whole = share("whole.html")
    expected = picture(whole, 30)
    assert numpy.array_equal(picture(share("cut.html", "--from", 30, "--to", 40), 30), expected)
    assert not numpy.array_equal(picture(whole, 30.1), expected)
