#include "layout.h"

#include <string.h>

const char *const lc_solid_shape_names[] = {"box", "ball", "cylinder", "ring", "mesh", NULL};
const char *const lc_finish_names[] = {"panels", "plain", "rock", "windows", "stripes",
                                       "tiles",  "lamp",  "sign", "clock",   NULL};

_Static_assert(LC_COUNT(lc_solid_shape_names) == LC_SOLID_SHAPE_COUNT + 1, "a word for each");
_Static_assert(LC_COUNT(lc_finish_names) == LC_FINISH_COUNT + 1, "a word for each");

_Static_assert(sizeof(lc_triangle) % sizeof(uint64_t) == 0, "a triangle is hashed by words");

/* Copies can reach this far beyond the lengths that were typed. */
static const double REACH = 1e8 * LC_PLACE_LIMIT;
static const double SMALLEST = 1e-6 * LC_THINNEST_SOLID;

static void mix(uint64_t *hash, uint64_t word)
{
    *hash = (*hash ^ word) * UINT64_C(0x9e3779b97f4a7c15);
    *hash ^= *hash >> 32;
}

static void mix_words(uint64_t *hash, const void *bytes, size_t size)
{
    for (size_t at = 0; at < size; at += sizeof(uint64_t)) {
        uint64_t word;
        memcpy(&word, (const char *)bytes + at, sizeof word);
        mix(hash, word);
    }
}

/* SQLite does not keep the sign of a zero. */
static void mix_number(uint64_t *hash, double number)
{
    mix_words(hash, &(double){number == 0 ? 0 : number}, sizeof number);
}

static void mix_vector(uint64_t *hash, lc_vec3 vector)
{
    mix_number(hash, vector.x);
    mix_number(hash, vector.y);
    mix_number(hash, vector.z);
}

static void mix_solid(uint64_t *hash, const lc_solid *solid)
{
    lc_quat turn = solid->orientation;
    mix(hash, (uint64_t)solid->shape << 32 | solid->finish);
    mix(hash, (uint64_t)solid->colour << 32 | solid->shell);
    mix_vector(hash, solid->position);
    mix_vector(hash, solid->size);
    mix_vector(hash, (lc_vec3){turn.x, turn.y, turn.z});
    mix_vector(hash, (lc_vec3){turn.w, solid->temperature, solid->detail});
    for (const char *letter = solid->name; *letter; letter++)
        mix(hash, (uint8_t)*letter);
}

uint64_t lc_layout_digest(const lc_layout *layout)
{
    const lc_light *light = &layout->light;
    if (layout->solids.count + layout->shells.count == 0 && lc_vec3_is_zero(light->sun))
        return 0;
    uint64_t hash = 1;
    mix_vector(&hash, light->sun);
    mix(&hash, (uint64_t)light->sun_colour << 32 | light->ambient);
    LC_EACH (solid, layout->solids)
        mix_solid(&hash, solid);
    LC_EACH (shell, layout->shells) {
        mix_vector(&hash, shell->centre);
        mix_number(&hash, shell->size);
        mix_words(&hash, shell->items, shell->count * sizeof *shell->items);
    }
    return hash | 1;
}

static bool is_within(double number, double low, double high)
{
    return number >= low && number <= high;
}

bool lc_solid_is_sound(const lc_solid *solid, const lc_layout *layout)
{
    lc_vec3 size = solid->size;
    lc_quat turn = solid->orientation;
    double turn_squared = turn.w * turn.w + turn.x * turn.x + turn.y * turn.y + turn.z * turn.z;
    return (unsigned)solid->shape < LC_SOLID_SHAPE_COUNT &&
           (unsigned)solid->finish < LC_FINISH_COUNT && solid->colour <= 0xffffff &&
           (solid->shape != LC_SOLID_MESH || solid->shell < layout->shells.count) &&
           (solid->shape != LC_SOLID_RING || size.z <= size.y) &&
           lc_vec3_length(solid->position) <= REACH && is_within(size.x, SMALLEST, REACH) &&
           is_within(size.y, SMALLEST, REACH) && is_within(size.z, SMALLEST, REACH) &&
           is_within(turn_squared, 0.999, 1.001) && is_within(solid->temperature, 0, 1e7) &&
           is_within(solid->detail, SMALLEST, REACH);
}

bool lc_triangle_is_sound(const lc_triangle *triangle)
{
    for (size_t i = 0; i < 9; i++) {
        if (!is_within(triangle->corners[i / 3][i % 3], -0.5, 0.5))
            return false;
    }
    return triangle->colour <= 0xffffff;
}

bool lc_light_is_sound(const lc_light *light)
{
    return (lc_vec3_is_zero(light->sun) || is_within(lc_vec3_length(light->sun), 0.999, 1.001)) &&
           light->sun_colour <= 0xffffff && light->ambient <= 0xffffff;
}

size_t lc_layout_triangle_count(const lc_layout *layout)
{
    size_t count = 0;
    LC_EACH (shell, layout->shells)
        count += shell->count;
    return count;
}

lc_shell lc_shell_copy(const lc_shell *shell)
{
    lc_shell copy = {.centre = shell->centre, .size = shell->size};
    LC_EACH (triangle, *shell)
        LC_PUSH(copy, *triangle);
    return copy;
}

lc_layout lc_layout_copy(const lc_layout *layout)
{
    lc_layout copy = {.light = layout->light, .digest = layout->digest};
    LC_EACH (solid, layout->solids)
        LC_PUSH(copy.solids, *solid);
    LC_EACH (shell, layout->shells)
        LC_PUSH(copy.shells, lc_shell_copy(shell));
    return copy;
}

void lc_layout_free(lc_layout *layout)
{
    LC_EACH (shell, layout->shells)
        free(shell->items);
    free(layout->shells.items);
    free(layout->solids.items);
    *layout = (lc_layout){0};
}
