/* What a host says once a match is over: its awards, its best kill and the evening's standings. */
#include "black_box.h"
#include "party.h"
#include "screening.h"
#include "wire_review.h"

/* One shot wins the match, at a target that is straight ahead. */
#define RANGE(speed, rest)                                                                      \
    "[match]\nscore_limit = 1\n[world]\nradius = 9\ncontact = 0\n"                              \
    "[pilot]\nweapons = gun\nspawn = 0 0 0\nspread = 0\nfacing = 1 0 0\nradius = 0\nteam = a\n" \
    "[weapon gun]\nspeed = " speed "\nrange = 20\nreload = 100\nradius = 0\n" rest
#define SITTING "[body duck]\nposition = 3 0 0\nradius = 0.2\nhealth = 1\nteam = b\n"
#define BARN "[body duck]\nposition = 4 0 0\nradius = 2\nhealth = 1\nteam = b\n"
#define CHARGING \
    "[body duck]\nposition = 8 0 0\nvelocity = -0.6 0 0\nradius = 0.2\nhealth = 1\nteam = b\n"

static void play_a_match(party *all, guest *host, guest *shooter)
{
    party_ask(host, LC_REQUEST(START));
    party_run(all, 0.5);
    shooter->controls.fire = true;
    for (int second = 0; second < 20 && !host->link->play.has_results; second++)
        party_run(all, 1);
    shooter->controls.fire = false;
    require(host->link->play.has_results);
}

static guest *join_and_win(party *all)
{
    guest *mira = party_join(all, "10.0.0.1", (lc_identity){.name = "Mira"});
    play_a_match(all, mira, mira);
    return mira;
}

static double feat_of(const guest *each, const char *title)
{
    const lc_honours *honours = &each->link->play.review.honours;
    for (size_t i = 0; i < honours->count; i++) {
        if (strcmp(honours->items[i].title, title) == 0) {
            assert_string_equal(honours->items[i].name, "Mira");
            return strtod(honours->items[i].feat, NULL);
        }
    }
    return NAN;
}

TEST(beam_at_a_ship_that_charges_at_three_fifths_of_c_is_twice_as_blue)
{
    party *all = party_start(RANGE("1", CHARGING));
    guest *mira = join_and_win(all);
    assert_close(feat_of(mira, "bluest hit"), sqrt(1.6 / 0.4), 0.005);
    assert_true(isnan(feat_of(mira, "youngest")));
    party_end(all);
}

TEST(best_kill_is_seen_by_the_killer_a_light_crossing_after_the_victim)
{
    party *all = party_start(RANGE("0.8", SITTING));
    guest *mira = join_and_win(all);
    const lc_play *play = &mira->link->play;
    assert_close(feat_of(mira, "longest shot"), 3 - 0.2, 0.005);

    const lc_take *takes = play->review.best_kill;
    const lc_signal *death = lc_take_death(&takes[LC_VICTIMS_EYE]);
    require(death);
    lc_inquest inquest = lc_inquest_of(&takes[LC_VICTIMS_EYE], death, &play->briefing.game);
    assert_close(inquest.distance, 2.8, 0.01);
    assert_close(inquest.warning, 2.8 / 0.8 - 2.8, 0.01);

    lc_screening screening = {0};
    const lc_take *killers = &takes[LC_KILLERS_EYE];
    const lc_play *shown = lc_screening_show(&screening, killers, play, death->x.t + 2.9, 0);
    assert_string_equal(shown->scene.own.name, "Mira");
    require(lc_scene_named(&shown->scene, "duck"));
    assert_vector(lc_scene_named(&shown->scene, "duck")->apparent, vec(3, 0, 0), 1e-3);
    shown = lc_screening_show(&screening, killers, play, death->x.t + 3.1, 0);
    assert_null(lc_scene_named(&shown->scene, "duck"));
    lc_screening_free(&screening);
    party_end(all);
}

