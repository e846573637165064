/* A replay's timeline and its list of eyes, worked as a person would. */
#include "eye_list.h"
#include "pretend_platform.h"
#include "rehearsal.h"
#include "scratch_folder.h"
#include "timeline.h"

enum {
    ROCKS = 300,
    ROWS = 1 + 2 + ROCKS /* the free camera and two pilots come first */
};

static const double DURATION = 20;
static const lc_canvas CANVAS = {.scale = 1, .width = 960, .height = 640};
static lc_replay *replay;

static void give(lc_match *match, lc_input_kind kind, uint32_t seat, const char *name)
{
    lc_input input = {.kind = kind, .seat = seat};
    snprintf(input.text, sizeof input.text, "%s", name);
    lc_sim_input(match->sim, &input);
}

/* Ada is there throughout. Mira is there until 5 s, and again from 12 s. */
static void record(const char *text)
{
    lc_scenario scenario = rehearsal_scenario(text, 1);
    lc_match *match = lc_match_create(&scenario, (lc_match_options){.threads = 1});
    lc_recording recording = {0};
    require(lc_recording_start(&recording, match, "j", LC_WAIT_WHEN_FULL, &(lc_error){0}));
    give(match, LC_INPUT_JOIN, 0, "Ada");
    for (int tick = 0; tick < DURATION * 10; tick++) {
        if (tick == 0 || tick == 50 || tick == 120)
            give(match, tick == 50 ? LC_INPUT_LEAVE : LC_INPUT_JOIN, 1, "Mira");
        lc_recording_add(&recording, lc_match_step(match));
    }
    require(lc_recording_finish(&recording, match, &(lc_error){0}));
    lc_match_destroy(match);
}

static void watch_paused(const char *name)
{
    char text[ROCKS * 48] = "[world]\ntick_rate = 10\n";
    for (int rock = 1; rock <= ROCKS; rock++)
        sprintf(text + strlen(text), "[body rock%d]\nposition = 3 %g 0\n", rock, rock / 100.0);
    record(text);
    replay = lc_replay_open("j", name, &(lc_error){0});
    require(replay);
    start_app((lc_app_start){lc_settings_default(), .replay = replay});
    frame_after(0.05);
    tap(LC_KEY_SPACE);
}

static void point(lc_point at)
{
    lc_devices *devices = &machine.devices;
    devices->motion = (lc_pixel){at.x - devices->pointer.x, at.y - devices->pointer.y};
    devices->pointer = (lc_pixel){at.x, at.y};
    devices->pointer_moved = true;
}

static void move_to(lc_point at)
{
    point(at);
    frame_after(0.05);
}

static void hold(bool down)
{
    lc_devices_set_button(&machine.devices, LC_MOUSE_LEFT, down);
    frame_after(0.05);
}

/* As a finger does, it comes, presses and lets go within one frame. */
static void touch(lc_point at)
{
    point(at);
    tap(LC_MOUSE_LEFT);
}

static void drag(lc_point from, lc_point to)
{
    move_to(from);
    hold(true);
    move_to(to);
    hold(false);
}

static lc_point on_track(double t)
{
    lc_timeline bar = lc_lay_out_timeline(&CANVAS, true);
    return (lc_point){bar.left + (bar.right - bar.left) * t / DURATION, bar.middle};
}

static lc_point on_bar(double x)
{
    return (lc_point){x, on_track(0).y};
}

static lc_eye_list_box list_box(void)
{
    return lc_lay_out_eye_list(&(lc_eye_list){.eyes.count = ROWS - 1}, &CANVAS,
                               lc_lay_out_timeline(&CANVAS, true).top);
}

/* `place` counts the rows that are shown, from 0. */
static lc_point on_list(int place)
{
    lc_eye_list_box box = list_box();
    return (lc_point){box.corner.x + 60, box.corner.y + (place + 0.5) * box.row_height};
}

