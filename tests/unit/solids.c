/* Ships, shots and sight among solids, in the sim. */
#include "battle.h"
#include "stage.h"

#define WALL "[solid wall]\nposition = 2 0 0\nsize = 0.001 8 8\n"
#define STILL_PILOT "[pilot]\nspawn = 0 0 0\nspread = 0\nradius = 0.1\n"
#define SLIDER                                                                        \
    "[world]\ndimensions = 2\nturbulent_drag = 1\n[pilot]\nspawn = 0 0\nspread = 0\n" \
    "[solid round]\nposition = 1 0\n"
#define TURRET(centre) \
    "[swarm gun]\ncount = 1\nbrain = turret\nspread = 0\nreflex = 0.001\ncentre = " centre "\n"

static void steer(lc_sim *sim, lc_controls controls)
{
    lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_CONTROLS, .controls = controls});
}

static stage *with_pilot(const char *scenario, lc_vec3 thrust)
{
    stage *play = stage_play("%s", scenario);
    lc_sim_input(play->sim, &(lc_input){.kind = LC_INPUT_JOIN, .text = "p"});
    steer(play->sim, (lc_controls){.thrust = thrust});
    return play;
}

static double first_seen_at;

static lc_decision watch(lc_mind *mind, const lc_state *self, lc_sight *sight)
{
    lc_sighting enemy;
    if (lc_sight_nearest_enemy(sight, mind->sensor, &enemy))
        first_seen_at = fmin(first_seen_at, self->x.t);
    return (lc_decision){.thrust = {0, 0.25, 0}};
}

/* The eye is at (0, y(t)), y = 4 (sqrt(1 + t^2/16) - 1), and the body goes up x = 8. A wall at
 * x = 4 ends at y = 0.5. At t = 3 the eye is at y = 1, and so sees past that edge to y = 0. The
 * body passes there at 3 - sqrt(65), so that its light arrives just then. */
TEST(body_comes_into_sight_when_its_light_clears_the_wall)
{
    static const lc_brain WATCHER = {.name = "watcher", .shape = "hunter", .decide = watch};
    double left_at = 3 - sqrt(65);
    char text[512];
    snprintf(text, sizeof text,
             "[world]\ntick_rate = 997\n[solid wall]\nposition = 4 -9.5 0\nsize = 0.000001 20 4\n"
             "[body b]\nteam = b\nradius = 0.1\nposition = 8 %.17g 0\nvelocity = 0 0.6 0\n"
             "[swarm eye]\ncount = 1\nspread = 0\nreflex = 0.001\nsensor = 20\n",
             -0.6 * left_at);
    lc_scenario scenario = rehearsal_scenario(text, 1);
    scenario.setup.swarms.items[0].brain = &WATCHER;
    lc_sim *sim = lc_sim_create(&scenario.setup, (lc_sim_options){.threads = 1});
    first_seen_at = INFINITY;
    while (lc_sim_time(sim) < 3.1)
        lc_sim_step(sim);
    assert_true(first_seen_at > 3 - 1e-6 && first_seen_at < 3 + 2.01 / 997);
    lc_sim_destroy(sim);
    lc_scenario_free(&scenario);
}

/* From rest under a = 1, the ship has gone 1.8995 at gamma = 2.8995, when t = u. */
TEST(ship_turns_back_at_the_exact_event)
{
    stage *play = with_pilot(STILL_PILOT WALL, vec(1, 0, 0));
    double u = sqrt(2.8995 * 2.8995 - 1);
    stage_run(play, 2 * u + 0.1);
    assert_close(stage_at_time(play, "p", u - 1e-9).u.x, u, 1e-8);
    assert_close(stage_at_time(play, "p", u + 1e-9).u.x, -u, 1e-8);
    assert_close(stage_at_time(play, "p", u).x.x, 1.8995, 1e-9);
    assert_close(stage_at_time(play, "p", 2 * u).x.x, 0, 1e-8);
    stage_free(play);
}

