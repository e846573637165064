/* Lessons as a pupil has them: simulated, and then watched. Answers are docs/lessons.md's. */
#include "check.h"
#include "readout.h"
#include "report.h"

#include <string.h>

#define SEEN false
#define MEASURED true

static const double EXACT = 1e-9;
static const double G = 9.80665 * 31557600 / 299792458; /* in c for each year */

static lc_study *open_file(const char *file_or_name)
{
    lc_scenario scenario;
    lc_error error;
    if (!lc_scenario_load(file_or_name, &scenario, &error))
        fail_msg("%s", error.text);
    return lc_study_open(&scenario);
}

static bool parse(const char *more, lc_scenario *scenario, lc_error *error)
{
    char text[2000];
    snprintf(text, sizeof text, "[match]\nmode = lesson\n[body you]\n[lesson]\neye = you\n%s",
             more);
    return lc_scenario_parse("mine.ini", text, strlen(text), scenario, error);
}

static lc_study *open_text(const char *more)
{
    lc_scenario scenario;
    lc_error error;
    if (!parse(more, &scenario, &error))
        fail_msg("%s", error.text);
    return lc_study_open(&scenario);
}

/* `share` is of the way through it. */
static double look(lc_study *study, double share)
{
    lc_replay_wind(study->replay, share * study->replay->seconds, true);
    lc_study_look(study);
    return study->readout;
}

static double gamma_of(double v)
{
    return 1 / sqrt(1 - v * v);
}

static double k_of(double v)
{
    return sqrt((1 + v) / (1 - v));
}

typedef struct expectation {
    const char *lesson;
    size_t rider;
    bool measured;
    double share;
    double answer;
} expectation;

static void expect(const expectation *list, size_t count, double setting)
{
    for (const expectation *each = list; each < list + count; each++) {
        char name[LC_NAME_SIZE];
        snprintf(name, sizeof name, "lesson-%s", each->lesson);
        lc_study *study = open_file(name);
        lc_study_set_control(study, setting);
        lc_study_ride(study, each->rider);
        lc_study_set_view(study, each->measured);
        double readout = look(study, each->share);
        if (!(fabs(readout - each->answer) <= EXACT * fmax(1, fabs(each->answer))))
            fail_msg("%s at %g reads %.12g, and not %.12g", name, setting, readout, each->answer);
        assert_false(study->replay->simulation->is_cut_short);
        lc_study_close(study);
    }
}

TEST(each_answer_is_its_closed_form_at_three_speeds)
{
    const double speeds[] = {0.28, 0.8, 0.96};
    for (size_t i = 0; i < LC_COUNT(speeds); i++) {
        double v = speeds[i];
        double gamma = gamma_of(v);
        const expectation list[] = {
            {"aberration", 0, SEEN, 1, degrees(acos(v))},
            {"doppler", 0, SEEN, 1, k_of(v)},
            {"doppler", 0, MEASURED, 1, 1 / gamma},
            {"terrell", 0, SEEN, 1, degrees(asin(v))},
            {"rod", 0, SEEN, 0, gamma * (1 + v)},
            {"rod", 0, SEEN, 1, gamma * (1 - v)},
            {"rod", 0, MEASURED, 0.5, 1 / gamma},
            {"simultaneity", 0, MEASURED, 1, 5 * v},
            {"simultaneity", 1, MEASURED, 1, 0},
            {"ladder", 0, MEASURED, 1, 4 / gamma},
            {"ladder", 1, MEASURED, 1, 4},
            {"velocities", 0, MEASURED, 1, 2 * v / (1 + v * v)},
            {"twins", 0, MEASURED, 1, 6 * (gamma - 1)},
            {"twins", 1, SEEN, 1, 6 * (gamma - 1)},
            {"rocket", 0, SEEN, 1, 1 / k_of(v)},
            {"wigner", 0, MEASURED, 1, degrees(acos(2 * gamma / (1 + gamma * gamma)))},
            {"light-clock", 0, MEASURED, 1, 2 * gamma},
            {"light-clock", 1, MEASURED, 1, 2},
            {"muons", 0, MEASURED, 1, 2.2 * gamma * v},
            {"muons", 1, MEASURED, 1, 2.2 * v},
            {"bell", 0, MEASURED, 1, 2 * gamma},
            {"bell", 1, MEASURED, 0.6, 2},
        };
        expect(list, LC_COUNT(list), v);
        expect(&(expectation){"radar", 0, MEASURED, 1, k_of(0.8 * v)}, 1, 0.8 * v);
    }
}

