/* Courses, circles, pulses, mirrors and looks, each against its closed form. */
#include "stage.h"
#include "viewer.h"

static const double TICK_RATES[] = {0.01, 0.37, 60};

/* The events of one kind at a body, in order. The caller frees them. */
static lc_events events_at(const stage *play, lc_event_kind kind, const char *name)
{
    lc_events found = {0};
    LC_EACH (event, play->events) {
        if (event->kind == kind && event->body == find_body(play->sim, name)->info.id)
            LC_PUSH(found, *event);
    }
    return found;
}

static lc_event only_event(const stage *play, lc_event_kind kind, const char *name)
{
    lc_events found = events_at(play, kind, name);
    require(found.count == 1);
    lc_event event = found.items[0];
    free(found.items);
    return event;
}

TEST(twin_who_turns_at_once_comes_home_younger)
{
    for (size_t i = 0; i < LC_COUNT(TICK_RATES); i++) {
        stage *play = stage_play("[world]\nduration = 11\ntick_rate = %g\n[body twin]\n"
                                 "velocity = 0.8 0 0\ncourse = 6 0 0 0\ncourse = 3 -0.8 0 0\n",
                                 TICK_RATES[i]);
        assert_close(stage_at_tau(play, "twin", 3).x.x, 4, 1e-14);
        lc_state home = stage_at_time(play, "twin", 10.5);
        assert_close(home.tau, 6.5, 1e-14);
        assert_close(home.x.x, 0, 1e-14);
        stage_free(play);
    }
}

/* Two boosts at right angles turn it by cos W = (g1 + g2) / (1 + g1 g2). */
TEST(change_of_course_turns_a_gyroscope_by_wigners_angle)
{
    stage *play = stage_play("[world]\nduration = 3\n[body top]\ngyroscope = yes\n"
                             "velocity = 3/5 0 0\ncourse = 1 3/5 16/25 0\n");
    lc_vec3 nose = lc_quat_nose(stage_at_tau(play, "top", 1.1).orientation);
    double cosine = (1.25 + 5.0 / 3) / (1 + 1.25 * 5 / 3);
    assert_vector(nose, vec(cosine, -sqrt(1 - cosine * cosine), 0), 1e-13);
    stage_free(play);
}

TEST(circle_holds_its_radius_and_speed_and_precesses_a_gyroscope)
{
    for (size_t i = 0; i < LC_COUNT(TICK_RATES); i++) {
        stage *play =
            stage_play("[world]\nduration = 60\ntick_rate = %g\n[body top]\ngyroscope = yes\n"
                       "position = 3 0 5\nvelocity = 0 0.6 0\ncircle = 0 40  1 0 5\n",
                       TICK_RATES[i]);
        for (int step = 0; step <= 100; step++) {
            double t = 0.5 * step;
            double angle = 0.3 * t;
            lc_state top = stage_at_time(play, "top", t);
            assert_close(top.tau, t / 1.25, 1e-12);
            assert_vector(lc_vec4_space(top.x), vec(1 + 2 * cos(angle), 2 * sin(angle), 5), 1e-12);
            assert_vector(lc_vec4_space(top.u), vec(-0.75 * sin(angle), 0.75 * cos(angle), 0),
                          1e-12);
            assert_vector(lc_quat_nose(top.orientation), vec(cos(angle / 4), -sin(angle / 4), 0),
                          1e-12);
        }
        assert_close(lc_vec3_length(stage_at_time(play, "top", 7).accel), 0.75 * 0.75 / 2, 1e-12);
        assert_vector(lc_vec4_space(stage_at_time(play, "top", 59).u),
                      vec(-0.75 * sin(15), 0.75 * cos(15), 0), 1e-12);
        stage_free(play);
    }
}

