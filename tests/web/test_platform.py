"""What the browser gives the client: devices, pixels, fonts, sound and storage."""

import base64
import gzip
import lzma
import math
import re
from pathlib import Path

import numpy
from pytest import approx

from browsers import SITE, Device, controls_of
from programs import ROOT, query, run, wait_for, write_scenario

EMPTY_SPACE = "[pilot]\nspawn = 0 0 0\nfacing = 1 0 0\nthrust = 0.1\n"


def fly(browser, scenario=EMPTY_SPACE):
    browser.drop(write_scenario(scenario))
    browser.await_view("flight")


def await_state(browser, condition):
    wait_for(lambda: browser.ask(f"lightcone.state.{condition}"), condition)


def pass_frames(browser, count=4):
    frames = browser.ask("lightcone.figures().frames")
    wait_for(lambda: browser.ask("lightcone.figures().frames") >= frames + count, "frames")


def journal_of(browser):
    pass_frames(browser)
    browser.ask("lightcone.leave()")
    encoded = browser.driver.execute_async_script("lightcone.journal().bytes().then((all) => arguments[0](all.toBase64()))")
    Path("played.sqlite").write_bytes(base64.b64decode(encoded))
    run("lightcone-match", "verify", "played.sqlite")
    return "played.sqlite"


def mouse(browser, kind, x, buttons=0):
    button = "none" if kind == "mouseMoved" else "left"
    browser.devtools("Input.dispatchMouseEvent", type=kind, x=x, y=300, button=button, buttons=buttons, clickCount=1)


def click(browser, x=100):
    for kind, buttons in (("mouseMoved", 0), ("mousePressed", 1), ("mouseReleased", 0)):
        mouse(browser, kind, x, buttons)


def test_site_is_small_and_named_by_its_content():
    fetched = [path for path in SITE.iterdir() if path.name not in ("share.html", "licences.txt")]
    assert sum(len(gzip.compress(path.read_bytes(), 6)) for path in fetched) < 2e6
    assert [path.name for path in fetched if not re.search(r"-[A-Z0-9]{8}\.", path.name)] == ["index.html"]
    assert not [path for path in fetched if bytes(ROOT / "client") in path.read_bytes()], "it names its builder's folder"


def test_first_click_takes_the_pointer_and_fires_nothing_and_losing_it_opens_the_menu(desktop, site):
    desktop.open(site.url)
    fly(desktop)
    await_state(desktop, "wantsClick")
    click(desktop)
    await_state(desktop, "wantsClick == false")
    desktop.ask("document.pointerLockElement.dispatchEvent("
                "new PointerEvent('pointermove', {movementX: 200, pointerType: 'mouse', isPrimary: true}))")
    pass_frames(desktop)
    desktop.ask("document.exitPointerLock()")
    await_state(desktop, "screen == 'menu'")
    journal = journal_of(desktop)
    assert controls_of(journal, "pilot", "fire") == 0
    # Each of the mouse's counts turns it 0.0022 radians, and the right is towards -y.
    (turn,), = query(journal, "SELECT qz / qw FROM input WHERE kind = 'controls' ORDER BY tick DESC LIMIT 1")
    assert turn == approx(-math.tan(200 * 0.0022 / 2), abs=0.005)


def test_gamepad_flies_by_the_standard_layout(desktop, site):
    desktop.before_each_page("""
        window.pad = {mapping: "standard", axes: [0, 0, 0, 0],
                      buttons: Array.from({length: 17}, () => ({pressed: false, value: 0}))};
        navigator.getGamepads = () => [null, pad];""")
    desktop.open(site.url)
    fly(desktop)
    desktop.ask("pad.axes[0] = -1, pad.buttons[7] = {pressed: true, value: 1}")
    pass_frames(desktop)
    desktop.ask("pad.axes[0] = 0, pad.buttons[7] = {pressed: false, value: 0}, pad.buttons[12].pressed = true")
    pass_frames(desktop)
    desktop.ask("pad.buttons[9].pressed = true")
    await_state(desktop, "screen == 'menu'")
    journal = journal_of(desktop)
    assert controls_of(journal, "pilot", "fire AND thrust_y > 0.099") > 0
    assert controls_of(journal, "pilot", "NOT fire AND thrust_z > 0.099") > 0


