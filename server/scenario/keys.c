#include "keys.h"

#include "scenario.h"
#include "text.h"
#include "values.h"

#include <stddef.h>
#include <strings.h>

const char *const lc_section_names[] = {"world", "body", "swarm",   "pilot",  "match", "weapon",
                                        "team",  "gate", "caption", "lesson", NULL};

typedef struct key {
    const char *name;
    lc_value_reader *read;
    size_t offset;
    lc_range range;
} key;

/* A fleet starts with its hull, and so does a script. A swarm and the pilots start with their
 * fleet. So one table serves every section that has those keys. */
_Static_assert(offsetof(lc_fleet, hull) == 0 && offsetof(lc_script, hull) == 0, "hull first");
_Static_assert(offsetof(lc_swarm, fleet) == 0 && offsetof(lc_pilots, fleet) == 0, "fleet first");

static const key WORLD[] = {
    {"dimensions", lc_value_whole, offsetof(lc_setup, arena.dimensions), {2, 3}},
    {"duration", lc_value_number, offsetof(lc_setup, duration), {0, LC_DURATION_LIMIT}},
    {"tick_rate", lc_value_number, offsetof(lc_setup, tick_rate), {0.01, 10000}},
    {"seed", lc_value_seed, offsetof(lc_setup, seed), {0, 0}},
    {"radius", lc_value_number, offsetof(lc_setup, arena.radius), {0.01, 1e9}},
    {"laminar_drag", lc_value_number, offsetof(lc_setup, arena.laminar_drag), {0, 1000}},
    {"turbulent_drag", lc_value_number, offsetof(lc_setup, arena.turbulent_drag), {0, 1000}},
    {"contact", lc_value_number, offsetof(lc_setup, contact), {0, 1000}},
    {0},
};

static const key HULL[] = {
    {"radius", lc_value_number, offsetof(lc_hull, radius), {0, 1e6}},
    {"team", lc_value_name, offsetof(lc_hull, team), {0, 0}},
    {"health", lc_value_whole, offsetof(lc_hull, health), {0, 1e9}},
    {"mass", lc_value_number, offsetof(lc_hull, mass), {0, 1e100}},
    {"shape", lc_value_shape, offsetof(lc_hull, look.shape), {0, 0}},
    {"size", lc_value_number, offsetof(lc_hull, look.size), {0, 1e6}},
    {"colour", lc_value_colour, offsetof(lc_hull, look.colour), {0, 0}},
    {"temperature", lc_value_number, offsetof(lc_hull, look.temperature), {1, 1e7}},
    {"blink", lc_value_number, offsetof(lc_hull, look.blink), {0, 1000}},
    {0},
};

static const key SCRIPT[] = {
    {"position", lc_value_vector, offsetof(lc_script, position), {0, 1e12}},
    {"velocity", lc_value_velocity, offsetof(lc_script, u), {0, INFINITY}},
    {"u", lc_value_vector, offsetof(lc_script, u), {0, 1e6}},
    {"burn", lc_value_burn, 0, {0, 0}},
    {"rocket", lc_value_rocket, 0, {0, 0}},
    {"facing", lc_value_direction, offsetof(lc_script, facing), {0, INFINITY}},
    {"spin", lc_value_spin, offsetof(lc_script, spin), {-1000, 1000}},
    {"gyroscope", lc_value_switch, offsetof(lc_script, gyroscope), {0, 0}},
    {"varies", lc_value_switch, offsetof(lc_script, varies), {0, 0}},
    {0},
};

static const key FLEET[] = {
    {"centre", lc_value_vector, offsetof(lc_fleet, centre), {0, 1e12}},
    {"spread", lc_value_number, offsetof(lc_fleet, spread), {0, 1e12}},
    {"thrust", lc_value_number, offsetof(lc_fleet, thrust), {0, 1000}},
    {"reload", lc_value_number, offsetof(lc_fleet, gun.reload), {0, 1e9}},
    {"shot_speed", lc_value_number, offsetof(lc_fleet, gun.speed), {0.001, 1}},
    {"shot_range", lc_value_number, offsetof(lc_fleet, gun.range), {0, 1e9}},
    {"respawn", lc_value_number, offsetof(lc_fleet, respawn), {0, 1e9}},
    {"shield", lc_value_number, offsetof(lc_fleet, shield), {0, 1e9}},
    {0},
};

