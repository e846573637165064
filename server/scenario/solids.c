#include "solids.h"

#include "copies.h"
#include "list.h"
#include "meshes.h"
#include "scalar.h"
#include "values.h"

#include <string.h>

enum {
    REPEAT_LIMIT = 3
};

static const double DEGREE = M_PI / 180;
static const double HOLE_SHARE = 0.75;
static const double FLAT_SHELL = 1e-6;
static const lc_light DAYLIGHT = {{0.48, 0.36, 0.8}, 0xfff4e6, 0x404858};

/* One to three numbers, as they were typed. */
typedef struct lengths {
    lc_vec3 along;
    size_t count;
} lengths;

typedef struct solid_plan {
    lc_solid solid;
    lengths size;
    double hole;
    lc_vec3 facing;
    double roll; /* in degrees */
    lc_copies copies;
} solid_plan;

static size_t dimensions_of(const lc_value *value)
{
    const lc_draft *draft = value->source->context;
    return (size_t)draft->setup->arena.dimensions;
}

static lc_vec3 vector_at(const double *numbers, size_t dimensions)
{
    return (lc_vec3){numbers[0], numbers[1], dimensions == 3 ? numbers[2] : 0};
}

/* Reads a list by any of `patterns`, which end in NULL, and returns its length. On failure that is
 * 0, and the error is that for the first pattern. */
static size_t read_numbers(const lc_value *value, const char *const *patterns, const char *layout,
                           double numbers[LC_LIST_LIMIT], lc_error *error)
{
    for (const char *const *pattern = patterns; *pattern; pattern++) {
        size_t count = lc_read_numbers(value, *pattern, layout, numbers,
                                       pattern == patterns ? error : &(lc_error){0});
        for (size_t i = 0; i < count; i++) {
            if (fabs(numbers[i]) > LC_PLACE_LIMIT)
                return lc_reject(error, "%s has the number %g, and the limit is %g.",
                                 value->key->name, numbers[i], LC_PLACE_LIMIT);
        }
        if (count > 0)
            return count;
    }
    return 0;
}

#define ANY_OF(...) ((const char *const[]){__VA_ARGS__, NULL})

static bool read_size(const lc_value *value, void *field, lc_error *error)
{
    double numbers[LC_LIST_LIMIT];
    size_t dimensions = dimensions_of(value);
    const char *layout = dimensions == 3 ? "x y z, or one for all" : "x y, or one for both";
    size_t count = read_numbers(value, ANY_OF("L", "l", "ll"), layout, numbers, error);
    for (size_t i = 0; i < count; i++) {
        if (!(numbers[i] >= LC_THINNEST_SOLID))
            return lc_reject(error, "size has the number %g, and each must be at least %g.",
                             numbers[i], LC_THINNEST_SOLID);
    }
    for (size_t i = count; i > 0 && i < 3; i++)
        numbers[i] = numbers[i - 1];
    *(lengths *)field = (lengths){vector_at(numbers, 3), count};
    return count > 0;
}

static bool add_copying(const lc_value *value, lc_copies *copies, double count, lc_copying copying,
                        lc_error *error)
{
    if (count < 1 || count != floor(count))
        return lc_reject(error, "%s starts with how many there are in all, which cannot be %g.",
                         value->key->name, count);
    if (copies->copying_count == LC_COPYING_LIMIT)
        return lc_reject(error, "a solid may have at most %d lines of repeat, around and scatter.",
                         LC_COPYING_LIMIT);
    const lc_draft *draft = value->source->context;
    double total = (double)draft->setup->layout.solids.count + count * lc_copies_count(copies);
    if (total > LC_SOLID_LIMIT)
        return lc_reject(error, "this makes %.0f solids in all, and the limit is %d.", total,
                         LC_SOLID_LIMIT);
    copying.count = (int32_t)count;
    copies->copyings[copies->copying_count++] = copying;
    return true;
}

