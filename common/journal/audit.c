#include "journal_audit.h"

#include "reader.h"
#include "seal.h"
#include "seek_index.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

struct lc_audit {
    lc_journal *journal;
    lc_seek_index index;
    uint64_t rows[LC_TABLE_COUNT]; /* that the ticks so far account for */
    uint64_t keyframe_rows;
};

lc_audit *lc_audit_start(lc_journal *journal)
{
    lc_audit *audit = lc_allocate(1, sizeof *audit);
    audit->journal = journal;
    audit->index.tick_rate = journal->match.tick_rate;
    audit->rows[LC_TABLE_MATCH] = 1;
    lc_journal_seek(journal, LC_TABLE_BODY, 0);
    lc_journal_seek(journal, LC_TABLE_KNOT, 0);
    lc_journal_seek(journal, LC_TABLE_EVENT, 0);
    lc_journal_seek(journal, LC_TABLE_KIT, 0);
    lc_journal_seek(journal, LC_TABLE_CHECKPOINT, 0);
    return audit;
}

void lc_audit_free(lc_audit *audit)
{
    free(audit->index.newest.items);
    free(audit);
}

static bool same_body(const lc_body_info *a, const lc_body_info *b)
{
    return a->id == b->id && a->parent == b->parent && a->kind == b->kind &&
           a->eternal == b->eternal && a->seated == b->seated && a->bot == b->bot &&
           a->health == b->health && a->radius == b->radius && lc_look_equal(&a->look, &b->look) &&
           strcmp(a->name, b->name) == 0 && strcmp(a->team, b->team) == 0 &&
           strcmp(a->weapon, b->weapon) == 0 && strcmp(a->player, b->player) == 0;
}

static bool same_event(const lc_event *a, const lc_event *b, int format)
{
    return (format < LC_FIRST_FORMAT_WITH_VALUES || a->value == b->value) &&
           a->factor == b->factor && a->x.t == b->x.t &&
           lc_vec3_equal(lc_vec4_space(a->x), lc_vec4_space(b->x)) && a->kind == b->kind &&
           a->body == b->body && a->shooter == b->shooter && a->shot == b->shot &&
           strcmp(a->text, b->text) == 0;
}

static bool check_body(lc_audit *audit, const lc_body_info *played, lc_error *error)
{
    lc_body_info stored;
    audit->rows[LC_TABLE_BODY]++;
    return (lc_journal_next_body(audit->journal, &stored) && same_body(&stored, played)) ||
           lc_fail(error, "body %" PRIu64 " is not the simulation's %s.", played->id, played->name);
}

static bool check_knot(lc_audit *audit, const lc_body_knot *played, lc_error *error)
{
    lc_body_knot stored;
    uint64_t row = ++audit->rows[LC_TABLE_KNOT];
    if (!lc_journal_next_knot(audit->journal, &stored) || stored.body != played->body)
        return lc_fail(error, "knot %" PRIu64 " should be of body %" PRIu64 ".", row, played->body);
    double in_file[LC_KNOT_NUMBERS];
    double in_sim[LC_KNOT_NUMBERS];
    lc_knot_to_numbers(&stored.knot, in_file);
    lc_knot_to_numbers(&played->knot, in_sim);
    for (size_t i = 0; i < LC_KNOT_NUMBERS; i++) {
        if (in_file[i] != in_sim[i])
            return lc_fail(error,
                           "knot %" PRIu64 ", of body %" PRIu64 ", has %s = %.17g, and the "
                           "simulation gives %.17g.",
                           row, played->body, lc_knot_number_names[i], in_file[i], in_sim[i]);
    }
    return true;
}

static bool check_kit(lc_audit *audit, const lc_body_kit *played, lc_error *error)
{
    lc_body_kit stored;
    uint64_t row = ++audit->rows[LC_TABLE_KIT];
    return (lc_journal_next_kit(audit->journal, &stored) && stored.body == played->body &&
            stored.t == played->t && lc_kit_equal(&stored.kit, &played->kit)) ||
           lc_fail(error, "kit %" PRIu64 " is not the simulation's, of body %" PRIu64 ".", row,
                   played->body);
}

