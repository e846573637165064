/* The window: GLFW's events in, and frames out. */
#include "desktop.h"

#include "histogram.h"
#include "json.h"
#include "log.h"
#include "speakers.h"
#include "text.h"
#include "wall.h"

#include <GLFW/glfw3.h>
#include <ctype.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

/* Quality falls when frames take longer than the first of these, and rises under the second. */
static const double SLOW_FRAME = 1.0 / 31;
static const double QUICK_FRAME = 1.0 / 100;
static const double JUDGING_TIME = 1;

typedef struct window {
    GLFWwindow *glfw;
    lc_devices devices;
    bool captured;
    bool has_pointer; /* the last place of the pointer is known, so motion can be told */
    lc_pixel last_pointer;
    int windowed[4]; /* its place and size, while it fills the screen */

    lc_renderer *renderer;
    lc_speakers *speakers;
    lc_quality quality;
    double judged_at;
    lc_histogram recent_work;
    lc_histogram frame_times;
    lc_histogram preparing_times;
    int most_draw_calls;
} window;

_Static_assert(GLFW_KEY_ESCAPE == LC_KEY_ESCAPE && GLFW_KEY_LAST == LC_KEY_MENU,
               "a GLFW key is its button's number");

static char glfw_problem[256];
static volatile sig_atomic_t interrupted;

static void note_problem(int code, const char *text)
{
    (void)code;
    snprintf(glfw_problem, sizeof glfw_problem, "%s", text);
}

static void interrupt(int number)
{
    (void)number;
    interrupted = 1;
}

static window *window_of(GLFWwindow *glfw)
{
    return glfwGetWindowUserPointer(glfw);
}

static void take_key(GLFWwindow *glfw, int key, int scancode, int action, int modifiers)
{
    (void)scancode;
    lc_devices *devices = &window_of(glfw)->devices;
    lc_devices_set_button(devices, key, action != GLFW_RELEASE);
    bool pastes = key == GLFW_KEY_V && action == GLFW_PRESS && (modifiers & GLFW_MOD_CONTROL);
    const char *pasted = pastes ? glfwGetClipboardString(glfw) : NULL;
    if (pasted)
        lc_text_clean(devices->typed, sizeof devices->typed, pasted);
}

static void take_character(GLFWwindow *glfw, unsigned character)
{
    lc_devices *devices = &window_of(glfw)->devices;
    size_t length = strlen(devices->typed);
    if (length + 5 <= sizeof devices->typed)
        devices->typed[length + lc_text_put(devices->typed + length, (int32_t)character)] = '\0';
}

static void take_click(GLFWwindow *glfw, int button, int action, int modifiers)
{
    (void)modifiers;
    lc_devices_set_button(&window_of(glfw)->devices, LC_MOUSE_LEFT + button,
                          action != GLFW_RELEASE);
}

static void take_wheel(GLFWwindow *glfw, double across, double along)
{
    (void)across;
    window_of(glfw)->devices.wheel += along;
}

static void take_pointer(GLFWwindow *glfw, double x, double y)
{
    window *self = window_of(glfw);
    lc_devices *devices = &self->devices;
    if (self->has_pointer) {
        devices->motion.x += x - self->last_pointer.x;
        devices->motion.y += y - self->last_pointer.y;
    }
    self->has_pointer = true;
    self->last_pointer = (lc_pixel){x, y};
    int points;
    int pixels;
    glfwGetWindowSize(glfw, &points, NULL);
    glfwGetFramebufferSize(glfw, &pixels, NULL);
    double density = points > 0 ? (double)pixels / points : 1;
    devices->pointer = (lc_pixel){x * density, y * density};
    devices->pointer_moved = true;
}

