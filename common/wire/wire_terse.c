#include "wire_terse.h"

#include "scalar.h"
#include "terse.h"

enum {
    LIST_LIMIT = 4096, /* a slice's budget allows far fewer */
    COLOUR_BITS = 24,
    SHOOTER_ORDER = 7,
    EVENT_WIDTH = 16,
    SEQUENCE_ORDER = 12,
    PACE_WIDTH = 14
};

bool lc_body_is_terse(const lc_body_info *info)
{
    const lc_look *look = &info->look;
    return info->kind == LC_KIND_SHOT && !info->team[0] && info->health == 0 && info->radius == 0 &&
           look->shape == LC_SHAPE_NONE && look->temperature == 0 && look->blink == 0;
}

bool lc_signal_is_terse(const lc_signal *signal)
{
    return !signal->vital;
}

static void put_shot(lc_bits *bits, const lc_body_info *info, uint32_t *last)
{
    lc_put_id(bits, (uint32_t)info->id, last);
    lc_put_count(bits, (uint32_t)info->parent, SHOOTER_ORDER);
    lc_put_bits(bits, info->look.colour, COLOUR_BITS);
    lc_put_float(bits, (float)info->look.size);
}

static lc_body_info get_shot(lc_bit_reader *in, uint32_t *last)
{
    lc_body_info info = {.id = lc_get_id(in, last), .kind = LC_KIND_SHOT};
    info.parent = lc_get_count(in, SHOOTER_ORDER);
    info.look.colour = (uint32_t)lc_get_bits(in, COLOUR_BITS);
    info.look.size = lc_get_float(in);
    return info;
}

/* Its time goes as the age of its light, so that no rounding takes it out of the past. */
static void put_signal(lc_bits *bits, const lc_signal *signal, lc_vec4 eye)
{
    lc_vec3 way = lc_vec4_space(lc_vec4_sub(signal->x, eye));
    double age = lc_max(eye.t - signal->x.t - lc_vec3_length(way), 0);
    lc_put_count(bits, signal->kind, 0);
    lc_put_scaled(bits, (double[]){age, way.x, way.y, way.z}, 4, EVENT_WIDTH);
    lc_put_count(bits, (uint32_t)signal->body, SHOOTER_ORDER);
    lc_put_count(bits, (uint32_t)signal->shooter, SHOOTER_ORDER);
    lc_put_float(bits, (float)signal->size);
    lc_put_float(bits, (float)signal->value);
    lc_put_float(bits, (float)signal->factor);
}

static lc_signal get_signal(lc_bit_reader *in, lc_vec4 eye)
{
    lc_signal signal = {.kind = (lc_event_kind)lc_get_count(in, 0)};
    double parts[4];
    lc_get_scaled(in, parts, 4, EVENT_WIDTH);
    lc_vec3 way = {parts[1], parts[2], parts[3]};
    signal.x = lc_vec4_add(eye, lc_vec4_make(-lc_vec3_length(way) - fabs(parts[0]), way));
    signal.fired = signal.x;
    signal.body = lc_get_count(in, SHOOTER_ORDER);
    signal.shooter = lc_get_count(in, SHOOTER_ORDER);
    signal.size = lc_get_float(in);
    signal.value = lc_get_float(in);
    signal.factor = lc_get_float(in);
    return signal;
}

void lc_write_terse(lc_bits *bits, const lc_slice *slice)
{
    lc_put_observer(bits, &slice->observer);
    lc_put_count(bits, slice->acknowledged, SEQUENCE_ORDER);
    lc_put_scaled(bits, &slice->pace, 1, PACE_WIDTH);
    uint32_t last = 0;
    lc_put_count(bits, (uint32_t)slice->gone.count, 0);
    LC_EACH (id, slice->gone)
        lc_put_id(bits, *id, &last);
    LC_EACH (info, slice->bodies) {
        if (lc_body_is_terse(info)) {
            lc_put_bits(bits, 1, 1);
            put_shot(bits, info, &last);
        }
    }
    lc_put_bits(bits, 0, 1);
    LC_EACH (signal, slice->signals) {
        if (lc_signal_is_terse(signal)) {
            lc_put_bits(bits, 1, 1);
            put_signal(bits, signal, slice->observer.x);
        }
    }
    lc_put_bits(bits, 0, 1);
    lc_put_count(bits, (uint32_t)slice->sightings.count, 3);
    lc_put_all(bits, &slice->terse);
}

bool lc_read_terse(lc_bit_reader in, lc_slice *slice)
{
    slice->observer = lc_get_observer(&in);
    lc_vec4 eye = slice->observer.x;
    slice->acknowledged = lc_get_count(&in, SEQUENCE_ORDER);
    lc_get_scaled(&in, &slice->pace, 1, PACE_WIDTH);
    uint32_t last = 0;
    uint32_t gone = lc_get_count(&in, 0);
    if (gone > LC_SHOWN_LIMIT)
        return false;
    while (gone-- > 0 && !in.is_broken)
        LC_PUSH(slice->gone, lc_get_id(&in, &last));
    for (int count = 0; count < LIST_LIMIT && lc_get_bits(&in, 1); count++)
        LC_PUSH(slice->bodies, get_shot(&in, &last));
    for (int count = 0; count < LIST_LIMIT && lc_get_bits(&in, 1); count++)
        LC_PUSH(slice->signals, get_signal(&in, eye));
    uint32_t rows = lc_get_count(&in, 3);
    if (rows > LIST_LIMIT)
        return false;
    for (last = 0; rows > 0 && !in.is_broken; rows--) {
        lc_sighted sighted = {.id = lc_get_id(&in, &last)};
        lc_get_sighting(&in, eye, &sighted);
        LC_PUSH(slice->sightings, sighted);
    }
    return !in.is_broken;
}
