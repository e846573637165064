/* A replay shows what the pilot saw and knew in play, wherever it is started. */
#include "replay.h"
#include "concealment.h"
#include "scratch_folder.h"
#include "stage.h"

/* Signals of these ages have surely come to the pilot, and are still in the kill feed. */
static const double YOUNGEST = 0.3;
static const double OLDEST = 5;

typedef struct ship_seen {
    char name[LC_NAME_SIZE];
    lc_vec4 x;
} ship_seen;

typedef struct moment {
    lc_vec4 eye;
    LC_ARRAY(ship_seen) ships;
    lc_scores scores;
    lc_signals feed;
    bool has_unplaced_news; /* of what was hidden, which a replay does place */
} moment;

typedef LC_ARRAY(moment) moments;

static bool is_unplaced(const lc_signal *signal)
{
    return signal->x.x > LC_NOWHERE / 2;
}

static lc_signals feed_of(const lc_scene *scene, lc_vec4 eye)
{
    lc_signals feed = {0};
    LC_EACH (signal, scene->signals) {
        double age = lc_signal_age(signal, eye);
        if (signal->vital && signal->kind != LC_EVENT_HIT && age > YOUNGEST && age < OLDEST &&
            !is_unplaced(signal))
            LC_PUSH(feed, *signal);
    }
    return feed;
}

static void remember(const rehearsal *play, const understudy *pilot, moments *all)
{
    lc_state eye;
    require(lc_worldline_at_time(pilot->body->line, lc_sim_time(play->match->sim), &eye));
    moment now = {.eye = eye.x, .feed = feed_of(&pilot->link->play.scene, eye.x)};
    lc_tally_seen_from(play->match->tally, eye.x, &now.scores);
    LC_EACH (body, lc_sim_world(play->match->sim)->bodies) {
        lc_state seen;
        if (*body == pilot->body || (*body)->info.kind == LC_KIND_SHOT ||
            !lc_worldline_seen_from((*body)->line, eye.x, NULL, &seen) || !lc_is_alive(&seen) ||
            lc_place_blocks(lc_sim_place(play->match->sim), lc_vec4_space(eye.x),
                            lc_vec4_space(seen.x)))
            continue;
        ship_seen ship = {.x = seen.x};
        memcpy(ship.name, (*body)->info.name, sizeof ship.name);
        LC_PUSH(now.ships, ship);
    }
    LC_EACH (signal, pilot->link->play.scene.signals)
        now.has_unplaced_news |= is_unplaced(signal);
    LC_PUSH(*all, now);
}

static void forget(moments *all)
{
    LC_EACH (each, *all) {
        free(each->ships.items);
        free(each->scores.rows.items);
        free(each->feed.items);
    }
    free(all->items);
}

static bool is_own_death(const lc_signal *signal)
{
    return signal->kind == LC_EVENT_DEATH && signal->body == LC_OWN_ID;
}

/* A replay does not look up the name of a mine that is gone. */
static bool tells_the_same(const lc_signal *a, const lc_signal *b)
{
    return a->kind == b->kind && a->x.t == b->x.t &&
           (a->kind == LC_EVENT_BLAST || strcmp(a->body_name, b->body_name) == 0) &&
           strcmp(a->shooter_name, b->shooter_name) == 0 && is_own_death(a) == is_own_death(b) &&
           (!is_own_death(a) || (strcmp(a->text, b->text) == 0 && a->fired.t == b->fired.t));
}

typedef struct coverage {
    size_t ships;
    size_t signals;
    size_t own_deaths;
    size_t with_points;
} coverage;

static void check_feed(const lc_replay *replay, const moment *live, coverage *seen)
{
    lc_signals feed = feed_of(&replay->play.scene, live->eye);
    assert_true(live->has_unplaced_news || feed.count == live->feed.count);
    LC_EACH (heard, live->feed) {
        size_t matches = 0;
        LC_EACH (shown, feed)
            matches += tells_the_same(heard, shown);
        assert_int_equal(matches, 1);
        seen->signals++;
        seen->own_deaths += is_own_death(heard);
    }
    free(feed.items);
}

