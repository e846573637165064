/* Depots and cover. */
#include "parts.h"

enum {
    PLACES_TRIED_FOR_COVER = 12
};

/* Distances in the ship's radii. */
static const double COVER_RANGE = 10;
static const double DANGER_RANGE = 14;
static const double DETOUR_IN_A_FIGHT = 6;
static const double DETOUR_FOR_REPAIR = 22;
/* Proper times. */
static const double TIME_IN_COVER = 3;
static const double TIME_BETWEEN_COVERS = 6;

double lc_store_share(const lc_outlook *outlook)
{
    const lc_fittings *fittings = &outlook->game->fittings;
    if (fittings->boost_store == 0)
        return 1;
    return lc_kit_store(&outlook->kit, fittings, outlook->self.tau) / fittings->boost_store;
}

static bool has_use_for(const lc_outlook *outlook, const lc_depot *depot)
{
    switch (depot->item) {
    case LC_ITEM_REPAIR:
        return outlook->self.health < 0.7 * outlook->full_health;
    case LC_ITEM_BOOST:
        return lc_store_share(outlook) < 0.3;
    case LC_ITEM_WEAPON:
        return outlook->kit.rounds[depot->weapon] <
               outlook->game->weapons[depot->weapon].rounds / 3.0;
    case LC_ITEM_MUON:
        return outlook->kit.decays_at == 0;
    }
    return false;
}

const lc_depot *lc_nearest_depot(const lc_outlook *outlook, lc_item item)
{
    const lc_depot *nearest = NULL;
    double least = INFINITY;
    for (size_t i = 0; i < outlook->game->depot_count; i++) {
        const lc_depot *depot = &outlook->game->depots[i];
        double distance = lc_outlook_distance(outlook, depot->site.position);
        if (depot->item == item && (outlook->stocked >> i & 1) && distance < least &&
            has_use_for(outlook, depot)) {
            least = distance;
            nearest = depot;
        }
    }
    return nearest;
}

static double distance_to_danger(const lc_outlook *outlook)
{
    return outlook->foe_count > 0 ? outlook->self.x.t - outlook->foes[0].blip.x.t : INFINITY;
}

bool lc_resupply(const lc_aviator *aviator, const lc_outlook *outlook, lc_intent *intent)
{
    static const lc_item by_need[] = {LC_ITEM_REPAIR, LC_ITEM_WEAPON, LC_ITEM_BOOST};
    double range = aviator->quarry.blip.id ? DETOUR_IN_A_FIGHT * outlook->radius : INFINITY;
    for (size_t i = 0; i < LC_COUNT(by_need); i++) {
        const lc_depot *depot = lc_nearest_depot(outlook, by_need[i]);
        bool is_urgent = by_need[i] != LC_ITEM_BOOST;
        if (depot && lc_outlook_distance(outlook, depot->site.position) <
                         (is_urgent ? range : DETOUR_IN_A_FIGHT * outlook->radius)) {
            *intent = (lc_intent){.goal = depot->site.position, .haste = LC_HURRY};
            return true;
        }
    }
    return false;
}

/* The nearest of some random points that it can fly straight to, and `threat` cannot see. */
static bool find_cover(lc_aviator *aviator, const lc_outlook *outlook, lc_vec3 threat,
                       lc_vec3 *cover)
{
    const lc_arena *arena = outlook->arena;
    lc_vec3 here = lc_outlook_place(outlook);
    double least = INFINITY;
    for (int i = 0; arena->place && i < PLACES_TRIED_FOR_COVER; i++) {
        lc_vec3 offset = lc_vec3_scale(lc_random_in_ball(&aviator->random, arena->dimensions),
                                       COVER_RANGE * outlook->radius);
        lc_vec3 point = lc_vec3_add(here, offset);
        if (lc_vec3_length(offset) < least && lc_vec3_length(point) < arena->radius &&
            lc_place_blocks(arena->place, threat, point) &&
            lc_route_is_clear(&aviator->route, arena, here, point)) {
            least = lc_vec3_length(offset);
            *cover = point;
        }
    }
    return least < INFINITY;
}

bool lc_retreat(lc_aviator *aviator, const lc_outlook *outlook, lc_intent *intent)
{
    const lc_state *self = &outlook->self;
    lc_spot *cover = &aviator->cover;
    if (self->health >= aviator->temper->caution * outlook->full_health)
        return false;
    const lc_depot *repair = lc_nearest_depot(outlook, LC_ITEM_REPAIR);
    if (repair &&
        lc_outlook_distance(outlook, repair->site.position) < DETOUR_FOR_REPAIR * outlook->radius) {
        *intent = (lc_intent){.goal = repair->site.position, .haste = LC_HURRY, .flees = true};
        return true;
    }
    if (self->health < aviator->health && self->tau >= cover->until + TIME_BETWEEN_COVERS &&
        distance_to_danger(outlook) < DANGER_RANGE * outlook->radius &&
        find_cover(aviator, outlook, lc_vec4_space(outlook->foes[0].blip.x), &cover->place))
        cover->until = self->tau + TIME_IN_COVER;
    *intent = (lc_intent){.goal = cover->place, .stops = true};
    return self->tau < cover->until;
}