/* Along the wall it tops out where k u^2 = gamma a, as it would in the open. */
TEST(ship_that_is_pressed_to_a_tiled_wall_slides_along_it)
{
    stage *play = with_pilot("[world]\nturbulent_drag = 1\nradius = 100\n" STILL_PILOT
                             "[solid tile]\nposition = 0.6 0 0\nsize = 1\nrepeat = 30  0 1 0\n",
                             vec(3, 0.4375, 0));
    stage_run(play, 20);
    size_t knots = lc_worldline_count(stage_line(play, "p"));
    stage_run(play, 25);
    assert_true(lc_worldline_count(stage_line(play, "p")) - knots <= (size_t)5 * 31);
    double top = sqrt((0.4375 * 0.4375 + sqrt(pow(0.4375, 4) + 4 * 0.4375 * 0.4375)) / 2);
    for (int i = 0; i < 500; i++) {
        lc_state ship = stage_at_time(play, "p", 20 + i / 100.0);
        assert_true(ship.x.x < 1e-9 && ship.x.x > -1e-6 && fabs(ship.u.x) < 1e-5);
        assert_close(ship.u.y, top, 0.01);
    }
    stage_free(play);
}

/* Round a pillar and round the inside of a ring, u turns in steps of v^2 T / R for slides of T. */
TEST(ship_slides_round_a_curve_without_chatter)
{
    for (int inside = 0; inside <= 1; inside++) {
        stage *play = with_pilot(inside ? SLIDER "shape = ring\nsize = 3\nhole = 2.2\n"
                                        : SLIDER "shape = cylinder\nsize = 1.8\n",
                                 vec(0, 0, 0));
        lc_sim_step(play->sim);
        for (int tick = 1; tick < 600; tick++) {
            lc_state ship = stage_at_time(play, "p", tick / 60.0);
            lc_vec3 out = lc_vec3_sub(lc_vec4_space(ship.x), vec(1, 0, 0));
            steer(play->sim,
                  (lc_controls){.thrust = lc_vec3_add(lc_vec3_scale(out, inside ? 2 : -2),
                                                      vec(-out.y / 4, out.x / 4, 0))});
            lc_sim_step(play->sim);
            if (tick < 300)
                continue;
            assert_close(lc_vec3_length(out), 1, 0.002);
            assert_close(lc_vec3_dot(lc_vec4_space(ship.u), out), 0, 0.02);
            assert_true(lc_vec3_length(lc_vec4_space(ship.u)) > 0.45);
        }
        stage_free(play);
    }
}

TEST(ship_that_is_driven_into_a_wedge_makes_few_knots_and_can_leave)
{
    stage *play = with_pilot("[world]\nturbulent_drag = 1\n" STILL_PILOT
                             "[solid a]\nposition = 0 0.2 0\nsize = 8 0.01 4\nfacing = 1 -0.1 0\n"
                             "[solid b]\nposition = 0 -0.2 0\nsize = 8 0.01 4\nfacing = 1 0.1 0\n",
                             vec(4, 0.1, 0));
    stage_run(play, 10);
    assert_true(lc_worldline_count(stage_line(play, "p")) <= (size_t)10 * 60);
    assert_close(stage_at_time(play, "p", 10).x.x, 2 - 1.05 * sqrt(1.01), 1e-4);
    steer(play->sim, (lc_controls){.thrust = {-4, 0, 0}});
    stage_run(play, 13);
    assert_true(stage_at_time(play, "p", 13).x.x < -1);
    stage_free(play);
}

/* Six walls a millionth thick, or one mesh, that reach 1 along each axis. */
static void build_cell(lc_setup *setup, bool of_mesh)
{
    LC_PUSH(setup->layout.shells, battle_octahedron());
    if (of_mesh)
        LC_PUSH(setup->layout.solids, (lc_solid){.shape = LC_SOLID_MESH, .size = {2, 2, 2}});
    for (int wall = 0; wall < 6 && !of_mesh; wall++) {
        lc_vec3 out = vec(wall % 3 == 0, wall % 3 == 1, wall % 3 == 2);
        LC_PUSH(setup->layout.solids,
                (lc_solid){.position = lc_vec3_scale(out, wall < 3 ? 1 : -1),
                           .size = lc_vec3_sub(vec(2, 2, 2), lc_vec3_scale(out, 2 - 1e-6))});
    }
}

