#include "shots.h"

#include "roster.h"
#include "scalar.h"
#include "ship.h"

#include <string.h>

static const double OLDEST_LIGHT = 60; /* a game's seconds */

typedef struct tracer {
    lc_roster roster;
    lc_hits hits;
    lc_place *place;
    double memory;
    lc_shot_visitor *visit;
    void *context;
    bool is_stopped;
    /* By rising id. Each waits here until it and all before it have ended. */
    LC_ARRAY(lc_shot) shots;
    size_t marked;
    size_t visited;
    lc_shot newest;
} tracer;

/* Were a stray hit's target its mark, ranges at which nobody aims would seem the most accurate. But
 * a swarm of thousands cannot afford the search. */
static lc_mark mark_of(const tracer *self, const lc_shot *shot)
{
    const lc_body *shooter = lc_world_find(&self->roster.world, shot->shooter);
    const lc_body *body = lc_world_find(&self->roster.world, shot->id);
    if (!shooter || !body)
        return lc_no_mark();
    lc_state first = lc_whole_knot(body->line, lc_knot_at(body->line, 0));
    lc_aiming aiming = {.world = &self->roster.world,
                        .place = self->place,
                        .shooter = &shooter->info,
                        .shot = first,
                        .oldest_light = self->memory};
    if (lc_is_mine(&body->info) || !lc_worldline_at_time(shooter->line, first.x.t, &aiming.eye))
        return lc_no_mark();
    if (shot->is_seated)
        return lc_likeliest_mark(&aiming);
    return shot->harm.first ? lc_mark_on(&aiming, shot->harm.first->target) : lc_no_mark();
}

static void begin_shot(tracer *self, const lc_body *body, const lc_state *first)
{
    const lc_body_info *info = &body->info;
    const lc_body *shooter = lc_world_find(&self->roster.world, info->parent);
    bool follows = info->parent == self->newest.shooter && first->x.t == self->newest.fired.t;
    lc_shot shot = {.id = info->id,
                    .volley = follows ? self->newest.volley : info->id,
                    .shooter = info->parent,
                    .shooter_kind = shooter ? shooter->info.kind : LC_KIND_NPC,
                    .is_seated = shooter && shooter->info.seated,
                    .fired = first->x,
                    .ended = {NAN, NAN, NAN, NAN},
                    .harm = lc_harm_by(&self->hits, info->id)};
    memcpy(shot.weapon, info->weapon, sizeof shot.weapon);
    if (shot.harm.first) {
        shot.end = LC_SHOT_HIT;
        shot.ended = shot.harm.first->x;
    }
    self->newest = shot;
    LC_PUSH(self->shots, shot);
}

static int by_id(const void *id, const void *shot)
{
    return LC_ORDER(*(const uint64_t *)id, ((const lc_shot *)shot)->id);
}

static void end_shot(tracer *self, uint64_t id, const lc_state *last)
{
    lc_shot *shot = self->shots.count == 0
                        ? NULL
                        : bsearch(&id, self->shots.items, self->shots.count, sizeof *shot, by_id);
    if (!shot || shot->end == LC_SHOT_HIT)
        return;
    shot->end = last->flags & LC_STOPPED ? LC_SHOT_SOLID : LC_SHOT_SPENT;
    shot->ended = last->x;
}

/* A shot's mark may have a knot of the same tick that comes after the shot's own. */
static void mark_shots(tracer *self, double fired_before)
{
    for (; self->marked < self->shots.count; self->marked++) {
        lc_shot *shot = &self->shots.items[self->marked];
        if (shot->fired.t >= fired_before)
            break;
        shot->mark = mark_of(self, shot);
    }
}

static void visit_shots(tracer *self, bool even_if_flying)
{
    lc_shot *shots = self->shots.items;
    while (!self->is_stopped && self->visited < self->marked &&
           (even_if_flying || shots[self->visited].end != LC_SHOT_FLYING))
        self->is_stopped = !self->visit(self->context, &shots[self->visited++]);
    if (self->visited > self->shots.count / 2) {
        self->shots.count -= self->visited;
        self->marked -= self->visited;
        memmove(shots, shots + self->visited, self->shots.count * sizeof *shots);
        self->visited = 0;
    }
}

/* Worldlines are held for so long. */
static double oldest_light_in(const lc_match_info *match)
{
    return lc_min(OLDEST_LIGHT * lc_match_beat(match),
                  2 * lc_max(match->extent, LC_OUTER_WALL * match->radius));
}

void lc_trace_shots(lc_journal *journal, lc_shot_visitor *visit, void *context)
{
    const lc_match_info *match = lc_journal_match(journal);
    tracer self = {.roster.journal = journal,
                   .hits = lc_hits_of(journal),
                   .place = lc_place_create(lc_journal_layout(journal), match->dimensions),
                   .memory = oldest_light_in(match),
                   .visit = visit,
                   .context = context};
    lc_journal_seek_body(journal, 0);
    lc_journal_seek_knot(journal, 0);
    double kept = self.memory + 2 / match->tick_rate;
    lc_state knot;
    for (const lc_body *body;
         !self.is_stopped &&
         (body = lc_roster_next(&self.roster, self.roster.newest - kept, &knot));) {
        mark_shots(&self, self.roster.newest - 1.5 / match->tick_rate);
        if (body->info.kind != LC_KIND_SHOT || lc_is_pulse(&body->info))
            continue;
        if (body->info.id > self.newest.id)
            begin_shot(&self, body, &knot);
        if (knot.flags & LC_ENDED)
            end_shot(&self, body->info.id, &knot);
        visit_shots(&self, false);
    }
    mark_shots(&self, INFINITY);
    visit_shots(&self, lc_journal_is_sound(journal, &(lc_error){0}));
    free(self.shots.items);
    free(self.hits.items);
    lc_place_destroy(self.place);
    lc_roster_free(&self.roster);
}
