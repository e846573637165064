#include "battle.h"

#include <stdio.h>

static void add_swarm(lc_setup *setup, const char *brain, const char *team, int32_t size,
                      double shot_speed, double respawn)
{
    lc_swarm swarm = lc_swarm_default(brain);
    snprintf(swarm.fleet.hull.team, sizeof swarm.fleet.hull.team, "%s", team);
    swarm.brain = lc_brain_find(brain);
    swarm.count = size;
    swarm.fleet.spread = 2.4;
    swarm.fleet.hull.health = 2;
    swarm.fleet.hull.radius = 0.15;
    swarm.fleet.thrust = 2.5;
    swarm.fleet.gun.reload = 0.4;
    swarm.fleet.gun.speed = shot_speed;
    swarm.fleet.gun.range = 3;
    swarm.fleet.respawn = respawn;
    LC_PUSH(setup->swarms, swarm);
}

static void add_scripts(lc_setup *setup, double depth)
{
    lc_script rock = lc_script_default("rock");
    rock.hull.radius = 0.4;
    rock.spin = (lc_vec3){0, 0, 2};
    LC_PUSH(setup->scripts, rock);

    lc_script probe = lc_script_default("probe");
    probe.hull.radius = 0.2;
    probe.hull.mass = 5;
    probe.gyroscope = true;
    probe.position = (lc_vec3){-2, 0.5, 0};
    probe.u = (lc_vec3){3, 0, 0.5 * depth};
    double burn_rate = lc_rocket_burn_rate(4, 1.5);
    double thrust = lc_rocket_thrust(burn_rate, 0.3, 0.2);
    LC_PUSH(probe.burns, (lc_burn){0.107, 0.9, .thrust = {0, 4, depth}});
    LC_PUSH(probe.burns, (lc_burn){1.21, 2.71, {-thrust, 0, 0}, .burn_rate = burn_rate});
    LC_PUSH(setup->scripts, probe);
}

/* What the modes add: weapons, a gate, stand-ins and a second wave. */
static void add_game(lc_setup *setup)
{
    lc_game *game = &setup->game;
    game->weapons[game->weapon_count++] =
        (lc_gun){.reload = 0.2, .speed = 1, .range = 5, .damage = 2, .pellets = 1, .name = "beam"};
    game->weapons[game->weapon_count++] = (lc_gun){.reload = 0.5,
                                                   .speed = 0.7,
                                                   .range = 2,
                                                   .damage = 1,
                                                   .pellets = 4,
                                                   .scatter = 0.2,
                                                   .radius = 0.05,
                                                   .name = "spread"};
    game->gates[game->gate_count++] = (lc_gate){{0, 0, 0}, {1, 0, 0}, 5};
    game->laps = 9;

    const char *const names[] = {"seat", "first", "second"};
    for (int32_t wave = 0; wave < 3; wave++) {
        lc_swarm swarm = lc_swarm_default(names[wave]);
        swarm.count = 2;
        swarm.wave = wave;
        swarm.delay = 0;
        swarm.seats = wave == 0;
        swarm.fleet.spread = 0.5;
        swarm.fleet.hull.health = swarm.seats ? 0 : 1;
        if (swarm.seats)
            swarm.fleet.hull.team[0] = '\0';
        LC_PUSH(setup->swarms, swarm);
    }
}

lc_setup battle_setup(uint64_t seed, int dimensions, int32_t size)
{
    lc_setup setup = lc_setup_default();
    setup.seed = seed;
    setup.arena = (lc_arena){dimensions, 2.5, 0.05, 0.4, NULL, NULL};
    setup.pilots.boost = 4;
    setup.pilots.fleet.respawn = 1;
    setup.pilots.fleet.shield = 0.3;
    add_swarm(&setup, "hunter", "red", size, 1, 0.7);
    add_swarm(&setup, "evader", "red", size, 0.9, 1);
    add_swarm(&setup, "rammer", "blue", size, 1, 0.5);
    add_swarm(&setup, "turret", "blue", size, 0.6, 0);
    add_game(&setup);
    add_scripts(&setup, dimensions == 3 ? 1 : 0);
    return setup;
}

static lc_site site_at(const char *name, double x, double y)
{
    lc_site site = {.position = {x, y, 0}, .reach = 0.9};
    snprintf(site.name, sizeof site.name, "%s", name);
    return site;
}

static void add_aviator(lc_setup *setup, int skill)
{
    lc_swarm swarm = lc_swarm_default(lc_skill_names[skill]);
    snprintf(swarm.fleet.hull.team, sizeof swarm.fleet.hull.team, "%s", skill % 2 ? "red" : "blue");
    swarm.brain = lc_brain_find("pilot");
    swarm.skill = skill;
    swarm.count = 1;
    swarm.fleet.hull.health = 12;
    swarm.fleet.respawn = 1;
    LC_PUSH(setup->swarms, swarm);
}

