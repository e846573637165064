/* The swivel, the boost's store, damage by energy, depots, mines, muons and beacons. */
#include "errands.h"
#include "lock.h"
#include "prediction.h"
#include "stage.h"

static const double TICK = 1.0 / 60;

static void join(stage *play, uint32_t seat, const char *name)
{
    lc_input input = {.kind = LC_INPUT_JOIN, .seat = seat};
    snprintf(input.text, sizeof input.text, "%s", name);
    lc_sim_input(play->sim, &input);
}

/* The first pilot holds `controls` until the time `until`. */
static void hold(stage *play, lc_controls controls, double until)
{
    lc_sim_input(play->sim, &(lc_input){.kind = LC_INPUT_CONTROLS, .controls = controls});
    stage_run(play, until);
}

static lc_kit kit_of(const stage *play, const char *name)
{
    const lc_body *body = find_body(play->sim, name);
    require(body);
    return lc_sim_kit(play->sim, body->info.id);
}

static lc_state now_of(const stage *play, const char *name)
{
    return stage_at_time(play, name, lc_sim_time(play->sim));
}

static size_t count_events(const stage *play, lc_event_kind kind)
{
    size_t count = 0;
    LC_EACH (event, play->events)
        count += event->kind == kind;
    return count;
}

static double first_tick_after(double t)
{
    return ceil(t / TICK) * TICK;
}

TEST(damage_goes_with_the_shots_energy_for_its_target)
{
    /* A beam's factor is sqrt((1 + v) / (1 - v)), and a slow shot's is gamma (1 + speed v). */
    const struct {
        double speed, closing, factor;
    } cases[] = {{1, 0.6, 2}, {1, -0.6, 0.5}, {1, 0, 1}, {0.6, 0.6, 1.7}, {0.9, -0.8, 0.28 / 0.6}};
    for (size_t i = 0; i < LC_COUNT(cases); i++) {
        stage *play = stage_play(
            "[world]\nduration = 20\ntick_rate = 20\nradius = 50\n"
            "[weapon w]\nspeed = %g\nrange = 50\nreload = 100\ndamage = 100\ndoppler = yes\n"
            "[swarm gun]\ncount = 1\nbrain = turret\nspread = 0\nweapon = w\n"
            "[body prey]\nposition = 2 0 0\nvelocity = %g 0 0\nradius = 0.3\nteam = blue\n"
            "health = 1000\n",
            cases[i].speed, -cases[i].closing);
        const lc_event *hit = stage_event(play, LC_EVENT_HIT, "prey");
        require(hit);
        assert_close(hit->factor, cases[i].factor, 1e-9);
        assert_close(hit->value, round(100 * cases[i].factor), 0);
        assert_int_equal(now_of(play, "prey").health, 1000 - (int)hit->value);
        stage_free(play);
    }
}

TEST(charging_hits_harder_only_with_a_doppler_weapon)
{
    for (int doppler = 0; doppler < 2; doppler++) {
        stage *play = stage_play("[weapon w]\ndamage = 10\nreload = 9\ndoppler = %s\n"
                                 "[pilot]\nweapons = w\nspawn = 0 0 0\n"
                                 "[body prey]\nposition = 4 0 0\nradius = 0.3\nteam = blue\n",
                                 doppler ? "yes" : "no");
        join(play, 0, "p");
        hold(play, (lc_controls){.thrust.x = 0.75}, 1);
        hold(play, (lc_controls){.fire = true}, 5);
        const lc_event *hit = stage_event(play, LC_EVENT_HIT, "prey");
        require(hit);
        assert_close(hit->factor, doppler ? 1.25 + 0.75 : 0, 1e-9);
        assert_close(hit->value, doppler ? 20 : 10, 0);
        stage_free(play);
    }
}

TEST(gun_obeys_the_aim_only_if_it_swivels)
{
    for (int way = 0; way < 3; way++) {
        stage *play = stage_play("[world]\ndimensions = 2\n[pilot]\nspawn = 0 0\nswivel = %s\n"
                                 "[body ahead]\nposition = 2 0\nradius = 0.1\n"
                                 "[body aside]\nposition = 0 2\nradius = 0.1\n",
                                 way == 0 ? "no" : "yes");
        join(play, 0, "p");
        stage_run(play, TICK);
        hold(play, (lc_controls){.fire = true, .aim = way < 2 ? vec(0, 7, 3) : vec(0, 0, 0)}, 2.5);
        assert_int_equal(stage_event(play, LC_EVENT_HIT, "aside") != NULL, way == 1);
        assert_int_equal(stage_event(play, LC_EVENT_HIT, "ahead") != NULL, way != 1);
        stage_free(play);
    }
}

