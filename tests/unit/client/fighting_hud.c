/* What a pilot is shown and can do in a fight: the app and a host in one process, on a pretend
 * clock, and the HUD's sums against closed forms. */
#include "cockpit.h"
#include "errand.h"
#include "hud.h"
#include "local.h"
#include "pretend_platform.h"
#include "scratch_folder.h"
#include "waypoints.h"

#define WORLD "[world]\nradius = 30\ncontact = 0\n"
#define PILOT "[pilot]\nspawn = 0 0 0\nfacing = 1 0 0\nteam = a\nshield = 0\n"
#define SWIVEL "swivel = yes\nweapons = beam\n[weapon beam]\nspeed = 1\nrange = 20\nradius = 0\n"
/* At t = 0 it is seen dead ahead, 3 ls away, and a beam must lead it by over 30 degrees. */
#define CROSSING \
    "[body duck]\nposition = 3 0.9 0\nvelocity = 0 0.3 0\nradius = 0.15\nhealth = 1\nteam = b\n"
#define WALL "[solid wall]\nposition = 1.5 0 0\nsize = 0.2 3 3\n"

static lc_transport *own_host(const lc_destination *destination, lc_error *error)
{
    lc_local_options options = {"test", destination->name, {.data = "."}, .cores = 1};
    return lc_local_transport(&options, error);
}

static const lc_play *live(void)
{
    return &machine.transport->link->play;
}

static void fly(const char *scenario)
{
    require(lc_file_replace("./match.ini", scenario, &(lc_error){0}));
    start_app((lc_app_start){lc_settings_default(), .play = "match.ini"});
    machine.way_to = own_host;
    for (int frame = 0; frame < 40 && !machine.output.picture.play; frame++)
        frame_after(0.05);
    require(machine.output.picture.play);
}

static void run_until(bool (*is_so)(void))
{
    for (int frame = 0; frame < 600 && !is_so(); frame++)
        frame_after(0.05);
    require(is_so());
}

static bool sounded(lc_tune tune)
{
    for (size_t i = 0; i < machine.output.sounds->count; i++) {
        if (machine.output.sounds->started[i].tune == tune)
            return true;
    }
    return false;
}

static uint32_t kills_after_one_shot(const char *scenario, bool by_hand)
{
    fly(scenario);
    if (by_hand)
        tap('V');
    tap('F');
    pass_time(9);
    uint32_t kills = lc_play_own_row(live())->kills;
    lc_app_destroy(machine.app);
    return kills;
}

TEST(gun_leads_a_foe_whose_image_is_in_the_crosshair_unless_the_pilot_aims_by_hand)
{
    assert_int_equal(kills_after_one_shot(WORLD PILOT SWIVEL CROSSING, false), 1);
    assert_int_equal(kills_after_one_shot(WORLD PILOT SWIVEL CROSSING, true), 0);
}

/* How many of the canvas's vertices have that colour, at any opacity. */
static size_t drawn_in(lc_ink ink)
{
    size_t count = 0;
    LC_EACH (vertex, machine.output.picture.canvas->vertices) {
        lc_ink drawn = 0;
        for (size_t channel = 0; channel < 3; channel++)
            drawn = drawn << 8 | (lc_ink)lroundf(vertex->ink[channel] * 255);
        count += drawn == ink >> 8;
    }
    return count;
}

TEST(foe_behind_a_wall_has_no_mark_blip_or_lock)
{
    /* Its centre is just hidden, and its edge is not, so the wire still carries it. */
#define PEEPING "[body duck]\nposition = 3 3.05 0\nradius = 0.5\nsize = 1\nhealth = 1\nteam = b\n"
    const char *const scenarios[] = {WORLD PILOT SWIVEL PEEPING, WORLD PILOT SWIVEL PEEPING WALL};
    for (size_t walls = 0; walls < 2; walls++) {
        fly(scenarios[walls]);
        pass_time(0.2);
        require(lc_scene_named(&live()->scene, "duck"));
        assert_int_equal(drawn_in(LC_FOE) == 0, walls);
        lc_controls controls = {.orientation = lc_quat_facing(vec(1, 1, 0))};
        lc_lock lock = lc_find_lock(live(), machine.output.picture.camera, &controls, 0);
        assert_int_equal(lock.id == 0, walls);
        lc_app_destroy(machine.app);
    }
}

