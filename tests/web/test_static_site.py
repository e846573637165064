"""With no server: the site from a plain web host, and a shared replay from the disk."""

import shutil
from pathlib import Path

import numpy
from pytest import approx
from selenium.webdriver import Keys

from browsers import DESKTOP, PHONE, Device, controls_of, pixels
from programs import info, offline, query, run, wait_for, write_scenario

PASSING = """[world]
duration = 30
[body eye]
velocity = 0.6 0 0
facing = 1 0 0
[body Zoë & co]
position = 9 2 0
shape = cube
size = 3
colour = orange
[body rod]
position = 12 -4 1
velocity = 0 0.5 0
size = 2
colour = #40ff80
"""


def saved_journal(browser):
    browser.press("Save the journal")
    (journal,) = wait_for(lambda: list(Path("saved").glob("*.sqlite")), "the download")
    return journal


def test_match_played_alone_is_saved_and_verifies_natively(desktop, site):
    desktop.open(site.url)
    assert "Join" not in desktop.text()
    desktop.press("Play alone")
    desktop.press("Skirmish")
    desktop.await_view("flight")
    desktop.keys().key_down("w").key_down("f").perform()
    desktop.await_frames(8)
    desktop.keys().key_up("w").key_up("f").send_keys(Keys.ESCAPE).perform()
    desktop.press("End the match")
    desktop.read("pilot", "#scores")
    journal = saved_journal(desktop)
    run("lightcone-match", "verify", journal)
    assert info(journal)["scenario"] == "skirmish" and info(journal)["complete"]
    assert controls_of(journal, "pilot", "fire AND thrust_x != 0") > 0
    desktop.press("Play again")
    desktop.await_view("flight")
    desktop.await_frames(2)
    desktop.type(Keys.ESCAPE)
    desktop.press("Leave")
    desktop.press("Watch")
    desktop.await_view("replay")
    desktop.type(Keys.ESCAPE)
    desktop.await_view("home")


def test_thumbs_fly_a_dropped_scenario(phone, site):
    phone.open(site.url)
    weapons = "weapons = a b c\n[weapon a]\n[weapon b]\n[weapon c]\n"
    phone.drop(write_scenario("[pilot]\nspawn = 0 0 0\nfacing = 1 0 0\nthrust = 0.1\nboost = 3\n" + weapons))
    phone.await_view("touch")

    def hold(*moves):
        """Each move is a point, and how far a thumb slides from it."""
        phone.touch(*(point for point, _, _ in moves))
        phone.await_frames(1)
        phone.touch(*({"x": point["x"] + right, "y": point["y"] + down} for point, right, down in moves))
        phone.await_frames(3)
        phone.lift()

    left, right = {"x": 260, "y": 200}, {"x": 400, "y": 200}
    hold((left, 0, -60))
    hold((left, 0, -120))
    hold((left, -60, 0))
    hold((right, 30, 0))
    hold((phone.aim("#fire"), 0, -30))
    hold((phone.aim("#weapon"), 0, 20))
    phone.click("#open-menu")
    phone.press("Leave")
    journal = saved_journal(phone)
    # x is ahead, y to the left and z up, so a turn to the right has qz < 0. Thrust is in 1024ths.
    for condition in ("thrust_x = 102 AND qz = 0", "thrust_x = 307 AND qz = 0",
                      "thrust_y = 102 AND qz = 0", "qz < 0 AND qy = 0 AND NOT fire", "qy < 0 AND fire"):
        assert controls_of(journal, "pilot", condition) > 0, condition
    last = "SELECT thrust_x, thrust_y, fire, weapon FROM input WHERE kind = 'controls' ORDER BY id DESC LIMIT 1"
    assert query(journal, last) == [(0, 0, 0, 1)], "all is let go, and a thumb that slid has changed weapon once"