static const key SWARM[] = {
    {"count", lc_value_whole, offsetof(lc_swarm, count), {0, LC_NPC_LIMIT}},
    {"brain", lc_value_brain, offsetof(lc_swarm, brain), {0, 0}},
    {"sensor", lc_value_number, offsetof(lc_swarm, sensor), {0, 1e12}},
    {"reflex", lc_value_number, offsetof(lc_swarm, reflex), {0, 1e9}},
    {"weapon", lc_value_later, offsetof(lc_swarm, fleet.gun.name), {0, 0}},
    {"seats", lc_value_switch, offsetof(lc_swarm, seats), {0, 0}},
    {"wave", lc_value_whole, offsetof(lc_swarm, wave), {1, 1000}},
    {"delay", lc_value_number, offsetof(lc_swarm, delay), {0, 1e9}},
    {0},
};

static const key PILOT[] = {
    {"boost", lc_value_number, offsetof(lc_pilots, boost), {1, 10}},
    {"weapons", lc_value_later, offsetof(lc_pilots, fleet.gun.name), {0, 0}},
    {"spawn", lc_value_place, offsetof(lc_pilots, spawns), {0, 1e12}},
    {"facing", lc_value_direction, offsetof(lc_pilots, facing), {0, INFINITY}},
    {0},
};

static const key MATCH[] = {
    {"mode", lc_value_mode, offsetof(lc_game, mode), {0, 0}},
    {"description", lc_value_sentence, offsetof(lc_game, description), {0, 0}},
    {"score_limit", lc_value_whole, offsetof(lc_game, score_limit), {0, 1e9}},
    {"lives", lc_value_whole, offsetof(lc_game, lives), {0, 1e9}},
    {"laps", lc_value_whole, offsetof(lc_game, laps), {1, 1000}},
    {0},
};

static const key WEAPON[] = {
    {"reload", lc_value_number, offsetof(lc_gun, reload), {0, 1e9}},
    {"speed", lc_value_number, offsetof(lc_gun, speed), {0.001, 1}},
    {"range", lc_value_number, offsetof(lc_gun, range), {0, 1e9}},
    {"damage", lc_value_whole, offsetof(lc_gun, damage), {1, 1e9}},
    {"pellets", lc_value_whole, offsetof(lc_gun, pellets), {1, 32}},
    {"scatter", lc_value_number, offsetof(lc_gun, scatter), {0, 0.9}},
    {"radius", lc_value_number, offsetof(lc_gun, radius), {0, 1e6}},
    {0},
};

static const key TEAM[] = {
    {"colour", lc_value_colour, offsetof(lc_team, colour), {0, 0}},
    {"spawn", lc_value_place, offsetof(lc_team, spawns), {0, 1e12}},
    {0},
};

static const key GATE[] = {
    {"position", lc_value_vector, offsetof(lc_script, position), {0, 1e12}},
    {"facing", lc_value_direction, offsetof(lc_script, facing), {0, INFINITY}},
    {"size", lc_value_number, offsetof(lc_hull, look.size), {0.001, 1e6}},
    {"colour", lc_value_colour, offsetof(lc_hull, look.colour), {0, 0}},
    {0},
};

static const key CAPTION[] = {
    {"text", lc_value_sentence, offsetof(lc_caption, text), {0, 0}},
    {"until", lc_value_cue, offsetof(lc_caption, until), {0, 0}},
    {"seconds", lc_value_number, offsetof(lc_caption, seconds), {0, 1e9}},
    {0},
};

static const key LESSON[] = {
    {"eye", lc_value_name, offsetof(lc_lesson, eye), {0, 0}},
    {"subject", lc_value_name, offsetof(lc_lesson, subject), {0, 0}},
    {"other", lc_value_name, offsetof(lc_lesson, other), {0, 0}},
    {"label", lc_value_sentence, offsetof(lc_lesson, label), {0, 0}},
    {"readout", lc_value_readout, offsetof(lc_lesson, readout), {0, 0}},
    {"measured", lc_value_switch, offsetof(lc_lesson, measured), {0, 0}},
    {"speed", lc_value_number, offsetof(lc_lesson, speed), {LC_LESSON_SLOWEST, LC_LESSON_FASTEST}},
    {"meet", lc_value_number, offsetof(lc_lesson, meet), {-1e9, 1e9}},
    {0},
};

