#include "lock.h"

#include "scalar.h"

/* Both products cancel at a high gamma, and rounding must not make a factor 0 or infinite. */
static const double LARGEST_FACTOR = 1e9;

double lc_energy_factor(lc_vec4 p, lc_vec4 shooter_u, lc_vec4 target_u)
{
    double factor = lc_vec4_dot(p, target_u) / lc_vec4_dot(p, shooter_u);
    return lc_clamp(factor, 1 / LARGEST_FACTOR, LARGEST_FACTOR);
}

static lc_vec3 image_of(const lc_state *self, const lc_blip *enemy)
{
    return lc_vec3_unit(lc_apparent_position(self, enemy->x));
}

static lc_lock lead(const lc_state *self, const lc_gun *gun, const lc_blip *enemy)
{
    lc_state target = {.x = enemy->x, .u = enemy->u};
    lc_lock lock = {
        .id = enemy->id, .image = image_of(self, enemy), .aim = lc_aim(self, &target, gun->speed)};
    lc_vec4 meeting;
    lock.in_range = lc_intercept(self, &target, gun->speed, &meeting) &&
                    lc_vec3_length(lc_vec4_space(lc_vec4_sub(meeting, self->x))) <= gun->range;
    lock.factor = lc_energy_factor(lc_shoot(self, lock.aim, gun->speed).u, self->u, enemy->u);
    return lock;
}

lc_lock lc_lock_on(const lc_state *self, lc_vec3 crosshair, const lc_gun *gun,
                   const lc_blip *enemies, size_t count, uint64_t held)
{
    /* The held one has a head start, though not over an image that is right on the crosshair. */
    const double head_start = LC_LOCK_PICKS - LC_LOCK_KEEPS;
    const lc_blip *best = NULL;
    double best_cosine = LC_LOCK_PICKS;
    crosshair = lc_vec3_unit(crosshair);
    for (size_t i = 0; i < count; i++) {
        double cosine = lc_vec3_dot(image_of(self, &enemies[i]), crosshair);
        if (enemies[i].id == held)
            cosine = lc_max(cosine, lc_min(cosine + head_start, (1 + LC_LOCK_PICKS) / 2));
        if (cosine > best_cosine) {
            best = &enemies[i];
            best_cosine = cosine;
        }
    }
    return best ? lead(self, gun, best) : (lc_lock){0};
}
