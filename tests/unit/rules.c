/* The fold from events to scores, on ticks that are made by hand. Every body is at rest. */
#include "check.h"
#include "tally.h"
#include "wire_briefing.h"

#include <stdio.h>
#include <string.h>

enum {
    RATE = 10,
    REACH = 10,
    SETTLING_TICKS = 2 * REACH * RATE + 64
};

typedef struct ship {
    uint64_t id;
    double x;
} ship;

static struct {
    lc_tally *tally;
    lc_tick tick;
    uint64_t births;
    lc_scores scores;
} match;

/* Its teams are "t0", "t1" and so on. */
static lc_terms terms_of(const char *mode, size_t teams)
{
    lc_terms terms = {.game = {.mode = (lc_mode)lc_word_index(lc_mode_names, mode), .laps = 1},
                      .team_count = teams,
                      .tick_rate = RATE,
                      .reach = REACH};
    for (size_t i = 0; i < teams; i++)
        snprintf(terms.teams[i], sizeof terms.teams[i], "t%zu", i);
    return terms;
}

static void start(lc_terms terms)
{
    match.tally = lc_tally_create(terms, LC_TALLY_BOUNDED);
}

static int end(void **state)
{
    (void)state;
    lc_tally_destroy(match.tally);
    lc_tick_free(&match.tick);
    free(match.scores.rows.items);
    memset(&match, 0, sizeof match);
    return 0;
}

static double now(void)
{
    return (double)match.tick.number / RATE;
}

static void step(int ticks)
{
    for (; ticks > 0; ticks--) {
        lc_tally_tick(match.tally, &match.tick);
        lc_tick_clear(&match.tick);
        match.tick.number++;
    }
}

static void befall(ship body, lc_event_kind kind, ship shooter)
{
    LC_PUSH(match.tick.events,
            (lc_event){
                .x = {now(), body.x, 0, 0}, .kind = kind, .body = body.id, .shooter = shooter.id});
}

static void add_knot(ship body, double tau, uint32_t flags)
{
    lc_state knot = moving(now(), vec(body.x, 0, 0), vec(0, 0, 0));
    knot.tau = tau;
    knot.flags = flags;
    LC_PUSH(match.tick.knots, (lc_body_knot){body.id, knot});
}

static ship bear(lc_kind kind, bool seated, const char *name, const char *team, double x)
{
    lc_body_info info = {.id = ++match.births, .kind = kind, .seated = seated};
    snprintf(info.name, sizeof info.name, "%s", name);
    snprintf(info.team, sizeof info.team, "%s", team);
    LC_PUSH(match.tick.births, info);
    ship body = {info.id, x};
    add_knot(body, 0, 0);
    if (seated)
        befall(body, LC_EVENT_JOIN, (ship){0});
    return body;
}

static ship join(const char *name, const char *team, double x)
{
    return bear(LC_KIND_PILOT, true, name, team, x);
}

static void leave(ship body)
{
    add_knot(body, 0, LC_ENDED);
    befall(body, LC_EVENT_LEAVE, (ship){0});
}

static void destroy(ship shooter, ship victim, int times)
{
    for (; times > 0; times--)
        befall(victim, LC_EVENT_DEATH, shooter);
}

static void pass_gates(ship body, int gates, int ticks_apart)
{
    for (; gates > 0; gates--) {
        step(ticks_apart);
        befall(body, LC_EVENT_GATE, (ship){0});
    }
    step(1);
}

/* Sends the scores through the wire, and returns the message's size. */
static size_t send_scores(void)
{
    lc_bytes frame = {0};
    lc_frame_scores(&frame, &match.scores, false);
    size_t prefix = 1;
    while (frame.items[prefix - 1] & 128)
        prefix++;
    Lightcone__ServerMessage *message =
        lightcone__server_message__unpack(NULL, frame.count - prefix, frame.items + prefix);
    lc_scores received = {0};
    require(message);
    lc_read_scores(message->scores, &received);
    assert_true(lc_scores_equal(&received, &match.scores));
    free(match.scores.rows.items);
    match.scores = received;
    lightcone__server_message__free_unpacked(message, NULL);
    free(frame.items);
    return frame.count;
}

static const lc_scores *seen_at(double t, double x)
{
    lc_tally_seen_from(match.tally, (lc_vec4){.t = t, .x = x}, &match.scores);
    send_scores();
    return &match.scores;
}

static const lc_scores *results(void)
{
    lc_tally_results(match.tally, now(), &match.scores);
    send_scores();
    return &match.scores;
}

