/* A journal gives back every sighting that the server cut live, bit for bit. */
#include "window.h"
#include "stage.h"
#include "track.h"

#include <unistd.h>

typedef struct memory {
    lc_state eye;
    uint64_t observer;
    LC_ARRAY(lc_body_knot) seen;
} memory;

static void look(const lc_world *world, memory *view)
{
    LC_EACH (body, world->bodies) {
        lc_body_knot cut = {.body = (*body)->info.id};
        if (cut.body != view->observer &&
            lc_worldline_seen_from((*body)->line, view->eye.x, NULL, &cut.knot))
            LC_PUSH(view->seen, cut);
    }
}

static void check_replayed(lc_journal *journal, lc_window *window, const memory *live)
{
    lc_error error;
    lc_body_info info;
    lc_track track;
    require(lc_journal_body(journal, live->observer, &info) &&
            lc_track_open(&track, journal, &info, &error));
    /* The server cut its slice before it knew of any knot at that very time. */
    const lc_state *knot = lc_track_knot_at_time(&track, nextafter(live->eye.x.t, 0));
    require(knot);
    memory replayed = {.eye = lc_arc_at_time(knot, live->eye.x.t), .observer = live->observer};
    assert_memory_equal(&replayed.eye, &live->eye, sizeof live->eye);
    if (!lc_window_covers(window, live->eye.x))
        require(lc_window_load(window, journal, live->eye.x, 2, 0, &error));
    look(&window->world, &replayed);
    require(replayed.seen.count == live->seen.count && live->seen.count > 0);
    assert_memory_equal(replayed.seen.items, live->seen.items,
                        live->seen.count * sizeof(lc_body_knot));
    free(replayed.seen.items);
    lc_track_close(&track);
}

static void check_scenario(lc_scenario scenario, int ticks)
{
    char folder[] = "/tmp/lightcone-test-XXXXXX";
    char path[64];
    require(mkdtemp(folder));
    snprintf(path, sizeof path, "%s/j", folder);
    rehearsal *play = rehearsal_start(scenario, path);
    LC_ARRAY(memory) views = {0};
    rehearsal_join(play, 0);
    for (int tick = 0; tick < ticks && !play->match->over; tick++) {
        if (tick == 700)
            rehearsal_join(play, 1);
        rehearsal_step(play);
        const understudy *pilot = &play->pilots[tick > 700 ? tick / 200 % 2 : 0];
        if (tick % 23 == 0) {
            memory view = {.observer = pilot->body->info.id};
            require(
                lc_worldline_at_time(pilot->body->line, lc_sim_time(play->match->sim), &view.eye));
            look(lc_sim_world(play->match->sim), &view);
            LC_PUSH(views, view);
        }
    }
    rehearsal_end(play);

    lc_journal *journal = lc_journal_open(path, &(lc_error){0});
    lc_window window = {0};
    require(journal && views.count > 20);
    LC_EACH (view, views) {
        check_replayed(journal, &window, view);
        free(view->seen.items);
    }
    lc_window_free(&window);
    lc_journal_close(journal);
    free(views.items);
    assert_int_equal(unlink(path) + rmdir(folder), 0);
}

TEST(window_equals_live_in_every_mode)
{
    const char *const scenarios[] = {"skirmish", "deathmatch", "teams",
                                     "waves",    "race",       "flatland"};
    for (size_t i = 0; i < LC_COUNT(scenarios); i++)
        check_scenario(rehearsal_scenario(scenarios[i], 2), 3000);
}

TEST(far_and_long_coasting_bodies_are_found_behind_old_keyframes)
{
    check_scenario(rehearsal_scenario(
                       "[world]\nradius = 2\ntick_rate = 20\n[body idle]\nposition = 1 0 0\n"
                       "[body far]\nposition = 60 0 0\nburn = 5 25 0 0.2 0\nburn = 26 40 0 -0.3 0\n"
                       "[body farther]\nposition = 0 1e6 0\nburn = 1 2 0 1 0\n",
                       1),
                   3000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(window_equals_live_in_every_mode),
        cmocka_unit_test(far_and_long_coasting_bodies_are_found_behind_old_keyframes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