void battle_add_kits(lc_setup *setup)
{
    lc_game *game = &setup->game;
    game->fittings = (lc_fittings){.swivel = true, .boost_store = 0.5, .boost_refill = 1};
    game->weapons[0].doppler = true;
    game->weapons[1] = (lc_gun){.reload = 0.2,
                                .speed = 1,
                                .range = 1,
                                .damage = 1,
                                .doppler = true,
                                .rounds = 9,
                                .start_rounds = 3,
                                .blast = 1.2,
                                .mines = 2,
                                .name = "mine"};
    const lc_site sites[] = {site_at("dock", 1, 1), site_at("fuel", -1, 1),
                             site_at("armoury", 1, -1), site_at("source", -0.5, -0.5)};
    for (; game->depot_count < LC_COUNT(sites); game->depot_count++)
        game->depots[game->depot_count] =
            (lc_depot){sites[game->depot_count], (lc_item)game->depot_count, 1, 0.7};
    game->depots[LC_ITEM_MUON].site.reach = 1.6;
    game->goal = site_at("goal", 0.5, 0.5);
    game->goal.reach = 1.4;
    game->muon_lifetime = 0.8;
    game->beacons[game->beacon_count++] = site_at("west", -1, 0);
    game->beacons[game->beacon_count++] = site_at("east", 1, 0);
    game->marks = 6;
    setup->pilots.fleet.hull.health = 6;
    setup->pilots.fleet.spread = 1.5;
    LC_PUSH(setup->teams, (lc_team){.name = "red"});
    LC_PUSH(setup->teams, (lc_team){.name = "blue"});
    for (int skill = 0; skill < LC_SKILL_COUNT; skill++)
        add_aviator(setup, skill);
}

lc_shell battle_octahedron(void)
{
    lc_shell shell = {0};
    for (int face = 0; face < 8; face++) {
        lc_triangle triangle = {0};
        for (int axis = 0; axis < 3; axis++)
            triangle.corners[axis][axis] = face >> axis & 1 ? 0.5F : -0.5F;
        LC_PUSH(shell, triangle);
    }
    return shell;
}

static lc_solid random_solid(lc_random *random, lc_solid_shape shape, const lc_arena *arena)
{
    lc_solid solid = {.shape = shape};
    solid.position = lc_vec3_scale(lc_random_in_ball(random, 3), arena->radius);
    solid.position.z *= arena->dimensions == 2 ? 0.1 : 1;
    solid.orientation = lc_quat_turn(lc_vec3_scale(lc_random_in_ball(random, 3), 3));
    lc_vec3 size = lc_vec3_add(lc_random_in_ball(random, 3), (lc_vec3){1.01, 1.01, 1.01});
    solid.size = lc_vec3_scale(size, arena->radius / (shape == LC_SOLID_MESH ? 3 : 6));
    if (shape == LC_SOLID_RING)
        solid.size.z = 0.8 * solid.size.y;
    return solid;
}

void battle_add_solids(lc_setup *setup, int count)
{
    lc_layout *layout = &setup->layout;
    double radius = setup->arena.radius;
    LC_PUSH(layout->shells, battle_octahedron());
    LC_PUSH(layout->solids, (lc_solid){.shape = LC_SOLID_BOX,
                                       .position = {0.3 * radius, radius, 0},
                                       .size = {0.001, 2 * radius, radius}});
    LC_PUSH(layout->solids, (lc_solid){.shape = LC_SOLID_RING,
                                       .position = {-0.5 * radius, 0, 0},
                                       .size = {0.2 * radius, 0.5 * radius, 0.45 * radius},
                                       .orientation = {1, 0, -1, 0}});
    lc_random random = {.key = lc_key_named(setup->seed, "solids")};
    for (int i = 0; i < count; i++)
        LC_PUSH(layout->solids,
                random_solid(&random, (lc_solid_shape)(i % LC_SOLID_SHAPE_COUNT), &setup->arena));
}

static lc_controls random_controls(const lc_setup *setup, uint32_t seat, uint64_t tick)
{
    lc_random random = {.key = lc_key_numbered(lc_key_numbered(setup->seed, seat), tick)};
    lc_controls controls = {0};
    controls.thrust = lc_vec3_scale(lc_random_in_ball(&random, 3), 8);
    controls.orientation = lc_quat_facing(lc_random_in_ball(&random, setup->arena.dimensions));
    controls.fire = lc_random_share(&random) < 0.7;
    controls.weapon = lc_random_share(&random) < 0.5;
    if (setup->game.fittings.swivel) {
        controls.thrust = lc_vec3_scale(controls.thrust, 0.3);
        controls.aim = lc_random_in_ball(&random, 3);
        controls.detonate = lc_random_share(&random) < 0.4;
    }
    return controls;
}

void battle_feed(lc_sim *sim, const lc_setup *setup)
{
    uint64_t tick = lc_sim_ticks(sim);
    if (tick == 0)
        lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_JOIN, .seat = 0, .text = "Ada"});
    if (tick == 70)
        lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_JOIN, .seat = 1, .text = "Émile"});
    if (tick == 150)
        lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_CHAT, .seat = 1, .text = "hello"});
    if (tick == 400)
        lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_LEAVE, .seat = 1});
    uint32_t seats = setup->game.fittings.swivel ? 6 : 2;
    for (uint32_t seat = 2; seat < seats && tick == 3; seat++) {
        lc_input join = {.kind = LC_INPUT_JOIN, .seat = seat, .text = {(char)('a' + seat)}};
        snprintf(join.team, sizeof join.team, "%s", setup->teams.items[seat % 2].name);
        lc_sim_input(sim, &join);
    }
    for (uint32_t seat = 0; seat < seats && tick % 45 == 5; seat++) {
        lc_controls controls = random_controls(setup, seat, tick);
        lc_sim_input(sim,
                     &(lc_input){.kind = LC_INPUT_CONTROLS, .seat = seat, .controls = controls});
    }
}