static const lc_score_row *row_in(const lc_scores *scores, const char *name)
{
    const lc_score_row *row = lc_scores_find(scores, name);
    require(row);
    return row;
}

/* The HUD's remarks for `name`, with a bar after each. */
static const char *objective_in(const lc_scores *scores, const char *name)
{
    static char text[1024];
    const lc_game *game = &lc_tally_terms(match.tally)->game;
    lc_objective objective = {0};
    lc_rules_of(game->mode)->objective(game, scores, lc_scores_find(scores, name), &objective);
    size_t used = 0;
    for (const lc_remark *each = objective.remarks; each < objective.remarks + objective.count;
         each++)
        used += (size_t)snprintf(text + used, sizeof text - used, "%s%s%s|", each->before,
                                 each->name, each->after);
    text[used] = '\0';
    return text;
}

/* Each has a name of its own, as long as a name can be, and makes `kills` for the team t1. */
static void visit(int visitors, int kills, ship victim)
{
    for (int i = 0; i < visitors; i++) {
        char name[LC_TEAM_SIZE];
        snprintf(name, sizeof name, "%048d", (int)match.births);
        ship visitor = join(name, "t1", 0);
        destroy(visitor, victim, kills);
        leave(visitor);
        step(i % 8 == 0);
    }
    step(SETTLING_TICKS);
}

TEST(lead_outlasts_any_number_of_joins_and_leaves)
{
    start(terms_of("teams", 2));
    ship ace = join("ace", "t0", 0);
    ship prey = join("prey", "t1", 1);
    destroy(ace, prey, 19);
    step(1);
    leave(ace);
    const int visitors[] = {1100, LC_GONE_BODY_LIMIT + 1000};
    for (size_t i = 0; i < LC_COUNT(visitors); i++) {
        visit(visitors[i], 0, prey);
        assert_string_equal(objective_in(seen_at(now(), 0), "prey"), "◇ t0 19|○ t1 0|");
        assert_int_equal(match.scores.rows.count, 2);
        assert_string_equal(results()->verdict, "Team t0 wins, by 19 to 0.");
        assert_int_equal(match.scores.rows.count, LC_ROW_LIMIT);
        assert_int_equal(row_in(&match.scores, "ace")->kills, 19);
        lc_standings standings = {0};
        lc_tally_standings(match.tally, now(), &standings);
        assert_int_equal(standings.count, i == 0 ? 1102 : 0);
        free(standings.items);
    }
    assert_int_equal(lc_tally_body_count(match.tally), LC_GONE_BODY_LIMIT + 1);
    join("ace", "t1", 0);
    step(1);
    assert_int_equal(row_in(seen_at(now(), 0), "ace")->score, 19);
    assert_int_equal(row_in(results(), "ace")->score, 19);
}

TEST(crowd_of_scorers_keeps_its_total_in_a_bounded_table)
{
    start(terms_of("teams", 2));
    ship prey = join("prey", "t0", 1);
    visit(5, 2, prey);
    visit(3000, 1, prey);
    lc_competitors kept = {0};
    lc_tally_competitors(match.tally, now(), &kept);
    assert_int_equal(kept.count, LC_GONE_NAME_LIMIT + 1);
    free(kept.items);

    const lc_scores *scores = seen_at(now(), 0);
    assert_int_equal(scores->rows.count, LC_ROW_LIMIT);
    assert_true(scores->rows.items[4].score == 2 && scores->rows.items[5].score == 1);
    assert_int_equal(row_in(scores, "prey")->deaths, 3010);
    assert_string_equal(results()->verdict, "Team t1 wins, by 3010 to 0.");
    assert_true(send_scores() < 256000);
}

TEST(all_eight_teams_have_totals)
{
    lc_terms terms = terms_of("teams", 8);
    terms.game.score_limit = 8;
    start(terms);
    ship prey = join("prey", "t0", 0);
    for (int team = 1; team < 8; team++)
        destroy(join(terms.teams[team], terms.teams[team], 0), prey, team);
    step(1);
    assert_string_equal(objective_in(seen_at(now(), 0), "t6"),
                        "◇ t0 0|◇ t1 1|◇ t2 2|◇ t3 3|◇ t4 4|◇ t5 5|○ t6 6|◇ t7 7|");
    assert_false(lc_tally_is_decided(match.tally));
    destroy(join("late", "t7", 0), prey, 1);
    step(1);
    assert_true(lc_tally_is_decided(match.tally));
    assert_string_equal(results()->verdict, "Team t7 wins, by 8 to 6.");
}