static lc_blip blip_at(uint64_t id, double bearing_degrees)
{
    double angle = bearing_degrees * M_PI / 180;
    return (lc_blip){id, {-2, 2 * cos(angle), 2 * sin(angle), 0}, {.t = 1}};
}

TEST(lock_leads_the_enemy_whose_image_is_held)
{
    lc_state self = moving(0, vec(0, 0, 0), vec(0, 0, 0));
    lc_gun beam = {.speed = 1, .range = 6.4};
    /* Light meets it when (0.6 (T + 3))^2 + 3^2 = T^2: at T = 6.375, along 15 and 8. */
    lc_blip crossing = {7, {-3, 0, 3, 0}, {1.25, 0.75, 0, 0}};
    lc_lock lock = lc_lock_on(&self, vec(0.1, 1, 0), &beam, &crossing, 1, 0);
    assert_true(lock.id == 7 && lock.in_range);
    assert_vector(lock.aim, vec(15.0 / 17, 8.0 / 17, 0), 1e-12);
    assert_close(lock.factor, 1.25 * (1 - 0.6 * 15 / 17), 1e-12);
    beam.range = 6.3;
    assert_false(lc_lock_on(&self, vec(0, 1, 0), &beam, &crossing, 1, 0).in_range);
    assert_int_equal(lc_lock_on(&self, lock.aim, &beam, &crossing, 1, 7).id, 0);

    /* At 0.6c, aberration brings what is abeam to where the cosine is 0.6. */
    lc_state fast = moving(0, vec(0, 0, 0), vec(0.75, 0, 0));
    lc_blip abeam = blip_at(1, 90);
    assert_int_equal(lc_lock_on(&fast, vec(0, 1, 0), &beam, &abeam, 1, 0).id, 0);
    assert_vector(lc_lock_on(&fast, vec(1, 1, 0), &beam, &abeam, 1, 0).image, vec(0.6, 0.8, 0),
                  1e-12);
}

TEST(lock_is_kept_in_a_wider_cone_than_it_is_picked_in)
{
    const struct {
        double first, second;
        uint64_t held, picked;
    } cases[] = {{14, 90, 0, 1}, {16, 90, 0, 0},  {24, 90, 1, 1}, {26, 90, 1, 0},
                 {12, -5, 0, 2}, {14, -12, 1, 1}, {14, -2, 1, 2}};
    lc_state self = moving(0, vec(0, 0, 0), vec(0, 0, 0));
    for (size_t i = 0; i < LC_COUNT(cases); i++) {
        const lc_blip enemies[] = {blip_at(1, cases[i].first), blip_at(2, cases[i].second)};
        lc_lock lock =
            lc_lock_on(&self, vec(1, 0, 0), &(lc_gun){.speed = 1}, enemies, 2, cases[i].held);
        assert_int_equal(lock.id, cases[i].picked);
    }
}

#define BOOSTER \
    "[pilot]\nspawn = 0 0 0\nthrust = 1\nboost = 3\nboost_store = 0.5\nboost_refill = 2\n"

TEST(store_drains_and_refills_by_the_ships_own_clock)
{
    stage *play = stage_play("[world]\nradius = 100\n" BOOSTER);
    const lc_fittings *fittings = &play->scenario.setup.game.fittings;
    join(play, 0, "p");
    hold(play, (lc_controls){.thrust.x = 3}, 3);
    lc_state ship = now_of(play, "p");
    lc_kit kit = kit_of(play, "p");
    /* Rapidity is the sum of thrust over proper time. The boost ends at a tick. */
    assert_close(asinh(ship.u.x) - (3 * 0.5 + ship.tau - 0.5), 0, 2 * TICK);
    assert_int_equal(kit.engine, LC_ENGINE_SPENT);
    assert_true(ship.tau < 1.5);
    assert_close(lc_kit_store(&kit, fittings, ship.tau), (ship.tau - 0.5) / 4, TICK / 4);

    hold(play, (lc_controls){0}, 3 + TICK);
    hold(play, (lc_controls){.thrust.x = 3}, 3 + 2 * TICK);
    assert_close(now_of(play, "p").thrust.x, 3, 0);
    stage_free(play);
}

