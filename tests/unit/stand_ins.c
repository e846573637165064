/* NPCs give their seats to pilots and take them back, on no news but what light has brought. */
#include "check.h"
#include "sim.h"

#include <stdio.h>
#include <string.h>

enum {
    RATE = 60,
    SEATS = 10,
    STAND_INS = 3, /* of each team */
    /* Light crosses the outer wall's ball in 9 s. News may go to a stand-in, and on to its seat. */
    SETTLING_TICKS = 19 * RATE
};

static const char *const TEAMS[] = {"red", "blue"};

static void add_team(lc_setup *setup, const char *name, double x)
{
    lc_swarm swarm = lc_swarm_default(name);
    swarm.count = STAND_INS;
    swarm.seats = true;
    swarm.fleet.centre = vec(x, 0, 0);
    swarm.fleet.spread = 0.8;
    swarm.fleet.respawn = 1;
    swarm.fleet.shield = 0.5;
    swarm.fleet.gun.reload = 0.4;
    LC_PUSH(setup->swarms, swarm);
    lc_team team = {0};
    snprintf(team.name, sizeof team.name, "%s", name);
    LC_PUSH(setup->teams, team);
}

/* Pilots enter anywhere, so that different stand-ins learn of them in different orders. */
static lc_setup two_teams(uint64_t seed)
{
    lc_setup setup = lc_setup_default();
    setup.seed = seed;
    setup.arena = (lc_arena){3, 3, 0.1, 1, NULL, NULL};
    setup.pilots.fleet.spread = 2.8;
    add_team(&setup, TEAMS[0], -2);
    add_team(&setup, TEAMS[1], 2);
    return setup;
}

/* Its stand-in is born at x = -2. */
static lc_setup one_seat(double pilots_x)
{
    lc_setup setup = two_teams(1);
    setup.swarms.count = 1;
    setup.swarms.items[0].count = 1;
    setup.swarms.items[0].fleet.spread = 0;
    setup.pilots.fleet.spread = 0;
    setup.pilots.fleet.centre = vec(pilots_x, 0, 0);
    return setup;
}

static void join(lc_sim *sim, uint32_t seat)
{
    lc_input input = {.kind = LC_INPUT_JOIN, .seat = seat};
    snprintf(input.text, sizeof input.text, "p%u", seat);
    snprintf(input.team, sizeof input.team, "%s", TEAMS[seat % 2]);
    lc_sim_input(sim, &input);
}

static void leave(lc_sim *sim, uint32_t seat, bool refill)
{
    if (refill)
        lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_REFILL, .seat = seat});
    lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_LEAVE, .seat = seat});
}

static uint64_t play(lc_sim *sim, int ticks)
{
    uint64_t hash = 0;
    while (ticks-- > 0)
        hash = lc_sim_step(sim)->hash;
    return hash;
}

/* The bodies of that name whose worldlines go on. */
static int present(const lc_sim *sim, const char *team, int number)
{
    char name[LC_NAME_SIZE];
    snprintf(name, sizeof name, "%s.%d", team, number);
    int count = 0;
    LC_EACH (body, lc_sim_world(sim)->bodies)
        count += strcmp((*body)->info.name, name) == 0 &&
                 !(lc_worldline_last((*body)->line)->flags & LC_ENDED);
    return count;
}

/* Pilots come and go at random, at times several in a tick, and at times in and out in one. */
static void come_and_go(lc_sim *sim, lc_random *random, bool seated[SEATS], double chance)
{
    while (lc_random_share(random) < chance) {
        uint32_t seat = (uint32_t)(lc_random_share(random) * SEATS);
        if (seated[seat])
            leave(sim, seat, true);
        else
            join(sim, seat);
        seated[seat] = !seated[seat];
    }
}

static void check_seats(const lc_sim *sim, const bool seated[SEATS])
{
    for (int team = 0; team < 2; team++) {
        int pilots = 0;
        for (int seat = team; seat < SEATS; seat += 2)
            pilots += seated[seat];
        for (int number = 1; number <= STAND_INS; number++)
            assert_int_equal(present(sim, TEAMS[team], number), number > pilots);
    }
}

