/* A lesson's section, and its speed control. */
#include "lesson.h"

#include "rules.h"
#include "scenario.h"

#include <string.h>

static bool check_body(lc_draft *draft, const char *key, const char *name)
{
    LC_EACH (script, draft->setup->scripts) {
        if (strcmp(script->hull.name, name) == 0)
            return true;
    }
    lc_ini_blame(draft->file, key);
    if (!name[0])
        return lc_reject(draft->error, "a lesson needs \"%s = NAME\", for one of its bodies.", key);
    return lc_reject(draft->error, "there is no [body %s].", name);
}

bool lc_read_lesson(lc_draft *draft)
{
    lc_lesson *lesson = &draft->setup->game.lesson;
    if (!lc_rules_of(draft->setup->game.mode)->rides)
        return lc_reject(draft->error, "[lesson] needs \"mode = lesson\" in [match].");
    return lc_draft_read_single(draft, lesson) && check_body(draft, "eye", lesson->eye) &&
           (lesson->readout == LC_READOUT_NONE || check_body(draft, "subject", lesson->subject)) &&
           (!lesson->other[0] || check_body(draft, "other", lesson->other));
}

static lc_vec3 velocity_of(lc_vec3 u)
{
    return lc_vec3_scale(u, 1 / lc_four_velocity(u).t);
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

/* This uses libm, whose last bit varies. No journal is kept of a lesson at another speed. */
void lc_scenario_set_speed(lc_scenario *scenario, double speed)
{
    lc_lesson *lesson = &scenario->setup.game.lesson;
    double factor = atanh(speed) / atanh(lesson->speed);
    LC_EACH (script, scenario->setup.scripts) {
        if (script->varies)
            scale_rapidity(script, factor, lesson->meet);
    }
    lesson->speed = speed;
}
