#include <lightcone/dynamics.h>

#include "series.h"

lc_vec4 lc_momentum(const lc_state *body)
{
    return lc_vec4_scale(body->u, body->mass);
}

lc_vec3 lc_drag(const lc_state *body, double laminar, double turbulent)
{
    /* The paper gives -f u/|u| in the reference frame. Along u, the body feels 1/gamma of that. */
    lc_vec3 u = lc_vec4_space(body->u);
    return lc_vec3_scale(u, -(laminar + turbulent * lc_vec3_length(u)) / body->u.t);
}

lc_vec3 lc_contact(const lc_state *body, const lc_state *source, double reach, double strength)
{
    lc_vec3 away = lc_vec4_space(lc_boost(source->u, lc_vec4_sub(body->x, source->x)));
    if (!(lc_vec3_length(away) < reach))
        return (lc_vec3){0};
    lc_vec3 force = lc_vec3_scale(lc_vec3_unit(away), strength);
    lc_vec4 u = lc_boost(source->u, body->u);
    lc_vec4 push = lc_vec4_make(lc_vec3_dot(lc_vec4_space(u), force) / u.t, force);
    return lc_vec4_space(lc_boost(body->u, lc_unboost(source->u, push)));
}

double lc_rocket_burn_rate(double mass_ratio, double duration)
{
    return lc_ln(mass_ratio) / duration;
}

double lc_rocket_thrust(double burn_rate, double jet, double dissipated)
{
    double exhaust_squared = (1 - dissipated - jet) * (1 - dissipated + jet);
    return exhaust_squared > 0 ? sqrt(exhaust_squared) * burn_rate : 0;
}