TEST(each_team_ends_with_a_stand_in_for_every_empty_seat)
{
    for (uint64_t seed = 1; seed <= 12; seed++) {
        lc_setup setup = two_teams(seed);
        for (size_t team = 0; team < 2 && seed % 4 == 0; team++)
            setup.swarms.items[team].fleet.spread = 0;
        lc_sim *sim = lc_sim_create(&setup, (lc_sim_options){.threads = 1});
        lc_random random = {.key = seed};
        bool seated[SEATS] = {0};
        for (int round = 0; round < 3; round++) {
            for (int tick = 0; tick < 300; tick++) {
                come_and_go(sim, &random, seated, seed % 2 ? 0.05 : 0.4);
                lc_sim_step(sim);
            }
            play(sim, SETTLING_TICKS);
            check_seats(sim, seated);
        }
        lc_sim_destroy(sim);
        lc_setup_free(&setup);
    }
}

TEST(stand_in_of_no_team_counts_every_pilot)
{
    lc_setup setup = two_teams(1);
    setup.swarms.count = 1;
    setup.swarms.items[0].fleet.hull.team[0] = '\0';
    lc_sim *sim = lc_sim_create(&setup, (lc_sim_options){.threads = 1});
    for (uint32_t seat = 0; seat < 4; seat++)
        join(sim, seat);
    play(sim, SETTLING_TICKS);
    for (int pilots = 3; pilots >= 0; pilots--) {
        leave(sim, (uint32_t)pilots, true);
        play(sim, SETTLING_TICKS);
        for (int number = 1; number <= STAND_INS; number++)
            assert_int_equal(present(sim, "red", number), number > pilots);
    }
    lc_sim_destroy(sim);
    lc_setup_free(&setup);
}

/* The pilot stays at rest, 2.505 light-seconds from where the stand-in was born. */
TEST(stand_in_is_born_in_the_first_tick_that_the_light_of_the_leave_reaches)
{
    lc_setup setup = one_seat(0.505);
    lc_sim *sim = lc_sim_create(&setup, (lc_sim_options){.threads = 1});
    join(sim, 0);
    play(sim, 10 * RATE);
    leave(sim, 0, true);
    play(sim, 151);
    assert_int_equal(present(sim, "red", 1), 0);

    const lc_tick *tick = lc_sim_step(sim);
    require(tick->births.count == 1 && tick->events.count == 1);
    const lc_body_info *born = tick->births.items;
    assert_string_equal(born->name, "red.1");
    assert_string_equal(born->team, "red");
    assert_true(born->seated && !born->eternal);
    assert_true(tick->events.items->kind == LC_EVENT_JOIN && tick->events.items->body == born->id);
    assert_close(tick->events.items->x.t, 10 + 151.0 / RATE, 1e-15);
    assert_vector(lc_vec4_space(tick->events.items->x), vec(-2, 0, 0), 0);
    assert_true(tick->knots.items->knot.flags & LC_SHIELDED);
    lc_sim_destroy(sim);
    lc_setup_free(&setup);
}

/* A pilot comes and goes at the birthplace, while the stand-in is far away. Whether that left at
 * all is then the last thing to be known there. */
TEST(stand_in_is_not_born_before_the_light_of_its_own_leaving_arrives)
{
    lc_setup setup = one_seat(-2);
    lc_sim *sim = lc_sim_create(&setup, (lc_sim_options){.threads = 1});
    play(sim, 10 * RATE);
    join(sim, 0);
    play(sim, 10);
    leave(sim, 0, true);
    lc_vec4 left = {.t = NAN};
    lc_vec4 born = {.t = NAN};
    for (int tick = 0; tick < SETTLING_TICKS; tick++) {
        const lc_tick *played = lc_sim_step(sim);
        LC_EACH (event, played->events) {
            left = event->kind == LC_EVENT_LEAVE && event->body == 1 ? event->x : left;
            born = event->kind == LC_EVENT_JOIN ? event->x : born;
        }
    }
    double distance = lc_vec3_length(lc_vec3_sub(lc_vec4_space(left), vec(-2, 0, 0)));
    assert_true(distance > 0.5);
    assert_close(born.t - left.t, ceil(distance * RATE) / RATE, 1e-12);
    lc_sim_destroy(sim);
    lc_setup_free(&setup);
}