TEST(foe_that_goes_behind_a_wall_is_remembered_at_its_edge_for_a_while)
{
    fly(WORLD PILOT SWIVEL
        "[body duck]\nposition = 3 2 0\nvelocity = 0 -0.3 0\nradius = 0.1\nhealth = 1\nteam = b\n"
        "[solid wall]\nposition = 1.5 -14 0\nsize = 0.01 30 3\n");
    lc_contacts contacts = {0};
    for (int frame = 0; frame < 120; frame++) {
        frame_after(0.05);
        lc_contacts_follow(&contacts, &live()->scene);
    }
    require(contacts.count == 1 && contacts.items[0].is_lost);
    assert_vector(lc_vec4_space(contacts.items[0].x), vec(3, 2, 0), 0.02);
    assert_true(drawn_in(LC_FOE) > 0);
    pass_time(LC_CONTACT_MEMORY);
    assert_int_equal(drawn_in(LC_FOE), 0);
    lc_app_destroy(machine.app);
}

static bool is_dead(void)
{
    return !lc_is_alive(&live()->scene.eye);
}

static bool shows_the_past(void)
{
    return machine.output.picture.play && machine.output.picture.play != live();
}

static bool shows_the_present(void)
{
    return machine.output.picture.play == live();
}

#define SNIPED                                                                          \
    WORLD PILOT "health = 1\nrespawn = 4\n"                                             \
                "[swarm sniper]\ncount = 1\nbrain = turret\nteam = b\ncentre = 0 2 0\n" \
                "spread = 0\nsensor = 9\nshot_speed = 0.8\nshot_range = 9\nreload = 50\n"

TEST(death_is_shown_again_from_before_the_shot_and_facing_it_until_the_rebirth)
{
    fly(SNIPED);
    run_until(is_dead);
    double died_at = live()->scene.eye.x.t;
    run_until(shows_the_past);
    const lc_camera *camera = machine.output.picture.camera;
    assert_true(camera->eye.x.t < died_at - 2 && lc_is_alive(&camera->eye));
    assert_vector(camera->forward, vec(0, 1, 0), 0.01);
    assert_non_null(lc_scene_named(&machine.output.picture.play->scene, "sniper.1"));
    run_until(shows_the_present);
    assert_false(is_dead());
    assert_close(live()->scene.eye.x.t, died_at + 4, 0.03);
    lc_app_destroy(machine.app);
}

TEST(warning_is_the_lead_of_the_light_on_the_victims_own_clock)
{
    /* A shot at 0.8c takes 5 s over 4 ls, and its light 4 s. Fleeing at 0.6c doubles that lead. */
    const double speeds[] = {0, 0.75, -0.75};
    const double warnings[] = {1, 2, 0.5};
    lc_signal death = {.kind = LC_EVENT_DEATH, .x = {5, 4, 0, 0}, .body = LC_OWN_ID};
    for (size_t i = 0; i < LC_COUNT(speeds); i++) {
        lc_slice slice = {.observer = moving(0, vec(0, 0, 0), vec(speeds[i], 0, 0))};
        lc_inquest inquest = lc_inquest_of(&(lc_take){&slice, 1, 1}, &death, &(lc_game){0});
        assert_close(inquest.warning, warnings[i], 1e-12);
    }
}

static bool has_results(void)
{
    return live()->has_results;
}

TEST(best_kill_plays_from_both_eyes_before_the_results_and_a_key_skips_it)
{
    fly("[match]\nscore_limit = 1\n" WORLD PILOT SWIVEL CROSSING);
    tap('F');
    run_until(has_results);
    run_until(shows_the_past);
    assert_string_equal(machine.output.picture.play->scene.own.name, "pilot");
    while (strcmp(machine.output.picture.play->scene.own.name, "pilot") == 0) {
        frame_after(0.05);
        require(shows_the_past());
    }
    assert_string_equal(machine.output.picture.play->scene.own.name, "duck");
    tap(LC_KEY_ENTER);
    pass_time(1);
    assert_true(!machine.output.picture.play && has_results());
    lc_app_destroy(machine.app);
}

TEST(order_for_a_mine_must_lead_both_the_sight_and_the_order)
{
    /* The foe comes at the mine along y = 3.525 - t / 2. An order sent at w goes off at w + 3, and
     * its front is 1 ls out at w + 4. So w must be at least 1.05. */
    lc_state ship = moving(0, vec(0, 0, 0), vec(0, 0, 0));
    lc_state foe = moving(-5, vec(3, 6.025, 0), vec(0, -0.5 / sqrt(0.75), 0));
    assert_close(lc_mine_wait(&ship, vec(3, 0, 0), 1, &foe), 1.1, 1e-9);
    ship.x.t = 1.1;
    assert_close(lc_mine_wait(&ship, vec(3, 0, 0), 1, &foe), 0, 0);
    ship.x.t = 7.1;
    assert_true(isinf(lc_mine_wait(&ship, vec(3, 0, 0), 1, &foe)));
}

