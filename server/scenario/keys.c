#include "keys.h"

#include "draft.h"
#include "lesson.h"
#include "meshes.h"
#include "questions.h"
#include "scenario.h"
#include "scripts.h"
#include "site_sections.h"
#include "solids.h"
#include "values.h"

/* A fleet starts with its hull, and so does a script. A swarm and the pilots start with their
 * fleet. So one table serves every section that has those keys. */
_Static_assert(offsetof(lc_fleet, hull) == 0 && offsetof(lc_script, hull) == 0, "hull first");
_Static_assert(offsetof(lc_swarm, fleet) == 0 && offsetof(lc_pilots, fleet) == 0, "fleet first");

static const lc_ini_key WORLD[] = {
    {"dimensions", lc_value_whole, LC_AT(lc_setup, arena.dimensions), {2, 3}},
    {"unit", lc_value_unit, LC_AT(lc_setup, game.unit)},
    {"duration", lc_value_number, LC_AT(lc_setup, duration), {0, LC_DURATION_LIMIT}, LC_TIME},
    {"tick_rate", lc_value_number, LC_AT(lc_setup, tick_rate), {0.01, 10000}, LC_RATE},
    {"seed", lc_value_seed, LC_AT(lc_setup, seed)},
    {"radius", lc_value_number, LC_AT(lc_setup, arena.radius), {0.01, 1e9}, LC_LENGTH},
    {"laminar_drag", lc_value_number, LC_AT(lc_setup, arena.laminar_drag), {0, 1000}, LC_RATE},
    {"turbulent_drag", lc_value_number, LC_AT(lc_setup, arena.turbulent_drag), {0, 1000}, LC_RATE},
    {"journal", lc_value_switch, LC_AT(lc_setup, journal)},
    {"contact", lc_value_number, LC_AT(lc_setup, contact), {0, 1000}, LC_ACCELERATION},
    {"sun", lc_value_sun, LC_AT(lc_setup, layout.light.sun), {0, INFINITY}},
    {"sun_colour", lc_value_colour, LC_AT(lc_setup, layout.light.sun_colour), .also = "sun_color"},
    {"ambient", lc_value_colour, LC_AT(lc_setup, layout.light.ambient)},
    {0},
};

static const lc_ini_key HULL[] = {
    {"radius", lc_value_number, LC_AT(lc_hull, radius), {0, 1e6}, LC_LENGTH},
    {"team", lc_value_name, LC_AT(lc_hull, team)},
    {"health", lc_value_whole, LC_AT(lc_hull, health), {0, 1e9}},
    {"mass", lc_value_number, LC_AT(lc_hull, mass), {0, 1e100}},
    {0},
};

static const lc_ini_key LOOK[] = {
    {"shape", lc_value_choice, LC_AT(lc_hull, look.shape), .words = lc_shape_names},
    {"size", lc_value_number, LC_AT(lc_hull, look.size), {0, 1e6}, LC_LENGTH},
    {"colour", lc_value_colour, LC_AT(lc_hull, look.colour), .also = "color"},
    {"temperature", lc_value_number, LC_AT(lc_hull, look.temperature), {1, 1e7}, LC_TEMPERATURE},
    {"blink", lc_value_number, LC_AT(lc_hull, look.blink), {0, 1000}, LC_RATE},
    {0},
};

static const lc_ini_key SCRIPT[] = {
    {"position", lc_value_vector, LC_AT(lc_script, position), {0, 1e12}, LC_LENGTH},
    {"velocity", lc_value_velocity, LC_AT(lc_script, u), {0, INFINITY}, LC_SPEED},
    {"u", lc_value_vector, LC_AT(lc_script, u), {0, 1e6}, LC_SPEED},
    {"burn", lc_value_burn, .offset = 0},
    {"rocket", lc_value_rocket, .offset = 0},
    {"circle", lc_value_circle, .offset = 0},
    {"course", lc_value_course, .offset = 0},
    {"pulse", lc_value_pulse, .offset = 0},
    {"look", lc_value_look, .offset = 0},
    {"mirror", lc_value_switch, LC_AT(lc_script, mirror)},
    {"facing", lc_value_direction, LC_AT(lc_script, facing), {0, INFINITY}},
    {"spin", lc_value_spin, LC_AT(lc_script, spin), {-1000, 1000}, LC_RATE},
    {"gyroscope", lc_value_switch, LC_AT(lc_script, gyroscope)},
    {"varies", lc_value_switch, LC_AT(lc_script, varies)},
    {0},
};