static void assert_rides_rock(int number)
{
    char name[16];
    snprintf(name, sizeof name, "rock%d", number);
    assert_string_equal(replay->track.info.name, name);
    assert_false(replay->is_free);
}

static lc_quat facing(void)
{
    return machine.output.picture.camera->eye.orientation;
}

TEST(drag_stays_with_what_it_began_on)
{
    watch_paused("Ada");
    touch(on_track(15));
    assert_close(replay->eye.x.t, 15, 1e-9);

    /* It plays now, but not while the knob is held. */
    touch(on_bar(25));
    double before = facing().w;
    move_to(on_track(4));
    hold(true);
    pass_time(0.3);
    assert_close(replay->eye.x.t, 4, 1e-9);
    move_to((lc_point){on_track(9).x, 100});
    assert_close(replay->eye.x.t, 9, 1e-9);
    move_to((lc_point){-50, 300});
    assert_close(replay->eye.x.t, 0, 0);
    assert_close(facing().w, before, 0);
    hold(false);
    pass_time(1);
    assert_close(replay->eye.x.t, 1, 1e-6);

    touch(on_bar(25));
    double t = replay->eye.x.t;
    drag((lc_point){400, 300}, on_track(15));
    assert_true(replay->eye.x.t == t && facing().w != before);
    lc_app_destroy(machine.app);
}

TEST(speed_goes_round_under_a_finger)
{
    watch_paused("Ada");
    touch(on_bar(25));
    const double speeds[] = {2, 4, 0.25, 0.5, 1};
    for (size_t i = 0; i < LC_COUNT(speeds); i++) {
        touch(on_bar(on_track(DURATION).x + 40));
        double t = replay->eye.x.t;
        pass_time(0.5);
        assert_close(replay->eye.x.t - t, speeds[i] / 2, 1e-6);
    }
    lc_app_destroy(machine.app);
}

TEST(knob_that_is_dragged_over_an_absence_waits_at_the_return)
{
    watch_paused("Mira");
    move_to(on_track(3));
    hold(true);
    const double asked_and_reached[][2] = {{6, 12}, {7, 12}, {8, 12}, {14, 14}, {9, 12}, {4, 4}};
    for (size_t i = 0; i < LC_COUNT(asked_and_reached); i++) {
        move_to(on_track(asked_and_reached[i][0]));
        assert_close(replay->eye.x.t, asked_and_reached[i][1], 1e-9);
    }
    lc_app_destroy(machine.app);
}

TEST(list_has_a_competitor_once_and_finds_its_present_body)
{
    watch_paused("Ada");
    touch(on_track(15));
    tap('L');
    choose_row(1);
    assert_string_equal(replay->track.info.name, "Mira");
    assert_close(replay->eye.x.t, 15, 1e-9);
    assert_close(replay->track.first.x.t, 12, 1e-9);
    tap('L');
    choose_row(1);
    assert_rides_rock(1);
    assert_close(replay->eye.x.t, 15, 1e-9);
    lc_app_destroy(machine.app);
}

TEST(open_list_takes_the_keys)
{
    watch_paused("Ada");
    touch(on_track(10));
    tap('L');
    tap(LC_KEY_RIGHT);
    tap('N');
    tap(LC_KEY_ESCAPE);
    assert_non_null(machine.output.picture.play);
    assert_string_equal(replay->track.info.name, "Ada");
    assert_close(replay->eye.x.t, 10, 1e-9);

    tap('L');
    tap(LC_KEY_PAGE_DOWN);
    tap(LC_KEY_ENTER);
    assert_rides_rock(list_box().rows - 1);
    tap('L');
    tap(LC_KEY_HOME);
    choose_row(-1);
    assert_rides_rock(ROCKS);
    tap(LC_PAD_Y);
    tap(LC_PAD_DOWN);
    tap(LC_PAD_A);
    assert_true(replay->is_free);
    assert_close(replay->eye.x.t, 10, 1e-9);

    tap('L');
    tap('L');
    tap(LC_KEY_ESCAPE);
    assert_null(machine.output.picture.play);
    lc_app_destroy(machine.app);
}