TEST(lives_stay_lost_when_a_pilot_leaves_and_only_pilots_lose_them)
{
    lc_terms terms = terms_of("waves", 0);
    terms.game.lives = 5;
    LC_PUSH(terms.waves, (lc_wave){"rams", 2, 1});
    start(terms);
    ship stayer = join("stayer", "crew", 0);
    ship quitter = join("quitter", "crew", 0);
    ship ram = bear(LC_KIND_NPC, false, "rams.1", "foe", 0);
    destroy(ram, quitter, 3);
    destroy(ram, bear(LC_KIND_NPC, true, "mate.1", "crew", 0), 1);
    destroy(stayer, bear(LC_KIND_NPC, false, "ramsey.1", "foe", 0), 1);
    destroy(stayer, ram, 1);
    leave(quitter);
    step(1);
    assert_string_equal(objective_in(seen_at(now(), 0), "stayer"),
                        "wave 1 of 1: 1 left|kills 2|lives 2|");
    assert_null(lc_scores_find(&match.scores, "quitter"));
    assert_false(lc_tally_is_decided(match.tally));
    destroy(ram, stayer, 2);
    step(1);
    assert_true(lc_tally_is_decided(match.tally));
    assert_string_equal(objective_in(seen_at(now(), 0), "nobody"), "wave 1 of 1: 1 left|lives 0|");
    assert_string_equal(results()->verdict, "The waves win, with 1 ships left.");
}

TEST(name_keeps_one_row_and_its_old_team_keeps_its_points)
{
    start(terms_of("teams", 2));
    ship prey = bear(LC_KIND_NPC, false, "prey", "foe", -4);
    ship first = join("Mira", "t0", -4);
    destroy(first, prey, 3);
    step(10 * RATE);
    leave(first);
    prey.x = 4;
    destroy(join("Mira", "t1", 4), prey, 1);
    step(1);

    /* It left and came back at t = 10, 8 light-seconds apart. Each place knows of one first. */
    assert_string_equal(row_in(seen_at(11, -4), "Mira")->team, "t0");
    assert_string_equal(objective_in(&match.scores, "Mira"), "○ t0 3|◇ t1 0|");
    const double places_and_times[][2] = {{4, 11}, {4, 18.1}, {-4, 18.1}};
    for (size_t i = 0; i < LC_COUNT(places_and_times); i++) {
        const lc_scores *scores = seen_at(places_and_times[i][1], places_and_times[i][0]);
        assert_true(scores->rows.count == 1 && scores->rows.items[0].score == 4);
        assert_string_equal(objective_in(scores, "Mira"), "◇ t0 3|○ t1 1|");
    }
    step(2 * RATE - 1);
    assert_int_equal(results()->rows.count, 1);
    assert_close(match.scores.rows.items[0].present, 10 + 2, 1e-12);
    assert_int_equal(lc_tally_score_of(match.tally, "Mira"), 4);
    assert_true(lc_tally_knows(match.tally, "Mira") && !lc_tally_knows(match.tally, "prey"));
}

TEST(stand_in_that_comes_back_has_its_row_again)
{
    start(terms_of("deathmatch", 0));
    ship ada = join("Ada", "Ada", 0);
    ship first = bear(LC_KIND_NPC, true, "rival.1", "rival.1", 0);
    destroy(ada, first, 2);
    leave(first);
    step(1);
    assert_true(seen_at(now(), 0)->rows.count == 1 && results()->rows.count == 1);
    bear(LC_KIND_NPC, true, "rival.1", "rival.1", 0);
    step(1);
    assert_int_equal(row_in(seen_at(now(), 0), "rival.1")->deaths, 2);
    assert_string_equal(objective_in(&match.scores, "rival.1"), "kills 0|Ada leads with 2|");
    assert_true(results()->rows.count == 2 && row_in(&match.scores, "rival.1")->deaths == 2);
}