static void check_moment(lc_replay *replay, const moment *live, coverage *seen)
{
    lc_replay_go_to(replay, live->eye.t);
    require(lc_replay_look(replay, &(lc_error){0}));
    assert_vector(lc_vec4_space(replay->eye.x), lc_vec4_space(live->eye), 1e-12);
    LC_EACH (ship, live->ships) {
        const lc_entity *entity = lc_scene_named(&replay->play.scene, ship->name);
        require(entity && entity->visible);
        assert_close(entity->x.t, ship->x.t, 1e-5);
        assert_vector(lc_vec4_space(entity->x), lc_vec4_space(ship->x), 1e-5);
        seen->ships++;
    }
    assert_true(lc_scores_equal(&replay->play.scores, &live->scores));
    seen->with_points += live->scores.rows.count > 0 && live->scores.rows.items[0].score > 0;
    check_feed(replay, live, seen);
}

static void check_results(const char *path, lc_scores *hosts)
{
    lc_scores recounted = {0};
    lc_journal *journal = lc_journal_open(path, &(lc_error){0});
    require(journal && lc_recount_results(journal, &recounted, &(lc_error){0}));
    assert_string_equal(recounted.verdict, hosts->verdict);
    assert_true(hosts->verdict[0] && lc_scores_equal(&recounted, hosts));
    lc_journal_close(journal);
    free(recounted.rows.items);
    free(hosts->rows.items);
}

/* Plays for 36 s, in which a second pilot comes and goes. */
static void play_match(lc_scenario scenario, const char *path, moments *all, lc_scores *results)
{
    rehearsal *play = rehearsal_start(scenario, path);
    rehearsal_join(play, 0);
    play->pilots[0].autopilot.sits_still = play->match->rules->by_teams;
    for (int tick = 0; tick < 36 * 60 && !play->match->over; tick++) {
        if (tick == 200)
            rehearsal_join(play, 1);
        if (tick == 1400)
            rehearsal_leave(play, 1);
        rehearsal_step(play);
        if (tick % 47 == 46)
            remember(play, &play->pilots[0], all);
    }
    lc_match_results(play->match, results);
    rehearsal_end(play);
}

static void check_scenario(const char *name, coverage *seen)
{
    moments all = {0};
    lc_scores results = {0};
    lc_scenario scenario = rehearsal_scenario(name, 2);
    lc_game game = scenario.setup.game;
    play_match(scenario, name, &all, &results);
    check_results(name, &results);

    lc_replay *replay = lc_replay_open(name, "bot1", &(lc_error){0});
    require(replay && all.count > 20);
    assert_string_equal(lc_mode_names[replay->play.briefing.game.mode], lc_mode_names[game.mode]);
    assert_int_equal(replay->play.briefing.game.gate_count, game.gate_count);
    size_t with_points = seen->with_points;
    /* Once by jumps, both ways, and once in order. */
    for (size_t i = 0; i < all.count; i++)
        check_moment(replay, &all.items[i * 101 % all.count], seen);
    LC_EACH (each, all)
        check_moment(replay, each, seen);
    assert_true(seen->with_points > with_points);
    lc_replay_close(replay);
    forget(&all);
}

TEST(replay_equals_live_in_every_mode)
{
    const char *const scenarios[] = {"deathmatch", "teams", "waves", "race", "flatland"};
    coverage seen = {0};
    for (size_t i = 0; i < LC_COUNT(scenarios); i++)
        check_scenario(scenarios[i], &seen);
    print_message("%zu sightings, %zu signals, %zu of them its own death\n", seen.ships,
                  seen.signals, seen.own_deaths);
    assert_true(seen.ships > 0 && seen.signals > 0 && seen.own_deaths > 0);
}

static const char AMBUSH[] =
    "[match]\nmode = teams\n[team red]\n[team blue]\n[world]\nradius = 5\ntick_rate = 20\n"
    "[pilot]\nspawn = 0 0 0\nspread = 0\nhealth = 1\nrespawn = 10\nshot_range = 0\n"
    "[weapon lance]\nspeed = 0.5\nrange = 4\n"
    "[swarm fort]\ncount = 1\nbrain = turret\ncentre = 2 0 0\nspread = 0\nweapon = lance\n"
    "seats = yes\nteam = blue\n";

