#include "ending.h"

#include "errands.h"
#include "rules.h"
#include "scalar.h"

#include <string.h>

static lc_goal goal_of(const lc_draft *draft)
{
    return lc_rules_of(draft->setup->game.mode)->goal;
}

static bool pilots_can_shoot(const lc_setup *setup, const char *team)
{
    bool armed = false;
    for (size_t i = 0; i < LC_WEAPON_LIMIT; i++)
        armed = armed || lc_setup_weapon(setup, i)->range > 0;
    LC_EACH (own, setup->teams) {
        if (strcmp(own->name, team) != 0)
            return armed;
    }
    bool all_on_it =
        setup->teams.count > 0 || (team[0] && strcmp(setup->pilots.fleet.hull.team, team) == 0);
    return armed && !all_on_it;
}

/* Shots pass through their own team. With an empty `team`, any shot will do. */
static bool anybody_can_shoot(const lc_setup *setup, const char *team)
{
    LC_EACH (swarm, setup->swarms) {
        const lc_fleet *fleet = &swarm->fleet;
        if (swarm->count > 0 && fleet->gun.range > 0 &&
            (!team[0] || strcmp(fleet->hull.team, team) != 0))
            return true;
    }
    return pilots_can_shoot(setup, team);
}

/* The key that keeps a hull alive for ever, or NULL. */
static const char *protection_of(const lc_hull *hull)
{
    return hull->health == 0 ? "health" : hull->radius == 0 ? "radius" : NULL;
}

static bool check_wave(lc_draft *draft, const lc_swarm *swarm, const lc_ini_section *section)
{
    const lc_hull *hull = &swarm->fleet.hull;
    const char *protection = protection_of(hull);
    lc_draft_blame(draft, section, protection ? protection : "team");
    if (protection)
        return lc_reject(draft->error,
                         "this wave can never be beaten, since nothing harms a ship with %s = 0.",
                         protection);
    return anybody_can_shoot(draft->setup, hull->team) ||
           lc_reject(draft->error,
                     "this wave can never be beaten, since no other team than its own has a gun.");
}

/* Outside its own mode, a wave need only die out for the sake of the next. */
static bool check_waves(lc_draft *draft)
{
    const lc_setup *setup = draft->setup;
    int32_t awaited = goal_of(draft) == LC_GOAL_WAVES ? INT32_MAX : 0;
    LC_EACH (swarm, setup->swarms)
        awaited = swarm->wave - 1 > awaited ? swarm->wave - 1 : awaited;
    for (size_t i = 0; i < setup->swarms.count; i++) {
        const lc_swarm *swarm = &setup->swarms.items[i];
        if (swarm->wave > 0 && swarm->wave <= awaited &&
            !check_wave(draft, swarm, draft->swarm_sections.items[i]))
            return false;
    }
    return true;
}

static bool check_pilots(lc_draft *draft)
{
    const lc_fleet *pilots = &draft->setup->pilots.fleet;
    lc_goal goal = goal_of(draft);
    bool needs_sites = goal == LC_GOAL_MUONS || goal == LC_GOAL_BEACONS;
    lc_draft_blame(draft, draft->singles[LC_SECTION_PILOT],
                   pilots->thrust > 0 ? "radius" : "thrust");
    if (pilots->thrust == 0 && (goal == LC_GOAL_GATES || needs_sites))
        return lc_reject(draft->error, "nobody can %s with thrust = 0.",
                         needs_sites ? "score" : "finish this race");
    return !needs_sites || pilots->hull.radius > 0 ||
           lc_reject(draft->error, "nobody can score, since no site sees a ship with radius = 0.");
}

