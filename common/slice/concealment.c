#include "concealment.h"

#include "drift.h"
#include "scalar.h"

/* From the centre of a cube to its corner, in edges. No other shape reaches further. */
static const double CUBE_REACH = 0.87;
/* News from nowhere is this old when it comes, so that no client draws its flash. */
static const double AGE_FROM_NOWHERE = 1;
static const double SPARK_SIZE = 0.12;
/* A spark is this long before the shot's end, so that its wall does not hide it. */
static const double SPARK_LEAD = 1e-3;

static bool hides(const lc_place *place, lc_vec4 eye, lc_vec4 event, double radius)
{
    return lc_place_hides(place, lc_vec4_space(eye), LC_EYE_MARGIN, lc_vec4_space(event),
                          radius + LC_BODY_MARGIN);
}

bool lc_is_concealed(const lc_place *place, lc_vec4 eye, const lc_body_info *info, lc_vec4 seen)
{
    double reach = info->look.size * (info->look.shape == LC_SHAPE_CUBE ? CUBE_REACH : 0.5);
    return place && hides(place, eye, seen, lc_max(info->radius, reach));
}

bool lc_conceal_signal(const lc_place *place, lc_vec4 eye, uint64_t own, lc_signal *signal)
{
    if (!place || (own && (signal->body == own || signal->shooter == own)))
        return true;
    /* Sparks are many, and nobody misses one at the edge of a wall. */
    if (signal->kind == LC_EVENT_HIT && signal->body == 0)
        return !lc_place_blocks(place, lc_vec4_space(eye), lc_vec4_space(signal->x));
    if (hides(place, eye, signal->x, signal->size / 2)) {
        signal->x =
            (lc_vec4){eye.t - LC_NOWHERE - AGE_FROM_NOWHERE, eye.x + LC_NOWHERE, eye.y, eye.z};
        signal->fired = signal->x;
        signal->size = 0;
        return signal->vital;
    }
    if (signal->vital && hides(place, eye, signal->fired, 0))
        signal->fired = signal->x;
    return true;
}

bool lc_spark_of(const lc_path *last, lc_vec4 eye, lc_signal *spark)
{
    if (!(last->flags & LC_STOPPED))
        return false;
    lc_vec4 x = lc_vec4_sub(last->x, lc_vec4_scale(last->u, SPARK_LEAD / last->u.t));
    *spark = (lc_signal){.kind = LC_EVENT_HIT, .x = x, .fired = x, .size = SPARK_SIZE};
    return eye.t - x.t - lc_distance_between(lc_vec4_space(x), lc_vec4_space(eye)) < LC_SPARK_LIFE;
}
