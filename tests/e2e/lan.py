"""Two machines on one cable: network namespaces, each with a TUN device, and a relay between them
that can delay, lose or stop packets. Nothing sent in them can reach any other network.

Run as a program, this is the relay's end in one namespace."""

import fcntl
import heapq
import os
import random
import select
import socket
import struct
import subprocess
import sys
import threading
import time

TUNSETIFF = 0x400454CA
TUN_WITH_NO_HEADER = 0x1001
OWN_NETWORK = ["unshare", "--map-root-user", "--net"]


def is_possible():
    probe = subprocess.run([*OWN_NETWORK, "ip", "tuntap", "add", "mode", "tun"], capture_output=True)
    return probe.returncode == 0


class Machine:
    def __init__(self, number):
        ours, theirs = socket.socketpair()
        self.address = f"10.77.0.{number}"
        self.keeper = subprocess.Popen([*OWN_NETWORK, sys.executable, __file__, str(number)], stdin=theirs)
        theirs.close()
        self.device = socket.recv_fds(ours, 1, 1)[1][0]
        self.lifeline = ours
        self.prefix = ["nsenter", "--target", str(self.keeper.pid), "--user", "--net", "--preserve-credentials"]

    def close(self):
        self.lifeline.close()
        self.keeper.wait()
        os.close(self.device)


class Lan:
    def __init__(self):
        self.machines = [Machine(1), Machine(2)]
        self.delay = 0
        self.loss = 0
        self.open = True
        self.relay = threading.Thread(target=self.carry)
        self.relay.start()

    def carry(self):
        ends = [machine.device for machine in self.machines]
        chance = random.Random(1)
        under_way = []
        while self.open:
            wait = min(max(under_way[0][0] - time.monotonic(), 0), 0.05) if under_way else 0.05
            for end in select.select(ends, [], [], wait)[0]:
                packet = os.read(end, 2000)
                if chance.random() >= self.loss:
                    heapq.heappush(under_way, (time.monotonic() + self.delay, ends[end == ends[0]], packet))
            while under_way and under_way[0][0] <= time.monotonic():
                os.write(*heapq.heappop(under_way)[1:])

    def close(self):
        self.open = False
        self.relay.join()
        for machine in self.machines:
            machine.close()


def keep_namespace(number):
    device = os.open("/dev/net/tun", os.O_RDWR)
    fcntl.ioctl(device, TUNSETIFF, struct.pack("16sH", b"cable", TUN_WITH_NO_HEADER))
    for step in ["link set lo up", f"address add 10.77.0.{number}/24 broadcast + dev cable", "link set cable up"]:
        subprocess.run(["ip", *step.split()], check=True)
    lifeline = socket.socket(fileno=0)
    socket.send_fds(lifeline, [b"."], [device])
    lifeline.recv(1)


if __name__ == "__main__":
    keep_namespace(int(sys.argv[1]))