static bool read_repeat(const lc_value *value, void *field, lc_error *error)
{
    lc_copies *copies = field;
    int rows = 0;
    for (size_t i = 0; i < copies->copying_count; i++)
        rows += copies->copyings[i].kind == LC_COPY_IN_ROW;
    if (rows == REPEAT_LIMIT)
        return lc_reject(error, "repeat may be given at most %d times.", REPEAT_LIMIT);
    double numbers[LC_LIST_LIMIT];
    size_t dimensions = dimensions_of(value);
    const char *layout = dimensions == 3 ? "count dx dy dz" : "count dx dy";
    if (!read_numbers(value, ANY_OF("nL"), layout, numbers, error))
        return false;
    lc_copying row = {LC_COPY_IN_ROW, .step = vector_at(numbers + 1, dimensions)};
    return add_copying(value, copies, numbers[0], row, error);
}

static bool read_around(const lc_value *value, void *field, lc_error *error)
{
    double numbers[LC_LIST_LIMIT];
    size_t dimensions = dimensions_of(value);
    size_t count =
        dimensions == 3
            ? read_numbers(value, ANY_OF("nL", "nLd", "nLN", "nLNd"),
                           "count x y z, and then perhaps an axis, and a step in degrees", numbers,
                           error)
            : read_numbers(value, ANY_OF("nL", "nLd"),
                           "count x y, and then perhaps a step in degrees", numbers, error);
    if (count == 0)
        return false;
    lc_vec3 axis = count >= 7 ? lc_vec3_unit(vector_at(numbers + 4, 3)) : (lc_vec3){0, 0, 1};
    if (lc_vec3_is_zero(axis))
        return lc_reject(error, "the axis is zero, which points nowhere.");
    bool has_step = count == 2 + dimensions || count == 8;
    double degrees = has_step ? numbers[count - 1] : 360 / lc_max(numbers[0], 1);
    if (fabs(degrees) > 360)
        return lc_reject(error, "the step is %g degrees, and can be at most 360.", degrees);
    lc_copying circle = {LC_COPY_AROUND, .step = lc_vec3_scale(axis, degrees * DEGREE),
                         .centre = vector_at(numbers + 1, dimensions)};
    return add_copying(value, field, numbers[0], circle, error);
}

static bool read_scatter(const lc_value *value, void *field, lc_error *error)
{
    double numbers[LC_LIST_LIMIT];
    size_t dimensions = dimensions_of(value);
    size_t count = read_numbers(value, ANY_OF("nl", "nL"),
                                "count radius, or a radius along each axis", numbers, error);
    if (count == 2)
        numbers[3] = numbers[2] = numbers[1];
    lc_copying field_of_them = {LC_COPY_SCATTERED, .step = vector_at(numbers + 1, dimensions)};
    return count > 0 && add_copying(value, field, numbers[0], field_of_them, error);
}

static bool read_clear(const lc_value *value, void *field, lc_error *error)
{
    lc_copies *copies = field;
    if (copies->clearing_count == LC_CLEARING_LIMIT)
        return lc_reject(error, "clear may be given at most %d times.", LC_CLEARING_LIMIT);
    double numbers[LC_LIST_LIMIT];
    size_t dimensions = dimensions_of(value);
    const char *layout = dimensions == 3 ? "x y z radius" : "x y radius";
    if (!read_numbers(value, ANY_OF("Ll"), layout, numbers, error))
        return false;
    copies->clearings[copies->clearing_count++] =
        (lc_clearing){vector_at(numbers, dimensions), numbers[dimensions]};
    return numbers[dimensions] >= 0 || lc_reject(error, "the radius to clear cannot be negative.");
}

/* It has a height in two dimensions too, since it lights solids from above. */
static bool read_sun(const lc_value *value, void *field, lc_error *error)
{
    double numbers[LC_LIST_LIMIT];
    if (!read_numbers(value, ANY_OF("nnn", "N"), "x y z", numbers, error))
        return false;
    *(lc_vec3 *)field = lc_vec3_unit(vector_at(numbers, 3));
    return !lc_vec3_is_zero(*(lc_vec3 *)field) ||
           lc_reject(error, "sun is zero, which points nowhere.");
}

const lc_value_type lc_value_sun[1] = {{read_sun, .size = sizeof(lc_vec3)}};
static const lc_value_type SIZE[1] = {{read_size, .size = sizeof(lengths)}};
static const lc_value_type REPEAT[1] = {{read_repeat, .adds = true}};
static const lc_value_type AROUND[1] = {{read_around, .adds = true}};
static const lc_value_type SCATTER[1] = {{read_scatter, .adds = true}};
static const lc_value_type CLEAR[1] = {{read_clear, .adds = true}};

