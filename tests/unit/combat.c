/* Shots, damage, rebirth, the wall, the brains, and the rules that the modes add. */
#include "stage.h"

#define TURRET                                                                                     \
    "[swarm gun]\ncount = 1\nbrain = turret\nspread = 0\nreload = 100\nshot_range = 20\nsensor = " \
    "20\n"

static double distance_between(lc_vec4 a, lc_vec4 b)
{
    return lc_vec3_length(lc_vec4_space(lc_vec4_sub(a, b)));
}

TEST(shot_hits_the_near_surface_and_damage_waits_for_its_light)
{
    const double speeds[] = {1, 0.5};
    for (size_t i = 0; i < LC_COUNT(speeds); i++) {
        stage *play =
            stage_play("[world]\nduration = 12\n" TURRET "shot_speed = %g\n"
                       "[body prey]\nposition = 4 0 0\nradius = 0.51\nteam = blue\nhealth = 1\n",
                       speeds[i]);
        const lc_event *hit = stage_event(play, LC_EVENT_HIT, "prey");
        const lc_event *death = stage_event(play, LC_EVENT_DEATH, "prey");
        require(hit && death);
        assert_close(hit->x.t, 3.49 / speeds[i], 1e-12);
        assert_close(death->x.t, ceil(60 * (hit->x.t + 0.51) - 1e-9) / 60, 1.0 / 60 / 4);
        assert_int_equal(death->shooter, find_body(play->sim, "gun.1")->info.id);
        stage_free(play);
    }
}

TEST(thin_fast_target_is_led_and_not_tunnelled_through)
{
    stage *play = stage_play(
        "[world]\nduration = 20\ntick_rate = 5\n" TURRET
        "[body prey]\nposition = 3 -4 0\nvelocity = 0 0.7 0\nradius = 0.001\nteam = blue\n");
    assert_non_null(stage_event(play, LC_EVENT_HIT, "prey"));
    stage_free(play);
}

TEST(shots_pass_through_their_own_team_and_spare_the_neutral)
{
    stage *play = stage_play("[world]\nduration = 8\n" TURRET "team = red\n"
                             "[body friend]\nposition = 2 0 0\nradius = 0.5\nteam = red\n"
                             "[body neutral]\nposition = 0 1 0\nradius = 0.5\n"
                             "[body prey]\nposition = 4 0 0\nradius = 0.5\nteam = blue\n");
    assert_null(stage_event(play, LC_EVENT_HIT, "friend"));
    assert_null(stage_event(play, LC_EVENT_HIT, "neutral"));
    assert_non_null(stage_event(play, LC_EVENT_HIT, "prey"));
    stage_free(play);
}

#define PREY                                                                                       \
    "[swarm prey]\ncount = 1\nbrain = turret\ncentre = 3 0 0\nspread = 0\nhealth = 1\nshot_range " \
    "= 0\n"

TEST(dead_ship_is_reborn_at_rest_on_the_same_worldline)
{
    stage *play = stage_play("[world]\nduration = 9\n" TURRET PREY "respawn = 4\n");
    const lc_event *death = stage_event(play, LC_EVENT_DEATH, "prey.1");
    const lc_event *rebirth = stage_event(play, LC_EVENT_RESPAWN, "prey.1");
    require(death && rebirth);
    assert_close(rebirth->x.t - death->x.t, 4, 1e-12);
    assert_true(distance_between(death->x, rebirth->x) < 2);
    assert_true(stage_at_time(play, "prey.1", death->x.t + 2).flags & LC_DEAD);
    lc_state reborn = stage_at_time(play, "prey.1", 9);
    assert_true(lc_is_alive(&reborn) && reborn.health == 1 && reborn.u.t == 1);
    stage_free(play);
}

TEST(shield_turns_away_the_hits_that_come_just_after_rebirth)
{
    stage *play =
        stage_play("[world]\nduration = 9\n[swarm gun]\ncount = 1\nbrain = turret\nspread = 0\n"
                   "reload = 0.1\n" PREY "radius = 1\nrespawn = 0.1\nshield = 2\n");
    double reborn_at = NAN;
    int deaths = 0;
    LC_EACH (event, play->events) {
        if (event->kind == LC_EVENT_DEATH && deaths++ > 0)
            assert_close(event->x.t - reborn_at, 2.1, 0.06);
        reborn_at = event->kind == LC_EVENT_RESPAWN ? event->x.t : reborn_at;
    }
    assert_true(deaths >= 3);
    stage_free(play);
}

