#!/usr/bin/python3
"""A Lightcone pilot on stock protobuf. It chases the nearest enemy, leads it and shoots.

    protoc -Iproto --python_out=examples lightcone.proto
    examples/bot.py 127.0.0.1 29979 [KILLS]

It stops when it has seen KILLS of its own kills, or when the server says goodbye.
"""

import math
import socket
import sys
from io import BufferedReader
from typing import Any, Iterator

import lightcone_pb2 as pb

Vector = list[float]


def send(server: socket.socket, **content: Any) -> None:
    data = pb.ClientMessage(**content).SerializeToString()
    assert len(data) < 128, "so that its length is a varint of one byte"
    server.sendall(bytes([len(data)]) + data)


def messages(stream: BufferedReader) -> Iterator[Any]:
    size = shift = 0
    while byte := stream.read(1):
        size |= (byte[0] & 127) << shift
        shift += 7
        if byte[0] < 128:
            yield pb.ServerMessage.FromString(stream.read(size))
            size = shift = 0


def dot(a: Vector, b: Vector) -> float:
    return sum(x * y for x, y in zip(a, b))


def add(a: Vector, b: Vector, factor: float = 1) -> Vector:
    return [x + factor * y for x, y in zip(a, b)]


class Sighting:
    """Where a body was seen. This bot has it coast on, and ignores its acceleration."""

    def __init__(self, observer: Any, columns: Any, row: int) -> None:
        offset = list(columns.offset[3 * row : 3 * row + 3])
        u = [steps / 4096 for steps in columns.u[3 * row : 3 * row + 3]]
        self.t: float = observer.t - math.hypot(*offset)
        self.place = add(observer.position, offset)
        self.velocity = [part / math.hypot(1, *u) for part in u]

    def gap(self, observer: Any) -> Vector:
        """From the observer to where the body should be now."""
        return add(add(self.place, self.velocity, observer.t - self.t), observer.position, -1)

    def aim(self, observer: Any) -> Vector:
        """The direction, in the observer's rest frame, in which light would meet it."""
        gap, v = self.gap(observer), self.velocity
        slack = 1 - dot(v, v)
        time = (dot(gap, v) + math.sqrt(dot(gap, v) ** 2 + slack * dot(gap, gap))) / slack
        ray, u = add(gap, v, time), list(observer.u)
        boosted = add(ray, u, dot(u, ray) / (math.hypot(1, *u) + 1) - time)
        return [part / (math.hypot(*boosted) or 1) for part in boosted]


class Pilot:
    def __init__(self, match: Any) -> None:
        self.match = match
        self.team = ""
        self.enemies: dict[int, Sighting | None] = {}

    def take(self, view: Any) -> None:
        for gone in view.gone:
            self.enemies.pop(gone, None)
        for body in view.bodies:
            if body.id == 1:
                self.team = body.team
            elif body.team not in ("", self.team) and body.radius > 0:
                self.enemies[body.id] = None
        for row, seen in enumerate(view.sightings.id):
            if seen in self.enemies:
                self.enemies[seen] = Sighting(view.observer, view.sightings, row)

    def steer(self, observer: Any) -> dict[str, Any]:
        known = [enemy for enemy in self.enemies.values() if enemy]
        if not known:
            return {}
        prey = min(known, key=lambda enemy: math.hypot(*enemy.gap(observer)))
        x, y, z = prey.aim(observer)
        return {
            "thrust": [self.match.thrust * part for part in (x, y, z)],
            "orientation": [1 + x, 0, -z, y],  # the turn that takes +x to the aim
            "fire": math.hypot(*prey.gap(observer)) < self.match.weapons[0].range / 2,
        }


def play(server: socket.socket, wanted_kills: float) -> None:
    send(server, hello={"version": 1, "name": "python", "bot": True})
    kills = 0
    for sequence, message in enumerate(messages(server.makefile("rb"))):
        kind = message.WhichOneof("content")
        if kind == "goodbye":
            sys.exit(message.goodbye.text)
        elif kind == "challenge":
            sys.exit("This server needs a password.")
        elif kind == "match":
            pilot = Pilot(message.match)
        elif kind == "slice":
            pilot.take(message.slice)
            send(server, controls={"sequence": sequence, **pilot.steer(message.slice.observer)})
            for signal in message.slice.signals:
                if signal.kind == pb.Signal.DEATH and signal.shooter == 1:
                    kills += 1
                    print("destroyed", signal.body_name, flush=True)
        else:
            send(server, request={"kind": pb.Request.KEEP_ALIVE})
        if kills >= wanted_kills:
            send(server, request={"kind": pb.Request.LEAVE})
            return


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    with socket.create_connection((sys.argv[1], int(sys.argv[2]))) as connection:
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        play(connection, int(sys.argv[3]) if len(sys.argv) == 4 else math.inf)
