#include "values.h"

#include "draft.h"
#include "list.h"
#include "quantity.h"
#include "text.h"

#include <assert.h>
#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum {
    SPAWN_LIMIT = 256
};

static const double SPEED_LIMIT = 1e6;

static const char *const COLOUR_NAMES[] = {"red",     "blue",   "green", "yellow", "orange", "cyan",
                                           "magenta", "purple", "white", "grey",   "gray",   NULL};
static const uint32_t COLOURS[] = {0xff4a3a, 0x3a8cff, 0x3ad868, 0xffdc3c, 0xff9628, 0x3ce1f0,
                                   0xf04ad2, 0xa064ff, 0xffffff, 0x909090, 0x909090};
enum {
    VIVID_COLOURS = 8
};

int lc_dimensions_of(const lc_value *value)
{
    const lc_draft *draft = value->source->context;
    return draft->setup->arena.dimensions;
}

static bool read_name(const lc_value *value, void *field, lc_error *error)
{
    return lc_read_name(value->key->name, value->text, field, error);
}

lc_vec3 lc_vector_at(const double *numbers, int dimensions)
{
    return (lc_vec3){numbers[0], numbers[1], dimensions == 3 ? numbers[2] : 0};
}

bool lc_check_length(const char *what, lc_vec3 vector, double limit, lc_error *error)
{
    if (lc_vec3_length(vector) > limit)
        return lc_reject(error, "%s is %.6g in size, and the limit is %.15g.", what,
                         lc_vec3_length(vector), limit);
    return true;
}

size_t lc_read_numbers(const lc_value *value, const char *pattern, const char *layout,
                       double numbers[LC_LIST_LIMIT], lc_error *error)
{
    char letters[LC_LIST_LIMIT + 1] = "";
    size_t count = 0;
    for (; *pattern; pattern++) {
        size_t repeats = isupper((unsigned char)*pattern) ? (size_t)lc_dimensions_of(value) : 1;
        assert(count + repeats <= LC_LIST_LIMIT);
        memset(letters + count, tolower((unsigned char)*pattern), repeats);
        count += repeats;
    }
    memset(numbers, 0, LC_LIST_LIMIT * sizeof *numbers);
    char *text = lc_duplicate(value->text, strlen(value->text));
    bool read = lc_read_quantities(value->key->name, text, letters, layout, value->source->unit,
                                   numbers, error);
    free(text);
    return read ? count : 0;
}

static bool read_unit(const lc_value *value, void *field, lc_error *error)
{
    return lc_read_unit(value->key->name, value->text, field, error);
}

static bool read_vector(const lc_value *value, void *field, lc_error *error)
{
    const lc_ini_key *key = value->key;
    double numbers[LC_LIST_LIMIT];
    const char pattern[] = {(char)toupper(lc_quantity_letter(key->quantity)), '\0'};
    const char *layout = lc_dimensions_of(value) == 3 ? "x y z" : "x y, since dimensions = 2";
    if (!lc_read_numbers(value, pattern, layout, numbers, error))
        return false;
    *(lc_vec3 *)field = lc_vector_at(numbers, lc_dimensions_of(value));
    double limit = lc_stretched_range(value->source, key->quantity, key->range).high;
    return lc_check_length(key->name, *(lc_vec3 *)field, limit, error);
}

static bool read_direction(const lc_value *value, void *field, lc_error *error)
{
    if (!read_vector(value, field, error))
        return false;
    if (lc_vec3_length(*(lc_vec3 *)field) == 0)
        return lc_reject(error, "%s is zero, which points nowhere.", value->key->name);
    return true;
}

bool lc_make_covariant(const char *what, lc_vec3 *velocity, lc_error *error)
{
    double speed = lc_vec3_length(*velocity);
    if (speed >= 1)
        return lc_reject(error, "%s is %.6g c, and must be below 1.", what, speed);
    *velocity = lc_vec3_scale(*velocity, 1 / sqrt((1 - speed) * (1 + speed)));
    return lc_check_length("its covariant velocity", *velocity, SPEED_LIMIT, error);
}

