/* No signalling: change one event, play again, and no bit changes outside its future light cone. */
#include "battle.h"
#include "stage.h"

typedef struct fact {
    char name[LC_NAME_SIZE + 12];
    double numbers[LC_KNOT_NUMBERS];
} fact;

/* Every knot and event of a run, named so that ids, which count births, do not matter. */
typedef struct record {
    LC_ARRAY(fact) facts;
    size_t events[LC_EVENT_BLAST + 1]; /* of each kind */
} record;

static void add_fact(record *run, const lc_sim *sim, uint64_t body, const char *kind,
                     const lc_state *state)
{
    const lc_body *subject = lc_world_find(lc_sim_world(sim), body);
    require(subject);
    fact added = {0};
    snprintf(added.name, sizeof added.name, "%s %s", subject->info.name, kind);
    lc_knot_to_numbers(state, added.numbers);
    LC_PUSH(run->facts, added);
}

static void note(record *run, const lc_sim *sim, const lc_tick *tick)
{
    LC_EACH (knot, tick->knots)
        add_fact(run, sim, knot->body, "", &knot->knot);
    LC_EACH (event, tick->events) {
        add_fact(run, sim, event->body, lc_event_names[event->kind],
                 &(lc_state){.x = event->x, .tau = event->value, .mass = event->factor});
        if (event->kind < LC_COUNT(run->events))
            run->events[event->kind]++;
    }
    /* A kit is a fact at its ship's event, with its numbers in the place of the rest of a knot's.
     */
    LC_EACH (kit, tick->kits) {
        lc_state ship = {0};
        lc_worldline_at_time(lc_world_find(lc_sim_world(sim), kit->body)->line, kit->t, &ship);
        add_fact(run, sim, kit->body, "kit", &(lc_state){.x = ship.x});
        lc_kit_to_numbers(&kit->kit, run->facts.items[run->facts.count - 1].numbers + 5);
    }
}

/* A beam from the changed event runs along the cone itself, and counts as inside. */
static bool is_outside(lc_vec4 event, lc_vec4 change)
{
    lc_vec4 gap = lc_vec4_sub(event, change);
    return gap.t < lc_vec3_length(lc_vec4_space(gap)) - 1e-9;
}

static int by_bytes(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(fact));
}

typedef struct differences {
    size_t outside;
    size_t inside;
    size_t same_since; /* facts after the change, outside its cone, that both runs have */
} differences;

/* Frees both. */
static differences compare(record runs[2], lc_vec4 change)
{
    differences found = {0};
    for (size_t side = 0; side < 2; side++)
        LC_SORT(runs[side].facts, by_bytes);
    for (size_t side = 0; side < 2; side++) {
        const record *other = &runs[1 - side];
        require(other->facts.items);
        LC_EACH (each, runs[side].facts) {
            lc_vec4 event = lc_knot_from_numbers(each->numbers).x;
            bool outside = is_outside(event, change);
            if (bsearch(each, other->facts.items, other->facts.count, sizeof(fact), by_bytes))
                found.same_since += outside && event.t > change.t;
            else
                (*(outside ? &found.outside : &found.inside))++;
        }
    }
    free(runs[0].facts.items);
    free(runs[1].facts.items);
    return found;
}

static lc_vec4 place_of_pilot(const lc_sim *sim, uint32_t seat, double t)
{
    lc_state state;
    require(lc_sim_pilot(sim, seat) &&
            lc_worldline_at_time(lc_sim_pilot(sim, seat)->line, t, &state));
    return state.x;
}

static const lc_sim *spied_on;

static lc_decision cheat(lc_mind *mind, const lc_state *self, lc_sight *sight)
{
    (void)sight;
    lc_vec4 way = lc_vec4_sub(place_of_pilot(spied_on, 0, self->x.t), self->x);
    return (lc_decision){.thrust = lc_vec3_scale(lc_vec3_unit(lc_vec4_space(way)), mind->thrust)};
}

static const lc_brain CHEAT = {"cheat", "hunter", cheat};

enum {
    EMPTY_ARENAS = 24
};

/* In the second run, a pilot gives one kick. The later seeds have solids. */
static differences nudge_battle(uint64_t seed, bool cheating, bool kits, record *totals)
{
    uint64_t kick_tick = 100 + seed * 7;
    record runs[2] = {0};
    lc_vec4 change = {.t = INFINITY};
    for (size_t side = 0; side < 2; side++) {
        lc_setup setup = battle_setup(seed, seed % 3 ? 3 : 2, 6);
        if (kits)
            battle_add_kits(&setup);
        if (seed > EMPTY_ARENAS)
            battle_add_solids(&setup, 15);
        if (cheating)
            setup.swarms.items[0].brain = &CHEAT;
        lc_sim *sim =
            lc_sim_create(&setup, (lc_sim_options){.threads = 1, .plain_sight = seed % 5 == 0});
        spied_on = sim;
        for (uint64_t tick = 0; tick < kick_tick + 400; tick++) {
            battle_feed(sim, &setup);
            if (side == 1 && tick == kick_tick) {
                lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_CONTROLS,
                                              .controls = {.thrust.y = 6,
                                                           .fire = true,
                                                           .weapon = kits,
                                                           .detonate = kits}});
                change = place_of_pilot(sim, 0, lc_sim_time(sim));
            }
            note(&runs[side], sim, lc_sim_step(sim));
        }
        lc_sim_destroy(sim);
        lc_setup_free(&setup);
    }
    for (size_t kind = 0; kind < LC_COUNT(totals->events); kind++)
        totals->events[kind] += runs[0].events[kind];
    return compare(runs, change);
}

