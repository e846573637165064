/* The own ship over a slow and lossy line, on a made-up clock. */
#include "prediction.h"
#include "exposure.h"
#include "stage.h"

enum {
    FRAMES = 1200,
    DELAY = 3,  /* frames each way: 50 ms */
    RESEND = 15 /* frames for which a lost packet holds up those behind it */
};

static const double FRAME = 1.0 / 60;

static lc_vec3 thrust_at(int frame)
{
    int turn = frame / 40;
    return vec(turn % 3 - 1, turn % 2 ? 2 : -2, 0);
}

/* The frame in which each frame's message arrives. */
static void make_line(int arrivals[FRAMES], uint64_t seed, double loss)
{
    lc_random random = {.key = seed};
    for (int frame = 0; frame < FRAMES; frame++) {
        arrivals[frame] = frame + DELAY + (lc_random_share(&random) < loss ? RESEND : 0);
        if (frame > 0 && arrivals[frame] < arrivals[frame - 1])
            arrivals[frame] = arrivals[frame - 1];
    }
}

/* Fills `shown` with what the client draws, and returns the server. */
static stage *fly(const char *solids, double loss, lc_state shown[FRAMES])
{
    static int up[FRAMES];
    static int down[FRAMES];
    static lc_slice slices[FRAMES];
    make_line(up, 1, loss);
    make_line(down, 2, loss);
    stage *server = stage_play("[world]\nturbulent_drag = 1\nradius = 100\n%s", solids);
    lc_sim_input(server->sim, &(lc_input){.kind = LC_INPUT_JOIN, .text = "p"});
    lc_briefing *rules = lc_allocate(1, sizeof *rules);
    rules->arena = server->scenario.setup.arena;
    rules->arena.place = lc_sim_place(server->sim);
    rules->tick_rate = 60;
    lc_body_info own = {.id = LC_OWN_ID, .radius = server->scenario.setup.pilots.fleet.hull.radius};
    lc_predictor predictor = {0};
    for (int frame = 0, taken = 0, given = 0; frame < FRAMES; frame++) {
        for (; taken < frame && up[taken] <= frame; taken++)
            lc_sim_input(server->sim, &(lc_input){.kind = LC_INPUT_CONTROLS,
                                                  .controls.thrust = thrust_at(taken)});
        lc_sim_step(server->sim);
        slices[frame] = (lc_slice){.observer = stage_at_time(server, "p", lc_sim_time(server->sim)),
                                   .acknowledged = (uint32_t)taken,
                                   .pace = 1,
                                   .bodies = {&own, frame == 0, 0}};
        for (; down[given] <= frame; given++)
            lc_predictor_correct(&predictor, rules, &slices[given], frame * FRAME);
        if (predictor.started)
            shown[frame] = lc_predictor_eye(&predictor, rules, false, frame * FRAME);
        lc_predictor_sent(&predictor, (uint32_t)frame + 1, thrust_at(frame), frame * FRAME);
    }
    lc_predictor_free(&predictor);
    free(rules);
    return server;
}

TEST(prediction_leads_the_slices_and_agrees_with_the_server)
{
    static lc_state shown[FRAMES];
    stage *server = fly("", 0, shown);
    for (int frame = 200; frame < FRAMES - 20; frame++) {
        lc_state truth = stage_at_time(server, "p", shown[frame].x.t);
        assert_close(lc_vec3_length(lc_vec4_space(lc_vec4_sub(shown[frame].x, truth.x))), 0, 0.005);
        assert_close(shown[frame].x.t - (frame + 1) * FRAME, DELAY * FRAME, FRAME);
    }
    stage_free(server);
}