static bool open_window(window *self, const lc_client_options *options, lc_error *error)
{
    glfwSetErrorCallback(note_problem);
    if (!glfwInit())
        return lc_fail(error,
                       "there is no display to open a window on (%s). --screenshot needs none.",
                       glfw_problem);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    self->glfw = glfwCreateWindow(options->width, options->height, "Lightcone", NULL, NULL);
    if (!self->glfw)
        return lc_fail(error, "the graphics driver does not offer OpenGL 3.3 (%s).", glfw_problem);
    glfwSetWindowUserPointer(self->glfw, self);
    glfwSetKeyCallback(self->glfw, take_key);
    glfwSetCharCallback(self->glfw, take_character);
    glfwSetMouseButtonCallback(self->glfw, take_click);
    glfwSetScrollCallback(self->glfw, take_wheel);
    glfwSetCursorPosCallback(self->glfw, take_pointer);
    if (glfwRawMouseMotionSupported())
        glfwSetInputMode(self->glfw, GLFW_RAW_MOUSE_MOTION, GLFW_TRUE);
    glfwMakeContextCurrent(self->glfw);
    glfwSwapInterval(1);
    return true;
}

static void toggle_full_screen(window *self)
{
    int *was = self->windowed;
    GLFWmonitor *monitor = glfwGetPrimaryMonitor();
    const GLFWvidmode *mode = monitor ? glfwGetVideoMode(monitor) : NULL;
    if (glfwGetWindowMonitor(self->glfw)) {
        glfwSetWindowMonitor(self->glfw, NULL, was[0], was[1], was[2], was[3], 0);
    } else if (mode) {
        glfwGetWindowPos(self->glfw, &was[0], &was[1]);
        glfwGetWindowSize(self->glfw, &was[2], &was[3]);
        glfwSetWindowMonitor(self->glfw, monitor, 0, 0, mode->width, mode->height,
                             mode->refreshRate);
    }
}

static const char *printed_on_key(int button)
{
    static lc_button_name label;
    const char *printed =
        button > ' ' && button <= LC_KEY_WORLD_2 ? glfwGetKeyName(button, 0) : NULL;
    if (!printed)
        return NULL;
    snprintf(label.text, sizeof label.text, "%s", printed);
    label.text[0] = (char)toupper((unsigned char)label.text[0]);
    return label.text;
}

static lc_gamepad read_gamepad(void)
{
    GLFWgamepadstate state;
    bool found = false;
    for (int joystick = 0; joystick <= GLFW_JOYSTICK_LAST && !found; joystick++)
        found = glfwGetGamepadState(joystick, &state);
    if (!found)
        return (lc_gamepad){0};
    const float *axes = state.axes;
    lc_gamepad pad = {.left_stick = {axes[0], axes[1]},
                      .right_stick = {axes[2], axes[3]},
                      .left_trigger = (axes[4] + 1) / 2,
                      .right_trigger = (axes[5] + 1) / 2};
    for (size_t i = 0; i < LC_COUNT(pad.buttons); i++)
        pad.buttons[i] = state.buttons[i];
    return pad;
}

static void poll_devices(window *self)
{
    lc_devices_next_frame(&self->devices);
    glfwPollEvents();
    lc_gamepad pad = read_gamepad();
    lc_devices_set_gamepad(&self->devices, &pad);
}

static void capture_mouse(window *self, bool wanted)
{
    if (wanted == self->captured)
        return;
    self->captured = wanted;
    self->has_pointer = false;
    glfwSetInputMode(self->glfw, GLFW_CURSOR, wanted ? GLFW_CURSOR_DISABLED : GLFW_CURSOR_NORMAL);
}

/* It goes by the median, so that one stall, as for a new shader, changes nothing. */
static void judge_quality(window *self, double work)
{
    double wall = lc_wall_clock();
    lc_histogram_add(&self->recent_work, work);
    if (wall - self->judged_at < JUDGING_TIME || self->recent_work.count < 5)
        return;
    double usual = lc_histogram_quantile(&self->recent_work, 0.5);
    if (usual > SLOW_FRAME && self->quality > LC_QUALITY_LOWEST)
        self->quality--;
    else if (usual < QUICK_FRAME && self->quality < LC_QUALITY_MEDIUM)
        self->quality++;
    self->judged_at = wall;
    self->recent_work = (lc_histogram){0};
}