TEST(nudge_changes_nothing_outside_its_future_cone)
{
    record totals = {0};
    differences sum = {0};
    for (uint64_t seed = 1; seed <= EMPTY_ARENAS + 6; seed++) {
        differences found = nudge_battle(seed, false, false, &totals);
        assert_int_equal(found.outside, 0);
        sum.inside += found.inside;
        sum.same_since += found.same_since;
    }
    print_message("%zu changed inside, and %zu later ones stayed outside\n", sum.inside,
                  sum.same_since);
    assert_true(sum.inside > 10000 && sum.same_since > 10000);
    assert_true(totals.events[LC_EVENT_HIT] > 1000 && totals.events[LC_EVENT_RESPAWN] > 200);
}

TEST(kits_mines_and_sites_signal_nothing_either)
{
    record totals = {0};
    differences sum = {0};
    for (uint64_t seed = 1; seed <= 15; seed++) {
        differences found = nudge_battle(seed, false, true, &totals);
        assert_int_equal(found.outside, 0);
        sum.inside += found.inside;
        sum.same_since += found.same_since;
    }
    assert_true(sum.inside > 10000 && sum.same_since > 10000);
    for (size_t kind = LC_EVENT_TAKE; kind <= LC_EVENT_BLAST; kind++) {
        print_message("%zu of %s\n", totals.events[kind], lc_event_names[kind]);
        assert_true(totals.events[kind] >= 10);
    }
}

TEST(brain_that_is_given_a_present_position_is_caught)
{
    for (uint64_t seed = 1; seed <= 2; seed++)
        assert_true(nudge_battle(seed, true, false, &(record){0}).outside > 0);
}

/* In the second run a third pilot joins. Until its light comes, the others are sent the same bytes.
 */
static void check_mode(const char *scenario)
{
    enum {
        JOINING_TICK = 240,
        TICKS = 1200
    };
    rehearsal *stages[2];
    record runs[2] = {0};
    lc_vec4 change = {.t = INFINITY};
    size_t told = 0;
    for (size_t side = 0; side < 2; side++) {
        stages[side] = rehearsal_start(rehearsal_scenario(scenario, 3), NULL);
        rehearsal_join(stages[side], 0);
        rehearsal_join(stages[side], 1);
    }
    for (int tick = 0; tick < TICKS; tick++) {
        if (tick == JOINING_TICK)
            rehearsal_join(stages[1], 2);
        for (size_t side = 0; side < 2; side++)
            note(&runs[side], stages[side]->match->sim, rehearsal_step(stages[side]));
        if (tick == JOINING_TICK)
            change = place_of_pilot(stages[1]->match->sim, 2, JOINING_TICK / 60.0);
        for (size_t seat = 0; seat < 2; seat++) {
            const understudy *one = &stages[0]->pilots[seat];
            const understudy *other = &stages[1]->pilots[seat];
            bool same = one->sent.count == other->sent.count &&
                        memcmp(one->sent.items, other->sent.items, one->sent.count) == 0;
            assert_true(same || !is_outside(other->link->slice.observer.x, change));
            told += !same;
        }
    }
    differences found = compare(runs, change);
    assert_int_equal(found.outside, 0);
    assert_true(found.inside > 0 && found.same_since > 0 && told > 0);
    rehearsal_end(stages[0]);
    rehearsal_end(stages[1]);
}

TEST(joiner_is_news_only_at_light_speed_in_every_mode)
{
    const char *const scenarios[] = {"skirmish", "deathmatch", "teams",   "waves-easy",
                                     "race",     "flatland",   "courier", "beacons"};
    for (size_t i = 0; i < LC_COUNT(scenarios); i++)
        check_mode(scenarios[i]);
}

/* Wide mirrors are met off their centres. In the second run one of them swerves. */
static differences swerve_mirror(double tau)
{
    record runs[2] = {0};
    lc_vec4 change = {0};
    for (size_t side = 0; side < 2; side++) {
        char text[1024];
        snprintf(text, sizeof text,
                 "[world]\ntick_rate = 0.7\n[body a]\nradius = 2\nmirror = yes\npulse = 0 1 0 0\n"
                 "pulse = 0.3 1 0.4 0\npulse = 0.7 1 -1 1\npulse = 1 -1 0.2 0\n"
                 "[body b]\nradius = 2\nmirror = yes\nposition = -1 1 0\nvelocity = 0.3 0 0\n"
                 "circle = 0 99 -1 0.8 0\n[body c]\nradius = 2\nmirror = yes\nposition = 0.6 1 0\n"
                 "course = %.17g %s 0 0\n",
                 tau, side ? "-0.9" : "0");
        lc_scenario scenario = rehearsal_scenario(text, 1);
        lc_sim *sim = lc_sim_create(&scenario.setup, (lc_sim_options){.threads = 1});
        while (lc_sim_time(sim) < 12)
            note(&runs[side], sim, lc_sim_step(sim));
        change = (lc_vec4){tau, 0.6, 1, 0};
        lc_sim_destroy(sim);
        lc_scenario_free(&scenario);
    }
    return compare(runs, change);
}

TEST(pulse_learns_of_a_mirrors_swerve_only_by_its_light)
{
    size_t same_since = 0;
    for (int step = 1; step <= 60; step++) {
        differences found = swerve_mirror(0.11 * step);
        assert_int_equal(found.outside, 0);
        assert_true(found.inside > 2);
        same_since += found.same_since;
    }
    assert_true(same_since > 600);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nudge_changes_nothing_outside_its_future_cone),
        cmocka_unit_test(kits_mines_and_sites_signal_nothing_either),
        cmocka_unit_test(brain_that_is_given_a_present_position_is_caught),
        cmocka_unit_test(joiner_is_news_only_at_light_speed_in_every_mode),
        cmocka_unit_test(pulse_learns_of_a_mirrors_swerve_only_by_its_light),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