TEST(no_thrust_takes_a_pilot_past_the_outer_wall)
{
    stage *play = stage_play("[world]\nradius = 4\n[pilot]\nthrust = 100\n");
    lc_sim_input(play->sim, &(lc_input){.kind = LC_INPUT_JOIN, .text = "p"});
    lc_sim_input(play->sim, &(lc_input){.kind = LC_INPUT_CONTROLS, .controls.thrust = {60, 10, 0}});
    stage_run(play, 30);
    double farthest = 0;
    for (int tick = 0; tick <= 1800; tick++)
        farthest =
            fmax(farthest, distance_between(stage_at_time(play, "p", tick / 60.0).x, (lc_vec4){0}));
    assert_true(farthest > 5.9 && farthest <= 6);
    stage_free(play);
}

/* How near an NPC comes to a foe that is 3 away, and how far from it it is after four seconds. */
static void measure_brain(const char *brain, double *nearest, double *last)
{
    stage *play =
        stage_play("[world]\nduration = 4\ncontact = 0\nturbulent_drag = 1\n[swarm s]\ncount = 1\n"
                   "spread = 0\nbrain = %s\n[body foe]\nposition = 3 0 0\nradius = 0.1\nteam = x\n",
                   brain);
    *nearest = INFINITY;
    for (int tick = 0; tick <= 240; tick++) {
        *last = distance_between(stage_at_time(play, "s.1", tick / 60.0).x, (lc_vec4){.x = 3});
        *nearest = fmin(*nearest, *last);
    }
    stage_free(play);
}

TEST(each_brain_moves_as_its_name_says)
{
    double nearest;
    double last;
    measure_brain("hunter", &nearest, &last);
    assert_true(nearest < 0.5);
    measure_brain("rammer", &nearest, &last);
    assert_true(nearest < 0.5);
    measure_brain("evader", &nearest, &last);
    assert_true(nearest == 3 && last > 4);
    measure_brain("turret", &nearest, &last);
    assert_true(nearest == 3 && last == 3);
}

TEST(wave_is_born_only_after_its_spawner_has_seen_the_last_die)
{
    stage *play =
        stage_play("[world]\nduration = 16\n" TURRET PREY "wave = 1\n"
                   "[swarm next]\ncount = 5\nwave = 2\ncentre = -4 0 0\nspread = 1.5\ndelay = 0\n");
    const lc_event *death = stage_event(play, LC_EVENT_DEATH, "prey.1");
    require(death);
    lc_vec4 birth = lc_knot_at(stage_line(play, "next.5"), 0)->x;
    assert_close(birth.t, death->x.t + 7 + 1.5, 0.005);
    assert_true(lc_in_past_cone(death->x, birth));
    stage_free(play);
}

TEST(stand_in_leaves_when_the_light_of_a_joiner_reaches_it)
{
    stage *play =
        stage_play("[pilot]\nspawn = 0 0 0\n[swarm s]\ncount = 2\nseats = yes\nbrain = turret\n"
                   "centre = 5 0 0\nspread = 0\nradius = 0\n");
    stage_run(play, 1);
    lc_sim_input(play->sim, &(lc_input){.kind = LC_INPUT_JOIN, .text = "p"});
    stage_run(play, 8);
    const lc_event *leaving = stage_event(play, LC_EVENT_LEAVE, "s.1");
    require(leaving);
    assert_true(leaving->x.t >= 6 && leaving->x.t < 6.02);
    assert_null(stage_event(play, LC_EVENT_LEAVE, "s.2"));
    stage_free(play);
}

TEST(gates_count_only_in_order_and_through_the_ring)
{
    stage *play = stage_play(
        "[pilot]\nspawn = 0 0 0\n[gate a]\nposition = 1 0 0\n[gate b]\nposition = 2 1.1 0\n"
        "[gate c]\nposition = 3 0 0\n");
    lc_sim_input(play->sim, &(lc_input){.kind = LC_INPUT_JOIN, .text = "p"});
    lc_sim_input(play->sim, &(lc_input){.kind = LC_INPUT_CONTROLS, .controls.thrust = {1, 0, 0}});
    stage_run(play, 6);
    require(play->events.count == 2 && play->events.items[1].kind == LC_EVENT_GATE);
    assert_close(play->events.items[1].x.t, sqrt(3), 1e-4);
    stage_free(play);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shot_hits_the_near_surface_and_damage_waits_for_its_light),
        cmocka_unit_test(thin_fast_target_is_led_and_not_tunnelled_through),
        cmocka_unit_test(shots_pass_through_their_own_team_and_spare_the_neutral),
        cmocka_unit_test(dead_ship_is_reborn_at_rest_on_the_same_worldline),
        cmocka_unit_test(shield_turns_away_the_hits_that_come_just_after_rebirth),
        cmocka_unit_test(no_thrust_takes_a_pilot_past_the_outer_wall),
        cmocka_unit_test(each_brain_moves_as_its_name_says),
        cmocka_unit_test(wave_is_born_only_after_its_spawner_has_seen_the_last_die),
        cmocka_unit_test(stand_in_leaves_when_the_light_of_a_joiner_reaches_it),
        cmocka_unit_test(gates_count_only_in_order_and_through_the_ring),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
