#include "watchlist.h"

#include "scalar.h"
#include "worldline_cut.h"

#include <assert.h>

enum {
    /* The list is made again once this share of it is of no more use. */
    WASTE_SHARE = 4
};

/* A shot is coming this way if it will pass as near as this, within so long a flight. */
static const double NEAR_MISS = 0.8;
static const double LONGEST_APPROACH = 10;

void lc_watchlist_hide(lc_watchlist *list, lc_watched *known, lc_slice *slice)
{
    if (!known->shown)
        return;
    assert(known->id > LC_OWN_ID && list->shown > 0);
    LC_PUSH(slice->gone, known->id);
    free(known->sent);
    known->sent = NULL;
    known->shown = false;
    list->shown--;
}

static lc_watched record_of(const lc_body *body)
{
    return (lc_watched){.world_id = body->info.id,
                        .body = body,
                        .awaited_until = -INFINITY,
                        .is_ship = lc_is_ship(&body->info)};
}

void lc_watchlist_reset(lc_watched *known)
{
    assert(!known->shown);
    lc_cursor cursor = known->cursor;
    *known = record_of(known->body);
    known->cursor = cursor;
}

void lc_watchlist_finish(lc_watchlist *list, lc_watched *known)
{
    assert(known->body && !known->shown);
    known->body = NULL;
    list->finished++;
}

static void append(lc_watchlist *list, lc_watched record, double due)
{
    lc_agenda_set(&list->agenda, list->records.count, due);
    LC_PUSH(list->records, record);
}

/* A newer body may have the address of a freed one, so only the places of the older count. */
static void finish_the_freed(lc_watchlist *list, const lc_world *world, lc_slice *slice)
{
    size_t older = lc_world_place(world, list->newest + 1);
    size_t place = 0;
    for (size_t i = 0;
         i < list->records.count && list->records.items[i].world_id <= world->newest_removed; i++) {
        lc_watched *known = &list->records.items[i];
        if (!known->body || (known->is_ship && list->ship_removals == world->ship_removals))
            continue;
        if (place >= older || world->bodies.items[place] != known->body)
            place = lc_world_place(world, known->world_id);
        if (place < older && world->bodies.items[place] == known->body) {
            place++;
            continue;
        }
        lc_watchlist_hide(list, known, slice);
        lc_watchlist_finish(list, known);
        lc_agenda_set(&list->agenda, i, INFINITY);
    }
}

/* Empties the list, and returns what it had. */
static lc_watchlist take_records(lc_watchlist *list)
{
    lc_watchlist old = *list;
    list->records = (lc_watchlist){0}.records;
    list->agenda = (lc_agenda){0};
    list->finished = 0;
    LC_RESERVE(list->records, old.records.count);
    return old;
}

/* Takes over those of `old` from `*next` on whose ids are under `id`. */
static void keep_until(lc_watchlist *list, const lc_watchlist *old, size_t *next, uint64_t id)
{
    for (; *next < old->records.count && old->records.items[*next].world_id < id; ++*next) {
        if (old->records.items[*next].body)
            append(list, old->records.items[*next], old->agenda.due.items[*next]);
    }
}

static void drop_the_finished(lc_watchlist *list)
{
    size_t kept = 0;
    for (size_t i = 0; i < list->records.count; i++) {
        if (!list->records.items[i].body)
            continue;
        lc_agenda_set(&list->agenda, kept, list->agenda.due.items[i]);
        list->records.items[kept++] = list->records.items[i];
    }
    list->records.count = kept;
    lc_agenda_cut(&list->agenda, kept);
    list->finished = 0;
}

