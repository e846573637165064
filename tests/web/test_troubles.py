"""Each thing that can go wrong gets a plain message, and a way on that works."""

from pathlib import Path

from selenium.webdriver import Keys

from browsers import connected, game_server
from programs import command, query, start, wait_for

CALM = "[pilot]\nhealth = 1000\n"


def test_wrong_password_is_asked_for_again(desktop):
    server = game_server("--password", "right", scenario=CALM)
    desktop.open(server.url + "?name=Mira&join=1")
    desktop.read("needs a password", "[role=alert]")
    desktop.await_focus("#password")
    desktop.type("wrong", Keys.ENTER)
    desktop.read("wrong", "[role=alert]")
    desktop.await_focus("#password")
    desktop.type("right", Keys.ENTER)
    desktop.read("Mira", "#members")


def test_full_server_can_be_tried_again_and_a_lost_one_left(desktop):
    server = game_server("--no-journal", "--max-clients", 1, scenario=CALM)
    bot = start(command("lightcone-bot", "--connect", server.address, "--seconds", 600))
    wait_for(lambda: len(connected(server)) == 1)
    desktop.open(server.url + "?name=Mira&join=1")
    desktop.read("The server is full", "#trouble")
    bot.terminate()
    wait_for(lambda: not connected(server))
    desktop.press("Try again")
    desktop.await_view("flight")

    server.ask("kick", "Mira")
    desktop.read("Disconnected", "#trouble")
    desktop.press("Join again")
    desktop.await_view("flight")

    server.process.kill()
    desktop.read("The connection is lost", "[role=status]")
    desktop.type(Keys.ESCAPE)
    desktop.read("The connection is lost", "#menu")
    desktop.press("Leave")
    desktop.read("The server does not answer")
    desktop.press("Join")
    desktop.read("Could not join", "#trouble")
    desktop.press("Play alone")
    desktop.read("Skirmish", "#list")


def test_a_browser_gets_its_ship_back_after_a_crash(desktop):
    server = game_server("--journal", "j", scenario=CALM)
    desktop.open(server.url + "?name=Mira&join=1")
    desktop.await_view("flight")
    wait_for(lambda: query("j", "SELECT 1 FROM body WHERE kind = 'pilot'"))
    server.process.kill()
    desktop.read("The connection is lost", "[role=status]")
    server = game_server("--resume", "j", listen=server.address)
    server.logs('"Mira" is back')
    wait_for(lambda: "connection is lost" not in desktop.text() and server.ask("players")[0]["ping_ms"])
    assert server.ask("players")[0]["platform"] == "browser"
    server.stop()
    assert query("j", "SELECT name FROM body WHERE kind = 'pilot'") == [("Mira",)]


def test_lost_context_comes_back_or_the_page_can_be_reloaded(desktop, site):
    desktop.open(site.url + "?play=first-flight")
    desktop.await_view("flight")
    lose = "(window.loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context')).loseContext()"
    desktop.ask(lose)
    desktop.read("The picture is lost", "#trouble")
    desktop.ask("loser.restoreContext()")
    desktop.await_view("flight")
    assert desktop.picture().std() > 5
    desktop.ask(lose)
    desktop.press("Reload the page")
    desktop.await_view("flight")


def test_browser_with_no_webgl_2_is_told_so(desktop, site):
    desktop.before_each_page("""{
        const get = HTMLCanvasElement.prototype.getContext;
        HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
            return kind === "webgl2" ? null : get.call(this, kind, ...rest);
        };
    }""")
    desktop.driver.get(site.url)
    desktop.read("no WebGL 2", "#trouble")
    assert "hardware acceleration" in desktop.text() and "Reload the page" in desktop.text()


def test_page_works_while_the_game_loads_and_says_if_that_fails(desktop, site):
    site.gives_module.clear()
    desktop.driver.get(site.url)
    desktop.await_view("progress")
    desktop.press("Lessons")
    desktop.read("Loading")
    (module,) = site.folder.glob("*.wasm")
    module.rename("aside")
    site.gives_module.set()
    desktop.read("could not be fetched", "#trouble")
    Path("aside").rename(module)
    desktop.press("Reload the page")
    desktop.read("Twins", "#list")
    assert desktop.ask("progress.hidden && progress.value") == 1


def test_what_cannot_be_opened_is_named(desktop, site):
    desktop.open(site.url + "?play=skirmsh")
    desktop.read("skirmsh", "#trouble")
    desktop.press("Back")
    Path("fast.ini").write_text("[body a]\nvelocity = 1.2 0 0\n")
    desktop.drop("fast.ini")
    desktop.read("fast.ini:2:", "#trouble")
    Path("cut.sqlite").write_bytes(b"SQLite format 3\0" + bytes(200))
    desktop.drop("cut.sqlite")
    desktop.read("cut.sqlite", "#trouble")
    with open("huge.sqlite", "wb") as huge:
        huge.truncate(600_000_000)
    desktop.drop("huge.sqlite")
    desktop.read("the limit is 500 MB", "#trouble")
    desktop.open(site.url + "?replay=replays/gone.sqlite")
    desktop.read("does not have this match", "#trouble")
    desktop.open(site.url + "?replay=//other.test/j.sqlite")
    desktop.read("must be on this site", "#trouble")
