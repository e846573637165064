#include "leaving.h"

#include <assert.h>
#include <string.h>

/* So that leaving is no way to dodge a shot that is about to arrive. */
static const double DRIFT_OF_THE_WHOLE = 1;
static const double LONGEST_DRIFT = 60;
static const double LEAST_PENALTY = 0.5;
static const double LONGEST_PENALTY = 60;

static bool is_damaged(const lc_player *player, const lc_match *match)
{
    const lc_eye *eye = &player->part.eye;
    return eye->body != 0 && eye->state.health < match->scenario.setup.pilots.fleet.hull.health;
}

static bool is_dead(const lc_player *player)
{
    return player->part.eye.body != 0 && !lc_is_alive(&player->part.eye.state);
}

bool lc_ship_may_go(const lc_player *player, const lc_match *match)
{
    assert(player->has_left && player->part.launched);
    double drift = is_damaged(player, match) ? LONGEST_DRIFT : DRIFT_OF_THE_WHOLE;
    return is_dead(player) || lc_sim_time(match->sim) - player->left_t >= drift;
}

double lc_penalty_for_leaving(const lc_player *player, const lc_match *match)
{
    const lc_setup *setup = &match->scenario.setup;
    const lc_fleet *fleet = &setup->pilots.fleet;
    double penalty = fleet->shield;
    for (size_t weapon = 0; weapon < LC_WEAPON_LIMIT; weapon++)
        penalty = lc_max(penalty, lc_setup_weapon(setup, weapon)->reload);
    if (is_dead(player) || is_damaged(player, match))
        penalty = lc_max(penalty, fleet->respawn > 0 ? fleet->respawn : LONGEST_PENALTY);
    return lc_clamp(penalty, LEAST_PENALTY, LONGEST_PENALTY);
}

static double launch_after(const lc_player *gone, const char *address)
{
    return strcmp(gone->caller.address, address) == 0 ? gone->left_t + gone->penalty : 0;
}

double lc_earliest_launch(const lc_players players, const lc_leavers *leavers, const char *address)
{
    double earliest = 0;
    LC_EACH_PLAYER (player, players) {
        if (!player->presence.session && player->part.launched)
            earliest = lc_max(earliest, launch_after(player, address));
    }
    LC_EACH (leaver, *leavers)
        earliest = lc_max(earliest, launch_after(leaver, address));
    return earliest;
}

void lc_leavers_add(lc_leavers *leavers, const lc_player *player)
{
    assert(!player->presence.session);
    if (leavers->count == LC_LEAVER_LIMIT)
        lc_leavers_remove(leavers, leavers->items);
    LC_PUSH(*leavers, *player);
}

void lc_leavers_remove(lc_leavers *leavers, lc_player *leaver)
{
    size_t place = (size_t)(leaver - leavers->items);
    assert(place < leavers->count);
    memmove(leaver, leaver + 1, (--leavers->count - place) * sizeof *leaver);
}
