/* lightcone: the game, and the viewer of replays. */
#include "options.h"

#include "address.h"
#include "lesson_list.h"
#include "list.h"
#include "log.h"
#include "program.h"
#include "quantity.h"
#include "scenario.h"
#include "settings_file.h"
#include "text.h"

#include <string.h>

enum {
    SIDE_LIMIT = 8192
};

/* Flags that are also settings, under the same names. Beaming follows the colour model unless it is
 * given, so it comes after. */
static const char *const SETTING_FLAGS[] = {"name",    "fov",  "doppler", "beaming", "aberration",
                                            "comfort", "grid", "hud",     "quality", "skill"};

typedef struct flags {
    const char *settings[LC_COUNT(SETTING_FLAGS)];
    const char *replay;
    const char *body;
    const char *tau;
    const char *time;
    const char *at;
    const char *velocity;
    const char *facing;
    const char *size;
    const char *plain;
    const char *measured;
    const char *autopilot;
    const char *fps;
    const char *seconds;
    const char *benchmark;
} flags;

static bool read_size(const char *text, lc_client_options *options, lc_error *error)
{
    char copy[32];
    snprintf(copy, sizeof copy, "%s", text);
    char *cross = strpbrk(copy, "xX");
    if (!cross)
        return lc_reject(error, "--size is \"%.40s\", and must be like 1280x720.", text);
    *cross = '\0';
    const lc_range range = {1, SIDE_LIMIT};
    return lc_read_whole("the width in --size", copy, range, &options->width, error) &&
           lc_read_whole("the height in --size", cross + 1, range, &options->height, error);
}

/* A picture that is written to a file does not depend on whose machine it is drawn on. */
static bool read_settings(const flags *given, lc_client_options *options, lc_error *error)
{
    lc_settings *settings = &options->start.settings;
    *settings = lc_settings_default();
    if (!options->screenshot && !options->frames &&
        !lc_settings_file_load(settings, &options->start.notice, error))
        return false;
    lc_warnings warnings = {0};
    for (size_t i = 0; i < LC_COUNT(SETTING_FLAGS); i++) {
        if (!given->settings[i])
            continue;
        if (!lc_settings_set(settings, SETTING_FLAGS[i], given->settings[i], &warnings, error))
            return false;
        if (strcmp(SETTING_FLAGS[i], "doppler") == 0)
            settings->effects.beaming = settings->effects.colour == LC_COLOUR_SPECTRAL;
    }
    lc_log_warnings(&warnings);
    settings->effects.plain = given->plain;
    settings->effects.measured = given->measured;
    return true;
}

static bool read_vector(const char *what, const char *text, lc_vec3 *vector, lc_error *error)
{
    if (!text)
        return true;
    char copy[256];
    double numbers[LC_LIST_LIMIT];
    snprintf(copy, sizeof copy, "%s", text);
    if (!lc_read_list(what, copy, 3, "x,y,z", numbers, error))
        return false;
    *vector = (lc_vec3){numbers[0], numbers[1], numbers[2]};
    return lc_vec3_length(*vector) <= 1e12 || lc_reject(error, "%s is too large.", what);
}

static bool place_free_camera(const flags *given, lc_replay *replay, lc_error *error)
{
    lc_vec3 place = lc_vec4_space(replay->eye.x);
    lc_vec3 velocity = {0};
    lc_vec3 facing = lc_quat_nose(replay->eye.orientation);
    if (!read_vector("--at", given->at, &place, error) ||
        !read_vector("--facing", given->facing, &facing, error) ||
        !read_vector("--velocity", given->velocity, &velocity, error))
        return false;
    double speed = lc_vec3_length(velocity);
    if (speed >= 1)
        return lc_reject(error, "--velocity is %.6g c, and must be below 1.", speed);
    lc_replay_set_free(replay, place, lc_vec3_scale(velocity, 1 / sqrt((1 - speed) * (1 + speed))));
    replay->eye.orientation = lc_quat_facing(facing);
    return true;
}