TEST(seat_stays_empty_unless_a_refill_comes_in_the_tick_of_a_leave)
{
    lc_setup setup = two_teams(1);
    lc_sim *sim = lc_sim_create(&setup, (lc_sim_options){.threads = 1});
    join(sim, 0);
    join(sim, 2);
    play(sim, SETTLING_TICKS);
    lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_REFILL, .seat = 0});
    lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_REFILL, .seat = 4});
    lc_sim_step(sim);
    leave(sim, 0, false);
    play(sim, SETTLING_TICKS);
    assert_int_equal(present(sim, "red", 1) + present(sim, "red", 2), 0);
    leave(sim, 2, true);
    play(sim, SETTLING_TICKS);
    check_seats(sim, (bool[SEATS]){0});
    lc_sim_destroy(sim);
    lc_setup_free(&setup);
}

/* With a crowd of bystanders between the teams, so that the work is shared out. */
static uint64_t hash_of_a_busy_match(lc_sim_options options)
{
    lc_setup setup = two_teams(5);
    lc_swarm blue = setup.swarms.items[1];
    lc_swarm crowd = lc_swarm_default("crowd");
    crowd.count = 300;
    crowd.sensor = 0;
    crowd.reflex = 100;
    crowd.fleet.thrust = 0;
    crowd.fleet.hull.radius = 0;
    setup.swarms.items[1] = crowd;
    LC_PUSH(setup.swarms, blue);
    lc_sim *sim = lc_sim_create(&setup, options);
    lc_random random = {.key = 5};
    bool seated[SEATS] = {0};
    int returns = 0;
    for (int tick = 0; tick < 1200; tick++) {
        come_and_go(sim, &random, seated, 0.1);
        const lc_tick *played = lc_sim_step(sim);
        LC_EACH (born, played->births)
            returns += born->kind == LC_KIND_NPC && !born->eternal;
    }
    assert_true(returns > 10);
    uint64_t hash = play(sim, 1);
    lc_sim_destroy(sim);
    lc_setup_free(&setup);
    return hash;
}

TEST(refills_give_one_hash_with_and_without_the_index_and_on_any_threads)
{
    uint64_t plain = hash_of_a_busy_match(
        (lc_sim_options){.threads = 1, .plain_sight = true, .keep_history = true});
    for (int threads = 1; threads <= 3; threads++)
        assert_int_equal(hash_of_a_busy_match((lc_sim_options){.threads = threads}), plain);
}

/* A knot, under its body's name, since ids count births everywhere. */
typedef struct fact {
    char name[LC_NAME_SIZE];
    double numbers[LC_KNOT_NUMBERS];
} fact;

typedef LC_ARRAY(fact) facts;

static int by_bytes(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(fact));
}

typedef enum choice {
    STAY,
    LEAVE,
    LEAVE_AND_REFILL,
    NEVER_JOIN
} choice;

/* Others come and go, and one more pilot makes a choice at the event `change`. Its name alone
 * has two digits. */
