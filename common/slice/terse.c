#include "terse.h"

#include "scalar.h"

enum {
    ID_ORDER = 7,
    GRAIN_LIMIT = 7,
    GRAIN_BITS = 3,
    OFFSET_WIDTH = 13,
    OFFSET_WIDTH_STEP = 4,
    FINEST_TURN = 12, /* bits for each part of an orientation */
    EYE_EVENT_WIDTH = 38,
    EYE_U_WIDTH = 18,
    EYE_FORCE_WIDTH = 12
};

/* How coarse a sighting is. Each grain doubles the steps. */
typedef struct grains {
    uint32_t fineness; /* of its offset */
    int motion;
    int looks;
} grains;

static double step_of(int finest_power, int grain)
{
    return (double)(1 << (grain > 0 ? grain : 0)) / (1 << finest_power);
}

static void put_vector(lc_bits *bits, lc_vec3 vector, double step)
{
    lc_put_steps(bits, (double[]){vector.x, vector.y, vector.z}, 3, step);
}

static lc_vec3 get_vector(lc_bit_reader *in, double step)
{
    double parts[3];
    lc_get_steps(in, parts, 3, step);
    return (lc_vec3){parts[0], parts[1], parts[2]};
}

static void put_scaled_vector(lc_bits *bits, lc_vec3 vector, int width)
{
    lc_put_scaled(bits, (double[]){vector.x, vector.y, vector.z}, 3, width);
}

static lc_vec3 get_scaled_vector(lc_bit_reader *in, int width)
{
    double parts[3];
    lc_get_scaled(in, parts, 3, width);
    return (lc_vec3){parts[0], parts[1], parts[2]};
}

/* The place of its largest part, and the other three over that one. An odd number of levels keeps
 * 0 and 1 exact. */
static void put_turn(lc_bits *bits, lc_quat q, int width)
{
    const double parts[] = {q.w, q.x, q.y, q.z};
    int largest = 0;
    for (int i = 1; i < 4; i++)
        largest = fabs(parts[i]) > fabs(parts[largest]) ? i : largest;
    int32_t top = (1 << (width - 1)) - 1;
    double scale = parts[largest] != 0 ? top / parts[largest] : 0;
    lc_put_bits(bits, (uint64_t)largest, 2);
    for (int i = 0; i < 4; i++)
        lc_put_bits(bits, (uint32_t)(lc_round(parts[i] * scale, top) + top),
                    i == largest ? 0 : width);
}

static lc_quat get_turn(lc_bit_reader *in, int width)
{
    double parts[4];
    int largest = (int)lc_get_bits(in, 2);
    double top = (1 << (width - 1)) - 1;
    for (int i = 0; i < 4; i++)
        parts[i] = i == largest ? top : (double)lc_get_bits(in, width) - top;
    return lc_quat_unit((lc_quat){parts[0], parts[1], parts[2], parts[3]});
}

/* The number of doublings from 1 to `ratio`. */
static int grain_for(double ratio)
{
    int grain = 0;
    while (grain < GRAIN_LIMIT && ratio >= 2 << grain)
        grain++;
    return grain;
}

static bool is_featureless(const lc_state *state)
{
    const lc_quat *q = &state->orientation;
    return lc_vec3_is_zero(state->thrust) && lc_vec3_is_zero(state->spin) && q->x == 0 &&
           q->y == 0 && q->z == 0;
}

/* So that rounding makes about a fifth of the error at which a body is sent again. Aberration
 * magnifies what a fast eye sees behind it. What coasts is seldom sent again, and may come near. */
static grains grains_for(const lc_state *seen, double size, const lc_state *observer)
{
    double distance = (observer->x.t - seen->x.t) / lc_max(observer->u.t / 2, 1);
    double gamma = observer->u.t * (seen->flags & LC_BEAM ? 2 : seen->u.t);
    return (grains){
        .fineness = (uint32_t)((gamma > 6) + (gamma > 24) + (gamma > 96)),
        .motion = lc_vec3_is_zero(seen->accel) ? 0 : grain_for(8 * distance),
        .looks = size > 0 ? grain_for(8 * distance / size) : GRAIN_LIMIT,
    };
}

static void put_looks(lc_bits *bits, const lc_state *seen, int grain, double t)
{
    /* Rounded, a circle would be no better a guess than a hyperbola. */
    lc_put_count(bits, seen->flags & ~(uint32_t)LC_CIRCLING, 0);
    lc_put_count(bits, (uint32_t)seen->health, 2);
    lc_put_count(bits, (uint32_t)(GRAIN_LIMIT - grain), 0);
    double lag = t - seen->tau;
    bool by_lag = fabs(lag) < fabs(seen->tau);
    lc_put_bits(bits, by_lag, 1);
    lc_put_steps(bits, by_lag ? &lag : &seen->tau, 1, step_of(12, grain));
    lc_put_bits(bits, is_featureless(seen), 1);
    if (is_featureless(seen))
        return;
    put_vector(bits, seen->thrust, step_of(3, grain - 5));
    put_turn(bits, seen->orientation, FINEST_TURN - grain);
    put_vector(bits, seen->spin, step_of(6, grain - 2));
}

