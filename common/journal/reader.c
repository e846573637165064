#include "reader.h"

#include "scalar.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    LONGEST_VALUE = 16 << 20 /* bytes; the scenario's text is the longest that is written */
};

static bool ask(lc_journal *journal, const char *sql, int64_t *answer)
{
    *answer = (int64_t)lc_journal_first_whole(journal, lc_journal_query(journal, sql));
    return !journal->failed;
}

static bool open_archive(lc_journal *journal)
{
    lc_error cause;
    lc_database_close(journal->database);
    journal->database = lc_database_in_memory();
    journal->packed = lc_pack_file_open(journal->path, &cause);
    return (journal->packed && lc_pack_file_mount(journal->packed, journal->database, &cause)) ||
           lc_journal_archive_failed(journal, &cause);
}

static bool open_database(lc_journal *journal)
{
    struct stat status;
    if (stat(journal->path, &status) != 0 || access(journal->path, R_OK) != 0)
        return lc_journal_cannot_read(journal, strerror(errno));
    if (!S_ISREG(status.st_mode))
        return lc_journal_damaged(journal, "this is not a file, so it is not a journal.");
    lc_error cause;
    if (!lc_database_open_to_read(journal->path, &journal->database, &cause))
        return lc_journal_cannot_read(journal, cause.text);
    if (lc_database_starts_with(journal->database, LC_PACK_MAGIC) && !open_archive(journal))
        return false;
    sqlite3_db_config(journal->database, SQLITE_DBCONFIG_DEFENSIVE, 1, NULL);
    sqlite3_limit(journal->database, SQLITE_LIMIT_LENGTH, LONGEST_VALUE);
    sqlite3_busy_timeout(journal->database, 5000);
    return sqlite3_exec(journal->database, "BEGIN", NULL, NULL, NULL) == SQLITE_OK ||
           lc_journal_sqlite_failed(journal);
}

static bool check_format(lc_journal *journal, bool takes_clip)
{
    int64_t application;
    int64_t format;
    if (!ask(journal, "PRAGMA application_id", &application) ||
        !ask(journal, "PRAGMA user_version", &format))
        return false;
    journal->is_clip = application == LC_CLIP_APPLICATION_ID;
    if (journal->is_clip && !takes_clip)
        return lc_journal_damaged(journal, "this is a clip from a shared replay, and not a whole "
                                           "journal. It can only be replayed.");
    if ((application != LC_APPLICATION_ID && !journal->is_clip) || format < 1)
        return lc_journal_damaged(journal, "this is not a Lightcone journal.");
    journal->unreadable = format > LC_JOURNAL_FORMAT;
    if (journal->unreadable)
        return lc_journal_damaged(journal,
                                  "the journal has format %lld, and this Lightcone reads up to %d. "
                                  "Use a newer one.",
                                  (long long)format, LC_JOURNAL_FORMAT);
    journal->match.format = (int)format;
    return true;
}

static sqlite3_stmt *next_row(lc_journal *journal, lc_table table)
{
    if (journal->failed || journal->exhausted[table])
        return NULL;
    journal->exhausted[table] = !lc_journal_step(journal, journal->selects[table]);
    return journal->exhausted[table] ? NULL : journal->selects[table];
}

void lc_journal_seek(lc_journal *journal, lc_table table, uint64_t after)
{
    sqlite3_reset(journal->selects[table]);
    sqlite3_bind_int64(journal->selects[table], 1, (int64_t)after);
    journal->exhausted[table] = false;
    journal->places[table] = after;
}

/* Rows are numbered as they are written, so one that has been taken out shows as a gap. */
static bool check_number(lc_journal *journal, lc_table table)
{
    if (table == LC_TABLE_CHECKPOINT || table == LC_TABLE_STANDING)
        return true;
    sqlite3_stmt *row = journal->selects[table];
    int64_t id = sqlite3_column_int64(row, sqlite3_column_count(row) - 1);
    return (uint64_t)id == ++journal->places[table] ||
           lc_journal_damaged(journal, "the journal is damaged: row %llu of %s is missing.",
                              (unsigned long long)journal->places[table], lc_tables[table].name);
}