static facts play_with_choice(uint64_t seed, choice chosen, bool at_joining, lc_vec4 *change)
{
    const uint32_t seat = SEATS + seed % 2;
    lc_setup setup = two_teams(seed);
    lc_sim *sim = lc_sim_create(&setup, (lc_sim_options){.threads = 1, .plain_sight = seed % 3});
    lc_random random = {.key = seed};
    bool seated[SEATS] = {0};
    facts all = {0};
    for (int tick = 0; tick < 800; tick++) {
        come_and_go(sim, &random, seated, 0.03);
        if (tick == 200 && chosen != NEVER_JOIN)
            join(sim, seat);
        if (tick == 450 && (chosen == LEAVE || chosen == LEAVE_AND_REFILL))
            leave(sim, seat, chosen == LEAVE_AND_REFILL);
        const lc_tick *played = lc_sim_step(sim);
        LC_EACH (knot, played->knots) {
            const lc_body_info *info = &lc_world_find(lc_sim_world(sim), knot->body)->info;
            fact known = {0};
            snprintf(known.name, sizeof known.name, "%s", info->name);
            lc_knot_to_numbers(&knot->knot, known.numbers);
            LC_PUSH(all, known);
            bool is_chooser = info->kind == LC_KIND_PILOT && strlen(info->name) == 3;
            if (is_chooser && chosen == LEAVE_AND_REFILL && tick == (at_joining ? 200 : 450))
                *change = knot->knot.x;
        }
    }
    lc_sim_destroy(sim);
    lc_setup_free(&setup);
    LC_SORT(all, by_bytes);
    return all;
}

/* Counts the facts that `other` lacks. None may be outside the future light cone of `change`. */
static size_t differences(const facts *run, const facts *other, lc_vec4 change)
{
    size_t count = 0;
    require(other->items);
    LC_EACH (each, *run) {
        if (bsearch(each, other->items, other->count, sizeof(fact), by_bytes))
            continue;
        lc_vec4 gap = lc_vec4_sub(lc_knot_from_numbers(each->numbers).x, change);
        assert_true(gap.t >= lc_vec3_length(lc_vec4_space(gap)) - 1e-9);
        count++;
    }
    return count;
}

TEST(pilots_choice_changes_nothing_outside_its_future_cone)
{
    const choice others[] = {STAY, LEAVE, NEVER_JOIN};
    for (size_t i = 0; i < LC_COUNT(others); i++) {
        size_t changed = 0;
        for (uint64_t seed = 1; seed <= 16; seed++) {
            lc_vec4 change = {.t = INFINITY};
            facts one = play_with_choice(seed, LEAVE_AND_REFILL, others[i] == NEVER_JOIN, &change);
            facts other = play_with_choice(seed, others[i], false, &change);
            changed += differences(&one, &other, change) + differences(&other, &one, change);
            free(one.items);
            free(other.items);
        }
        assert_true(changed > 100);
    }
}

TEST(endless_coming_and_going_keeps_a_bounded_world)
{
    lc_setup setup = two_teams(1);
    lc_sim *sim = lc_sim_create(&setup, (lc_sim_options){.threads = 1});
    size_t most = 0;
    for (int second = 0; second < 240; second++) {
        if (second % 2)
            leave(sim, 0, true);
        else
            join(sim, 0);
        play(sim, RATE);
        size_t ships = 0;
        LC_EACH (body, lc_sim_world(sim)->bodies)
            ships += (*body)->info.kind != LC_KIND_SHOT;
        most = ships > most ? ships : most;
    }
    /* A pilot and a stand-in end every 2 s, and are kept for under 12 s. */
    assert_in_range(most, 2 * STAND_INS + 3, 2 * STAND_INS + 13);
    lc_sim_destroy(sim);
    lc_setup_free(&setup);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_team_ends_with_a_stand_in_for_every_empty_seat),
        cmocka_unit_test(stand_in_of_no_team_counts_every_pilot),
        cmocka_unit_test(stand_in_is_born_in_the_first_tick_that_the_light_of_the_leave_reaches),
        cmocka_unit_test(stand_in_is_not_born_before_the_light_of_its_own_leaving_arrives),
        cmocka_unit_test(seat_stays_empty_unless_a_refill_comes_in_the_tick_of_a_leave),
        cmocka_unit_test(refills_give_one_hash_with_and_without_the_index_and_on_any_threads),
        cmocka_unit_test(pilots_choice_changes_nothing_outside_its_future_cone),
        cmocka_unit_test(endless_coming_and_going_keeps_a_bounded_world),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
