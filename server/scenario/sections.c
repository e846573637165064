#include "sections.h"

#include "reader.h"
#include "scalar.h"
#include "scenario.h"
#include "values.h"

#include <string.h>

enum {
    SECTION_LIMIT = 10000
};

static const uint32_t LONE_PILOT_COLOUR = 0x46e6c8;
static const double DRAG_PER_TICK = 100;
static const double PILOT_SPREAD = 5;

bool lc_reader_keys(lc_reader *in, lc_section_kind kind, void *target)
{
    if (!lc_read_keys(kind, in->section, in->setup->arena.dimensions, target, &in->line, in->error))
        return false;
    in->line = in->section->line;
    return true;
}

void lc_reader_blame(lc_reader *in, const char *key)
{
    if (lc_key_line(in->section, key))
        in->line = lc_key_line(in->section, key);
}

bool lc_reader_single(lc_reader *in, lc_section_kind kind)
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

bool lc_reader_name(lc_reader *in, lc_section_kind kind, char name[LC_TEAM_SIZE])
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

static bool read_body(lc_reader *in)
{
    char name[LC_TEAM_SIZE];
    if (!lc_reader_name(in, LC_SECTION_BODY, name))
        return false;
    LC_PUSH(in->setup->scripts, lc_script_default(name));
    return lc_reader_keys(in, LC_SECTION_BODY,
                          &in->setup->scripts.items[in->setup->scripts.count - 1]);
}

/* Gives the defaults that depend on other keys, and checks that the ships start in the arena. */
static bool finish_fleet(lc_reader *in, lc_fleet *fleet)
{
    lc_hull *hull = &fleet->hull;
    const lc_team *team = lc_setup_team(in->setup, hull->team);
    if (!lc_key_line(in->section, "size") && hull->radius > 0)
        hull->look.size = 2 * hull->radius;
    if (!lc_key_line(in->section, "colour") && hull->team[0])
        hull->look.colour = team ? team->colour : lc_team_colour(hull->team);

    double reach = lc_vec3_length(fleet->centre) + fleet->spread;
    double limit = LC_OUTER_WALL * in->setup->arena.radius;
    if (reach <= limit)
        return true;
    lc_reader_blame(in, "spread");
    if (lc_vec3_length(fleet->centre) > fleet->spread)
        lc_reader_blame(in, "centre");
    return lc_reject(in->error,
                     "centre and spread reach %.6g from the origin, outside the arena, whose outer "
                     "wall is at %.6g (1.5 times its radius).",
                     reach, limit);
}

static bool check_members(lc_reader *in, const lc_swarm *swarm)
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
    lc_reader_blame(in, "count");
    return lc_reject(in->error, "this count makes %d NPCs in all, and the limit is %d.",
                     (int)in->npcs, LC_NPC_LIMIT);
}

static bool read_swarm(lc_reader *in)
{
    char name[LC_TEAM_SIZE];
    if (!lc_reader_name(in, LC_SECTION_SWARM, name))
        return false;
    lc_swarm swarm = lc_swarm_default(name);
    if (!lc_reader_keys(in, LC_SECTION_SWARM, &swarm) || !check_members(in, &swarm) ||
        !finish_fleet(in, &swarm.fleet) || !lc_cast_swarm(in, &swarm))
        return false;
    if (!lc_key_line(in->section, "shape"))
        swarm.fleet.hull.look.shape = (lc_shape)lc_word_index(lc_shape_names, swarm.brain->shape);
    LC_PUSH(in->setup->swarms, swarm);
    return true;
}

static bool check_spawns(lc_reader *in, const lc_places *spawns)
{
    double limit = LC_OUTER_WALL * in->setup->arena.radius;
    LC_EACH (spawn, *spawns) {
        double reach = lc_vec3_length(*spawn) + in->setup->pilots.fleet.spread;
        if (reach <= limit)
            continue;
        lc_reader_blame(in, "spawn");
        return lc_reject(in->error,
                         "a spawn point and the pilots' spread reach %.6g from the origin, outside "
                         "the arena, whose outer wall is at %.6g (1.5 times its radius).",
                         reach, limit);
    }
    return true;
}

