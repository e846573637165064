#include "hits.h"

/* A body dies, leaves or is reborn. */
typedef struct turn_of_life {
    uint64_t body;
    uint64_t event;
    uint64_t shot; /* that killed it */
    lc_vec4 x;
    bool is_rebirth;
} turn_of_life;

typedef LC_ARRAY(turn_of_life) turns_of_life;

static int by_shot(const void *a, const void *b)
{
    const lc_hit *first = a;
    const lc_hit *second = b;
    return first->shot != second->shot ? LC_ORDER(first->shot, second->shot)
                                       : LC_ORDER(first->event, second->event);
}

static int by_body(const void *a, const void *b)
{
    const turn_of_life *first = a;
    const turn_of_life *second = b;
    return first->body != second->body ? LC_ORDER(first->body, second->body)
                                       : LC_ORDER(first->event, second->event);
}

/* A blast's hit is at its target's centre, and so is at the very event of the death. */
static bool comes_after(const turn_of_life *turn, const lc_hit *hit)
{
    if (turn->body != hit->target)
        return turn->body > hit->target;
    lc_vec4 gap = lc_vec4_sub(turn->x, hit->x);
    return lc_in_past_cone(hit->x, turn->x) || (gap.t == 0 && lc_vec3_is_zero(lc_vec4_space(gap)));
}

static void judge(lc_hit *hit, const turns_of_life *turns)
{
    size_t before = 0;
    for (size_t end = turns->count; before < end;) {
        size_t middle = before + (end - before) / 2;
        if (comes_after(&turns->items[middle], hit))
            end = middle;
        else
            before = middle + 1;
    }
    const turn_of_life *last = before > 0 ? &turns->items[before - 1] : NULL;
    const turn_of_life *next = before < turns->count ? &turns->items[before] : NULL;
    hit->on_dead = last && last->body == hit->target && !last->is_rebirth;
    if (next && next->body == hit->target && next->shot == hit->shot)
        hit->death = next->event;
}

lc_hits lc_hits_of(lc_journal *journal)
{
    bool has_values = lc_journal_match(journal)->format >= LC_FIRST_FORMAT_WITH_VALUES;
    lc_hits hits = {0};
    turns_of_life turns = {0};
    lc_event event;
    lc_journal_seek_event(journal, 0);
    for (uint64_t id = 1; lc_journal_next_event(journal, &event); id++) {
        bool is_rebirth = event.kind == LC_EVENT_RESPAWN;
        if (event.kind == LC_EVENT_HIT)
            LC_PUSH(hits, (lc_hit){.shot = event.shot,
                                   .event = id,
                                   .target = event.body,
                                   .x = event.x,
                                   .damage = has_values ? event.value : NAN});
        else if (is_rebirth || event.kind == LC_EVENT_DEATH || event.kind == LC_EVENT_LEAVE)
            LC_PUSH(turns, (turn_of_life){event.body, id, event.shot, event.x, is_rebirth});
    }
    LC_SORT(hits, by_shot);
    LC_SORT(turns, by_body);
    LC_EACH (hit, hits)
        judge(hit, &turns);
    free(turns.items);
    return hits;
}

lc_harm lc_harm_by(const lc_hits *hits, uint64_t shot)
{
    size_t place = 0;
    for (size_t end = hits->count; place < end;) {
        size_t middle = place + (end - place) / 2;
        if (hits->items[middle].shot >= shot)
            end = middle;
        else
            place = middle + 1;
    }
    lc_harm harm = {0};
    for (; place < hits->count && hits->items[place].shot == shot; place++) {
        const lc_hit *hit = &hits->items[place];
        harm.first = harm.first ? harm.first : hit;
        harm.count++;
        harm.damage += hit->damage;
        harm.on_living |= !hit->on_dead;
        harm.kills += hit->death != 0;
    }
    return harm;
}
