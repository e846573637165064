/* Whether the built-in matches make a game, in seeded play by bots. */
#include "histogram.h"
#include "scalar.h"
#include "stage.h"

static lc_scenario without_npcs(uint64_t seed)
{
    lc_scenario scenario = rehearsal_scenario("deathmatch", seed);
    scenario.setup.swarms.count = 0;
    lc_layout_free(&scenario.setup.layout);
    return scenario;
}

TEST(flying_beats_sitting_still)
{
    uint32_t kills[2] = {0};
    for (uint32_t seed = 1; seed <= 4; seed++) {
        rehearsal *play = rehearsal_start(without_npcs(seed), NULL);
        uint32_t sitter = seed % 2;
        rehearsal_join(play, 0);
        rehearsal_join(play, 1);
        play->pilots[sitter].autopilot.sits_still = true;
        for (int tick = 0; tick < 120 * 60 && !play->match->over; tick++)
            rehearsal_step(play);
        kills[0] += rehearsal_standing(play, 1 - sitter).kills;
        kills[1] += rehearsal_standing(play, sitter).kills;
        rehearsal_end(play);
    }
    print_message("flying %u, sitting %u\n", kills[0], kills[1]);
    assert_true(kills[0] > 2 * kills[1]);
}

/* An ace's damage in 40 s to a target that weaves about a point `range` away. */
static int32_t damage_at(int weapon, double range)
{
    lc_scenario scenario = without_npcs(1);
    lc_setup *setup = &scenario.setup;
    lc_script target = lc_script_default("target");
    target.hull = (lc_hull){"target", "foe", .radius = 0.25, .health = 100000};
    target.position = vec(range, -0.1, 0);
    for (int swerve = 0; swerve < 60; swerve++)
        LC_PUSH(target.burns, (lc_burn){swerve ? swerve - 0.5 : 0, swerve + 0.5,
                                        .thrust = {0, swerve % 2 ? -0.5 : 0.5, 0}});
    LC_PUSH(setup->scripts, target);
    setup->arena = (lc_arena){.dimensions = 3, .radius = 20};
    setup->pilots.fleet.spread = 0;
    setup->pilots.spawns.count = 0;
    setup->game.depot_count = 0;
    setup->game.weapons[weapon].rounds = 0;
    setup->contact = 0;
    rehearsal *play = rehearsal_start(scenario, NULL);
    rehearsal_join(play, 0);
    play->pilots[0].autopilot.sits_still = true;
    play->pilots[0].autopilot.weapon = weapon;
    play->pilots[0].autopilot.temper = lc_temper_of(LC_SKILL_ACE);
    for (int tick = 0; tick < 40 * 60; tick++)
        rehearsal_step(play);
    const lc_body *body = find_body(play->match->sim, "target");
    lc_state last;
    require(body && lc_worldline_at_time(body->line, 40, &last));
    rehearsal_end(play);
    return 100000 - last.health;
}

TEST(each_weapon_is_the_best_at_some_range)
{
    enum {
        GUN,
        BEAM,
        SPREAD
    };
    const struct {
        double range;
        int best;
    } cases[] = {{0.6, SPREAD}, {1.5, GUN}, {6, BEAM}};
    for (size_t i = 0; i < LC_COUNT(cases); i++) {
        int32_t damage[3];
        for (int weapon = 0; weapon < 3; weapon++)
            damage[weapon] = damage_at(weapon, cases[i].range);
        print_message("at %g: gun %d, beam %d, spread %d\n", cases[i].range, damage[0], damage[1],
                      damage[2]);
        for (int weapon = 0; weapon < 3; weapon++)
            assert_true(weapon == cases[i].best || damage[weapon] < damage[cases[i].best]);
    }
}

/* With a laminar drag k and a turbulent one K, a thrust a holds the speed at which
 * v (k + K u) = a. A person holds the key down, where a bot would ease off. */
