/* The order of every operation here is part of the format. */
#include "frozen_motion.h"

#include <math.h>

static const double LN2_HIGH = 0x1.62e42feep-1;
static const double LN2_LOW = 0x1.a39ef35793c76p-33;

static lc_triple plus(lc_triple a, lc_triple b)
{
    return (lc_triple){a.x + b.x, a.y + b.y, a.z + b.z};
}

static lc_triple times(lc_triple a, double factor)
{
    return (lc_triple){a.x * factor, a.y * factor, a.z * factor};
}

static lc_triple over(lc_triple a, double divisor)
{
    return (lc_triple){a.x / divisor, a.y / divisor, a.z / divisor};
}

static double dot(lc_triple a, lc_triple b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static double length(lc_triple a)
{
    return sqrt(dot(a, a));
}

static bool is_zero(lc_triple a)
{
    return a.x == 0 && a.y == 0 && a.z == 0;
}

/* atanh(x)/x, from the square of a small x. */
static double atanh_series(double square)
{
    static const double terms[] = {1.0 / 21, 1.0 / 19, 1.0 / 17, 1.0 / 15, 1.0 / 13, 1.0 / 11,
                                   1.0 / 9,  1.0 / 7,  1.0 / 5,  1.0 / 3,  1};
    double sum = 0;
    for (int i = 0; i < 11; i++)
        sum = sum * square + terms[i];
    return sum;
}

/* A ship's arc gains a rapidity of at most 1, so only x up to 1/2 matters. */
static double atanh_ratio(double x)
{
    if (x * x < 0.03)
        return atanh_series(x * x);
    double mantissa = (1 + x) / (1 - x);
    double halvings = mantissa * mantissa > 8 ? 2 : 1;
    mantissa /= 2 * halvings;
    double z = (mantissa - 1) / (mantissa + 1);
    return (halvings * LN2_HIGH + (halvings * LN2_LOW + 2 * z * atanh_series(z * z))) / (2 * x);
}

static double gamma_of(const lc_motion *knot)
{
    return knot->is_beam ? 1 : sqrt(1 + dot(knot->u, knot->u));
}

/* The spatial part, in the reference frame, of the vector (t, a) in the rest frame of `u`. */
static lc_triple unboosted(lc_triple u, double gamma, double t, lc_triple a)
{
    return plus(a, times(u, dot(u, a) / (gamma + 1) + t));
}

/* Along the hyperbola, to its parameter `s`. The time and the clock are left as they were. */
static lc_motion moved(const lc_motion *knot, double gamma, double s)
{
    lc_motion then = *knot;
    lc_triple accel = knot->accel;
    double divisor = 1 - dot(accel, accel) * s * s / 4;
    lc_triple chord = plus(knot->u, times(unboosted(knot->u, gamma, 0, accel), s / 2));
    then.place = plus(knot->place, times(chord, s / divisor));
    if (!is_zero(accel))
        then.u = times(unboosted(knot->u, gamma, 2 - divisor, times(accel, s)), 1 / divisor);
    return then;
}

lc_motion lc_motion_at_time(const lc_motion *knot, double t)
{
    double gamma = gamma_of(knot);
    double span = t - knot->t;
    lc_triple spread = plus(knot->u, times(knot->accel, span));
    double s =
        is_zero(knot->accel) ? span / gamma : 2 * span / (gamma + sqrt(1 + dot(spread, spread)));
    lc_motion then = moved(knot, gamma, s);
    then.t = t;
    if (!knot->is_beam)
        then.tau += s * atanh_ratio(length(knot->accel) * s / 2);
    return then;
}

lc_triple lc_motion_accel(const lc_motion *knot, lc_triple thrust, const lc_pack_arena *arena)
{
    double distance = length(knot->place);
    if (distance > arena->radius) {
        double depth = (distance / arena->radius - 1) / 0.5;
        thrust = plus(thrust, times(over(knot->place, distance), -(3 + 12 * depth)));
    }
    double drag = arena->laminar_drag + arena->turbulent_drag * length(knot->u);
    return plus(thrust, times(knot->u, -drag / gamma_of(knot)));
}

/* The turn `b` and then `a`, of length 1. */
static lc_frozen_quat composed(lc_frozen_quat a, lc_frozen_quat b)
{
    lc_triple cross = {a.axis.y * b.axis.z - a.axis.z * b.axis.y,
                       a.axis.z * b.axis.x - a.axis.x * b.axis.z,
                       a.axis.x * b.axis.y - a.axis.y * b.axis.x};
    double w = a.w * b.w - dot(a.axis, b.axis);
    lc_triple axis = plus(plus(times(b.axis, a.w), times(a.axis, b.w)), cross);
    double scale = 1 / sqrt(w * w + dot(axis, axis));
    return (lc_frozen_quat){w * scale, times(axis, scale)};
}

/* Orientations are stored rounded, so short series will do. */
lc_frozen_quat lc_frozen_spun(lc_frozen_quat from, lc_triple spin, double span)
{
    static const double odd[] = {1.0 / 156, 1.0 / 110, 1.0 / 72, 1.0 / 42, 1.0 / 20, 1.0 / 6};
    static const double even[] = {1.0 / 132, 1.0 / 90, 1.0 / 56, 1.0 / 30, 1.0 / 12, 1.0 / 2};
    lc_triple half_turn = times(spin, span / 2);
    double square = dot(half_turn, half_turn);
    double sine_ratio = 1;
    double cosine = 1;
    for (int i = 0; i < 6; i++) {
        sine_ratio = 1 - sine_ratio * (square * odd[i]);
        cosine = 1 - cosine * (square * even[i]);
    }
    return composed((lc_frozen_quat){cosine, times(half_turn, sine_ratio)}, from);
}

lc_triple lc_frozen_spin_between(lc_frozen_quat from, lc_frozen_quat to, double span)
{
    lc_frozen_quat step = composed(to, (lc_frozen_quat){from.w, times(from.axis, -1)});
    double rate = 2 / span;
    double top_rate = 20 / length(step.axis);
    rate = rate < top_rate ? rate : top_rate;
    return times(step.axis, step.w < 0 ? -rate : rate);
}
