#include "tally.h"

#include "scalar.h"

#include <string.h>

enum {
    ENTRANT_LIMIT = 1000,
    SIMPSON_STEPS = 8
};

static int by_id(const void *id, const void *entrant)
{
    return LC_ORDER(*(const uint64_t *)id, ((const lc_entrant *)entrant)->info.id);
}

static lc_entrant *find(const lc_tally *tally, uint64_t id)
{
    if (tally->entrants.count == 0)
        return NULL;
    return bsearch(&id, tally->entrants.items, tally->entrants.count, sizeof(lc_entrant), by_id);
}

void lc_tally_birth(lc_tally *tally, const lc_body_info *birth)
{
    lc_entrant *shooter = find(tally, birth->parent);
    if (shooter)
        shooter->standing.shots++;
    if (birth->seated)
        LC_PUSH(tally->entrants, (lc_entrant){.info = *birth,
                                              .standing = {.body = birth->id, .top_gamma = 1},
                                              .settled.joined = birth->eternal});
}

/* The length of an arc's path, which is the integral of |u| over proper time. */
static double path_length(const lc_state *knot, double until_tau)
{
    double step = (until_tau - knot->tau) / SIMPSON_STEPS;
    double sum = 0;
    for (int i = 0; i <= SIMPSON_STEPS; i++) {
        double weight = i == 0 || i == SIMPSON_STEPS ? 1 : 2 + 2 * (i % 2);
        sum += weight * lc_vec3_length(lc_vec4_space(lc_arc_at_tau(knot, knot->tau + i * step).u));
    }
    return sum * step / 3;
}

lc_standing lc_entrant_standing(const lc_entrant *entrant, double t)
{
    lc_standing standing = entrant->standing;
    const lc_state *knot = &entrant->knot;
    if (knot->u.t == 0)
        return standing;
    lc_state end = lc_entrant_is_present(entrant) ? lc_arc_at_time(knot, t) : *knot;
    standing.aged = end.tau;
    standing.present = end.x.t - entrant->born;
    if (lc_is_alive(knot)) {
        standing.distance += path_length(knot, end.tau);
        standing.top_gamma = lc_max(standing.top_gamma, lc_max(knot->u.t, end.u.t));
    }
    return standing;
}

void lc_tally_knot(lc_tally *tally, const lc_body_knot *knot)
{
    lc_entrant *entrant = find(tally, knot->body);
    if (!entrant)
        return;
    if (entrant->knot.u.t == 0)
        entrant->born = knot->knot.x.t;
    entrant->standing = lc_entrant_standing(entrant, knot->knot.x.t);
    entrant->knot = knot->knot;
}

static void pass_gate(lc_entrant *entrant, double t)
{
    lc_state passing = lc_arc_at_time(&entrant->knot, t);
    if (entrant->at_start_gate.u.t == 0)
        entrant->at_start_gate = passing;
    entrant->standing.race_time = t - entrant->at_start_gate.x.t;
    entrant->standing.race_aged = passing.tau - entrant->at_start_gate.tau;
}

void lc_tally_event(lc_tally *tally, const lc_event *event)
{
    lc_entrant *subject = find(tally, event->body);
    lc_entrant *shooter = find(tally, event->shooter);
    bool race = tally->mode == LC_MODE_RACE;
    if (shooter && event->kind == LC_EVENT_HIT)
        shooter->standing.hits++;
    if (shooter && event->kind == LC_EVENT_DEATH) {
        shooter->standing.kills++;
        shooter->standing.score += !race;
    }
    if (subject && event->kind == LC_EVENT_DEATH)
        subject->standing.deaths++;
    if (subject && event->kind == LC_EVENT_GATE) {
        pass_gate(subject, event->x.t);
        subject->standing.score += race;
    }
    if ((subject || shooter) && event->kind != LC_EVENT_HIT && event->kind != LC_EVENT_CHAT)
        LC_PUSH(tally->spreading,
                (lc_score_event){event->x, event->kind, event->body, event->shooter});
}