const lc_ini_key lc_solid_keys[] = {
    {"shape", lc_value_choice, LC_AT(solid_plan, solid.shape), .words = lc_solid_shape_names},
    {"position",
     lc_value_vector,
     LC_AT(solid_plan, solid.position),
     {0, LC_PLACE_LIMIT},
     LC_LENGTH},
    {"size", SIZE, LC_AT(solid_plan, size)},
    {"hole",
     lc_value_number,
     LC_AT(solid_plan, hole),
     {LC_THINNEST_SOLID, LC_PLACE_LIMIT},
     LC_LENGTH},
    {"facing", lc_value_direction, LC_AT(solid_plan, facing), {0, LC_PLACE_LIMIT}},
    {"roll", lc_value_number, LC_AT(solid_plan, roll), {-360, 360}, LC_DEGREES},
    {"colour", lc_value_colour, LC_AT(solid_plan, solid.colour), .also = "color"},
    {"finish", lc_value_choice, LC_AT(solid_plan, solid.finish), .words = lc_finish_names},
    {"temperature",
     lc_value_number,
     LC_AT(solid_plan, solid.temperature),
     {1, 1e7},
     LC_TEMPERATURE},
    {"detail",
     lc_value_number,
     LC_AT(solid_plan, solid.detail),
     {LC_THINNEST_SOLID, LC_PLACE_LIMIT},
     LC_LENGTH},
    {"repeat", REPEAT, LC_AT(solid_plan, copies)},
    {"around", AROUND, LC_AT(solid_plan, copies)},
    {"scatter", SCATTER, LC_AT(solid_plan, copies)},
    {"clear", CLEAR, LC_AT(solid_plan, copies)},
    {"jitter", lc_value_vector, LC_AT(solid_plan, copies.jitter), {0, LC_PLACE_LIMIT}, LC_LENGTH},
    {"vary", lc_value_number, LC_AT(solid_plan, copies.vary), {0, 0.9}},
    {"tumble", lc_value_switch, LC_AT(solid_plan, copies.tumble)},
    {"seed", lc_value_seed, LC_AT(solid_plan, copies.seed)},
    {0},
};

/* In two dimensions the plane cuts a solid through its middle, and a round one stands on end. It
 * is as deep as it is thick, so that the way out of it always lies in the plane. */
static lc_vec3 flat_size(const solid_plan *plan)
{
    lc_vec3 size = plan->size.along;
    return (lc_vec3){size.x, size.y, lc_min(size.x, size.y)};
}

static bool check_size(lc_draft *draft, const solid_plan *plan, bool flat)
{
    lc_solid_shape shape = plan->solid.shape;
    lc_vec3 size = plan->size.along;
    const char *word = lc_solid_shape_names[shape];
    lc_ini_blame(draft->file, "size");
    if (shape == LC_SOLID_BOX || shape == LC_SOLID_MESH)
        return flat || plan->size.count != 2 ||
               lc_reject(draft->error, "a %s's size is one number or three: x y z.", word);
    if (shape == LC_SOLID_BALL || flat)
        return (size.x == size.y && size.y == size.z) ||
               lc_reject(draft->error, "a %s is round, so its size is one number: its diameter.",
                         word);
    return size.y == size.z ||
           lc_reject(draft->error,
                     "a %s is round about its own x, so its size is its length and then its "
                     "diameter. Turn it with facing%s.",
                     word, shape == LC_SOLID_RING ? ", and give its inner diameter as hole" : "");
}

static bool cut_hole(lc_draft *draft, solid_plan *plan)
{
    lc_solid *solid = &plan->solid;
    lc_ini_blame(draft->file, "hole");
    if (solid->shape != LC_SOLID_RING)
        return plan->hole == 0 || lc_reject(draft->error, "only \"shape = ring\" has a hole.");
    solid->size.z = plan->hole > 0 ? plan->hole : HOLE_SHARE * solid->size.y;
    return solid->size.z < solid->size.y ||
           lc_reject(draft->error, "hole is %g, and must be less than the ring's diameter of %g.",
                     plan->hole, solid->size.y);
}