/* The pilot thrusts along its motion, to gamma = 100, and fires all round. */
static void rattle_in_cell(uint64_t seed)
{
    bool of_mesh = seed % 2;
    lc_setup setup = lc_setup_default();
    setup.arena.dimensions = seed / 2 % 2 ? 2 : 3;
    setup.tick_rate = seed / 4 % 2 ? 5 : 60;
    setup.pilots.fleet.spread = 0.3;
    setup.pilots.fleet.thrust = 10;
    setup.pilots.fleet.gun = lc_gun_default();
    setup.pilots.fleet.gun.reload = 0.001;
    setup.pilots.fleet.gun.speed = seed % 3 ? 1 : 0.7;
    build_cell(&setup, of_mesh);
    lc_sim *sim = lc_sim_create(&setup, (lc_sim_options){.threads = 1});
    lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_JOIN, .text = "p"});
    lc_random random = {.key = seed};
    lc_vec3 u = {0};
    size_t stopped = 0;
    while (lc_sim_time(sim) < 40) {
        lc_vec3 stray = lc_random_in_ball(&random, setup.arena.dimensions);
        lc_vec3 thrust =
            lc_vec3_scale(lc_vec3_unit(lc_vec3_add(u, stray)), lc_vec3_length(u) < 100 ? 30 : 1);
        steer(sim,
              (lc_controls){.thrust = thrust, .orientation = lc_quat_facing(stray), .fire = true});
        const lc_tick *tick = lc_sim_step(sim);
        LC_EACH (each, tick->knots) {
            lc_vec3 far = {fabs(each->knot.x.x), fabs(each->knot.x.y), fabs(each->knot.x.z)};
            double out = of_mesh ? far.x + far.y + far.z : fmax(far.x, fmax(far.y, far.z));
            bool is_ship = each->body == 1;
            assert_true(out < 1 + 1e-9 - (is_ship ? 0.1 : 0));
            u = is_ship ? lc_vec4_space(each->knot.u) : u;
            if (each->knot.flags & LC_STOPPED)
                assert_close(out, 1, 1e-6);
            stopped += (each->knot.flags & LC_STOPPED) != 0;
        }
    }
    assert_true(lc_sim_top_speed(sim) >= 100 && stopped > 100);
    lc_sim_destroy(sim);
    lc_setup_free(&setup);
}

TEST(no_ship_and_no_shot_leaves_a_thin_walled_cell)
{
    for (uint64_t seed = 0; seed < 8; seed++)
        rattle_in_cell(seed);
}

/* The target's hull bulges through the wall, and is right against the pilot's. */
TEST(no_hit_and_no_push_acts_through_a_wall)
{
    for (int walled = 0; walled <= 1; walled++) {
        char text[256];
        snprintf(text, sizeof text,
                 STILL_PILOT
                 "[body t]\nposition = 0.5 0 0\nradius = 0.45\nhealth = 9\nteam = t\n%s",
                 walled ? "[solid wall]\nposition = 0.2 0 0\nsize = 0.001 8 8\n" : "");
        stage *play = with_pilot(text, vec(0, 0, 0));
        steer(play->sim, (lc_controls){.fire = true});
        stage_run(play, 2);
        assert_int_equal(stage_event(play, LC_EVENT_HIT, "t") == NULL, walled);
        assert_int_equal(stage_at_time(play, "p", 2).x.x == 0, walled);
        stage_free(play);
    }
}

TEST(shot_that_runs_out_of_range_was_not_stopped)
{
    for (int reaches = 0; reaches <= 1; reaches++) {
        stage *play = with_pilot(reaches ? STILL_PILOT "shot_speed = 0.5\nshot_range = 2.1\n" WALL
                                         : STILL_PILOT "shot_speed = 0.5\nshot_range = 1.9\n" WALL,
                                 vec(0, 0, 0));
        steer(play->sim, (lc_controls){.fire = true});
        stage_run(play, 5);
        const lc_path *last = lc_knot_at(stage_line(play, "p/1"), 1);
        assert_int_equal(last->flags, LC_ENDED | (reaches ? LC_STOPPED : 0));
        assert_close(last->x.t, reaches ? 3.999 : 3.8, 1e-9);
        stage_free(play);
    }
}

