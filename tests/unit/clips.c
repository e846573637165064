/* Within its span, a clip shows every eye what the whole journal does, to the bit. */
#include "clip.h"
#include "eyes.h"
#include "replay.h"
#include "scratch_folder.h"
#include "stage.h"

static const size_t NO_LIMIT = 1 << 30;
static const char *chosen_eye;

/* Returns its size, or 0 on failure. */
static size_t cut(double from, double to, size_t limit, lc_error *error)
{
    lc_journal *journal = lc_journal_open("whole", error);
    require(journal);
    size_t size = 0;
    unsigned char *bytes = lc_clip_cut(
        journal, (lc_clip_order){from, to, lc_recount_who(journal), limit, chosen_eye, {0, 0}},
        &size, error);
    lc_journal_close(journal);
    if (!bytes)
        return 0;
    FILE *file = fopen("clip", "we");
    require(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
    free(bytes);
    return size;
}

static lc_replay *open_replay(const char *path, const char *name)
{
    lc_error error = {0};
    lc_replay *replay = lc_replay_open(path, name, &error);
    assert_string_equal(error.text, "");
    require(replay);
    return replay;
}

/* A second pilot is there from 3 s to 12 s, and from 26 s on; a third only from 4 s to 9 s. */
static void play(const char *scenario, double seconds)
{
    unlink("whole");
    rehearsal *game = rehearsal_start(rehearsal_scenario(scenario, 2), "whole");
    rehearsal_join(game, 0);
    for (int tick = 0; tick < seconds * 60 && !game->match->over; tick++) {
        if (tick == 3 * 60 || tick == 26 * 60)
            rehearsal_join(game, 1);
        if (tick == 4 * 60)
            rehearsal_join(game, 2);
        if (tick == 9 * 60 || tick == 12 * 60)
            rehearsal_leave(game, tick == 9 * 60 ? 2 : 1);
        rehearsal_step(game);
    }
    rehearsal_end(game);
}

static void assert_same_state(const lc_state *a, const lc_state *b)
{
    double first[LC_KNOT_NUMBERS];
    double second[LC_KNOT_NUMBERS];
    lc_knot_to_numbers(a, first);
    lc_knot_to_numbers(b, second);
    for (size_t i = 0; i < LC_KNOT_NUMBERS; i++)
        assert_close(first[i], second[i], 0);
}

static void assert_same_signal(const lc_signal *a, const lc_signal *b)
{
    assert_true(a->kind == b->kind && a->x.t == b->x.t && a->value == b->value);
    assert_true(a->body == b->body && a->shooter == b->shooter && a->vital == b->vital);
    assert_true(a->fired.t == b->fired.t && a->size == b->size);
    assert_string_equal(a->text, b->text);
    assert_string_equal(a->body_name, b->body_name);
    assert_string_equal(a->shooter_name, b->shooter_name);
}

typedef struct coverage {
    size_t views;
    size_t sightings;
    size_t old_light; /* sightings of what happened before the span */
    size_t signals;
    size_t scored;
} coverage;

static void compare_views(lc_replay *whole, lc_replay *clip, coverage *seen)
{
    require(lc_replay_look(whole, &(lc_error){0}) && lc_replay_look(clip, &(lc_error){0}));
    const lc_slice *expected = &whole->slice;
    const lc_slice *shown = &clip->slice;
    assert_same_state(&expected->observer, &shown->observer);
    assert_true(lc_kit_equal(&expected->kit, &shown->kit) && expected->stocked == shown->stocked);
    require(expected->sightings.count == shown->sightings.count &&
            expected->bodies.count == shown->bodies.count);
    for (size_t i = 0; i < shown->sightings.count; i++) {
        assert_same_state(&expected->sightings.items[i].state, &shown->sightings.items[i].state);
        seen->old_light += shown->sightings.items[i].state.x.t < clip->span.from;
    }
    for (size_t i = 0; i < shown->bodies.count; i++) {
        assert_string_equal(expected->bodies.items[i].name, shown->bodies.items[i].name);
        assert_int_equal(expected->bodies.items[i].parent, shown->bodies.items[i].parent);
    }
    require(expected->signals.count == shown->signals.count);
    for (size_t i = 0; i < shown->signals.count; i++)
        assert_same_signal(&expected->signals.items[i], &shown->signals.items[i]);
    assert_true(lc_scores_equal(&whole->play.scores, &clip->play.scores));
    seen->views++;
    seen->sightings += shown->sightings.count;
    seen->signals += shown->signals.count;
    seen->scored += clip->play.scores.rows.count > 0 && clip->play.scores.rows.items[0].score > 0;
}

static void compare_eye(lc_replay *whole, lc_replay *clip, const lc_body_info *eye, coverage *seen)
{
    require(lc_replay_ride(whole, eye, &(lc_error){0}));
    require(lc_replay_ride(clip, eye, &(lc_error){0}));
    const double shares[] = {0, 0.37, 1};
    for (size_t i = 0; i < LC_COUNT(shares); i++) {
        lc_replay_jump_to(clip, clip->span.from + shares[i] * (clip->span.to - clip->span.from));
        lc_replay_jump_to(whole, clip->eye.x.t);
        assert_true(clip->eye.x.t >= clip->span.from && clip->eye.x.t <= clip->span.to);
        compare_views(whole, clip, seen);
    }
}

/* It is put as far out as the clip lets it go, where it sees the oldest light. */
static void compare_free_camera(lc_replay *whole, lc_replay *clip, coverage *seen)
{
    for (int side = 0; side < 4; side++) {
        lc_replay_set_free(clip, vec(0, 0, 0), vec(0, 0, 0));
        lc_replay_go_to(clip, side < 2 ? clip->span.from : clip->span.to);
        lc_replay_set_free(clip, vec(500 * cos(side * 2), 500 * sin(side * 2), 0), vec(0, 0, 0));
        whole->eye = clip->eye;
        whole->is_free = true;
        compare_views(whole, clip, seen);
    }
}

static size_t compare_span(double from, double to, coverage *seen)
{
    size_t size = cut(from, to, NO_LIMIT, &(lc_error){0});
    lc_replay *whole = open_replay("whole", NULL);
    lc_replay *clip = open_replay("clip", NULL);
    assert_true(clip->span.from == from && clip->span.to == to && clip->eye.x.t >= from);
    lc_eyes eyes = lc_list_eyes(clip->journal);
    LC_EACH (eye, eyes)
        compare_eye(whole, clip, eye, seen);
    compare_free_camera(whole, clip, seen);
    free(eyes.items);
    lc_replay_close(whole);
    lc_replay_close(clip);
    return size;
}

TEST(every_eye_sees_in_a_clip_what_it_saw_in_the_match)
{
    const char *const scenarios[] = {"teams", "waves", "race", "flatland"};
    for (size_t i = 0; i < LC_COUNT(scenarios); i++) {
        coverage seen = {0};
        play(scenarios[i], 44);
        size_t all = cut(0, 44, NO_LIMIT, &(lc_error){0});
        size_t opening = compare_span(0, 7.5, &seen);
        compare_span(20, 30, &seen);
        size_t ending = compare_span(39.123, 44, &seen);
        print_message("%s: %zu, %zu and %zu bytes; %zu views, %zu sightings, %zu signals\n",
                      scenarios[i], all, opening, ending, seen.views, seen.sightings, seen.signals);
        assert_true(opening < all / 2 && ending < all * 5 / 6);
        assert_true(seen.old_light > 0 && seen.signals > 0 && seen.scored > 0);
    }
}

static const char FITTED[] =
    "[world]\nradius = 3\nturbulent_drag = 1\n[match]\nmode = courier\nmuon_lifetime = 1\n"
    "[pilot]\nweapons = w\nboost_store = 1\nspread = 1\n[weapon w]\nrounds = 5\nreload = 0.3\n"
    "[depot arms]\nweapon = w\nreach = 3\nrestock = 2\n[depot source]\nitem = muon\nreach = 3\n"
    "restock = 3\n[goal home]\nreach = 1\n[swarm a]\ncount = 2\nrespawn = 1\n";

TEST(replay_and_clip_show_the_kit_that_the_pilot_was_sent)
{
    static lc_slice sent[12 * 60];
    rehearsal *game = rehearsal_start(rehearsal_scenario(FITTED, 2), "whole");
    rehearsal_join(game, 0);
    for (size_t tick = 0; tick < LC_COUNT(sent); tick++) {
        rehearsal_step(game);
        const lc_slice *slice = &game->pilots[0].link->slice;
        sent[tick] =
            (lc_slice){.observer = slice->observer, .kit = slice->kit, .stocked = slice->stocked};
    }
    rehearsal_end(game);
    lc_replay *replay = open_replay("whole", "bot1");
    size_t changes = 0;
    for (size_t tick = 60; tick < LC_COUNT(sent); tick += 7) {
        /* A slice is cut just before the tick that starts at its time. */
        lc_replay_go_to(replay, sent[tick].observer.x.t - 1e-9);
        require(lc_replay_look(replay, &(lc_error){0}));
        assert_true(lc_kit_equal(&replay->play.scene.kit, &sent[tick].kit));
        assert_int_equal(replay->play.scene.stocked, sent[tick].stocked);
        changes += !lc_kit_equal(&sent[tick].kit, &sent[tick - 7].kit);
    }
    assert_true(changes >= 5);
    lc_replay_close(replay);
    compare_span(6, 11, &(coverage){0});
}

/* The star sees the swarms as they were 150 s before. */
static const char FAR_STAR[] =
    "[world]\nradius = 3\ntick_rate = 10\nduration = 400\n"
    "[swarm flock]\ncount = 3\nrespawn = 1\n[swarm foes]\ncount = 3\nrespawn = 1\n"
    "[body star]\nposition = 150 0 0\n"
    "[body further]\nposition = 0 900 0\n";

static void play_alone(const char *text)
{
    lc_scenario scenario = rehearsal_scenario(text, 1);
    lc_match *match = lc_match_create(&scenario, (lc_match_options){.threads = 1});
    lc_recording recording = {0};
    require(lc_recording_start(&recording, match, "whole", LC_WAIT_WHEN_FULL, &(lc_error){0}));
    while (!match->over)
        lc_recording_add(&recording, lc_match_step(match));
    require(lc_recording_finish(&recording, match, &(lc_error){0}));
    lc_match_destroy(match);
}

TEST(far_eye_keeps_its_old_light_and_not_all_that_came_after)
{
    play_alone(FAR_STAR);
    coverage seen = {0};
    size_t all = cut(0, 400, NO_LIMIT, &(lc_error){0});
    assert_true(compare_span(381, 392, &seen) < all / 5);

    lc_replay *replay = open_replay("clip", "star");
    require(lc_replay_look(replay, &(lc_error){0}));
    size_t ships = 0;
    LC_EACH (entity, replay->play.scene.entities) {
        if (entity->kind == LC_KIND_NPC)
            assert_true(fabs(entity->x.t - (381 - 150)) < 6);
        ships += entity->kind == LC_KIND_NPC;
    }
    assert_true(ships > 0);
    lc_replay_set_free(replay, vec(0, 0, 80), vec(0, 0, 0));
    assert_true(replay->eye.x.z > 0 && replay->eye.x.z < 20);
    lc_replay_close(replay);
}

static size_t count_eyes(const char *path, const char *name)
{
    lc_replay *replay = open_replay(path, NULL);
    lc_eyes eyes = lc_list_eyes(replay->journal);
    size_t count = 0;
    LC_EACH (eye, eyes)
        count += strcmp(eye->name, name) == 0;
    free(eyes.items);
    lc_replay_close(replay);
    return count;
}

TEST(those_who_are_not_in_the_span_are_no_eyes)
{
    play("[world]\nradius = 2\n", 34);
    lc_error error;
    chosen_eye = "bot3";
    assert_int_equal(cut(20, 33, NO_LIMIT, &error), 0);
    assert_string_equal(error.text,
                        "whole has no body \"bot3\" to look from between 20 s and 33 s.");
    chosen_eye = "bot2";
    require(cut(20, 33, NO_LIMIT, &error));
    chosen_eye = NULL;
    assert_true(count_eyes("whole", "bot2") == 1 && count_eyes("whole", "bot3") == 1);
    assert_true(count_eyes("clip", "bot2") == 1 && count_eyes("clip", "bot3") == 0);
    assert_null(lc_replay_open("clip", "bot3", &error));
    assert_string_equal(error.text, "\"bot3\" had gone before this replay begins, at 20 s.");

    lc_replay *replay = open_replay("clip", NULL);
    assert_string_equal(replay->track.info.name, "bot2");
    double returned = replay->eye.x.t;
    assert_true(returned >= 26);
    lc_replay_go_to(replay, 0);
    assert_true(replay->eye.x.t == returned);
    lc_replay_close(replay);

    require(cut(0, 2, NO_LIMIT, &error));
    assert_int_equal(count_eyes("clip", "bot2"), 0);
}

TEST(clip_is_no_journal_and_has_a_limit)
{
    play_alone(FAR_STAR);
    lc_error error;
    assert_int_equal(cut(0, 400, 1 << 18, &error), 0);
    assert_true(error.bad_input && strstr(error.text, "Choose a shorter span"));
    assert_true(cut(100, 110, 1 << 18, &error) > 0);
    assert_null(lc_journal_open("clip", &error));
    assert_non_null(strstr(error.text, "not a whole journal"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_FOLDER(every_eye_sees_in_a_clip_what_it_saw_in_the_match),
        IN_SCRATCH_FOLDER(replay_and_clip_show_the_kit_that_the_pilot_was_sent),
        IN_SCRATCH_FOLDER(far_eye_keeps_its_old_light_and_not_all_that_came_after),
        IN_SCRATCH_FOLDER(those_who_are_not_in_the_span_are_no_eyes),
        IN_SCRATCH_FOLDER(clip_is_no_journal_and_has_a_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
