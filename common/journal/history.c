#include "history.h"

#include "text.h"
#include "worldline_cut.h"

#include <inttypes.h>
#include <string.h>

bool lc_history_load_bodies(lc_journal *journal, lc_history *history, lc_error *error)
{
    *history = (lc_history){.match = *lc_journal_match(journal)};
    history->match.scenario = NULL;
    lc_body_info info;
    while (lc_journal_next_body(journal, &info)) {
        lc_body *body = lc_allocate(1, sizeof *body);
        *body = (lc_body){info, lc_body_new_line(&info)};
        LC_PUSH(history->world.bodies, body);
        if (info.id != history->world.bodies.count)
            lc_journal_damaged(journal, "the journal is damaged: body %zu is missing.",
                               history->world.bodies.count);
    }
    return lc_journal_is_sound(journal, error);
}

lc_body *lc_history_body(const lc_history *history, lc_journal *journal, uint64_t id)
{
    if (id >= 1 && id <= history->world.bodies.count)
        return history->world.bodies.items[id - 1];
    lc_journal_damaged(journal, "the journal is damaged: body %" PRIu64 " is missing.", id);
    return NULL;
}

bool lc_history_add_knot(lc_history *history, lc_journal *journal, const lc_body_knot *knot)
{
    const lc_body *body = lc_history_body(history, journal, knot->body);
    if (!body)
        return false;
    return lc_worldline_append(body->line, &knot->knot) ||
           lc_journal_damaged(journal, "the journal is damaged: the knots of %s are out of order.",
                              body->info.name);
}

static void load_rows(lc_journal *journal, lc_history *history)
{
    lc_body_knot knot;
    while (lc_journal_next_knot(journal, &knot))
        lc_history_add_knot(history, journal, &knot);
    lc_event event;
    while (lc_journal_next_event(journal, &event) && lc_history_body(history, journal, event.body))
        LC_PUSH(history->events, event);
    LC_EACH (body, history->world.bodies) {
        if (lc_worldline_count((*body)->line) == 0)
            lc_journal_damaged(journal, "the journal is damaged: %s has no knots.",
                               (*body)->info.name);
    }
}

bool lc_history_load(const char *path, lc_history *history, lc_error *error)
{
    *history = (lc_history){0};
    lc_journal *journal = lc_journal_open(path, error);
    if (!journal)
        return false;
    if (lc_history_load_bodies(journal, history, error))
        load_rows(journal, history);
    bool sound = lc_journal_is_sound(journal, error);
    lc_journal_close(journal);
    return sound;
}

void lc_history_free(lc_history *history)
{
    LC_EACH (body, history->world.bodies) {
        lc_worldline_destroy((*body)->line);
        free(*body);
    }
    free(history->world.bodies.items);
    free(history->events.items);
    *history = (lc_history){0};
}

const lc_body *lc_history_named(const lc_history *history, const char *name, lc_error *error)
{
    char clean[2 * LC_NAME_SIZE];
    lc_text_clean(clean, sizeof clean, name);
    LC_EACH (body, history->world.bodies) {
        if (strcmp((*body)->info.name, clean) == 0)
            return *body;
    }
    lc_error_set(error, true, "the journal has no body \"%s\".", clean);
    const char *nearest = NULL;
    size_t fewest = SIZE_MAX;
    LC_EACH (body, history->world.bodies) {
        size_t edits = lc_edit_distance(clean, (*body)->info.name);
        if (edits < fewest) {
            fewest = edits;
            nearest = (*body)->info.name;
        }
    }
    if (nearest)
        lc_error_set(error, true, "%s The nearest is \"%s\".", error->text, nearest);
    return NULL;
}

lc_state lc_history_last(const lc_history *history, const lc_body *body)
{
    const lc_state *last = lc_worldline_last(body->line);
    if (last->flags & LC_ENDED)
        return *last;
    return lc_arc_at_time(last, lc_match_duration(&history->match));
}

bool lc_history_at_tau(const lc_history *history, const lc_body *body, double tau, lc_state *state,
                       lc_error *error)
{
    lc_state last = lc_history_last(history, body);
    if (last.flags & LC_BEAM)
        return lc_reject(error, "%s is a beam, which has no clock or rest frame.", body->info.name);
    /* The allowance is for a last instant that was worked out by other means. */
    if (tau >= last.tau && tau <= last.tau + 1e-9 * (1 + last.tau)) {
        *state = last;
        return true;
    }
    if (tau > last.tau || !lc_worldline_at_tau(body->line, tau, state))
        return lc_reject(error, "tau is %.15g, but the clock of %s runs from 0 to %.15g here.", tau,
                         body->info.name, last.tau);
    return true;
}
