"""Browsers on a server."""

import io
import json
import os
import socket
import subprocess
import time
from pathlib import Path

import pytest
from PIL import Image
from selenium.webdriver import Keys

import web
from browsers import HOST, connected, controls_of, game_server, journals
from desktop import Desktop
from programs import query, run, run_json, start, wait_for
from test_serving import scan_picture

# Nobody can die in it, and no NPC costs time.
CALM = "[match]\ndescription = A <b>quiet</b> place.\n[pilot]\nhealth = 1000\n"
MARKUP = "<img src=x>&amp;"


def fly_by_keys(desktop, journal, name):
    desktop.click("#canvas")
    wait_for(lambda: desktop.ask("document.pointerLockElement?.id") == "canvas", "the pointer lock")
    desktop.keys().key_down("w").key_down("f").perform()
    wait_for(lambda: controls_of(journal, name, "fire AND thrust_x != 0"), "thrust and fire, by keys")
    desktop.keys().key_up("w").key_up("f").perform()


def fly_by_touch(phone, journal, name):
    left, fire = {"x": 260, "y": 200}, phone.aim("#fire")
    phone.touch(left, fire)
    phone.touch({**left, "y": left["y"] - 48}, fire)
    wait_for(lambda: controls_of(journal, name, "fire AND thrust_x != 0"), "thrust and fire, by two thumbs")
    phone.lift()


def test_two_browsers_and_a_window_go_from_the_link_through_a_match_into_the_next(desktop, phone):
    server = game_server("--password", "open sesame", "--name", "Mira’s <i>attic</i>", scenario=CALM)
    for browser, name in ((desktop, "Zoë"), (phone, MARKUP)):
        browser.open(server.url)
        assert not browser.ask("isSecureContext")
        browser.read("Mira’s <i>attic</i>", "#server-name")
        browser.read("A <b>quiet</b> place.")
        browser.fill("#name", name)
        browser.fill("#password", "open sesame")
        browser.press("Join")
        browser.await_view("lobby")
    window = Desktop("480x300").open("--connect", server.address, "--name", "Пётр", "--password", "open sesame",
                                     "--quality", "lowest")
    for browser in (desktop, phone):
        browser.read("3 pilots")
        assert all(name in browser.text("#members") for name in ("Zoë", MARKUP, "Пётр"))
    assert desktop.ask("document.getElementById('invitation-link').value") == server.url
    phone.fill("#lobby-say", "<script>hello</script>")
    phone.press("Send")
    desktop.read(f"{MARKUP} <script>hello</script>", "[role=log]")

    def get_ready():
        for browser in (desktop, phone):
            browser.press("Ready")
        window.press("Return")
        for browser in (desktop, phone):
            browser.await_view("flight")

    get_ready()
    (first,) = journals()
    fly_by_keys(desktop, first, "Zoë")
    fly_by_touch(phone, first, MARKUP)
    desktop.type("t")
    desktop.await_focus("#flight-say")
    desktop.type("wait for me", Keys.ENTER)
    phone.click("#open-chat")
    phone.await_focus("#flight-say")
    phone.type("on my way", Keys.ENTER)
    window.press("t")
    window.type("here")
    window.press("Return")
    phone.read("Zoë wait for me", "[role=log]")
    for line in (f"{MARKUP} on my way", "Пётр here"):
        desktop.read(line, "[role=log]")

    desktop.type(Keys.ESCAPE)
    desktop.wait(lambda: not desktop.ask("document.pointerLockElement"), "the pointer")
    desktop.press("End the match")
    for browser in (desktop, phone):
        browser.await_view("results")
        assert all(name in browser.text("#scores") for name in ("Zoë", MARKUP, "Пётр"))
        assert browser.text("#verdict") and browser.ask("document.querySelector('main :is(img:not(.picture), script, b, i)')") is None
    get_ready()
    window.close()
    server.stop()
    phone.read("the server’s last match")
    assert len(journals()) == 2
    rows = run_json("lightcone-match", "stats", *journals(), "--json")
    assert sorted(row["name"] for row in rows) == sorted(["Zoë", MARKUP, "Пётр"] * 2)
    run("lightcone-match", "verify", first)


def test_reload_and_a_hidden_tab_give_the_same_ship_back(desktop):
    server = game_server("--journal", "j", "--password", "word", scenario=CALM)
    desktop.open(server.url)
    desktop.fill("#name", "Mira")
    desktop.fill("#password", "word")
    desktop.type(Keys.ENTER)
    desktop.await_view("flight")
    desktop.driver.refresh()
    desktop.await_view("flight")
    assert server.logs("is back")

    # It stays for longer than the 10 s of silence after which a server drops a client.
    game = desktop.driver.current_window_handle
    desktop.ask("document.addEventListener('visibilitychange', () => (window.wasHidden ||= document.hidden))")
    desktop.driver.switch_to.new_window("tab")
    time.sleep(13)
    assert len(connected(server)) == 1
    desktop.driver.switch_to.window(game)
    assert desktop.ask("wasHidden")

    # A phone freezes a hidden tab.
    desktop.devtools("Page.setWebLifecycleState", state="frozen")
    wait_for(lambda: not connected(server), "the silence")
    desktop.devtools("Page.setWebLifecycleState", state="active")
    wait_for(lambda: len(connected(server)) == 1, "the return")
    desktop.keys().key_down("f").perform()
    wait_for(lambda: controls_of("j", "Mira", "fire"), "a shot")
    desktop.keys().key_up("f").perform()
    assert query("j", "SELECT name FROM body WHERE kind = 'pilot'") == [("Mira",)]


