#include "values.h"

#include "list.h"
#include "text.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

enum {
    BURN_LIMIT = 10000,
    SPAWN_LIMIT = 256
};

static const double ACCELERATION_LIMIT = 1000;
static const double SPEED_LIMIT = 1e6;

static const char *const COLOUR_NAMES[] = {"red",     "blue",   "green", "yellow", "orange", "cyan",
                                           "magenta", "purple", "white", "grey",   "gray",   NULL};
static const uint32_t COLOURS[] = {0xff4a3a, 0x3a8cff, 0x3ad868, 0xffdc3c, 0xff9628, 0x3ce1f0,
                                   0xf04ad2, 0xa064ff, 0xffffff, 0x909090, 0x909090};
enum {
    VIVID_COLOURS = 8
};

bool lc_value_number(const lc_value *value, void *field, lc_error *error)
{
    return lc_read_number(value->key, lc_plain_minus(value->text), value->range, field, error);
}

bool lc_value_whole(const lc_value *value, void *field, lc_error *error)
{
    return lc_read_whole(value->key, lc_plain_minus(value->text), value->range, field, error);
}

bool lc_value_seed(const lc_value *value, void *field, lc_error *error)
{
    return lc_read_seed(value->key, value->text, field, error);
}

bool lc_value_switch(const lc_value *value, void *field, lc_error *error)
{
    return lc_read_switch(value->key, value->text, field, error);
}

bool lc_value_name(const lc_value *value, void *field, lc_error *error)
{
    lc_text_clean(value->text, strlen(value->text) + 1, value->text);
    if (strlen(value->text) > LC_NAME_LIMIT)
        return lc_reject(error, "%s is %zu bytes long, and the limit is %d.", value->key,
                         strlen(value->text), LC_NAME_LIMIT);
    if (strchr(value->text, '/'))
        return lc_reject(error, "%s may not hold a \"/\", which marks a shot's name.", value->key);
    snprintf(field, LC_TEAM_SIZE, "%s", value->text);
    return true;
}

static lc_vec3 vector_at(const double *numbers, int dimensions)
{
    return (lc_vec3){numbers[0], numbers[1], dimensions == 3 ? numbers[2] : 0};
}

static bool check_length(const char *what, lc_vec3 vector, double limit, lc_error *error)
{
    if (lc_vec3_length(vector) > limit)
        return lc_reject(error, "%s is %.6g in size, and the limit is %.15g.", what,
                         lc_vec3_length(vector), limit);
    return true;
}

bool lc_value_vector(const lc_value *value, void *field, lc_error *error)
{
    double numbers[LC_LIST_LIMIT] = {0};
    const char *layout = value->dimensions == 3 ? "x y z" : "x y, since dimensions = 2";
    if (!lc_read_list(value->key, value->text, (size_t)value->dimensions, layout, numbers, error))
        return false;
    *(lc_vec3 *)field = vector_at(numbers, value->dimensions);
    return check_length(value->key, *(lc_vec3 *)field, value->range.high, error);
}

bool lc_value_direction(const lc_value *value, void *field, lc_error *error)
{
    if (!lc_value_vector(value, field, error))
        return false;
    if (lc_vec3_length(*(lc_vec3 *)field) == 0)
        return lc_reject(error, "%s is zero, which points nowhere.", value->key);
    return true;
}

bool lc_value_velocity(const lc_value *value, void *field, lc_error *error)
{
    char typed[64];
    snprintf(typed, sizeof typed, "%s", value->text);
    lc_vec3 velocity;
    if (!lc_value_vector(value, &velocity, error))
        return false;
    double speed = lc_vec3_length(velocity);
    if (speed >= 1)
        return lc_reject(error,
                         "velocity is %.6g c, and must be below 1. For a covariant velocity write "
                         "\"u = %s\".",
                         speed, typed);
    *(lc_vec3 *)field = lc_vec3_scale(velocity, 1 / sqrt((1 - speed) * (1 + speed)));
    return check_length("its covariant velocity", *(lc_vec3 *)field, SPEED_LIMIT, error);
}