static const key *const TABLES[][4] = {
    [LC_SECTION_WORLD] = {WORLD},
    [LC_SECTION_BODY] = {SCRIPT, HULL},
    [LC_SECTION_SWARM] = {SWARM, FLEET, HULL},
    [LC_SECTION_PILOT] = {PILOT, FLEET, HULL},
    [LC_SECTION_MATCH] = {MATCH},
    [LC_SECTION_WEAPON] = {WEAPON},
    [LC_SECTION_TEAM] = {TEAM},
    [LC_SECTION_GATE] = {GATE},
    [LC_SECTION_CAPTION] = {CAPTION},
    [LC_SECTION_LESSON] = {LESSON},
};

static const char *main_spelling(const char *name)
{
    if (strcasecmp(name, "color") == 0)
        return "colour";
    return strcasecmp(name, "center") == 0 ? "centre" : name;
}

/* The key of this kind of section that is spelt most like `name`. */
static const key *nearest_key(lc_section_kind kind, const char *name, size_t *distance)
{
    const key *nearest = TABLES[kind][0];
    *distance = SIZE_MAX;
    for (const key *const *table = TABLES[kind]; *table; table++) {
        for (const key *candidate = *table; candidate->name; candidate++) {
            size_t edits = lc_edit_distance(main_spelling(name), candidate->name);
            if (edits < *distance) {
                *distance = edits;
                nearest = candidate;
            }
        }
    }
    return nearest;
}

static bool reject_unknown(lc_section_kind kind, const char *name, const key *nearest,
                           lc_error *error)
{
    lc_error_set(error, true, "[%s] has no key \"%.40s\". The nearest is \"%s\".",
                 lc_section_names[kind], name, nearest->name);
    for (size_t other = 0; other < LC_COUNT(TABLES); other++) {
        size_t distance;
        nearest_key((lc_section_kind)other, name, &distance);
        if (distance == 0)
            return lc_reject(error, "%s \"%s\" belongs in [%s].", error->text, name,
                             lc_section_names[other]);
    }
    return false;
}

/* A key that a section has given. Two keys clash if they fill one field. */
typedef struct given {
    const key *key;
    int line;
} given;

typedef LC_ARRAY(given) given_keys;

static bool note_given(given_keys *earlier, const key *known, int line, lc_error *error)
{
    if (known->read == lc_value_burn || known->read == lc_value_rocket ||
        known->read == lc_value_place)
        return true;
    LC_EACH (other, *earlier) {
        if (other->key == known)
            return lc_reject(error, "%s is repeated: it was given on line %d.", known->name,
                             other->line);
        if (other->key->offset == known->offset)
            return lc_reject(error, "%s repeats the %s on line %d. Give one or the other.",
                             known->name, other->key->name, other->line);
    }
    LC_PUSH(*earlier, (given){known, line});
    return true;
}

static bool read_entry(lc_section_kind kind, const lc_ini_entry *entry, int dimensions,
                       given_keys *earlier, char *target, lc_error *error)
{
    size_t distance;
    const key *known = nearest_key(kind, entry->key, &distance);
    if (distance > 0)
        return reject_unknown(kind, entry->key, known, error);
    if (!note_given(earlier, known, entry->line, error))
        return false;
    if (!entry->value[0])
        return lc_reject(error, "%s has no value.", known->name);
    lc_value value = {known->name, entry->value, known->range, dimensions};
    return known->read(&value, target + known->offset, error);
}

bool lc_read_keys(lc_section_kind kind, const lc_ini_section *section, int dimensions, void *target,
                  int *line, lc_error *error)
{
    given_keys earlier = {0};
    bool read = true;
    for (size_t i = 0; read && i < section->entries.count; i++) {
        *line = section->entries.items[i].line;
        read = read_entry(kind, &section->entries.items[i], dimensions, &earlier, target, error);
    }
    free(earlier.items);
    return read;
}

static const lc_ini_entry *find_entry(const lc_ini_section *section, const char *name)
{
    LC_EACH (entry, section->entries) {
        if (strcasecmp(main_spelling(entry->key), name) == 0)
            return entry;
    }
    return NULL;
}

int lc_key_line(const lc_ini_section *section, const char *name)
{
    const lc_ini_entry *entry = find_entry(section, name);
    return entry ? entry->line : 0;
}

char *lc_key_value(const lc_ini_section *section, const char *name)
{
    const lc_ini_entry *entry = find_entry(section, name);
    return entry ? entry->value : NULL;
}