TEST(boost_that_is_held_down_stays_between_0_89c_and_0_95c)
{
    static const char *const names[] = {
        "first-flight", "skirmish",   "deathmatch", "teams",   "flatland", "waves-easy", "waves",
        "waves-hard",   "flat-waves", "courier",    "beacons", "race",     "flat-race",  "armada"};
    for (size_t i = 0; i < LC_COUNT(names); i++) {
        lc_scenario scenario = rehearsal_scenario(names[i], 1);
        const lc_arena *arena = &scenario.setup.arena;
        double top = scenario.setup.pilots.fleet.thrust * scenario.setup.pilots.boost;
        for (int fast = 0; fast < 2; fast++) {
            double v = fast ? 0.95 : 0.89;
            double drag = v * (arena->laminar_drag + arena->turbulent_drag * v / sqrt(1 - v * v));
            assert_true(fast ? drag > top : drag < top);
        }
        lc_scenario_free(&scenario);
    }
}

TEST(skirmish_is_brisk_has_targets_at_once_and_a_death_costs_little)
{
    static lc_histogram speeds;
    rehearsal *play = rehearsal_start(rehearsal_scenario("skirmish", 1), NULL);
    int dead_for[4] = {0};
    int deaths = 0;
    for (int tick = 0; tick < 75 * 60; tick++) {
        if (tick % 1200 == 0 && tick / 1200 < 4)
            rehearsal_join(play, (uint32_t)tick / 1200);
        rehearsal_step(play);
        if (tick % 1200 == 599 && tick / 1200 < 4)
            assert_true(rehearsal_standing(play, (uint32_t)tick / 1200).shots > 0);
        for (size_t seat = 0; seat < 4 && play->pilots[seat].body; seat++) {
            const lc_state *eye = &play->pilots[seat].link->slice.observer;
            dead_for[seat] = lc_is_alive(eye) ? 0 : dead_for[seat] + 1;
            deaths += dead_for[seat] == 1;
            assert_true(dead_for[seat] <= 5 * 60);
            if (lc_is_alive(eye))
                lc_histogram_add(&speeds, lc_vec3_length(lc_vec4_space(eye->u)) / eye->u.t);
        }
    }
    print_message("median speed %.2fc, %d deaths\n", lc_histogram_quantile(&speeds, 0.5), deaths);
    assert_true(lc_histogram_quantile(&speeds, 0.5) > 0.35 && deaths > 0);
    rehearsal_end(play);
}

/* What a match came to, counted from its events with no help from the rules. */
typedef struct outcome {
    LC_ARRAY(lc_body_info) bodies; /* by id, from 1 */
    int points[REHEARSAL_SEATS];   /* kills, for each side */
    char sides[REHEARSAL_SEATS][LC_TEAM_SIZE];
    int pilots_deaths;
    int npcs_deaths;
    lc_state started[2]; /* each bot, at its first gate and its last */
    lc_state finished[2];
    size_t gates[2];
} outcome;

static void count_kill(outcome *sum, const lc_body_info *killer)
{
    size_t side = 0;
    while (sum->sides[side][0] && strcmp(sum->sides[side], killer->team) != 0)
        side++;
    memcpy(sum->sides[side], killer->team, LC_TEAM_SIZE);
    sum->points[side]++;
}

static void count_tick(outcome *sum, const rehearsal *play, const lc_tick *tick)
{
    LC_EACH (birth, tick->births)
        LC_PUSH(sum->bodies, *birth);
    LC_EACH (event, tick->events) {
        require(sum->bodies.items);
        const lc_body_info *body = &sum->bodies.items[event->body - 1];
        if (event->kind == LC_EVENT_DEATH) {
            sum->pilots_deaths += body->kind == LC_KIND_PILOT;
            sum->npcs_deaths += !body->seated;
            if (event->shooter && sum->bodies.items[event->shooter - 1].seated)
                count_kill(sum, &sum->bodies.items[event->shooter - 1]);
        } else if (event->kind == LC_EVENT_GATE) {
            size_t bot = strcmp(body->name, "bot2") == 0;
            lc_state *state = sum->gates[bot]++ ? &sum->finished[bot] : &sum->started[bot];
            require(lc_worldline_at_time(play->pilots[bot].body->line, event->x.t, state));
        }
    }
}

