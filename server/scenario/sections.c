#include "sections.h"

#include "game_sections.h"
#include "lesson.h"
#include "meshes.h"
#include "questions.h"
#include "scalar.h"
#include "scale.h"
#include "scenario.h"
#include "scripts.h"
#include "site_sections.h"
#include "solids.h"
#include "values.h"

#include <string.h>

static const uint32_t LONE_PILOT_COLOUR = 0x46e6c8;
static const double DRAG_PER_TICK = 100;
static const double SLOWEST_PLAYABLE = 0.01; /* tick rate */
static const double CONTACTS_IN_A_THRONG = 40000;
static const double PILOT_SPREAD = 5;
static const double REFILL_IN_STORES = 3;

/* Gives the defaults that depend on other keys, and checks that the ships start in the arena. */
static bool finish_fleet(lc_draft *draft, lc_fleet *fleet)
{
    lc_hull *hull = &fleet->hull;
    const lc_team *team = lc_setup_team(draft->setup, hull->team);
    if (hull->look.shape == LC_SHAPE_MESH) {
        lc_ini_blame(draft->file, "shape");
        return lc_reject(draft->error, "only a [body] or a [solid] can be a mesh.");
    }
    if (!lc_ini_line_of(draft->file, "size") && hull->radius > 0)
        hull->look.size = 2 * hull->radius;
    if (!lc_ini_line_of(draft->file, "colour") && hull->team[0])
        hull->look.colour = team ? team->colour : lc_team_colour(hull->team);

    double reach = lc_vec3_length(fleet->centre) + fleet->spread;
    double limit = LC_OUTER_WALL * draft->setup->arena.radius;
    if (reach <= limit)
        return true;
    lc_ini_blame(draft->file, "spread");
    if (lc_vec3_length(fleet->centre) > fleet->spread)
        lc_ini_blame(draft->file, "centre");
    return lc_reject(draft->error,
                     "centre and spread reach %.6g from the origin, outside the arena, whose outer "
                     "wall is at %.6g (1.5 times its radius).",
                     reach, limit);
}

static bool check_members(lc_draft *draft, const lc_swarm *swarm)
{
    LC_EACH (script, draft->setup->scripts) {
        if (lc_swarm_has_member(swarm, script->hull.name))
            return lc_reject(draft->error,
                             "the name \"%s\" is repeated: this swarm has such an NPC.",
                             script->hull.name);
    }
    if (!lc_ini_line_of(draft->file, "count"))
        return lc_reject(draft->error, "this swarm needs a count, as in \"count = 10\".");
    draft->npcs += swarm->count;
    if (draft->npcs <= LC_NPC_LIMIT)
        return true;
    lc_ini_blame(draft->file, "count");
    return lc_reject(draft->error, "this count makes %d NPCs in all, and the limit is %d.",
                     (int)draft->npcs, LC_NPC_LIMIT);
}

/* Each pair that touches costs a cut in every tick. Swarms that start in one place add up. */
static void warn_of_throng(lc_draft *draft, const lc_swarm *swarm)
{
    const lc_setup *setup = draft->setup;
    const lc_fleet *fleet = &swarm->fleet;
    double all = swarm->count;
    LC_EACH (other, setup->swarms) {
        double apart = lc_vec3_length(lc_vec3_sub(other->fleet.centre, fleet->centre));
        all += apart + other->fleet.spread <= fleet->spread && other->wave == swarm->wave
                   ? other->count
                   : 0;
    }
    double width = 2 * fleet->hull.radius;
    double touching = all * pow(width / lc_max(fleet->spread, width), setup->arena.dimensions);
    if (width == 0 || setup->contact == 0 || swarm->count * touching < CONTACTS_IN_A_THRONG)
        return;
    lc_ini_blame(draft->file, lc_ini_line_of(draft->file, "spread") ? "spread" : "count");
    lc_ini_warn(
        &draft->file->source,
        "%.0f NPCs start so close that each touches about %.0f, so the first ticks will be very "
        "slow. A spread of %.2g or more gives them room, in an arena as large.",
        all, touching, 2.5 * width * pow(all, 1.0 / setup->arena.dimensions));
}

static bool read_swarm(lc_draft *draft)
{
    char name[LC_TEAM_SIZE];
    if (!lc_draft_name(draft, name))
        return false;
    lc_swarm swarm = lc_swarm_default(name);
    if (!lc_ini_read_section(draft->file, &swarm) || !check_members(draft, &swarm) ||
        !lc_fit_for_brain(draft, &swarm) || !finish_fleet(draft, &swarm.fleet) ||
        !lc_check_swarm_role(draft, &swarm))
        return false;
    warn_of_throng(draft, &swarm);
    if (!swarm.brain->decide && !lc_ini_line_of(draft->file, "size") &&
        !lc_ini_line_of(draft->file, "radius"))
        swarm.fleet.hull.look.size = draft->setup->pilots.fleet.hull.look.size;
    if (!lc_ini_line_of(draft->file, "shape"))
        swarm.fleet.hull.look.shape = (lc_shape)lc_word_index(lc_shape_names, swarm.brain->shape);
    LC_PUSH(draft->setup->swarms, swarm);
    LC_PUSH(draft->swarm_sections, draft->file->section);
    return true;
}

static bool check_spawns(lc_draft *draft, const lc_places *spawns)
{
    double limit = LC_OUTER_WALL * draft->setup->arena.radius;
    LC_EACH (spawn, *spawns) {
        double reach = lc_vec3_length(*spawn) + draft->setup->pilots.fleet.spread;
        if (reach <= limit)
            continue;
        lc_ini_blame(draft->file, "spawn");
        return lc_reject(draft->error,
                         "a spawn point and the pilots' spread reach %.6g from the origin, outside "
                         "the arena, whose outer wall is at %.6g (1.5 times its radius).",
                         reach, limit);
    }
    return true;
}