TEST(storage_ring_is_seen_from_its_centre_slowed_by_gamma_for_500_laps)
{
    stage *play = stage_play("[world]\nduration = 75 us\n[body muon]\nposition = 7 0 0 m\n"
                             "velocity = 0 γ=%d 0\ncircle = 0 1 0 0 0\n",
                             30);
    double radius = 7 / LC_LIGHT_SPEED;
    const lc_worldline *line = stage_line(play, "muon");
    assert_true(lc_sim_ticks(play->sim) < 6000 && lc_worldline_count(line) < 9000);
    for (int step = 1; step < 75; step++) {
        lc_state eye = moving(step * 1e-6, vec(0, 0, 0), vec(0, 0, 0));
        lc_state muon;
        require(lc_worldline_seen_from(line, eye.x, NULL, &muon));
        assert_close(lc_vec3_length(lc_vec4_space(muon.x)) / radius, 1, 1e-9);
        assert_close(muon.tau * 30 / (eye.x.t - radius), 1, 1e-9);
        assert_close(lc_doppler(&eye, &muon) * 30, 1, 1e-9);
    }
    stage_free(play);
}

TEST(cuts_of_circles_and_hyperbolas_lie_on_their_cones_and_planes)
{
    stage *play =
        stage_play("[world]\nduration = 60\ntick_rate = 0.01\n[body a]\nposition = 0.1 0 0\n"
                   "u = 0 9 0\ncircle = 0 2 0 0 0\nburn = 2 5 1 -1 0.5\n");
    lc_random random = {.key = 5};
    for (int trial = 0; trial < 2000; trial++) {
        lc_state eye = moving(trial / 50.0, draw_vector(&random, trial % 2 ? 0.2 : 5),
                              draw_vector(&random, 3));
        lc_state cut;
        require(lc_worldline_seen_from(stage_line(play, "a"), eye.x, NULL, &cut));
        assert_close(eye.x.t - cut.x.t, lc_vec3_length(lc_vec4_space(lc_vec4_sub(cut.x, eye.x))),
                     1e-10);
        require(lc_worldline_measured_from(stage_line(play, "a"), &eye, &cut));
        assert_close(lc_boost(eye.u, lc_vec4_sub(cut.x, eye.x)).t / (1 + fabs(cut.x.t)), 0, 1e-10);
        if (eye.x.t > 10)
            continue;
        require(lc_worldline_reached_from(stage_line(play, "a"), eye.x, &cut));
        assert_close(cut.x.t - eye.x.t, lc_vec3_length(lc_vec4_space(lc_vec4_sub(cut.x, eye.x))),
                     1e-10);
    }
    stage_free(play);
}

TEST(galaxy_is_crossed_at_one_g_and_home_is_seen_to_nine_digits)
{
    stage *play = stage_play("[world]\nunit = year\nduration = 1.2e5\n[body home]\n"
                             "[body ship]\nburn = 0 12 1g 0 0\n");
    double g = 9.80665 * 31557600 / 299792458;
    lc_state ship = stage_at_tau(play, "ship", 11.9);
    assert_close(ship.x.x, (cosh(g * 11.9) - 1) / g, 1e-12);
    assert_true(ship.x.x > 1e5 && lc_sim_ticks(play->sim) < 6000);
    lc_state seen;
    require(lc_worldline_seen_from(stage_line(play, "home"), ship.x, NULL, &seen));
    assert_close(seen.tau, (1 - exp(-g * 11.9)) / g, 1e-9);
    assert_close(lc_apparent_sighting(&ship, seen.x).x, -ship.x.x * exp(-g * 11.9), 1e-9);
    require(lc_worldline_seen_from(stage_line(play, "ship"), (lc_vec4){.t = 1.1e5}, NULL, &seen));
    assert_close(seen.tau, log(1 + g * 1.1e5) / g, 1e-12);
    stage_free(play);
}

