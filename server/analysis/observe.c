#include "query.h"

#include "place.h"
#include "track.h"
#include "window.h"

#include <inttypes.h>

json_t *lc_describe_state(const lc_body_info *info, const lc_state *state)
{
    bool beam = state->flags & LC_BEAM;
    lc_vec3 facing = beam ? lc_vec4_space(state->u) : lc_quat_nose(state->orientation);
    json_t *object = json_pack(
        "{ss ss so so so so so si}", "name", info->name, "kind", lc_kind_names[info->kind], "t",
        lc_json_number(state->x.t), "tau", lc_json_number(state->tau), "position",
        lc_json_vector(lc_vec4_space(state->x)), "u", lc_json_vector(lc_vec4_space(state->u)),
        "facing", lc_json_vector(facing), "health", state->health);
    if (state->mass > 0) {
        lc_vec4 momentum = lc_momentum(state);
        json_object_set_new(object, "mass", lc_json_number(state->mass));
        json_object_set_new(object, "energy", lc_json_number(momentum.t));
        json_object_set_new(object, "momentum", lc_json_vector(lc_vec4_space(momentum)));
    }
    return object;
}

json_t *lc_describe_sighting(const lc_body_info *info, const lc_state *seen,
                             const lc_state *observer)
{
    json_t *object = lc_describe_state(info, seen);
    json_object_set_new(object, "apparent",
                        lc_json_vector(lc_apparent_sighting(observer, seen->x)));
    json_object_set_new(object, "doppler",
                        lc_json_number(seen->flags & LC_BEAM ? NAN : lc_doppler(observer, seen)));
    return object;
}

static json_t *describe_view(lc_unit unit, const lc_world *world, const lc_place *place,
                             const lc_body_info *own, const lc_state *eye)
{
    json_t *bodies = json_array();
    LC_EACH (entry, world->bodies) {
        const lc_body *body = *entry;
        lc_state seen;
        if (body->info.id == own->id || !lc_worldline_seen_from(body->line, eye->x, NULL, &seen) ||
            !lc_is_alive(&seen))
            continue;
        json_t *sighting = lc_describe_sighting(&body->info, &seen, eye);
        bool hidden = lc_place_blocks(place, lc_vec4_space(eye->x), lc_vec4_space(seen.x));
        json_object_set_new(sighting, "hidden", json_boolean(hidden));
        json_array_append_new(bodies, sighting);
    }
    json_t *observer = lc_describe_state(own, eye);
    json_object_set_new(observer, "alive", json_boolean(lc_is_alive(eye)));
    return json_pack("{so so ss}", "observer", observer, "bodies", bodies, "unit",
                     lc_unit_names[unit]);
}

bool lc_read_event(lc_journal *journal, uint64_t id, lc_event *event, lc_error *error)
{
    lc_journal_seek_event(journal, id - 1);
    if (id > 0 && lc_journal_next_event(journal, event))
        return true;
    return lc_journal_is_sound(journal, error) &&
           lc_reject(error, "there is no event %" PRIu64 ". \"export J events\" lists them.", id);
}

static bool holds_time(const lc_track *track, double t)
{
    return t >= track->first.x.t && t <= track->last.x.t;
}

/* Opens the track of the body that had the name at the time `t`, or else of the first to. */
static bool open_named(lc_track *track, lc_journal *journal, const char *name, double t,
                       lc_error *error)
{
    lc_body_ids ids = {0};
    bool opened = lc_journal_bodies_named(journal, name, &ids, error);
    for (size_t i = isnan(t) ? 1 : ids.count;
         opened && i-- > 0 && !(track->journal && holds_time(track, t));) {
        lc_body_info info;
        lc_track_close(track);
        lc_journal_body(journal, ids.items[i], &info);
        opened = lc_journal_is_sound(journal, error) && lc_track_open(track, journal, &info, error);
    }
    free(ids.items);
    return opened;
}

static bool find_at_time(lc_track *track, double t, lc_state *eye, lc_error *error)
{
    if (!holds_time(track, t))
        return lc_reject(error, "the journal has %s only from t = %g to %g, and not at %g.",
                         track->info.name, track->first.x.t, track->last.x.t, t);
    *eye = lc_track_at_time(track, t);
    return !(eye->flags & LC_BEAM) ||
           lc_reject(error, "%s is a beam, which has no rest frame.", track->info.name);
}

static bool find_at_event(const lc_query *query, lc_journal *journal, lc_track *track,
                          lc_state *eye, lc_error *error)
{
    lc_event event;
    char own[32];
    if (!lc_read_event(journal, query->events[0], &event, error))
        return false;
    snprintf(own, sizeof own, "#%" PRIu64, event.body);
    if (!open_named(track, journal, query->body ? query->body : own, event.x.t, error))
        return false;
    lc_state reached = {.x = event.x};
    if (query->seen && !lc_track_reached_from(track, event.x, &reached))
        return lc_reject(error, "the light of that event does not reach %s within the journal.",
                         track->info.name);
    return find_at_time(track, reached.x.t, eye, error);
}

static bool find_eye(const lc_query *query, lc_journal *journal, lc_track *track, lc_state *eye,
                     lc_error *error)
{
    int moments = (int)query->event_count + !isnan(query->tau) + !isnan(query->time);
    if (moments != 1 || (!query->body && query->event_count == 0))
        return lc_reject(error, "observe needs --body NAME and either --tau T or --time T, or else "
                                "one --event ID.");
    if (query->seen && query->event_count == 0)
        return lc_reject(error, "--seen needs --event ID.");
    if (query->event_count == 1)
        return find_at_event(query, journal, track, eye, error);
    if (!open_named(track, journal, query->body, query->time, error))
        return false;
    return isnan(query->time) ? lc_track_at_tau(track, query->tau, eye, error)
                              : find_at_time(track, query->time, eye, error);
}

bool lc_observe(const lc_query *query, lc_journal *journal, lc_error *error)
{
    lc_place *place =
        lc_place_create(lc_journal_layout(journal), lc_journal_match(journal)->dimensions);
    lc_track track = {0};
    lc_window window = {0};
    lc_state eye;
    bool found = find_eye(query, journal, &track, &eye, error) &&
                 lc_window_load(&window, journal, eye.x, 0, 0, error) &&
                 lc_journal_is_sound(journal, error);
    if (found)
        lc_json_print(describe_view(lc_journal_match(journal)->unit, &window.world, place,
                                    &track.info, &eye));
    lc_place_destroy(place);
    lc_window_free(&window);
    lc_track_close(&track);
    return found;
}