void lc_tally_tick(lc_tally *tally, const lc_tick *tick)
{
    LC_EACH (birth, tick->births)
        lc_tally_birth(tally, birth);
    LC_EACH (knot, tick->knots)
        lc_tally_knot(tally, knot);
    LC_EACH (event, tick->events)
        lc_tally_event(tally, event);
}

/* Either line may be NULL. */
static void mark_up(lc_mode mode, lc_event_kind kind, lc_board_line *subject,
                    lc_board_line *shooter)
{
    if (shooter && kind == LC_EVENT_DEATH) {
        shooter->kills++;
        shooter->score += mode != LC_MODE_RACE;
    }
    if (!subject)
        return;
    subject->joined = true;
    subject->left = subject->left || kind == LC_EVENT_LEAVE;
    subject->deaths += kind == LC_EVENT_DEATH;
    subject->score += kind == LC_EVENT_GATE && mode == LC_MODE_RACE;
}

static void drop_the_departed(lc_tally *tally)
{
    size_t excess = tally->entrants.count - ENTRANT_LIMIT;
    size_t kept = 0;
    LC_EACH (entrant, tally->entrants) {
        if (excess > 0 && !lc_entrant_is_present(entrant)) {
            excess--;
            tally->has_dropped = true;
        } else {
            tally->entrants.items[kept++] = *entrant;
        }
    }
    tally->entrants.count = kept;
}

void lc_tally_settle(lc_tally *tally, double t, double radius)
{
    size_t kept = 0;
    LC_EACH (event, tally->spreading) {
        if (t - event->x.t <= lc_vec3_length(lc_vec4_space(event->x)) + radius) {
            tally->spreading.items[kept++] = *event;
            continue;
        }
        lc_entrant *subject = find(tally, event->body);
        lc_entrant *shooter = find(tally, event->shooter);
        mark_up(tally->mode, event->kind, subject ? &subject->settled : NULL,
                shooter ? &shooter->settled : NULL);
    }
    tally->spreading.count = kept;
    if (tally->entrants.count > ENTRANT_LIMIT)
        drop_the_departed(tally);
}

static int best_first(const void *a, const void *b)
{
    const lc_row *first = a;
    const lc_row *second = b;
    if (first->score != second->score)
        return LC_ORDER(second->score, first->score);
    if (first->finished && second->finished && first->present != second->present)
        return LC_ORDER(first->present, second->present);
    if (first->deaths != second->deaths)
        return LC_ORDER(first->deaths, second->deaths);
    return strcmp(first->name, second->name);
}

void lc_scores_sort(lc_scores *scores)
{
    LC_SORT(scores->rows, best_first);
}

static lc_board_line *line_of(const lc_tally *tally, lc_board_line *lines, uint64_t id)
{
    const lc_entrant *entrant = find(tally, id);
    return entrant ? &lines[entrant - tally->entrants.items] : NULL;
}

void lc_tally_seen_from(const lc_tally *tally, lc_vec4 eye, lc_scores *scores)
{
    size_t count = tally->entrants.count;
    lc_board_line *lines = lc_allocate(count + 1, sizeof *lines);
    for (size_t i = 0; i < count; i++)
        lines[i] = tally->entrants.items[i].settled;
    LC_EACH (event, tally->spreading) {
        if (lc_in_past_cone(event->x, eye))
            mark_up(tally->mode, event->kind, line_of(tally, lines, event->body),
                    line_of(tally, lines, event->shooter));
    }
    scores->rows.count = 0;
    for (size_t i = 0; i < count; i++) {
        const lc_board_line *line = &lines[i];
        if (!line->joined || (line->left && line->score == 0))
            continue;
        lc_row row = {.score = (int32_t)line->score, .kills = line->kills, .deaths = line->deaths};
        memcpy(row.name, tally->entrants.items[i].info.name, sizeof row.name);
        memcpy(row.team, tally->entrants.items[i].info.team, sizeof row.team);
        LC_PUSH(scores->rows, row);
    }
    free(lines);
    lc_scores_sort(scores);
}

void lc_tally_free(lc_tally *tally)
{
    free(tally->entrants.items);
    free(tally->spreading.items);
    *tally = (lc_tally){0};
}
