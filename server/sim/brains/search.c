#include "search.h"

#include "scalar.h"
#include "tactics.h"

static const double PATIENCE = 20;
static const double CHECK_INTERVAL = 1;
static const double ARRIVAL_IN_RADII = 2.5;
/* It asks for this much more |u| than it has, up to a speed at which it can still take a corner. */
static const double EAGERNESS = 0.3;
static const double TOP_SPEED = 0.7;

static lc_vec3 bearing_of(const lc_state *self, lc_vec3 point)
{
    return lc_vec3_unit(lc_vec3_sub(point, lc_vec4_space(self->x)));
}

static lc_vec3 thrust_along(const lc_mind *mind, const lc_state *self, lc_vec3 bearing)
{
    lc_vec3 u = lc_vec4_space(self->u);
    lc_vec3 wanted = lc_vec3_scale(bearing, lc_min(lc_vec3_length(u) + EAGERNESS, TOP_SPEED));
    return lc_vec3_scale(lc_vec3_unit(lc_vec3_sub(wanted, u)), mind->thrust);
}

static lc_vec3 waypoint(lc_mind *mind, const lc_state *self)
{
    lc_search *search = mind->search;
    if (self->x.t < search->checks_at)
        return search->goal;
    lc_vec3 point = lc_route_follow(&search->route, mind->arena, self->x, search->goal);
    if (lc_vec3_equal(point, search->goal))
        search->checks_at = self->x.t + CHECK_INTERVAL;
    return point;
}

lc_decision lc_search_on(lc_mind *mind, const lc_state *self)
{
    lc_search *search = mind->search;
    if (!search)
        return lc_wander(mind, self);
    double left = lc_vec3_length(lc_vec3_sub(search->goal, lc_vec4_space(self->x)));
    if (self->x.t >= search->gives_up_at || left < ARRIVAL_IN_RADII * search->route.radius ||
        search->route.falls_short) {
        search->goal = lc_route_somewhere(&search->route, mind->arena, &mind->random);
        search->gives_up_at = self->x.t + PATIENCE;
        search->checks_at = 0;
    }
    lc_vec3 bearing = bearing_of(self, waypoint(mind, self));
    return (lc_decision){.thrust = thrust_along(mind, self, bearing), .aim = bearing};
}

void lc_remember(lc_mind *mind, const lc_state *self, const lc_sighting *enemy)
{
    if (!mind->search)
        return;
    mind->search->goal = lc_vec4_space(enemy->state.x);
    mind->search->gives_up_at = self->x.t + PATIENCE;
}

lc_vec3 lc_chase(lc_mind *mind, const lc_state *self, const lc_sighting *prey, lc_vec3 thrust)
{
    if (!mind->search)
        return thrust;
    lc_remember(mind, self, prey);
    lc_vec3 point = waypoint(mind, self);
    return lc_vec3_equal(point, mind->search->goal)
               ? thrust
               : thrust_along(mind, self, bearing_of(self, point));
}
