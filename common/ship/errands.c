#include "errands.h"

#include "scalar.h"

static const double REST_IN_MARKS = 0.75;

static double distance_to_goal(const lc_game *game, lc_vec3 from)
{
    return lc_max(lc_vec3_length(lc_vec3_sub(game->goal.position, from)) - game->goal.reach, 0);
}

lc_forecast lc_muon_forecast(const lc_game *game, const lc_kit *kit, const lc_state *ship)
{
    if (kit->decays_at == 0 || ship->tau >= kit->decays_at)
        return (lc_forecast){0};
    lc_vec3 here = lc_vec4_space(ship->x);
    lc_forecast forecast = {
        .left = kit->decays_at - ship->tau,
        .distance = distance_to_goal(game, here),
        .u = lc_vec3_dot(lc_vec4_space(ship->u),
                         lc_vec3_unit(lc_vec3_sub(game->goal.position, here))),
    };
    forecast.least_u = forecast.distance / forecast.left;
    forecast.arrives = forecast.distance == 0 || forecast.u > forecast.least_u;
    return forecast;
}

double lc_muon_least_u(const lc_game *game, lc_vec3 from)
{
    return game->muon_lifetime > 0 ? distance_to_goal(game, from) / game->muon_lifetime : 0;
}

double lc_beacon_gap(const lc_game *game)
{
    if (game->beacon_count < LC_BEACON_COUNT)
        return 0;
    return lc_vec3_length(lc_vec3_sub(game->beacons[0].position, game->beacons[1].position));
}

double lc_beacon_rest(const lc_game *game)
{
    return REST_IN_MARKS * game->marks;
}

lc_beacon_window lc_beacon_window_at(const lc_game *game, const lc_kit *kit, double t)
{
    double gap = lc_beacon_gap(game);
    if (gap == 0 || !(game->marks > 0))
        return (lc_beacon_window){0};
    double closed = (double)(int64_t)lc_clamp((t - gap / 2) / game->marks, 0, 1e15);
    double mark = (closed + 1) * game->marks;
    lc_beacon_window window = {.mark = mark,
                               .opens = mark - gap / 2,
                               .closes = mark + gap / 2,
                               .is_open = t > mark - gap / 2};
    if (kit->touched && t < kit->touched_at + gap) {
        window.touched = kit->touched;
        window.left = kit->touched_at + gap - t;
    }
    return window;
}
