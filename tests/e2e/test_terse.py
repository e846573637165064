"""A reader of terse slices that follows docs/terse.md, and shares no code with the real one."""

import math
import struct

from pytest import approx

from programs import Server
from wire import Client

DUEL = """[swarm a]
count = 3
reload = 0.3
shot_speed = 0.8
health = 50
[swarm b]
count = 3
health = 50
[body eye]
position = 0 0 3
velocity = 0.3 0 0
"""


def unzigzag(code):
    return -(code // 2) - 1 if code % 2 else code // 2


class Bits:
    def __init__(self, data):
        self.rest = int.from_bytes(data, "little")
        self.last_id = 0

    def bits(self, width):
        self.rest, value = divmod(self.rest, 1 << width)
        return value

    def count(self, order):
        zeros = (self.rest & -self.rest).bit_length() - 1
        self.bits(zeros + 1)
        return self.bits(zeros + order) + 2 ** (zeros + order) - 2 ** order

    def steps(self, count, step):
        width = self.bits(4)
        width += self.count(0) if width == 15 else 0
        return [unzigzag(self.bits(width)) * step for _ in range(count)]

    def scaled(self, count, width):
        code = self.count(2)
        return [unzigzag(self.bits(width)) * 2.0 ** (2 - unzigzag(code - 1) - width) if code else 0 for _ in range(count)]

    def float(self):
        if not self.bits(1):
            return 0
        zeros = self.bits(5)
        return struct.unpack("<f", struct.pack("<I", self.bits(32 - zeros) << zeros))[0]

    def turn(self, width):
        place, top = self.bits(2), 2 ** (width - 1) - 1
        parts = [top if i == place else self.bits(width) - top for i in range(4)]
        return [part / math.hypot(*parts) for part in parts]

    def id(self):
        self.last_id = self.last_id + 1 if self.bits(1) else self.count(7)
        return self.last_id

    def each(self, read):
        return [read() for _ in iter(lambda: self.bits(1), 0)]

    def looks(self, t):
        looks = {"flags": self.count(0), "health": self.count(2), "orientation": [1, 0, 0, 0]}
        grain = 7 - self.count(0)
        by_lag, (tau,) = self.bits(1), self.steps(1, 2.0 ** (grain - 12))
        looks["tau"] = t - tau if by_lag else tau
        if not self.bits(1):
            looks["thrust"] = self.steps(3, 2.0 ** (max(grain - 5, 0) - 3))
            looks["orientation"] = self.turn(12 - grain)
            looks["spin"] = self.steps(3, 2.0 ** (max(grain - 2, 0) - 6))
        return looks

    def sighting(self, t):
        row = {"id": self.id()} | ({} if self.bits(1) else self.looks(t))
        fineness, grain = self.count(0), self.bits(3)
        return row | {"offset": self.scaled(3, 13 + 4 * fineness), "u": self.steps(3, 2.0 ** (grain - 12)), "accel": self.steps(3, 2.0 ** (grain - 8))}


def read_slice(data):
    bits = Bits(data)
    t = struct.unpack("<d", struct.pack("<Q", bits.bits(64)))[0] if bits.bits(1) else 0
    view = {"t": t, "position": bits.scaled(3, 38), "tau": bits.scaled(1, 38)[0], "u": bits.scaled(3, 18)}
    view["rest"] = bits.scaled(3, 12), bits.scaled(3, 12), bits.turn(12), bits.count(2), bits.count(0), bits.float(), bits.count(12)
    view["pace"] = bits.scaled(1, 14)[0]
    view["gone"] = [bits.id() for _ in range(bits.count(0))]
    view["shots"] = bits.each(lambda: (bits.id(), bits.count(7), bits.bits(24), bits.float()))
    view["signals"] = bits.each(lambda: (bits.count(0), bits.scaled(4, 16), bits.count(7), bits.count(7), bits.float(), bits.float(), bits.float()))
    rows, bits.last_id = bits.count(3), 0
    view["sightings"] = [bits.sighting(t) for _ in range(rows)]
    assert bits.rest == 0
    return view


def test_terse_slices_say_what_plain_ones_do_in_under_half_the_bytes():
    server = Server("--no-journal", "--spectators", "yes", "--pacing", "world", "--min-players", 1, scenario=DUEL)
    plain, terse = (Client(server, spectate="eye", understands=features) for features in ([], ["FEATURE_TERSE"]))
    plain.expect("welcome"), terse.expect("welcome")
    pilot = Client(server)
    pilot.expect("welcome")
    sizes, compared, hits = [0, 0], 0, 0
    while (full := plain.expect("slice")).observer.t < 5:
        message = terse.expect("slice")
        view = read_slice(message.terse)
        sizes = [sizes[0] + full.ByteSize(), sizes[1] + message.ByteSize()]
        assert view["t"] == full.observer.t and view["pace"] == 1
        assert view["position"] == approx([0.3 * view["t"], 0, 3], abs=1e-9) and view["tau"] == approx(view["t"] * math.sqrt(0.91))
        assert [(signal[0], signal[5]) for signal in view["signals"] if signal[0] == 0 and signal[2]] == [
            (0, signal.value) for signal in full.signals if signal.kind == 0 and signal.body]
        hits += len(view["signals"])
        columns = full.sightings
        for row in view["sightings"]:
            for i in (i for i, number in enumerate(columns.id) if number == row["id"]):
                assert row["offset"] == approx(columns.offset[3 * i:3 * i + 3], abs=2e-3)
                assert row["u"] == approx([step / 4096 for step in columns.u[3 * i:3 * i + 3]], abs=0.01)
                assert row.get("tau", columns.tau[i] / 4096) == approx(columns.tau[i] / 4096, abs=0.02)
                compared += 1
    assert compared > 20 and hits > 0 and sizes[1] < sizes[0] / 2
