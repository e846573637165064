#include "clip_plan.h"
#include "place_tables.h"
#include "reader.h"
#include "text.h"

#include <string.h>

enum {
    PAGE_BYTES = 4096
};

/* Knots and events are numbered afresh. Bodies keep their ids. */
typedef struct copier {
    lc_journal *journal;
    const lc_clip_plan *plan;
    sqlite3 *clip;
    uint64_t eye;
} copier;

static bool execute(const copier *self, const char *sql)
{
    return sqlite3_exec(self->clip, sql, NULL, NULL, NULL) == SQLITE_OK;
}

/* NULL on failure. Binding to that does nothing, and running it fails. */
static sqlite3_stmt *statement(const copier *self, const char *sql)
{
    sqlite3_stmt *made;
    lc_database_statement(self->clip, sql, &made);
    return made;
}

static bool lay_out(const copier *self, size_t limit)
{
    char *sql =
        sqlite3_mprintf("PRAGMA page_size = %d; PRAGMA max_page_count = %lld;"
                        "PRAGMA journal_mode = OFF; BEGIN; %s; %s",
                        PAGE_BYTES, (long long)(limit / PAGE_BYTES), lc_schema(), lc_clip_schema());
    bool done = execute(self, sql);
    sqlite3_free(sql);
    return done;
}

static bool copy_heading(const copier *self)
{
    lc_match_info match = self->journal->match;
    match.ticks = self->plan->ticks;
    match.final_hash = 0;
    match.complete = false;
    sqlite3_stmt *heading = statement(self, lc_tables[LC_TABLE_MATCH].insert);
    lc_bind_match(heading, &match);
    sqlite3_stmt *span = statement(self, "INSERT INTO clip VALUES (?, ?, ?, ?)");
    sqlite3_bind_double(span, 1, self->plan->span.from);
    sqlite3_bind_double(span, 2, self->plan->span.to);
    sqlite3_bind_double(span, 3, self->plan->span.earliest);
    sqlite3_bind_int64(span, 4, (int64_t)self->eye);
    return lc_database_run(heading) && lc_database_run(span);
}

static bool copy_bodies(const copier *self)
{
    sqlite3_stmt *insert = statement(self, lc_tables[LC_TABLE_BODY].insert);
    lc_body_info body;
    LC_EACH (id, self->plan->bodies) {
        if (!lc_journal_body(self->journal, *id, &body))
            return false;
        body.player[0] = '\0'; /* it would tie a pilot to other matches */
        lc_bind_body(insert, &body);
        if (!lc_database_run(insert))
            return false;
    }
    insert = statement(self, "INSERT INTO bygone VALUES (?)");
    LC_EACH (id, self->plan->bygone) {
        sqlite3_bind_int64(insert, 1, (int64_t)*id);
        if (!lc_database_run(insert))
            return false;
    }
    return true;
}

static bool copy_knots(const copier *self)
{
    sqlite3_stmt *insert = statement(self, lc_tables[LC_TABLE_KNOT].insert);
    lc_body_knot knot;
    LC_EACH (id, self->plan->knots) {
        if (!lc_journal_knot(self->journal, *id, &knot))
            return false;
        lc_bind_knot(insert, &knot);
        if (!lc_database_run(insert))
            return false;
    }
    return true;
}

/* Those within the span, and each body's last before it. */
static bool copy_kits(const copier *self)
{
    lc_journal *journal = self->journal;
    if (journal->match.format < LC_FIRST_FORMAT_WITH_KITS)
        return true;
    sqlite3_stmt *insert = statement(self, lc_tables[LC_TABLE_KIT].insert);
    sqlite3_stmt *ids = lc_journal_query(
        journal, "SELECT id FROM kit WHERE t > ?1 AND t <= ?2 "
                 "UNION SELECT max(id) FROM kit WHERE t <= ?1 GROUP BY body ORDER BY 1");
    sqlite3_bind_double(ids, 1, self->plan->span.from);
    sqlite3_bind_double(ids, 2, self->plan->span.to);
    lc_body_kit kit;
    for (uint64_t id; (id = lc_journal_first_whole(journal, ids)) != 0;) {
        lc_journal_seek(journal, LC_TABLE_KIT, id - 1);
        if (!lc_journal_next_kit(journal, &kit))
            return false;
        lc_bind_kit(insert, &kit);
        if (lc_ids_have(&self->plan->bodies, kit.body) && !lc_database_run(insert))
            return false;
    }
    return true;
}

static bool copy_events(const copier *self)
{
    sqlite3_stmt *insert = statement(self, lc_tables[LC_TABLE_EVENT].insert);
    lc_event event;
    LC_EACH (id, self->plan->events) {
        lc_journal_seek_event(self->journal, *id - 1);
        if (!lc_journal_next_event(self->journal, &event))
            return false;
        event.shot = lc_ids_have(&self->plan->shown_events, *id) ? event.shot : 0;
        lc_bind_event(insert, &event);
        if (!lc_database_run(insert))
            return false;
    }
    return true;
}

