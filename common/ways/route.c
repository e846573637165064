#include "ways.h"

#include "place.h"
#include "scalar.h"
#include "search.h"

enum {
    TRIES_FOR_ROOM = 16
};

/* In the ship's radii. A plan keeps off the corners that a ship in flight may graze. */
static const double ROOM_TO_PLAN = 1.3;
static const double ROOM_TO_FLY = 0.95;
static const double GOAL_HAS_MOVED = 4;
/* The least time between two plans, and after one that searched in vain. */
static const double PLAN_INTERVAL = 0.5;
static const double INTERVAL_AFTER_FAILURE = 3;
/* The share of the arena's radius within which a ship roams. */
static const double ROAMING_RADIUS = 0.85;

static double distance(lc_vec3 a, lc_vec3 b)
{
    return lc_vec3_length(lc_vec3_sub(a, b));
}

static bool fits(const lc_arena *arena, lc_vec3 from, lc_vec3 to, double radius)
{
    return !lc_place_sweep(arena->place, from, to, radius, &(lc_touch){0});
}

bool lc_route_is_clear(const lc_route *route, const lc_arena *arena, lc_vec3 from, lc_vec3 to)
{
    return fits(arena, from, to, ROOM_TO_FLY * route->radius);
}

/* Pulls the way taut: each corner is the last cell that a straight flight reaches from the one
 * before. */
static void take_corners(lc_route *route, const lc_arena *arena, lc_vec3 from,
                         const lc_points *backwards)
{
    for (size_t left = backwards->count; left > 0 && route->count < LC_CORNER_LIMIT;) {
        left--;
        while (left > 0 &&
               fits(arena, from, backwards->items[left - 1], ROOM_TO_PLAN * route->radius))
            left--;
        from = route->corners[route->count++] = backwards->items[left];
    }
}

static void plan(lc_route *route, const lc_arena *arena, lc_vec4 here, lc_vec3 goal)
{
    lc_chart chart = lc_chart_for(arena, route->radius);
    lc_points backwards = {0};
    *route = (lc_route){.radius = route->radius, .goal = goal, .planned_at = here.t};
    route->falls_short = !lc_search_chart(&chart, lc_vec4_space(here), goal, &backwards);
    take_corners(route, arena, lc_vec4_space(here), &backwards);
    free(backwards.items);
}

/* Moves on past the corners that can be cut. Returns whether the next is straight ahead. */
static bool keeps_to_route(lc_route *route, const lc_arena *arena, lc_vec3 place)
{
    if (route->next >= route->count)
        return false;
    bool is_last = route->next + 1 == route->count;
    if (distance(place, route->corners[route->next]) < route->radius ||
        (!is_last && lc_route_is_clear(route, arena, place, route->corners[route->next + 1]))) {
        route->next++;
        return !is_last;
    }
    return lc_route_is_clear(route, arena, place, route->corners[route->next]);
}

lc_vec3 lc_route_follow(lc_route *route, const lc_arena *arena, lc_vec4 here, lc_vec3 goal)
{
    lc_vec3 place = lc_vec4_space(here);
    if (lc_route_is_clear(route, arena, place, goal)) {
        *route = (lc_route){.radius = route->radius};
        return goal;
    }
    bool is_same_goal = distance(goal, route->goal) < GOAL_HAS_MOVED * route->radius;
    double interval = route->falls_short && is_same_goal ? INTERVAL_AFTER_FAILURE : PLAN_INTERVAL;
    bool may_plan = route->planned_at == 0 || here.t >= route->planned_at + interval;
    if (!(keeps_to_route(route, arena, place) && is_same_goal) && may_plan)
        plan(route, arena, here, goal);
    return route->next < route->count ? route->corners[route->next] : goal;
}

lc_vec3 lc_route_somewhere(const lc_route *route, const lc_arena *arena, lc_random *random)
{
    lc_vec3 point = {0};
    for (int tries = 0; tries < TRIES_FOR_ROOM; tries++) {
        point = lc_vec3_scale(lc_random_in_ball(random, arena->dimensions),
                              ROAMING_RADIUS * arena->radius);
        if (lc_place_has_room(arena->place, point, ROOM_TO_PLAN * route->radius))
            break;
    }
    return point;
}