static void get_looks(lc_bit_reader *in, lc_state *seen, double t)
{
    seen->flags = lc_get_count(in, 0);
    seen->health = (int32_t)(lc_get_count(in, 2) & INT32_MAX);
    int grain = GRAIN_LIMIT - (int)(lc_get_count(in, 0) & GRAIN_LIMIT);
    bool by_lag = lc_get_bits(in, 1);
    lc_get_steps(in, &seen->tau, 1, step_of(12, grain));
    seen->tau = by_lag ? t - seen->tau : seen->tau;
    if (lc_get_bits(in, 1))
        return;
    seen->thrust = get_vector(in, step_of(3, grain - 5));
    seen->orientation = get_turn(in, FINEST_TURN - grain);
    seen->spin = get_vector(in, step_of(6, grain - 2));
}

void lc_put_sighting(lc_bits *bits, const lc_sighted *sighted, double size,
                     const lc_state *observer)
{
    const lc_state *seen = &sighted->state;
    grains grain = grains_for(seen, size, observer);
    lc_put_bits(bits, sighted->keeps_looks, 1);
    if (!sighted->keeps_looks)
        put_looks(bits, seen, grain.looks, observer->x.t);
    lc_put_count(bits, grain.fineness, 0);
    lc_put_bits(bits, (uint64_t)grain.motion, GRAIN_BITS);
    put_scaled_vector(bits, lc_vec4_space(lc_vec4_sub(seen->x, observer->x)),
                      OFFSET_WIDTH + OFFSET_WIDTH_STEP * (int)grain.fineness);
    put_vector(bits, lc_vec4_space(seen->u), step_of(12, grain.motion));
    put_vector(bits, seen->accel, step_of(8, grain.motion));
}

void lc_get_sighting(lc_bit_reader *in, lc_vec4 eye, lc_sighted *sighted)
{
    lc_state *seen = &sighted->state;
    *seen = (lc_state){.orientation = {.w = 1}};
    sighted->keeps_looks = lc_get_bits(in, 1);
    if (!sighted->keeps_looks)
        get_looks(in, seen, eye.t);
    int fineness = (int)(lc_get_count(in, 0) & 3);
    int grain = (int)lc_get_bits(in, GRAIN_BITS);
    lc_vec3 offset = get_scaled_vector(in, OFFSET_WIDTH + OFFSET_WIDTH_STEP * fineness);
    seen->x = lc_vec4_add(eye, lc_vec4_make(-lc_vec3_length(offset), offset));
    lc_vec3 u = get_vector(in, step_of(12, grain));
    seen->u = seen->flags & LC_BEAM ? lc_vec4_make(1, lc_vec3_unit(u)) : lc_four_velocity(u);
    seen->accel = get_vector(in, step_of(8, grain));
}

void lc_put_observer(lc_bits *bits, const lc_state *observer)
{
    lc_put_double(bits, observer->x.t);
    put_scaled_vector(bits, lc_vec4_space(observer->x), EYE_EVENT_WIDTH);
    lc_put_scaled(bits, &observer->tau, 1, EYE_EVENT_WIDTH);
    put_scaled_vector(bits, lc_vec4_space(observer->u), EYE_U_WIDTH);
    put_scaled_vector(bits, observer->accel, EYE_FORCE_WIDTH);
    put_scaled_vector(bits, observer->thrust, EYE_FORCE_WIDTH);
    put_turn(bits, observer->orientation, FINEST_TURN);
    lc_put_count(bits, (uint32_t)observer->health, 2);
    lc_put_count(bits, observer->flags, 0);
    lc_put_float(bits, (float)lc_min(observer->mass, 1e29));
}

lc_state lc_get_observer(lc_bit_reader *in)
{
    double t = lc_get_double(in);
    lc_state observer = {.x = lc_vec4_make(t, get_scaled_vector(in, EYE_EVENT_WIDTH))};
    lc_get_scaled(in, &observer.tau, 1, EYE_EVENT_WIDTH);
    observer.u = lc_four_velocity(get_scaled_vector(in, EYE_U_WIDTH));
    observer.accel = get_scaled_vector(in, EYE_FORCE_WIDTH);
    observer.thrust = get_scaled_vector(in, EYE_FORCE_WIDTH);
    observer.orientation = get_turn(in, FINEST_TURN);
    observer.health = (int32_t)(lc_get_count(in, 2) & INT32_MAX);
    observer.flags = lc_get_count(in, 0) & ~(uint32_t)LC_BEAM;
    observer.mass = lc_get_float(in);
    return observer;
}

void lc_put_id(lc_bits *bits, uint32_t id, uint32_t *last)
{
    lc_put_bits(bits, id == *last + 1, 1);
    if (id != *last + 1)
        lc_put_count(bits, id, ID_ORDER);
    *last = id;
}

uint32_t lc_get_id(lc_bit_reader *in, uint32_t *last)
{
    return *last = lc_get_bits(in, 1) ? *last + 1 : lc_get_count(in, ID_ORDER);
}