/* The mirrors are 0.5 apart across the motion or along it, so wide that they overlap. */
static void check_light_clock(double u, double tick_rate, bool along)
{
    double gamma = sqrt(1 + u * u);
    stage *play =
        stage_play("[world]\nduration = %.17g\ntick_rate = %.17g\n"
                   "[body near]\nu = %.17g 0 0\nradius = 0.6\nmirror = yes\npulse = 0 %s\n"
                   "[body far]\nu = %.17g 0 0\nradius = 0.6\nmirror = yes\nposition = %.17g %g 0\n",
                   40.2 * gamma, fmax(tick_rate / gamma, 0.01), u, along ? "1 0 0" : "0 1 0", u,
                   along ? 0.5 / gamma : 0, along ? 0 : 0.5);
    lc_events ticks = events_at(play, LC_EVENT_REFLECT, "near");
    require(ticks.count >= 40);
    for (size_t i = 0; i < 40; i++) {
        assert_close(ticks.items[i].x.t, (double)(i + 1) * gamma, 1e-9);
        assert_close(ticks.items[i].value, 1, 1e-9);
    }
    free(ticks.items);
    stage_free(play);
}

TEST(light_clock_ticks_slow_by_gamma_at_any_speed_and_tick_rate)
{
    const double speeds[] = {0, 0.01, 0.75, 4.0 / 3, 30, 100};
    for (size_t i = 0; i < LC_COUNT(speeds); i++) {
        for (size_t j = 0; j < LC_COUNT(TICK_RATES); j++) {
            check_light_clock(speeds[i], TICK_RATES[j], false);
            check_light_clock(speeds[i], TICK_RATES[j], true);
        }
    }
}

TEST(lamp_and_clock_may_share_a_mirrors_place)
{
    stage *play =
        stage_play("[world]\nduration = 30\n[body lamp]\nu = 2 0 0\npulse = 0.3 0 1 0\n"
                   "[body clock]\nu = 2 0 0\nradius = 0.1\n"
                   "[body near]\nu = 2 0 0\nradius = 0.1\nmirror = yes\n"
                   "[body far]\nu = 2 0 0\nradius = 0.1\nmirror = yes\nposition = 0 1 0\n");
    lc_events ticks = events_at(play, LC_EVENT_REFLECT, "near");
    require(ticks.count == 6);
    assert_close(ticks.items[5].x.t, 12.3 * sqrt(5), 1e-12);
    free(ticks.items);
    stage_free(play);
}

TEST(radar_echo_is_late_and_red_by_k_squared)
{
    stage *play = stage_play("[world]\nduration = 9\n[body base]\nradius = 0.1\npulse = 2 1 0 0\n"
                             "[body probe]\nvelocity = 0.6 0 0\nradius = 0.1\nmirror = yes\n");
    assert_close(only_event(play, LC_EVENT_EMIT, "base").value, 1, 0);
    lc_event bounce = only_event(play, LC_EVENT_REFLECT, "probe");
    assert_close(bounce.x.t, 5, 1e-14);
    assert_close(bounce.value, 0.5, 1e-14);
    lc_event echo = only_event(play, LC_EVENT_ABSORB, "base");
    assert_close(echo.x.t, 8, 1e-14);
    assert_close(echo.value, 0.25, 1e-14);
    assert_false(lc_worldline_at_time(stage_line(play, "base/1"), 8.1, &(lc_state){0}));
    stage_free(play);
}

/* Light sent at T reaches a ship of acceleration 1 at exp(-tau) = 1 - T, and never after T = 1. */
TEST(pulse_catches_an_accelerating_mirror_only_before_its_horizon)
{
    for (size_t i = 0; i < LC_COUNT(TICK_RATES); i++) {
        stage *play =
            stage_play("[world]\nduration = 99\ntick_rate = %g\n"
                       "[body base]\nradius = 1e-3\npulse = 0.9 1 0 0\npulse = 1.1 1 0 0\n"
                       "[body ship]\nburn = 0 9 1 0 0\nradius = 1e-3\nmirror = yes\n",
                       TICK_RATES[i]);
        lc_event bounce = only_event(play, LC_EVENT_REFLECT, "ship");
        assert_close(bounce.x.t, sinh(log(10)), 1e-11);
        assert_close(bounce.value, 0.1, 1e-11);
        assert_close(only_event(play, LC_EVENT_ABSORB, "base").x.t, 9, 1e-11);
        stage_free(play);
    }
}