static bool check_event(lc_audit *audit, const lc_event *played, lc_error *error)
{
    lc_event stored;
    uint64_t row = ++audit->rows[LC_TABLE_EVENT];
    return (lc_journal_next_event(audit->journal, &stored) &&
            same_event(&stored, played, audit->journal->match.format)) ||
           lc_fail(error, "event %" PRIu64 " is not the simulation's %s.", row,
                   lc_event_names[played->kind]);
}

static bool check_checkpoint(lc_audit *audit, lc_error *error)
{
    lc_checkpoint stored;
    audit->rows[LC_TABLE_CHECKPOINT]++;
    return (lc_journal_next_checkpoint(audit->journal, &stored) &&
            memcmp(&stored, &audit->index.counts, sizeof stored) == 0) ||
           lc_fail(error, "its checkpoint is not that of the simulation.");
}

static bool check_keyframe(lc_audit *audit, lc_error *error)
{
    uint64_t ticks = audit->index.counts.ticks;
    audit->keyframe_rows += audit->index.newest.count;
    LC_EACH (newest, audit->index.newest) {
        if (lc_journal_keyframe_knot(audit->journal, ticks, newest->body) != newest->knot)
            return lc_fail(error, "its keyframe should give body %" PRIu64 " knot %" PRIu64 ".",
                           newest->body, newest->knot);
    }
    return true;
}

bool lc_audit_tick(lc_audit *audit, const lc_tick *tick, lc_error *error)
{
    bool same = true;
    audit->rows[LC_TABLE_INPUT] += tick->inputs.count;
    LC_EACH (birth, tick->births)
        same = same && check_body(audit, birth, error);
    LC_EACH (knot, tick->knots)
        same = same && check_knot(audit, knot, error);
    LC_EACH (kit, tick->kits)
        same = same && check_kit(audit, kit, error);
    LC_EACH (event, tick->events)
        same = same && check_event(audit, event, error);
    lc_seek_index_add(&audit->index, tick);
    return same &&
           (!lc_seek_index_has_checkpoint(&audit->index) || check_checkpoint(audit, error)) &&
           (!lc_seek_index_has_keyframe(&audit->index) || check_keyframe(audit, error));
}

static bool check_row_count(lc_journal *journal, const char *table, uint64_t rows, lc_error *error)
{
    char sql[64];
    snprintf(sql, sizeof sql, "SELECT count(*) FROM %s", table);
    return lc_journal_first_whole(journal, lc_journal_query(journal, sql)) == rows ||
           lc_fail(error, "the table %s has rows that the simulation does not make.", table);
}

bool lc_audit_end(lc_audit *audit, lc_error *error)
{
    lc_journal *journal = audit->journal;
    assert(audit->index.counts.ticks == journal->match.ticks);
    lc_journal_seek(journal, LC_TABLE_STANDING, 0);
    while (lc_journal_next_standing(journal, &(lc_standing){0}))
        audit->rows[LC_TABLE_STANDING]++;
    lc_journal_seek(journal, LC_TABLE_STANDING, 0);
    for (size_t table = 0; table < LC_TABLE_COUNT; table++) {
        bool is_there = table != LC_TABLE_KIT || journal->match.format >= LC_FIRST_FORMAT_WITH_KITS;
        if (is_there && !check_row_count(journal, lc_tables[table].name, audit->rows[table], error))
            return false;
    }
    if (audit->index.counts.hash != journal->match.final_hash)
        return lc_fail(error, "its final hash is not that of the simulation.");
    if (audit->index.extent != journal->match.extent)
        return lc_fail(error, "its extent is %.17g, and the simulation gives %.17g.",
                       journal->match.extent, audit->index.extent);
    return check_row_count(journal, "keyframe", audit->keyframe_rows, error);
}

/* The name and the definition of each index, view and column. A table's own text will not do, since
 * an upgrade changes it. */
