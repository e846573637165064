#include "replay.h"

#include "clip.h"
#include "eyes.h"
#include "scalar.h"
#include "text.h"
#include "viewer.h"

#include <string.h>

/* Play loads well ahead. A jump loads little, since it may well be followed by another. */
static const double PLAY_REACH = 3;
static const double JUMP_REACH = 0.25;
static const double TOP_PACE = 20;
static const double SIMULATED_STEP = 0.1;

/* On failure the old track stays. */
static bool open_track(lc_replay *replay, const lc_body_info *body, lc_error *error)
{
    lc_track track;
    bool opened =
        lc_track_open(&track, replay->journal, body, error) &&
        (!(track.first.flags & LC_BEAM) ||
         lc_reject(error, "%s is a beam, which has no rest frame to look from.", body->name));
    lc_track_close(opened ? &replay->track : &track);
    if (opened)
        replay->track = track;
    return opened;
}

static double within_span(const lc_replay *replay, double t)
{
    return lc_clamp(t, replay->span.from, replay->span.to);
}

/* Those that had ended before a clip are left out. */
static bool find_named(const lc_replay *replay, const char *name, lc_body_ids *ids, lc_error *error)
{
    if (!lc_journal_bodies_named(replay->journal, name, ids, error))
        return false;
    size_t kept = 0;
    LC_EACH (id, *ids) {
        if (!lc_journal_is_bygone(replay->journal, *id))
            ids->items[kept++] = *id;
    }
    ids->count = kept;
    return kept > 0 || lc_reject(error, "%s had gone before this replay begins, at %g s.",
                                 lc_quote(name).text, replay->span.from);
}

static bool ride(lc_replay *replay, const lc_body_info *body, lc_error *error)
{
    if (!open_track(replay, body, error))
        return false;
    replay->namesakes.count = 0;
    if (body->seated)
        find_named(replay, body->name, &replay->namesakes, &(lc_error){0});
    replay->is_free = false;
    replay->eye = lc_track_at_time(&replay->track, within_span(replay, replay->eye.x.t));
    return true;
}

/* A failure is damage, which the next look reports. */
static bool ride_namesake(lc_replay *replay, size_t place)
{
    lc_body_info body;
    uint64_t id = replay->namesakes.items[place];
    return id == replay->track.info.id || (lc_journal_body(replay->journal, id, &body) &&
                                           open_track(replay, &body, &(lc_error){0}));
}

/* Changes to the namesake that is there at `t`. If none is, it takes the next, unless the eye was
 * going back and `keeps_its_way`. */
static void follow_name(lc_replay *replay, double t, bool keeps_its_way)
{
    const lc_track *track = &replay->track;
    const lc_body_ids *ids = &replay->namesakes;
    bool forward =
        t > track->last.x.t && ids->count > 0 && track->info.id < ids->items[ids->count - 1];
    bool back = t < track->first.x.t && ids->count > 0 && track->info.id > ids->items[0];
    if (!forward && !back)
        return;
    /* The first that has not ended by then, or else the last. */
    size_t low = 0;
    for (size_t high = ids->count - 1; low < high;) {
        size_t middle = (low + high) / 2;
        if (!ride_namesake(replay, middle))
            return;
        if (track->last.x.t < t)
            low = middle + 1;
        else
            high = middle;
    }
    if (ride_namesake(replay, low) && back && keeps_its_way && low > 0 && t < track->first.x.t)
        ride_namesake(replay, low - 1);
}