TEST(tapping_the_boost_gains_no_more_than_the_store_gets)
{
    const lc_fittings fittings = {.boost_store = 1, .boost_refill = 4};
    lc_kit kit = {.store = 1};
    double boosted = 0;
    for (int tick = 0; tick < 6000; tick++)
        boosted += lc_kit_burn(&kit, &fittings, 1, vec(tick % 2 * 3, 0, 0), tick * TICK).x > 1;
    /* b = 1 + (100 - b) / 4, less what is left in the store. */
    assert_close(boosted * TICK - 20.8, -0.05, 0.06);
}

TEST(prediction_runs_out_of_boost_when_the_ship_does)
{
    stage *play = stage_play("[world]\nradius = 100\n" BOOSTER);
    lc_briefing *rules = lc_allocate(1, sizeof *rules);
    *rules = (lc_briefing){.arena = play->scenario.setup.arena,
                           .tick_rate = 60,
                           .thrust = 1,
                           .game = play->scenario.setup.game};
    join(play, 0, "p");
    stage_run(play, TICK);
    lc_predictor predictor = {0};
    lc_slice slice = {.observer = now_of(play, "p"), .kit = kit_of(play, "p"), .pace = 1};
    lc_predictor_correct(&predictor, rules, &slice, 0);
    lc_predictor_sent(&predictor, 1, vec(3, 0, 0), 0);
    lc_state eye = lc_predictor_eye(&predictor, rules, false, 1.4);
    hold(play, (lc_controls){.thrust.x = 3}, 2);
    assert_close(eye.u.x, stage_at_time(play, "p", eye.x.t).u.x, 1e-6);
    assert_true(eye.u.x < 3);
    lc_predictor_free(&predictor);
    free(rules);
    stage_free(play);
}

#define ARMOURY                                                \
    "[weapon w]\nrounds = 2\nstart_rounds = 0\nreload = 0.1\n" \
    "[depot d]\nweapon = w\nreach = 1\nrestock = 5\n[pilot]\nweapons = w\n"

TEST(depot_gives_to_the_first_that_it_sees_and_the_news_goes_at_c)
{
    stage *play = stage_play(ARMOURY "spawn = 0.81 0 0\nspawn = -0.91 0 0\nfacing = 0 1 0\n");
    const lc_game *game = &play->scenario.setup.game;
    const lc_world *world = lc_sim_world(play->sim);
    join(play, 0, "near");
    join(play, 1, "far");
    double taken = first_tick_after(0.81);
    hold(play, (lc_controls){.fire = true}, first_tick_after(taken + 0.81));
    const lc_event *take = stage_event(play, LC_EVENT_TAKE, "near");
    require(take && count_events(play, LC_EVENT_TAKE) == 1);
    assert_close(take->x.t, taken, 1e-12);
    assert_null(find_body(play->sim, "near/1"));
    stage_run(play, lc_sim_time(play->sim) + TICK);
    assert_non_null(find_body(play->sim, "near/1"));
    assert_int_equal(kit_of(play, "near").rounds[0], 1);

    stage_run(play, 5);
    assert_true(find_body(play->sim, "near/2") && !find_body(play->sim, "near/3"));
    assert_int_equal(lc_depots_stocked(game, world, (lc_vec4){taken + 2.99, 0, 3, 0}), 1);
    assert_int_equal(lc_depots_stocked(game, world, (lc_vec4){taken + 3.01, 0, 3, 0}), 0);
    hold(play, (lc_controls){0}, taken + 5 - TICK);
    assert_int_equal(count_events(play, LC_EVENT_TAKE), 1);
    stage_run(play, taken + 5 + 2 * TICK);
    assert_int_equal(count_events(play, LC_EVENT_TAKE), 2);
    stage_free(play);
}

TEST(tie_at_a_depot_goes_to_the_lower_key)
{
    int wins[2] = {0};
    for (uint64_t seed = 1; seed <= 8; seed++) {
        stage *play = stage_play(ARMOURY "spawn = 0.5 0 0\nspawn = -0.5 0 0\n");
        play->scenario.setup.seed = seed;
        join(play, 1, "b");
        join(play, 0, "a");
        stage_run(play, 2);
        bool second = lc_key_numbered(lc_key_numbered(seed, 1), 0) <
                      lc_key_numbered(lc_key_numbered(seed, 0), 0);
        assert_int_equal(kit_of(play, "a").rounds[0], second ? 0 : 2);
        assert_int_equal(kit_of(play, "b").rounds[0], second ? 2 : 0);
        wins[second]++;
        stage_free(play);
    }
    assert_true(wins[0] > 0 && wins[1] > 0);
}