bool lc_value_spin(const lc_value *value, void *field, lc_error *error)
{
    if (value->dimensions == 3)
        return lc_value_vector(value, field, error);
    return lc_value_number(value, &((lc_vec3 *)field)->z, error);
}

static bool reject_choice(const lc_value *value, const char *const *choices, lc_error *error)
{
    lc_error_set(error, true, "%s is \"%.40s\", and must be one of:", value->key, value->text);
    for (; *choices; choices++)
        lc_error_set(error, true, "%s %s%s", error->text, *choices, choices[1] ? "," : ".");
    return false;
}

bool lc_value_colour(const lc_value *value, void *field, lc_error *error)
{
    int named = lc_word_index(COLOUR_NAMES, value->text);
    const char *digits = value->text + (value->text[0] == '#');
    size_t count = strspn(digits, "0123456789abcdefABCDEF");
    uint32_t rgb = (uint32_t)strtoul(digits, NULL, 16);
    if (named >= 0) {
        rgb = COLOURS[named];
    } else if (count == 3 && !digits[count] && digits != value->text) {
        rgb = ((rgb & 0xf00) << 8 | (rgb & 0xf0) << 4 | (rgb & 0xf)) * 0x11;
    } else if (count != 6 || digits[count]) {
        reject_choice(value, COLOUR_NAMES, error);
        return lc_reject(error, "%s Or write it like #ff8800.", error->text);
    }
    *(uint32_t *)field = rgb;
    return true;
}

uint32_t lc_team_colour(const char *team)
{
    int named = lc_word_index(COLOUR_NAMES, team);
    return COLOURS[named >= 0 ? (size_t)named : (lc_key_named(0, team) >> 1) % VIVID_COLOURS];
}

/* `field` is any enum. */
static bool read_choice(const lc_value *value, const char *const *words, void *field,
                        lc_error *error)
{
    _Static_assert(sizeof(lc_shape) == sizeof(int), "enums are ints");
    int index = lc_word_index(words, value->text);
    if (index < 0)
        return reject_choice(value, words, error);
    memcpy(field, &index, sizeof index);
    return true;
}

bool lc_value_shape(const lc_value *value, void *field, lc_error *error)
{
    return read_choice(value, lc_shape_names, field, error);
}

bool lc_value_mode(const lc_value *value, void *field, lc_error *error)
{
    return read_choice(value, lc_mode_names, field, error);
}

bool lc_value_cue(const lc_value *value, void *field, lc_error *error)
{
    return read_choice(value, lc_cue_names, field, error);
}

bool lc_value_readout(const lc_value *value, void *field, lc_error *error)
{
    return read_choice(value, lc_readout_names, field, error);
}

bool lc_value_sentence(const lc_value *value, void *field, lc_error *error)
{
    if (strlen(value->text) >= LC_SENTENCE_SIZE)
        return lc_reject(error, "%s is %zu bytes long, and the limit is %d.", value->key,
                         strlen(value->text), LC_SENTENCE_SIZE - 1);
    lc_text_clean(field, LC_SENTENCE_SIZE, value->text);
    return true;
}

bool lc_value_place(const lc_value *value, void *field, lc_error *error)
{
    lc_places *places = field;
    lc_vec3 place;
    if (places->count == SPAWN_LIMIT)
        return lc_reject(error, "the limit is %d spawn points.", SPAWN_LIMIT);
    if (!lc_value_vector(value, &place, error))
        return false;
    LC_PUSH(*places, place);
    return true;
}

bool lc_value_later(const lc_value *value, void *field, lc_error *error)
{
    (void)value;
    (void)field;
    (void)error;
    return true;
}

bool lc_value_brain(const lc_value *value, void *field, lc_error *error)
{
    const lc_brain *brain = lc_brain_find(value->text);
    if (brain) {
        *(const lc_brain **)field = brain;
        return true;
    }
    const char *names[32] = {0};
    for (size_t i = 0; lc_brains[i] && i + 1 < LC_COUNT(names); i++)
        names[i] = lc_brains[i]->name;
    return reject_choice(value, names, error);
}

