#include "setup.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

lc_gun lc_gun_default(void)
{
    return (lc_gun){
        .reload = 1, .speed = 1, .range = 5, .damage = 1, .pellets = 1, .mines = 3, .name = "gun"};
}

static lc_fleet default_fleet(void)
{
    return (lc_fleet){
        .hull = {.radius = 0.1, .health = 3, .look = {.colour = 0xffffff, .size = 0.2}},
        .spread = 2,
        .thrust = 1.5,
        .gun = lc_gun_default(),
    };
}

lc_setup lc_setup_default(void)
{
    lc_setup setup = {
        .arena = {.dimensions = 3, .radius = 20},
        .tick_rate = 60,
        .seed = 1,
        .contact = 10,
        .journal = true,
        .game = {.laps = 1, .muon_lifetime = 2.2, .lesson.speed = 0.8},
        .pilots = {.fleet = default_fleet(), .boost = 3},
    };
    setup.pilots.fleet.hull.look.shape = LC_SHAPE_SHIP;
    setup.pilots.fleet.respawn = 3;
    return setup;
}

lc_script lc_script_default(const char *name)
{
    lc_script script = {
        .hull.look = {.shape = LC_SHAPE_SPHERE, .colour = 0xffffff, .size = 0.5},
        .facing = {1, 0, 0},
    };
    snprintf(script.hull.name, sizeof script.hull.name, "%s", name);
    return script;
}

lc_swarm lc_swarm_default(const char *name)
{
    lc_swarm swarm = {
        .fleet = default_fleet(),
        .brain = lc_brain_find("hunter"),
        .sensor = 10,
        .reflex = 0.125,
        .delay = 2,
        .skill = -1,
    };
    lc_hull *hull = &swarm.fleet.hull;
    hull->look.shape = LC_SHAPE_HUNTER;
    snprintf(hull->name, sizeof hull->name, "%s", name);
    snprintf(hull->team, sizeof hull->team, "%s", name);
    return swarm;
}

const lc_team *lc_setup_team(const lc_setup *setup, const char *name)
{
    LC_EACH (team, setup->teams) {
        if (strcmp(team->name, name) == 0)
            return team;
    }
    return NULL;
}

const lc_gun *lc_setup_weapon(const lc_setup *setup, size_t index)
{
    assert(setup->game.weapon_count <= LC_WEAPON_LIMIT);
    if (setup->game.weapon_count == 0)
        return &setup->pilots.fleet.gun;
    return &setup->game.weapons[lc_weapon_chosen(&setup->game, index)];
}

void lc_setup_free(lc_setup *setup)
{
    LC_EACH (team, setup->teams)
        free(team->spawns.items);
    free(setup->teams.items);
    free(setup->pilots.spawns.items);
    LC_EACH (script, setup->scripts) {
        free(script->burns.items);
        free(script->steps.items);
    }
    free(setup->scripts.items);
    free(setup->swarms.items);
    lc_layout_free(&setup->layout);
    *setup = (lc_setup){0};
}

bool lc_swarm_has_member(const lc_swarm *swarm, const char *name)
{
    size_t length = strlen(swarm->fleet.hull.name);
    if (strncmp(name, swarm->fleet.hull.name, length) != 0 || name[length] != '.')
        return false;
    const char *digits = name + length + 1;
    if (digits[0] < '1' || digits[0] > '9')
        return false;
    char *end;
    long number = strtol(digits, &end, 10);
    return *end == '\0' && number <= swarm->count;
}

static bool hull_uses_name(const lc_hull *hull, const char *name)
{
    return strcmp(hull->name, name) == 0 || strcmp(hull->team, name) == 0;
}

bool lc_setup_has_site(const lc_setup *setup, const char *name)
{
    const lc_game *game = &setup->game;
    bool found = false;
    for (size_t i = 0; i < game->depot_count; i++)
        found = found || strcmp(game->depots[i].site.name, name) == 0;
    for (size_t i = 0; i < game->beacon_count; i++)
        found = found || strcmp(game->beacons[i].name, name) == 0;
    return found;
}

bool lc_setup_uses_name(const lc_setup *setup, const char *name)
{
    LC_EACH (script, setup->scripts) {
        if (hull_uses_name(&script->hull, name))
            return true;
    }
    LC_EACH (swarm, setup->swarms) {
        if (hull_uses_name(&swarm->fleet.hull, name) || lc_swarm_has_member(swarm, name))
            return true;
    }
    return hull_uses_name(&setup->pilots.fleet.hull, name) || lc_setup_team(setup, name) ||
           lc_setup_has_site(setup, name);
}
