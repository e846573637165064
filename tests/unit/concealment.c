/* What a client is sent among solids. */
#include "concealment.h"
#include "stage.h"

/* Two boxes that meet on the line of sight, at x = 2, and reach to y = 2. */
#define WALL "[solid wall]\nposition = 2 -1 0\nsize = 0.01 2 8\nrepeat = 2  0 2 0\n"
#define WATCHER "[pilot]\nspawn = 0 0 0\nspread = 0\nthrust = 0\nshot_range = 0\nradius = 0\n"

static rehearsal *watch(const char *scenario)
{
    rehearsal *play = rehearsal_start(rehearsal_scenario(scenario, 1), NULL);
    rehearsal_join(play, 0);
    return play;
}

static size_t count_signals(const lc_scene *scene, lc_event_kind kind)
{
    size_t count = 0;
    LC_EACH (signal, scene->signals)
        count += signal->kind == kind;
    return count;
}

TEST(nothing_of_a_fight_behind_a_wall_is_on_the_wire)
{
    rehearsal *play =
        watch(WATCHER WALL "[swarm lurker]\ncount = 1\nbrain = turret\ncentre = 4 0 0\nspread = 0\n"
                           "shot_speed = 0.5\nshot_range = 1.5\n"
                           "[body prey]\nposition = 5 0 0\nradius = 0.1\nhealth = 2\nteam = b\n");
    const understudy *pilot = &play->pilots[0];
    size_t deaths = 0;
    for (int tick = 0; tick < 600; tick++) {
        const lc_tick *played = rehearsal_step(play);
        LC_EACH (event, played->events)
            deaths += event->kind == LC_EVENT_DEATH;
        assert_int_equal(pilot->link->play.scene.entities.count, 0);
        assert_true(pilot->sent.count == 0 ||
                    !memmem(pilot->sent.items, pilot->sent.count, "lurker", 6));
    }
    const lc_scene *scene = &pilot->link->play.scene;
    assert_int_equal(deaths, 1);
    assert_int_equal(count_signals(scene, LC_EVENT_HIT) + count_signals(scene, LC_EVENT_DEATH), 0);
    rehearsal_end(play);
}

TEST(kill_behind_a_wall_is_news_with_no_place)
{
    rehearsal *play =
        watch(WATCHER WALL "[swarm gun]\ncount = 1\nseats = yes\nteam = a\nbrain = turret\n"
                           "centre = 4 0 0\nspread = 0\n"
                           "[body prey]\nposition = 5 0 0\nradius = 0.1\nhealth = 1\nteam = b\n");
    const lc_scene *scene = &play->pilots[0].link->play.scene;
    while (count_signals(scene, LC_EVENT_DEATH) == 0 && lc_sim_time(play->match->sim) < 9)
        rehearsal_step(play);
    assert_close(lc_sim_time(play->match->sim), 1 + 5, 0.02);
    const lc_signal *kill = &scene->signals.items[scene->signals.count - 1];
    assert_string_equal(kill->body_name, "prey");
    assert_vector(lc_vec4_space(kill->x), vec(LC_NOWHERE, 0, 0), 0);
    assert_vector(lc_vec4_space(kill->fired), vec(LC_NOWHERE, 0, 0), 0);
    rehearsal_end(play);
}

/* The body goes up x = 4, so its centre is behind the wall for |y| < 4 * 2 / 1.995. */
TEST(ship_that_passes_behind_a_wall_goes_and_comes_back)
{
    rehearsal *play = watch(WATCHER WALL "[body b]\nposition = 4 -2 0\nvelocity = 0 0.5 0\n"
                                         "radius = 0.1\nsize = 0.2\nhealth = 1\nteam = b\n");
    const understudy *pilot = &play->pilots[0];
    lc_scene *scene = &pilot->link->play.scene;
    int hidden_but_sent = 0;
    int left_out = 0;
    uint32_t id = 0;
    for (int tick = 0; tick < 1200; tick++) {
        rehearsal_step(play);
        if (!pilot->link->play.under_way)
            continue;
        lc_scene_look(scene, &pilot->link->slice.observer, 0);
        /* The light that arrives at t left from y, where t = 2 (y + 2) + sqrt(16 + y^2). */
        double lead = pilot->link->slice.observer.x.t - 4;
        double depth = 8 / 1.995 - fabs((2 * lead - sqrt(lead * lead + 48)) / 3);
        const lc_entity *entity = lc_scene_named(scene, "b");
        assert_true(entity ? depth < 1 : depth > 0.1 + LC_BODY_MARGIN + LC_EYE_MARGIN);
        left_out += !entity;
        if (!entity || fabs(depth) < 3e-3) /* the wire's rounding */
            continue;
        assert_int_equal(entity->hidden, depth > 0);
        hidden_but_sent += entity->hidden;
        id = id ? id : entity->id;
        assert_int_equal(entity->id, id);
    }
    assert_true(hidden_but_sent > 50 && left_out > 500 && lc_scene_named(scene, "b"));
    assert_int_equal(count_signals(scene, LC_EVENT_DEATH), 0);
    rehearsal_end(play);
}

/* With so many hidden, most looks are at a centre alone. The body is as in the last test. */
TEST(crowd_behind_a_wall_stays_off_the_wire_and_one_that_comes_out_is_sent_at_once)
{
    rehearsal *play =
        watch(WATCHER WALL "[body b]\nposition = 4 -2 0\nvelocity = 0 0.5 0\n"
                           "radius = 0.1\nsize = 0.2\nhealth = 1\nteam = b\n"
                           "[swarm crowd]\ncount = 90\nbrain = turret\nteam = b\n"
                           "centre = 7 0 0\nspread = 2\nshot_range = 0\n[world]\ncontact = 0\n");
    const lc_scene *scene = &play->pilots[0].link->play.scene;
    double y = 8 / 1.995;
    double shows_at = 2 * (y + 2) + sqrt(16 + y * y);
    while (lc_sim_time(play->match->sim) < shows_at + 0.1) {
        rehearsal_step(play);
        assert_int_equal(scene->entities.count, lc_scene_named(scene, "b") != NULL);
    }
    assert_non_null(lc_scene_named(scene, "b"));
    rehearsal_end(play);
}

/* The turret sees its prey, whose centre is past the wall's edge. It leads it into the wall. */
TEST(shot_that_meets_a_wall_makes_a_spark_there)
{
    rehearsal *play =
        watch(WATCHER WALL "[swarm gun]\ncount = 1\nbrain = turret\ncentre = 0 1 0\nspread = 0\n"
                           "reload = 100\n[body prey]\nposition = 4 2.5 0\nvelocity = 0 -0.3 0\n"
                           "radius = 0.1\nteam = b\n");
    const lc_scene *scene = &play->pilots[0].link->play.scene;
    for (int tick = 0; tick < 360; tick++)
        rehearsal_step(play);
    assert_int_equal(count_signals(scene, LC_EVENT_HIT), 1);
    const lc_signal *spark = &scene->signals.items[scene->signals.count - 1];
    assert_true(spark->body == 0 && spark->shooter == 0);
    assert_true(spark->x.x < 1.995 && spark->x.x > 1.993);
    rehearsal_end(play);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_of_a_fight_behind_a_wall_is_on_the_wire),
        cmocka_unit_test(kill_behind_a_wall_is_news_with_no_place),
        cmocka_unit_test(ship_that_passes_behind_a_wall_goes_and_comes_back),
        cmocka_unit_test(
            crowd_behind_a_wall_stays_off_the_wire_and_one_that_comes_out_is_sent_at_once),
        cmocka_unit_test(shot_that_meets_a_wall_makes_a_spark_there),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