static bool find_rider(const lc_replay *replay, const char *name, lc_body_info *rider,
                       lc_error *error)
{
    lc_journal *journal = replay->journal;
    const lc_lesson *lesson = &replay->play.briefing.game.lesson;
    uint64_t chosen = name ? 0 : lc_journal_opening_eye(journal);
    if (chosen)
        return lc_journal_body(journal, chosen, rider) || lc_journal_is_sound(journal, error);
    if (!name && lc_play_rules(&replay->play)->rides && lesson->eye[0])
        name = lesson->eye;
    if (name) {
        lc_body_ids ids = {0};
        bool is_known = find_named(replay, name, &ids, error);
        if (is_known)
            lc_journal_body(journal, ids.items[0], rider);
        free(ids.items);
        return lc_journal_is_sound(journal, error) && is_known;
    }
    for (lc_body_info ship = {0};
         rider->kind != LC_KIND_PILOT && lc_journal_ship_after(journal, ship.id, &ship);) {
        if ((rider->id == 0 || ship.kind == LC_KIND_PILOT) &&
            !lc_journal_is_bygone(journal, ship.id))
            *rider = ship;
    }
    return lc_journal_is_sound(journal, error) &&
           (rider->id != 0 || lc_reject(error, "this match has no body to look from."));
}

static void mark_kills(lc_replay *replay)
{
    double from = replay->span.from;
    double stretch = (replay->span.to - from) / LC_TIMELINE_MARKS;
    double death;
    for (int mark = 0; mark < LC_TIMELINE_MARKS &&
                       lc_journal_death_after(replay->journal, from + mark * stretch, &death);) {
        mark = (int)lc_clamp((death - from) / stretch, mark, LC_TIMELINE_MARKS - 1);
        replay->kills[mark++] = true;
    }
}

static bool has_rounds_to_show(const lc_game *game)
{
    bool any = false;
    for (size_t i = 0; i < game->weapon_count; i++)
        any = any || game->weapons[i].rounds > 0 || game->weapons[i].blast > 0;
    return any;
}

static void brief(lc_replay *replay)
{
    const lc_match_info *match = lc_journal_match(replay->journal);
    lc_briefing *briefing = &replay->play.briefing;
    replay->span = lc_journal_span(replay->journal);
    memcpy(briefing->scenario, match->scenario_name, sizeof briefing->scenario);
    briefing->arena = (lc_arena){.dimensions = match->dimensions, .radius = match->radius};
    briefing->tick_rate = match->tick_rate;
    briefing->duration = match->time_limit;
    briefing->spectating = true;
    lc_play_enter_place(&replay->play, lc_journal_layout(replay->journal));
    briefing->game = lc_tally_terms(replay->recount.tally)->game;
    /* The HUD leads its targets for a beam, since a journal's knots do not say what was in hand. */
    if (!has_rounds_to_show(&briefing->game)) {
        briefing->game.weapon_count = 1;
        briefing->game.weapons[0] = (lc_gun){.speed = 1, .range = INFINITY};
    }
    replay->play.under_way = true;
}

lc_replay *lc_replay_open(const char *path, const char *name, lc_error *error)
{
    lc_journal *journal = lc_journal_open_to_replay(path, error);
    if (!journal)
        return NULL;
    lc_replay *replay = lc_allocate(1, sizeof *replay);
    replay->journal = journal;
    replay->recount = lc_recount_start(journal);
    brief(replay);
    mark_kills(replay);
    lc_body_info rider = {0};
    if (find_rider(replay, name, &rider, error) && ride(replay, &rider, error))
        return replay;
    lc_replay_close(replay);
    return NULL;
}

static void hold_free_eye(lc_replay *replay)
{
    lc_vec4 *x = &replay->eye.x;
    double reach = x->t - replay->span.earliest;
    if (lc_vec3_length(lc_vec4_space(*x)) > reach)
        *x = lc_vec4_make(x->t, lc_vec3_scale(lc_vec3_unit(lc_vec4_space(*x)), reach));
}

static void move_in_time(lc_replay *replay, double t, bool keeps_its_way)
{
    t = within_span(replay, t);
    if (replay->is_free) {
        replay->eye = lc_arc_at_time(&replay->eye, t);
        hold_free_eye(replay);
    } else if (replay->simulation) {
        replay->eye = lc_body_state_by(replay->ridden, t);
    } else {
        follow_name(replay, t, keeps_its_way);
        replay->eye = lc_track_at_time(&replay->track, t);
    }
}