static bool check_span(const char *key, const double *numbers, lc_error *error)
{
    if (numbers[0] < 0)
        return lc_reject(error, "this %s starts at tau = %.15g, before the body's clock does.", key,
                         numbers[0]);
    if (numbers[1] <= numbers[0])
        return lc_reject(error,
                         "this %s goes from tau = %.15g to %.15g. It must end after it starts.",
                         key, numbers[0], numbers[1]);
    return true;
}

/* Keeps the burns in order, whichever way they were written. */
static bool add_burn(lc_script *script, const char *key, lc_burn burn, lc_error *error)
{
    if (!check_length("its acceleration", burn.thrust, ACCELERATION_LIMIT, error))
        return false;
    if (script->burns.count == BURN_LIMIT)
        return lc_reject(error, "a body may have at most %d burns.", BURN_LIMIT);
    size_t place = script->burns.count;
    while (place > 0 && script->burns.items[place - 1].from >= burn.to)
        place--;
    if (place > 0 && script->burns.items[place - 1].to > burn.from)
        return lc_reject(error, "this %s overlaps the one from tau = %.15g to %.15g.", key,
                         script->burns.items[place - 1].from, script->burns.items[place - 1].to);
    LC_PUSH(script->burns, burn);
    lc_burn *slot = &script->burns.items[place];
    memmove(slot + 1, slot, (script->burns.count - 1 - place) * sizeof burn);
    *slot = burn;
    return true;
}

bool lc_value_burn(const lc_value *value, void *field, lc_error *error)
{
    double numbers[LC_LIST_LIMIT] = {0};
    const char *layout = value->dimensions == 3 ? "from to ax ay az" : "from to ax ay";
    if (!lc_read_list(value->key, value->text, 2 + (size_t)value->dimensions, layout, numbers,
                      error) ||
        !check_span(value->key, numbers, error))
        return false;
    lc_burn burn = {numbers[0], numbers[1], vector_at(numbers + 2, value->dimensions), 0};
    return add_burn(field, value->key, burn, error);
}

static bool check_rocket(lc_vec3 direction, double ratio, double jet, double dissipated,
                         lc_error *error)
{
    if (lc_vec3_is_zero(direction))
        return lc_reject(error, "the rocket's direction is zero, which points nowhere.");
    if (ratio < 1)
        return lc_reject(error, "the rocket's m_ini/m_fin is %.15g, and must be at least 1.",
                         ratio);
    if (jet < 0 || dissipated < 0 || jet + dissipated > 1)
        return lc_reject(error, "the rocket's C_jet and C_dis must be at least 0, and add up to at "
                                "most 1.");
    return true;
}

bool lc_value_rocket(const lc_value *value, void *field, lc_error *error)
{
    double numbers[LC_LIST_LIMIT] = {0};
    const char *layout = value->dimensions == 3 ? "from to x y z m_ini/m_fin C_jet C_dis"
                                                : "from to x y m_ini/m_fin C_jet C_dis";
    if (!lc_read_list(value->key, value->text, 5 + (size_t)value->dimensions, layout, numbers,
                      error) ||
        !check_span(value->key, numbers, error))
        return false;
    lc_vec3 direction = lc_vec3_unit(vector_at(numbers + 2, value->dimensions));
    const double *fuel = numbers + 2 + value->dimensions;
    if (!check_rocket(direction, fuel[0], fuel[1], fuel[2], error))
        return false;
    double burn_rate = lc_rocket_burn_rate(fuel[0], numbers[1] - numbers[0]);
    if (!(burn_rate <= 1e12))
        return lc_reject(error, "the rocket burns its fuel too fast. Give it more time.");
    lc_vec3 thrust = lc_vec3_scale(direction, lc_rocket_thrust(burn_rate, fuel[1], fuel[2]));
    return add_burn(field, value->key, (lc_burn){numbers[0], numbers[1], thrust, burn_rate}, error);
}