def test_link_joins_on_autopilot_with_no_click_behind_nginx(desktop):
    if not web.NGINX:
        pytest.skip("it needs nginx")
    server = game_server("--journal", "j", "--proxy", "127.0.0.1", scenario="skirmish")
    desktop.open(f"https://game.test:{web.Nginx(server).port}/lightcone/?name=Mira&join=1&autopilot=1")
    desktop.await_view("flight")
    wait_for(lambda: controls_of("j", "Mira", "thrust_x != 0"), "the autopilot's thrust")


def test_home_lists_the_lobby_and_a_recent_match_opens(desktop, phone):
    server = game_server("--replays", "yes", "--duration", 1, scenario="teams")
    desktop.open(server.url + "?name=Zoë&join=1")
    desktop.await_view("lobby")
    other = desktop.ask("[...team.options].find((each) => !each.selected).value")
    desktop.ask("team.focus()")
    desktop.type(other)
    desktop.read(other, "#members")
    phone.open(server.url)
    phone.read("Zoë", "#server-players")
    desktop.press("Start now")
    desktop.read("Antares", "#team-scores")
    phone.click("#recent a", "Teams")
    phone.await_view("replay")
    assert phone.ask("lightcone.state.replay.duration") == pytest.approx(1, abs=0.05)
    phone.click("#replay-close")
    phone.await_view("home")


def test_lobby_on_the_servers_own_machine_shows_the_link_that_works_elsewhere(desktop):
    link = "http://game.test/lightcone/"
    server = game_server("--link", link, scenario=CALM)
    desktop.open(f"http://{server.address}/?join=1")
    desktop.press("Copy")
    desktop.read("Copied")
    desktop.click("#lobby-say")
    desktop.keys().key_down(Keys.CONTROL).send_keys("v").key_up(Keys.CONTROL).send_keys(Keys.ENTER).perform()
    desktop.read(link, "[role=log]")
    desktop.aim("#code")
    assert scan_picture(Image.open(io.BytesIO(desktop.driver.get_screenshot_as_png()))) == link


FIREFOX_SETTINGS = {
    "network.dns.localDomains": HOST, "dom.security.https_first": False, "webgl.force-enabled": True,
    "network.proxy.type": 1, "network.proxy.socks": "127.0.0.1", "network.proxy.socks5_remote_dns": True,
    "network.proxy.no_proxies_on": HOST, "network.proxy.failover_direct": False, "network.proxy.allow_bypass": False,
    "network.trr.mode": 5, "network.captive-portal-service.enabled": False, "network.connectivity-service.enabled": False,
    "browser.aboutwelcome.enabled": False, "browser.preonboarding.enabled": False, "termsofuse.bypassNotification": True,
    "datareporting.policy.dataSubmissionEnabled": False, "browser.shell.checkDefaultBrowser": False,
    "layout.frame_rate": 10,
}

MAGENTA_BALL = """[pilot]
spawn = 0 0 0
facing = 1 0 0
[body ball]
position = 6 0 0
size = 5
colour = #ff00ff
"""


def test_firefox_joins_and_draws():
    server = game_server("--journal", "j", scenario=MAGENTA_BALL)
    screen = Desktop()
    # Whatever else Firefox would fetch goes to a proxy that does not listen.
    with socket.socket() as nowhere:
        nowhere.bind(("127.0.0.1", 0))
        settings = {**FIREFOX_SETTINGS, "network.proxy.socks_port": nowhere.getsockname()[1]}
        Path("profile").mkdir()
        Path("profile/user.js").write_text("".join(f"user_pref({json.dumps(key)}, {json.dumps(value)});\n"
                                                   for key, value in settings.items()))
        firefox = start(["firefox-esr", "--no-remote", "--profile", "profile", "--kiosk", "--width", "640", "--height", "400",
                         server.url + "?name=Fox&join=1"],
                        env={**screen.environment, "HOME": os.getcwd()}, stderr=subprocess.DEVNULL)
        wait_for(lambda: connected(server) == ["Fox"], "Firefox's player")

        def share_of_magenta():
            red, green, blue = screen.picture().astype(int).transpose(2, 0, 1)
            return ((red > green + 40) & (blue > green + 40)).mean()

        wait_for(lambda: share_of_magenta() > 0.03, "the ball ahead")
        firefox.terminate()
        firefox.wait()
