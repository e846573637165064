"""HTTP and WebSocket clients for tests, written from the RFCs, and nginx in front of a server."""

import http.client
import io
import json
import re
import shutil
import socket
import ssl
import struct
import subprocess
from pathlib import Path

from programs import PATIENCE, ROOT, start, wait_for
from wire import Client

CONTINUATION, TEXT, BINARY, CLOSE, PING, PONG = 0, 1, 2, 8, 9, 10
# The example in RFC 6455, section 1.3.
KEY, ACCEPTANCE = "dGhlIHNhbXBsZSBub25jZQ==", "s3pPLMBiTxaQ9kYGzzhZRbK+xOo="
MASK = b"\x37\xfa\x21\x3d"
NGINX = shutil.which("nginx", path="/usr/sbin:/usr/bin")


def connect(server, source="127.0.0.1"):
    connection = socket.create_connection(("127.0.0.1", server.port), PATIENCE, (source, 0))
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return server.tls.wrap_socket(connection, server_hostname="game.test") if hasattr(server, "tls") else connection


def request(path, headers=(), method="GET"):
    """A header whose value is None is left out."""
    lines = [f"{name}: {value}" for name, value in {"Host": "game.test", **dict(headers)}.items() if value is not None]
    return "\r\n".join([f"{method} {path} HTTP/1.1", *lines, "", ""]).encode()


def upgrade(path="/socket", headers=()):
    return request(path, {"Upgrade": "websocket", "Connection": "keep-alive, Upgrade", "Sec-WebSocket-Key": KEY,
                          "Sec-WebSocket-Version": "13", **dict(headers)})


def exchange(server, data, method="GET"):
    """The response to those bytes, with its `body`."""
    with connect(server) as connection:
        connection.sendall(data)
        response = http.client.HTTPResponse(connection, method=method)
        response.begin()
        response.body = response.read()
        return response


def get(server, path, headers=(), method="GET"):
    return exchange(server, request(path, headers, method), method)


def status(server):
    return json.loads(get(server, "/status.json").body)


def masked_frame(payload, opcode=BINARY, final=True):
    size = len(payload)
    length = (bytes([128 | size]) if size < 126 else struct.pack("!BH", 254, size) if size < 65536
              else struct.pack("!BQ", 255, size))
    return bytes([final << 7 | opcode]) + length + MASK + bytes(b ^ MASK[i % 4] for i, b in enumerate(payload))


class WebSocket(io.RawIOBase):
    """It stands in for a socket. `cut` turns what is sent into frames."""

    def __init__(self, connection, handshake, cut=masked_frame):
        self.connection, self.cut = connection, cut
        self.frames = connection.makefile("rb")
        self.unread, self.pongs, self.close_code = b"", [], None
        connection.sendall(handshake)
        assert self.frames.readline().split()[1] == b"101"
        assert http.client.parse_headers(self.frames)["Sec-WebSocket-Accept"] == ACCEPTANCE

    def sendall(self, data):
        self.connection.sendall(self.cut(data))

    def readable(self):
        return True

    def read_frame(self):
        first, size = self.frames.read(2)
        if size >= 126:
            size = int.from_bytes(self.frames.read({126: 2, 127: 8}[size]), "big")
        return first & 15, self.frames.read(size)

    def readinto(self, room):
        while not self.unread and self.close_code is None:
            opcode, payload = self.read_frame()
            if opcode == CLOSE:
                self.close_code = int.from_bytes(payload[:2], "big")
            elif opcode == PONG:
                self.pongs.append(payload)
            else:
                assert opcode == BINARY
                self.unread = payload
        size = min(len(room), len(self.unread))
        room[:size], self.unread = self.unread[:size], self.unread[size:]
        return size

    def close(self):
        self.frames.close()
        self.connection.close()


class WebClient(Client):
    def __init__(self, server, name="Ada", path="/socket", headers=(), cut=masked_frame, source="127.0.0.1", **more):
        self.socket = WebSocket(connect(server, source), upgrade(path, headers), cut)
        self.stream = io.BufferedReader(self.socket)
        self.begin(name, **more)

    def close_code(self):
        self.stream.read()
        return self.socket.close_code


class Nginx:
    """The example in the docs, before `server`, on loopback."""

    def __init__(self, server):
        subprocess.run("openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=game.test "
                       "-addext subjectAltName=DNS:game.test -keyout key.pem -out cert.pem".split(),
                       check=True, capture_output=True)
        self.tls = ssl.create_default_context(cafile="cert.pem")
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]
        example = re.search("```nginx\n(.*?)```", (ROOT / "docs/hosting-the-page.md").read_text(), re.S)[1]
        for theirs, ours in (("listen 443", f"listen 127.0.0.1:{self.port}"), ("/etc/ssl/example/", ""),
                             ("127.0.0.1:29979", server.address)):
            assert theirs in example
            example = example.replace(theirs, ours)
        folders = "".join(f"{kind}_temp_path .;" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
        Path("nginx.conf").write_text("daemon off; master_process off; pid nginx.pid; events {}\n"
                                      f"http {{ access_log off; {folders}\n{example}}}")
        process = start([NGINX, "-p", str(Path.cwd()), "-c", "nginx.conf", "-e", "stderr"])
        wait_for(lambda: Path("nginx.pid").exists() or process.poll() is not None, "nginx")
        assert process.poll() is None