static bool blast_has_come(void)
{
    return sounded(LC_TUNE_EXPLOSION);
}

TEST(mine_is_tracked_from_its_laying_until_the_light_of_its_blast_is_back)
{
    fly(WORLD PILOT "thrust = 0.5\nweapons = mine gun\n[weapon gun]\nrange = 1\n"
                    "[weapon mine]\nblast = 1\nrounds = 1\nstart_rounds = 1\n");
    tap('F');
    lc_minefield field = {0};
    lc_devices_set_button(&machine.devices, 'W', true);
    pass_time(2);
    lc_devices_set_button(&machine.devices, 'W', false);
    lc_devices_set_button(&machine.devices, 'X', true);
    pass_time(4);
    lc_minefield_follow(&field, &live()->scene);
    require(field.count == 1 && !field.mines[0].is_ordered);
    assert_vector(field.mines[0].position, vec(0, 0, 0), 1e-3);

    lc_vec4 order = live()->scene.eye.x;
    tap(LC_MOUSE_MIDDLE);
    pass_time(order.x);
    lc_minefield_follow(&field, &live()->scene);
    assert_true(order.x > 1 && field.count == 1 && field.mines[0].is_ordered);
    run_until(blast_has_come);
    assert_close(live()->scene.eye.x.t - order.t, 2 * order.x, 0.1);
    lc_minefield_follow(&field, &live()->scene);
    assert_int_equal(field.count, 0);
    lc_app_destroy(machine.app);
}

TEST(weapon_with_no_rounds_is_passed_over_and_given_up)
{
    static lc_play play = {.briefing.game = {.weapon_count = 3, .weapons[1].rounds = 4}};
    lc_settings settings = lc_settings_default();
    const struct {
        uint32_t held;
        int32_t rounds;
        int button;
        uint32_t chosen;
    } cases[] = {{0, 0, '2', 0}, {0, 1, '2', 1}, {0, 0, LC_PAD_Y, 2}, {1, 0, 0, 2}, {1, 1, 0, 1}};
    for (size_t i = 0; i < LC_COUNT(cases); i++) {
        lc_devices devices = {0};
        lc_devices_set_button(&devices, cases[i].button, true);
        lc_controls controls = {.orientation.w = 1, .weapon = cases[i].held};
        play.scene.kit.rounds[1] = cases[i].rounds;
        lc_steer(&(lc_actions){&devices, &settings, LC_IN_FLIGHT, .wall_step = 0.1}, &play,
                 (lc_pixel){0}, &controls);
        assert_int_equal(controls.weapon, cases[i].chosen);
    }
}

static void race_to(lc_play *play, lc_laps *laps, lc_state eye, bool passes_gate)
{
    lc_signal gate = {.kind = LC_EVENT_GATE, .x = eye.x, .body = LC_OWN_ID};
    lc_scene_apply(&play->scene, &(lc_slice){.observer = eye, .signals = {&gate, passes_gate, 1}});
    lc_scene_look(&play->scene, &eye, INFINITY);
    lc_laps_follow(laps, play);
    lc_scene_look(&play->scene, &eye, INFINITY);
}

/* Out along x to the second gate at 4 ls, and back, in 80 steps. */
static void race_a_lap(lc_play *play, lc_laps *laps, double start, double speed, int steps)
{
    for (int step = 0; step < steps; step++) {
        double u = (step < 40 ? speed : -speed) / sqrt(1 - speed * speed);
        lc_vec3 place = vec(4 - fabs(step / 10.0 - 4), 0, 0);
        race_to(play, laps, moving(start + step / 10.0 / speed, place, vec(u, 0, 0)),
                step % 40 == 0);
    }
}

