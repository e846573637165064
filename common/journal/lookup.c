/* Single rows of a journal, found by their keys. */
#include "reader.h"

#include "text.h"

#include <inttypes.h>
#include <string.h>

enum {
    NAMES_COMPARED = 20000
};

void lc_journal_seek_body(lc_journal *journal, uint64_t id)
{
    lc_journal_seek(journal, LC_TABLE_BODY, id);
}

void lc_journal_seek_knot(lc_journal *journal, uint64_t id)
{
    lc_journal_seek(journal, LC_TABLE_KNOT, id);
}

void lc_journal_seek_event(lc_journal *journal, uint64_t id)
{
    lc_journal_seek(journal, LC_TABLE_EVENT, id);
}

void lc_journal_seek_standing(lc_journal *journal, uint64_t body)
{
    lc_journal_seek(journal, LC_TABLE_STANDING, body);
}

static bool is_missing(lc_journal *journal, const char *table, uint64_t id)
{
    return lc_journal_damaged(journal, "the journal is damaged: %s %" PRIu64 " is missing.", table,
                              id);
}

bool lc_journal_body(lc_journal *journal, uint64_t id, lc_body_info *body)
{
    lc_journal_seek(journal, LC_TABLE_BODY, id - 1);
    return lc_journal_next_body(journal, body) || is_missing(journal, "body", id);
}

bool lc_journal_knot(lc_journal *journal, uint64_t id, lc_body_knot *knot)
{
    if (journal->places[LC_TABLE_KNOT] != id - 1 || journal->exhausted[LC_TABLE_KNOT])
        lc_journal_seek(journal, LC_TABLE_KNOT, id - 1);
    return lc_journal_next_knot(journal, knot) || is_missing(journal, "knot", id);
}

lc_kit lc_journal_kit_at(lc_journal *journal, uint64_t body, double t)
{
    if (journal->match.format < LC_FIRST_FORMAT_WITH_KITS)
        return (lc_kit){0};
    sqlite3_stmt *query =
        lc_journal_query_by(journal, LC_INDEX_KITS,
                            "SELECT id FROM @ WHERE body = ? AND t <= ? ORDER BY t DESC, id DESC");
    sqlite3_bind_int64(query, 1, (int64_t)body);
    sqlite3_bind_double(query, 2, t);
    uint64_t id = lc_journal_first_whole(journal, query);
    lc_body_kit row;
    lc_journal_seek(journal, LC_TABLE_KIT, id - 1);
    return id && lc_journal_next_kit(journal, &row) ? row.kit : (lc_kit){0};
}

lc_checkpoint lc_journal_checkpoint_by(lc_journal *journal, uint64_t ticks)
{
    lc_checkpoint checkpoint = {0};
    ticks = ticks < journal->match.ticks ? ticks : journal->match.ticks;
    ticks -= ticks % lc_ticks_in(1, journal->match.tick_rate);
    if (ticks == 0 || ticks < journal->first_ticks)
        return checkpoint;
    lc_journal_seek(journal, LC_TABLE_CHECKPOINT, ticks - 1);
    if (!lc_journal_next_checkpoint(journal, &checkpoint) || checkpoint.ticks != ticks)
        is_missing(journal, "checkpoint", ticks);
    return checkpoint;
}

uint64_t lc_journal_keyframe_knot(lc_journal *journal, uint64_t ticks, uint64_t body)
{
    sqlite3_stmt *query =
        lc_journal_query(journal, "SELECT knot FROM keyframe WHERE ticks = ? AND body = ?");
    sqlite3_bind_int64(query, 1, (int64_t)ticks);
    sqlite3_bind_int64(query, 2, (int64_t)body);
    return lc_journal_first_whole(journal, query);
}

/* The one column of `sql` for the row ?1, or 0. */
static uint64_t find_id(lc_journal *journal, const char *sql, uint64_t id)
{
    sqlite3_stmt *query = lc_journal_query(journal, sql);
    sqlite3_bind_int64(query, 1, (int64_t)id);
    return lc_journal_first_whole(journal, query);
}

uint64_t lc_journal_opening_eye(lc_journal *journal)
{
    return journal->is_clip ? find_id(journal, "SELECT eye FROM clip WHERE rowid = ?", 1) : 0;
}