#define SCHEMA_PARTS                                                                     \
    "SELECT name, sql AS definition FROM sqlite_schema WHERE type != 'table' UNION ALL " \
    "SELECT t.name || '.' || c.name, c.type || c.pk FROM sqlite_schema t, "              \
    "pragma_table_info(t.name) c WHERE t.type = 'table' AND t.rootpage"

static bool is_in_format(const char *part, int format)
{
    static const char *const NEW_IN_2[] = {"event.value", "event.factor", "match.seal",
                                           "match.unit",  "input.aim_",   "input.detonate",
                                           "kit",         "body.shell"};
    for (size_t i = 0; format < 2 && i < LC_COUNT(NEW_IN_2); i++) {
        if (strncmp(part, NEW_IN_2[i], strlen(NEW_IN_2[i])) == 0)
            return false;
    }
    return true;
}

/* `schema` is the database that has the journal's. */
static bool has_part(lc_journal *journal, sqlite3 *schema, sqlite3_stmt *part)
{
    sqlite3_stmt *query;
    if (!lc_database_statement(
            schema, "SELECT 1 FROM (" SCHEMA_PARTS ") WHERE name = ? AND definition = ?", &query))
        return lc_journal_sqlite_failed(journal);
    sqlite3_bind_value(query, 1, sqlite3_column_value(part, 0));
    sqlite3_bind_value(query, 2, sqlite3_column_value(part, 1));
    return lc_journal_step(journal, query);
}

/* Tables, columns and indexes that an analyst has added do no harm. */
static bool check_schema(lc_journal *journal, sqlite3 *schema, lc_error *error)
{
    sqlite3 *model = lc_database_in_memory();
    sqlite3_stmt *parts;
    if (sqlite3_exec(model, lc_schema(), NULL, NULL, NULL) != SQLITE_OK ||
        !lc_database_statement(model, SCHEMA_PARTS, &parts))
        lc_out_of_memory();
    bool same = true;
    while (same && sqlite3_step(parts) == SQLITE_ROW) {
        const char *name = (const char *)sqlite3_column_text(parts, 0);
        same = !is_in_format(name, journal->match.format) || has_part(journal, schema, parts) ||
               lc_fail(error, "its schema lacks %s, or defines it otherwise.", name);
    }
    lc_database_close(model);
    return same;
}

/* An index that disagrees with its table gives wrong answers, and no error. */
static bool check_structures(lc_journal *journal, lc_error *error)
{
    sqlite3_stmt *check = lc_journal_query(journal, "PRAGMA integrity_check(1)");
    const char *finding =
        lc_journal_step(journal, check) ? (const char *)sqlite3_column_text(check, 0) : NULL;
    return (finding && strcmp(finding, "ok") == 0) ||
           lc_fail(error, "SQLite's PRAGMA integrity_check finds it damaged.");
}

static bool check_seal(lc_journal *journal, lc_error *error)
{
    bool unbroken = true;
    if (journal->match.format >= LC_FIRST_SEALED_FORMAT &&
        !lc_seal_check(&(lc_seal){.is_packed = journal->packed != NULL}, journal->database,
                       &unbroken))
        return lc_journal_sqlite_failed(journal);
    return unbroken || lc_fail(error, "its seal is broken: an input, a name, the standings or "
                                      "the row in the table match has been altered.");
}

static bool check_archive(lc_journal *journal, lc_error *error)
{
    sqlite3 *schema = lc_database_in_memory();
    bool sound = ((lc_pack_file_check(journal->packed, error) &&
                   lc_pack_file_restore_schema(journal->packed, schema, error)) ||
                  lc_journal_archive_failed(journal, error)) &&
                 check_schema(journal, schema, error);
    lc_database_close(schema);
    return sound;
}

bool lc_audit_file(lc_journal *journal, lc_error *error)
{
    if (journal->packed)
        return check_archive(journal, error) && check_seal(journal, error);
    return check_schema(journal, journal->database, error) && check_structures(journal, error) &&
           check_seal(journal, error);
}
