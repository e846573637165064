/* A volley's shots have ids in a row, and leave from one event. A weapon always fires as many, so
 * only its first volley is looked for among the knots. */
#include "volleys.h"

#include "hits.h"

#include <string.h>

typedef struct weapon {
    char name[LC_TEAM_SIZE];
    uint64_t pellets;
} weapon;

typedef struct shooter {
    uint64_t body;
    lc_volleys *count;
} shooter;

typedef struct counter {
    lc_journal *journal;
    lc_hits hits;
    LC_ARRAY(weapon) weapons;
    LC_ARRAY(shooter) shooters; /* by rising id */
    uint64_t parent;            /* of the last shot */
    uint64_t pellets_left;      /* in its volley */
    bool has_hit;
} counter;

/* The knots that had been written at the last checkpoint before the birth of `body`. */
static uint64_t knots_before(lc_journal *journal, uint64_t body)
{
    uint64_t ticks = 0;
    for (uint64_t end = lc_journal_match(journal)->ticks; ticks < end;) {
        uint64_t middle = end - (end - ticks) / 2;
        if (lc_journal_checkpoint_by(journal, middle).bodies < body)
            ticks = middle;
        else
            end = middle - 1;
    }
    return lc_journal_checkpoint_by(journal, ticks).knots;
}

static uint64_t shots_leaving_with(lc_journal *journal, uint64_t first)
{
    lc_journal_seek_knot(journal, knots_before(journal, first));
    uint64_t count = 0;
    lc_vec4 muzzle = {0};
    for (lc_body_knot row; lc_journal_next_knot(journal, &row);) {
        if (count == 0 && row.body == first)
            muzzle = row.knot.x;
        if (count > 0 && (row.body < first || row.body > first + count))
            break;
        if (row.body != first + count)
            continue;
        if (row.knot.x.t != muzzle.t ||
            !lc_vec3_is_zero(lc_vec4_space(lc_vec4_sub(row.knot.x, muzzle))))
            break;
        count++;
    }
    return count > 0 ? count : 1;
}

static uint64_t pellets_of(counter *self, const lc_body_info *shot)
{
    LC_EACH (known, self->weapons) {
        if (strcmp(known->name, shot->weapon) == 0)
            return known->pellets;
    }
    weapon found = {.pellets = shots_leaving_with(self->journal, shot->id)};
    memcpy(found.name, shot->weapon, sizeof found.name);
    LC_PUSH(self->weapons, found);
    return found.pellets;
}

static int by_body(const void *id, const void *entry)
{
    return LC_ORDER(*(const uint64_t *)id, ((const shooter *)entry)->body);
}

static void count_shot(counter *self, const lc_body_info *shot)
{
    const shooter *by = self->shooters.count == 0
                            ? NULL
                            : bsearch(&shot->parent, self->shooters.items, self->shooters.count,
                                      sizeof *by, by_body);
    if (!by)
        return;
    if (self->pellets_left == 0 || shot->parent != self->parent) {
        self->parent = shot->parent;
        self->pellets_left = pellets_of(self, shot);
        self->has_hit = false;
        by->count->fired++;
    }
    self->pellets_left--;
    if (!self->has_hit && lc_harm_by(&self->hits, shot->id).on_living) {
        self->has_hit = true;
        by->count->hit++;
    }
}

lc_volleys *lc_count_volleys(lc_journal *journal, const lc_competitors *competitors)
{
    lc_volleys *counts = lc_allocate(competitors->count + 1, sizeof *counts);
    if (competitors->count == 0)
        return counts;
    counter self = {.journal = journal, .hits = lc_hits_of(journal)};
    lc_journal_seek_body(journal, 0);
    for (lc_body_info body; lc_journal_next_body(journal, &body);) {
        if (body.kind == LC_KIND_SHOT)
            count_shot(&self, &body);
        for (size_t i = 0; body.seated && i < competitors->count; i++) {
            if (strcmp(competitors->items[i].info.name, body.name) == 0)
                LC_PUSH(self.shooters, (shooter){body.id, &counts[i]});
        }
    }
    free(self.hits.items);
    free(self.weapons.items);
    free(self.shooters.items);
    return counts;
}