static const lc_ini_key FLEET[] = {
    {"centre", lc_value_vector, LC_AT(lc_fleet, centre), {0, 1e12}, LC_LENGTH, .also = "center"},
    {"spread", lc_value_number, LC_AT(lc_fleet, spread), {0, 1e12}, LC_LENGTH},
    {"thrust", lc_value_number, LC_AT(lc_fleet, thrust), {0, 1000}, LC_ACCELERATION},
    {"reload", lc_value_number, LC_AT(lc_fleet, gun.reload), {0, 1e9}, LC_TIME},
    {"shot_speed", lc_value_number, LC_AT(lc_fleet, gun.speed), {0.001, 1}, LC_SPEED},
    {"shot_range", lc_value_number, LC_AT(lc_fleet, gun.range), {0, 1e9}, LC_LENGTH},
    {"respawn", lc_value_number, LC_AT(lc_fleet, respawn), {0, 1e9}, LC_TIME},
    {"shield", lc_value_number, LC_AT(lc_fleet, shield), {0, 1e9}, LC_TIME},
    {0},
};

static const lc_ini_key SWARM[] = {
    {"count", lc_value_whole, LC_AT(lc_swarm, count), {0, LC_NPC_LIMIT}},
    {"brain", lc_value_brain, LC_AT(lc_swarm, brain)},
    {"sensor", lc_value_number, LC_AT(lc_swarm, sensor), {0, 1e12}, LC_LENGTH},
    {"reflex", lc_value_number, LC_AT(lc_swarm, reflex), {0, 1e9}, LC_TIME},
    {"weapon", lc_value_weapon, LC_AT(lc_swarm, fleet.gun)},
    {"skill", lc_value_choice, LC_AT(lc_swarm, skill), .words = lc_skill_names},
    {"seats", lc_value_switch, LC_AT(lc_swarm, seats)},
    {"wave", lc_value_whole, LC_AT(lc_swarm, wave), {1, 1000}},
    {"delay", lc_value_number, LC_AT(lc_swarm, delay), {0, 1e9}, LC_TIME},
    {0},
};

/* [pilot] fills the game's fittings too, which lie after the pilots in a setup. */
#define FITTING(field)                                                              \
    .offset = offsetof(lc_setup, game.fittings.field) - offsetof(lc_setup, pilots), \
    .size = sizeof(((lc_fittings *)0)->field)
_Static_assert(offsetof(lc_setup, game) > offsetof(lc_setup, pilots), "pilots before the game");

static const lc_ini_key PILOT[] = {
    {"swivel", lc_value_switch, FITTING(swivel)},
    {"boost_store", lc_value_number, FITTING(boost_store), {0, 1e9}, LC_TIME},
    {"boost_refill", lc_value_number, FITTING(boost_refill), {0, 1e9}, LC_TIME},
    {"boost", lc_value_number, LC_AT(lc_pilots, boost), {1, 10}},
    {"sight", lc_value_number, LC_AT(lc_pilots, sight), {0, 1e12}, LC_LENGTH},
    {"weapons", lc_value_weapons, LC_AT(lc_pilots, fleet.gun)},
    {"spawn", lc_value_place, LC_AT(lc_pilots, spawns), {0, 1e12}, LC_LENGTH},
    {"facing", lc_value_direction, LC_AT(lc_pilots, facing), {0, INFINITY}},
    {0},
};

static const lc_ini_key START[] = {
    {"position", lc_value_vector, LC_AT(lc_start, position), {0, 1e12}, LC_LENGTH},
    {"facing", lc_value_direction, LC_AT(lc_start, facing), {0, 1e12}},
    {"roll", lc_value_number, LC_AT(lc_start, roll), {-360, 360}, LC_DEGREES},
    {0},
};

static const lc_ini_key MATCH[] = {
    {"title", lc_value_text, LC_AT(lc_game, title)},
    {"mode", lc_value_choice, LC_AT(lc_game, mode), .words = lc_mode_names},
    {"description", lc_value_text, LC_AT(lc_game, description)},
    {"score_limit", lc_value_whole, LC_AT(lc_game, score_limit), {0, 1e9}},
    {"lives", lc_value_whole, LC_AT(lc_game, lives), {0, 1e9}},
    {"laps", lc_value_whole, LC_AT(lc_game, laps), {1, 1000}},
    {"muon_lifetime", lc_value_number, LC_AT(lc_game, muon_lifetime), {0.001, 1e9}, LC_TIME},
    {"marks", lc_value_number, LC_AT(lc_game, marks), {0.001, 1e9}, LC_TIME},
    {0},
};

