#include "stint.h"

#include "scalar.h"

enum {
    SIMPSON_STEPS = 8
};

static bool has_knot(const lc_stint *stint)
{
    return stint->knot.u.t != 0;
}

/* The length of an arc's path, which is the integral of |u| over proper time. */
static double path_length(const lc_state *knot, double until_tau)
{
    double step = (until_tau - knot->tau) / SIMPSON_STEPS;
    double sum = 0;
    for (int i = 0; i <= SIMPSON_STEPS; i++) {
        double weight = i == 0 || i == SIMPSON_STEPS ? 1 : 2 + 2 * (i % 2);
        sum += weight * lc_vec3_length(lc_vec4_space(lc_arc_at_tau(knot, knot->tau + i * step).u));
    }
    return sum * step / 3;
}

lc_standing lc_stint_standing(const lc_stint *stint, double t)
{
    lc_standing standing = stint->standing;
    const lc_state *knot = &stint->knot;
    if (!has_knot(stint))
        return standing;
    lc_state end = lc_stint_has_ended(stint) ? *knot : lc_arc_at_time(knot, t);
    standing.aged = end.tau;
    standing.present = end.x.t - stint->born;
    if (lc_is_alive(knot)) {
        standing.distance += path_length(knot, end.tau);
        standing.top_gamma = lc_max(standing.top_gamma, lc_max(knot->u.t, end.u.t));
    }
    return standing;
}

void lc_stint_follow(lc_stint *stint, const lc_state *knot)
{
    if (!has_knot(stint))
        stint->born = knot->x.t;
    stint->standing = lc_stint_standing(stint, knot->x.t);
    stint->knot = *knot;
}

static void time_the_run(lc_stint *stint, double t)
{
    lc_state passing = lc_arc_at_time(&stint->knot, t);
    if (!stint->has_started) {
        stint->has_started = true;
        stint->start_t = passing.x.t;
        stint->start_tau = passing.tau;
    }
    stint->standing.race_time = t - stint->start_t;
    stint->standing.race_aged = passing.tau - stint->start_tau;
}

double lc_stint_pass_gate(lc_stint *stint, double t, size_t gates_in_lap)
{
    if (has_knot(stint))
        time_the_run(stint, t);
    size_t passed = stint->gates++;
    if (gates_in_lap == 0 || passed % gates_in_lap != 0)
        return 0;
    double lap = passed > 0 ? t - stint->lap_began : 0;
    stint->lap_began = t;
    return lap;
}

void lc_standing_add(lc_standing *total, const lc_standing *part, bool best_run)
{
    bool better = part->score > total->score ||
                  (part->score == total->score && part->race_time < total->race_time);
    if (total->body == 0 || better) {
        total->race_time = part->race_time;
        total->race_aged = part->race_aged;
    }
    if (!best_run)
        total->score += part->score;
    else if (better)
        total->score = part->score;
    if (total->body == 0)
        total->body = part->body;
    total->kills += part->kills;
    total->deaths += part->deaths;
    total->shots += part->shots;
    total->hits += part->hits;
    total->distance += part->distance;
    total->top_gamma = lc_max(total->top_gamma, part->top_gamma);
    total->aged += part->aged;
    total->present += part->present;
}