void lc_replay_go_to(lc_replay *replay, double t)
{
    move_in_time(replay, t, true);
}

void lc_replay_jump_to(lc_replay *replay, double t)
{
    move_in_time(replay, t, false);
}

lc_reel lc_replay_reel(const lc_replay *replay)
{
    const lc_state *eye = &replay->eye;
    /* As in play, a second of the wall clock is one of the eye's own. */
    if (!replay->simulation)
        return (lc_reel){replay->span.from, eye->x.t, replay->span.to, lc_min(eye->u.t, TOP_PACE),
                         1 / replay->play.briefing.tick_rate};
    double first = replay->track.first.tau;
    double share =
        eye->x.t >= replay->span.to ? 1 : (eye->tau - first) / (replay->track.last.tau - first);
    return (lc_reel){0, replay->seconds * share, replay->seconds, 1, SIMULATED_STEP};
}

void lc_replay_wind(lc_replay *replay, double to, bool jumps)
{
    lc_state there = {.x.t = to};
    if (replay->simulation) {
        const lc_track *track = &replay->track;
        there = to > 0 ? track->last : track->first;
        if (to > 0 && to < replay->seconds)
            lc_worldline_at_tau(replay->ridden->line,
                                lc_mix(track->first.tau, track->last.tau, to / replay->seconds),
                                &there);
    }
    move_in_time(replay, there.x.t, !jumps);
}

bool lc_replay_go_to_tau(lc_replay *replay, double tau, lc_error *error)
{
    if (!lc_track_at_tau(&replay->track, tau, &replay->eye, error))
        return false;
    /* In a whole journal, an eternal body can be ridden before the time 0. */
    return replay->span.from == 0 || replay->eye.x.t >= replay->span.from ||
           lc_reject(error, "tau is %.15g, which is before this clip begins.", tau);
}

bool lc_replay_ride(lc_replay *replay, const lc_body_info *body, lc_error *error)
{
    double t = replay->eye.x.t;
    if (!ride(replay, body, error))
        return false;
    lc_replay_jump_to(replay, t);
    return true;
}

