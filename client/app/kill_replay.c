#include "kill_replay.h"

#include "hints.h"
#include "recap.h"
#include "scalar.h"

#include <stdio.h>
#include <string.h>

/* On the wall clock: the pilot sees its own explosion, the replay runs, and its end is held. A
 * rebirth cuts it short. */
static const double DEATH_PAUSE = 0.5;
static const double DEATH_RUN = 2.3;
static const double DEATH_HOLD = 3;
/* The reference time that it shows before the firing, and at most. */
static const double LEAD_IN = 0.6;
static const double LONGEST_SHOWN = 3.5;

static const lc_signal *own_death_by_a_shot(const lc_take *take)
{
    const lc_signal *death = lc_take_death(take);
    return death && death->fired.t < death->x.t ? death : NULL;
}

void lc_death_replay_follow(lc_death_replay *replay, const lc_play *play, double wall_step)
{
    bool is_dead = !lc_is_alive(&play->scene.eye);
    if (replay->is_dead && !is_dead) {
        uint64_t heard = replay->box.heard;
        lc_death_replay_free(replay);
        replay->box.heard = heard;
    }
    if (replay->is_dead) {
        replay->since_death += play->lobby.paused ? 0 : wall_step;
        return;
    }
    lc_black_box_record(&replay->box, &play->scene, is_dead);
    const lc_signal *death = is_dead ? own_death_by_a_shot(&replay->box.take) : NULL;
    if (death)
        replay->inquest = lc_inquest_of(&replay->box.take, death, &play->briefing.game);
    replay->is_dead = is_dead;
    replay->since_death = death ? 0 : INFINITY;
}

bool lc_death_replay_is_on(const lc_death_replay *replay)
{
    return replay->is_dead && replay->since_death >= DEATH_PAUSE &&
           replay->since_death < DEATH_PAUSE + DEATH_RUN + DEATH_HOLD;
}

/* Towards where the shot came from, which the victim may never have looked at. */
static lc_quat facing_the_shot(const lc_play *shown, const lc_inquest *inquest)
{
    const lc_state *eye = &shown->scene.eye;
    lc_vec3 way = lc_apparent_landmark(eye, lc_vec4_space(inquest->death.fired));
    bool turns = shown->briefing.arena.dimensions == 3 && !lc_vec3_is_zero(way);
    return turns ? lc_quat_facing(way) : eye->orientation;
}

void lc_death_replay_show(lc_death_replay *replay, const lc_play *play,
                          const lc_screen_context *context)
{
    const lc_inquest *inquest = &replay->inquest;
    double end = lc_min(inquest->struck.t, inquest->death.x.t);
    double start = lc_max(inquest->death.fired.t - LEAD_IN, end - LONGEST_SHOWN);
    double share = lc_min((replay->since_death - DEATH_PAUSE) / DEATH_RUN, 1);
    const lc_play *shown = lc_screening_show(&replay->screening, &replay->box.take, play,
                                             lc_mix(start, end, share), context->actions.wall_step);
    lc_hud hud = lc_display_show(context->display, context->settings, shown,
                                 facing_the_shot(shown, inquest));
    char heading[LC_SENTENCE_SIZE];
    snprintf(heading, sizeof heading, "Destroyed by " LC_TYPED, inquest->death.shooter_name);
    lc_draw_recap(&hud, &(lc_recap){inquest, &replay->box.take, heading,
                                    "A replay of what had reached you", .is_own_death = true});
    if (lc_is_pressed(&context->actions, LC_DO_NEXT_CAPTION))
        replay->since_death = INFINITY;
}

void lc_death_replay_free(lc_death_replay *replay)
{
    lc_black_box_free(&replay->box);
    lc_screening_free(&replay->screening);
    memset(replay, 0, sizeof *replay);
}

bool lc_has_best_kill(const lc_play *play)
{
    return play->has_results && lc_take_death(&play->review.best_kill[LC_VICTIMS_EYE]);
}

void lc_best_kill_stop(lc_best_kill *replay)
{
    lc_screening_free(&replay->screening);
    replay->is_on = false;
    replay->eye = LC_KILLERS_EYE;
    replay->elapsed = 0;
}

void lc_best_kill_begin(lc_best_kill *replay, const lc_play *play)
{
    lc_best_kill_stop(replay);
    replay->briefings = play->briefings;
    replay->is_on = lc_has_best_kill(play);
}

/* Returns the take that is to be shown, or NULL after the last. */
static const lc_take *run_on(lc_best_kill *replay, const lc_play *play, double wall_step)
{
    if (!replay->is_on || !lc_has_best_kill(play))
        return NULL;
    const lc_take *take = &play->review.best_kill[replay->eye];
    replay->elapsed += wall_step;
    if (replay->elapsed <= lc_take_end(take) - lc_take_start(take))
        return take;
    lc_screening_free(&replay->screening);
    replay->elapsed = 0;
    return ++replay->eye < LC_KILL_EYES ? take + 1 : NULL;
}

bool lc_best_kill_show(lc_best_kill *replay, const lc_play *play, const lc_screen_context *context)
{
    const lc_actions *actions = &context->actions;
    const lc_take *take = run_on(replay, play, actions->wall_step);
    if (!take || lc_is_pressed(actions, LC_DO_ACCEPT) || lc_is_pressed(actions, LC_DO_CANCEL) ||
        actions->devices->pressed[LC_MOUSE_LEFT]) {
        lc_best_kill_stop(replay);
        return false;
    }
    const lc_take *victims = &play->review.best_kill[LC_VICTIMS_EYE];
    lc_inquest inquest = lc_inquest_of(victims, lc_take_death(victims), &play->briefing.game);
    const lc_play *shown = lc_screening_show(
        &replay->screening, take, play, lc_take_start(take) + replay->elapsed, actions->wall_step);
    lc_hud hud = lc_display_show(context->display, context->settings, shown,
                                 take == victims ? facing_the_shot(shown, &inquest)
                                                 : shown->scene.eye.orientation);
    char footing[2 * LC_SENTENCE_SIZE];
    snprintf(footing, sizeof footing, LC_TYPED "     %.30s", play->results.verdict,
             context->platform->has_menus
                 ? ""
                 : lc_name_keys(context->platform, actions, "{accept}: results").text);
    const char *heading = take == victims ? "The best kill, as the victim saw it"
                                          : "The best kill, as the killer saw it";
    lc_draw_recap(&hud, &(lc_recap){&inquest, victims, heading, footing, false});
    return true;
}