static bool orient(lc_draft *draft, solid_plan *plan, bool flat)
{
    lc_solid *solid = &plan->solid;
    lc_ini_blame(draft->file, "roll");
    if (flat && plan->roll != 0)
        return lc_reject(draft->error, "nothing rolls in two dimensions. Turn it with facing.");
    bool on_end = flat && (solid->shape == LC_SOLID_CYLINDER || solid->shape == LC_SOLID_RING);
    lc_quat own =
        on_end ? (lc_quat){1, 0, -1, 0} : lc_quat_turn((lc_vec3){.x = plan->roll * DEGREE});
    solid->orientation = lc_quat_unit(lc_quat_mul(lc_quat_facing(plan->facing), own));
    return true;
}

/* The factor that makes `shell` so long, along one of its axes. */
static double stretch(const lc_shell *shell, size_t axis, double length)
{
    double half = 0;
    LC_EACH (triangle, *shell) {
        for (size_t i = 0; i < 3; i++)
            half = lc_max(half, triangle->corners[i][axis]);
    }
    return half > FLAT_SHELL ? length / (2 * half) : length;
}

static bool is_painted(const lc_shell *shell)
{
    LC_EACH (triangle, *shell) {
        if (triangle->colour != 0xffffff)
            return true;
    }
    return false;
}

/* What the section leaves out is as the file has it. */
static void fit_mesh(const lc_draft *draft, solid_plan *plan, bool flat)
{
    lc_solid *solid = &plan->solid;
    const lc_shell *shell = &draft->setup->layout.shells.items[solid->shell];
    bool has_size = lc_ini_line_of(draft->file, "size");
    lc_vec3 size = solid->size;
    if (!has_size)
        solid->size = (lc_vec3){shell->size, shell->size, shell->size};
    else if (plan->size.count > 1)
        solid->size = (lc_vec3){stretch(shell, 0, size.x), stretch(shell, 1, size.y),
                                stretch(shell, 2, size.z)};
    if (!has_size && !lc_ini_line_of(draft->file, "position")) {
        solid->position = lc_quat_rotate(solid->orientation, shell->centre);
        solid->position.z = flat ? 0 : solid->position.z;
    }
    if (!is_painted(shell))
        return;
    solid->colour = lc_ini_line_of(draft->file, "colour") ? solid->colour : 0xffffff;
    solid->finish = lc_ini_line_of(draft->file, "finish") ? solid->finish : LC_FINISH_PLAIN;
}

bool lc_read_solid(lc_draft *draft)
{
    lc_layout *layout = &draft->setup->layout;
    int dimensions = draft->setup->arena.dimensions;
    bool flat = dimensions == 2;
    solid_plan plan = {
        .solid = {.colour = 0x808890, .detail = 1},
        .size = {{1, 1, 1}, 1},
        .facing = {1, 0, 0},
    };
    if (layout->solids.count == LC_SOLID_LIMIT)
        return lc_reject(draft->error, "the limit is %d solids.", LC_SOLID_LIMIT);
    if (!lc_read_name("the name", draft->file->section->name, plan.solid.name, draft->error) ||
        !lc_ini_read_section(draft->file, &plan))
        return false;
    bool is_mesh = plan.solid.shape == LC_SOLID_MESH;
    if (!lc_take_mesh(draft, &is_mesh, &plan.solid.shell))
        return false;
    plan.solid.shape = is_mesh ? LC_SOLID_MESH : plan.solid.shape;
    plan.solid.size = flat ? flat_size(&plan) : plan.size.along;
    if (!check_size(draft, &plan, flat) || !cut_hole(draft, &plan) || !orient(draft, &plan, flat))
        return false;
    if (is_mesh)
        fit_mesh(draft, &plan, flat);
    lc_copies_make(&plan.copies, plan.solid, dimensions, layout);
    return true;
}

void lc_finish_light(lc_draft *draft)
{
    lc_light *light = &draft->setup->layout.light;
    bool has_sun = lc_ini_line_of(draft->file, "sun");
    bool has_colour = lc_ini_line_of(draft->file, "sun_colour");
    bool has_ambient = lc_ini_line_of(draft->file, "ambient");
    if (has_sun || has_colour || has_ambient)
        *light = (lc_light){has_sun ? light->sun : DAYLIGHT.sun,
                            has_colour ? light->sun_colour : DAYLIGHT.sun_colour,
                            has_ambient ? light->ambient : DAYLIGHT.ambient};
}