TEST(each_answer_is_its_closed_form_at_three_accelerations)
{
    const double factors[] = {0.25, 1, 2};
    for (size_t i = 0; i < LC_COUNT(factors); i++) {
        double a = 0.5 * factors[i];
        expect(&(expectation){"horizon", 0, SEEN, 1, (1 - exp(-5)) / a - 1}, 1, a);
        a = G * factors[i];
        expect(&(expectation){"star", 0, MEASURED, 1, 2 / a * acosh(1 + a * 4.37 / 2)}, 1, a);
    }
    lc_study *study = open_file("lesson-star");
    lc_study_set_control(study, lc_study_next_setting(study, 1));
    assert_string_equal(lc_lesson_control(lc_study_lesson(study)), "acceleration");
    assert_string_equal(lc_setting_text(study, lc_study_lesson(study)->acceleration).text,
                        "1.25 g");
    look(study, 1);
    assert_close(lc_study_clock(study, 1)->now.x.x, 4.37, EXACT);
    lc_study_close(study);
}

TEST(ball_is_measured_between_the_mirrors_that_it_bounces_between)
{
    /* It turns at x = 1 and x = -1, each time that its clock has run for 1.5. */
    lc_study *study = open_text(
        "riders = passer\n[world]\nduration = 12\n[body left]\nposition = -1 5 0\n"
        "[body right]\nposition = 1 5 0\n[body passer]\nvelocity = 0.6 0 0\nposition = -3 0 0\n"
        "[body ball]\nposition = -1 5 0\ncourse = 0 0.8 0 0\ncourse = 1.5 -0.8 0 0\n"
        "course = 3 0.8 0 0\ncourse = 4.5 -0.8 0 0\ncourse = 6 0.8 0 0\ncourse = 7.5 0 0 0\n");
    const lc_scene *scene = &study->replay->play.scene;
    lc_study_set_view(study, MEASURED);
    for (size_t rider = 0; rider < 2; rider++) {
        lc_study_ride(study, rider);
        for (int step = 0; step <= 96; step++) {
            look(study, step / 96.0);
            double ball = lc_scene_named(scene, "ball")->apparent.x;
            assert_true(ball >= lc_scene_named(scene, "left")->apparent.x - EXACT);
            assert_true(ball <= lc_scene_named(scene, "right")->apparent.x + EXACT);
            if (rider == 0)
                assert_close(ball, 1 - fabs(fmod(0.8 * scene->eye.x.t, 4) - 2), EXACT);
        }
    }
    lc_study_close(study);
}

static bool is_shut(const lc_study *study, const char *door)
{
    return lc_scene_named(&study->replay->play.scene, door)->look.shape == LC_SHAPE_ROD;
}

TEST(doors_shut_together_for_the_barn_and_the_exit_first_for_the_ladder)
{
    const double speeds[] = {0.7, 0.8, 0.95};
    for (size_t i = 0; i < 2 * LC_COUNT(speeds); i++) {
        double v = speeds[i / 2];
        lc_study *study = open_file("lesson-ladder");
        lc_study_set_control(study, v);
        lc_study_ride(study, i % 2);
        double shut_at[2] = {NAN, NAN};
        for (int step = 1000; step >= 0; step--) {
            look(study, step / 1000.0);
            shut_at[0] = is_shut(study, "entrance") ? study->replay->eye.tau : shut_at[0];
            shut_at[1] = is_shut(study, "exit") ? study->replay->eye.tau : shut_at[1];
        }
        assert_close(shut_at[0] - shut_at[1], i % 2 ? 3 * v * gamma_of(v) : 0, 0.005);
        look(study, 1);
        const lc_simulation *simulation = study->replay->simulation;
        const lc_lesson doors = {
            .subject = "entrance", .other = "exit", .readout = LC_READOUT_LOOK_GAP};
        assert_close(lc_readout_value(&doors, simulation->world, &simulation->events,
                                      &study->replay->eye, MEASURED),
                     i % 2 ? 3 * v * gamma_of(v) : 0, EXACT);
        lc_study_close(study);
    }
}

static void skip_questions(lc_study *study)
{
    while (lc_study_question(study))
        lc_study_answer(study, NULL, &(lc_error){0});
}

