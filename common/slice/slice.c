#include "slice.h"

#include <string.h>

void lc_slice_clear(lc_slice *slice)
{
    slice->bodies.count = 0;
    slice->sightings.count = 0;
    slice->packed.count = 0;
    lc_bits_clear(&slice->terse);
    slice->gone.count = 0;
    slice->signals.count = 0;
}

void lc_slice_free(lc_slice *slice)
{
    free(slice->bodies.items);
    free(slice->sightings.items);
    lc_packed_free(&slice->packed);
    free(slice->terse.bytes.items);
    free(slice->gone.items);
    free(slice->signals.items);
    *slice = (lc_slice){0};
}

/* Rounding can put a cut just before its sighting, where an arc has no thrust or spin. */
bool lc_guess_seen(const lc_state *sighting, lc_vec4 eye, lc_state *guess)
{
    if (!lc_arc_seen_from(sighting, eye, guess))
        return false;
    guess->thrust = sighting->thrust;
    guess->spin = sighting->spin;
    return true;
}

static bool is_seated(const lc_body *body)
{
    return body && body->info.seated;
}

lc_signal lc_signal_of(const lc_world *world, const lc_event *event)
{
    const lc_body *body = lc_world_find(world, event->body);
    const lc_body *shooter = lc_world_find(world, event->shooter);
    const lc_body *shot = lc_world_find(world, event->shot);
    lc_signal signal = {
        .kind = event->kind,
        .x = event->x,
        .body = event->body,
        .shooter = event->shooter,
        .value = event->value,
        .factor = event->factor,
        .vital = event->kind == LC_EVENT_WAVE ||
                 (event->kind != LC_EVENT_HIT && event->kind != LC_EVENT_DETONATE &&
                  (is_seated(body) || is_seated(shooter))),
        .fired = event->x,
    };
    memcpy(signal.text, event->text, sizeof signal.text);
    if (body) {
        signal.size = body->info.look.size;
        memcpy(signal.body_name, body->info.name, sizeof signal.body_name);
    }
    if (shooter)
        memcpy(signal.shooter_name, shooter->info.name, sizeof signal.shooter_name);
    if (shot && lc_worldline_count(shot->line) > 0) {
        /* A depot or a beacon was never fired, and its oldest knot is only the oldest still held.
         */
        if (shot->info.kind == LC_KIND_SHOT)
            signal.fired = lc_knot_at(shot->line, 0)->x;
        memcpy(signal.text, shot->info.weapon, sizeof shot->info.weapon);
    }
    return signal;
}