static bool open_replay(const flags *given, lc_client_options *options, lc_error *error)
{
    lc_replay *replay = options->start.replay = lc_replay_open(given->replay, given->body, error);
    double moment;
    if (!replay)
        return false;
    if (given->tau &&
        !(lc_read_number("--tau", given->tau, (lc_range){-1e15, 1e15}, &moment, error) &&
          lc_replay_go_to_tau(replay, moment, error)))
        return false;
    if (given->time &&
        !lc_read_number("--time", given->time, (lc_range){replay->span.from, replay->span.to},
                        &moment, error))
        return false;
    if (given->time)
        lc_replay_go_to(replay, moment);
    if (!given->at && !given->velocity && !given->facing)
        return true;
    /* The body's own life does not bound a free camera's time. */
    if (given->time)
        replay->eye.x.t = moment;
    return place_free_camera(given, replay, error);
}

static bool ride_named(lc_study *study, const char *name, lc_error *error)
{
    const lc_cast *riders = &lc_study_lesson(study)->riders;
    for (size_t i = 0; i < riders->count; i++) {
        if (strcmp(riders->names[i], name) == 0) {
            lc_study_ride(study, i);
            return true;
        }
    }
    return lc_reject(error, "--body is %s, which is not one of this lesson's riders.",
                     lc_quote(name).text);
}

/* A moment that is asked for is shown at once, with no questions first. */
static bool open_lesson(const flags *given, lc_client_options *options, lc_error *error)
{
    lc_study *study = options->start.study = lc_study_if_lesson(options->start.play);
    if (!study)
        return !(given->body || given->tau || given->time) ||
               lc_reject(error, "--body, --tau and --time need --replay, or a lesson.");
    if (given->body && !ride_named(study, given->body, error))
        return false;
    if (given->measured)
        lc_study_set_view(study, true);
    if (!given->tau && !given->time)
        return true;
    double moment;
    if (!lc_read_quantity(given->tau ? "--tau" : "--time", given->tau ? given->tau : given->time,
                          LC_TIME, study->written.setup.game.unit, (lc_range){-1e15, 1e15}, &moment,
                          error))
        return false;
    lc_state there = {.x.t = moment};
    if (given->tau)
        lc_worldline_at_tau(study->replay->ridden->line, moment, &there);
    lc_replay_go_to(study->replay, there.x.t);
    while (lc_study_question(study))
        lc_study_answer(study, NULL, error);
    return true;
}

static bool check_combination(const flags *given, const lc_client_options *options, lc_error *error)
{
    if ((options->start.connect != NULL) + (options->start.play != NULL) + (given->replay != NULL) >
        1)
        return lc_reject(error, "give only one of --connect, --play and --replay.");
    if (!given->replay && ((!options->start.play && (given->body || given->tau || given->time)) ||
                           given->at || given->velocity || given->facing || options->frames))
        return lc_reject(
            error, "--body, --tau, --time, --at, --velocity, --facing and --frames need --replay.");
    if ((given->tau && given->time) || (options->screenshot && options->frames))
        return lc_reject(error, "give only one of %s.",
                         given->time ? "--tau and --time" : "--screenshot and --frames");
    return !options->start.connect ||
           lc_endpoint_parse(options->start.connect, &(lc_endpoint){0}, error);
}

/* A fault in the file is told on the terminal, where an editor can follow it, and opens no window.
 */
static bool check_scenario(const char *file_or_name, lc_error *error)
{
    lc_scenario scenario;
    if (!lc_scenario_load(file_or_name, &scenario, error))
        return false;
    lc_log_warnings(&scenario.warnings);
    if (!lc_scenario_can_end(&scenario, -1, error))
        lc_log(LC_LOG_WARNING, "%s", error->text);
    lc_scenario_free(&scenario);
    return true;
}

static void warn_of_ignored_flags(const flags *given, const lc_client_options *options)
{
    if (!options->frames)
        lc_program_warn_ignored("fps", "without --frames");
    if (options->screenshot || options->frames)
        lc_program_warn_ignored("benchmark", "without a window");
    if (given->replay && options->screenshot)
        lc_program_warn_ignored("seconds", "on a replay's screenshot: give --tau or --time");
    if (given->replay && (options->screenshot || options->frames))
        lc_program_warn_ignored("name password spectate autopilot journal-note", "on a replay");
}

