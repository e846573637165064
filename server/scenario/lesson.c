/* A lesson's section, and its control. */
#include "lesson.h"

#include "rules.h"
#include "scenario.h"

#include <string.h>

static bool has_body(const lc_setup *setup, const char *name)
{
    LC_EACH (script, setup->scripts) {
        if (strcmp(script->hull.name, name) == 0)
            return true;
    }
    return false;
}

static bool check_body(lc_draft *draft, const char *key, const char *name)
{
    if (has_body(draft->setup, name))
        return true;
    lc_ini_blame(draft->file, key);
    if (!name[0])
        return lc_reject(draft->error, "a lesson needs \"%s = NAME\", for one of its bodies.", key);
    return lc_reject(draft->error, "there is no [body %s].", name);
}

static void add_to_cast(lc_cast *cast, const char *name)
{
    for (size_t i = 0; i < cast->count; i++) {
        if (strcmp(cast->names[i], name) == 0)
            return;
    }
    if (name[0] && cast->count < LC_CAST_LIMIT)
        memcpy(cast->names[cast->count++], name, strlen(name) + 1);
}

static bool read_cast(const lc_value *value, void *field, lc_error *error)
{
    char *rest = value->text;
    size_t count = 0;
    while (rest && rest[0]) {
        char *typed = strsep(&rest, ",");
        char name[LC_TEAM_SIZE];
        if (++count > LC_CAST_LIMIT)
            return lc_reject(error, "%s names at most %d bodies.", value->key->name, LC_CAST_LIMIT);
        if (!lc_read_name(value->key->name, typed, name, error))
            return false;
        add_to_cast(field, name);
    }
    return true;
}

const lc_value_type lc_value_cast[1] = {
    {read_cast, .size = sizeof(lc_cast), .style = LC_INI_NAME, .may_be_empty = true}};

/* With no such key, it is the bodies that the lesson's other keys name. */
static bool complete_cast(lc_draft *draft, const char *key, lc_cast *cast)
{
    const lc_lesson *lesson = &draft->setup->game.lesson;
    if (!lc_ini_line_of(draft->file, key)) {
        const char *const named[] = {lesson->eye, lesson->subject, lesson->other, lesson->timer};
        for (size_t i = 0; i < LC_COUNT(named); i++)
            add_to_cast(cast, named[i]);
    }
    for (size_t i = 0; i < cast->count; i++) {
        if (!check_body(draft, key, cast->names[i]))
            return false;
    }
    return true;
}

static bool put_eye_first(lc_draft *draft, lc_lesson *lesson)
{
    lc_cast given = lesson->riders;
    bool names_eye = false;
    lesson->riders.count = 0;
    add_to_cast(&lesson->riders, lesson->eye);
    for (size_t i = 0; i < given.count; i++) {
        add_to_cast(&lesson->riders, given.names[i]);
        names_eye = names_eye || strcmp(given.names[i], lesson->eye) == 0;
    }
    lc_ini_blame(draft->file, "riders");
    return names_eye || given.count < LC_CAST_LIMIT ||
           lc_reject(draft->error, "riders names at most %d bodies besides the eye.",
                     LC_CAST_LIMIT - 1);
}

static bool check_control(lc_draft *draft, const lc_lesson *lesson)
{
    lc_ini_blame(draft->file, "fastest");
    if (lesson->fastest > 0 && (lesson->acceleration > 0 || lesson->fastest < lesson->speed))
        return lc_reject(draft->error,
                         "fastest is for a speed control, and must be at least its speed.");
    lc_ini_blame(draft->file, "keep");
    if (lesson->keep == LC_KEEP_LENGTH)
        return lesson->acceleration == 0 ||
               lc_reject(draft->error, "keep = length is for a lesson whose control is a speed.");
    return lesson->acceleration > 0 || !lc_ini_line_of(draft->file, "keep") ||
           lc_reject(draft->error, "this keep is for a lesson whose control is an acceleration.");
}

static lc_vec3 velocity_of(lc_vec3 u)
{
    return lc_vec3_scale(u, 1 / lc_four_velocity(u).t);
}

/* A pupil would record the control's speed, which is then no body's. */
static void warn_of_stray_speed(lc_draft *draft, const lc_lesson *lesson)
{
    double found = 0;
    LC_EACH (script, draft->setup->scripts) {
        double speed = script->varies ? lc_vec3_length(velocity_of(script->u)) : 0;
        if (fabs(speed - lesson->speed) < 1e-6)
            return;
        found = found > 0 ? found : speed;
    }
    if (found == 0 || lesson->acceleration > 0 || lc_ini_line_of(draft->file, "speed"))
        return;
    lc_ini_blame(draft->file, "eye");
    lc_ini_warn(
        &draft->file->source,
        "the control will say %gc for a body that goes at %.7gc. Add \"speed = %.7g\" to [lesson].",
        lesson->speed, found, found);
}

/* The usual size suits the duration, and would hide a ring that is gone round many times. */
static void fit_bodies_to_rings(lc_draft *draft)
{
    double most = INFINITY;
    LC_EACH (script, draft->setup->scripts) {
        const lc_burn *first = script->burns.items;
        if (script->burns.count > 0 && first->circles && first->from == 0)
            most = fmin(most, lc_vec3_length(lc_vec3_sub(first->centre, script->position)) / 5);
    }
    LC_EACH (place, draft->unsized_bodies) {
        lc_look *look = &draft->setup->scripts.items[*place].hull.look;
        look->size = fmin(look->size, most);
    }
}