bool lc_replay_ride_next(lc_replay *replay, int step, lc_error *error)
{
    const lc_world *world = &replay->window.world;
    size_t count = world->bodies.count;
    size_t place = lc_world_place(world, replay->track.info.id);
    for (size_t tried = 0; tried < count; tried++) {
        place = (step < 0 ? place + count - 1 : place + 1) % count;
        const lc_body *body = world->bodies.items[place];
        if (lc_is_eye(replay->journal, &body->info) &&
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
    hold_free_eye(replay);
}

static int by_id(const void *a, const void *b)
{
    return LC_ORDER((*(lc_body *const *)a)->info.id, (*(lc_body *const *)b)->info.id);
}

/* A body that had ended before the window, with no knots but a shot's first. NULL on damage. */
static lc_body *recall(lc_journal *journal, uint64_t id)
{
    lc_body_info info;
    if (!lc_journal_body(journal, id, &info))
        return NULL;
    lc_body *body = lc_allocate(1, sizeof *body);
    *body = (lc_body){info, lc_body_new_line(&info)};
    if (info.kind == LC_KIND_SHOT) {
        lc_track track;
        if (lc_track_open(&track, journal, &info, &(lc_error){0}))
            lc_worldline_append(body->line, &track.first);
        lc_track_close(&track);
    }
    return body;
}

/* The signal as the host made it, from the event's body and shooter, and `with_shot` its shot. */
static lc_signal signal_of(lc_replay *replay, const lc_event *event, bool with_shot)
{
    const uint64_t ids[] = {event->body, event->shooter, event->shot};
    lc_body *recalled[LC_COUNT(ids)] = {0};
    lc_world parties = {0};
    for (size_t i = 0; i < LC_COUNT(ids); i++) {
        lc_body *body = lc_world_find(&replay->window.world, ids[i]);
        if (!body && ids[i] && (ids[i] != event->shot || with_shot))
            body = recalled[i] = recall(replay->journal, ids[i]);
        if (body)
            LC_PUSH(parties.bodies, body);
    }
    LC_SORT(parties.bodies, by_id);
    lc_signal signal = lc_signal_of(&parties, event);
    for (size_t i = 0; i < LC_COUNT(ids); i++) {
        if (recalled[i])
            lc_body_destroy(recalled[i]);
    }
    free(parties.bodies.items);
    return signal;
}

/* A shot that has ended is slow to find, so it is sought only for the eye that it struck. */
static void await_signals(lc_replay *replay, lc_viewer *viewer)
{
    for (size_t i = 0; i < replay->signals.count; i++) {
        lc_replayed_signal *each = &replay->signals.items[i];
        const lc_event *event = &replay->window.events.items[i];
        double age = lc_signal_age(&each->signal, replay->eye.x);
        if (age < 0 || age >= LC_EVENT_MEMORY)
            continue;
        bool is_own = !replay->is_free && event->body == replay->track.info.id;
        if (is_own && event->shot && !each->has_sought_shot &&
            (event->kind != LC_EVENT_HIT || age < LC_WOUND_TIME))
            *each = (lc_replayed_signal){signal_of(replay, event, true), true};
        lc_viewer_await(viewer, &each->signal);
    }
}

static bool load_window(lc_replay *replay, lc_error *error)
{
    lc_window *window = &replay->window;
    bool jumped = fabs(replay->eye.x.t - window->centre.t) > window->reach + PLAY_REACH;
    if (!lc_window_load(window, replay->journal, replay->eye.x, jumped ? JUMP_REACH : PLAY_REACH,
                        LC_EVENT_MEMORY, error))
        return false;
    window->world.looks = replay->play.briefing.game.looks;
    replay->signals.count = 0;
    LC_EACH (event, window->events) {
        /* Hits are many, and nobody's name is shown with them. */
        lc_signal signal = event->kind == LC_EVENT_HIT ? lc_signal_of(&window->world, event)
                                                       : signal_of(replay, event, false);
        LC_PUSH(replay->signals, (lc_replayed_signal){.signal = signal});
    }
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
    const lc_place *place = replay->play.briefing.arena.place;
    lc_viewer_set_place(viewer, replay->is_free ? NULL : place);
    await_signals(replay, viewer);
    lc_viewer_cut(viewer, &replay->window.world, eye, &replay->slice);
    lc_viewer_destroy(viewer);
    replay->slice.kit = replay->is_free || !replay->journal
                            ? (lc_kit){0}
                            : lc_journal_kit_at(replay->journal, own.info.id, eye->x.t);
    replay->slice.stocked =
        lc_depots_stocked(&replay->play.briefing.game, &replay->window.world, eye->x);

    lc_scene_free(&replay->play.scene);
    replay->play.scene.place = place;
    lc_scene_apply(&replay->play.scene, &replay->slice);
    lc_scene_look(&replay->play.scene, eye, 0);
    if (!replay->journal)
        return true;
    lc_recount_advance(&replay->recount, eye->x.t);
    lc_tally_seen_from(replay->recount.tally, eye->x, &replay->play.scores);
    return lc_journal_is_sound(replay->journal, error);
}

void lc_replay_close(lc_replay *replay)
{
    if (!replay)
        return;
    lc_track_close(&replay->track);
    if (replay->journal) {
        lc_window_free(&replay->window);
        lc_tally_destroy(replay->recount.tally);
        lc_journal_close(replay->journal);
    }
    lc_simulation_destroy(replay->simulation);
    lc_play_free(&replay->play);
    lc_slice_free(&replay->slice);
    free(replay->signals.items);
    free(replay->namesakes.items);
    free(replay);
}