static const lc_ini_key WEAPON[] = {
    {"reload", lc_value_number, LC_AT(lc_gun, reload), {0, 1e9}, LC_TIME},
    {"speed", lc_value_number, LC_AT(lc_gun, speed), {0.001, 1}, LC_SPEED},
    {"range", lc_value_number, LC_AT(lc_gun, range), {0, 1e9}, LC_LENGTH},
    {"damage", lc_value_whole, LC_AT(lc_gun, damage), {1, 1e9}},
    {"pellets", lc_value_whole, LC_AT(lc_gun, pellets), {1, 32}},
    {"scatter", lc_value_number, LC_AT(lc_gun, scatter), {0, 0.9}, LC_ANGLE},
    {"radius", lc_value_number, LC_AT(lc_gun, radius), {0, 1e6}, LC_LENGTH},
    {"doppler", lc_value_switch, LC_AT(lc_gun, doppler)},
    {"rounds", lc_value_whole, LC_AT(lc_gun, rounds), {0, 1e9}},
    {"start_rounds", lc_value_whole, LC_AT(lc_gun, start_rounds), {0, 1e9}},
    {"blast", lc_value_number, LC_AT(lc_gun, blast), {0, 1e6}, LC_LENGTH},
    {"mines", lc_value_whole, LC_AT(lc_gun, mines), {1, 16}},
    {0},
};

static const lc_ini_key TEAM[] = {
    {"colour", lc_value_colour, LC_AT(lc_team, colour), .also = "color"},
    {"spawn", lc_value_place, LC_AT(lc_team, spawns), {0, 1e12}, LC_LENGTH},
    {0},
};

static const lc_ini_key GATE[] = {
    {"position", lc_value_vector, LC_AT(lc_script, position), {0, 1e12}, LC_LENGTH},
    {"facing", lc_value_direction, LC_AT(lc_script, facing), {0, INFINITY}},
    {"size", lc_value_number, LC_AT(lc_hull, look.size), {0.001, 1e6}, LC_LENGTH},
    {"colour", lc_value_colour, LC_AT(lc_hull, look.colour), .also = "color"},
    {0},
};

_Static_assert(offsetof(lc_depot, site) == 0, "site first");

static const lc_ini_key SITE[] = {
    {"position", lc_value_vector, LC_AT(lc_site, position), {0, 1e12}, LC_LENGTH},
    {"reach", lc_value_number, LC_AT(lc_site, reach), {0.001, 1e6}, LC_LENGTH},
    {"shape", lc_value_choice, LC_AT(lc_site, look.shape), .words = lc_shape_names},
    {"size", lc_value_number, LC_AT(lc_site, look.size), {0, 1e6}, LC_LENGTH},
    {"colour", lc_value_colour, LC_AT(lc_site, look.colour), .also = "color"},
    {0},
};

static const lc_ini_key DEPOT[] = {
    {"item", lc_value_choice, LC_AT(lc_depot, item), .words = lc_item_names},
    {"weapon", lc_value_pilots_weapon, LC_AT(lc_depot, weapon)},
    {"restock", lc_value_number, LC_AT(lc_depot, restock), {0.001, 1e9}, LC_TIME},
    {0},
};

static const lc_ini_key CAPTION[] = {
    {"text", lc_value_text, LC_AT(lc_caption, text)},
    {"until", lc_value_choice, LC_AT(lc_caption, until), .words = lc_cue_names},
    {"seconds", lc_value_number, LC_AT(lc_caption, seconds), {0, 1e9}, LC_WALL_TIME},
    {"at", lc_value_number, LC_AT(lc_caption, at), {0, 1e9}, LC_TIME},
    {0},
};

static const char *const KEPT[] = {"time", "speed", "distance", "length", NULL};

/* A file may start faster than the control's own stops go: this is γ = 2,236. */
#define FASTEST_WRITTEN 0.9999999