bool lc_read_lesson(lc_draft *draft)
{
    lc_lesson *lesson = &draft->setup->game.lesson;
    if (!lc_rules_of(draft->setup->game.mode)->rides)
        return lc_reject(draft->error, "[lesson] needs \"mode = lesson\" in [match].");
    if (!lc_draft_read_single(draft, lesson) || !check_body(draft, "eye", lesson->eye))
        return false;
    /* With no readout, nothing asks for the subject, which may then be no body at all. */
    if (lesson->readout == LC_READOUT_NONE && !has_body(draft->setup, lesson->subject))
        lesson->subject[0] = '\0';
    if (!lesson->timer[0])
        memcpy(lesson->timer, lesson->eye, sizeof lesson->timer);
    warn_of_stray_speed(draft, lesson);
    fit_bodies_to_rings(draft);
    return (lesson->readout == LC_READOUT_NONE || check_body(draft, "subject", lesson->subject)) &&
           (!lesson->other[0] || check_body(draft, "other", lesson->other)) &&
           check_body(draft, "timer", lesson->timer) &&
           complete_cast(draft, "clocks", &lesson->clocks) &&
           complete_cast(draft, "riders", &lesson->riders) && put_eye_first(draft, lesson) &&
           check_control(draft, lesson);
}

static lc_vec3 with_scaled_rapidity(lc_vec3 u, double factor)
{
    return lc_vec3_scale(lc_vec3_unit(u), sinh(fmin(asinh(lc_vec3_length(u)) * factor, 14)));
}

static void scale_rapidity(lc_script *script, double factor, double meet)
{
    lc_vec3 before = velocity_of(script->u);
    script->u = with_scaled_rapidity(script->u, factor);
    lc_vec3 lost = lc_vec3_sub(before, velocity_of(script->u));
    script->position = lc_vec3_add(script->position, lc_vec3_scale(lost, meet));
    LC_EACH (burn, script->burns) {
        burn->thrust = lc_vec3_scale(burn->thrust, factor);
        burn->burn_rate *= factor;
    }
    LC_EACH (step, script->steps) {
        if (step->kind == LC_STEP_COURSE)
            step->way = with_scaled_rapidity(step->way, factor);
    }
}

static lc_vec3 place_at(const lc_script *script, double t)
{
    return lc_vec3_add(script->position, lc_vec3_scale(velocity_of(script->u), t));
}

/* Moves it along its motion, so that it is as far from `anchor` in its own frame as it was. */
static void contract(lc_script *script, double old_gamma, lc_vec3 anchor, double meet)
{
    lc_vec3 way = lc_vec3_unit(script->u);
    double ahead = lc_vec3_dot(lc_vec3_sub(place_at(script, meet), anchor), way);
    double change = ahead * (old_gamma / lc_four_velocity(script->u).t - 1);
    script->position = lc_vec3_add(script->position, lc_vec3_scale(way, change));
}

/* This uses libm, whose last bit varies. No journal is kept of a lesson at another speed. */
static void set_speed(lc_scenario *scenario, double speed)
{
    lc_lesson *lesson = &scenario->setup.game.lesson;
    double factor = atanh(speed) / atanh(lesson->speed);
    const lc_script *first = NULL;
    LC_EACH (script, scenario->setup.scripts) {
        if (!script->varies)
            continue;
        first = first ? first : script;
        double old_gamma = lc_four_velocity(script->u).t;
        scale_rapidity(script, factor, lesson->meet);
        if (lesson->keep == LC_KEEP_LENGTH)
            contract(script, old_gamma, place_at(first, lesson->meet), lesson->meet);
    }
    lesson->speed = speed;
}

/* How many times as long the burns must last, when they are `factor` times as hard. From rest, a
 * burn covers (cosh aT - 1)/a, which is 2 sinh^2(aT/2)/a. */
static double stretch_for(const lc_setup *setup, double factor)
{
    lc_kept keep = setup->game.lesson.keep;
    if (keep != LC_KEEP_DISTANCE)
        return keep == LC_KEEP_SPEED ? 1 / factor : 1;
    LC_EACH (script, setup->scripts) {
        const lc_burn *burn = script->varies && script->burns.count ? script->burns.items : NULL;
        double half = burn ? lc_vec3_length(burn->thrust) * (burn->to - burn->from) / 2 : 0;
        if (half > 0 && half < 300)
            return asinh(sqrt(factor) * sinh(half)) / (factor * half);
    }
    return 1;
}

static void set_acceleration(lc_setup *setup, double acceleration)
{
    lc_game *game = &setup->game;
    double factor = acceleration / game->lesson.acceleration;
    double stretch = stretch_for(setup, factor);
    LC_EACH (script, setup->scripts) {
        for (size_t i = 0; script->varies && i < script->burns.count; i++) {
            lc_burn *burn = &script->burns.items[i];
            burn->from *= stretch;
            burn->to *= stretch;
            burn->thrust = lc_vec3_scale(burn->thrust, factor);
            burn->burn_rate *= factor;
        }
    }
    for (size_t i = 0; i < game->caption_count; i++)
        game->captions[i].at *= stretch;
    game->lesson.end *= stretch;
    game->lesson.acceleration = acceleration;
}

void lc_scenario_set_control(lc_scenario *scenario, double setting)
{
    if (scenario->setup.game.lesson.acceleration > 0)
        set_acceleration(&scenario->setup, setting);
    else
        set_speed(scenario, setting);
}

void lc_scenario_set_speed(lc_scenario *scenario, double speed)
{
    lc_lesson *lesson = &scenario->setup.game.lesson;
    speed = lesson->fastest > 0 ? fmin(speed, lesson->fastest) : speed;
    lc_scenario_set_control(
        scenario, lesson->acceleration > 0 ? lesson->acceleration * speed / lesson->speed : speed);
    lesson->speed = speed;
}