# The names of the touch controls that lie on another.
COVERED = """[...document.querySelectorAll('#touch button, .stick')].filter((each) => each.checkVisibility())
    .flatMap((each, place, all) => all.slice(place + 1).filter((other) => {
        const [a, b] = [each.getBoundingClientRect(), other.getBoundingClientRect()];
        return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    }).map((other) => each.textContent + other.textContent))"""


def test_thumbs_set_off_a_mine_and_the_best_kill_comes_before_the_awards(phone, site):
    phone.open(site.url)
    phone.drop(write_scenario("""[match]\nscore_limit = 1
        [pilot]\nspawn = 0 0 0\nweapons = mine\n[weapon mine]\nblast = 1
        [body <b>duck]\nposition = 0.7 0 0\nradius = 0.1\nhealth = 1\nteam = ducks\n"""))
    phone.await_view("touch")
    assert "Set off" not in phone.text("#touch")
    phone.touch(phone.aim("#fire"))
    phone.await_view("detonate")
    phone.lift()
    for device in (Device(375, 667, 1, True), PHONE):
        phone.resize(device)
        assert phone.ask(COVERED) == []
    phone.touch(phone.aim("#detonate"))
    phone.await_view("best-kill")
    phone.lift()
    phone.await_view("results")
    phone.read("longest shot", "#awards")
    assert phone.text("#evening-scores tbody").split() == ["pilot", "1", "1", "1", "0"]
    phone.press("The best kill again")
    phone.await_view("best-kill")


def test_captions_are_live_text_that_names_keys_or_buttons(desktop, phone, site):
    lesson = "[pilot]\nhealth = 9\n[caption]\ntext = Hold {brake} <b>now</b>.\nuntil = brake\n[caption]\ntext = Good.\n"
    for browser, key in ((desktop, "X"), (phone, "Brake")):
        browser.open(site.url)
        browser.drop(write_scenario(lesson))
        browser.read(f"Hold {key} <b>now</b>.", "[aria-live=polite]")
    phone.click("#next-caption")
    phone.read("Good.", "[aria-live=polite]")


def test_back_leaves_a_list_but_only_opens_the_menu_in_flight(desktop, site):
    desktop.open(site.url)
    desktop.press("Play alone")
    desktop.press("First flight")
    desktop.await_view("flight")
    assert desktop.driver.current_url == site.url + "?play=first-flight" and desktop.text("#caption")
    desktop.ask("history.back()")
    desktop.press("Full screen")
    wait_for(lambda: desktop.ask("document.fullscreenElement !== null"), "the full screen")
    desktop.press("Full screen")
    wait_for(lambda: desktop.ask("document.fullscreenElement === null"), "the window")
    desktop.ask("history.back()")
    desktop.await_view("list")
    desktop.ask("history.back()")
    desktop.await_view("home")


def test_settings_and_keys_last(desktop, site):
    desktop.open(site.url)
    desktop.press("Settings")
    desktop.fill("#settings [name=name]", "Ada")
    desktop.click("[name=invert]")
    desktop.ask("document.querySelector('[name=fov]').focus()")
    desktop.type(Keys.RIGHT, Keys.RIGHT)
    desktop.click("summary")
    desktop.press("thrust forward")
    desktop.type(Keys.CONTROL, Keys.NULL)
    desktop.read("cannot be used")
    desktop.type("i")
    desktop.press("Done")

    desktop.new_tab()
    desktop.open(site.url)
    assert desktop.ask("lightcone.settings()").items() >= {"name": "Ada", "invert": "yes", "fov": "100"}.items()
    desktop.press("Settings")
    desktop.read("100°")
    desktop.click("summary")
    desktop.read("thrust forward\nI", "#keys")