TEST(pulse_meets_a_body_at_its_nearest_approach_in_the_rest_frame_if_within_the_radius)
{
    const char *text = "[world]\nduration = 9\n[body lamp]\npulse = 0 0 1 0\n"
                       "[body a]\nposition = -1 2 0\nvelocity = 0.6 0 0\nradius = %g\n";
    /* In its frame the pulse starts at (1.25, -2) along (-0.6, 0.8), misses by 0.2, and has gone
     * 2.35, which is 1.25 times the reference time. */
    stage *play = stage_play(text, 0.201);
    assert_close(only_event(play, LC_EVENT_ABSORB, "a").x.t, 2.35 / 1.25, 1e-14);
    stage_free(play);
    play = stage_play(text, 0.199);
    assert_null(stage_event(play, LC_EVENT_ABSORB, "a"));
    stage_free(play);
}

TEST(pulse_from_a_ring_is_red_by_gamma_at_its_centre_and_ends_at_a_wall)
{
    stage *play =
        stage_play("[world]\nduration = 9\n[body hub]\nradius = 0.1\n"
                   "[body rim]\nposition = 2 0 0\nvelocity = 0 0.6 0\ncircle = 0 9 0 0 0\n"
                   "pulse = 0 -0.8 -0.6 0\n[body lamp]\nposition = 0 0 1\npulse = 1 0 0 1\n"
                   "[solid wall]\nposition = 0 0 4\n");
    assert_close(only_event(play, LC_EVENT_ABSORB, "hub").value, 1 / 1.25, 1e-14);
    assert_close(lc_knot_at(stage_line(play, "lamp/1"), 1)->x.t, 3.5, 1e-9);
    stage_free(play);
}

TEST(pulse_between_closing_mirrors_and_one_that_is_trapped_both_come_to_an_end)
{
    stage *play =
        stage_play("[world]\nduration = 3\ntick_rate = 1\n"
                   "[body a]\nradius = 1\nmirror = yes\npulse = 0 1 0 0\n"
                   "[body b]\nradius = 1\nmirror = yes\nposition = 1 0 0\nvelocity = -0.5 0 0\n"
                   "[body c]\nradius = 1e-7\nmirror = yes\nposition = 0 9 0\npulse = 0 1 0 0\n"
                   "[body d]\nradius = 1e-7\nmirror = yes\nposition = 1e-6 9 0\n");
    assert_true(lc_worldline_count(stage_line(play, "a/1")) < 100);
    assert_close(only_event(play, LC_EVENT_ABSORB, "d").x.t, 100001e-6, 1e-9);
    stage_free(play);
}

static const char DOOR[] = "[world]\nduration = 9\n[look shut]\nshape = cube\ncolour = red\n"
                           "[body door]\nposition = 3 0 0\nsize = 2\nlook = 1 s shut\nlook = 2\n";

TEST(new_look_is_shown_when_its_light_arrives_and_not_before)
{
    stage *play = stage_play("%s", DOOR);
    assert_string_equal(stage_event(play, LC_EVENT_LOOK, "door")->text, "shut");
    for (lc_viewer_mode mode = 0; mode < 2; mode++) {
        lc_viewer *viewer = lc_viewer_create(NULL, mode);
        lc_slice slice = {0};
        lc_look shown = {0};
        for (int frame = 0; frame < 160; frame++) {
            lc_state eye = moving(0.025 + frame * 0.05, vec(0, 0, 0), vec(0, 0, 0));
            lc_viewer_cut(viewer, lc_sim_world(play->sim), &eye, &slice);
            LC_EACH (info, slice.bodies)
                shown = info->id == LC_OWN_ID ? shown : info->look;
            bool shut = eye.x.t > 4 && eye.x.t < 5;
            assert_int_equal(shown.shape, shut ? LC_SHAPE_CUBE : LC_SHAPE_SPHERE);
            assert_int_equal(shown.colour, shut ? 0xff4a3a : 0xffffff);
            assert_close(shown.size, 2, 0);
        }
        lc_slice_free(&slice);
        lc_viewer_destroy(viewer);
    }
    stage_free(play);
}