static bool copy_checkpoints(const copier *self)
{
    const lc_clip_plan *plan = self->plan;
    sqlite3_stmt *insert = statement(self, lc_tables[LC_TABLE_CHECKPOINT].insert);
    uint64_t step = lc_ticks_in(1, self->journal->match.tick_rate);
    for (uint64_t ticks = plan->first_ticks ? plan->first_ticks : step; ticks <= plan->ticks;
         ticks += step) {
        lc_checkpoint checkpoint = lc_journal_checkpoint_by(self->journal, ticks);
        checkpoint.knots = lc_ids_up_to(&plan->knots, checkpoint.knots);
        checkpoint.events = lc_ids_up_to(&plan->events, checkpoint.events);
        lc_bind_checkpoint(insert, &checkpoint);
        if (self->journal->failed || !lc_database_run(insert))
            return false;
    }
    return true;
}

static bool copy_keyframes(const copier *self)
{
    sqlite3_stmt *insert = statement(self, "INSERT INTO keyframe VALUES (?, ?, ?)");
    sqlite3_stmt *rows = lc_clip_plan_keyframes(self->plan, self->journal);
    while (lc_journal_step(self->journal, rows)) {
        int64_t body = sqlite3_column_int64(rows, 1);
        uint64_t knot = lc_ids_up_to(&self->plan->knots, (uint64_t)sqlite3_column_int64(rows, 2));
        sqlite3_bind_int64(insert, 1, sqlite3_column_int64(rows, 0));
        sqlite3_bind_int64(insert, 2, body);
        sqlite3_bind_int64(insert, 3, (int64_t)knot);
        if (lc_ids_have(&self->plan->bodies, (uint64_t)body) && !lc_database_run(insert))
            return false;
    }
    return true;
}

static bool copy_rows(const copier *self, size_t limit, lc_error *error)
{
    bool copied = lay_out(self, limit) && copy_heading(self) &&
                  lc_store_place(self->clip, lc_journal_layout(self->journal)) &&
                  copy_bodies(self) && copy_knots(self) && copy_kits(self) && copy_events(self) &&
                  copy_checkpoints(self) && copy_keyframes(self) && execute(self, "COMMIT");
    if (!lc_journal_is_sound(self->journal, error))
        return false;
    if (!copied && sqlite3_errcode(self->clip) == SQLITE_FULL)
        return lc_reject(error,
                         "%s: from %g s to %g s it is over the limit of %zu MiB for a shared "
                         "replay. Choose a shorter span with --from and --to.",
                         self->journal->path, self->plan->span.from, self->plan->span.to,
                         limit >> 20);
    return copied || lc_database_explain(self->clip, error);
}

static bool choose_eye(copier *self, lc_clip_order order, lc_error *error)
{
    lc_body_ids named = {0};
    bool is_known = !order.eye || lc_journal_bodies_named(self->journal, order.eye, &named, error);
    LC_EACH (id, named) {
        if (!self->eye && lc_ids_have(&self->plan->eyes, *id))
            self->eye = *id;
    }
    free(named.items);
    if (!is_known)
        return false;
    if (order.eye ? self->eye != 0 : self->plan->eyes.count > 0)
        return true;
    return lc_reject(error, "%s has no body%s%s to look from between %g s and %g s.",
                     self->journal->path, order.eye ? " " : "",
                     order.eye ? lc_quote(order.eye).text : "", order.from, order.to);
}

static unsigned char *packed(const copier *self, lc_drags drags, size_t *size, lc_error *error)
{
    char *bytes = NULL;
    FILE *out = open_memstream(&bytes, size);
    if (!out)
        lc_out_of_memory();
    bool done =
        lc_pack_database(self->clip, lc_journal_pack_arena(self->journal, drags), out, NULL, error);
    if (ferror(out) || fclose(out) != 0)
        lc_out_of_memory();
    if (!done)
        free(bytes);
    return done ? (unsigned char *)bytes : NULL;
}

unsigned char *lc_clip_cut(lc_journal *journal, lc_clip_order order, size_t *size, lc_error *error)
{
    lc_clip_plan plan = lc_plan_clip(journal, order);
    copier self = {.journal = journal, .plan = &plan, .clip = lc_database_in_memory()};
    bool copied = lc_journal_is_sound(journal, error) && choose_eye(&self, order, error) &&
                  copy_rows(&self, order.limit, error);
    unsigned char *bytes = copied ? packed(&self, order.drags, size, error) : NULL;
    lc_database_close(self.clip);
    lc_clip_plan_free(&plan);
    return bytes;
}
