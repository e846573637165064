"""The same clients over TCP and over WebSockets."""

import select
import statistics
import time
from pathlib import Path

from measure import show
from programs import Server
from web import WebClient, masked_frame
from wire import Client, frame, pb

PILOTS = 64
SECONDS = 6
ROUNDS = 5
CONTROLS = frame(pb.ClientMessage(controls={"thrust": [0.6, 0.8, 0], "orientation": [1, 0, 0, 0]}))


def cpu_seconds(server):
    """Of all its threads, to the nanosecond."""
    return sum(int(file.read_text().split()[0]) for file in Path(f"/proc/{server.process.pid}/task").glob("*/schedstat")) / 1e9


def fly(connections, controls, seconds):
    """Each sends controls 60 times a second, and reads all that comes."""
    began = time.monotonic()
    for count in range(1, 60 * seconds + 1):
        for connection in connections:
            connection.sendall(controls)
        for connection in select.select(connections, [], [], 0)[0]:
            assert connection.recv(1 << 16)
        time.sleep(max(began + count / 60 - time.monotonic(), 0))


def slices(server):
    return float(server.page("/metrics").split("\nlightcone_slices_total ")[1].split()[0])


def cost(by_web):
    """The server's share of a core, and the slices that each client gets in a second."""
    server = Server("--no-journal", "--metrics", "127.0.0.1:0", "--seed", 1, scenario="standard")
    clients = [(WebClient if by_web else Client)(server, f"pilot {number}") for number in range(PILOTS)]
    connections = [client.socket.connection if by_web else client.socket for client in clients]
    controls = masked_frame(CONTROLS) if by_web else CONTROLS
    fly(connections, controls, 2)
    cpu, sent = cpu_seconds(server), slices(server)
    fly(connections, controls, SECONDS)
    figures = (cpu_seconds(server) - cpu) / SECONDS, (slices(server) - sent) / SECONDS / PILOTS
    assert sum(player["connected"] for player in server.ask("players")) == PILOTS
    server.stop()
    return figures


def websockets():
    """standard with 64 pilots and no journal, by TCP and by WebSockets in turn: medians of 5 runs of 6 s"""
    rounds = [(cost(False), cost(True)) for _ in range(ROUNDS)]
    for side, name in enumerate(("TCP", "WebSockets")):
        show(f"{name}: the server's CPU", statistics.median(pair[side][0] for pair in rounds), "cores")
        show("  slices to each client", statistics.median(pair[side][1] for pair in rounds), "a second")
    show("the CPU for WebSockets, against TCP", statistics.median(web[0] / tcp[0] for tcp, web in rounds), "times",
         most=1.2)