TEST(train_keeps_its_length_and_its_rear_door_gets_the_light_first)
{
    const double length = 300 / 299.792458; /* in light-microseconds */
    const double speeds[] = {0.28, 0.6, 0.8};
    lc_study *study = open_file(EXAMPLES "/lesson-train.ini");
    for (size_t i = 0; i < LC_COUNT(speeds); i++) {
        lc_study_set_control(study, speeds[i]);
        lc_study_ride(study, 0);
        assert_close(look(study, 1), gamma_of(speeds[i]) * speeds[i] * length, EXACT);
        lc_study_ride(study, 1);
        assert_close(look(study, 1), 0, EXACT);
    }
    const char *const typed[] = {"2", "0.75", "240"};
    for (size_t i = 0; i < LC_COUNT(typed); i++)
        require(lc_study_answer(study, typed[i], &(lc_error){0}));
    assert_int_equal(lc_notebook_score(&study->notebook), 3);
    assert_string_equal(lc_verdict_on(study, 2).text, "✔ It is 240.0 m. You said 240.0 m.");
    lc_study_close(study);
}

TEST(pion_decays_within_a_femtosecond)
{
    lc_study *study = open_file(EXAMPLES "/lesson-pion.ini");
    assert_close(study->written.questions.items[0].answer, k_of(0.6), EXACT);
    assert_string_equal(study->measures.length.symbol, "nm");
    lc_study_close(study);
}

TEST(ring_at_gamma_30_is_a_lesson_whose_bodies_do_not_hide_it)
{
    lc_study *study = open_text("subject = muon\nreadout = clock\nmeasured = yes\nspeed = γ=30\n"
                                "[world]\nduration = 66 µs\n[body muon]\nposition = 7 0 0 m\n"
                                "velocity = 0 γ=30 0\ncircle = 0 1s 0 0 0\nvaries = yes\n");
    assert_close(look(study, 1) / 2.2e-6, 1, EXACT);
    assert_string_equal(lc_control_text(study).text, "speed 0.99944c");
    const lc_trace *muon = lc_study_clock(study, 1);
    assert_true(muon->look.size * LC_LIGHT_SPEED < 7);
    /* Its trail is made of chords that keep close to the ring, up to where it is. */
    const lc_state *states = muon->states.items;
    assert_true(states[0].x.t < 65e-6 && states[muon->states.count - 1].x.t >= 66e-6);
    for (size_t i = 1; i + 1 < muon->states.count; i++) {
        lc_vec4 middle = lc_vec4_scale(lc_vec4_add(states[i - 1].x, states[i].x), 0.5);
        assert_close(lc_vec3_length(lc_vec4_space(middle)) * LC_LIGHT_SPEED, 7, 0.01);
    }
    lc_study_set_control(study, 0.8);
    assert_close(look(study, 1) / 66e-6, 0.6, EXACT);
    lc_study_close(study);
}

TEST(burns_keep_their_time_unless_the_lesson_says_otherwise)
{
    lc_study *study = open_text("subject = a\nreadout = speed\nacceleration = 0.5\nend = 9\n"
                                "[body a]\nburn = 0 2 0.5 0 0\nvaries = yes\n");
    lc_study_set_control(study, 0.25);
    assert_close(look(study, 1), tanh(0.5), EXACT);
    lc_study_close(study);
}

TEST(no_speed_is_shown_as_that_of_light)
{
    lc_study *study = open_file("lesson-velocities");
    lc_study_set_control(study, 0.99);
    assert_string_equal(lc_figure(study->measures.readout, look(study, 1)).text, "0.999949c");
    lc_study_close(study);
}

TEST(control_that_would_mislead_is_left_out_or_warned_of)
{
    lc_study *study = open_text("[body a]\nvelocity = 0.6 0 0\n");
    assert_string_equal(lc_control_text(study).text, "");
    assert_close(lc_study_next_setting(study, 1), lc_study_lesson(study)->speed, 0);
    assert_int_equal(study->written.warnings.count, 0);
    lc_study_close(study);
    study = open_text("[body a]\nvelocity = 0.6 0 0\nvaries = yes\n");
    assert_int_equal(study->written.warnings.count, 1);
    lc_study_close(study);
}

