#include "scripts.h"

#include "meshes.h"
#include "text.h"
#include "values.h"

#include <string.h>

enum {
    LINE_LIMIT = 10000, /* of a body's burns, and of its steps */
    PULSE_LIMIT = 1000
};

static const lc_range ACCELERATIONS = {0, 1000};
static const lc_range CENTRES = {0, 1e12};
/* The sine of the angle by which a velocity may miss its circle's tangent unremarked. */
static const double NEARLY_TANGENT = 1e-3;

static bool check_start(const char *key, double tau, lc_error *error)
{
    return tau >= 0 ||
           lc_reject(error, "this %s starts at tau = %.15g, before the body's clock does.", key,
                     tau);
}

static bool check_span(const char *key, const double *numbers, lc_error *error)
{
    if (!check_start(key, numbers[0], error))
        return false;
    if (numbers[1] <= numbers[0])
        return lc_reject(error,
                         "this %s goes from tau = %.15g to %.15g. It must end after it starts.",
                         key, numbers[0], numbers[1]);
    return true;
}

/* Keeps the burns in order, whichever way they were written. */
static bool add_burn(lc_script *script, const lc_value *value, lc_burn burn, lc_error *error)
{
    const char *key = value->key->name;
    lc_range range = lc_stretched_range(value->source, LC_ACCELERATION, ACCELERATIONS);
    if (!lc_check_length("its acceleration", burn.thrust, range.high, error))
        return false;
    if (script->burns.count == LINE_LIMIT)
        return lc_reject(error, "a body may have at most %d burns and circles.", LINE_LIMIT);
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

static bool read_burn(const lc_value *value, void *field, lc_error *error)
{
    double numbers[LC_LIST_LIMIT];
    const char *layout = lc_dimensions_of(value) == 3 ? "from to ax ay az" : "from to ax ay";
    if (!lc_read_numbers(value, "ttA", layout, numbers, error) ||
        !check_span(value->key->name, numbers, error))
        return false;
    lc_burn burn = {numbers[0], numbers[1],
                    .thrust = lc_vector_at(numbers + 2, lc_dimensions_of(value))};
    return add_burn(field, value, burn, error);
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

static bool read_rocket(const lc_value *value, void *field, lc_error *error)
{
    double numbers[LC_LIST_LIMIT];
    const char *layout = lc_dimensions_of(value) == 3 ? "from to x y z m_ini/m_fin C_jet C_dis"
                                                      : "from to x y m_ini/m_fin C_jet C_dis";
    if (!lc_read_numbers(value, "ttNnnn", layout, numbers, error) ||
        !check_span(value->key->name, numbers, error))
        return false;
    lc_vec3 direction = lc_vec3_unit(lc_vector_at(numbers + 2, lc_dimensions_of(value)));
    const double *fuel = numbers + 2 + lc_dimensions_of(value);
    if (!check_rocket(direction, fuel[0], fuel[1], fuel[2], error))
        return false;
    double burn_rate = lc_rocket_burn_rate(fuel[0], numbers[1] - numbers[0]);
    if (!(burn_rate <= 1e12))
        return lc_reject(error, "the rocket burns its fuel too fast. Give it more time.");
    lc_vec3 thrust = lc_vec3_scale(direction, lc_rocket_thrust(burn_rate, fuel[1], fuel[2]));
    return add_burn(field, value, (lc_burn){numbers[0], numbers[1], thrust, .burn_rate = burn_rate},
                    error);
}

static bool check_off_circle(const lc_step *step, const lc_burn *burn, lc_error *error)
{
    if (step->kind != LC_STEP_COURSE || !burn->circles || step->tau <= burn->from ||
        step->tau >= burn->to)
        return true;
    return lc_reject(error,
                     "the course at tau = %.15g overlaps the circle from tau = %.15g to %.15g.",
                     step->tau, burn->from, burn->to);
}

static bool read_circle(const lc_value *value, void *field, lc_error *error)
{
    lc_script *script = field;
    double numbers[LC_LIST_LIMIT];
    const char *layout = lc_dimensions_of(value) == 3 ? "from to x y z" : "from to x y";
    if (!lc_read_numbers(value, "ttL", layout, numbers, error) ||
        !check_span(value->key->name, numbers, error))
        return false;
    lc_burn circle = {numbers[0], numbers[1], .circles = true,
                      .centre = lc_vector_at(numbers + 2, lc_dimensions_of(value))};
    LC_EACH (step, script->steps) {
        if (!check_off_circle(step, &circle, error))
            return false;
    }
    double limit = lc_stretched_range(value->source, LC_LENGTH, CENTRES).high;
    return lc_check_length("its centre", circle.centre, limit, error) &&
           add_burn(script, value, circle, error);
}

static bool comes_after(const lc_step *a, const lc_step *b)
{
    return a->tau != b->tau ? a->tau > b->tau : a->kind > b->kind;
}

/* Keeps the steps in order, whichever way they were written. */
static bool add_step(lc_script *script, const char *key, lc_step step, lc_error *error)
{
    if (!check_start(key, step.tau, error))
        return false;
    if (script->steps.count == LINE_LIMIT)
        return lc_reject(error, "a body may have at most %d courses, looks and pulses.",
                         LINE_LIMIT);
    size_t place = script->steps.count;
    while (place > 0 && comes_after(&script->steps.items[place - 1], &step))
        place--;
    if (place > 0 && step.kind != LC_STEP_PULSE &&
        !comes_after(&step, &script->steps.items[place - 1]))
        return lc_reject(error, "the %s at tau = %.15g is repeated.", key, step.tau);
    LC_PUSH(script->steps, step);
    lc_step *slot = &script->steps.items[place];
    memmove(slot + 1, slot, (script->steps.count - 1 - place) * sizeof step);
    *slot = step;
    return true;
}

static bool read_course(const lc_value *value, void *field, lc_error *error)
{
    lc_script *script = field;
    double numbers[LC_LIST_LIMIT];
    const char *layout = lc_dimensions_of(value) == 3 ? "tau vx vy vz" : "tau vx vy";
    if (!lc_read_numbers(value, "tV", layout, numbers, error))
        return false;
    lc_step step = {numbers[0], LC_STEP_COURSE,
                    .way = lc_vector_at(numbers + 1, lc_dimensions_of(value))};
    LC_EACH (burn, script->burns) {
        if (!check_off_circle(&step, burn, error))
            return false;
    }
    return lc_make_covariant("this course's speed", &step.way, error) &&
           add_step(script, value->key->name, step, error);
}

static bool read_pulse(const lc_value *value, void *field, lc_error *error)
{
    lc_script *script = field;
    lc_draft *draft = value->source->context;
    double numbers[LC_LIST_LIMIT];
    const char *layout = lc_dimensions_of(value) == 3 ? "tau x y z" : "tau x y";
    if (!lc_read_numbers(value, "tN", layout, numbers, error))
        return false;
    lc_vec3 direction = lc_vec3_unit(lc_vector_at(numbers + 1, lc_dimensions_of(value)));
    if (lc_vec3_is_zero(direction))
        return lc_reject(error, "the pulse's direction is zero, which points nowhere.");
    if (draft->pulses++ == PULSE_LIMIT)
        return lc_reject(error, "the limit is %d pulses.", PULSE_LIMIT);
    script->pulse_count++;
    return add_step(script, value->key->name,
                    (lc_step){numbers[0], LC_STEP_PULSE, .way = direction}, error);
}

static const lc_ini_section *look_named(const lc_draft *draft, const char *name)
{
    LC_EACH (section, draft->look_sections) {
        if (strcmp((*section)->name, name) == 0)
            return *section;
    }
    return NULL;
}

/* A time, which may have spaces in it, and then perhaps the one word of a name. */
static bool read_look_step(const lc_value *value, void *field, lc_error *error)
{
    lc_step step = {.kind = LC_STEP_LOOK};
    char *space = strrchr(value->text, ' ');
    if (space)
        lc_text_drop_joiners(space + 1);
    const lc_ini_section *look = space ? look_named(value->source->context, space + 1) : NULL;
    if (look) {
        memcpy(step.name, look->name, strlen(look->name) + 1);
        space[space > value->text && space[-1] == ',' ? -1 : 0] = '\0';
    }
    double numbers[LC_LIST_LIMIT];
    if (!lc_read_numbers(value, "t", "tau, and then a name", numbers, error))
        return space && !look && lc_reject(error, "there is no [look %.48s].", space + 1);
    step.tau = numbers[0];
    return add_step(field, value->key->name, step, error);
}

const lc_value_type lc_value_burn[1] = {{read_burn, .adds = true}};
const lc_value_type lc_value_rocket[1] = {{read_rocket, .adds = true}};
const lc_value_type lc_value_circle[1] = {{read_circle, .adds = true}};
const lc_value_type lc_value_course[1] = {{read_course, .adds = true}};
const lc_value_type lc_value_pulse[1] = {{read_pulse, .adds = true}};
const lc_value_type lc_value_look[1] = {{read_look_step, .style = LC_INI_NAME, .adds = true}};

bool lc_read_look(lc_draft *draft)
{
    const lc_ini_section *section = draft->file->section;
    char name[LC_TEAM_SIZE];
    if (!lc_read_name("the name", section->name, name, draft->error))
        return false;
    if (strpbrk(name, " ,"))
        return lc_reject(draft->error, "a look's name is one word, with no comma.");
    if (look_named(draft, name))
        return lc_reject(draft->error, "the look \"%s\" is repeated.", name);
    if (draft->look_sections.count == LC_LOOK_LIMIT)
        return lc_reject(draft->error, "the limit is %d looks.", LC_LOOK_LIMIT);
    LC_PUSH(draft->look_sections, section);
    lc_hull hull = {0};
    if (!lc_ini_read_section(draft->file, &hull))
        return false;
    lc_ini_blame(draft->file, "shape");
    return hull.look.shape != LC_SHAPE_MESH ||
           lc_reject(draft->error, "a look has no mesh but its body's own, so leave shape out.");
}

/* Puts the keys of the step's section over the body's own, and numbers the look that results. */
static bool number_look(lc_draft *draft, const lc_hull *own, lc_step *step)
{
    const lc_ini_section *body = draft->file->section;
    lc_hull hull = *own;
    lc_draft_blame(draft, look_named(draft, step->name), NULL);
    if (lc_ini_line_of(draft->file, "colour"))
        hull.look.temperature = 0;
    if (!lc_ini_read_section(draft->file, &hull))
        return false;
    lc_draft_blame(draft, body, "look");

    lc_game *game = &draft->setup->game;
    size_t place = 0;
    while (place < game->look_count && !lc_look_equal(&game->looks[place], &hull.look))
        place++;
    if (place == LC_LOOK_LIMIT)
        return lc_reject(draft->error, "bodies may take on %d different looks in all.",
                         LC_LOOK_LIMIT);
    game->look_count += place == game->look_count;
    game->looks[place] = hull.look;
    step->look = (uint32_t)place + 1;
    return true;
}

/* Only before any burn is it known here where a body will be. */
static bool check_first_circle(lc_draft *draft, const lc_script *script)
{
    const lc_burn *circle = script->burns.items;
    if (script->burns.count == 0 || !circle->circles)
        return true;
    lc_state state = {.x = lc_vec4_make(0, script->position), .u = lc_four_velocity(script->u)};
    LC_EACH (step, script->steps) {
        if (step->kind != LC_STEP_COURSE || step->tau > circle->from)
            continue;
        state = lc_arc_at_tau(&state, step->tau);
        state.u = lc_four_velocity(step->way);
    }
    lc_vec3 inward =
        lc_vec3_sub(circle->centre, lc_vec4_space(lc_arc_at_tau(&state, circle->from).x));
    lc_vec3 heading = lc_vec3_unit(lc_vec4_space(state.u));
    lc_ini_blame(draft->file, "circle");
    if (lc_vec3_is_zero(heading))
        return lc_reject(
            draft->error,
            "a circle keeps its body's speed, and this one is at rest. Give it a velocity.");
    if (lc_vec3_is_zero(inward))
        return lc_reject(draft->error,
                         "the body is at this circle's centre. Give it a position on the circle.");
    if (lc_vec3_length(lc_vec3_cross(lc_vec3_unit(inward), heading)) < NEARLY_TANGENT)
        return lc_reject(draft->error, "the body moves in line with this circle's centre. Its "
                                       "velocity must be along the circle.");
    if (fabs(lc_vec3_dot(lc_vec3_unit(inward), heading)) > NEARLY_TANGENT)
        lc_ini_warn(&draft->file->source,
                    "the body's velocity is not along this circle, so it first turns onto it.");
    return true;
}

bool lc_read_body(lc_draft *draft)
{
    char name[LC_TEAM_SIZE];
    if (!lc_draft_name(draft, name))
        return false;
    LC_PUSH(draft->setup->scripts, lc_script_default(name));
    lc_script *script = &draft->setup->scripts.items[draft->setup->scripts.count - 1];
    script->hull.look.size *= draft->default_scale;
    if (!lc_ini_read_section(draft->file, script) || !lc_wear_mesh(draft, &script->hull.look) ||
        !check_first_circle(draft, script))
        return false;
    if (!lc_ini_line_of(draft->file, "size"))
        LC_PUSH(draft->unsized_bodies, draft->setup->scripts.count - 1);
    lc_ini_blame(draft->file, "mirror");
    if (script->mirror && script->hull.radius == 0)
        return lc_reject(draft->error, "a mirror needs a radius, as in \"radius = 0.1\".");
    LC_EACH (step, script->steps) {
        if (step->name[0] && !number_look(draft, &script->hull, step))
            return false;
    }
    return true;
}
