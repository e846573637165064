#include "timeline.h"

#include "scalar.h"

#include <stdio.h>

static const double PLAY_WIDTH = 50;
static const double SPEED_WIDTH = 58;
static const double GAP = 14; /* at each end of the track, of which it is a part */
static const double NARROW = 800;
static const lc_ink PALE = 0xc6d0daffu;

lc_timeline lc_lay_out_timeline(const lc_canvas *canvas, bool with_hints)
{
    bool is_narrow = canvas->width < NARROW;
    double top = canvas->height - (with_hints ? 66 : 58);
    return (lc_timeline){
        .top = top,
        .middle = top + (with_hints ? 23 : 29),
        .left = PLAY_WIDTH + (is_narrow ? 56 : 108) + GAP,
        .right = canvas->width - (is_narrow ? 130 : 180) - SPEED_WIDTH - GAP,
    };
}

lc_timeline_part lc_timeline_part_at(const lc_timeline *timeline, lc_point point)
{
    if (point.y < timeline->top)
        return LC_OFF_TIMELINE;
    if (point.x < timeline->left - GAP)
        return LC_TIMELINE_PLAY;
    if (point.x < timeline->right + GAP)
        return LC_TIMELINE_TRACK;
    return point.x < timeline->right + GAP + SPEED_WIDTH ? LC_TIMELINE_SPEED : LC_TIMELINE_EYE;
}

double lc_timeline_time_at(const lc_timeline *timeline, const lc_replay *replay, double x)
{
    double share = lc_clamp((x - timeline->left) / (timeline->right - timeline->left), 0, 1);
    lc_reel reel = lc_replay_reel(replay);
    return reel.from * (1 - share) + reel.to * share;
}

static lc_point point_at(const lc_timeline *timeline, double share)
{
    return (lc_point){timeline->left + (timeline->right - timeline->left) * lc_clamp(share, 0, 1),
                      timeline->middle};
}

static lc_point point_of(const lc_timeline *timeline, const lc_replay *replay, double t)
{
    lc_reel reel = lc_replay_reel(replay);
    return point_at(timeline, reel.to > reel.from ? (t - reel.from) / (reel.to - reel.from) : 0);
}

typedef struct clock_text {
    char text[40];
} clock_text;

static clock_text clock_of(double t, bool with_tenths)
{
    double tenths = floor(10 * t + 1e-6);
    clock_text clock;
    snprintf(clock.text, sizeof clock.text, with_tenths ? "%.0f:%04.1f" : "%.0f:%02.0f",
             floor(tenths / 600),
             with_tenths ? fmod(tenths, 600) / 10 : floor(fmod(tenths, 600) / 10));
    return clock;
}

/* The life of the body that is ridden is the thick part, since the eye cannot leave it. */
static void draw_track(const lc_timeline *timeline, lc_canvas *canvas, const lc_replay *replay)
{
    const lc_track *track = &replay->track;
    lc_reel reel = lc_replay_reel(replay);
    bool is_whole = replay->is_free || replay->simulation;
    lc_point birth = point_of(timeline, replay, is_whole ? 0 : track->first.x.t);
    lc_point end = point_of(timeline, replay, is_whole ? reel.to : track->last.x.t);
    lc_point now = point_of(timeline, replay, reel.now);
    lc_draw_line(canvas, point_at(timeline, 0), point_at(timeline, 1), 1.5, lc_faded(LC_GREY, 0.4));
    lc_draw_line(canvas, birth, end, 4, lc_faded(LC_GREY, 0.5));
    lc_draw_line(canvas, birth, now, 4, LC_FRIEND);
    for (int mark = 0; mark < LC_TIMELINE_MARKS; mark++) {
        lc_point at = point_at(timeline, (mark + 0.5) / LC_TIMELINE_MARKS);
        if (replay->kills[mark])
            lc_draw_line(canvas, (lc_point){at.x, at.y - 15}, (lc_point){at.x, at.y - 8}, 1.8,
                         LC_FOE);
    }
    lc_draw_circle(canvas, now, 7, 0, LC_WHITE);
}