static void expect_kills(const outcome *sum, const lc_setup *setup, char *verdict, size_t size)
{
    size_t best = 0;
    int second = 0;
    for (size_t side = 1; side < REHEARSAL_SEATS; side++) {
        second = (int)lc_max(second, lc_min(sum->points[side], sum->points[best]));
        best = sum->points[side] > sum->points[best] ? side : best;
    }
    assert_int_equal(sum->points[best], setup->game.score_limit);
    if (setup->teams.count > 0)
        snprintf(verdict, size, "Team %s wins, by %d to %d.", sum->sides[best], sum->points[best],
                 second);
    else
        snprintf(verdict, size, "%s wins, with %d.", sum->sides[best], sum->points[best]);
}

static void expect_waves(const outcome *sum, const lc_setup *setup, char *verdict, size_t size)
{
    int left = -sum->npcs_deaths;
    LC_EACH (swarm, setup->swarms)
        left += swarm->wave > 0 ? swarm->count : 0;
    if (left == 0) {
        snprintf(verdict, size, "Every wave is beaten.");
        return;
    }
    assert_int_equal(sum->pilots_deaths, setup->game.lives);
    snprintf(verdict, size, "The waves win, with %d ships left.", left);
}

static void expect_race(const outcome *sum, const lc_setup *setup, char *verdict, size_t size)
{
    double time[2];
    double aged[2];
    for (size_t bot = 0; bot < 2; bot++) {
        assert_int_equal(sum->gates[bot], setup->game.gate_count * (size_t)setup->game.laps + 1);
        time[bot] = sum->finished[bot].x.t - sum->started[bot].x.t;
        aged[bot] = sum->finished[bot].tau - sum->started[bot].tau;
    }
    int fastest = time[1] < time[0];
    int youngest = aged[1] < aged[0];
    snprintf(verdict, size, "bot%d was fastest, in %.2f s. bot%d aged least, by %.2f s.",
             fastest + 1, time[fastest], youngest + 1, aged[youngest]);
}

/* The two bots race alone, and few kills decide a match. */
static lc_scenario shortened(const char *name)
{
    lc_scenario scenario = rehearsal_scenario(name, 1);
    lc_game *game = &scenario.setup.game;
    game->score_limit = game->score_limit > 0 ? 3 : 0;
    game->laps = 1;
    if (game->gate_count > 0)
        scenario.setup.swarms.count = 0;
    return scenario;
}

TEST(every_match_is_played_to_a_verdict)
{
    const struct {
        const char *scenario;
        void (*expect)(const outcome *sum, const lc_setup *setup, char *verdict, size_t size);
    } cases[] = {
        {"deathmatch", expect_kills}, {"flatland", expect_kills},   {"teams", expect_kills},
        {"waves-easy", expect_waves}, {"flat-waves", expect_waves}, {"first-flight", expect_waves},
        {"race", expect_race},        {"flat-race", expect_race},
    };
    for (size_t i = 0; i < LC_COUNT(cases); i++) {
        rehearsal *play = rehearsal_start(shortened(cases[i].scenario), NULL);
        rehearsal_join(play, 0);
        rehearsal_join(play, 1);
        outcome sum = {0};
        for (int tick = 0; tick < 900 * 60 && !play->match->over; tick++)
            count_tick(&sum, play, rehearsal_step(play));
        const lc_play *client = &play->pilots[0].link->play;
        print_message("%s, after %.0f s: %s\n", cases[i].scenario, lc_sim_time(play->match->sim),
                      client->results.verdict);
        char expected[LC_SENTENCE_SIZE];
        cases[i].expect(&sum, &play->match->scenario.setup, expected, sizeof expected);
        assert_string_equal(client->results.verdict, expected);
        free(sum.bodies.items);
        rehearsal_end(play);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flying_beats_sitting_still),
        cmocka_unit_test(each_weapon_is_the_best_at_some_range),
        cmocka_unit_test(boost_that_is_held_down_stays_between_0_89c_and_0_95c),
        cmocka_unit_test(skirmish_is_brisk_has_targets_at_once_and_a_death_costs_little),
        cmocka_unit_test(every_match_is_played_to_a_verdict),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