def test_browser_keeps_its_own_keys_and_the_client_takes_the_rest(desktop, site):
    desktop.open(site.url)
    keys = desktop.ask("Object.fromEntries(lightcone.actions().map(({name, key}) => [name, key]))")
    assert not [key for key in keys.values() if re.fullmatch(r"F\d+|.*(Ctrl|Alt)", key)]
    usual = re.findall(r'= *\{"(\w+)",[^{}]*LC_KEY_F\(', (ROOT / "client/app/bindings.c").read_text())
    assert usual and all(list(keys.values()).count(keys[name]) == 1 for name in usual)
    fly(desktop)
    taken = desktop.ask("""arguments[0].map((key) => !document.body.dispatchEvent(
        new KeyboardEvent("keydown", {...key, bubbles: true, cancelable: true})))""",
                        [{"code": "Tab"}, {"code": "Space"}, {"code": "F5"}, {"code": "F12"},
                         {"code": "KeyW", "ctrlKey": True}, {"code": "ArrowLeft", "altKey": True}])
    assert taken == [True, True, False, False, False, False]


def test_dense_screen_gets_its_own_pixels_and_slow_frames_a_lower_quality(desktop, site):
    desktop.resize(Device(320, 200, 2.5, False))
    desktop.open(site.url)
    width = desktop.ask("document.querySelector('canvas').clientWidth")
    assert desktop.picture().shape == approx((500, 2.5 * width, 3), abs=0.5)
    wait_for(lambda: desktop.ask("lightcone.figures().quality") == "lowest", "a fall")


def test_hud_has_the_browsers_own_scripts_and_colours(desktop, site):
    """A caption is white, so only the emoji's own colour can put green there."""
    def green_pixels(caption):
        fly(desktop, f"{EMPTY_SPACE}[caption]\nuntil = kill\ntext = {caption}\n")
        await_state(desktop, f"caption.startsWith('{caption[:3]}')")
        desktop.ask("lightcone.showCaptions(true)")
        red, green, blue = numpy.moveaxis(desktop.picture(), 2, 0)
        return int((green > numpy.maximum(red, blue) + 40).sum())

    desktop.open(site.url)
    long_line = "مرحبا بالعالم 光錐の外には何も届かない。" * 4
    assert green_pixels(f"🟩🟩🟩 {long_line}") > green_pixels(long_line) + 150


def test_sound_starts_with_the_first_click(desktop, site):
    desktop.before_each_page("""
        window.started = [];
        const start = AudioBufferSourceNode.prototype.start;
        AudioBufferSourceNode.prototype.start = function () {
            started.push({loop: this.loop, peak: this.buffer.getChannelData(0).reduce((a, b) => Math.max(a, b))});
            start.call(this);
        };""")
    desktop.open(site.url)
    fly(desktop)
    desktop.ask("lightcone.hold('fire', true)")
    pass_frames(desktop)
    assert desktop.ask("started") == []
    click(desktop)
    wait_for(lambda: desktop.ask("started.some((tune) => !tune.loop)"), "a shot's sound")
    assert desktop.ask("started.filter((tune) => tune.loop).length") == 1
    assert desktop.ask("started.every((tune) => tune.peak > 0.05 && tune.peak <= 1)")


def test_settings_survive_a_bad_line_another_tab_and_any_name(desktop, site):
    desktop.open(site.url)
    desktop.ask("localStorage['lightcone settings'] = arguments[0]", "[client]\nwarp = 9\nfov = 70\n")
    name = 'a "b" ; #c 👩‍🚀'
    assert desktop.ask("lightcone.set('name', arguments[0])", name) == ""
    assert desktop.ask("lightcone.set('fov', '7'.repeat(9e6))").startswith("fov")
    settings = desktop.open(site.url).ask("lightcone.settings()")
    assert (settings["fov"], settings["name"]) == ("70", name)


def test_game_plays_where_nothing_may_be_stored(desktop, site):
    desktop.before_each_page("Storage.prototype.getItem = Storage.prototype.setItem = () => { throw Error('denied'); }")
    desktop.open(site.url)
    assert desktop.ask("lightcone.set('name', 'Mira')") == ""
    fly(desktop)
    assert desktop.ask("lightcone.state.game.pilot") == "Mira"


def test_journals_of_the_release_are_replayed(desktop, site):
    desktop.open(site.url)
    for name in ("race", "teams"):
        journal = Path(f"{name}.sqlite")
        journal.write_bytes(lzma.decompress((ROOT / f"tests/release/{name}.sqlite.xz").read_bytes()))
        (duration,), = query(journal, "SELECT ticks / tick_rate FROM match")
        desktop.drop(journal)
        wait_for(lambda: desktop.ask("lightcone.state.replay?.duration") == approx(duration), name)