static void draw_time_pointed_at(const lc_timeline *timeline, lc_canvas *canvas,
                                 const lc_replay *replay, double x)
{
    double t = lc_timeline_time_at(timeline, replay, x);
    lc_point at = {point_of(timeline, replay, t).x, timeline->top - 12};
    lc_draw_panel(canvas, (lc_point){at.x - 36, at.y - 17}, 72, 24, LC_PANEL);
    lc_draw_fitted(canvas, at, (lc_style){14, LC_WHITE, LC_CENTRE}, 68, clock_of(t, true).text);
}

static void draw_play_button(const lc_timeline *timeline, lc_canvas *canvas,
                             const lc_replay *replay, bool paused, lc_ink ink)
{
    lc_point at = {PLAY_WIDTH / 2 + 2, timeline->middle};
    if (paused)
        lc_draw_text(canvas, (lc_point){at.x, at.y + 7}, (lc_style){20, ink, LC_CENTRE}, "▶");
    for (int side = -1; !paused && side <= 1; side += 2)
        lc_draw_panel(canvas, (lc_point){at.x + 4.5 * side - 2.5, at.y - 8}, 5, 16, ink);
    char time[2 * sizeof(clock_text) + 4];
    lc_reel reel = lc_replay_reel(replay);
    bool has_room = canvas->width >= NARROW;
    snprintf(time, sizeof time, "%s%s%s", clock_of(reel.now, true).text, has_room ? " / " : "",
             has_room ? clock_of(reel.to, false).text : "");
    lc_draw_fitted(canvas, (lc_point){PLAY_WIDTH, at.y + 5}, (lc_style){14, PALE, LC_LEFT},
                   timeline->left - PLAY_WIDTH - 8, time);
}

static void draw_speed(const lc_timeline *timeline, lc_canvas *canvas, double speed, lc_ink ink)
{
    lc_point at = {timeline->right + GAP + SPEED_WIDTH / 2 - 2, timeline->middle + 5};
    double size = fabs(speed);
    lc_draw_text(canvas, at, (lc_style){14, ink, LC_CENTRE}, "%s×%s%g", speed < 0 ? "◂" : "",
                 size < 1 ? "1/" : "", size < 1 ? 1 / size : size);
}

static void draw_eye_button(const lc_timeline *timeline, lc_canvas *canvas, const lc_replay *replay,
                            bool is_lit)
{
    lc_point corner = {timeline->right + GAP + SPEED_WIDTH, timeline->middle - 16};
    double width = canvas->width - 10 - corner.x;
    lc_draw_panel(canvas, corner, width, 32, lc_faded(LC_FRIEND, is_lit ? 0.34 : 0.18));
    lc_draw_fitted(canvas, (lc_point){corner.x + 10, timeline->middle + 5},
                   (lc_style){15, LC_WHITE, LC_LEFT}, width - 36,
                   replay->is_free ? "free camera" : replay->track.info.name);
    lc_draw_arrow(canvas, (lc_point){corner.x + width - 15, timeline->middle - 3},
                  (lc_point){0, -1}, 7, LC_WHITE);
}

void lc_draw_timeline(const lc_timeline *timeline, lc_canvas *canvas, const lc_replay *replay,
                      lc_timeline_state state)
{
    lc_draw_panel(canvas, (lc_point){-8, timeline->top}, canvas->width + 16,
                  canvas->height - timeline->top + 8, LC_PANEL);
    draw_play_button(timeline, canvas, replay, state.paused,
                     state.pointed_at == LC_TIMELINE_PLAY ? LC_WHITE : PALE);
    draw_track(timeline, canvas, replay);
    if (state.pointed_at == LC_TIMELINE_TRACK)
        draw_time_pointed_at(timeline, canvas, replay, state.pointer_x);
    draw_speed(timeline, canvas, state.speed,
               state.pointed_at == LC_TIMELINE_SPEED ? LC_WHITE : PALE);
    draw_eye_button(timeline, canvas, replay, state.pointed_at == LC_TIMELINE_EYE);
}