TEST(right_choice_is_named_by_its_number_its_letter_or_its_words)
{
    const char *const answers[] = {"2", "B", "b ; a note", "the rear door", "\"The rear door\""};
    for (size_t i = 0; i < LC_COUNT(answers); i++) {
        char text[200];
        snprintf(text, sizeof text,
                 "[question]\ntext = a\nanswer = %s\nchoice = Both\nchoice = The rear door\n",
                 answers[i]);
        lc_study *study = open_text(text);
        assert_close(study->written.questions.items[0].answer, 2, 0);
        lc_study_close(study);
    }
}

TEST(captions_follow_the_lessons_own_time_at_any_speed_and_both_ways)
{
    lc_study *study = open_file("lesson-twins");
    assert_string_equal(lc_study_caption(study), "");
    skip_questions(study);
    lc_study_set_control(study, 0.99);
    look(study, 1);
    assert_non_null(strstr(lc_study_caption(study), "At home"));
    look(study, 0.49);
    assert_non_null(strstr(lc_study_caption(study), "On the way out"));
    lc_study_skip_caption(study);
    assert_close(study->replay->eye.tau, 3 * gamma_of(0.99), EXACT);
    assert_non_null(strstr(lc_study_caption(study), "turns"));
    lc_study_close(study);
}

TEST(lessons_of_the_first_release_play_with_their_captions_spread_out)
{
    lc_study *study = open_file(RELEASE_SCENARIOS "/lesson-twins.ini");
    assert_close(look(study, 1), 8 * (4.0 / 3 / atanh(0.8) - 1), 1e-9);
    assert_non_null(strstr(lc_study_caption(study), "Only you"));
    look(study, 0.1);
    assert_non_null(strstr(lc_study_caption(study), "You back away"));
    lc_study_close(study);
}

static bool is_marked_right(const char *lesson, const char *typed)
{
    lc_study *study = open_file(lesson);
    require(lc_study_answer(study, typed, &(lc_error){0}));
    bool is_right = study->notebook.answers.items[0].is_right;
    lc_study_close(study);
    return is_right;
}

TEST(prediction_is_read_as_people_type_it_and_marked_within_its_tolerance)
{
    const char *const right[] = {"4", " 4,1 ", "3.8", "4.2", "8/2", "4 years", "48 months", "4yr"};
    for (size_t i = 0; i < LC_COUNT(right); i++)
        assert_true(is_marked_right("lesson-twins", right[i]));
    assert_false(is_marked_right("lesson-twins", "4.21"));
    assert_false(is_marked_right("lesson-twins", "4 s"));
    assert_true(is_marked_right("lesson-muons", "10"));
    assert_true(is_marked_right("lesson-muons", "10400 m"));
    assert_true(is_marked_right("lesson-aberration", "37°"));
    assert_true(is_marked_right("lesson-horizon", "2"));
    assert_false(is_marked_right("lesson-horizon", "1"));

    lc_study *study = open_file("lesson-twins");
    const char *const nonsense[] = {"", "four", "4 kg", "nan", "1e999", "1/0", "4 4", "4,000"};
    for (size_t i = 0; i < LC_COUNT(nonsense); i++)
        assert_false(lc_study_answer(study, nonsense[i], &(lc_error){0}));
    assert_non_null(lc_study_question(study));
    lc_study_close(study);
}

TEST(notebook_is_saved_with_text_that_stays_text)
{
    lc_study *study =
        open_text("subject = =a\nreadout = clock\nmeasured = yes\nclocks = =a\n"
                  "[world]\nduration = 10\n[body =a]\nvelocity = 0.8 0 0\nvaries = yes\n"
                  "[question]\ntext = -1, or \"not\"?\nchoice = @yes\nchoice = no\nanswer = 2\n"
                  "[question]\ntext = How late?\n");
    require(lc_study_answer(study, "1", &(lc_error){0}));
    require(lc_study_answer(study, "6.2", &(lc_error){0}));
    look(study, 1);
    lc_study_set_control(study, 0.6);
    lc_study_look(study);
    require(lc_study_record(study, &(lc_error){0}));
    char *csv = lc_study_csv(study, "=Zoë");
    assert_string_equal(csv,
                        "\xef\xbb\xbf"
                        "lesson,pupil,entry,question,answer,expected,unit,mark,frame,view,speed "
                        "(c),readout (s),clock of =a (s)\n"
                        "Mine,'=Zoë,answer,\"'-1, or \"\"not\"\"?\",'@yes,no,,wrong,,,,,\n"
                        "Mine,'=Zoë,answer,How late?,6.2,6,s,right,,,,,\n"
                        "Mine,'=Zoë,row,,,,,,you,measured,0.6,8,8\n");
    free(csv);
    lc_study_close(study);
}