TEST(scripted_body_ignores_solids)
{
    stage *play =
        stage_play("[world]\nduration = 8\n[body b]\nradius = 0.3\nvelocity = 0.5 0 0\n" WALL);
    assert_close(stage_at_time(play, "b", 8).x.x, 4, 1e-12);
    stage_free(play);
}

/* Returns how many of the dead are passing through a solid. */
static size_t check_ships(const lc_sim *sim)
{
    const lc_place *place = lc_sim_place(sim);
    size_t ghosts = 0;
    LC_EACH (body, lc_sim_world(sim)->bodies) {
        const lc_body_info *info = &(*body)->info;
        lc_state now;
        if ((info->kind != LC_KIND_NPC && info->kind != LC_KIND_PILOT) ||
            !lc_worldline_at_time((*body)->line, lc_sim_time(sim), &now))
            continue;
        bool has_room = lc_place_has_room(place, lc_vec4_space(now.x), info->radius - 1e-9);
        assert_true(has_room || !lc_is_alive(&now));
        ghosts += !has_room;
    }
    return ghosts;
}

TEST(only_the_dead_are_ever_in_a_solid)
{
    size_t ghosts = 0;
    size_t rebirths = 0;
    for (uint64_t seed = 1; seed <= 6; seed++) {
        lc_setup setup = battle_setup(seed, 3, 8);
        battle_add_solids(&setup, 40);
        /* A pillar through the arena's outer wall, and ships that are thrown at that. */
        LC_PUSH(setup.layout.solids, (lc_solid){.position = {3.5, 0, 0}, .size = {3, 3, 9}});
        setup.swarms.items[1].fleet.thrust = 40;
        LC_EACH (swarm, setup.swarms)
            swarm->fleet.respawn = swarm->wave ? 0 : 3;
        lc_sim *sim = lc_sim_create(&setup, (lc_sim_options){.threads = 1});
        for (int tick = 0; tick < 600; tick++) {
            battle_feed(sim, &setup);
            const lc_tick *played = lc_sim_step(sim);
            LC_EACH (event, played->events)
                rebirths += event->kind == LC_EVENT_RESPAWN;
            ghosts += check_ships(sim);
        }
        lc_sim_destroy(sim);
        lc_setup_free(&setup);
    }
    assert_true(ghosts > 100 && rebirths > 50);
}

/* The second wave's centre is deep in a rock, so it is born far from its spawner. */
TEST(wave_that_a_solid_displaces_waits_for_the_light_of_its_launch)
{
    stage *play = stage_play(
        "[world]\nduration = 14\n[solid rock]\nshape = ball\nsize = 8\nposition = 0 6 0\n" TURRET(
            "1 0 0") "[swarm first]\ncount = 1\nwave = 1\nbrain = turret\nspread = 0\nhealth = "
                     "1\nshot_range = 0\n"
                     "[swarm second]\ncount = 1\nwave = 2\ndelay = 0\nspread = 0\ncentre = 0 6 "
                     "0\n");
    const lc_event *death = stage_event(play, LC_EVENT_DEATH, "first.1");
    require(death);
    lc_vec4 birth = lc_knot_at(stage_line(play, "second.1"), 0)->x;
    double displaced = lc_vec3_length(lc_vec3_sub(lc_vec4_space(birth), vec(0, 6, 0)));
    assert_true(displaced >= 4.1 && birth.t >= death->x.t + 6 + displaced);
    stage_free(play);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(body_comes_into_sight_when_its_light_clears_the_wall),
        cmocka_unit_test(ship_turns_back_at_the_exact_event),
        cmocka_unit_test(ship_that_is_pressed_to_a_tiled_wall_slides_along_it),
        cmocka_unit_test(ship_slides_round_a_curve_without_chatter),
        cmocka_unit_test(ship_that_is_driven_into_a_wedge_makes_few_knots_and_can_leave),
        cmocka_unit_test(no_ship_and_no_shot_leaves_a_thin_walled_cell),
        cmocka_unit_test(no_hit_and_no_push_acts_through_a_wall),
        cmocka_unit_test(shot_that_runs_out_of_range_was_not_stopped),
        cmocka_unit_test(scripted_body_ignores_solids),
        cmocka_unit_test(only_the_dead_are_ever_in_a_solid),
        cmocka_unit_test(wave_that_a_solid_displaces_waits_for_the_light_of_its_launch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