/* A client that only coasted on would be out by 2 v times its lead of 6 frames. */
TEST(prediction_agrees_with_the_server_over_bounces)
{
    static lc_state shown[FRAMES];
    stage *server = fly("[pilot]\nspawn = 0 0 0\nspread = 0\n[solid cell]\nshape = ring\n"
                        "size = 1 1\nhole = 0.6\nfacing = 0 0 1\n",
                        0, shown);
    int bounces = 0;
    for (int frame = 200; frame < FRAMES - 20; frame++) {
        lc_state truth = stage_at_time(server, "p", shown[frame].x.t);
        assert_close(lc_vec3_length(lc_vec4_space(lc_vec4_sub(shown[frame].x, truth.x))), 0, 0.005);
        assert_true(lc_vec3_length(lc_vec4_space(shown[frame].x)) < 0.2 + 0.005);
        bounces +=
            lc_vec3_length(lc_vec4_space(lc_vec4_sub(shown[frame].u, shown[frame - 1].u))) > 0.3;
    }
    assert_true(bounces > 10);
    stage_free(server);
}

/* The server will not have it for three frames, nor say so for six. Controls differ by 1 or more,
 * and the allowance is for the Thomas rotation of the thrust along an arc. */
TEST(control_shows_in_the_very_next_frame)
{
    static lc_state shown[FRAMES];
    stage *server = fly("", 0, shown);
    for (int frame = 200; frame + 1 < FRAMES; frame++)
        assert_vector(shown[frame + 1].thrust, thrust_at(frame), 0.05);
    stage_free(server);
}

TEST(flight_stays_smooth_with_one_packet_in_a_hundred_lost)
{
    static lc_state shown[FRAMES];
    stage *server = fly("", 0.01, shown);
    for (int frame = 200; frame < FRAMES; frame++) {
        lc_vec4 step = lc_vec4_sub(shown[frame].x, shown[frame - 1].x);
        assert_close(step.t / FRAME, 1, 0.15);
        assert_true(lc_vec3_length(lc_vec4_space(step)) < 2.5 * FRAME);
    }
    stage_free(server);
}

/* Thrust a against turbulent drag k tops out where k u^2 = gamma a. A year is 10^10 arcs. */
TEST(a_year_of_heavy_drag_is_predicted_at_the_top_speed)
{
    const double year = 3e7;
    lc_briefing *rules = lc_allocate(1, sizeof *rules);
    rules->arena = (lc_arena){.dimensions = 3, .radius = 1e9, .turbulent_drag = 1000};
    rules->tick_rate = 60;
    lc_slice slice = {.observer = moving(0, vec(0, 0, 0), vec(0, 0, 0))};
    slice.observer.thrust = vec(450, 0, 0);
    lc_predictor predictor = {0};
    lc_predictor_correct(&predictor, rules, &slice, 0);
    predictor.t = year;
    lc_state eye = lc_predictor_eye(&predictor, rules, true, 0);
    assert_close(eye.u.x, 0.75, 1e-6);
    assert_close(eye.x.x / year, 0.6, 1e-6);
    lc_predictor_free(&predictor);
    free(rules);
}

TEST(exposure_eases_when_the_ship_reverses)
{
    double exposure = 1;
    double darkest = 1;
    for (int frame = 0; frame < 300; frame++) {
        lc_state eye = moving(0, vec(0, 0, 0), vec(frame < 120 || frame / 15 % 2 ? 20 : -20, 0, 0));
        lc_camera camera =
            lc_camera_make(&eye, (lc_quat){.w = 1}, false, 20, (lc_effects){0}, 64, 64);
        double next = lc_ease_exposure(exposure, &camera, 1, FRAME);
        assert_close(next / exposure, 1, 0.06);
        exposure = next;
        darkest = fmin(darkest, exposure);
    }
    assert_true(fabs(log(exposure)) > 0.1 || darkest < 0.9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(prediction_leads_the_slices_and_agrees_with_the_server),
        cmocka_unit_test(prediction_agrees_with_the_server_over_bounces),
        cmocka_unit_test(control_shows_in_the_very_next_frame),
        cmocka_unit_test(flight_stays_smooth_with_one_packet_in_a_hundred_lost),
        cmocka_unit_test(a_year_of_heavy_drag_is_predicted_at_the_top_speed),
        cmocka_unit_test(exposure_eases_when_the_ship_reverses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
