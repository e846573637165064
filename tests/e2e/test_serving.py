"""The page's files, its routes and its link, on the game's own port."""

import gzip
import json
import os
import pty
import re
import shutil
import sqlite3
import subprocess
from pathlib import Path

import pytest
from PIL import Image

from desktop import Desktop
from programs import BIN, Server, command, run, run_json, start, wait_for
from web import connect, exchange, get, request, status
from wire import Client, frame, pb

PAGE = "<!DOCTYPE html><title>é</title>" + "<p>light" * 500
LINK = "https://game.test/play/"


def make_site(folder="site"):
    Path(folder, "parts").mkdir(parents=True)
    Path(folder, "index.html").write_text(PAGE)
    Path(folder, "parts/game.wasm").write_bytes(b"\0asm")
    return folder


def scan_picture(picture):
    picture.save("code.png")
    return subprocess.run(["zbarimg", "--quiet", "--raw", "--nodbus", "code.png"], capture_output=True, text=True).stdout.strip()


def scan(rows):
    """What a QR reader makes of rows of squares, of which the true ones are dark."""
    picture = Image.new("L", (len(rows[0]), len(rows)))
    picture.putdata([0 if dark else 255 for row in rows for dark in row])
    return scan_picture(picture.resize((4 * picture.width, 4 * picture.height), Image.NEAREST))


def test_files_are_compressed_and_cached_by_their_content():
    server = Server("--web", make_site())
    plain = get(server, "/?name=Mira&join=1")
    assert (plain.status, plain.body.decode(), plain.headers["Content-Encoding"]) == (200, PAGE, None)
    assert plain.headers["Content-Type"] == "text/html; charset=utf-8"
    packed = get(server, "/", {"Accept-Encoding": "br, GZIP;q=0.5"})
    assert gzip.decompress(packed.body) == plain.body and len(packed.body) < 200
    assert (packed.headers["Vary"], packed.headers["X-Content-Size"]) == ("Accept-Encoding", str(len(plain.body)))
    assert get(server, "/", {"Accept-Encoding": "gzip; q=0, br"}).body == plain.body
    head = get(server, "/", method="HEAD")
    assert (head.body, head.headers["Content-Length"]) == (b"", str(len(plain.body)))
    wasm = get(server, "/parts/game.wasm", {"Accept-Encoding": "gzip"})
    assert (wasm.body, wasm.headers["Content-Type"]) == (b"\0asm", "application/wasm")

    held = {"If-None-Match": plain.headers["ETag"]}
    assert plain.headers["Cache-Control"] == "no-cache"
    shutil.rmtree("site")
    make_site()
    assert (get(server, "/", held).status, get(server, "/", held).body) == (304, b"")
    Path("site/index.html").write_text(PAGE.upper())
    assert get(server, "/", held).body.decode() == PAGE.upper()
    with open("site/large.bin", "wb") as large:
        large.truncate(33 << 20)
    assert get(server, "/large.bin").body == bytes(33 << 20)
    server.stop()


def test_every_answer_has_a_policy_that_lets_only_its_own_code_run():
    server = Server("--web", make_site())
    for path in "/", "/status.json", "/nothing":
        headers = get(server, path).headers
        policy = dict(rule.strip().split(" ", 1) for rule in headers["Content-Security-Policy"].split(";"))
        assert (policy["default-src"], policy["script-src"]) == ("'self'", "'self' 'wasm-unsafe-eval'")
        assert "unsafe-inline" not in str(policy) and headers["X-Content-Type-Options"] == "nosniff"


def test_only_the_files_in_the_site_are_served():
    server = Server("--web", make_site())
    for secret in "secret", "site/.hidden", "site-secret":
        Path(secret).write_text("secret")
    os.mkfifo("site/pipe")
    for path in ("/nothing", "/../secret", "/%2e%2e/secret", "/parts/..%2f..%2fsecret", "/.hidden", "-secret",
                 f"/{Path.cwd()}/secret", "/parts", "/parts/", "/pipe", "/" + "a" * 5000, "/%ff", "/replays/"):
        assert get(server, path).status == 404, path
    assert get(server, "/", method="POST").status == 405
    assert get(server, "/", {"Content-Length": 10 ** 12}).status == 413
    assert get(server, "/", {"Transfer-Encoding": "chunked"}).status == 413
    server.stop()