static bool check_row(lc_journal *journal, lc_table table, int bad_column)
{
    if (bad_column < 0)
        return check_number(journal, table);
    sqlite3_stmt *row = journal->selects[table];
    return lc_journal_damaged(journal, "the journal is damaged: row %lld of %s has a bad %s.",
                              sqlite3_column_int64(row, sqlite3_column_count(row) - 1),
                              lc_tables[table].name, sqlite3_column_name(row, bad_column));
}

/* Everything that loops over a match's time relies on this. */
static bool check_length(lc_journal *journal, uint64_t newest_checkpoint)
{
    const lc_match_info *match = &journal->match;
    if (match->ticks - match->ticks % lc_ticks_in(1, match->tick_rate) == newest_checkpoint)
        return true;
    return lc_journal_damaged(journal,
                              "the journal is damaged: it claims %llu ticks, and its checkpoints "
                              "end at tick %llu.",
                              (unsigned long long)match->ticks,
                              (unsigned long long)newest_checkpoint);
}

static bool read_heading(lc_journal *journal)
{
    for (size_t table = 0; table < LC_TABLE_COUNT; table++) {
        journal->selects[table] =
            lc_journal_query(journal, lc_table_select((lc_table)table, journal->match.format));
        lc_journal_seek(journal, (lc_table)table, 0);
    }
    sqlite3_stmt *row = next_row(journal, LC_TABLE_MATCH);
    if (!row)
        return lc_journal_damaged(journal, "the journal is damaged: it has no match.");
    int64_t bodies = 0;
    int64_t newest = 0;
    bool read = check_row(journal, LC_TABLE_MATCH, lc_unpack_match(row, &journal->match)) &&
                ask(journal, "SELECT max(id) FROM body", &bodies) &&
                ask(journal, "SELECT max(ticks) FROM checkpoint", &newest) &&
                check_length(journal, (uint64_t)newest);
    journal->body_count = bodies > 0 ? (uint64_t)bodies : 0;
    return read;
}

uint64_t lc_keyframe_by(const lc_match_info *match, double t)
{
    uint64_t ticks = (uint64_t)lc_clamp(t * match->tick_rate, 0, (double)match->ticks);
    return ticks - ticks % lc_ticks_per_keyframe(match->tick_rate);
}

static void read_span(lc_journal *journal)
{
    double duration = lc_match_duration(&journal->match);
    journal->span = (lc_replay_span){0, duration, -INFINITY};
    if (!journal->is_clip)
        return;
    sqlite3_stmt *row = lc_journal_query(journal, "SELECT t_from, t_to, earliest FROM clip");
    lc_replay_span span = {0};
    if (lc_journal_step(journal, row))
        span = (lc_replay_span){sqlite3_column_double(row, 0), sqlite3_column_double(row, 1),
                                sqlite3_column_double(row, 2)};
    if (span.from < 0 || span.from >= span.to || span.to > duration || span.earliest > span.from) {
        lc_journal_damaged(journal, "the clip is damaged: it has a bad span.");
        return;
    }
    journal->span = span;
    journal->first_ticks = lc_keyframe_by(&journal->match, span.from);
}

/* The result may have failed. */
static lc_journal *try_to_open(const char *path, bool takes_clip)
{
    lc_journal *journal = lc_allocate(1, sizeof *journal);
    journal->path = lc_duplicate(path, strlen(path));
    if (open_database(journal) && check_format(journal, takes_clip) && read_heading(journal))
        read_span(journal);
    return journal;
}

static lc_journal *unless_failed(lc_journal *journal, lc_error *error)
{
    if (lc_journal_is_sound(journal, error))
        return journal;
    lc_journal_close(journal);
    return NULL;
}

lc_journal *lc_journal_open(const char *path, lc_error *error)
{
    return unless_failed(try_to_open(path, false), error);
}

