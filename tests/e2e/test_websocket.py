"""Players who come by a WebSocket."""

import asyncio
import socket
import struct
from contextlib import suppress
from pathlib import Path

import pytest
import websockets

from programs import PATIENCE, Server, run, wait_for
from web import (BINARY, CLOSE, CONTINUATION, MASK, NGINX, PING, TEXT, Nginx, WebClient, WebSocket, connect, exchange,
                 get, masked_frame, request, upgrade)
from wire import Client, frame, pb

SMALL = "[world]\nradius = 2\n[pilot]\nspawn = 0 0 0\n"
HELLO = frame(pb.ClientMessage(hello={"version": 1, "name": "Mira"}))


def via(addresses):
    return {"X-Forwarded-For": addresses}


def addresses(server):
    return {player["name"]: player["address"] for player in server.ask("players")}


def in_fragments(data):
    """A fragment for each byte, with pings between."""
    return b"".join(masked_frame(data[i:i + 1], CONTINUATION if i else BINARY, i == len(data) - 1)
                    + masked_frame(b"?", PING) for i in range(len(data)))


def test_a_browser_and_a_native_client_share_a_match_behind_a_password():
    server = Server("--journal", "j", "--password", "sésame", "--max-clients", 2,
                    scenario=SMALL)
    assert WebClient(server, password="sesame").refusal()[0] == "PASSWORD"
    browser = WebClient(server, "Mira", password="sésame", cut=in_fragments)
    native = Client(server, "Ada", password="sésame")
    token = browser.expect("welcome").token
    native.expect("slice")
    assert WebClient(server, "late", password="sésame").refusal()[0] == "FULL"
    browser.send(controls={"thrust": [0, 1, 0], "sequence": 7})
    browser.expect("slice", lambda view: view.acknowledged == 7 and view.observer.u[1] > 0)
    browser.send(chat="hello from a phone")
    native.expect("slice", lambda view: any(signal.text == "hello from a phone" for signal in view.signals))
    assert set(browser.socket.pongs) == {b"?"}

    browser.close()
    again = WebClient(server, "Mira", password="sésame", token=token)
    assert again.expect("welcome").name == "Mira" and any(again.expect("slice").observer.u)
    server.stop()
    assert again.refusal()[0] == "SHUTDOWN" and again.close_code() == 1000
    run("lightcone-match", "verify", "j")


def test_a_stock_library_joins_and_closes_cleanly():
    async def join(server):
        async with websockets.connect(f"ws://{server.address}/socket", origin=f"http://{server.address}") as link:
            await link.send(HELLO[:3])
            await link.send([HELLO[3:5], HELLO[5:]])
            first = await link.recv()
            await (await link.ping())
        return pb.ServerMessage.FromString(first[1:1 + first[0]]).WhichOneof("content"), link.close_code

    assert asyncio.run(asyncio.wait_for(join(Server()), PATIENCE)) == ("welcome", 1000)


def test_frames_that_come_with_the_request_are_not_lost():
    first = WebSocket(connect(Server()), upgrade() + masked_frame(HELLO)).read_frame()[1]
    assert pb.ServerMessage.FromString(first[1:1 + first[0]]).HasField("welcome")


def test_only_the_servers_own_page_may_open_a_socket():
    server = Server("--link", "https://public.test:8443/game/")
    for origin, host, expected in [
            (None, "game.test", 101), ("http://game.test", "game.test", 101), ("https://game.test", "Game.test:443", 101),
            ("http://[::1]:7", "[::1]:7", 101), ("https://public.test:8443", "game.test", 101),
            ("http://other.test", "game.test", 403), ("http://game.test.other.test", "game.test", 403),
            ("http://game.tes", "game.test", 403), ("http://game.test:81", "game.test", 403),
            ("http://game.test", "game.test:8080", 403), ("https://public.test", "game.test", 403),
            ("null", "game.test", 403), ("", "game.test", 403), ("http://", "", 403), ("http://game.test", None, 403)]:
        assert exchange(server, upgrade(headers={"Origin": origin, "Host": host})).status == expected, (origin, host)
    assert get(server, "/socket").status == 426
    assert exchange(server, upgrade(headers={"Sec-WebSocket-Version": 8})).headers["Sec-WebSocket-Version"] == "13"
    assert exchange(server, upgrade(headers={"Sec-WebSocket-Key": "short"})).status == 400
    server.stop()


def test_an_address_is_taken_only_from_a_proxy_that_is_named():
    wary = Server("--max-per-address", 1)
    first = WebClient(wary, "a", headers=via("192.0.2.1"))
    first.expect("welcome")
    assert addresses(wary) == {"a": "127.0.0.1"} and wary.logs('"proxy"')
    assert WebClient(wary, "b", headers=via("192.0.2.2")).refusal()[0] == "FULL"

    server = Server("--proxy", "127.0.0.1, 198.51.100.0/24")
    clients = [WebClient(server, name, headers=via(chain), source=source) for name, chain, source in [
        ("plain", "192.0.2.1", "127.0.0.1"), ("made up", "192.0.2.9, 192.0.2.2", "127.0.0.1"),
        ("two proxies", "192.0.2.9,2001:DB8:0::3, 198.51.100.7", "127.0.0.1"), ("junk", "<a>", "127.0.0.1"),
        ("not the proxy", "192.0.2.9", "127.0.0.2")]]
    for client in clients:
        lobby = client.expect("lobby")
    assert addresses(server) == {"plain": "192.0.2.1", "made up": "192.0.2.2", "two proxies": "2001:db8::3",
                                 "junk": "127.0.0.1", "not the proxy": "127.0.0.2"}
    assert not any(name.startswith("lesson") for name in lobby.scenarios)


