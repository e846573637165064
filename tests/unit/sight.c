/* The index only saves time: every tick equals that of the plain loop over all worldlines. */
#include "battle.h"
#include "check.h"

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

TEST(indexed_sight_equals_the_plain_loop)
{
    size_t deaths = 0;
    double top_speed = 0;
    for (uint64_t seed = 1; seed <= 36; seed++) {
        lc_setup setup = random_battle(seed);
        lc_sim *fast = lc_sim_create(&setup, (lc_sim_options){.threads = 1 + (int)(seed % 2)});
        lc_sim *plain = lc_sim_create(&setup, (lc_sim_options){.threads = 1, .plain_sight = true});
        for (int tick = 0; tick < 330; tick++) {
            battle_feed(fast, &setup);
            battle_feed(plain, &setup);
            const lc_tick *expected = lc_sim_step(plain);
            if (lc_sim_step(fast)->hash != expected->hash)
                fail_msg("seed %d differs at tick %d", (int)seed, tick);
            LC_EACH (event, expected->events)
                deaths += event->kind == LC_EVENT_DEATH;
        }
        top_speed = fmax(top_speed, lc_sim_top_speed(plain));
        lc_sim_destroy(fast);
        lc_sim_destroy(plain);
        lc_setup_free(&setup);
    }
    assert_true(deaths > 1000 && top_speed > 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(indexed_sight_equals_the_plain_loop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