TEST(race_counts_the_best_run_and_times_only_a_finished_one)
{
    lc_terms terms = terms_of("race", 0);
    terms.game.gate_count = 3;
    start(terms);
    const lc_game *game = &lc_tally_terms(match.tally)->game;
    ship first = join("Mira", "racers", 0);
    pass_gates(first, 3, RATE);
    const lc_score_row *row = row_in(results(), "Mira");
    assert_true(!row->finished && row->present == 0 && row->aged == 0);
    assert_string_equal(match.scores.verdict, "Nobody finished.");

    leave(first);
    ship second = join("Mira", "racers", 0);
    pass_gates(second, 1, RATE);
    row = row_in(seen_at(now(), 0), "Mira");
    assert_int_equal(row->score, 3);
    assert_ptr_equal(lc_rules_of(game->mode)->next_gate(game, row), &game->gates[1]);
    assert_string_equal(objective_in(&match.scores, "Mira"), "gates 1 of 4|");
    assert_false(lc_tally_is_decided(match.tally));

    pass_gates(second, 3, 2 * RATE);
    assert_true(lc_tally_is_decided(match.tally));
    assert_string_equal(objective_in(seen_at(now(), 0), "Mira"), "Finished|");
    assert_string_equal(results()->verdict,
                        "Mira was fastest, in 6.10 s. Mira aged least, by 6.10 s.");
}

TEST(scoreboard_holds_just_the_kills_whose_light_has_come)
{
    enum {
        NAMES = 5,
        TICKS = 3000
    };
    static const char *const names[NAMES] = {"e", "b", "d", "a", "c"};
    static struct {
        double x;
        size_t name;
    } kills[TICKS];
    lc_random random = {.key = 12};
    start(terms_of("deathmatch", 0));
    ship ships[NAMES];
    for (size_t i = 0; i < NAMES; i++)
        ships[i] = join(names[i], names[i], 0);
    for (size_t tick = 0; tick < TICKS; tick++) {
        size_t who = (size_t)(lc_random_share(&random) * NAMES);
        double x = REACH * (2 * lc_random_share(&random) - 1);
        kills[tick].x = x;
        kills[tick].name = who;
        destroy(ships[who], bear(LC_KIND_NPC, false, "prey", "foe", x), 1);
        if (tick % 7 == 0) {
            leave(ships[who]);
            ships[who] = join(names[who], names[who], -x);
        }
        step(1);
        double eye = REACH * (2 * lc_random_share(&random) - 1);
        uint32_t expected = 0;
        for (size_t past = 0; past <= tick; past++)
            expected +=
                kills[past].name == who && now() - (double)past / RATE >= fabs(eye - kills[past].x);
        const lc_score_row *row = lc_scores_find(seen_at(now(), eye), names[who]);
        assert_int_equal(row ? row->kills : 0, expected);
    }
}

static void touch(ship body, int beacon)
{
    befall(body, LC_EVENT_TOUCH, (ship){0});
    match.tick.events.items[match.tick.events.count - 1].value = beacon;
}

TEST(pair_of_touches_counts_once_the_light_of_both_has_come)
{
    lc_terms terms = terms_of("beacons", 2);
    terms.game.beacon_count = 2;
    start(terms);
    ship west = join("west", "t0", -2);
    ship east = join("east", "t0", 2);
    ship rival = join("rival", "t1", 2);
    step(10 * RATE);
    touch(west, 1);
    touch(rival, 2);
    step(3 * RATE);
    touch(east, 2);
    step(1);
    /* The touches are at t = 10 and 13. In the east, the later one is seen first. */
    const double times_and_places[][2] = {{17, -2}, {14, 2}, {18, 6}};
    for (size_t i = 0; i < LC_COUNT(times_and_places); i++) {
        const double *eye = times_and_places[i];
        assert_int_equal(seen_at(eye[0] - 0.01, eye[1])->teams[0].score, 0);
        assert_int_equal(seen_at(eye[0] + 0.01, eye[1])->teams[0].score, 1);
        assert_true(row_in(&match.scores, "west")->score == 1 &&
                    row_in(&match.scores, "east")->score == 1);
    }
    step(SETTLING_TICKS);
    touch(west, 1);
    touch((ship){west.id, 2}, 2);
    step(1);
    assert_string_equal(results()->verdict, "Team t0 wins, by 1 to 0.");
}

TEST(touches_fold_alike_in_either_order)
{
    const lc_event touches[] = {
        {.x = {10, -2, 0, 0}, .kind = LC_EVENT_TOUCH, .body = 1, .value = 1},
        {.x = {13, 2, 0, 0}, .kind = LC_EVENT_TOUCH, .body = 2, .value = 2},
        {.x = {30, -2, 0, 0}, .kind = LC_EVENT_TOUCH, .body = 2, .value = 1},
        {.x = {29, 2, 0, 0}, .kind = LC_EVENT_TOUCH, .body = 1, .value = 2},
    };
    for (size_t order = 0; order < 4; order++) {
        start(terms_of("beacons", 2));
        join("a", "t1", 0);
        join("b", "t1", 0);
        step(1);
        for (size_t i = 0; i < LC_COUNT(touches); i++)
            lc_tally_event(match.tally, &touches[i ^ (order >> i / 2 & 1)]);
        assert_int_equal(seen_at(33, -2)->teams[1].score, 2);
        assert_int_equal(seen_at(32.9, -2)->teams[1].score, 1);
        end(NULL);
    }
}