static bool finish_fittings(lc_draft *draft)
{
    lc_fittings *fittings = &draft->setup->game.fittings;
    if (!lc_ini_line_of(draft->file, "boost_refill"))
        fittings->boost_refill = REFILL_IN_STORES * fittings->boost_store;
    if (fittings->boost_store > 0 || fittings->boost_refill == 0)
        return true;
    lc_ini_blame(draft->file, "boost_refill");
    return lc_reject(draft->error, "there is no boost_store to refill.");
}

static bool read_pilot(lc_draft *draft)
{
    lc_pilots *pilots = &draft->setup->pilots;
    if (lc_ini_line_of(draft->file, "spawn"))
        pilots->fleet.spread = 0;
    return lc_draft_read_single(draft, pilots) && finish_fleet(draft, &pilots->fleet) &&
           check_spawns(draft, &pilots->spawns) && finish_fittings(draft);
}

/* The last one holds, since the client adds its own to a file that it reloads. */
static bool read_start(lc_draft *draft)
{
    lc_start *start = &draft->setup->pilots.start;
    *start = (lc_start){.is_given = true, .facing = {1, 0, 0}};
    if (!lc_ini_read_section(draft->file, start))
        return false;
    start->roll = draft->setup->arena.dimensions == 2 ? 0 : start->roll;
    lc_ini_blame(draft->file, "position");
    return lc_vec3_length(start->position) <= LC_OUTER_WALL * draft->setup->arena.radius ||
           lc_reject(draft->error, "this start is outside the arena, where no pilot can go.");
}

static bool read_team(lc_draft *draft)
{
    return lc_read_team(draft) &&
           check_spawns(draft, &draft->setup->teams.items[draft->setup->teams.count - 1].spawns);
}

/* Drag makes arcs short, and all of a tick's arcs are held at once. */
static bool check_drag(lc_draft *draft, const char *key, double drag)
{
    double rate = draft->setup->tick_rate;
    double limit = rate < SLOWEST_PLAYABLE ? 0 : DRAG_PER_TICK * rate;
    if (drag <= limit)
        return true;
    lc_ini_blame(draft->file, key);
    if (limit == 0)
        return lc_reject(draft->error, "%s needs a tick_rate of at least %g. Choose a longer unit.",
                         key, SLOWEST_PLAYABLE);
    return lc_reject(draft->error, "%s is %g, and can be at most %g (%g times tick_rate).", key,
                     drag, limit, DRAG_PER_TICK);
}

static bool read_world(lc_draft *draft)
{
    lc_setup *setup = draft->setup;
    bool read = lc_draft_read_single(draft, setup);
    lc_finish_light(draft);
    setup->pilots.fleet.spread = lc_min(PILOT_SPREAD, setup->arena.radius / 2);
    if (setup->tick_rate < SLOWEST_PLAYABLE)
        setup->pilots.fleet.thrust = 0;
    return read && check_drag(draft, "laminar_drag", setup->arena.laminar_drag) &&
           check_drag(draft, "turbulent_drag", setup->arena.turbulent_drag);
}

/* Sections may stand in any order. Each is read in a later round than those that it depends on. */
static const struct {
    int round;
    bool (*read)(lc_draft *);
} READERS[LC_SECTION_COUNT] = {
    [LC_SECTION_WORLD] = {0, read_world},           [LC_SECTION_MATCH] = {0, lc_read_match},
    [LC_SECTION_WEAPON] = {0, lc_read_weapon},      [LC_SECTION_CAPTION] = {0, lc_read_caption},
    [LC_SECTION_PILOT] = {1, read_pilot},           [LC_SECTION_TEAM] = {2, read_team},
    [LC_SECTION_BODY] = {3, lc_read_body},          [LC_SECTION_SWARM] = {3, read_swarm},
    [LC_SECTION_GATE] = {3, lc_read_gate},          [LC_SECTION_LESSON] = {4, lc_read_lesson},
    [LC_SECTION_DEPOT] = {3, lc_read_depot},        [LC_SECTION_GOAL] = {3, lc_read_goal},
    [LC_SECTION_BEACON] = {3, lc_read_beacon_site}, [LC_SECTION_LOOK] = {1, lc_read_look},
    [LC_SECTION_QUESTION] = {5, lc_read_question},  [LC_SECTION_SOLID] = {1, lc_read_solid},
    [LC_SECTION_START] = {1, read_start},
};

enum {
    ROUNDS = 6
};

static bool is_scaled(size_t kind)
{
    return kind == LC_SECTION_WORLD || kind == LC_SECTION_BODY || kind == LC_SECTION_LOOK ||
           kind == LC_SECTION_LESSON;
}

static bool read_round(lc_draft *draft, int round)
{
    lc_ini_reader *file = draft->file;
    LC_EACH (section, file->ini.sections) {
        if (!lc_ini_enter(file, section))
            return false;
        file->source.scale = is_scaled(file->kind) ? draft->scale : 1;
        if (READERS[file->kind].round == round && !READERS[file->kind].read(draft))
            return false;
    }
    return true;
}

bool lc_read_sections(lc_draft *draft)
{
    lc_setup *setup = draft->setup;
    *setup = lc_setup_default();
    setup->pilots.fleet.spread = PILOT_SPREAD;
    setup->pilots.fleet.hull.look.colour = LONE_PILOT_COLOUR;
    if (!lc_choose_scale(draft))
        return false;
    for (int round = 0; round < ROUNDS; round++) {
        if (!read_round(draft, round))
            return false;
    }
    return lc_check_game(draft);
}
