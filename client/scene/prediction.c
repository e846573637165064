#include "prediction.h"

#include "scalar.h"

#include <assert.h>
#include <string.h>

enum {
    PENDING_LIMIT = 1024,
    MOST_STEPS = 120,
    /* Drag makes arcs short, and a server can ask for any span of them. Past this many, the ship
     * is close to its top speed, and coasts. */
    MOST_KNOTS = 2048
};

static const double TOP_PACE = 20;
/* With no word from the server, the world is carried on for this much of the wall clock. */
static const double LONGEST_GUESS = 1.5;
static const double CLOCK_EASING_TIME = 0.4;
static const double MOST_SLOWING = 0.1;
static const double ERROR_EASING_TIME = 0.1;
static const double LARGEST_EASED_ERROR = 1;

void lc_predictor_sent(lc_predictor *predictor, uint32_t sequence, lc_vec3 thrust, double wall)
{
    if (predictor->pending.count < PENDING_LIMIT)
        LC_PUSH(predictor->pending, (lc_sent_controls){sequence, thrust, predictor->t, wall});
}

static lc_state fly_to(const lc_predictor *predictor, const lc_briefing *rules, double t)
{
    lc_state now = predictor->base;
    if (rules->spectating || !lc_is_alive(&now) || t <= now.x.t)
        return lc_arc_at_time(&now, t);
    double step = lc_max(1 / rules->tick_rate, (t - now.x.t) / MOST_STEPS);
    lc_ship ship =
        lc_ship_on_arc(&rules->arena, &now, predictor->radius, now.x.t + 8 / rules->tick_rate);
    lc_knots knots = {0};
    lc_kit kit = predictor->kit;
    lc_vec3 asked = kit.engine == LC_ENGINE_SPENT ? predictor->asked : now.thrust;
    size_t next = 0;
    for (int steps = 0; now.x.t < t && steps <= MOST_STEPS; steps++) {
        double until = lc_min(now.x.t + step, t);
        for (; next < predictor->pending.count && predictor->pending.items[next].t < until; next++)
            asked = predictor->pending.items[next].thrust;
        now.thrust = lc_kit_burn(&kit, &rules->game.fittings, rules->thrust, asked, now.tau);
        bool needs_knot = !lc_vec3_equal(now.thrust, ship.thrust) ||
                          lc_ship_needs_knot(&ship, &rules->arena, &now, until);
        if (needs_knot &&
            !lc_ship_fly(&ship, &rules->arena, &now, (lc_vec3){0}, until, &knots, MOST_KNOTS)) {
            ship.knot.accel = (lc_vec3){0};
            until = t;
        }
        now = lc_arc_at_time(&ship.knot, until);
    }
    free(knots.items);
    return now;
}

/* The estimate falls quickly and rises slowly, since a lost packet makes a few trips very long. */
static void acknowledge(lc_predictor *predictor, uint32_t sequence, double wall)
{
    size_t done = 0;
    while (done < predictor->pending.count && predictor->pending.items[done].sequence <= sequence)
        done++;
    if (done == 0)
        return;
    double trip = lc_min(wall - predictor->pending.items[done - 1].wall, LONGEST_GUESS / 2);
    double share = predictor->round_trip == 0 ? 1 : trip < predictor->round_trip ? 0.1 : 0.01;
    predictor->round_trip = lc_mix(predictor->round_trip, trip, share);
    predictor->asked = predictor->pending.items[done - 1].thrust;
    predictor->pending.count -= done;
    memmove(predictor->pending.items, predictor->pending.items + done,
            predictor->pending.count * sizeof *predictor->pending.items);
}

static lc_vec3 with_error(lc_vec3 error, lc_vec4 before, lc_vec4 after)
{
    error = lc_vec3_add(error, lc_vec4_space(lc_vec4_sub(before, after)));
    return lc_vec3_length(error) < LARGEST_EASED_ERROR ? error : (lc_vec3){0};
}

void lc_predictor_correct(lc_predictor *predictor, const lc_briefing *rules, const lc_slice *slice,
                          double wall)
{
    assert(slice->pace >= 0);
    lc_state before = fly_to(predictor, rules, predictor->t);
    LC_EACH (info, slice->bodies)
        predictor->radius = info->id == LC_OWN_ID ? info->radius : predictor->radius;
    acknowledge(predictor, slice->acknowledged, wall);
    predictor->base = slice->observer;
    predictor->kit = slice->kit;
    predictor->base_wall = wall;
    predictor->pace = lc_min(slice->pace, TOP_PACE);
    if (!predictor->started) {
        predictor->started = true;
        predictor->t = slice->observer.x.t;
        predictor->wall = wall;
        return;
    }
    lc_state after = fly_to(predictor, rules, predictor->t);
    if (!rules->spectating) {
        predictor->place_error = with_error(predictor->place_error, before.x, after.x);
        predictor->u_error = with_error(predictor->u_error, before.u, after.u);
    }
}

/* The shown time runs at the pace, and is drawn gently towards where the slices say it should be.
 * It leads them by a round trip, so that a control seems to act at once. */
static void advance_clock(lc_predictor *predictor, const lc_briefing *rules, double step,
                          double wall)
{
    double pace = predictor->pace;
    double base = predictor->base.x.t;
    double target = base + pace * (wall - predictor->base_wall + predictor->round_trip);
    double t = predictor->t + pace * step;
    double pull = (target - t) * (1 - exp(-step / CLOCK_EASING_TIME));
    /* Slices that a lost packet has held up look like a clock that is behind, but soon pass. */
    if (fabs(target - t) < CLOCK_EASING_TIME * pace)
        pull = lc_max(pull, -MOST_SLOWING * pace * step);
    t = fabs(target - t) > LONGEST_GUESS * lc_max(pace, 1) ? target
                                                           : lc_max(t + pull, predictor->t);
    predictor->t = lc_min(t, base + pace * LONGEST_GUESS + 1 / rules->tick_rate);
}

lc_state lc_predictor_eye(lc_predictor *predictor, const lc_briefing *rules, bool paused,
                          double wall)
{
    assert(predictor->started);
    double step = lc_max(wall - predictor->wall, 0);
    predictor->wall = wall;
    if (paused)
        predictor->base_wall += step;
    else
        advance_clock(predictor, rules, step, wall);

    double fading = exp(-step / ERROR_EASING_TIME);
    predictor->place_error = lc_vec3_scale(predictor->place_error, fading);
    predictor->u_error = lc_vec3_scale(predictor->u_error, fading);
    lc_state eye = fly_to(predictor, rules, predictor->t);
    eye.x = lc_vec4_add(eye.x, lc_vec4_make(0, predictor->place_error));
    eye.u = lc_four_velocity(lc_vec3_add(lc_vec4_space(eye.u), predictor->u_error));
    return isfinite(eye.x.x + eye.x.y + eye.x.z + eye.u.t + eye.tau) ? eye : predictor->base;
}

void lc_predictor_free(lc_predictor *predictor)
{
    free(predictor->pending.items);
    *predictor = (lc_predictor){0};
}
