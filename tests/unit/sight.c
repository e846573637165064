/* The index only saves time: every tick equals that of the plain loop over all worldlines. */
#include "battle.h"
#include "check.h"

#include <stdio.h>

static double draw_between(lc_random *random, double low, double high)
{
    return low * pow(high / low, lc_random_share(random));
}

/* Crowds and open space, crawling and gamma in the hundreds, specks and giants, slow ticks and
 * fast. */
static lc_setup random_battle(uint64_t seed)
{
    lc_random random = {.key = lc_key_numbered(99, seed)};
    lc_setup setup = battle_setup(seed, seed % 4 ? 3 : 2, 14);
    setup.tick_rate = seed % 3 ? 60 : draw_between(&random, 3, 200);
    setup.arena.radius = draw_between(&random, 1, 8);
    setup.arena.turbulent_drag = seed % 2 ? draw_between(&random, 0.02, 2) : 0;
    setup.contact = draw_between(&random, 2, 100);
    LC_EACH (swarm, setup.swarms) {
        swarm->fleet.spread = setup.arena.radius * draw_between(&random, 0.1, 1);
        swarm->fleet.thrust = draw_between(&random, 0.3, seed % 2 ? 6 : 80);
        swarm->fleet.hull.radius = draw_between(&random, 0.02, 0.5);
        swarm->fleet.gun.radius =
            lc_random_share(&random) < 0.3 ? draw_between(&random, 0.01, 0.5) : 0;
        swarm->sensor = draw_between(&random, 0.5, 30);
    }
    lc_script *rock = &setup.scripts.items[0];
    rock->hull.radius = draw_between(&random, 0.1, 5);
    rock->position = draw_vector(&random, 2 * setup.arena.radius);
    rock->position.z *= setup.arena.dimensions - 2;
    rock->hull.team[0] = seed % 2 ? 'r' : '\0';
    setup.scripts.items[1].u.x = draw_between(&random, 1, 300);
    return setup;
}

typedef struct tally {
    size_t hits;
    size_t deaths;
    double top_speed;
} tally;

/* Frees `setup`. */
static void compare_with_plain(lc_setup setup, int ticks, tally *seen)
{
    lc_sim *fast = lc_sim_create(&setup, (lc_sim_options){.threads = 1 + (int)(setup.seed % 2)});
    lc_sim *plain = lc_sim_create(&setup, (lc_sim_options){.threads = 1, .plain_sight = true});
    for (int tick = 0; tick < ticks; tick++) {
        battle_feed(fast, &setup);
        battle_feed(plain, &setup);
        const lc_tick *expected = lc_sim_step(plain);
        if (lc_sim_step(fast)->hash != expected->hash)
            fail_msg("seed %d differs at tick %d", (int)setup.seed, tick);
        LC_EACH (event, expected->events) {
            seen->hits += event->kind == LC_EVENT_HIT;
            seen->deaths += event->kind == LC_EVENT_DEATH;
        }
    }
    seen->top_speed = fmax(seen->top_speed, lc_sim_top_speed(plain));
    lc_sim_destroy(fast);
    lc_sim_destroy(plain);
    lc_setup_free(&setup);
}

TEST(indexed_sight_equals_the_plain_loop)
{
    tally seen = {0};
    for (uint64_t seed = 1; seed <= 36; seed++)
        compare_with_plain(random_battle(seed), 330, &seen);
    assert_true(seen.deaths > 1000 && seen.top_speed > 100);
}

TEST(indexed_sight_equals_the_plain_loop_among_solids)
{
    tally seen = {0};
    for (uint64_t seed = 7; seed <= 12; seed++) {
        lc_setup setup = random_battle(seed);
        battle_add_solids(&setup, 20);
        compare_with_plain(setup, 150, &seen);
    }
    assert_true(seen.deaths > 50 && seen.top_speed > 30);
}

/* Beams fly out through a hail that flies in, so gaps close at nearly 2c: the most that the bounds
 * allow for. */
static lc_setup hailstorm(uint64_t seed)
{
    lc_random random = {.key = seed};
    lc_setup setup = lc_setup_default();
    setup.seed = seed;
    setup.arena.radius = 2;
    setup.contact = 0;
    for (int i = 0; i < 150; i++) {
        char name[16];
        snprintf(name, sizeof name, "hail%d", i);
        lc_script stone = lc_script_default(name);
        lc_vec3 outward = lc_vec3_unit(lc_random_in_ball(&random, 2));
        stone.hull.radius = 0.01;
        stone.position = lc_vec3_scale(outward, draw_between(&random, 1, 3));
        stone.u = lc_vec3_scale(outward, -10);
        LC_PUSH(setup.scripts, stone);
    }
    lc_swarm gun = lc_swarm_default("gun");
    gun.count = 1;
    gun.brain = lc_brain_find("turret");
    gun.fleet.spread = 0;
    gun.fleet.hull.radius = 0;
    gun.fleet.gun = (lc_gun){.reload = 0.1,
                             .speed = 1,
                             .range = 2,
                             .damage = 1,
                             .pellets = 32,
                             .scatter = 0.9,
                             .name = "fan"};
    LC_PUSH(setup.swarms, gun);
    lc_script lure = lc_script_default("lure");
    lure.hull = (lc_hull){"lure", "foe", .radius = 0.01};
    lure.position.x = 1.9;
    LC_PUSH(setup.scripts, lure);
    setup.arena.dimensions = 2;
    setup.pilots.fleet.spread = 1;
    setup.pilots.fleet.hull.radius = 0.01;
    return setup;
}

TEST(head_on_at_the_speed_of_light_nothing_is_missed)
{
    tally seen = {0};
    for (uint64_t seed = 1; seed <= 4; seed++)
        compare_with_plain(hailstorm(seed), 120, &seen);
    assert_true(seen.hits > 200);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(indexed_sight_equals_the_plain_loop),
        cmocka_unit_test(indexed_sight_equals_the_plain_loop_among_solids),
        cmocka_unit_test(head_on_at_the_speed_of_light_nothing_is_missed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