TEST(courier_scores_by_deliveries_alone)
{
    lc_terms terms = terms_of("courier", 0);
    terms.game.goal.reach = 1;
    terms.game.depots[terms.game.depot_count++].item = LC_ITEM_MUON;
    terms.game.score_limit = 1;
    start(terms);
    ship courier = join("courier", "a", 0);
    destroy(join("hunter", "b", 0), courier, 3);
    befall(courier, LC_EVENT_DECAY, (ship){0});
    step(1);
    assert_false(lc_tally_is_decided(match.tally));
    befall(courier, LC_EVENT_DELIVER, (ship){0});
    step(1);
    assert_true(lc_tally_is_decided(match.tally));
    assert_string_equal(results()->verdict, "courier wins, with 1.");
}

TEST(row_has_its_last_and_best_laps)
{
    lc_terms terms = terms_of("race", 0);
    terms.game.gate_count = 2;
    terms.game.laps = 3;
    start(terms);
    ship racer = join("racer", "a", 0);
    pass_gates(racer, 2, 10);
    assert_close(row_in(seen_at(now(), 0), "racer")->best_lap, 0, 0);
    pass_gates(racer, 3, 4);
    pass_gates(racer, 2, 20);
    /* The laps took 10 + 1 + 4, 4 + 4, and 1 + 20 + 20 ticks. */
    assert_close(row_in(seen_at(now(), 0), "racer")->last_lap, 4.1, 1e-12);
    assert_close(row_in(&match.scores, "racer")->best_lap, 0.8, 1e-12);
    assert_close(row_in(seen_at(now(), 3), "racer")->last_lap, 0.8, 1e-12);
}

TEST(table_has_the_wave_and_what_is_left_of_it)
{
    lc_terms terms = terms_of("waves", 0);
    LC_PUSH(terms.waves, (lc_wave){"c", 2, 2});
    LC_PUSH(terms.waves, (lc_wave){"a", 1, 1});
    LC_PUSH(terms.waves, (lc_wave){"b", 1, 1});
    start(terms);
    ship pilot = join("pilot", "crew", 0);
    const char *const names[] = {"a.1", "b.1", "c.1", "c.2"};
    const uint32_t waves_and_left[][2] = {{1, 1}, {2, 2}, {2, 1}, {2, 0}};
    for (size_t i = 0; i < LC_COUNT(names); i++) {
        destroy(pilot, bear(LC_KIND_NPC, false, names[i], "foe", 0), 1);
        step(1);
        const lc_scores *scores = seen_at(now(), 0);
        assert_true(scores->wave == waves_and_left[i][0] && scores->wave_count == 2);
        assert_int_equal(scores->left_in_wave, waves_and_left[i][1]);
    }
}

#define ONE_MATCH(test) cmocka_unit_test_teardown(test, end)

int main(void)
{
    const struct CMUnitTest tests[] = {
        ONE_MATCH(lead_outlasts_any_number_of_joins_and_leaves),
        ONE_MATCH(crowd_of_scorers_keeps_its_total_in_a_bounded_table),
        ONE_MATCH(all_eight_teams_have_totals),
        ONE_MATCH(lives_stay_lost_when_a_pilot_leaves_and_only_pilots_lose_them),
        ONE_MATCH(name_keeps_one_row_and_its_old_team_keeps_its_points),
        ONE_MATCH(stand_in_that_comes_back_has_its_row_again),
        ONE_MATCH(race_counts_the_best_run_and_times_only_a_finished_one),
        ONE_MATCH(pair_of_touches_counts_once_the_light_of_both_has_come),
        ONE_MATCH(touches_fold_alike_in_either_order),
        ONE_MATCH(courier_scores_by_deliveries_alone),
        ONE_MATCH(row_has_its_last_and_best_laps),
        ONE_MATCH(table_has_the_wave_and_what_is_left_of_it),
        ONE_MATCH(scoreboard_holds_just_the_kills_whose_light_has_come),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
