/* A lesson in the app, by keys and by mouse. What is drawn is read back from the canvas. */
#include "graph.h"
#include "pretend_platform.h"
#include "scratch_folder.h"

enum {
    LESSONS_ROW = 2,
    LETTERING_LIMIT = 256
};

static char saved[4000];

static bool keep_sheet(const char *name, const char *csv, char where[PATH_MAX], lc_error *error)
{
    (void)error;
    snprintf(saved, sizeof saved, "%s", csv);
    snprintf(where, PATH_MAX, "%s", name);
    return true;
}

static lc_study *start_lesson(const char *name)
{
    start_app((lc_app_start){lc_settings_default(), .play = name});
    machine.platform.save_sheet = keep_sheet;
    frame_after(0.05);
    return lc_app_parts_of(machine.app).lesson->study;
}

static double position(const lc_study *study)
{
    return lc_replay_reel(study->replay).now;
}

TEST(pupil_predicts_watches_records_and_saves)
{
    lc_study *study = start_lesson("lesson-twins");
    pass_time(1);
    assert_true(machine.output.takes_text && position(study) == 0);
    type("0");
    tap(LC_KEY_ENTER);
    pass_time(1);
    assert_true(!machine.output.takes_text && position(study) > 0.9 && !study->has_ended);
    tap(LC_KEY_SPACE);
    double paused_at = position(study);
    tap(',');
    assert_close(position(study), paused_at - 0.1, 1e-9);
    tap('N');
    assert_string_equal(study->replay->track.info.name, "traveller");
    tap(LC_KEY_ENTER);
    tap(LC_KEY_ENTER);
    tap('K');
    tap('S');
    tap('S');
    tap('K');
    tap(LC_KEY_ESCAPE);
    assert_int_equal(lc_app_parts_of(machine.app).screen, LC_SCREEN_LESSON);
    tap('X');
    assert_non_null(strstr(saved, ",0,4,yr,wrong,"));
    assert_non_null(strstr(saved, "traveller,measured,0.8,4,10,6\n"));
    assert_non_null(strstr(saved, "traveller,measured,0.6,1.5,7.5,6\n"));
    tap('R');
    assert_true(position(study) < 0.2);
    tap(LC_KEY_ESCAPE);
    assert_int_equal(lc_app_parts_of(machine.app).screen, LC_SCREEN_LESSONS);
    lc_app_destroy(machine.app);
}

static void save_lesson(const char *velocity)
{
    char text[200];
    snprintf(text, sizeof text,
             "[match]\nmode = lesson\n[lesson]\neye = a\nsubject = b\nreadout = speed\n"
             "[body a]\n[body b]\nvelocity = %s 0 0\n",
             velocity);
    require(lc_file_replace("./mine.ini", text, &(lc_error){0}));
}

TEST(lesson_follows_its_file_and_stays_where_it_was)
{
    save_lesson("0.5");
    start_lesson("mine.ini");
    const lc_lesson_screen *screen = lc_app_parts_of(machine.app).lesson;
    pass_time(1);
    tap(LC_KEY_SPACE);
    double paused_at = position(screen->study);
    save_lesson("1.25");
    pass_time(1);
    assert_non_null(strstr(lc_lesson_screen_words(screen), "mine.ini:9: velocity"));
    assert_close(screen->study->readout, 0.5, 1e-12);
    save_lesson("0.125");
    pass_time(1);
    assert_string_equal(lc_lesson_screen_words(screen), "");
    assert_close(screen->study->readout, 0.125, 1e-12);
    assert_close(position(screen->study), paused_at, 1e-9);
    lc_app_destroy(machine.app);
}

static void click(double x, double y)
{
    machine.devices.pointer = (lc_pixel){x, y};
    tap(LC_MOUSE_LEFT);
}

TEST(lesson_is_picked_from_the_menu_and_worked_by_mouse)
{
    start_lesson(NULL);
    choose_row(LESSONS_ROW);
    choose_row(0);
    lc_study *study = lc_app_parts_of(machine.app).lesson->study;
    require(study);
    assert_string_equal(study->written.name, "lesson-horizon");
    click(750, 295);
    assert_true(study->notebook.answers.count == 1 && study->notebook.answers.items[0].is_right);
    click(220, 26);
    assert_close(lc_study_lesson(study)->acceleration, 0.375, 1e-12);
    lc_app_destroy(machine.app);
}

typedef struct letterings {
    size_t count;
    lc_rect boxes[LETTERING_LIMIT];
} letterings;

