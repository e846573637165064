/* A checksum of what simulating again cannot check: the match's labels, the scenario's text, the
 * inputs, the exact bytes of ships' names, and whether the journal was completed. It finds
 * accidents and edits. It is no signature: anybody can work it out. */
#ifndef LC_SEAL_H
#define LC_SEAL_H

#include <sqlite3.h>
#include <stdbool.h>
#include <stdint.h>

enum {
    LC_SEALED_TABLES = 3
};

/* Zero has taken in no row. */
typedef struct lc_seal {
    bool is_packed; /* so that the database has no indexes */
    uint64_t sum;
    int64_t last_rows[LC_SEALED_TABLES];
    uint64_t value; /* for the column match.seal */
} lc_seal;

/* Takes in the rows that are new. False if SQLite fails. */
bool lc_seal_update(lc_seal *seal, sqlite3 *database);

/* The same, and says whether the file holds that seal. */
bool lc_seal_check(lc_seal *seal, sqlite3 *database, bool *unbroken);

#endif
