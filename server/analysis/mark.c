#include "mark.h"

#include "scalar.h"

#include <string.h>

static const double WIDEST_MISS = 0.5; /* radians; a spread's pellets stray by up to 0.35 */

static bool sight(const lc_aiming *aiming, const lc_body *body, lc_state *seen)
{
    return lc_worldline_seen_from(body->line, aiming->eye.x, NULL, seen) && lc_is_alive(seen) &&
           aiming->eye.x.t - seen->x.t <= aiming->oldest_light;
}

static lc_vec3 velocity_for(const lc_state *eye, lc_vec4 u)
{
    lc_vec4 own = lc_boost(eye->u, u);
    return lc_vec3_scale(lc_vec4_space(own), 1 / own.t);
}

static lc_mark measure(const lc_aiming *aiming, uint64_t body, const lc_state *seen)
{
    const lc_state *eye = &aiming->eye;
    lc_vec3 shot = velocity_for(eye, aiming->shot.u);
    double speed = aiming->shot.flags & LC_BEAM ? 1 : lc_min(lc_vec3_length(shot), 1);
    lc_vec3 lead = lc_aim(eye, seen, speed);
    lc_vec3 bearing = lc_vec3_unit(lc_apparent_sighting(eye, seen->x));
    return (lc_mark){
        .body = body,
        .light_age = eye->x.t - seen->x.t,
        .closing_speed = -lc_vec3_dot(velocity_for(eye, seen->u), bearing),
        .doppler = lc_doppler(eye, seen),
        .aim_error = atan2(lc_vec3_length(lc_vec3_cross(shot, lead)), lc_vec3_dot(shot, lead)),
    };
}

lc_mark lc_mark_on(const lc_aiming *aiming, uint64_t body)
{
    const lc_body *target = lc_world_find(aiming->world, body);
    lc_state seen;
    return target && sight(aiming, target, &seen) ? measure(aiming, body, &seen) : lc_no_mark();
}

static bool is_enemy(const lc_body_info *shooter, const lc_body_info *other)
{
    return other->radius > 0 && other->id != shooter->id &&
           (!shooter->team[0] || strcmp(shooter->team, other->team) != 0);
}

/* The best is the one that the shot's line passes nearest. By angle alone, a crowd would always
 * have a better one far behind. */
lc_mark lc_likeliest_mark(const lc_aiming *aiming)
{
    lc_mark best = lc_no_mark();
    double least_miss = INFINITY;
    LC_EACH (entry, aiming->world->bodies) {
        const lc_body *body = *entry;
        lc_state seen;
        if (!is_enemy(aiming->shooter, &body->info) || !sight(aiming, body, &seen))
            continue;
        lc_mark mark = measure(aiming, body->info.id, &seen);
        double miss = mark.aim_error * mark.light_age;
        if (mark.aim_error <= WIDEST_MISS && miss < least_miss &&
            !lc_place_blocks(aiming->place, lc_vec4_space(aiming->eye.x), lc_vec4_space(seen.x))) {
            best = mark;
            least_miss = miss;
        }
    }
    return best;
}