bool lc_journal_is_bygone(lc_journal *journal, uint64_t body)
{
    return journal->is_clip && find_id(journal, "SELECT body FROM bygone WHERE body = ?", body);
}

bool lc_journal_ship_after(lc_journal *journal, uint64_t id, lc_body_info *body)
{
    sqlite3_stmt *query = lc_journal_query_by(journal, LC_INDEX_SHIPS,
                                              "SELECT id FROM @ WHERE kind != 'shot' AND id > ?");
    sqlite3_bind_int64(query, 1, (int64_t)id);
    uint64_t found = lc_journal_first_whole(journal, query);
    return found > id && lc_journal_body(journal, found, body);
}

static void explain_missing_name(lc_journal *journal, const char *name, lc_error *error)
{
    lc_body_info nearest = {0};
    lc_body_info ship = {0};
    size_t fewest = SIZE_MAX;
    for (int i = 0; i < NAMES_COMPARED && lc_journal_ship_after(journal, ship.id, &ship); i++) {
        size_t edits = lc_edit_distance(name, ship.name);
        if (edits < fewest) {
            fewest = edits;
            nearest = ship;
        }
    }
    if (!lc_journal_is_sound(journal, error))
        return;
    lc_error_set(error, true, "%s has no body \"%s\".", journal->path, name);
    if (nearest.id)
        lc_error_set(error, true, "%s The nearest is \"%s\".", error->text, nearest.name);
}

/* 0 unless `name` is "#ID". */
static uint64_t id_in(const char *name)
{
    bool is_id = name[0] == '#' && name[1 + strspn(name + 1, "0123456789")] == '\0';
    return is_id ? strtoull(name + 1, NULL, 10) : 0;
}

bool lc_journal_bodies_named(lc_journal *journal, const char *name, lc_body_ids *ids,
                             lc_error *error)
{
    static const char *const searches[] = {
        "SELECT id FROM @ WHERE kind != 'shot' AND name = ? ORDER BY id",
        "SELECT id FROM body WHERE name = ? ORDER BY id",
    };
    char clean[2 * LC_NAME_SIZE];
    lc_text_clean(clean, sizeof clean, name);
    ids->count = 0;
    for (size_t i = 0; i < LC_COUNT(searches) && ids->count == 0; i++) {
        sqlite3_stmt *query = lc_journal_query_by(journal, LC_INDEX_SHIPS, searches[i]);
        sqlite3_bind_text(query, 1, clean, -1, SQLITE_TRANSIENT);
        for (uint64_t id; (id = lc_journal_first_whole(journal, query)) != 0;)
            LC_PUSH(*ids, id);
    }
    uint64_t id = id_in(clean);
    if (ids->count == 0 && id >= 1 && find_id(journal, "SELECT id FROM body WHERE id = ?", id))
        LC_PUSH(*ids, id);
    if (ids->count == 0)
        explain_missing_name(journal, clean, error);
    return ids->count > 0;
}

bool lc_journal_body_named(lc_journal *journal, const char *name, lc_body_info *body,
                           lc_error *error)
{
    lc_body_ids ids = {0};
    bool found =
        lc_journal_bodies_named(journal, name, &ids, error) &&
        (lc_journal_body(journal, ids.items[0], body) || lc_journal_is_sound(journal, error));
    free(ids.items);
    return found;
}

bool lc_journal_death_after(lc_journal *journal, double t, double *death)
{
    sqlite3_stmt *query = lc_journal_query_by(
        journal, LC_INDEX_DEATHS, "SELECT t FROM @ WHERE kind = 'death' AND t > ? ORDER BY t");
    sqlite3_bind_double(query, 1, t);
    if (!lc_journal_step(journal, query))
        return false;
    *death = sqlite3_column_double(query, 0);
    return *death > t;
}

void lc_journal_verdict(lc_journal *journal, char text[LC_CHAT_LIMIT + 1])
{
    sqlite3_stmt *query = lc_journal_query(
        journal, "SELECT text FROM input WHERE kind = 'end' AND id = (SELECT max(id) FROM input)");
    const unsigned char *found =
        lc_journal_step(journal, query) ? sqlite3_column_text(query, 0) : 0;
    lc_text_clean(text, LC_CHAT_LIMIT + 1, found ? (const char *)found : "");
}