def test_with_no_site_a_plain_page_says_how_to_get_one():
    Path("site").mkdir()
    server = Server("--web", "site")
    page = get(server, "/")
    assert page.status == 200 and b"./run web" in page.body and b"lightcone-web" in page.body
    assert get(server, "/game.js").status == 404
    wait_for(lambda: "no index.html" in server.log())
    make_site()
    assert get(server, "/").body.decode() == PAGE
    off = Server("--web", "no")
    assert get(off, "/").status == 404 and status(off)["link"] is None and "browser" not in off.log()


@pytest.mark.parametrize("site", ["web", "share/lightcone/web"])
def test_a_built_or_installed_daemon_finds_the_site_beside_it(site, monkeypatch):
    Path("my prefix/bin").mkdir(parents=True)
    shutil.copy(BIN / "lightconed", "my prefix/bin")
    make_site(f"my prefix/{site}")
    monkeypatch.setattr("programs.BIN", Path("my prefix/bin"))
    assert get(Server(), "/").body.decode() == PAGE


@pytest.mark.parametrize("flag, value, message", [
    ("--web", "nowhere", "no folder"), ("--link", "game.test", "must start with"),
    ("--link", "https://a b/", "%20"), ("--link", "https://" + "a" * 200, "limit is 200"),
    ("--proxy", "localhost", "not an address"), ("--proxy", "10.0.0.0/33", "32")])
def test_bad_settings_for_the_page_are_named(flag, value, message):
    said = run("lightconed", "--check", flag, value, status=2).stderr
    assert flag in said and message in said


def test_status_lists_the_lobby_and_tells_nothing_of_a_match():
    server = Server("--name", 'Zoë\'s "<den>"', "--scenario", "teams", "--max-clients", 9, "--link", LINK)
    host = Client(server, '<b>"M\\<i>')
    host.expect("lobby")
    seen = wait_for(lambda: (now := status(server))["players"] and now)
    assert seen["players"] == [{"name": '<b>"M\\<i>', "team": "Antares", "bot": False}]
    assert [seen[key] for key in ("name", "scenario", "playing", "password", "capacity", "link", "replays")] == [
        'Zoë\'s "<den>"', "teams", False, False, 9, LINK, None]
    host.request("START")
    host.expect("slice")
    during = wait_for(lambda: (now := status(server))["playing"] and now)
    assert during == {**seen, "playing": True, "players": None}
    server.stop()
    guarded = status(Server("--password", "swordfish"))
    assert (guarded["password"], guarded["players"]) == (True, None) and "swordfish" not in json.dumps(guarded)


def test_only_finished_matches_can_be_fetched_and_only_where_that_is_allowed():
    flags = "--data", "state", "--scenario", "deathmatch"
    server = Server(*flags, "--replays", "yes")
    host = Client(server)
    host.request("START")
    host.expect("slice", lambda view: view.observer.t > 0.2)
    [first] = Path("state/journals").glob("*.sqlite")
    # As a crash leaves it once its log is merged: one file, and unfinished.
    with sqlite3.connect(first) as running, sqlite3.connect("state/journals/20000101-crashed.sqlite") as crashed:
        running.backup(crashed)
        crashed.execute("PRAGMA journal_mode = DELETE")
    running.close()
    crashed.close()
    assert status(server)["replays"] == [] and get(server, f"/replays/{first.name}").status == 404
    server.ask("next")
    wait_for(lambda: not Path(f"{first}-wal").exists())
    Path("state/journals/20000102-link.sqlite").symlink_to(first.name)
    Path("state/journals/20000103-junk.sqlite").write_text("junk")
    shutil.copy(first, "state/20000104-outside.sqlite")
    [listed] = wait_for(lambda: status(server)["replays"])
    assert (listed["url"], listed["scenario"]) == (f"replays/{first.name}", "deathmatch") and listed["duration"] >= 0.2
    fetched = get(server, "/" + listed["url"]).body
    assert fetched == first.read_bytes() and len(fetched) == listed["bytes"]
    others = [file.name for file in Path("state/journals").iterdir() if file != first]
    for name in *others, "../20000104-outside.sqlite", "..%2f20000104-outside.sqlite":
        assert get(server, f"/replays/{name}").status == 404, name
    server.stop()
    closed = Server(*flags)
    assert status(closed)["replays"] is None and get(closed, "/" + listed["url"]).status == 404