static bool run(const flags *given, lc_client_options *options, lc_error *error)
{
    options->start.autopilot = given->autopilot;
    options->benchmark = given->benchmark;
    if (!check_combination(given, options, error) || !read_size(given->size, options, error) ||
        !lc_read_number("--fps", given->fps, (lc_range){0.01, 1000}, &options->fps, error) ||
        !lc_read_number("--seconds", given->seconds, (lc_range){0, 1e9}, &options->seconds,
                        error) ||
        (options->start.play && !check_scenario(options->start.play, error)) ||
        !read_settings(given, options, error) ||
        (options->start.play && !open_lesson(given, options, error)) ||
        (given->replay && !open_replay(given, options, error)))
        return false;
    warn_of_ignored_flags(given, options);
    return options->screenshot || options->frames ? lc_run_offscreen(options, error)
                                                  : lc_run_in_window(options, error);
}

static const char SUMMARY[] =
    "The Lightcone client. With no options it opens the menu. In flight, F1 lists the keys.\n"
    "A video: lightcone --replay J --frames - | ffmpeg -r 30 -f image2pipe -i - -pix_fmt yuv420p "
    "J.mp4";

int main(int argc, char **argv)
{
    static lc_client_options options;
    flags given = {.size = "1280x720", .fps = "30", .seconds = "0"};
    const lc_option table[] = {
        {"connect", "HOST:PORT", "join a server", &options.start.connect},
        {"play", "FILE-or-NAME", "play a scenario, or a built-in match or lesson, alone",
         &options.start.play},
        {"journal-note", "FILE",
         "at the end, write there the path of the last journal played alone",
         &options.journal_note},
        {"name", "TEXT", "the pilot's", &given.settings[0]},
        {"password", "TEXT", "the server's", &options.start.password},
        {"spectate", "NAME", "see from that body, if the server allows it",
         &options.start.spectate},
        {"skill", "rookie|veteran|ace", "of the NPCs, alone or as the host", &given.settings[9]},
        {"autopilot", NULL, "let the bot fly", &given.autopilot},
        {"replay", "J", "watch a journal", &given.replay},
        {"body", "NAME", "from this body (the first pilot, or a lesson's eye)", &given.body},
        {"tau", "T", "from when its clock read this (0)", &given.tau},
        {"time", "T", "or from this reference time", &given.time},
        {"at", "X,Y,Z", "a free camera's place", &given.at},
        {"velocity", "X,Y,Z", "its velocity, as a fraction of c", &given.velocity},
        {"facing", "X,Y,Z", "its axis", &given.facing},
        {"screenshot", "F.png", "draw one frame and exit; needs no display", &options.screenshot},
        {"frames", "FOLDER", "write a replay's frames as PNG; - pipes PPM", &options.frames},
        {"fps", "N", "frames for each second of proper time (30)", &given.fps},
        {"seconds", "S", "stop, or take the screenshot, after so long", &given.seconds},
        {"benchmark", NULL, "print the frame times as JSON at the end", &given.benchmark},
        {"size", "WxH", "in pixels (1280x720)", &given.size},
        {"fov", "DEGREES", "the horizontal field of view (90)", &given.settings[1]},
        {"doppler", "spectral|paper|off", "the colour model; only spectral has beaming",
         &given.settings[2]},
        {"beaming", "yes|no", "whatever the colour model", &given.settings[3]},
        {"aberration", "yes|no", "of the eye's own motion", &given.settings[4]},
        {"comfort", "yes|no", "tone those three down", &given.settings[5]},
        {"measured", NULL, "show bodies where they are now, in the eye's frame", &given.measured},
        {"grid", "yes|no", "the reference grid", &given.settings[6]},
        {"hud", "yes|no", "the head-up display", &given.settings[7]},
        {"quality", "LEVEL", "auto, lowest, low, medium or high", &given.settings[8]},
        {"plain", NULL, "only the other bodies, unlit, on black", &given.plain},
        {"sky", "F.png", "an equirectangular sky", &options.sky},
    };
    lc_program_start(argc, argv,
                     &(lc_command){"[OPTION...]", SUMMARY, table, LC_COUNT(table), false});
    lc_error error;
    bool done = run(&given, &options, &error);
    lc_replay_close(options.start.replay);
    lc_study_close(options.start.study);
    return lc_program_end(done, &error);
}
