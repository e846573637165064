-- The match's place. docs/journal.md explains it. A journal that began in format 1 lacks these.

-- One row, unless the arena is empty.
CREATE TABLE place (
    sun_x REAL, sun_y REAL, sun_z REAL, -- towards it; zero if the place chooses no light
    sun_colour INTEGER NOT NULL, -- 0xRRGGBB
    ambient INTEGER NOT NULL,
    digest TEXT NOT NULL -- a checksum of these three tables
);

-- One for each mesh file, moved and scaled to fit a cube of edge 1 round the origin.
CREATE TABLE shell (
    id INTEGER PRIMARY KEY, -- from 0
    x REAL, y REAL, z REAL, -- the centre of the box round it, as the file had it
    size REAL, -- that box's longest edge
    triangles BLOB NOT NULL -- for each, nine floats and a colour, of 32 bits and little-endian
);

-- One for each copy.
CREATE TABLE solid (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL, -- its section's
    shape TEXT NOT NULL, -- box, ball, cylinder, ring or mesh
    x REAL, y REAL, z REAL, -- its centre
    -- Along its own axes, but a ring's size_z is its hole, and a mesh's are factors for its shell.
    size_x REAL, size_y REAL, size_z REAL,
    qw REAL, qx REAL, qy REAL, qz REAL, -- turns its own axes into the reference frame's
    colour INTEGER NOT NULL,
    finish TEXT NOT NULL,
    temperature REAL NOT NULL,
    detail REAL NOT NULL,
    shell INTEGER -- a mesh's
);