def test_bans_and_the_limits_on_an_address_hold_for_browsers():
    server = Server("--proxy", "127.0.0.1", "--max-per-address", 1, "--password", "p")
    guest = WebClient(server, "guest", headers=via("192.0.2.1"), password="p")
    guest.expect("welcome")
    assert WebClient(server, headers=via("192.0.2.1")).refusal() == (
        "FULL", "The limit is 1 connections from one address.")
    server.ask("ban", "guest")
    assert guest.refusal()[0] == WebClient(server, headers=via("192.0.2.1")).refusal()[0] == "BAN"

    def guess():
        guesser = WebClient(server, headers=via("192.0.2.2"))
        guesser.send(proof=bytes(32))
        return guesser.refusal()[1]

    assert [guess() for _ in range(6)] == ["The password is wrong."] * 5 + ["Too many wrong passwords. Wait a minute."]
    flooder = WebClient(server, password="p")
    flooder.socket.sendall(frame(pb.ClientMessage(request={"kind": "KEEP_ALIVE"})) * 3000)
    assert "Too many messages" in flooder.refusal()[1]
    server.stop()


def test_a_slow_browser_gets_fewer_slices_and_then_a_fresh_one():
    server = Server("--no-journal", "--pacing", "world", scenario="melee-1k")
    quick, slow = WebClient(server, "quick"), WebClient(server, "slow")
    slow.socket.connection.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 16384)
    began = slow.expect("slice").observer.t
    times = {quick: [], slow: []}

    def note(client, view):
        times[client].append(view.observer.t)
        if client is quick:
            slow.request("KEEP_ALIVE")
        return view.observer.t > began + 4

    for client in quick, slow:
        client.expect("slice", lambda view: note(client, view))
    assert len(times[slow]) < 0.7 * len(times[quick]) and times[slow][-1] - times[slow][-2] > 1
    server.stop()


def test_slow_huge_fragmented_and_half_finished_requests_disturb_no_match():
    Path("site").mkdir()
    Path("site/large.bin").write_bytes(bytes(8 << 20))
    server = Server("--journal", "j", "--web", "site", scenario=SMALL)
    players = Client(server, "native"), WebClient(server, "browser")
    held = []

    def check_play():
        for player in players:
            player.send(controls={"sequence": len(held) + 1})
            player.expect("slice", lambda view: view.acknowledged == len(held) + 1)

    def hold(data):
        held.append(connect(server))
        with suppress(ConnectionError):
            held[-1].sendall(data)

    check_play()
    before = server.memory_kb()
    for size in range(len(upgrade())):
        hold(upgrade()[:size])
    hold(upgrade() + masked_frame(HELLO)[:-1])
    check_play()
    for _ in range(20):
        hold(request("/large.bin") * 50)
    hold(b"GET /" + b"a" * (4 << 20))
    hold(request("/", {f"X-{i}": "y" * 100 for i in range(20000)}))
    hold(request("/", {"Content-Length": 4 << 20}, "POST") + bytes(4 << 20))
    check_play()
    drip = connect(server)
    for byte in request("/status.json"):
        drip.sendall(bytes([byte]))
        held.append(drip)
        if byte == ord("\n"):
            check_play()
    assert drip.recv(12) == b"HTTP/1.1 200"

    for code, frames in [(1009, struct.pack("!BBQ", 128 | BINARY, 255, 1 << 40) + MASK + b"x"),
                         (1003, masked_frame(b"hello", TEXT)), (1002, b"\x82\x01x"),
                         (1002, masked_frame(b"x", CONTINUATION)), (1008, masked_frame(b"") * 2000),
                         (1001, masked_frame(struct.pack("!H", 1001), CLOSE))]:
        rude = WebClient(server, greet=False)
        rude.socket.connection.sendall(frames)
        assert rude.close_code() == code
    held.append(drip)
    check_play()
    assert server.memory_kb() - before < 80_000
    assert set(addresses(server)) == {"native", "browser"}
    server.stop()
    run("lightcone-match", "verify", "j")


@pytest.mark.skipif(not NGINX, reason="nginx is not installed")
def test_it_works_behind_nginx_with_tls_under_a_sub_path():
    Path("site").mkdir()
    Path("site/index.html").write_text("the page")
    server = Server("--web", "site", "--proxy", "127.0.0.1", "--no-journal", scenario=SMALL)
    nginx = Nginx(server)
    page = get(nginx, "/lightcone/")
    assert page.body == b"the page" and page.headers["Content-Security-Policy"]
    assert get(nginx, "/lightcone/", {"If-None-Match": page.headers["ETag"]}).status == 304
    assert get(nginx, "/lightcone").headers["Location"].endswith("/lightcone/")
    assert b'"playing":true' in get(nginx, "/lightcone/status.json").body

    host = f"game.test:{nginx.port}"
    assert exchange(nginx, upgrade("/lightcone/socket", {"Host": host, "Origin": "https://other.test"})).status == 403
    browser = WebClient(nginx, "Mira", "/lightcone/socket", source="127.0.0.7",
                        headers={"Host": host, "Origin": f"https://{host}", **via("192.0.2.9")})
    browser.expect("slice")
    browser.send(controls={"sequence": 5})
    browser.expect("slice", lambda view: view.acknowledged == 5)
    assert addresses(server) == {"Mira": "127.0.0.7"}
    browser.close()
    wait_for(lambda: not server.ask("players")[0]["connected"])
    server.stop()