TEST(depot_sees_no_ship_out_of_reach_or_behind_a_wall)
{
    stage *play = stage_play(ARMOURY "spawn = 1.01 0 0\nspawn = -0.8 0 0\n"
                                     "[solid wall]\nposition = -0.4 0 0\nsize = 0.1 1 1\n");
    join(play, 0, "far");
    join(play, 1, "hidden");
    stage_run(play, 3);
    assert_int_equal(count_events(play, LC_EVENT_TAKE), 0);
    stage_free(play);
}

TEST(depots_mend_a_ship_and_fill_its_store)
{
    stage *play = stage_play(
        "[pilot]\nspawn = 0 0 0\nhealth = 9\nthrust = 0.002\nboost_store = 2\nboost_refill = 0\n"
        "[depot a]\nitem = repair\nposition = 2 0 0\nreach = 3\n"
        "[depot b]\nitem = boost\nposition = -2 0 0\nreach = 3\n"
        "[swarm gun]\ncount = 1\nbrain = turret\ncentre = 0 1 0\nspread = 0\nreload = 99\n");
    const lc_fittings *fittings = &play->scenario.setup.game.fittings;
    join(play, 0, "p");
    hold(play, (lc_controls){.thrust.z = 0.006}, 1);
    hold(play, (lc_controls){0}, 3.9);
    lc_kit kit = kit_of(play, "p");
    assert_int_equal(now_of(play, "p").health, 8);
    assert_close(lc_kit_store(&kit, fittings, 3.9), 1, 1e-4);
    stage_run(play, 4.1);
    kit = kit_of(play, "p");
    assert_int_equal(now_of(play, "p").health, 9);
    assert_close(lc_kit_store(&kit, fittings, 4.1), 2, 0);
    stage_free(play);
}

#define MINER                                                                          \
    "[world]\ncontact = 0\n[weapon m]\nblast = 1.5\ndamage = 10\nmines = 2\nreload = " \
    "0.1\ndoppler = yes\n"                                                             \
    "[pilot]\nweapons = m\nspawn = 0 0 0\nteam = us\n"

static stage *with_a_mine(const char *bodies)
{
    stage *play = stage_play(MINER "%s", bodies);
    join(play, 0, "p");
    stage_run(play, TICK);
    hold(play, (lc_controls){.fire = true}, 2 * TICK);
    return play;
}

TEST(order_reaches_a_mine_at_c_and_its_blast_spreads_at_c)
{
    stage *play = with_a_mine("[body near]\nposition = 0 1.21 0\nradius = 0.1\nhealth = 10\n"
                              "[body far]\nposition = 0 -1.51 0\nradius = 0.1\n"
                              "[body friend]\nposition = 0 0 1\nradius = 0.1\nteam = us\n"
                              "[body covered]\nposition = -1 0 0\nradius = 0.1\n"
                              "[solid wall]\nposition = -0.5 0 0\nsize = 0.1 0.5 0.5\n");
    hold(play, (lc_controls){.thrust.x = 1}, 3 + 2 * TICK);
    assert_int_equal(kit_of(play, "p").mines, 1);
    hold(play, (lc_controls){.detonate = true}, 8);
    const lc_event *blast = stage_event(play, LC_EVENT_BLAST, "p/1");
    const lc_event *death = stage_event(play, LC_EVENT_DEATH, "near");
    require(blast && death);
    /* After 3 s at 1 c/s, the owner is sqrt(10) - 1 away. */
    assert_close(blast->x.t, first_tick_after(3 + 2 * TICK + sqrt(10) - 1), 1e-12);
    assert_close(death->x.t, first_tick_after(blast->x.t + 1.21), 1e-12);
    assert_int_equal(death->shooter, find_body(play->sim, "p")->info.id);
    assert_int_equal(count_events(play, LC_EVENT_HIT), 1);
    assert_int_equal(count_events(play, LC_EVENT_DETONATE), 1);
    assert_int_equal(kit_of(play, "p").mines, 0);
    stage_free(play);
}

