#include "course.h"

#include "ball.h"
#include "scalar.h"

static void pass_gate(lc_actor *actor, lc_turn *turn, lc_vec4 step)
{
    const lc_game *game = &turn->setup->game;
    const lc_gate *gate = &game->gates[actor->helm->gates_passed % game->gate_count];
    lc_vec4 from = actor->now.x;
    double before = lc_vec3_dot(lc_vec3_sub(gate->position, lc_vec4_space(from)), gate->facing);
    double advance = lc_vec3_dot(lc_vec4_space(step), gate->facing);
    if (before <= 0 || before > advance)
        return;
    lc_vec4 crossing = lc_vec4_add(from, lc_vec4_scale(step, before / advance));
    if (lc_vec3_length(lc_vec3_sub(lc_vec4_space(crossing), gate->position)) > gate->size / 2)
        return;
    actor->helm->gates_passed++;
    lc_emit_event_ahead(actor, turn, (lc_news){.x = crossing, .kind = LC_EVENT_GATE});
}

/* `aged` is the proper time along `step`. The two moments are shares of the step. */
static void carry_muon(lc_actor *actor, lc_turn *turn, lc_vec4 step, double aged)
{
    const lc_site *goal = &turn->setup->game.goal;
    lc_kit *kit = &actor->helm->kit;
    lc_vec3 from = lc_vec3_sub(lc_vec4_space(actor->now.x), goal->position);
    double arrival = lc_ball_entry(from, lc_vec4_space(step), goal->reach);
    double decay = lc_max(kit->decays_at - actor->now.tau, 0) / aged;
    double share = lc_min(arrival, decay);
    if (!(share <= 1))
        return;
    lc_news end = {.x = lc_vec4_add(actor->now.x, lc_vec4_scale(step, share)),
                   .kind = LC_EVENT_DECAY};
    if (arrival < decay) {
        end.kind = LC_EVENT_DELIVER;
        end.value = (decay - arrival) * aged;
    }
    kit->decays_at = 0;
    lc_emit_event_ahead(actor, turn, end);
}

void lc_follow_course(lc_actor *actor, lc_turn *turn)
{
    bool races = actor->helm->gates_passed < lc_gates_in_race(&turn->setup->game);
    bool carries = actor->helm->kit.decays_at > 0;
    if (!races && !carries)
        return;
    lc_state end = lc_arc_at_time(&actor->ship.knot, turn->until);
    lc_vec4 step = lc_vec4_sub(end.x, actor->now.x);
    if (races)
        pass_gate(actor, turn, step);
    if (carries)
        carry_muon(actor, turn, step, end.tau - actor->now.tau);
}

void lc_drop_muon(lc_actor *actor, lc_turn *turn)
{
    if (!actor->helm || actor->helm->kit.decays_at == 0)
        return;
    double left = lc_max(actor->helm->kit.decays_at - actor->now.tau, 0);
    lc_emit_event(actor, turn, (lc_news){.kind = LC_EVENT_DECAY, .value = left});
    actor->helm->kit.decays_at = 0;
}