/* A pilot of the team red sits 2 light-seconds from a turret, which kills it at once. */
static void play_ambush(lc_scenario scenario)
{
    rehearsal *play = rehearsal_start(scenario, "j");
    rehearsal_join(play, 0);
    play->pilots[0].autopilot.sits_still = true;
    while (lc_sim_time(play->match->sim) < 12)
        rehearsal_step(play);
    rehearsal_end(play);
}

static lc_replay *replay_at(const char *name, double t)
{
    lc_replay *replay = lc_replay_open("j", name, &(lc_error){0});
    require(replay);
    lc_replay_go_to(replay, t);
    require(lc_replay_look(replay, &(lc_error){0}));
    return replay;
}

TEST(replay_that_starts_after_a_death_knows_the_shot)
{
    play_ambush(rehearsal_scenario(AMBUSH, 1));
    lc_replay *replay = replay_at("bot1", 9);
    const lc_signal *death = NULL;
    LC_EACH (signal, replay->play.scene.signals)
        death = is_own_death(signal) ? signal : death;
    require(death && (replay->eye.flags & LC_DEAD) && death->x.t < 8);
    assert_string_equal(death->shooter_name, "fort.1");
    assert_string_equal(death->text, "lance");
    assert_vector(lc_vec4_space(death->fired), vec(2, 0, 0), 1e-9);
    assert_close(death->x.t - death->fired.t, 2 / 0.5, 0.06);
    lc_replay_close(replay);
}

TEST(scenario_that_no_longer_parses_still_replays_with_its_teams)
{
    lc_scenario scenario = rehearsal_scenario(AMBUSH, 1);
    memcpy(scenario.text, "[moo", 4);
    play_ambush(scenario);
    lc_replay *replay = replay_at("bot1", 11);
    const lc_scores *scores = &replay->play.scores;
    require(scores->team_count == 2);
    assert_string_equal(scores->teams[0].name, "blue");
    assert_true(scores->teams[0].score == 1 && scores->teams[1].score == 0);
    lc_replay_close(replay);
}

static void give(lc_match *match, lc_input_kind kind)
{
    lc_sim_input(match->sim, &(lc_input){.kind = kind, .text = "Mira"});
}

/* Mira is there for the first second of every two, five times. */
static void play_comings_and_goings(void)
{
    lc_scenario scenario = rehearsal_scenario("[world]\ntick_rate = 10\n", 1);
    lc_match *match = lc_match_create(&scenario, (lc_match_options){.threads = 1});
    lc_recording recording = {0};
    require(lc_recording_start(&recording, match, "j", LC_WAIT_WHEN_FULL, &(lc_error){0}));
    for (int tick = 0; tick < 100; tick++) {
        if (tick % 10 == 0)
            give(match, tick % 20 ? LC_INPUT_LEAVE : LC_INPUT_JOIN);
        lc_recording_add(&recording, lc_match_step(match));
    }
    require(lc_recording_finish(&recording, match, &(lc_error){0}));
    lc_match_destroy(match);
}

TEST(eye_follows_a_pilot_who_left_and_came_back)
{
    play_comings_and_goings();
    const double asked_and_reached[][2] = {{0.5, 0.5}, {1.1, 2}, {6.5, 6.5}, {5.9, 5},
                                           {2.5, 2.5}, {9.5, 9}, {0, 0},     {8.5, 8.5}};
    lc_replay *replay = replay_at("Mira", 0);
    for (size_t i = 0; i < LC_COUNT(asked_and_reached); i++) {
        lc_replay_go_to(replay, asked_and_reached[i][0]);
        require(lc_replay_look(replay, &(lc_error){0}));
        assert_close(replay->eye.x.t, asked_and_reached[i][1], 1e-12);
    }
    assert_int_equal(replay->play.scores.rows.count, 1);
    lc_replay_close(replay);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_FOLDER(replay_equals_live_in_every_mode),
        IN_SCRATCH_FOLDER(replay_that_starts_after_a_death_knows_the_shot),
        IN_SCRATCH_FOLDER(scenario_that_no_longer_parses_still_replays_with_its_teams),
        IN_SCRATCH_FOLDER(eye_follows_a_pilot_who_left_and_came_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