/* The mine goes off at t = 0.05. The front meets the first at 2.0, and the second at 1.375. */
TEST(blast_is_outrun_from_within_its_reach_and_flown_into_from_outside)
{
    stage *play =
        with_a_mine("[body fleeing]\nposition = 0.975 0 0\nvelocity = 0.5 0 0\nradius = 0.1\n"
                    "[body coming]\nposition = 0 2.23 0\nvelocity = 0 -0.6 0\nradius = 0.1\n");
    hold(play, (lc_controls){.detonate = true}, 4);
    const lc_event *hit = stage_event(play, LC_EVENT_HIT, "coming");
    require(hit && count_events(play, LC_EVENT_HIT) == 1);
    assert_close(hit->x.t, first_tick_after(0.05 + 1.375), 1e-12);
    assert_close(hit->value, 20, 0);
    stage_free(play);
}

TEST(ship_has_only_so_many_mines_and_they_end_with_it)
{
    stage *play = with_a_mine("");
    hold(play, (lc_controls){.fire = true, .thrust.x = 1}, 3 + 2 * TICK);
    assert_true(find_body(play->sim, "p/2") && !find_body(play->sim, "p/3"));
    lc_sim_input(play->sim, &(lc_input){.kind = LC_INPUT_LEAVE});
    stage_run(play, 6);
    const lc_worldline *mine = stage_line(play, "p/1");
    assert_int_equal(lc_worldline_count(mine), 2);
    assert_close(lc_knot_at(mine, 1)->x.t, first_tick_after(3 + 2 * TICK + sqrt(10) - 1), 1e-12);
    assert_int_equal(count_events(play, LC_EVENT_BLAST), 0);
    stage_free(play);
}

/* It reaches u = 2, coasts, and has just been given a muon. The goal's edge is at x = 9. */
static stage *with_a_muon(double lifetime)
{
    stage *play = stage_play("[world]\ndimensions = 2\n[match]\nmuon_lifetime = %.17g\n"
                             "[pilot]\nspawn = 0 0\nthrust = 2\n[depot d]\nitem = muon\n"
                             "position = 3 0\n[goal g]\nposition = 10 0\nreach = 1\n",
                             lifetime);
    join(play, 0, "p");
    hold(play, (lc_controls){.thrust.x = 2}, 1);
    hold(play, (lc_controls){0}, 2);
    while (kit_of(play, "p").decays_at == 0 && lc_sim_time(play->sim) < 9)
        stage_run(play, lc_sim_time(play->sim) + TICK);
    return play;
}

TEST(muon_arrives_only_if_u_is_above_distance_over_lifetime)
{
    stage *trial = with_a_muon(1);
    lc_state start = stage_at_time(trial, "p", lc_sim_time(trial->sim) - TICK);
    double distance = 9 - start.x.x;
    stage_free(trial);
    for (int side = -1; side <= 1; side += 2) {
        double lifetime = distance / 2 + side * 1e-4;
        stage *play = with_a_muon(lifetime);
        lc_kit kit = kit_of(play, "p");
        lc_forecast forecast = lc_muon_forecast(&play->scenario.setup.game, &kit, &start);
        assert_close(forecast.least_u, distance / lifetime, 1e-9);
        assert_int_equal(forecast.arrives, side > 0);
        assert_true(now_of(play, "p").flags & LC_CARRYING);
        stage_run(play, 14);
        const lc_event *end = stage_event(play, side > 0 ? LC_EVENT_DELIVER : LC_EVENT_DECAY, "p");
        require(end &&
                count_events(play, LC_EVENT_DELIVER) + count_events(play, LC_EVENT_DECAY) == 1);
        assert_close(end->x.x, side > 0 ? 9 : 9 - 2e-4, 1e-9);
        assert_close(end->value, side > 0 ? 1e-4 : 0, 1e-9);
        assert_false(now_of(play, "p").flags & LC_CARRYING);
        stage_free(play);
    }
}

#define BEACONS                                                                              \
    "[match]\nmode = beacons\nmarks = 12\n[pilot]\nspread = 0\n[team red]\nspawn = -2 0.31 " \
    "0\nspawn = 2 0.31 0\n[team blue]\n"                                                     \
    "[beacon west]\nposition = -2 0 0\n[beacon east]\nposition = 2 0 0\n"

