#include "roster.h"

#include "scalar.h"

#include <inttypes.h>

enum {
    LEAST_KNOTS_BETWEEN_SWEEPS = 1024
};

static void free_body(lc_body *body)
{
    lc_worldline_destroy(body->line);
    free(body);
}

static void sweep(lc_roster *roster, double t)
{
    size_t kept = 0;
    LC_EACH (entry, roster->world.bodies) {
        lc_worldline *line = (*entry)->line;
        size_t count = lc_worldline_count(line);
        size_t old = 0;
        while (old + 1 < count && lc_knot_at(line, old + 1)->x.t <= t)
            old++;
        lc_worldline_forget(line, old);
        if (count > 0 && (lc_knot_at(line, 0)->flags & LC_ENDED))
            free_body(*entry);
        else
            roster->world.bodies.items[kept++] = *entry;
    }
    roster->world.bodies.count = kept;
}

static lc_body *body_of(lc_roster *roster, uint64_t id)
{
    lc_body_info info;
    if (roster->last_id < id)
        lc_journal_seek_body(roster->journal, roster->last_id);
    while (roster->last_id < id && lc_journal_next_body(roster->journal, &info)) {
        lc_body *body = lc_allocate(1, sizeof *body);
        *body = (lc_body){info, lc_body_new_line(&info)};
        LC_PUSH(roster->world.bodies, body);
        roster->last_id = info.id;
    }
    return lc_world_find(&roster->world, id);
}

static const lc_body *read_knot(lc_roster *roster, lc_state *knot)
{
    if (++roster->knots_read >= LEAST_KNOTS_BETWEEN_SWEEPS + roster->world.bodies.count) {
        roster->knots_read = 0;
        sweep(roster, roster->floor);
    }
    lc_body_knot row;
    if (!lc_journal_next_knot(roster->journal, &row))
        return NULL;
    const lc_body *body = body_of(roster, row.body);
    if (!body || !lc_worldline_append(body->line, &row.knot)) {
        lc_journal_damaged(roster->journal,
                           "the journal is damaged: a knot of body %" PRIu64 " is out of place.",
                           row.body);
        return NULL;
    }
    *knot = row.knot;
    roster->newest = lc_max(roster->newest, knot->x.t);
    return body;
}

const lc_body *lc_roster_next(lc_roster *roster, double since, lc_state *knot)
{
    roster->floor = since;
    return read_knot(roster, knot);
}

/* Knots are in the order of their ticks, but not of their times within one. */
void lc_roster_advance(lc_roster *roster, double since, double t)
{
    double until = t + 1.5 / lc_journal_match(roster->journal)->tick_rate;
    lc_state knot;
    roster->floor = since;
    while (roster->newest <= until && read_knot(roster, &knot))
        continue;
}

void lc_roster_free(lc_roster *roster)
{
    LC_EACH (body, roster->world.bodies)
        free_body(*body);
    free(roster->world.bodies.items);
}
