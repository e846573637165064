#include "teams.h"

#include <assert.h>
#include <string.h>

static bool is_in(const lc_player *player, const lc_team *team)
{
    return !player->has_left && strcmp(player->team, team->name) == 0;
}

static int size_of(const lc_players players, const lc_team *team)
{
    int size = 0;
    LC_EACH_PLAYER (player, players)
        size += is_in(player, team);
    return size;
}

/* The first of the largest teams, or with a negative `sign` of the smallest. NULL with none. */
static const lc_team *extreme_team(const lc_players players, const lc_setup *setup, int sign)
{
    const lc_team *found = NULL;
    LC_EACH (team, setup->teams) {
        if (!found || sign * size_of(players, team) > sign * size_of(players, found))
            found = team;
    }
    return found;
}

void lc_give_team(const lc_players players, const lc_setup *setup, lc_player *player)
{
    if (lc_setup_team(setup, player->team))
        return;
    player->team[0] = '\0';
    const lc_team *smallest = extreme_team(players, setup, -1);
    if (smallest && !lc_is_spectator(player))
        memcpy(player->team, smallest->name, sizeof player->team);
}

void lc_balance_teams(const lc_players players, const lc_setup *setup)
{
    while (setup->teams.count > 0) {
        const lc_team *largest = extreme_team(players, setup, 1);
        const lc_team *smallest = extreme_team(players, setup, -1);
        assert(largest && smallest);
        if (size_of(players, largest) - size_of(players, smallest) < 2)
            return;
        lc_player *latest = NULL;
        LC_EACH_PLAYER (player, players) {
            if (is_in(player, largest) && (!latest || player->arrival > latest->arrival))
                latest = player;
        }
        assert(latest);
        memcpy(latest->team, smallest->name, sizeof latest->team);
    }
}