static bool read_velocity(const lc_value *value, void *field, lc_error *error)
{
    if (!read_vector(value, field, error))
        return false;
    bool is_too_fast = lc_vec3_length(*(lc_vec3 *)field) >= 1;
    if (lc_make_covariant(value->key->name, field, error))
        return true;
    if (is_too_fast && strstr(value->text, "/s"))
        return lc_reject(error, "%s Light's speed is 299792458 m/s.", error->text);
    return is_too_fast && lc_reject(error, "%s For a covariant velocity write \"u = %.63s\".",
                                    error->text, value->text);
}

static bool read_spin(const lc_value *value, void *field, lc_error *error)
{
    if (lc_dimensions_of(value) == 3)
        return read_vector(value, field, error);
    return lc_value_number->read(value, &((lc_vec3 *)field)->z, error);
}

static bool read_colour(const lc_value *value, void *field, lc_error *error)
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
        lc_reject_choice(value, COLOUR_NAMES, error);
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

static bool read_place(const lc_value *value, void *field, lc_error *error)
{
    lc_places *places = field;
    lc_vec3 place;
    if (places->count == SPAWN_LIMIT)
        return lc_reject(error, "the limit is %d spawn points.", SPAWN_LIMIT);
    if (!read_vector(value, &place, error))
        return false;
    LC_PUSH(*places, place);
    return true;
}

static bool take_weapon(const lc_draft *draft, const char *name, lc_gun *gun, lc_error *error)
{
    const lc_gun *found = lc_draft_weapon(draft, name);
    if (!found)
        return lc_reject(error, "there is no [weapon %.48s].", name);
    *gun = *found;
    return true;
}

static bool read_weapon(const lc_value *value, void *field, lc_error *error)
{
    lc_text_drop_joiners(value->text);
    return take_weapon(value->source->context, value->text, field, error);
}

static bool read_weapons(const lc_value *value, void *field, lc_error *error)
{
    (void)field;
    const lc_draft *draft = value->source->context;
    lc_game *game = &draft->setup->game;
    char *rest = value->text;
    lc_text_drop_joiners(rest);
    for (char *name; (name = strsep(&rest, " ,")) != NULL;) {
        if (!name[0])
            continue;
        if (game->weapon_count == LC_WEAPON_LIMIT)
            return lc_reject(error, "a pilot carries at most %d weapons.", LC_WEAPON_LIMIT);
        if (!take_weapon(draft, name, &game->weapons[game->weapon_count++], error))
            return false;
    }
    return true;
}

static bool read_brain(const lc_value *value, void *field, lc_error *error)
{
    const lc_brain *brain = lc_brain_find(value->text);
    if (brain) {
        *(const lc_brain **)field = brain;
        return true;
    }
    const char *names[32] = {0};
    for (size_t i = 0; lc_brains[i] && i + 1 < LC_COUNT(names); i++)
        names[i] = lc_brains[i]->name;
    return lc_reject_choice(value, names, error);
}

const lc_value_type lc_value_name[1] = {{read_name, .size = LC_TEAM_SIZE, .style = LC_INI_NAME}};
const lc_value_type lc_value_unit[1] = {{read_unit, .size = sizeof(lc_unit)}};
const lc_value_type lc_value_vector[1] = {{read_vector, .size = sizeof(lc_vec3)}};
const lc_value_type lc_value_direction[1] = {{read_direction, .size = sizeof(lc_vec3)}};
const lc_value_type lc_value_velocity[1] = {{read_velocity, .size = sizeof(lc_vec3)}};
const lc_value_type lc_value_spin[1] = {{read_spin, .size = sizeof(lc_vec3)}};
const lc_value_type lc_value_colour[1] = {{read_colour, .size = sizeof(uint32_t)}};
const lc_value_type lc_value_brain[1] = {{read_brain, .size = sizeof(lc_brain *)}};
const lc_value_type lc_value_weapon[1] = {
    {read_weapon, .size = sizeof(lc_gun), .style = LC_INI_NAME}};
const lc_value_type lc_value_weapons[1] = {
    {read_weapons, .size = sizeof(lc_gun), .style = LC_INI_NAME}};
const lc_value_type lc_value_place[1] = {{read_place, .size = sizeof(lc_places), .adds = true}};
