"""Messages and journals that are well formed, but hold numbers that no real match has.

Changing bytes at random seldom makes these, so they are made on purpose.
"""

import random
import shutil

from programs import alter, query
from wire import frame, pb

REALS = [0, 1e-30, 1e-3, -1, 1000, -1e6, 1e6, 1e12, -1e29, 1e29]
WHOLES = [0, 1, 2, 31, 1000, 2**31 - 1]
MODES = ["deathmatch", "teams", "waves", "race", "lesson", "courier", "beacons"]
READOUTS = "angle doppler rotation length clock clock_gap speed mass heading".split()
THREE = [1, 0, 0]
FOUR = [1, 0, 0, 0]
SMALL_MATCH = """
[world]
duration = 21
tick_rate = 4
radius = 3
[body far]
position = 30 0 0
burn = 1 3  0 1 0
[swarm a]
count = 2
seats = yes
reflex = 4
reload = 4
radius = 0.8
respawn = 3
"""


def plain_slice(t):
    observer = dict(t=t, position=THREE, u=THREE, accel=THREE, thrust=THREE, orientation=FOUR, health=1)
    sightings = dict(id=[2], offset=THREE, u=THREE, accel=THREE, thrust=THREE, orientation=FOUR,
                     spin=THREE, tau=[1], health=[1], flags=[0])
    bodies = [dict(id=1, name="x", team="blue", health=1), dict(id=3, kind=3, shooter=2),
              dict(id=2, kind=1, name="a", team="red", radius=1, size=1, health=1)]
    return pb.ServerMessage(slice=dict(observer=observer, sightings=sightings, pace=1, gone=[3], bodies=bodies,
                                       kit=dict(store=1, mines=1, decays_at=2, touched=1, rounds=[1]), stocked=1,
                                       signals=[dict(event=FOUR, fired=FOUR, body=1, text="é")]))


def extreme_place(chance):
    """One solid of each shape. A client refuses numbers beyond these, and would then see no more matches."""
    def length():
        return chance.choice([1e-17, 1e-6, 1e-3, 1, 1, 1000, 1e9, 1e19])

    solids = [dict(shape=shape, position=[chance.choice([0, length()]), shape, 0], orientation=FOUR, detail=length(),
                   size=sorted([length(), length(), length()], reverse=True)) for shape in range(5)]
    return pb.ServerMessage(place=dict(light=dict(sun=THREE), corners=[-0.5, 0, 0, 0.5, 0, 0, 0, 0.5, 0.5], colours=[1],
                                       solids=solids, share=1, digest=1))


def plain_match(mode="race", readout="mass"):
    """The messages of a short match, which uses every kind of number that a server sends."""
    site = dict(name="s", position=THREE, reach=1, item="weapon", restock=1)
    rules = dict(tick_rate=60, radius=5, turbulent_drag=1, thrust=1, mode=mode, laps=1,
                 weapons=[dict(name="a", speed=1, range=5)], gates=[dict(position=THREE, facing=THREE, size=1)],
                 swivel=True, boost_store=1, boost_refill=1, depots=[site], goal=site, muon_lifetime=1,
                 beacons=[site, dict(site, position=[0, 3, 0])], marks=9,
                 captions=[dict(text="a")], lesson=dict(readout=readout, subject="a", other="x"))
    return [pb.ServerMessage(match=rules), plain_slice(1), plain_slice(1.1), plain_slice(1.2),
            pb.ServerMessage(scores=dict(rows=[dict(name="x", score=1)]))]


def distort(message, chance, share):
    """Gives about that share of a message's numbers an extreme value."""
    for field in message.DESCRIPTOR.fields:
        held = getattr(message, field.name)
        repeated = field.label == field.LABEL_REPEATED
        if field.cpp_type == field.CPPTYPE_MESSAGE:
            for part in held if repeated else [held] * message.HasField(field.name):
                distort(part, chance, share)
        elif field.cpp_type not in (field.CPPTYPE_STRING, field.CPPTYPE_BOOL) and chance.random() < share:
            value = chance.choice(REALS if field.cpp_type in (field.CPPTYPE_FLOAT, field.CPPTYPE_DOUBLE) else WHOLES)
            if repeated and held:
                held[chance.randrange(len(held))] = value
            elif not repeated and not field.containing_oneof:
                setattr(message, field.name, value)


def extreme_match(seed):
    """The frames of one match."""
    chance = random.Random(seed)
    messages = plain_match(chance.choice(MODES), chance.choice(READOUTS))
    share = chance.choice([0.03, 0.1, 0.4])
    for message in messages:
        distort(message, chance, share)
    messages[0].match.place = int(seed % 4 == 3)
    if messages[0].match.place:
        messages.insert(0, extreme_place(chance))
    return b"".join(map(frame, messages))


def extreme_journal(journal, copy, seed):
    """Copies a journal, and gives a few of its columns an extreme value in some rows."""
    chance = random.Random(seed)
    shutil.copy(journal, copy)
    columns = query(journal, """SELECT t.name, c.name, c.type FROM sqlite_master t, pragma_table_info(t.name) c
                                WHERE t.type = 'table' AND t.name != 'keyframe' AND c.type != 'TEXT' AND NOT c.pk
                                ORDER BY 1, 2""")
    for table, column, kind in chance.sample(columns, chance.randint(1, 4)):
        value = chance.choice(REALS if kind == "REAL" else WHOLES)
        alter(copy, f"UPDATE {table} SET {column} = {value} WHERE (rowid - 1) % {chance.choice([1, 2, 7])} = 0")
    return copy
