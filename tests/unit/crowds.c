/* Crowds: what is forgotten, a range of sight, and slices on many threads. */
#include "party.h"
#include "stage.h"

#define FIGHTERS "respawn = 1\nsensor = 1.5\nreflex = 0.25\nshot_range = 2\n"
#define MELEE(count, size, more)                                                                  \
    "[world]\nradius = " size "\nturbulent_drag = 0.8\n"                                          \
    "[swarm a]\ncount = " count "\nspread = " size "\n" FIGHTERS more "[swarm b]\ncount = " count \
    "\nspread = " size "\nshot_speed = 0.8\n" FIGHTERS more

typedef struct outcome {
    uint64_t hash;
    size_t knots; /* that are still held */
    size_t bodies;
} outcome;

static outcome play_melee(const char *text, int ticks, lc_sim_options options)
{
    lc_scenario scenario = rehearsal_scenario(text, 3);
    lc_sim *sim = lc_sim_create(&scenario.setup, options);
    outcome result = {0};
    for (int tick = 0; tick < ticks; tick++) {
        if (tick == ticks / 2)
            lc_sim_input(sim, &(lc_input){.kind = LC_INPUT_JOIN, .text = "Ada"});
        result.hash = lc_sim_step(sim)->hash;
    }
    result.bodies = lc_sim_world(sim)->bodies.count;
    LC_EACH (body, lc_sim_world(sim)->bodies)
        result.knots += lc_worldline_count((*body)->line);
    lc_sim_destroy(sim);
    lc_scenario_free(&scenario);
    return result;
}

TEST(forgetting_what_no_sense_can_reach_changes_no_hash)
{
    /* At high gamma a ship is felt long after it is out of any sensor's range. */
    static const char *const melees[] = {MELEE("30", "4", ""),
                                         MELEE("15", "3", "thrust = 60\nradius = 0.3\n")};
    for (size_t i = 0; i < LC_COUNT(melees); i++) {
        outcome whole =
            play_melee(melees[i], 480, (lc_sim_options){.keep_history = true, .plain_sight = true});
        outcome thrifty = play_melee(melees[i], 480, (lc_sim_options){.unwatched = true});
        assert_int_equal(thrifty.hash, whole.hash);
        assert_true(thrifty.bodies < whole.bodies && (i > 0 || thrifty.knots < whole.knots / 2));
    }
}

TEST(crowd_that_wakes_over_several_ticks_has_the_same_hash)
{
    static const char text[] = MELEE("1100", "10", "");
    assert_int_equal(play_melee(text, 120, (lc_sim_options){.threads = 2}).hash,
                     play_melee(text, 120, (lc_sim_options){.unwatched = true}).hash);
}

static const char SHORT_SIGHTED[] =
    "[pilot]\nsight = 2\nspawn = -5 0 0\nspawn = 7 0 0\nhealth = 0\n"
    "[body far]\nposition = 30 0 0\n" MELEE("300", "8", "");

TEST(pilot_is_shown_the_ships_within_its_sight_and_landmarks_beyond)
{
    rehearsal *play = rehearsal_start(rehearsal_scenario(SHORT_SIGHTED, 1), NULL);
    rehearsal_join(play, 0);
    const lc_link *link = play->pilots[0].link;
    int near = 0;
    int shown = 0;
    for (int tick = 0; tick < 900; tick++) {
        rehearsal_step(play);
        lc_vec4 eye = link->slice.observer.x;
        LC_EACH (body, lc_sim_world(play->match->sim)->bodies) {
            lc_state seen;
            if (tick % 30 != 29 || (*body)->info.kind != LC_KIND_NPC)
                continue;
            bool is_seen =
                lc_worldline_seen_from((*body)->line, eye, NULL, &seen) && lc_is_alive(&seen);
            bool is_shown = lc_scene_named(&link->play.scene, (*body)->info.name);
            assert_false(is_shown && !(is_seen && eye.t - seen.x.t < 2.3));
            near += is_seen && eye.t - seen.x.t < 1.2;
            shown += is_seen && eye.t - seen.x.t < 1.2 && is_shown;
        }
    }
    assert_true(near > 40 && shown >= 0.95 * near);
    assert_non_null(lc_scene_named(&link->play.scene, "far"));
    rehearsal_end(play);
}

/* The second pilot joins 12 light-seconds from where the first began, which flies under c. */
TEST(far_joiner_changes_no_byte_until_its_light_could_have_come)
{
    rehearsal *plays[2];
    for (size_t i = 0; i < 2; i++) {
        plays[i] = rehearsal_start(rehearsal_scenario(SHORT_SIGHTED, 1), NULL);
        rehearsal_join(plays[i], 0);
    }
    rehearsal_join(plays[1], 1);
    lc_vec4 join = {0, 7, 0, 0};
    const lc_bytes *sent[] = {&plays[0]->pilots[0].sent, &plays[1]->pilots[0].sent};
    for (bool is_same = true; is_same;) {
        rehearsal_step(plays[0]);
        rehearsal_step(plays[1]);
        is_same = sent[0]->count == sent[1]->count &&
                  memcmp(sent[0]->items, sent[1]->items, sent[0]->count) == 0;
        assert_true(lc_sim_time(plays[0]->match->sim) < 25);
    }
    assert_true(lc_in_past_cone(join, plays[1]->pilots[0].link->slice.observer.x));
    rehearsal_end(plays[0]);
    rehearsal_end(plays[1]);
}

static uint64_t digest_of_slices(int cores)
{
    party *all = party_start("deathmatch");
    lc_host_settings settings = lc_host_defaults();
    settings.options.cores = cores;
    lc_playlist playlist = {0};
    lc_playlist_add(&playlist, rehearsal_scenario("deathmatch", 1));
    lc_host_configure(all->host, &settings, playlist);
    for (int i = 0; i < 56; i++) {
        lc_identity identity = {.bot = true};
        snprintf(identity.name, sizeof identity.name, "bot%d", i);
        party_join(all, identity.name, identity)->controls =
            (lc_controls){.thrust = {0.5, 0, 0}, .orientation = {.w = 1}, .fire = true};
    }
    party_run(all, 1.5);
    uint64_t digest = 0;
    for (int i = 0; i < 56; i++) {
        assert_true(all->guests[i].link->play.scene.entities.count > 0);
        digest = lc_key_numbered(digest, all->guests[i].link->bytes_received);
    }
    party_end(all);
    return digest;
}

TEST(slices_are_the_same_on_any_number_of_threads)
{
    assert_int_equal(digest_of_slices(4), digest_of_slices(1));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(forgetting_what_no_sense_can_reach_changes_no_hash),
        cmocka_unit_test(crowd_that_wakes_over_several_ticks_has_the_same_hash),
        cmocka_unit_test(pilot_is_shown_the_ships_within_its_sight_and_landmarks_beyond),
        cmocka_unit_test(far_joiner_changes_no_byte_until_its_light_could_have_come),
        cmocka_unit_test(slices_are_the_same_on_any_number_of_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
