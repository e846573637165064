#include "waypoints.h"

#include "parts.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

static const struct {
    const char *symbol;
    lc_ink ink;
} ITEMS[] = {
    [LC_ITEM_REPAIR] = {"+", LC_GREEN},
    [LC_ITEM_BOOST] = {"»", LC_FRIEND},
    [LC_ITEM_WEAPON] = {NULL, LC_WHITE},
    [LC_ITEM_MUON] = {"μ", LC_VIOLET},
};

bool lc_is_site(const lc_game *game, const char *name)
{
    bool is_site = game->goal.reach > 0 && strcmp(game->goal.name, name) == 0;
    for (size_t i = 0; i < game->depot_count; i++)
        is_site = is_site || strcmp(game->depots[i].site.name, name) == 0;
    for (size_t i = 0; i < game->beacon_count; i++)
        is_site = is_site || strcmp(game->beacons[i].name, name) == 0;
    return is_site;
}

static const char *gift_of(const lc_game *game, const lc_depot *depot)
{
    return depot->item == LC_ITEM_WEAPON ? game->weapons[lc_weapon_chosen(game, depot->weapon)].name
                                         : lc_item_names[depot->item];
}

const char *lc_beacon_letter(size_t beacon)
{
    return beacon == 0 ? "A" : "B";
}

static double distance_to(const lc_play *play, lc_vec3 position)
{
    return lc_vec3_length(lc_vec3_sub(position, lc_vec4_space(play->scene.eye.x)));
}

size_t lc_nearest_beacon(const lc_play *play)
{
    const lc_site *beacons = play->briefing.game.beacons;
    return distance_to(play, beacons[1].position) < distance_to(play, beacons[0].position);
}

static lc_waypoint *add(lc_waypoints *waypoints, lc_vec3 position, lc_ink ink, const char *symbol,
                        const char *label)
{
    assert(waypoints->count < LC_WAYPOINT_LIMIT);
    lc_waypoint *waypoint = &waypoints->items[waypoints->count++];
    *waypoint =
        (lc_waypoint){.position = position, .ink = ink, .label = label, .is_urgent = label != NULL};
    snprintf(waypoint->symbol, sizeof waypoint->symbol, "%s", symbol);
    return waypoint;
}

static void add_gates(const lc_play *play, lc_waypoints *waypoints)
{
    const lc_game *game = &play->briefing.game;
    const lc_gate *next = lc_play_next_gate(play);
    for (size_t i = 0; i < game->gate_count; i++) {
        bool is_next = next == &game->gates[i];
        char number[8];
        snprintf(number, sizeof number, "%d", (int)(i % LC_GATE_LIMIT) + 1);
        add(waypoints, game->gates[i].position, is_next ? LC_GOLD : LC_GREY, number,
            is_next ? "next gate" : NULL);
    }
}

static bool is_needed(const lc_play *play, lc_item item)
{
    const lc_scene *scene = &play->scene;
    if (play->briefing.spectating || !lc_is_alive(&scene->eye))
        return false;
    if (item == LC_ITEM_MUON)
        return scene->kit.decays_at == 0;
    return item == LC_ITEM_REPAIR && scene->kit.decays_at == 0 &&
           scene->eye.health < LC_LOW_HEALTH * scene->own.health;
}

/* The nearest that has what the pilot needs is urgent. */
static void add_depots(const lc_play *play, bool seeks_weapon, lc_waypoints *waypoints)
{
    const lc_game *game = &play->briefing.game;
    lc_waypoint *nearest[LC_COUNT(ITEMS)] = {0};
    for (size_t i = 0; i < game->depot_count; i++) {
        const lc_depot *depot = &game->depots[i];
        if (!(play->scene.stocked >> i & 1))
            continue;
        const char key[] = {(char)('1' + lc_weapon_chosen(game, depot->weapon)), '\0'};
        const char *symbol = ITEMS[depot->item].symbol;
        lc_waypoint *added = add(waypoints, depot->site.position, ITEMS[depot->item].ink,
                                 symbol ? symbol : key, gift_of(game, depot));
        added->is_urgent = false;
        lc_waypoint **best = &nearest[depot->item];
        if (!*best || distance_to(play, added->position) < distance_to(play, (*best)->position))
            *best = added;
    }
    for (size_t item = 0; item < LC_COUNT(ITEMS); item++) {
        if (nearest[item])
            nearest[item]->is_urgent =
                item == LC_ITEM_WEAPON ? seeks_weapon : is_needed(play, (lc_item)item);
    }
}

void lc_find_waypoints(const lc_play *play, bool seeks_weapon, lc_waypoints *waypoints)
{
    const lc_game *game = &play->briefing.game;
    waypoints->count = 0;
    add_gates(play, waypoints);
    if (game->goal.reach > 0)
        add(waypoints, game->goal.position, LC_GOLD, "★", "goal")->is_urgent =
            play->scene.kit.decays_at > 0;
    for (size_t i = 0; i < game->beacon_count; i++)
        add(waypoints, game->beacons[i].position, LC_GOLD, lc_beacon_letter(i), "beacon")->reach =
            game->beacons[i].reach;
    add_depots(play, seeks_weapon, waypoints);
    if (!play->briefing.spectating && distance_to(play, (lc_vec3){0}) > play->briefing.arena.radius)
        add(waypoints, (lc_vec3){0}, LC_WHITE, "·", "back to the arena");
}
