/* What a client is sent, against the server's truth. */
#include "stage.h"

TEST(ships_of_the_standard_match_are_drawn_within_two_milliradians)
{
    rehearsal *play = rehearsal_start(rehearsal_scenario("standard", 1), NULL);
    for (uint32_t seat = 0; seat < 16; seat++)
        rehearsal_join(play, seat);
    double close = 0;
    double all = 0;
    double bytes = 0;
    for (int tick = 0; tick < 1200; tick++) {
        rehearsal_step(play);
        const understudy *pilot = &play->pilots[tick % 16];
        bytes += (double)pilot->sent.count;
        /* The link's own eye is a prediction, of a time that the server has not reached. */
        lc_scene_look(&pilot->link->play.scene, &pilot->link->slice.observer, 0);
        LC_EACH (body, lc_sim_world(play->match->sim)->bodies) {
            lc_state truth;
            if (tick % 7 != 0 || (*body)->info.kind == LC_KIND_SHOT || *body == pilot->body ||
                !lc_worldline_seen_from((*body)->line, pilot->link->slice.observer.x, NULL,
                                        &truth) ||
                !lc_is_alive(&truth))
                continue;
            const lc_entity *drawn = lc_scene_named(&pilot->link->play.scene, (*body)->info.name);
            lc_vec3 expected =
                lc_vec3_unit(lc_apparent_position(&pilot->link->slice.observer, truth.x));
            close += drawn &&
                     lc_vec3_length(lc_vec3_sub(lc_vec3_unit(drawn->apparent), expected)) < 2e-3;
            all++;
        }
    }
    print_message("%.2f%% of %.0f ships are within 2 mrad, at %.0f bytes a slice\n",
                  100 * close / all, all, bytes / 1200);
    assert_true(all > 10000 && close / all >= 0.995 && bytes / 1200 < 290);
    rehearsal_end(play);
}

TEST(kill_ten_light_seconds_away_changes_nothing_for_ten_seconds)
{
    rehearsal *play = rehearsal_start(
        rehearsal_scenario("[pilot]\nspawn = -10 0 0\nthrust = 0\nshot_range = 0\nradius = 0\n"
                           "[swarm gun]\ncount = 1\nseats = yes\nteam = a\nbrain = turret\ncentre "
                           "= 1 0 0\nspread = 0\n"
                           "[body prey]\nradius = 0.1\nhealth = 1\nteam = b\n",
                           1),
        NULL);
    rehearsal_join(play, 0);
    const lc_play *client = &play->pilots[0].link->play;
    double died_at = INFINITY;
    for (int tick = 0; tick < 800; tick++) {
        const lc_tick *played = rehearsal_step(play);
        LC_EACH (event, played->events)
            died_at = event->kind == LC_EVENT_DEATH ? event->x.t : died_at;
        double since = lc_sim_time(play->match->sim) - died_at;
        bool heard = false;
        LC_EACH (signal, client->scene.signals)
            heard = heard || signal->kind == LC_EVENT_DEATH;
        if (fabs(since - 10) < 0.01)
            continue;
        assert_int_equal(heard, since > 10);
        assert_int_equal(client->scores.rows.items[0].kills, since > 10);
        assert_int_equal(lc_scene_named(&client->scene, "prey") == NULL, since > 10);
    }
    assert_true(died_at < 2);
    rehearsal_end(play);
}

TEST(crowd_is_sent_within_the_budget_nearest_first)
{
    rehearsal *play = rehearsal_start(
        rehearsal_scenario(
            "[world]\ncontact = 0\n[pilot]\nspawn = 0 0 0\nthrust = 0\nshot_range = 0\nradius = 0\n"
            "[swarm s]\ncount = 2000\nbrain = turret\nspread = 15\nradius = 0\n",
            1),
        NULL);
    rehearsal_join(play, 0);
    rehearsal_step(play);
    const understudy *pilot = &play->pilots[0];
    assert_true(pilot->sent.count < 40000 && pilot->link->slice.sightings.count > 200);
    LC_EACH (sighting, pilot->link->slice.sightings)
        assert_true(lc_vec3_length(lc_vec4_space(sighting->state.x)) < 10);
    size_t bytes = 0;
    for (size_t tick = 1; tick <= 120; tick++) {
        rehearsal_step(play);
        bytes += pilot->sent.count;
        assert_true(bytes < 4200 * tick);
    }
    assert_int_equal(pilot->link->play.scene.entities.count, 2000);
    rehearsal_end(play);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ships_of_the_standard_match_are_drawn_within_two_milliradians),
        cmocka_unit_test(kill_ten_light_seconds_away_changes_nothing_for_ten_seconds),
        cmocka_unit_test(crowd_is_sent_within_the_budget_nearest_first),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