static uint64_t hash_of(const char *text, lc_sim_options options, size_t *absorbed)
{
    lc_scenario scenario = rehearsal_scenario(text, 1);
    lc_sim *sim = lc_sim_create(&scenario.setup, options);
    uint64_t hash = 0;
    while (lc_sim_time(sim) < scenario.setup.duration) {
        const lc_tick *tick = lc_sim_step(sim);
        hash = tick->hash;
        LC_EACH (event, tick->events)
            *absorbed += event->kind == LC_EVENT_ABSORB;
    }
    lc_sim_destroy(sim);
    lc_scenario_free(&scenario);
    return hash;
}

TEST(pulses_in_a_crowd_give_one_hash_whatever_the_threads_the_index_or_the_memory)
{
    const char *text = "[world]\nduration = 9\ntick_rate = 10\nradius = 2.5\n"
                       "[swarm crowd]\ncount = 300\nradius = 0.09\nshot_range = 0\n"
                       "[body ring]\nposition = 1 0 0\nvelocity = 0 0.9 0\ncircle = 0 2 0 0 0\n"
                       "course = 2.5 -0.5 0 0\nburn = 2.5 9 0 0.3 0\nradius = 0.3\nmirror = yes\n"
                       "pulse = 0.1 -1 0 0\npulse = 1 0 1 1\npulse = 2 1 0 0\npulse = 3 0 0 1\n"
                       "[body far]\nposition = 8 0 0\npulse = 0 -1 0 0\npulse = 1 -1 0.1 0\n";
    size_t absorbed = 0;
    uint64_t hash = hash_of(text, (lc_sim_options){.threads = 1}, &absorbed);
    assert_true(absorbed > 0);
    assert_int_equal(hash_of(text, (lc_sim_options){.threads = 3}, &absorbed), hash);
    lc_sim_options plain = {.threads = 1, .keep_history = true, .plain_sight = true};
    assert_int_equal(hash_of(text, plain, &absorbed), hash);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(twin_who_turns_at_once_comes_home_younger),
        cmocka_unit_test(change_of_course_turns_a_gyroscope_by_wigners_angle),
        cmocka_unit_test(circle_holds_its_radius_and_speed_and_precesses_a_gyroscope),
        cmocka_unit_test(storage_ring_is_seen_from_its_centre_slowed_by_gamma_for_500_laps),
        cmocka_unit_test(cuts_of_circles_and_hyperbolas_lie_on_their_cones_and_planes),
        cmocka_unit_test(galaxy_is_crossed_at_one_g_and_home_is_seen_to_nine_digits),
        cmocka_unit_test(light_clock_ticks_slow_by_gamma_at_any_speed_and_tick_rate),
        cmocka_unit_test(lamp_and_clock_may_share_a_mirrors_place),
        cmocka_unit_test(radar_echo_is_late_and_red_by_k_squared),
        cmocka_unit_test(pulse_catches_an_accelerating_mirror_only_before_its_horizon),
        cmocka_unit_test(
            pulse_meets_a_body_at_its_nearest_approach_in_the_rest_frame_if_within_the_radius),
        cmocka_unit_test(pulse_from_a_ring_is_red_by_gamma_at_its_centre_and_ends_at_a_wall),
        cmocka_unit_test(pulse_between_closing_mirrors_and_one_that_is_trapped_both_come_to_an_end),
        cmocka_unit_test(new_look_is_shown_when_its_light_arrives_and_not_before),
        cmocka_unit_test(
            pulses_in_a_crowd_give_one_hash_whatever_the_threads_the_index_or_the_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