TEST(nothing_of_a_review_is_sent_during_the_match_or_to_a_bot)
{
    party *all = party_start(RANGE("1", BARN));
    guest *mira = party_join(all, "10.0.0.1", (lc_identity){.name = "Mira"});
    guest *bot = party_join(all, "10.0.0.2", (lc_identity){.name = "bot", .bot = true});
    play_a_match(all, mira, mira);
    assert_true(mira->link->play.review.honours.count > 0);
    assert_true(bot->link->play.has_results && bot->link->play.review.honours.count == 0);
    party_ask(mira, LC_REQUEST(START));
    party_run(all, 1);
    assert_true(mira->link->play.under_way && mira->link->play.review.best_kill[0].count == 0);
    party_end(all);
}

TEST(evening_sums_the_matches_in_which_somebody_scored_until_a_night_has_passed)
{
    party *all = party_start(RANGE("1", BARN));
    guest *mira = join_and_win(all);
    guest *bo = party_join(all, "10.0.0.2", (lc_identity){.name = "Bo"});
    play_a_match(all, mira, bo);
    party_ask(mira, LC_REQUEST(START));
    party_run(all, 1);
    party_ask(mira, LC_REQUEST(END));
    party_run(all, 1);
    play_a_match(all, mira, bo);
    const lc_evening *evening = &mira->link->play.review.evening;
    require(evening->matches == 3 && evening->rows.count == 2);
    const lc_evening_row *rows = evening->rows.items;
    assert_string_equal(rows[0].name, "Bo");
    assert_true(rows[0].matches == 2 && rows[0].wins == 2 && rows[0].kills == 2);
    assert_true(rows[1].matches == 3 && rows[1].wins == 1 && rows[1].kills == 1);

    party_leave(mira);
    party_leave(bo);
    for (int step = 0; step < 4 * 3600 * 5 + 50; step++) {
        lc_host_begin_frame(all->host, all->wall += 0.2);
        lc_host_end_frame(all->host);
    }
    assert_int_equal(join_and_win(all)->link->play.review.evening.matches, 1);
    party_end(all);
}

TEST(youngest_is_the_one_furthest_behind_the_world_and_not_a_latecomer)
{
    lc_score_row rows[] = {{.name = "late", .aged = 9, .present = 10},
                           {.name = "fast", .aged = 60, .present = 100},
                           {.name = "slow", .aged = 99, .present = 100}};
    lc_honours honours = lc_honours_of(&(lc_scores){.rows = {rows, 3, 3}}, &(lc_feats){0});
    assert_int_equal(honours.count, 1);
    assert_string_equal(honours.items[0].name, "fast");
    assert_close(strtod(honours.items[0].feat, NULL), 40, 0);
}

TEST(review_with_a_broken_take_keeps_its_awards)
{
    uint8_t nonsense[] = {5, 0x32, 3, 1, 2, 3};
    Lightcone__Review__Award award = LIGHTCONE__REVIEW__AWARD__INIT;
    Lightcone__Review message = LIGHTCONE__REVIEW__INIT;
    message.n_awards = 1;
    message.awards = (Lightcone__Review__Award *[]){&award};
    message.killers_eye = message.victims_eye = (ProtobufCBinaryData){sizeof nonsense, nonsense};
    lc_review review = {0};
    lc_read_review(&message, &review);
    assert_true(review.honours.count == 1 && review.best_kill[LC_KILLERS_EYE].count == 0);
    lc_review_free(&review);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(beam_at_a_ship_that_charges_at_three_fifths_of_c_is_twice_as_blue),
        cmocka_unit_test(best_kill_is_seen_by_the_killer_a_light_crossing_after_the_victim),
        cmocka_unit_test(nothing_of_a_review_is_sent_during_the_match_or_to_a_bot),
        cmocka_unit_test(
            evening_sums_the_matches_in_which_somebody_scored_until_a_night_has_passed),
        cmocka_unit_test(youngest_is_the_one_furthest_behind_the_world_and_not_a_latecomer),
        cmocka_unit_test(review_with_a_broken_take_keeps_its_awards),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
