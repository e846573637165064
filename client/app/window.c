/* The window: GLFW's events in, and frames out. */
#include "launch.h"

#include "histogram.h"
#include "json.h"
#include "log.h"
#include "text.h"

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

    double judged_at;
    lc_histogram recent_work;
    lc_histogram frame_times;
    lc_histogram preparing_times;
    int most_draw_calls;
} window;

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
    lc_devices_set_button(&window_of(glfw)->devices, LC_MOUSE + button, action != GLFW_RELEASE);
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

static bool open_window(window *self, const lc_launch *launch, lc_error *error)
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
    self->glfw = glfwCreateWindow(launch->width, launch->height, "Lightcone", NULL, NULL);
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

static void poll_devices(window *self)
{
    lc_devices_next_frame(&self->devices);
    glfwPollEvents();
    GLFWgamepadstate pad;
    bool has_pad = false;
    for (int joystick = 0; joystick <= GLFW_JOYSTICK_LAST && !has_pad; joystick++)
        has_pad = glfwGetGamepadState(joystick, &pad);
    lc_devices_set_gamepad(&self->devices, has_pad ? &pad : NULL);
    if (self->devices.pressed[GLFW_KEY_F11])
        toggle_full_screen(self);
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
static void judge_quality(window *self, lc_app *app, double work)
{
    lc_histogram_add(&self->recent_work, work);
    if (app->wall - self->judged_at < JUDGING_TIME || self->recent_work.count < 5)
        return;
    double usual = lc_histogram_quantile(&self->recent_work, 0.5);
    if (usual > SLOW_FRAME && app->quality > LC_QUALITY_LOWEST)
        app->quality--;
    else if (usual < QUICK_FRAME && app->quality < LC_QUALITY_MEDIUM)
        app->quality++;
    self->judged_at = app->wall;
    self->recent_work = (lc_histogram){0};
}

/* Some displays do not wait for their refresh, and the frames would then take a whole core. */
static double shortest_frame(void)
{
    GLFWmonitor *monitor = glfwGetPrimaryMonitor();
    const GLFWvidmode *mode = monitor ? glfwGetVideoMode(monitor) : NULL;
    return 0.92 / lc_max(mode ? mode->refreshRate : 0, 60);
}

static void run_frame(window *self, lc_app *app, double shortest)
{
    double started = lc_wall_clock();
    int width;
    int height;
    poll_devices(self);
    glfwGetFramebufferSize(self->glfw, &width, &height);
    lc_app_frame(app, &self->devices, (int)lc_max(width, 1), (int)lc_max(height, 1), 0);
    capture_mouse(self, app->captures_mouse);
    glfwSwapBuffers(self->glfw);

    double work = lc_wall_clock() - started;
    judge_quality(self, app, work);
    if (work < shortest)
        usleep((useconds_t)(1e6 * (shortest - work)));
    if (app->shown) {
        lc_histogram_add(&self->frame_times, lc_wall_clock() - started);
        lc_histogram_add(&self->preparing_times, app->preparing_time);
        self->most_draw_calls = (int)lc_max(self->most_draw_calls, app->draw_calls);
    }
}

static void print_figures(const window *self, const lc_app *app)
{
    const lc_histogram *frames = &self->frame_times;
    int quality = app->settings.quality ? app->settings.quality : (int)app->quality + 1;
    lc_json_print(
        json_pack("{sI so so so so si ss sI}", "frames", (json_int_t)frames->count, "fps",
                  lc_json_number((double)frames->count / frames->sum), "frame_ms_p50",
                  lc_json_number(1000 * lc_histogram_quantile(frames, 0.5)), "frame_ms_p99",
                  lc_json_number(1000 * lc_histogram_quantile(frames, 0.99)), "outside_gl_ms_p50",
                  lc_json_number(1000 * lc_histogram_quantile(&self->preparing_times, 0.5)),
                  "draw_calls", self->most_draw_calls, "quality", lc_quality_names[quality],
                  "bodies", (json_int_t)(app->shown ? app->shown->scene.entities.count : 0)));
}

static void run_frames(window *self, const lc_launch *launch, lc_app *app)
{
    double shortest = shortest_frame();
    double ends_at = launch->seconds > 0 ? lc_wall_clock() + launch->seconds : INFINITY;
    bool has_message = false;
    app->sound = lc_sound_open();
    app->quality = lc_renderer_is_software() ? LC_QUALITY_MEDIUM : LC_QUALITY_HIGH;
    while (!app->quits && !interrupted && !glfwWindowShouldClose(self->glfw) &&
           app->wall < ends_at) {
        run_frame(self, app, shortest);
        if (app->message[0] && !has_message)
            lc_log(LC_LOG_INFO, "%s", app->message);
        has_message = app->message[0];
    }
    if (launch->benchmark)
        print_figures(self, app);
}

bool lc_run_in_window(lc_launch *launch, lc_error *error)
{
    window *self = lc_allocate(1, sizeof *self);
    lc_autopilot autopilot;
    signal(SIGINT, interrupt);
    signal(SIGTERM, interrupt);
    lc_app *app =
        open_window(self, launch, error) ? lc_launch_app(launch, &autopilot, error) : NULL;
    bool ran = app != NULL;
    if (app) {
        run_frames(self, launch, app);
        lc_app_destroy(app);
    }
    glfwTerminate();
    free(self);
    return ran;
}
