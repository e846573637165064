"""The same clients over TCP and over WebSockets."""

import select
import time
from pathlib import Path
from statistics import median

from measure import show
from programs import Server
from web import WebClient, masked_frame
from wire import Client, frame, pb

PILOTS = 64
CONTROLS = frame(pb.ClientMessage(controls={"thrust": [0.6, 0.8, 0], "orientation": [1, 0, 0, 0]}))


class Side:
    """A server, and its pilots."""

    def __init__(self, by_web):
        self.server = Server("--no-journal", "--metrics", "127.0.0.1:0", "--seed", 1, scenario="standard")
        self.clients = [(WebClient if by_web else Client)(self.server, f"pilot {number}") for number in range(PILOTS)]
        self.connections = [client.socket.connection if by_web else client.socket for client in self.clients]
        self.controls = masked_frame(CONTROLS) if by_web else CONTROLS

    def play_frame(self):
        for connection in self.connections:
            connection.sendall(self.controls)
        for connection in select.select(self.connections, [], [], 0)[0]:
            assert connection.recv(1 << 16)

    def counts(self):
        """The CPU seconds of all its threads, and the slices that it has sent."""
        threads = Path(f"/proc/{self.server.process.pid}/task").glob("*/schedstat")
        return (sum(int(file.read_text().split()[0]) for file in threads) / 1e9,
                float(self.server.page("/metrics").split("\nlightcone_slices_total ")[1].split()[0]))


def fly(sides, seconds):
    """Each pilot sends controls 60 times a second, and reads all that comes. Returns each side's counts a second."""
    before = [side.counts() for side in sides]
    began = time.monotonic()
    while (elapsed := time.monotonic() - began) < seconds:
        for side in sides:
            side.play_frame()
        time.sleep(-(time.monotonic() - began) % (1 / 60))
    return [[(new - old) / elapsed for old, new in zip(counts, side.counts())] for side, counts in zip(sides, before)]


def websockets():
    """standard with 64 pilots and no journal, by TCP and by WebSockets side by side: medians of 7 spells of 5 s"""
    sides = Side(False), Side(True)
    fly(sides, 2)
    spells = [fly(sides, 5) for _ in range(7)]
    for number, name in enumerate(("TCP", "WebSockets")):
        assert sum(player["connected"] for player in sides[number].server.ask("players")) == PILOTS
        show(f"{name}: the server's CPU", median(spell[number][0] for spell in spells), "cores")
        show("  slices to each client", median(spell[number][1] for spell in spells) / PILOTS, "a second")
    show("the CPU for WebSockets, against TCP", median(web[0] / tcp[0] for tcp, web in spells), "times", most=1.2)