TEST(long_list_scrolls_by_finger_wheel_and_bar)
{
    const lc_point button = on_bar(900);
    watch_paused("Ada");
    touch(button);
    drag(on_list(9), on_list(2));
    assert_string_equal(replay->track.info.name, "Ada");
    touch(on_list(0));
    assert_rides_rock(7 - 2);

    /* It opens with four rows above the one in use. */
    touch(button);
    machine.devices.wheel = -1;
    frame_after(0.05);
    touch(on_list(4));
    assert_rides_rock(5 + 3);

    touch(button);
    lc_eye_list_box box = list_box();
    double x = box.corner.x + box.width - 10;
    drag((lc_point){x, on_list(0).y}, (lc_point){x - 200, CANVAS.height});
    touch(on_list(box.rows - 1));
    assert_rides_rock(ROCKS);

    /* A touch beside it only closes it. */
    double t = replay->eye.x.t;
    touch(button);
    touch(on_track(3));
    touch(on_list(0));
    assert_rides_rock(ROCKS);
    assert_true(replay->eye.x.t == t);
    lc_app_destroy(machine.app);
}

/* A turret 2 light-seconds from where the pilots start. */
static const char AMBUSH[] =
    "[world]\nradius = 5\ncontact = 0\ntick_rate = 10\n"
    "[pilot]\nspawn = 0 0 0\nspread = 0\nradius = 0.3\nhealth = 1\nshot_range = 0\n"
    "[weapon lance]\nspeed = 0.5\nrange = 4\n"
    "[swarm fort]\ncount = 1\nbrain = turret\ncentre = 2 0 0\nspread = 0\n"
    "weapon = lance\n";

static bool has_mark_at(const lc_canvas *canvas, double x)
{
    LC_EACH (vertex, canvas->vertices) {
        bool is_orange = vertex->ink[0] > vertex->ink[1] + 0.2f && vertex->ink[1] > vertex->ink[2];
        if (is_orange && fabs(vertex->pixel_and_local[0] - x) < 4)
            return true;
    }
    return false;
}

TEST(each_kill_is_marked_at_its_time)
{
    record(AMBUSH);
    replay = lc_replay_open("j", NULL, &(lc_error){0});
    require(replay);
    lc_canvas canvas = {0};
    lc_canvas_begin(&canvas, 960, 640);
    lc_timeline bar = lc_lay_out_timeline(&canvas, true);
    lc_draw_timeline(&bar, &canvas, replay, (lc_timeline_state){.speed = 1});
    int deaths = 0;
    lc_journal_seek_event(replay->journal, 0);
    for (lc_event event; lc_journal_next_event(replay->journal, &event);) {
        if (event.kind == LC_EVENT_DEATH)
            assert_true(has_mark_at(&canvas, on_track(event.x.t).x));
        deaths += event.kind == LC_EVENT_DEATH;
    }
    /* No shot can have come so soon. */
    assert_true(deaths > 0);
    assert_true(!has_mark_at(&canvas, on_track(2).x));
    lc_canvas_free(&canvas);
    lc_replay_close(replay);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_FOLDER(drag_stays_with_what_it_began_on),
        IN_SCRATCH_FOLDER(speed_goes_round_under_a_finger),
        IN_SCRATCH_FOLDER(knob_that_is_dragged_over_an_absence_waits_at_the_return),
        IN_SCRATCH_FOLDER(list_has_a_competitor_once_and_finds_its_present_body),
        IN_SCRATCH_FOLDER(open_list_takes_the_keys),
        IN_SCRATCH_FOLDER(long_list_scrolls_by_finger_wheel_and_bar),
        IN_SCRATCH_FOLDER(each_kill_is_marked_at_its_time),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
