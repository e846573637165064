"""A client on stock protobuf, which shares no code with the real one."""

import atexit
import hashlib
import hmac
import importlib
import socket
import subprocess
import sys
import tempfile
import time

from programs import PATIENCE, ROOT

GENERATED = tempfile.TemporaryDirectory()
atexit.register(GENERATED.cleanup)
subprocess.run(["protoc", f"-I{ROOT}/proto", f"--python_out={GENERATED.name}", "lightcone.proto"], check=True)
sys.path.append(GENERATED.name)
pb = importlib.import_module("lightcone_pb2")


def varint(number):
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + varint(number >> 7)


def frame(message):
    data = message if isinstance(message, bytes) else message.SerializeToString()
    return varint(len(data)) + data


class Client:
    def __init__(self, server, name="Ada", greet=True, password=None, host="127.0.0.1", buffer=None, **hello):
        self.socket = socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET)
        self.socket.settimeout(PATIENCE)
        # Set later, it would be under the window that was offered, and the kernel would drop packets.
        if buffer:
            self.socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, buffer)
        self.socket.connect((host, server.port))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.stream = self.socket.makefile("rb")
        self.begin(name, greet, password, **hello)

    def begin(self, name, greet=True, password=None, **hello):
        self.sent = b""
        self.spoke_at = time.monotonic()
        if greet:
            self.send(hello={"version": 1, "name": name, **hello})
        if password is not None:
            challenge = self.expect("challenge")
            key = hashlib.scrypt(password.encode(), salt=challenge.salt, n=16384, r=8, p=1, dklen=32)
            self.send(proof=hmac.digest(key, challenge.nonce, "sha256"))

    def send(self, **content):
        data = frame(pb.ClientMessage(**content))
        self.sent += data
        self.socket.sendall(data)
        self.spoke_at = time.monotonic()

    def request(self, kind, **more):
        self.send(request={"kind": kind, **more})

    def receive(self):
        size = shift = 0
        while (byte := self.stream.read(1)) and byte[0] >= 128:
            size |= (byte[0] & 127) << shift
            shift += 7
        assert byte, "the server hung up with no goodbye"
        return pb.ServerMessage.FromString(self.stream.read(size | byte[0] << shift))

    def expect(self, kind, condition=lambda content: True):
        """The next message of that kind that meets the condition."""
        deadline = time.monotonic() + PATIENCE
        while time.monotonic() < deadline:
            message = self.receive()
            if message.WhichOneof("content") == kind and condition(getattr(message, kind)):
                return getattr(message, kind)
            assert not message.HasField("goodbye"), message.goodbye.text
            if kind != "goodbye" and time.monotonic() - self.spoke_at > 0.5:
                self.request("KEEP_ALIVE")
        raise AssertionError(f"no such {kind} came")

    def refusal(self):
        goodbye = self.expect("goodbye")
        return pb.Goodbye.Reason.Name(goodbye.reason), goodbye.text

    def close(self):
        self.stream.close()
        self.socket.close()
