/* The seal is the sum of an FNV-1a hash of each row, so it does not depend on how the rows were
 * batched. These queries are part of the format. */
#include "seal.h"

#include "journal.h"

#include <string.h>

#define SHIPS(index) \
    "SELECT name, id FROM body " index " WHERE kind != 'shot' AND id > ?1 ORDER BY id"

/* Rows that never change. Each query gives those after row ?1, with their id last. */
static const char *const LASTING_ROWS[LC_SEALED_TABLES] = {
    "SELECT id, started, scenario_name, scenario, rules, seed, time_limit, rowid FROM match "
    "WHERE rowid > ?1 ORDER BY rowid",
    "SELECT tick, kind, seat, thrust_x, thrust_y, thrust_z, qw, qx, qy, qz, fire, weapon, text, "
    "team, player, bot, aim_x, aim_y, aim_z, detonate, rowid FROM input "
    "WHERE rowid > ?1 ORDER BY rowid",
    SHIPS("INDEXED BY body_not_shot"),
};
static const char CHANGING_ROW[] = "SELECT ticks, complete, (SELECT count(*) FROM standing), rowid "
                                   "FROM match WHERE rowid > ?1";

static uint64_t hash_byte(uint64_t hash, uint8_t byte)
{
    return (hash ^ byte) * UINT64_C(0x100000001b3);
}

static uint64_t hash_word(uint64_t hash, uint64_t word)
{
    for (int shift = 0; shift < 64; shift += 8)
        hash = hash_byte(hash, (uint8_t)(word >> shift));
    return hash;
}

static uint64_t hash_cell(uint64_t hash, sqlite3_stmt *row, int column)
{
    int type = sqlite3_column_type(row, column);
    hash = hash_byte(hash, (uint8_t)type);
    if (type == SQLITE_INTEGER)
        return hash_word(hash, (uint64_t)sqlite3_column_int64(row, column));
    if (type == SQLITE_FLOAT) {
        double number = sqlite3_column_double(row, column);
        uint64_t bits;
        memcpy(&bits, &number, sizeof bits);
        return hash_word(hash, bits);
    }
    const uint8_t *bytes = sqlite3_column_blob(row, column);
    int size = bytes ? sqlite3_column_bytes(row, column) : 0;
    for (int i = 0; i < size; i++)
        hash = hash_byte(hash, bytes[i]);
    return hash_word(hash, (uint64_t)size);
}

static bool add_rows(sqlite3 *database, const char *sql, int64_t *last_row, uint64_t *sum)
{
    sqlite3_stmt *rows;
    if (sqlite3_prepare_v2(database, sql, -1, &rows, NULL) != SQLITE_OK)
        return false;
    sqlite3_bind_int64(rows, 1, *last_row);
    int columns = sqlite3_column_count(rows);
    while (sqlite3_step(rows) == SQLITE_ROW) {
        uint64_t hash = UINT64_C(0xcbf29ce484222325);
        for (int column = 0; column < columns; column++)
            hash = hash_cell(hash, rows, column);
        *sum += hash;
        *last_row = sqlite3_column_int64(rows, columns - 1);
    }
    return sqlite3_finalize(rows) == SQLITE_OK;
}

bool lc_seal_update(lc_seal *seal, sqlite3 *database)
{
    for (size_t table = 0; table < LC_SEALED_TABLES; table++) {
        bool are_ships = table == LC_SEALED_TABLES - 1;
        const char *sql = are_ships && seal->is_packed ? SHIPS("") : LASTING_ROWS[table];
        if (!add_rows(database, sql, &seal->last_rows[table], &seal->sum))
            return false;
    }
    seal->value = seal->sum;
    return add_rows(database, CHANGING_ROW, &(int64_t){0}, &seal->value);
}

bool lc_seal_check(lc_seal *seal, sqlite3 *database, bool *unbroken)
{
    sqlite3_stmt *query;
    if (!lc_seal_update(seal, database) ||
        sqlite3_prepare_v2(database, "SELECT 1 FROM match WHERE seal = ?", -1, &query, NULL) !=
            SQLITE_OK)
        return false;
    sqlite3_bind_text(query, 1, lc_hash_to_text(seal->value).digits, -1, SQLITE_TRANSIENT);
    *unbroken = sqlite3_step(query) == SQLITE_ROW;
    return sqlite3_finalize(query) == SQLITE_OK;
}