/* Drag only grows with speed, so a ship cannot reach a u at which it beats the boost. */
static bool check_muons(lc_draft *draft)
{
    const lc_setup *setup = draft->setup;
    const lc_game *game = &setup->game;
    if (goal_of(draft) != LC_GOAL_MUONS)
        return true;
    double u = INFINITY;
    for (const lc_depot *depot = game->depots; depot < game->depots + game->depot_count; depot++) {
        if (depot->item == LC_ITEM_MUON)
            u = lc_min(u, lc_muon_least_u(game, depot->site.position) -
                              depot->site.reach / game->muon_lifetime);
    }
    lc_state carrier = {.u = lc_four_velocity((lc_vec3){lc_max(u, 0), 0, 0})};
    double drag = -lc_drag(&carrier, setup->arena.laminar_drag, setup->arena.turbulent_drag).x;
    double boost = setup->pilots.fleet.thrust * setup->pilots.boost;
    lc_draft_blame(draft, draft->singles[LC_SECTION_MATCH], "muon_lifetime");
    return drag < boost ||
           lc_reject(
               draft->error,
               "no muon can be delivered. That takes u = %.3g, at which the drag is %.3g, and "
               "the pilots' boost is only %.3g.",
               u, drag, boost);
}

static bool check_view(lc_draft *draft, const lc_place *place, const lc_site *site,
                       const lc_ini_section *section)
{
    lc_touch touch;
    lc_draft_blame(draft, section, "position");
    return !lc_place_nearest(place, site->position, site->reach, &touch) || touch.distance >= 0 ||
           lc_reject(draft->error, "this is inside a solid, so it can never see a ship.");
}

static bool check_sites(lc_draft *draft)
{
    const lc_setup *setup = draft->setup;
    const lc_game *game = &setup->game;
    if (game->depot_count + game->beacon_count == 0)
        return true;
    lc_place *place = lc_place_create(&setup->layout, setup->arena.dimensions);
    bool sound = true;
    for (size_t i = 0; sound && i < game->depot_count; i++)
        sound = check_view(draft, place, &game->depots[i].site, draft->depot_sections[i]);
    for (size_t i = 0; sound && i < game->beacon_count; i++)
        sound = check_view(draft, place, &game->beacons[i], draft->beacon_sections[i]);
    lc_place_destroy(place);
    return sound;
}

static double deaths_of(const lc_setup *setup, const lc_hull *hull, double lives)
{
    return !protection_of(hull) && anybody_can_shoot(setup, hull->team) ? lives : 0;
}

/* No fewer than a match can have. New pilots can always join. */
static double most_kills(const lc_setup *setup)
{
    lc_hull pilot = setup->pilots.fleet.hull;
    if (setup->teams.count > 0)
        pilot.team[0] = '\0';
    double kills = deaths_of(setup, &pilot, INFINITY);
    LC_EACH (script, setup->scripts)
        kills += deaths_of(setup, &script->hull, 1);
    LC_EACH (swarm, setup->swarms) {
        bool returns = swarm->count > 0 && (swarm->fleet.respawn > 0 || swarm->seats);
        kills += deaths_of(setup, &swarm->fleet.hull, returns ? INFINITY : (double)swarm->count);
    }
    return kills;
}

static bool check_score_limit(lc_draft *draft)
{
    const lc_game *game = &draft->setup->game;
    if (game->score_limit == 0 || goal_of(draft) != LC_GOAL_KILLS)
        return true;
    double kills = most_kills(draft->setup);
    lc_draft_blame(draft, draft->singles[LC_SECTION_MATCH], "score_limit");
    return kills >= game->score_limit ||
           lc_reject(draft->error,
                     "this match can never end: it has no duration, and only %.0f of the %d kills "
                     "of its score_limit are possible.",
                     kills, (int)game->score_limit);
}

lc_flaw lc_find_flaw(lc_draft *draft)
{
    bool winnable =
        check_waves(draft) && check_pilots(draft) && check_muons(draft) && check_sites(draft);
    if (winnable && check_score_limit(draft))
        return (lc_flaw){0};
    lc_error_place(draft->error, "%s:%d", draft->file->source.name, draft->file->source.line);
    return (lc_flaw){.why = *draft->error, .mended_by_duration = winnable};
}