/* Two pilots are born beside the beacons, `ticks` apart. Returns the red team's score. */
static int64_t score_of_touches(uint64_t ticks)
{
    lc_scenario scenario = rehearsal_scenario(BEACONS, 1);
    lc_match *match = lc_match_create(&scenario, (lc_match_options){.threads = 1});
    lc_sim_input(match->sim, &(lc_input){.kind = LC_INPUT_JOIN, .text = "a", .team = "red"});
    size_t touches = 0;
    for (uint64_t tick = 0; tick < 1200; tick++) {
        if (tick == ticks)
            lc_sim_input(match->sim,
                         &(lc_input){.kind = LC_INPUT_JOIN, .seat = 1, .text = "b", .team = "red"});
        const lc_tick *played = lc_match_step(match);
        LC_EACH (event, played->events)
            touches += event->kind == LC_EVENT_TOUCH;
    }
    lc_scores results = {0};
    lc_match_results(match, &results);
    assert_int_equal(touches, 2); /* for all that they wait there */
    free(results.rows.items);
    lc_match_destroy(match);
    return results.teams[0].score;
}

TEST(touches_score_only_at_spacelike_separation)
{
    assert_int_equal(score_of_touches(0), 1);
    assert_int_equal(score_of_touches(4 * 60 - 1), 1);
    assert_int_equal(score_of_touches(4 * 60 + 1), 0);
}

TEST(beacon_rests_after_a_touch_and_the_window_says_what_is_left)
{
    stage *play = stage_play(BEACONS);
    const lc_game *game = &play->scenario.setup.game;
    const lc_input arrival = {.kind = LC_INPUT_JOIN, .text = "a", .team = "red"};
    const double arrivals[] = {0, 8.9, 11};
    for (size_t i = 0; i < LC_COUNT(arrivals); i++) {
        stage_run(play, arrivals[i]);
        lc_sim_input(play->sim, &arrival);
        stage_run(play, arrivals[i] + 1);
        assert_int_equal(count_events(play, LC_EVENT_TOUCH), i < 2 ? 1 : 2);
        lc_kit kit = lc_sim_kit(play->sim, lc_sim_pilot(play->sim, 0)->info.id);
        lc_beacon_window window = lc_beacon_window_at(game, &kit, arrivals[i] + 1);
        assert_true(window.mark == 12 && window.opens == 10 && window.closes == 14);
        assert_int_equal(window.is_open, i == 2);
        assert_close(window.left, i == 1 ? 0 : first_tick_after(0.31) + 4 - 1, 1e-9);
        lc_sim_input(play->sim, &(lc_input){.kind = LC_INPUT_LEAVE});
    }
    assert_close(lc_beacon_window_at(game, &(lc_kit){0}, 14.01).mark, 24, 0);
    stage_free(play);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(damage_goes_with_the_shots_energy_for_its_target),
        cmocka_unit_test(charging_hits_harder_only_with_a_doppler_weapon),
        cmocka_unit_test(gun_obeys_the_aim_only_if_it_swivels),
        cmocka_unit_test(lock_leads_the_enemy_whose_image_is_held),
        cmocka_unit_test(lock_is_kept_in_a_wider_cone_than_it_is_picked_in),
        cmocka_unit_test(store_drains_and_refills_by_the_ships_own_clock),
        cmocka_unit_test(tapping_the_boost_gains_no_more_than_the_store_gets),
        cmocka_unit_test(prediction_runs_out_of_boost_when_the_ship_does),
        cmocka_unit_test(depot_gives_to_the_first_that_it_sees_and_the_news_goes_at_c),
        cmocka_unit_test(tie_at_a_depot_goes_to_the_lower_key),
        cmocka_unit_test(depot_sees_no_ship_out_of_reach_or_behind_a_wall),
        cmocka_unit_test(depots_mend_a_ship_and_fill_its_store),
        cmocka_unit_test(order_reaches_a_mine_at_c_and_its_blast_spreads_at_c),
        cmocka_unit_test(blast_is_outrun_from_within_its_reach_and_flown_into_from_outside),
        cmocka_unit_test(ship_has_only_so_many_mines_and_they_end_with_it),
        cmocka_unit_test(muon_arrives_only_if_u_is_above_distance_over_lifetime),
        cmocka_unit_test(touches_score_only_at_spacelike_separation),
        cmocka_unit_test(beacon_rests_after_a_touch_and_the_window_says_what_is_left),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