def test_a_terminal_and_the_lobby_show_the_link_as_a_qr_code():
    ours, theirs = pty.openpty()
    start(command("lightconed", "--listen", "127.0.0.1:0", "--link", LINK), stdout=theirs)
    os.close(theirs)
    with open(ours) as terminal:
        assert terminal.readline().startswith("listening on ")
        lines = [re.sub("\033.*?m|\n", "", line) for line in iter(terminal.readline, LINK + "\n")]
    assert scan([[mark in dark for mark in line] for line in lines for dark in ("▀█", "▄█")]) == LINK

    longest = LINK + "x" * (199 - len(LINK)) + "/"
    server = Server("--link", longest)
    lobby = Client(server).expect("lobby")
    bits, side = int.from_bytes(lobby.code, "little"), lobby.code_side
    rows = [[0 <= x < side and y >= 0 and bits >> (y * side + x) & 1 for x in range(-4, side + 4)]
            for y in range(-4, side + 4)]
    assert scan(rows) == lobby.link == longest and server.logs(longest)
    assert server.stop() is None


def test_the_native_lobbys_code_can_be_scanned_from_the_screen():
    window = Desktop().open("--connect", Server("--link", LINK).address)
    assert wait_for(lambda: scan_picture(Image.fromarray(window.picture())), "a code") == LINK
    window.close()


def test_a_server_on_loopback_logs_its_link_and_invites_nobody():
    server = Server()
    assert Client(server).expect("lobby").link == "" and server.logs(f"http://{server.address}/")


def test_a_native_client_takes_the_link_for_an_address():
    link = f"http://{Server().address}/?name=Mira"
    assert run_json("lightcone-bot", "--connect", link, "--seconds", 0.5, "--json")["joined"] == 1


def test_a_reload_applies_the_pages_settings():
    Path("etc").mkdir()
    Path("etc/server.conf").write_text("[server]\nweb = no\n")
    server = Server("--config", "etc/server.conf")
    assert get(server, "/").status == 404
    make_site("etc/my site")
    Path("etc/server.conf").write_text(f"[server]\nweb = my site\nlink = {LINK}#top  # ours\nreplays = yes\n")
    server.ask("reload")
    assert wait_for(lambda: status(server)["link"]) == Client(server).expect("lobby").link == LINK + "#top"
    assert get(server, "/").body.decode() == PAGE and status(server)["replays"] == []


def test_the_first_two_bytes_tell_http_from_a_hello():
    server = Server("--web", make_site())
    hello = frame(pb.ClientMessage(hello={"version": 1, "name": "n" * 20, "player_id": "i" * 43}))
    assert hello.startswith(b"G\n")
    native, browser = Client(server, greet=False), connect(server)
    for connection in native.socket, browser:
        connection.sendall(b"G")
    assert get(server, "/").status == 200
    native.socket.sendall(hello[1:])
    browser.sendall(request("/")[1:])
    assert native.expect("welcome") and browser.recv(12) == b"HTTP/1.1 200"
    assert exchange(server, b"GET / HTTP/9.9\r\n\r\n").status == 505


def test_the_oldest_silent_connection_goes_with_words_for_both_kinds_of_client():
    server = Server()
    native, browser = Client(server, greet=False), connect(server)
    crowd = [connect(server) for _ in range(300)]
    assert native.refusal() == ("FULL", "Too many connections have not said hello.")
    assert 0 <= browser.recv(200).index(b"HTTP/1.1 408 ") <= 4
    assert Client(server).expect("welcome")
    server.stop()
    assert b"The server is stopping." in crowd[-1].recv(200)
