/* Depots and beacons: bodies at rest, which answer the pilots' ships that they see within reach. */
#include "roles.h"

#include "errands.h"
#include "sight.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

static const lc_vec3 DEPOT_SPIN = {0, 0, 1};

static lc_actor *create(const lc_setup *setup, lc_role role, const lc_site *site, size_t place)
{
    lc_body_info info = {.kind = LC_KIND_SCRIPTED, .eternal = true, .look = site->look};
    memcpy(info.name, site->name, sizeof site->name);
    lc_state start = {.x = lc_vec4_make(0, site->position), .u = {.t = 1}, .orientation = {.w = 1}};
    lc_actor *actor = lc_actor_create(role, &info, lc_key_named(setup->seed, info.name), &start);
    actor->site.place = place;
    return actor;
}

lc_actor *lc_depot_create(const lc_setup *setup, size_t place)
{
    const lc_depot *depot = &setup->game.depots[place];
    lc_actor *actor = create(setup, LC_ROLE_DEPOT, &depot->site, place);
    snprintf(actor->body->info.weapon, sizeof actor->body->info.weapon, "%s",
             depot->item == LC_ITEM_WEAPON ? setup->game.weapons[depot->weapon].name
                                           : lc_item_names[depot->item]);
    actor->now.spin = DEPOT_SPIN;
    return actor;
}

lc_actor *lc_beacon_create(const lc_setup *setup, size_t place)
{
    return create(setup, LC_ROLE_BEACON, &setup->game.beacons[place], place);
}

/* Of the pilots' ships that are seen within `reach`, the one with the lowest key, or NULL. It is an
 * address for news. A `team` of 0 is any. */
static lc_actor *ship_within(const lc_sight *sight, double reach, uint64_t team)
{
    const lc_target *first = NULL;
    LC_EACH (place, sight->index->helmed) {
        const lc_target *target = &sight->index->targets.items[*place];
        if ((team && target->team != team) || (first && first->key < target->key))
            continue;
        lc_state seen;
        if (lc_worldline_seen_from(target->line, sight->eye, NULL, &seen) && lc_is_alive(&seen) &&
            sight->eye.t - seen.x.t <= reach && !lc_sight_is_blocked(sight, seen.x))
            first = target;
    }
    return first ? first->actor : NULL;
}

static void tell(lc_actor *site, lc_turn *turn, lc_actor *ship, lc_event_kind kind)
{
    lc_send_news(site, turn, ship, (lc_news){.kind = kind, .value = (double)site->site.place + 1});
}

/* While it is empty it is as the dead are: there, but not drawn. */
void lc_depot_act(lc_actor *actor, lc_turn *turn)
{
    assert(actor->role == LC_ROLE_DEPOT && actor->body->info.id == actor->site.place + 1);
    const lc_depot *depot = &turn->setup->game.depots[actor->site.place];
    double *restocked_at = &actor->site.ready_at[0];
    /* Its first knot is also how it has always been, so that must be a full one. */
    bool offers = turn->tick > 0 && turn->t >= *restocked_at;
    lc_actor *taker = offers ? ship_within(turn->sight, depot->site.reach, 0) : NULL;
    if (taker) {
        tell(actor, turn, taker, LC_EVENT_TAKE);
        *restocked_at = turn->t + depot->restock;
    }
    uint32_t flags = turn->t < *restocked_at ? LC_DEAD : 0;
    if (!actor->newborn && flags == actor->now.flags)
        return;
    actor->now.flags = flags;
    lc_emit_knot(actor, turn, &actor->now);
}

/* A team touches it by arriving, so a ship that waits there does so only once. */
void lc_beacon_act(lc_actor *actor, lc_turn *turn)
{
    assert(actor->role == LC_ROLE_BEACON);
    const lc_setup *setup = turn->setup;
    lc_site_role *role = &actor->site;
    if (actor->newborn)
        lc_emit_knot(actor, turn, &actor->now);
    unsigned in_reach = 0;
    for (size_t team = 0; team < setup->teams.count; team++) {
        lc_actor *ship = ship_within(turn->sight, setup->game.beacons[role->place].reach,
                                     lc_key_named(0, setup->teams.items[team].name));
        in_reach |= (unsigned)(ship != NULL) << team;
        if (!ship || (role->teams_in_reach >> team & 1) || turn->t < role->ready_at[team])
            continue;
        tell(actor, turn, ship, LC_EVENT_TOUCH);
        role->ready_at[team] = turn->t + lc_beacon_rest(&setup->game);
    }
    role->teams_in_reach = (uint8_t)in_reach;
}

uint32_t lc_sight_stocked(const lc_sight *sight, const lc_game *game)
{
    return lc_depots_stocked(game, sight->world, sight->eye);
}