TEST(ghost_flies_the_best_lap_again_and_is_seen_by_its_light)
{
    static lc_play play = {
        .briefings = 1,
        .briefing.game = {
            .mode = LC_MODE_RACE, .laps = 9, .gate_count = 2, .gates[1].position.x = 4}};
    lc_laps laps = {0};
    race_a_lap(&play, &laps, 3, 0.8, 80);
    assert_null(lc_scene_find(&play.scene, LC_GHOST_ID));
    race_a_lap(&play, &laps, 13, 0.4, 21);
    assert_close(laps.best.time, 10, 1e-9);
    /* At 5 s into the lap the ship is at 2, and sees the ghost at x = 0.8 (5 - (x - 2)). */
    require(lc_scene_find(&play.scene, LC_GHOST_ID));
    assert_close(lc_scene_find(&play.scene, LC_GHOST_ID)->x.x, 5.6 / 1.8, 1e-6);

    race_to(&play, &laps, moving(23, vec(4, 0, 0), vec(0, 0, 0)), true);
    assert_string_equal(lc_errand_of(&play, &laps).headline, "5.00 s behind your ghost");
    race_to(&play, &laps, moving(33, vec(0, 0, 0), vec(0, 0, 0)), true);
    assert_string_equal(lc_errand_of(&play, &laps).detail, "last lap 20.00 s      best 10.00 s");
    play.briefings++;
    lc_laps_follow(&laps, &play);
    assert_close(laps.best.time, 10, 1e-9);
    play.briefings++;
    play.briefing.game.gates[1].position.y = 1;
    lc_laps_follow(&laps, &play);
    assert_close(laps.best.time, 0, 0);
    lc_laps_free(&laps);
    lc_play_free(&play);
}

TEST(muon_arrives_only_if_u_is_over_the_distance_by_its_life)
{
    static lc_play play = {
        .briefing = {.arena.radius = 9,
                     .game = {.goal = {.position.x = 5, .reach = 1}, .muon_lifetime = 4}},
        .scene.kit.decays_at = 3};
    play.scene.eye = moving(0, vec(0, 0, 0), vec(1.3, 0, 0));
    lc_errand errand = lc_errand_of(&play, NULL);
    assert_non_null(strstr(errand.headline, "too slow"));
    assert_non_null(strstr(errand.detail, "need 0.80c"));
    assert_close(errand.share, 0.75, 1e-12);
    play.scene.eye = moving(0, vec(0, 0, 0), vec(1.4, 0, 0));
    assert_non_null(strstr(lc_errand_of(&play, NULL).headline, "will arrive"));
    lc_waypoints waypoints;
    lc_find_waypoints(&play, false, &waypoints);
    assert_true(waypoints.count == 1 && waypoints.items[0].is_urgent);
}

TEST(beacons_count_down_to_the_window_and_then_what_is_left_of_a_touch)
{
    static lc_play play = {.briefing.game = {.beacon_count = 2,
                                             .beacons = {{.position.x = -3, .reach = 1},
                                                         {.position.x = 3, .reach = 1}},
                                             .marks = 20}};
    play.scene.eye = moving(12, vec(1, 0, 0), vec(0, 0, 0));
    assert_string_equal(lc_errand_of(&play, NULL).headline, "Wait near B, and touch it in 5.0 s");
    play.scene.eye.x.t = 19;
    assert_string_equal(lc_errand_of(&play, NULL).headline, "Touch B now: 4.0 s left");
    play.scene.kit = (lc_kit){.touched = 2, .touched_at = 18};
    assert_string_equal(lc_errand_of(&play, NULL).headline,
                        "You touched B. 5.0 s are left to touch A");
    /* A beacon rests for three quarters of the 20 s between marks. */
    play.scene.kit.touched_at = 10;
    assert_string_equal(lc_errand_of(&play, NULL).headline, "B ignores your team for 6.0 s more");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_FOLDER(
            gun_leads_a_foe_whose_image_is_in_the_crosshair_unless_the_pilot_aims_by_hand),
        IN_SCRATCH_FOLDER(foe_behind_a_wall_has_no_mark_blip_or_lock),
        IN_SCRATCH_FOLDER(foe_that_goes_behind_a_wall_is_remembered_at_its_edge_for_a_while),
        IN_SCRATCH_FOLDER(
            death_is_shown_again_from_before_the_shot_and_facing_it_until_the_rebirth),
        cmocka_unit_test(warning_is_the_lead_of_the_light_on_the_victims_own_clock),
        IN_SCRATCH_FOLDER(best_kill_plays_from_both_eyes_before_the_results_and_a_key_skips_it),
        cmocka_unit_test(order_for_a_mine_must_lead_both_the_sight_and_the_order),
        IN_SCRATCH_FOLDER(mine_is_tracked_from_its_laying_until_the_light_of_its_blast_is_back),
        cmocka_unit_test(weapon_with_no_rounds_is_passed_over_and_given_up),
        cmocka_unit_test(ghost_flies_the_best_lap_again_and_is_seen_by_its_light),
        cmocka_unit_test(muon_arrives_only_if_u_is_over_the_distance_by_its_life),
        cmocka_unit_test(beacons_count_down_to_the_window_and_then_what_is_left_of_a_touch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
