#include "sections.h"

#include "keys.h"
#include "scalar.h"
#include "scenario.h"
#include "values.h"

#include <string.h>

enum {
    SECTION_LIMIT = 10000
};

static const uint32_t LONE_PILOT_COLOUR = 0x46e6c8;
static const double PILOT_SPREAD = 5;

typedef struct reader {
    lc_setup *setup;
    const lc_ini_section *section;
    int first_lines[LC_SECTION_PILOT + 1];
    int32_t npcs;
    int line;
    lc_error *error;
} reader;

/* Reads the section's keys. Any later error is put at its heading. */
static bool read_keys(reader *in, lc_section_kind kind, void *target)
{
    if (!lc_read_keys(kind, in->section, in->setup->arena.dimensions, target, &in->line, in->error))
        return false;
    in->line = in->section->line;
    return true;
}

static void blame_key(reader *in, const char *key)
{
    if (lc_key_line(in->section, key))
        in->line = lc_key_line(in->section, key);
}

static bool check_single(reader *in, lc_section_kind kind)
{
    if (in->first_lines[kind])
        return lc_reject(in->error, "[%s] is repeated: it began on line %d.",
                         lc_section_names[kind], in->first_lines[kind]);
    if (in->section->name[0])
        return lc_reject(in->error, "[%s] takes no name.", lc_section_names[kind]);
    in->first_lines[kind] = in->section->line;
    return true;
}

static bool is_taken(const lc_setup *setup, const char *name)
{
    LC_EACH (script, setup->scripts) {
        if (strcmp(script->hull.name, name) == 0)
            return true;
    }
    LC_EACH (swarm, setup->swarms) {
        if (strcmp(swarm->fleet.hull.name, name) == 0 || lc_swarm_has_member(swarm, name))
            return true;
    }
    return false;
}

static bool read_name(reader *in, lc_section_kind kind, char name[LC_TEAM_SIZE])
{
    if (!in->section->name[0])
        return lc_reject(in->error, "this needs a name, as in [%s alpha].", lc_section_names[kind]);
    if (in->setup->scripts.count + in->setup->swarms.count == SECTION_LIMIT)
        return lc_reject(in->error, "the limit is %d bodies and swarms.", SECTION_LIMIT);
    lc_value value = {.key = "the name", .text = (char *)in->section->name};
    if (!lc_value_name(&value, name, in->error))
        return false;
    if (is_taken(in->setup, name))
        return lc_reject(in->error, "the name \"%s\" is repeated. Each body needs its own.", name);
    return true;
}

static bool read_body(reader *in)
{
    char name[LC_TEAM_SIZE];
    if (!read_name(in, LC_SECTION_BODY, name))
        return false;
    LC_PUSH(in->setup->scripts, lc_script_default(name));
    return read_keys(in, LC_SECTION_BODY, &in->setup->scripts.items[in->setup->scripts.count - 1]);
}

/* Gives the defaults that depend on other keys, and checks that the ships start in the arena. */
static bool finish_fleet(reader *in, lc_fleet *fleet)
{
    lc_hull *hull = &fleet->hull;
    if (!lc_key_line(in->section, "size") && hull->radius > 0)
        hull->look.size = 2 * hull->radius;
    if (!lc_key_line(in->section, "colour") && hull->team[0])
        hull->look.colour = lc_team_colour(hull->team);

    double reach = lc_vec3_length(fleet->centre) + fleet->spread;
    double limit = LC_OUTER_WALL * in->setup->arena.radius;
    if (reach <= limit)
        return true;
    blame_key(in, "spread");
    if (lc_vec3_length(fleet->centre) > fleet->spread)
        blame_key(in, "centre");
    return lc_reject(in->error,
                     "centre and spread reach %.6g from the origin, outside the arena, whose outer "
                     "wall is at %.6g (1.5 times its radius).",
                     reach, limit);
}

static bool check_members(reader *in, const lc_swarm *swarm)
{
    LC_EACH (script, in->setup->scripts) {
        if (lc_swarm_has_member(swarm, script->hull.name))
            return lc_reject(in->error, "the name \"%s\" is repeated: this swarm has such an NPC.",
                             script->hull.name);
    }
    if (!lc_key_line(in->section, "count"))
        return lc_reject(in->error, "this swarm needs a count, as in \"count = 10\".");
    in->npcs += swarm->count;
    if (in->npcs <= LC_NPC_LIMIT)
        return true;
    blame_key(in, "count");
    return lc_reject(in->error, "this count makes %d NPCs in all, and the limit is %d.",
                     (int)in->npcs, LC_NPC_LIMIT);
}

static bool read_swarm(reader *in)
{
    char name[LC_TEAM_SIZE];
    if (!read_name(in, LC_SECTION_SWARM, name))
        return false;
    lc_swarm swarm = lc_swarm_default(name);
    if (!read_keys(in, LC_SECTION_SWARM, &swarm) || !check_members(in, &swarm) ||
        !finish_fleet(in, &swarm.fleet))
        return false;
    if (!lc_key_line(in->section, "shape"))
        swarm.fleet.hull.look.shape = (lc_shape)lc_word_index(lc_shape_names, swarm.brain->shape);
    LC_PUSH(in->setup->swarms, swarm);
    return true;
}

static bool read_other_section(reader *in)
{
    switch (lc_word_index(lc_section_names, in->section->kind)) {
    case LC_SECTION_WORLD:
        return true;
    case LC_SECTION_BODY:
        return read_body(in);
    case LC_SECTION_SWARM:
        return read_swarm(in);
    case LC_SECTION_PILOT:
        return check_single(in, LC_SECTION_PILOT) &&
               read_keys(in, LC_SECTION_PILOT, &in->setup->pilots) &&
               finish_fleet(in, &in->setup->pilots.fleet);
    default:
        return lc_reject(in->error,
                         "there is no section \"%.40s\". There are [world], [body NAME], "
                         "[swarm NAME] and [pilot].",
                         in->section->kind);
    }
}

static bool read_world_section(reader *in)
{
    if (lc_word_index(lc_section_names, in->section->kind) != LC_SECTION_WORLD)
        return true;
    return check_single(in, LC_SECTION_WORLD) && read_keys(in, LC_SECTION_WORLD, in->setup);
}

static bool read_each(reader *in, const lc_ini *ini, bool (*read)(reader *))
{
    LC_EACH (section, ini->sections) {
        in->section = section;
        in->line = section->line;
        if (!read(in))
            return false;
    }
    return true;
}

bool lc_read_sections(const lc_ini *ini, lc_setup *setup, int *line, lc_error *error)
{
    *setup = lc_setup_default();
    reader in = {.setup = setup, .error = error};
    /* [world] goes first wherever it stands, since it says how many numbers a vector has. */
    bool read = read_each(&in, ini, read_world_section);
    setup->pilots.fleet.spread = lc_min(PILOT_SPREAD, setup->arena.radius / 2);
    setup->pilots.fleet.hull.look.colour = LONE_PILOT_COLOUR;
    read = read && read_each(&in, ini, read_other_section);
    *line = in.line;
    return read;
}