/* A text is drawn as its black shadow, and then as itself. These are the boxes of the latter. */
static letterings read_letterings(const lc_canvas *canvas)
{
    letterings found = {0};
    bool is_within = false;
    LC_EACH (vertex, canvas->vertices) {
        bool is_letter = vertex->box[3] < 0 && vertex->ink[0] + vertex->ink[1] + vertex->ink[2] > 0;
        lc_point at = {vertex->pixel_and_local[0], vertex->pixel_and_local[1]};
        require(found.count < LETTERING_LIMIT);
        if (is_letter && !is_within)
            found.boxes[found.count++] = lc_rect_around(at, 0);
        is_within = is_letter;
        lc_rect *box = &found.boxes[found.count - is_letter];
        if (is_letter)
            *box = (lc_rect){fmin(box->left, at.x), fmin(box->top, at.y), fmax(box->right, at.x),
                             fmax(box->bottom, at.y)};
    }
    return found;
}

static bool meet(lc_rect a, lc_rect b)
{
    return fmin(a.right, b.right) - fmax(a.left, b.left) > 1 &&
           fmin(a.bottom, b.bottom) - fmax(a.top, b.top) > 1;
}

static void check_letterings(const lc_study *study, int width, int height)
{
    lc_picture_order picture =
        lc_app_frame(machine.app, &(lc_app_input){&machine.devices, machine.wall, width, height,
                                                  .quality = LC_QUALITY_LOW})
            .picture;
    letterings found = read_letterings(picture.canvas);
    lc_rect screen = {0, 0, width, height};
    assert_true(found.count > 8);
    for (const lc_rect *box = found.boxes; box < found.boxes + found.count; box++) {
        bool is_clear = lc_rect_holds(screen, (lc_point){box->left, box->top}) &&
                        lc_rect_holds(screen, (lc_point){box->right, box->bottom});
        for (const lc_rect *other = found.boxes; other < box; other++)
            is_clear = is_clear && !meet(*box, *other);
        LC_EACH (entity, picture.play->scene.entities) {
            const lc_camera *camera = picture.camera;
            lc_pixel at;
            if (entity->kind == LC_KIND_SHOT ||
                !lc_camera_project(camera, lc_camera_place(camera, entity->x, entity->u), &at))
                continue;
            lc_point centre = {camera->corner.x + at.x, camera->corner.y + at.y};
            /* Beyond these, the picture's heading and ruler cover it. */
            bool is_shown = centre.x < 0.56 * width && centre.y > 90 && centre.y < height - 318;
            is_clear = is_clear && !(is_shown && meet(*box, lc_rect_around(centre, 4)));
        }
        if (!is_clear)
            fail_msg("%s, at %g s from %s: the text at %g, %g", study->written.name,
                     position(study), study->replay->track.info.name, box->left, box->top);
    }
}

static void check_from_start_to_end(lc_study *study)
{
    for (int moment = 0; moment <= 6; moment++) {
        lc_replay_wind(study->replay, study->replay->seconds * moment / 6, true);
        check_letterings(study, moment % 2 ? 960 : 1280, moment % 2 ? 640 : 720);
    }
}

static void check_every_view(lc_study *study)
{
    for (size_t view = 0; view < 2 * lc_study_lesson(study)->riders.count; view++) {
        lc_study_ride(study, view / 2);
        lc_study_set_view(study, view % 2);
        check_from_start_to_end(study);
    }
}

TEST(no_text_covers_another_or_a_body_in_any_lesson)
{
    size_t lessons = 0;
    for (const lc_asset *asset = lc_built_in_scenarios; asset->name; asset++) {
        char name[LC_NAME_SIZE];
        if (sscanf(asset->name, "%60[^.]", name) != 1 || strncmp(name, "lesson-", 7) != 0)
            continue;
        lessons++;
        lc_study *study = start_lesson(name);
        assert_true(study->written.setup.game.title[0] && lc_study_question(study));
        while (lc_study_question(study)) {
            check_letterings(study, 960, 640);
            lc_study_answer(study, "1", &(lc_error){0});
        }
        check_every_view(study);
        tap('K');
        tap('S');
        tap('K');
        check_letterings(study, 960, 640);
        lc_app_destroy(machine.app);
    }
    assert_true(lessons >= 16);
}

TEST(no_text_covers_another_across_the_galaxy)
{
    require(lc_file_replace(
        "./far.ini",
        "[match]\nmode = lesson\n[world]\nunit = year\ndimensions = 2\n"
        "duration = 110000\n[lesson]\neye = Earth\nsubject = ship\nreadout = gamma\n"
        "[body Earth]\n[body ship]\nburn = 0 11.2 1g 0\nburn = 11.2 22.4 -1g 0\n",
        &(lc_error){0}));
    check_every_view(start_lesson("far.ini"));
    lc_app_destroy(machine.app);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pupil_predicts_watches_records_and_saves),
        IN_SCRATCH_FOLDER(lesson_follows_its_file_and_stays_where_it_was),
        cmocka_unit_test(lesson_is_picked_from_the_menu_and_worked_by_mouse),
        cmocka_unit_test(no_text_covers_another_or_a_body_in_any_lesson),
        IN_SCRATCH_FOLDER(no_text_covers_another_across_the_galaxy),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
