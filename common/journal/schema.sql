-- A Lightcone journal. docs/journal.md explains it. Times and lengths are in match.unit.
PRAGMA application_id = 1279479630; -- "LCON"
PRAGMA user_version = 2;

CREATE TABLE match (
    id TEXT NOT NULL,
    started TEXT NOT NULL, -- in UTC
    scenario_name TEXT NOT NULL,
    scenario TEXT NOT NULL, -- the file's text
    rules INTEGER NOT NULL,
    seed INTEGER NOT NULL,
    tick_rate REAL NOT NULL,
    dimensions INTEGER NOT NULL,
    radius REAL NOT NULL,
    mode TEXT NOT NULL, -- deathmatch, teams, waves, race, lesson, courier or beacons
    time_limit REAL NOT NULL, -- 0 is endless
    extent REAL NOT NULL, -- no knot but a scripted body's is further from the origin
    ticks INTEGER NOT NULL, -- how many this file holds
    final_hash TEXT NOT NULL, -- after the last of them
    complete INTEGER NOT NULL, -- 0 while it is written, and after a crash
    seal TEXT, -- a checksum of what simulating again cannot check
    unit TEXT NOT NULL -- such as second or year; lengths are light's travel in it
);

CREATE TABLE body (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    kind TEXT NOT NULL, -- scripted, npc, pilot or shot
    team TEXT, -- NULL if neutral
    parent INTEGER, -- a shot's shooter
    eternal INTEGER NOT NULL, -- 1 if it was coasting before its first knot
    health INTEGER NOT NULL,
    radius REAL NOT NULL,
    shape TEXT NOT NULL,
    size REAL NOT NULL,
    colour INTEGER NOT NULL, -- 0xRRGGBB
    temperature REAL NOT NULL,
    blink REAL NOT NULL,
    weapon TEXT, -- of a shot
    player TEXT, -- a pilot's lasting id
    bot INTEGER NOT NULL, -- 1 for a pilot that a program flew
    seated INTEGER NOT NULL, -- 1 if it is in the score table
    shell INTEGER -- if its shape is a mesh
);

-- Read these through the view `worldline`. The q, spin and thrust columns are scaled by powers of
-- two, which is exact, and makes a ship's values whole numbers that SQLite stores in few bytes.
CREATE TABLE knot (
    id INTEGER PRIMARY KEY,
    body INTEGER NOT NULL,
    t REAL, tau REAL, x REAL, y REAL, z REAL, ux REAL, uy REAL, uz REAL,
    ax REAL, ay REAL, az REAL,
    qw REAL, qx REAL, qy REAL, qz REAL,
    spin_x REAL, spin_y REAL, spin_z REAL,
    thrust_x REAL, thrust_y REAL, thrust_z REAL,
    mass REAL, burn_rate REAL, health INTEGER,
    flags INTEGER -- 1 beam, 2 gyroscope, 4 dead, 8 ended, 16 shielded, 32 muon, 64 stopped by a solid,
                  -- 256 circling; flags >> 16 numbers a look, and is 0 for the body's own
);

CREATE VIEW worldline AS SELECT
    body, t, tau, x, y, z, ux, uy, uz,
    flags & 12 = 0 AS alive,
    ax, ay, az,
    qw / 16384 AS qw, qx / 16384 AS qx, qy / 16384 AS qy, qz / 16384 AS qz,
    spin_x / 256 AS spin_x, spin_y / 256 AS spin_y, spin_z / 256 AS spin_z,
    thrust_x / 1024 AS thrust_x, thrust_y / 1024 AS thrust_y, thrust_z / 1024 AS thrust_z,
    mass, burn_rate, health, flags
FROM knot;

CREATE TABLE event (
    id INTEGER PRIMARY KEY,
    t REAL, x REAL, y REAL, z REAL,
    kind TEXT NOT NULL, -- such as hit, death, join or take: docs/journal.md lists them
    body INTEGER NOT NULL, -- to whom it happened
    shooter INTEGER, -- of a hit or a death
    shot INTEGER,
    text TEXT, -- a chat line
    value REAL, -- such as a hit's damage
    factor REAL -- by which energy scaled that damage
);

-- All that entered the sim. Thrust and q are scaled as in `knot`.
CREATE TABLE input (
    id INTEGER PRIMARY KEY,
    tick INTEGER NOT NULL,
    kind TEXT NOT NULL, -- join, leave, controls, chat, end, refill or skill
    seat INTEGER NOT NULL,
    thrust_x REAL, thrust_y REAL, thrust_z REAL,
    qw REAL, qx REAL, qy REAL, qz REAL,
    fire INTEGER,
    weapon INTEGER,
    text TEXT, -- a joiner's name, a chat line, the verdict or the NPCs' level
    team TEXT,
    player TEXT,
    bot INTEGER,
    aim_x REAL, aim_y REAL, aim_z REAL, -- scaled as q is
    detonate INTEGER
);

-- One for each second: the running hash after that many ticks.
CREATE TABLE checkpoint (
    ticks INTEGER PRIMARY KEY,
    hash TEXT NOT NULL,
    knots INTEGER NOT NULL, -- how many had been written by then
    events INTEGER NOT NULL,
    bodies INTEGER NOT NULL
);

-- For seeking. At every tenth checkpoint: the newest knot of each body that is scripted, or that
-- has not ended.
CREATE TABLE keyframe (
    ticks INTEGER NOT NULL,
    body INTEGER NOT NULL,
    knot INTEGER NOT NULL,
    PRIMARY KEY (ticks, body)
) WITHOUT ROWID;

CREATE INDEX body_not_shot ON body (id) WHERE kind != 'shot';
CREATE INDEX event_death ON event (t) WHERE kind = 'death';

-- Written when the match ends, for each seated body. It only sums up the other tables.
CREATE TABLE standing (
    body INTEGER PRIMARY KEY,
    score INTEGER NOT NULL, -- kills, or in a race gates
    kills INTEGER NOT NULL,
    deaths INTEGER NOT NULL,
    shots INTEGER NOT NULL,
    hits INTEGER NOT NULL,
    distance REAL NOT NULL, -- flown alive, in the reference frame
    top_gamma REAL NOT NULL,
    aged REAL NOT NULL, -- proper time in the match
    present REAL NOT NULL, -- reference time in the match
    race_aged REAL NOT NULL, -- the same two, from its first gate to its last
    race_time REAL NOT NULL
);

-- What a pilot's ship holds, from `t` until its next row. With no row, all is zero.
-- A journal of format 1 that is carried on gets all that stands from here on.
CREATE TABLE kit (
    id INTEGER PRIMARY KEY,
    body INTEGER NOT NULL,
    t REAL,
    tau REAL, store REAL, -- the seconds of boost that it had at that proper time
    engine INTEGER, -- 0 cruising, 1 boosting, 2 spent
    mines INTEGER, -- laid, and not yet ordered to go off
    decays_at REAL, -- the proper time at which its muon does; 0 with none
    touched INTEGER, touched_at REAL, -- the beacon that it touched last, from 1, and when
    rounds_0 INTEGER, rounds_1 INTEGER, rounds_2 INTEGER, rounds_3 INTEGER,
    rounds_4 INTEGER, rounds_5 INTEGER, rounds_6 INTEGER, rounds_7 INTEGER
);

CREATE INDEX kit_body ON kit (body, t);