TEST(lesson_that_is_too_long_is_cut_short)
{
    lc_study *study =
        open_text("end = 1e9\n[swarm crowd]\ncount = 500\nbrain = turret\nshot_range = 0\n"
                  "sensor = 0\nreflex = 1e6\nradius = 0\n");
    assert_true(study->replay->simulation->is_cut_short);
    look(study, 1);
    assert_close(study->replay->eye.x.t, 2e6 / 501 / 60, 1e-3);
    lc_study_close(study);
}

TEST(mistake_in_a_lesson_is_told_with_its_line)
{
    const char *const cases[][2] = {
        {"riders = you, me\n", "mine.ini:6: there is no [body me]."},
        {"clocks = a, b, c, d, e\n", "mine.ini:6: clocks names at most 4 bodies."},
        {"timer = me\n", "mine.ini:6: there is no [body me]."},
        {"keep = speed\n",
         "mine.ini:6: this keep is for a lesson whose control is an acceleration."},
        {"keep = length\nacceleration = 1\n", "mine.ini:6: keep = length is for a lesson whose"},
        {"[question]\ntext = a\nreadout = gamma\n", "mine.ini:8: this readout needs a \"subject\""},
        {"[question]\ntext = a\nchoice = 2\nchoice = 4\nanswer = 2\n",
         "mine.ini:10: answer is ambiguous"},
        {"fastest = 0.5\n", "mine.ini:6: fastest is for a speed control, and must be at least"},
        {"[question]\nanswer = 1\n", "mine.ini:6: this question needs a text."},
        {"[question]\ntext = a\n", "mine.ini:6: this question needs an answer"},
        {"[question]\ntext = a\nchoice = b\n", "mine.ini:8: give at least two"},
        {"[question]\ntext = a\nchoice = b\nchoice = c\nanswer = 3\n",
         "mine.ini:10: answer must be"},
        {"[question]\ntext = a\nanswer = 1\ntolerance = -1\n", "mine.ini:9: tolerance"},
        {"[caption]\ntext = a\nat = 2\n[caption]\ntext = b\nat = 1\n",
         "mine.ini:11: this caption must come later"},
        {"[caption]\ntext = a\nat = 2\n[caption]\ntext = b\n", "mine.ini:9: give \"at\" to every"},
    };
    for (size_t i = 0; i < LC_COUNT(cases); i++) {
        lc_error error;
        assert_false(parse(cases[i][0], &(lc_scenario){0}, &error));
        if (strncmp(error.text, cases[i][1], strlen(cases[i][1])) != 0)
            fail_msg("%s", error.text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_answer_is_its_closed_form_at_three_speeds),
        cmocka_unit_test(each_answer_is_its_closed_form_at_three_accelerations),
        cmocka_unit_test(ball_is_measured_between_the_mirrors_that_it_bounces_between),
        cmocka_unit_test(doors_shut_together_for_the_barn_and_the_exit_first_for_the_ladder),
        cmocka_unit_test(train_keeps_its_length_and_its_rear_door_gets_the_light_first),
        cmocka_unit_test(pion_decays_within_a_femtosecond),
        cmocka_unit_test(ring_at_gamma_30_is_a_lesson_whose_bodies_do_not_hide_it),
        cmocka_unit_test(burns_keep_their_time_unless_the_lesson_says_otherwise),
        cmocka_unit_test(no_speed_is_shown_as_that_of_light),
        cmocka_unit_test(control_that_would_mislead_is_left_out_or_warned_of),
        cmocka_unit_test(right_choice_is_named_by_its_number_its_letter_or_its_words),
        cmocka_unit_test(captions_follow_the_lessons_own_time_at_any_speed_and_both_ways),
        cmocka_unit_test(lessons_of_the_first_release_play_with_their_captions_spread_out),
        cmocka_unit_test(prediction_is_read_as_people_type_it_and_marked_within_its_tolerance),
        cmocka_unit_test(notebook_is_saved_with_text_that_stays_text),
        cmocka_unit_test(lesson_that_is_too_long_is_cut_short),
        cmocka_unit_test(mistake_in_a_lesson_is_told_with_its_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