/* Some displays do not wait for their refresh, and the frames would then take a whole core. */
static double shortest_frame(void)
{
    GLFWmonitor *monitor = glfwGetPrimaryMonitor();
    const GLFWvidmode *mode = monitor ? glfwGetVideoMode(monitor) : NULL;
    return 0.92 / lc_max(mode ? mode->refreshRate : 0, 60);
}

static lc_app_output run_frame(window *self, lc_desktop *desktop, double shortest)
{
    double started = lc_wall_clock();
    int width;
    int height;
    poll_devices(self);
    glfwGetFramebufferSize(self->glfw, &width, &height);
    double polled = lc_wall_clock();
    lc_app_output output =
        lc_desktop_frame(desktop, (lc_app_input){.devices = &self->devices,
                                                 .width = (int)lc_max(width, 1),
                                                 .height = (int)lc_max(height, 1),
                                                 .quality = self->quality});
    lc_speakers_play(self->speakers, output.sounds);
    double preparing_time = lc_wall_clock() - polled;
    int draw_calls = lc_renderer_draw(self->renderer, &output.picture);
    capture_mouse(self, output.captures_mouse);
    glfwSwapBuffers(self->glfw);
    if (output.toggles_full_screen)
        toggle_full_screen(self);

    double work = lc_wall_clock() - started;
    judge_quality(self, work);
    if (work < shortest)
        usleep((useconds_t)(1e6 * (shortest - work)));
    if (output.picture.play) {
        lc_histogram_add(&self->frame_times, lc_wall_clock() - started);
        lc_histogram_add(&self->preparing_times,
                         preparing_time + lc_renderer_preparing_time(self->renderer));
        self->most_draw_calls = (int)lc_max(self->most_draw_calls, draw_calls);
    }
    return output;
}

static void print_figures(const window *self, const lc_picture_order *last)
{
    const lc_histogram *frames = &self->frame_times;
    lc_json_print(json_pack(
        "{sI so so so so si ss sI}", "frames", (json_int_t)frames->count, "fps",
        lc_json_number((double)frames->count / frames->sum), "frame_ms_p50",
        lc_json_number(1000 * lc_histogram_quantile(frames, 0.5)), "frame_ms_p99",
        lc_json_number(1000 * lc_histogram_quantile(frames, 0.99)), "outside_gl_ms_p50",
        lc_json_number(1000 * lc_histogram_quantile(&self->preparing_times, 0.5)), "draw_calls",
        self->most_draw_calls, "quality", lc_quality_names[last->quality + 1], "bodies",
        (json_int_t)(last->play ? last->play->scene.entities.count : 0)));
}

static void run_frames(window *self, lc_client_options *options)
{
    double shortest = shortest_frame();
    double ends_at = options->seconds > 0 ? lc_wall_clock() + options->seconds : INFINITY;
    self->speakers = lc_speakers_open();
    self->quality = lc_renderer_is_software() ? LC_QUALITY_MEDIUM : LC_QUALITY_HIGH;
    lc_desktop *desktop = lc_desktop_open(options, printed_on_key);
    lc_app_output output;
    bool has_message = false;
    do {
        output = run_frame(self, desktop, shortest);
        if (output.message[0] && !has_message)
            lc_log(LC_LOG_INFO, "%s", output.message);
        has_message = output.message[0];
    } while (!output.quits && !interrupted && !glfwWindowShouldClose(self->glfw) &&
             lc_wall_clock() < ends_at);
    if (options->benchmark)
        print_figures(self, &output.picture);
    lc_desktop_close(desktop);
    lc_speakers_close(self->speakers);
}

bool lc_run_in_window(lc_client_options *options, lc_error *error)
{
    window *self = lc_allocate(1, sizeof *self);
    signal(SIGINT, interrupt);
    signal(SIGTERM, interrupt);
    if (open_window(self, options, error))
        self->renderer = lc_renderer_create(options->sky, error);
    bool ran = self->renderer != NULL;
    if (ran) {
        run_frames(self, options);
        lc_renderer_destroy(self->renderer);
    }
    glfwTerminate();
    free(self);
    return ran;
}