/* A far ship goes only when it has no id, and so nothing to lose. */
static void read_census(lc_watchlist *list, const lc_world *world, const lc_interest *interest)
{
    lc_watchlist old = take_records(list);
    size_t next = 0;
    LC_EACH (ship, interest->census->ships) {
        keep_until(list, &old, &next, ship->id);
        bool is_near = lc_census_is_near(interest->census, ship->place, interest->eye);
        bool is_known = next < old.records.count && old.records.items[next].world_id == ship->id;
        const lc_body *body =
            is_near && !is_known && ship->id != list->own ? lc_world_find(world, ship->id) : NULL;
        if (body)
            append(list, record_of(body), -INFINITY);
        next += is_known && !is_near && old.records.items[next].id == 0;
    }
    keep_until(list, &old, &next, UINT64_MAX);
    free(old.records.items);
    lc_agenda_free(&old.agenda);
}

/* It goes by the shot's birth and the eye's past, which are both seen before the shot is. */
static bool is_shot_of_interest(const lc_watchlist *list, const lc_body *shot,
                                const lc_interest *interest)
{
    if (interest->shot_range == INFINITY || shot->info.parent == list->own ||
        shot->line->count == 0)
        return true;
    const lc_path *birth = lc_knot_at(shot->line, 0);
    lc_vec3 way = lc_vec4_space(lc_vec4_sub(interest->eye, birth->x));
    double squared = lc_vec3_dot(way, way);
    if (squared < interest->shot_range * interest->shot_range)
        return true;
    /* A mine lies in wait. */
    if (lc_is_mine(&shot->info))
        return true;
    double along = lc_vec3_dot(way, lc_vec3_unit(lc_vec4_space(birth->u)));
    return along > 0 && along < LONGEST_APPROACH && squared - along * along < NEAR_MISS * NEAR_MISS;
}

/* The ships that the census has counted are left to that. */
static void add_the_new(lc_watchlist *list, const lc_world *world, const lc_interest *interest)
{
    const lc_census *census = interest->census;
    uint64_t counted = census && census->ships.count > 0 && list->takings != census->takings
                           ? census->ships.items[census->ships.count - 1].id
                           : 0;
    size_t place = world->bodies.count;
    while (place > 0 && world->bodies.items[place - 1]->info.id > list->newest)
        place--;
    for (; place < world->bodies.count; place++) {
        const lc_body *body = world->bodies.items[place];
        const lc_body_info *info = &body->info;
        list->newest = info->id;
        bool is_wanted = info->kind == LC_KIND_SHOT ? is_shot_of_interest(list, body, interest)
                                                    : !lc_is_ship(info) || info->id > counted;
        if (is_wanted && info->id != list->own)
            append(list, record_of(body), -INFINITY);
    }
}

void lc_watchlist_follow(lc_watchlist *list, const lc_world *world, const lc_interest *interest,
                         lc_slice *slice)
{
    if (list->removals != world->removals)
        finish_the_freed(list, world, slice);
    list->removals = world->removals;
    list->ship_removals = world->ship_removals;
    add_the_new(list, world, interest);
    if (interest->census && list->takings != interest->census->takings) {
        read_census(list, world, interest);
        list->takings = interest->census->takings;
    } else if (list->finished > list->records.count / WASTE_SHARE) {
        drop_the_finished(list);
    }
    assert(list->agenda.due.count == list->records.count);
}

static int by_world_id(const void *id, const void *known)
{
    return LC_ORDER(*(const uint64_t *)id, ((const lc_watched *)known)->world_id);
}

uint32_t lc_watchlist_id(const lc_watchlist *list, uint64_t world_id)
{
    if (world_id != 0 && world_id == list->own)
        return LC_OWN_ID;
    if (world_id == 0 || list->records.count == 0)
        return 0;
    const lc_watched *known =
        bsearch(&world_id, list->records.items, list->records.count, sizeof *known, by_world_id);
    return known && known->body ? known->id : 0;
}

void lc_watchlist_free(lc_watchlist *list)
{
    LC_EACH (known, list->records)
        free(known->sent);
    free(list->records.items);
    lc_agenda_free(&list->agenda);
}
