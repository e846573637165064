#include "query.h"

#include "place.h"
#include "track.h"
#include "window.h"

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

bool lc_observe(const lc_query *query, lc_journal *journal, lc_error *error)
{
    if (!query->body || isnan(query->tau))
        return lc_reject(error, "observe needs --body NAME and --tau T.");
    lc_body_info own;
    if (!lc_journal_body_named(journal, query->body, &own, error))
        return false;
    lc_place *place =
        lc_place_create(lc_journal_layout(journal), lc_journal_match(journal)->dimensions);
    lc_track track;
    lc_window window = {0};
    lc_state eye;
    bool found = lc_track_open(&track, journal, &own, error) &&
                 lc_track_at_tau(&track, query->tau, &eye, error) &&
                 lc_window_load(&window, journal, eye.x, 0, 0, error) &&
                 lc_journal_is_sound(journal, error);
    if (found)
        lc_json_print(
            describe_view(lc_journal_match(journal)->unit, &window.world, place, &own, &eye));
    lc_place_destroy(place);
    lc_window_free(&window);
    lc_track_close(&track);
    return found;
}
