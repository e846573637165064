#include "screening.h"

#include "scalar.h"

#include <assert.h>
#include <string.h>

double lc_take_start(const lc_take *take)
{
    assert(take->count > 0);
    return take->items[0].observer.x.t;
}

double lc_take_end(const lc_take *take)
{
    assert(take->count > 0);
    return take->items[take->count - 1].observer.x.t;
}

static lc_quat turned_towards(lc_quat from, lc_quat to, double share)
{
    from = lc_quat_unit(from);
    lc_quat step = lc_quat_mul(lc_quat_inverse(from), lc_quat_unit(to));
    double sign = step.w < 0 ? -share : share;
    return lc_quat_unit(lc_quat_mul(
        from, (lc_quat){1 - share + sign * step.w, sign * step.x, sign * step.y, sign * step.z}));
}

lc_state lc_take_eye(const lc_take *take, double t)
{
    assert(take->count > 0);
    size_t next = 1;
    while (next < take->count && take->items[next].observer.x.t <= t)
        next++;
    const lc_state *last = &take->items[next - 1].observer;
    lc_state eye = lc_arc_at_time(last, t);
    if (next < take->count && t > last->x.t) {
        const lc_state *coming = &take->items[next].observer;
        eye.orientation = turned_towards(last->orientation, coming->orientation,
                                         (t - last->x.t) / (coming->x.t - last->x.t));
    }
    return eye;
}

const lc_play *lc_screening_show(lc_screening *screening, const lc_take *take, const lc_play *play,
                                 double t, double wall_step)
{
    lc_scene scene = screening->shown.scene;
    lc_play *shown = &screening->shown;
    *shown = *play;
    shown->scene = scene;
    shown->scene.place = play->briefing.arena.place;
    shown->pace = 1;
    t = lc_clamp(t, lc_take_start(take), lc_take_end(take));
    while (screening->applied < take->count && take->items[screening->applied].observer.x.t <= t)
        lc_scene_apply(&shown->scene, &take->items[screening->applied++]);
    lc_state eye = lc_take_eye(take, t);
    lc_scene_look(&shown->scene, &eye, wall_step);
    return shown;
}

void lc_screening_free(lc_screening *screening)
{
    lc_scene_free(&screening->shown.scene);
    memset(screening, 0, sizeof *screening);
}
