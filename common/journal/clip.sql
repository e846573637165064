-- What makes a clip of a journal's schema. docs/journal.md explains it.
PRAGMA application_id = 1279478864; -- "LCLP"

CREATE TABLE clip (
    t_from REAL NOT NULL,
    t_to REAL NOT NULL,
    earliest REAL NOT NULL, -- it has all that is seen from (t, x), if t - |x| is at least this
    eye INTEGER NOT NULL -- the body that it opens on, or 0
);

-- The bodies that had ended before t_from. Their light or their scores are still needed.
CREATE TABLE bygone (body INTEGER PRIMARY KEY);