def test_gamepad_works_the_menus(desktop, site):
    desktop.before_each_page("""
        window.pad = {mapping: "standard", axes: [0, 0, 0, 0], buttons: Array.from({length: 17}, () => ({value: 0}))};
        navigator.getGamepads = () => ((window.polls = (window.polls ?? 0) + 1), [pad]);""")
    desktop.open(site.url)

    def tap(*buttons):
        for number in buttons:
            for pressed in (True, False):
                polls = desktop.ask("(pad.buttons[arguments[0]].pressed = arguments[1], polls)", number, pressed)
                wait_for(lambda: desktop.ask("polls") > polls)

    a, b, down = 0, 1, 13
    tap(down, down, down, a)
    desktop.read("Lessons", "#list-title")
    tap(b)
    desktop.await_view("home")


def test_pages_fit_an_upright_phone(phone, site):
    phone.resize(Device(320, 568, 2, True))
    phone.open(site.url)
    assert phone.picture().shape[:2] == (2 * 568, 2 * 320), "a pixel of the canvas for each of the screen"
    for label, view in (("Settings", "settings"), ("Done", "home"), ("Play alone", "list"), ("Flatland", "touch")):
        phone.press(label)
        phone.await_view(view)
        assert phone.ask("""[...document.querySelectorAll("button, a, input, select, p, h1")].filter((each) => {
            const {left, right} = each.getBoundingClientRect();
            return each.checkVisibility() && (left < -1 || right > 321);
        }).map((each) => each.outerHTML)""") == []
    phone.resize(PHONE)


def test_plain_picture_agrees_with_the_native_one(desktop, site):
    journal = offline(PASSING)
    shutil.copy(journal, site.folder)

    def native(tau):
        run("lightcone", "--replay", journal, "--body", "eye", "--tau", tau, "--plain", "--screenshot", "native.png",
            "--quality", "high", "--size", f"{DESKTOP.width}x{DESKTOP.height}")
        return pixels(Path("native.png").read_bytes())

    def share_that_differs(one, other):
        return (numpy.abs(one - other).max(axis=2) > 8).mean()

    # At 0.6c, γ is 1.25.
    desktop.open(f"{site.url}?replay={journal}#eye=eye&time=2.5&paused=1&plain=1")
    desktop.await_view("replay")
    desktop.ask("lightcone.set('quality', 'high')")
    picture = desktop.picture()
    assert share_that_differs(picture, native(2)) < 0.0002
    assert share_that_differs(picture, native(2.5)) > 0.004, "the measure tells one moment from the next"


def test_shared_replay_opens_from_the_disk_at_the_time_and_eye_of_its_link(desktop):
    run("lightcone-match", "share", offline(PASSING), "-o", "match.html")
    address = Path("match.html").resolve().as_uri()
    desktop.open(address + "#eye=Zo%C3%AB+%26+co&time=12.5&paused=1")
    desktop.await_view("replay")
    assert desktop.ask("lightcone.state.replay") == {"eye": "Zoë & co", "time": approx(12.5), "duration": approx(30), "paused": True}
    assert desktop.picture().std() > 5
    assert desktop.ask("performance.getEntriesByType('resource').length") == 0

    desktop.type(Keys.RIGHT)
    wait_for(lambda: desktop.ask("lightcone.state.replay.time") == approx(17.5), "the seek")
    desktop.click("#replay-link")
    link = desktop.ask("document.getElementById('moment-link').value")
    desktop.new_tab()
    desktop.open(link)
    desktop.await_view("replay")
    assert desktop.ask("[lightcone.state.replay.eye, lightcone.state.replay.time]") == ["Zoë & co", approx(17.5)]
    desktop.type(Keys.SPACE)
    wait_for(lambda: desktop.ask("lightcone.state.replay.time") > 17.6, "play")
    desktop.click("#replay-close")
    desktop.press("Watch the replay")
    desktop.await_view("replay")


def test_dropped_journal_is_replayed_plain_or_packed(desktop, site):
    journal = offline(PASSING)
    run("lightcone-match", "pack", journal, "-o", "match.lcpack")
    for path in (journal, "match.lcpack"):
        desktop.open(site.url)
        desktop.drop(path)
        desktop.await_view("replay")
        assert desktop.ask("lightcone.state.replay.duration") == approx(30)
