/* Energy, momentum and the paper's forces. Accelerations are in the body's rest frame, so that
 * their sum is the `accel` of its next knot. */
#ifndef LIGHTCONE_DYNAMICS_H
#define LIGHTCONE_DYNAMICS_H

#include <lightcone/arc.h>

/* The energy (`t`) and momentum of `body` in the reference frame (appendix A). */
LC_API lc_vec4 lc_momentum(const lc_state *body);

/* The drag f = laminar |u| + turbulent u^2 of a fluid at rest in the reference frame (4.5). */
LC_API lc_vec3 lc_drag(const lc_state *body, double laminar, double turbulent);

/* The push on `body` of a `source` that it sees: `strength`, straight away from the source in the
 * source's rest frame, while their distance there is under `reach` (4.5). Otherwise zero. */
LC_API lc_vec3 lc_contact(const lc_state *body, const lc_state *source, double reach,
                          double strength);

/* The `burn_rate` that divides the mass by `mass_ratio` in `duration` of proper time. */
LC_API double lc_rocket_burn_rate(double mass_ratio, double duration);

/* The acceleration of a rocket (appendix D). `jet` is the share of the burnt mass that leaves as
 * matter, and `dissipated` the share that is wasted. Their sum is at most 1. */
LC_API double lc_rocket_thrust(double burn_rate, double jet, double dissipated);

#endif