static const lc_ini_key LESSON[] = {
    {"eye", lc_value_name, LC_AT(lc_lesson, eye)},
    {"subject", lc_value_name, LC_AT(lc_lesson, subject)},
    {"other", lc_value_name, LC_AT(lc_lesson, other)},
    {"label", lc_value_text, LC_AT(lc_lesson, label)},
    {"readout", lc_value_choice, LC_AT(lc_lesson, readout), .words = lc_readout_names},
    {"measured", lc_value_switch, LC_AT(lc_lesson, measured)},
    {"speed",
     lc_value_number,
     LC_AT(lc_lesson, speed),
     {LC_LESSON_SLOWEST, FASTEST_WRITTEN},
     LC_SPEED},
    {"lifetime", lc_value_number, LC_AT(lc_lesson, lifetime), {1e-30, 1e9}, LC_TIME},
    {"meet", lc_value_number, LC_AT(lc_lesson, meet), {-1e9, 1e9}, LC_TIME},
    {"acceleration",
     lc_value_number,
     LC_AT(lc_lesson, acceleration),
     {1e-12, 500},
     LC_ACCELERATION},
    {"fastest",
     lc_value_number,
     LC_AT(lc_lesson, fastest),
     {LC_LESSON_SLOWEST, FASTEST_WRITTEN},
     LC_SPEED},
    {"keep", lc_value_choice, LC_AT(lc_lesson, keep), .words = KEPT},
    {"riders", lc_value_cast, LC_AT(lc_lesson, riders)},
    {"clocks", lc_value_cast, LC_AT(lc_lesson, clocks)},
    {"timer", lc_value_name, LC_AT(lc_lesson, timer)},
    {"end", lc_value_number, LC_AT(lc_lesson, end), {1e-9, 1e9}, LC_TIME},
    {"seconds", lc_value_number, LC_AT(lc_lesson, seconds), {1, 3600}, LC_WALL_TIME},
    {"width", lc_value_number, LC_AT(lc_lesson, width), {1e-9, 1e12}, LC_LENGTH},
    {0},
};

static const lc_ini_key QUESTION[] = {
    {"text", lc_value_text, LC_AT(lc_typed_question, question.text)},
    {"choice", lc_value_choices, LC_AT(lc_typed_question, question.choices)},
    {"readout", lc_value_choice, LC_AT(lc_typed_question, question.readout),
     .words = lc_readout_names},
    {"answer", lc_value_as_typed, LC_AT(lc_typed_question, answer)},
    {"tolerance", lc_value_as_typed, LC_AT(lc_typed_question, tolerance)},
    {0},
};

static const lc_ini_kind KINDS[LC_SECTION_COUNT] = {
    [LC_SECTION_WORLD] = {"world", LC_UNNAMED, {WORLD}},
    [LC_SECTION_BODY] = {"body", LC_NAMED, {SCRIPT, HULL, LOOK, lc_mesh_keys}},
    [LC_SECTION_SWARM] = {"swarm", LC_NAMED, {SWARM, FLEET, HULL, LOOK}},
    [LC_SECTION_PILOT] = {"pilot", LC_UNNAMED, {PILOT, FLEET, HULL, LOOK}},
    [LC_SECTION_MATCH] = {"match", LC_UNNAMED, {MATCH}},
    [LC_SECTION_WEAPON] = {"weapon", LC_NAMED, {WEAPON}},
    [LC_SECTION_TEAM] = {"team", LC_NAMED, {TEAM}},
    [LC_SECTION_GATE] = {"gate", LC_NAMED, {GATE}},
    [LC_SECTION_DEPOT] = {"depot", LC_NAMED, {DEPOT, SITE}},
    [LC_SECTION_GOAL] = {"goal", LC_NAMED, {SITE}},
    [LC_SECTION_BEACON] = {"beacon", LC_NAMED, {SITE}},
    [LC_SECTION_CAPTION] = {"caption", LC_NAME_IGNORED, {CAPTION}},
    [LC_SECTION_LESSON] = {"lesson", LC_UNNAMED, {LESSON}},
    [LC_SECTION_LOOK] = {"look", LC_NAMED, {LOOK}},
    [LC_SECTION_QUESTION] = {"question", LC_NAME_IGNORED, {QUESTION}},
    [LC_SECTION_SOLID] = {"solid", LC_NAMED, {lc_solid_keys, lc_mesh_keys}},
    [LC_SECTION_START] = {"start", LC_UNNAMED, {START}},
};

const lc_ini_schema lc_scenario_schema = {.kinds = KINDS, .count = LC_SECTION_COUNT};