static bool read_pilot(lc_reader *in)
{
    lc_pilots *pilots = &in->setup->pilots;
    if (lc_key_line(in->section, "spawn"))
        pilots->fleet.spread = 0;
    return lc_reader_single(in, LC_SECTION_PILOT) && lc_reader_keys(in, LC_SECTION_PILOT, pilots) &&
           finish_fleet(in, &pilots->fleet) && check_spawns(in, &pilots->spawns) &&
           lc_arm_pilots(in);
}

static bool read_team(lc_reader *in)
{
    return lc_read_team(in) &&
           check_spawns(in, &in->setup->teams.items[in->setup->teams.count - 1].spawns);
}

/* Drag makes arcs short, and all of a tick's arcs are held at once. */
static bool check_drag(lc_reader *in, const char *key, double drag)
{
    double limit = DRAG_PER_TICK * in->setup->tick_rate;
    if (drag <= limit)
        return true;
    lc_reader_blame(in, key);
    return lc_reject(in->error, "%s is %g, and can be at most %g (%g times tick_rate).", key, drag,
                     limit, DRAG_PER_TICK);
}

static bool read_world(lc_reader *in)
{
    lc_setup *setup = in->setup;
    bool read =
        lc_reader_single(in, LC_SECTION_WORLD) && lc_reader_keys(in, LC_SECTION_WORLD, setup);
    setup->pilots.fleet.spread = lc_min(PILOT_SPREAD, setup->arena.radius / 2);
    return read && check_drag(in, "laminar_drag", setup->arena.laminar_drag) &&
           check_drag(in, "turbulent_drag", setup->arena.turbulent_drag);
}

/* Sections may stand in any order. Each is read in a later round than those that it depends on. */
static const struct {
    int round;
    bool (*read)(lc_reader *);
} READERS[LC_SECTION_COUNT] = {
    [LC_SECTION_WORLD] = {0, read_world},      [LC_SECTION_MATCH] = {0, lc_read_match},
    [LC_SECTION_WEAPON] = {0, lc_read_weapon}, [LC_SECTION_CAPTION] = {0, lc_read_caption},
    [LC_SECTION_PILOT] = {1, read_pilot},      [LC_SECTION_TEAM] = {2, read_team},
    [LC_SECTION_BODY] = {3, read_body},        [LC_SECTION_SWARM] = {3, read_swarm},
    [LC_SECTION_GATE] = {3, lc_read_gate},     [LC_SECTION_LESSON] = {4, lc_read_lesson},
};

enum {
    ROUNDS = 5
};

static bool read_round(lc_reader *in, const lc_ini *ini, int round)
{
    LC_EACH (section, ini->sections) {
        in->section = section;
        in->line = section->line;
        int kind = lc_word_index(lc_section_names, section->kind);
        if (kind < 0)
            return lc_reject(in->error,
                             "there is no section \"%.40s\". There are [world], [body NAME], "
                             "[swarm NAME], [pilot], [match], [weapon NAME], [team NAME], "
                             "[gate NAME], [caption] and [lesson].",
                             section->kind);
        if (READERS[kind].round == round && !READERS[kind].read(in))
            return false;
    }
    return true;
}

bool lc_read_sections(const lc_ini *ini, lc_setup *setup, int *line, lc_error *error)
{
    *setup = lc_setup_default();
    setup->pilots.fleet.spread = PILOT_SPREAD;
    setup->pilots.fleet.hull.look.colour = LONE_PILOT_COLOUR;
    lc_reader in = {.setup = setup, .error = error};
    bool read = true;
    for (int round = 0; read && round < ROUNDS; round++)
        read = read_round(&in, ini, round);
    read = read && lc_check_game(&in);
    free(in.weapons.items);
    *line = in.line;
    return read;
}
