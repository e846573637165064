#include "recall.h"

#include <assert.h>
#include <string.h>

/* Bytes past the end of each text are zero, so that entries compare as memory. */
static void list(lc_seating *seating, const lc_player *player)
{
    LC_RESERVE(seating->entries, seating->entries.count + 1);
    lc_seated *entry = &seating->entries.items[seating->entries.count++];
    memset(entry, 0, sizeof *entry);
    memccpy(entry->name, player->name, '\0', sizeof entry->name);
    memccpy(entry->wished_name, player->caller.name, '\0', sizeof entry->wished_name);
    memccpy(entry->team, player->team, '\0', sizeof entry->team);
    memccpy(entry->id, player->caller.id, '\0', sizeof entry->id);
    memccpy(entry->address, player->caller.address, '\0', sizeof entry->address);
    entry->token_digest = player->caller.token_digest;
    entry->bot = player->caller.bot;
    entry->has_left = player->has_left;
    entry->seat = player->seat;
    entry->launch_at = player->has_left ? player->left_t + player->penalty : player->part.launch_at;
    if (player->part.eye.state.flags & LC_ENDED) {
        entry->lost_ship = player->part.eye.body;
        entry->lost_at = lc_vec4_space(player->part.eye.state.x);
    }
}

static int by_arrival(const void *a, const void *b)
{
    uint64_t first = (*(const lc_player *const *)a)->arrival;
    uint64_t second = (*(const lc_player *const *)b)->arrival;
    return (first > second) - (first < second);
}

void lc_list_pilots(const lc_seats *seats, lc_seating *seating)
{
    lc_players pilots;
    size_t count = 0;
    LC_EACH_PLAYER (player, seats->players) {
        if (player->part.flies)
            pilots[count++] = player;
    }
    qsort(pilots, count, sizeof(lc_player *), by_arrival);
    LC_EACH (leaver, seats->leavers)
        list(seating, leaver);
    for (size_t i = 0; i < count; i++)
        list(seating, pilots[i]);
}

static lc_player player_of(const lc_seated *entry)
{
    lc_player player = {
        .caller = {.token_digest = entry->token_digest, .bot = entry->bot},
        .seat = entry->seat,
        .part = {.flies = true, .active_at = -INFINITY},
    };
    memcpy(player.name, entry->name, sizeof player.name);
    memcpy(player.team, entry->team, sizeof player.team);
    memcpy(player.caller.name, entry->wished_name, sizeof player.caller.name);
    memcpy(player.caller.id, entry->id, sizeof player.caller.id);
    memcpy(player.caller.address, entry->address, sizeof player.caller.address);
    return player;
}

/* The journal has the last word, since it may be a moment ahead of the seating, or behind it. */
static const lc_body *ship_of(const lc_seats *seats, const lc_seated *entry)
{
    assert(entry->seat < LC_SEAT_LIMIT);
    const lc_body *ship = lc_sim_pilot(seats->match->sim, entry->seat);
    bool is_own = ship && strcmp(ship->info.name, entry->name) == 0;
    return is_own && !entry->has_left && !seats->players[entry->seat] ? ship : NULL;
}

static void hold_seat(lc_seats *seats, lc_player recalled, const lc_body *ship)
{
    lc_player *player = seats->players[recalled.seat] = lc_allocate(1, sizeof *player);
    *player = recalled;
    player->arrival = ++seats->arrivals;
    player->lost_at = seats->context->now;
    player->left_t = lc_sim_time(seats->match->sim);

    lc_part *part = &player->part;
    part->launched = true;
    part->eye = (lc_eye){.body = ship->info.id, .has_looked = true};
    lc_eye_follow(&part->eye, seats->match);
    player->penalty = lc_penalty_for_leaving(player, seats->match);
    part->given = part->wanted = (lc_controls){.orientation = part->eye.state.orientation};
    lc_sim_input(
        seats->match->sim,
        &(lc_input){.kind = LC_INPUT_CONTROLS, .seat = player->seat, .controls = part->given});
}

static void remember(lc_seats *seats, lc_player leaver, const lc_seated *entry)
{
    leaver.has_left = true;
    leaver.left_t = entry->launch_at;
    leaver.part.launched = entry->lost_ship != 0;
    if (entry->lost_ship != 0)
        leaver.part.eye = (lc_eye){
            .body = entry->lost_ship,
            .state = {.x = lc_vec4_make(0, entry->lost_at),
                      .orientation = {.w = 1},
                      .flags = LC_DEAD | LC_ENDED},
            .has_looked = true,
        };
    lc_leavers_add(&seats->leavers, &leaver);
}

void lc_recall_pilots(lc_seats *seats, const lc_seating *seating)
{
    assert(seats->match && lc_seats_count(seats) == 0);
    LC_EACH (entry, seating->entries) {
        const lc_body *ship = ship_of(seats, entry);
        if (ship)
            hold_seat(seats, player_of(entry), ship);
        else
            remember(seats, player_of(entry), entry);
    }
    for (uint32_t seat = 0; seat < LC_SEAT_LIMIT; seat++) {
        if (!seats->players[seat] && lc_sim_pilot(seats->match->sim, seat))
            lc_match_vacate(seats->match, seat);
    }
    seats->version++;
}
