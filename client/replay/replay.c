#include "replay.h"

#include "scalar.h"
#include "viewer.h"

#include <string.h>

/* Play loads well ahead. A jump loads little, since it may well be followed by another. */
static const double PLAY_REACH = 3;
static const double JUMP_REACH = 0.25;
static const double SIGNAL_MEMORY = 6;

static bool ride(lc_replay *replay, const lc_body_info *body, lc_error *error)
{
    lc_track_close(&replay->track);
    if (!lc_track_open(&replay->track, replay->journal, body, error))
        return false;
    if (replay->track.first.flags & LC_BEAM)
        return lc_reject(error, "%s is a beam, which has no rest frame to look from.", body->name);
    replay->is_free = false;
    lc_replay_go_to(replay, replay->eye.x.t);
    return true;
}

static bool find_rider(lc_journal *journal, const char *name, lc_body_info *rider, lc_error *error)
{
    if (name)
        return lc_journal_body_named(journal, name, rider, error);
    for (lc_body_info ship = {0}; lc_journal_ship_after(journal, ship.id, &ship);) {
        if (rider->id == 0 || ship.kind == LC_KIND_PILOT)
            *rider = ship;
        if (ship.kind == LC_KIND_PILOT)
            break;
    }
    return lc_journal_is_sound(journal, error) &&
           (rider->id != 0 || lc_reject(error, "this match has no body to look from."));
}

static void mark_kills(lc_replay *replay)
{
    double stretch = replay->duration / LC_TIMELINE_MARKS;
    double death;
    for (int mark = 0; mark < LC_TIMELINE_MARKS &&
                       lc_journal_death_after(replay->journal, mark * stretch, &death);) {
        mark = (int)lc_clamp(death / stretch, mark, LC_TIMELINE_MARKS - 1);
        replay->kills[mark++] = true;
    }
}

static void brief(lc_replay *replay)
{
    const lc_match_info *match = lc_journal_match(replay->journal);
    lc_briefing *briefing = &replay->play.briefing;
    replay->duration = lc_match_duration(match);
    memcpy(briefing->scenario, match->scenario_name, sizeof briefing->scenario);
    briefing->arena = (lc_arena){.dimensions = match->dimensions, .radius = match->radius};
    briefing->tick_rate = match->tick_rate;
    briefing->spectating = true;
    briefing->game.weapon_count = 1;
    briefing->game.weapons[0] = (lc_gun){.speed = 1, .range = INFINITY};
    replay->play.under_way = true;
}

lc_replay *lc_replay_open(const char *path, const char *name, lc_error *error)
{
    lc_journal *journal = lc_journal_open(path, error);
    if (!journal)
        return NULL;
    lc_replay *replay = lc_allocate(1, sizeof *replay);
    replay->journal = journal;
    brief(replay);
    mark_kills(replay);
    lc_body_info rider = {0};
    if (find_rider(journal, name, &rider, error) && ride(replay, &rider, error))
        return replay;
    lc_replay_close(replay);
    return NULL;
}

void lc_replay_go_to(lc_replay *replay, double t)
{
    t = lc_clamp(t, 0, replay->duration);
    replay->eye =
        replay->is_free ? lc_arc_at_time(&replay->eye, t) : lc_track_at_time(&replay->track, t);
}

bool lc_replay_go_to_tau(lc_replay *replay, double tau, lc_error *error)
{
    return lc_track_at_tau(&replay->track, tau, &replay->eye, error);
}

bool lc_replay_ride_next(lc_replay *replay, int step, lc_error *error)
{
    const lc_world *world = &replay->window.world;
    size_t count = world->bodies.count;
    size_t place = lc_world_place(world, replay->track.info.id);
    for (size_t tried = 0; tried < count; tried++) {
        place = (step < 0 ? place + count - 1 : place + 1) % count;
        const lc_body *body = world->bodies.items[place];
        if (body->info.kind != LC_KIND_SHOT && body->info.look.shape != LC_SHAPE_RING &&
            lc_worldline_at_time(body->line, replay->eye.x.t, &(lc_state){0}))
            return ride(replay, &body->info, error);
    }
    return true;
}

void lc_replay_set_free(lc_replay *replay, lc_vec3 place, lc_vec3 u)
{
    const lc_state *eye = &replay->eye;
    replay->eye = (lc_state){.x = lc_vec4_make(eye->x.t, place),
                             .u = lc_four_velocity(u),
                             .tau = eye->tau,
                             .orientation = eye->orientation};
    replay->is_free = true;
}

/* The window lacks the bodies that had ended before it, so their names come from the journal. */
static lc_signal signal_of(lc_replay *replay, const lc_event *event)
{
    lc_signal signal = lc_signal_of(&replay->window.world, event);
    lc_body_info body;
    if (event->kind != LC_EVENT_HIT && !signal.body_name[0] &&
        lc_journal_body(replay->journal, event->body, &body)) {
        memcpy(signal.body_name, body.name, sizeof body.name);
        signal.size = body.look.size;
    }
    if (event->shooter && !signal.shooter_name[0] &&
        lc_journal_body(replay->journal, event->shooter, &body))
        memcpy(signal.shooter_name, body.name, sizeof body.name);
    return signal;
}

static bool load_window(lc_replay *replay, lc_error *error)
{
    lc_window *window = &replay->window;
    bool jumped = fabs(replay->eye.x.t - window->centre.t) > window->reach + PLAY_REACH;
    if (!lc_window_load(window, replay->journal, replay->eye.x, jumped ? JUMP_REACH : PLAY_REACH,
                        SIGNAL_MEMORY, error))
        return false;
    replay->signals.count = 0;
    LC_EACH (event, window->events)
        LC_PUSH(replay->signals, signal_of(replay, event));
    return true;
}

bool lc_replay_look(lc_replay *replay, lc_error *error)
{
    const lc_state *eye = &replay->eye;
    if (!lc_window_covers(&replay->window, eye->x) && !load_window(replay, error))
        return false;
    /* Time may have gone either way, so each frame has a viewer and a scene of its own. */
    lc_body own = {.info = replay->track.info};
    lc_viewer *viewer = lc_viewer_create(replay->is_free ? NULL : &own, LC_VIEW_EXACT);
    LC_EACH (signal, replay->signals) {
        double age = lc_signal_age(signal, eye->x);
        if (age >= 0 && age < SIGNAL_MEMORY)
            lc_viewer_await(viewer, signal);
    }
    lc_viewer_cut(viewer, &replay->window.world, eye, &replay->slice);
    lc_viewer_destroy(viewer);

    lc_scene_free(&replay->play.scene);
    lc_scene_apply(&replay->play.scene, &replay->slice);
    lc_scene_look(&replay->play.scene, eye, 0);
    return lc_journal_is_sound(replay->journal, error);
}

void lc_replay_close(lc_replay *replay)
{
    if (!replay)
        return;
    lc_track_close(&replay->track);
    lc_window_free(&replay->window);
    lc_journal_close(replay->journal);
    lc_play_free(&replay->play);
    lc_slice_free(&replay->slice);
    free(replay->signals.items);
    free(replay);
}