lc_journal *lc_journal_open_to_replay(const char *path, lc_error *error)
{
    return unless_failed(try_to_open(path, true), error);
}

lc_id_check lc_journal_check_id(const char *path, const char *id, lc_error *error)
{
    lc_journal *journal = try_to_open(path, false);
    bool same = lc_journal_is_sound(journal, error) && strcmp(journal->match.id, id) == 0;
    bool unreadable = journal->unreadable;
    lc_journal_close(journal);
    return same ? LC_SAME_MATCH : unreadable ? LC_CANNOT_TELL : LC_OTHER_FILE;
}

void lc_journal_close(lc_journal *journal)
{
    lc_database_close(journal->database);
    lc_pack_file_close(journal->packed);
    /* A reader kept the server from doing this, and the server may have gone since. */
    if (journal->match.complete && !journal->failed)
        lc_journal_merge(journal->path);
    lc_layout_free(&journal->layout);
    free(journal->path);
    free(journal);
}

const char *lc_journal_path(const lc_journal *journal)
{
    return journal->path;
}

bool lc_journal_is_plain(const lc_journal *journal, lc_error *error)
{
    return !journal->packed ||
           lc_reject(error,
                     "%s is packed, so it cannot be written. \"lightcone-match unpack\" "
                     "gives the journal back.",
                     journal->path);
}

lc_pack_arena lc_journal_pack_arena(const lc_journal *journal, lc_drags drags)
{
    return (lc_pack_arena){journal->match.tick_rate, journal->match.radius, drags.laminar,
                           drags.turbulent};
}

const lc_match_info *lc_journal_match(const lc_journal *journal)
{
    return &journal->match;
}

lc_replay_span lc_journal_span(const lc_journal *journal)
{
    return journal->span;
}

uint64_t lc_journal_body_count(const lc_journal *journal)
{
    return journal->body_count;
}

bool lc_journal_next_body(lc_journal *journal, lc_body_info *body)
{
    sqlite3_stmt *row = next_row(journal, LC_TABLE_BODY);
    return row && check_row(journal, LC_TABLE_BODY, lc_unpack_body(row, body)) &&
           (body->look.shape != LC_SHAPE_MESH ||
            lc_look_fits(&body->look, lc_journal_layout(journal)) ||
            lc_journal_damaged(journal,
                               "the journal is damaged: a body wears a mesh that it lacks."));
}

bool lc_journal_next_knot(lc_journal *journal, lc_body_knot *knot)
{
    sqlite3_stmt *row = next_row(journal, LC_TABLE_KNOT);
    return row && check_row(journal, LC_TABLE_KNOT, lc_unpack_knot(row, knot));
}

bool lc_journal_next_kit(lc_journal *journal, lc_body_kit *kit)
{
    sqlite3_stmt *row = next_row(journal, LC_TABLE_KIT);
    return row && check_row(journal, LC_TABLE_KIT, lc_unpack_kit(row, kit));
}

bool lc_journal_next_event(lc_journal *journal, lc_event *event)
{
    sqlite3_stmt *row = next_row(journal, LC_TABLE_EVENT);
    return row && check_row(journal, LC_TABLE_EVENT, lc_unpack_event(row, event));
}

bool lc_journal_next_input(lc_journal *journal, lc_stored_input *input)
{
    sqlite3_stmt *row = next_row(journal, LC_TABLE_INPUT);
    return row && check_row(journal, LC_TABLE_INPUT, lc_unpack_input(row, input));
}

bool lc_journal_next_checkpoint(lc_journal *journal, lc_checkpoint *checkpoint)
{
    sqlite3_stmt *row = next_row(journal, LC_TABLE_CHECKPOINT);
    return row && check_row(journal, LC_TABLE_CHECKPOINT, lc_unpack_checkpoint(row, checkpoint));
}

bool lc_journal_next_standing(lc_journal *journal, lc_standing *standing)
{
    sqlite3_stmt *row = next_row(journal, LC_TABLE_STANDING);
    return row && check_row(journal, LC_TABLE_STANDING, lc_unpack_standing(row, standing));
}
