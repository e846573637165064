#include "wire_slice.h"

#include "scalar.h"
#include "scratch.h"
#include "text.h"
#include "wire_terse.h"

#include <assert.h>
#include <string.h>

/* ---- Writing */

static float *put_vector(float out[3], lc_vec3 vector)
{
    out[0] = (float)vector.x;
    out[1] = (float)vector.y;
    out[2] = (float)vector.z;
    return out;
}

static float *put_quat(float out[4], lc_quat q)
{
    out[0] = (float)q.w;
    put_vector(out + 1, (lc_vec3){q.x, q.y, q.z});
    return out;
}

static double *put_event(double out[4], lc_vec4 event)
{
    memcpy(out, &event, sizeof event);
    return out;
}

static Lightcone__Observer write_observer(const lc_state *state, lc_scratch *memory)
{
    float *numbers = lc_borrow(memory, 13, sizeof *numbers);
    Lightcone__Observer message = LIGHTCONE__OBSERVER__INIT;
    message.t = state->x.t;
    message.tau = state->tau;
    message.n_position = message.n_u = message.n_accel = message.n_thrust = 3;
    message.position = put_event(lc_borrow(memory, 4, sizeof(double)), state->x) + 1;
    message.u = put_vector(numbers, lc_vec4_space(state->u));
    message.accel = put_vector(numbers + 3, state->accel);
    message.thrust = put_vector(numbers + 6, state->thrust);
    message.n_orientation = 4;
    message.orientation = put_quat(numbers + 9, state->orientation);
    message.health = state->health;
    message.flags = state->flags;
    message.mass = (float)lc_min(state->mass, 1e29);
    return message;
}

/* NULL if it is all zero. */
static Lightcone__Kit *write_kit(const lc_kit *kit, lc_scratch *memory)
{
    if (lc_kit_equal(kit, &(lc_kit){0}))
        return NULL;
    Lightcone__Kit *message = lc_borrow(memory, 1, sizeof *message);
    lightcone__kit__init(message);
    message->tau = kit->tau;
    message->store = kit->store;
    message->engine = (Lightcone__Kit__Engine)kit->engine;
    message->mines = (uint32_t)kit->mines;
    message->decays_at = kit->decays_at;
    message->touched = (uint32_t)kit->touched;
    message->touched_at = kit->touched_at;
    message->rounds = lc_borrow(memory, LC_WEAPON_LIMIT, sizeof *message->rounds);
    for (size_t i = 0; i < LC_WEAPON_LIMIT; i++) {
        message->rounds[i] = (uint32_t)kit->rounds[i];
        message->n_rounds = kit->rounds[i] > 0 ? i + 1 : message->n_rounds;
    }
    return message;
}

static Lightcone__Body write_body(const lc_body_info *info)
{
    Lightcone__Body message = LIGHTCONE__BODY__INIT;
    message.id = (uint32_t)info->id;
    message.kind = (Lightcone__Body__Kind)info->kind;
    message.shooter = (uint32_t)info->parent;
    if (info->kind != LC_KIND_SHOT)
        message.name = lc_lend(info->name);
    message.team = lc_lend(info->team);
    message.health = info->health;
    message.radius = (float)info->radius;
    message.shape = info->look.shape;
    message.size = (float)info->look.size;
    message.colour = info->look.colour;
    message.temperature = (float)info->look.temperature;
    message.shell = info->look.shell;
    message.blink = (float)info->look.blink;
    return message;
}

/* The message points at the slice's own columns. */
static Lightcone__Sightings write_sightings(const lc_slice *slice)
{
    const lc_packed *packed = &slice->packed;
    assert(packed->count == slice->sightings.count);
    Lightcone__Sightings message = LIGHTCONE__SIGHTINGS__INIT;
#define WRITE_COLUMN(type, name, width) \
    message.name = packed->name;        \
    message.n_##name = packed->count * (width);
    LC_PACKED_COLUMNS(WRITE_COLUMN)
    return message;
}

static Lightcone__Signal write_signal(const lc_signal *signal, lc_scratch *memory)
{
    double *events = lc_borrow(memory, 8, sizeof *events);
    Lightcone__Signal message = LIGHTCONE__SIGNAL__INIT;
    message.kind = (Lightcone__Signal__Kind)signal->kind;
    message.n_event = 4;
    message.event = put_event(events, signal->x);
    message.body = (uint32_t)signal->body;
    message.shooter = (uint32_t)signal->shooter;
    message.size = (float)signal->size;
    message.value = (float)signal->value;
    message.factor = (float)signal->factor;
    if (signal->vital) {
        message.body_name = lc_lend(signal->body_name);
        message.shooter_name = lc_lend(signal->shooter_name);
        message.text = lc_lend(signal->text);
        message.n_fired = 4;
        message.fired = put_event(events + 4, signal->fired);
    }
    return message;
}

static void write_lists(const lc_slice *slice, Lightcone__Slice *message, lc_scratch *memory)
{
    LC_EACH (info, slice->bodies) {
        if (slice->is_terse && lc_body_is_terse(info))
            continue;
        if (!message->bodies)
            message->bodies =
                lc_borrow_messages(memory, slice->bodies.count, &lightcone__body__descriptor);
        *message->bodies[message->n_bodies++] = write_body(info);
    }
    LC_EACH (signal, slice->signals) {
        if (slice->is_terse && lc_signal_is_terse(signal))
            continue;
        if (!message->signals)
            message->signals =
                lc_borrow_messages(memory, slice->signals.count, &lightcone__signal__descriptor);
        *message->signals[message->n_signals++] = write_signal(signal, memory);
    }
}

void lc_frame_slice(lc_bytes *out, const lc_slice *slice)
{
    lc_scratch memory = {0};
    Lightcone__Observer observer;
    Lightcone__Sightings sightings;
    Lightcone__Slice message = LIGHTCONE__SLICE__INIT;
    lc_bits bits = {0};
    if (slice->is_terse) {
        LC_RESERVE(bits.bytes, slice->terse.bytes.count + 256);
        lc_write_terse(&bits, slice);
        message.terse = (ProtobufCBinaryData){bits.bytes.count, bits.bytes.items};
    } else {
        observer = write_observer(&slice->observer, &memory);
        sightings = write_sightings(slice);
        message.observer = &observer;
        message.sightings = &sightings;
        message.acknowledged = slice->acknowledged;
        message.pace = (float)slice->pace;
        message.n_gone = slice->gone.count;
        message.gone = slice->gone.items;
    }
    message.kit = write_kit(&slice->kit, &memory);
    message.stocked = slice->stocked;
    write_lists(slice, &message, &memory);

    lc_frame_and_free(out, &LC_SERVER_MESSAGE(SLICE, .slice = &message).base, &memory);
    free(bits.bytes.items);
}

void lc_frame_controls(lc_bytes *out, uint32_t sequence, const lc_controls *controls)
{
    float numbers[10];
    Lightcone__Controls message = LIGHTCONE__CONTROLS__INIT;
    message.sequence = sequence;
    message.n_thrust = 3;
    message.thrust = put_vector(numbers, controls->thrust);
    message.n_orientation = 4;
    message.orientation = put_quat(numbers + 3, controls->orientation);
    message.fire = controls->fire;
    message.n_aim = lc_vec3_is_zero(controls->aim) ? 0 : 3;
    message.aim = put_vector(numbers + 7, controls->aim);
    message.detonate = controls->detonate;
    message.weapon = controls->weapon;
    Lightcone__ClientMessage envelope = LC_CLIENT_MESSAGE(CONTROLS, .controls = &message);
    lc_frame_append(out, &envelope.base);
}

/* ---- Reading */

static lc_vec3 get_vector(const float in[3])
{
    return (lc_vec3){in[0], in[1], in[2]};
}

static lc_quat get_quat(const float in[4])
{
    return (lc_quat){in[0], in[1], in[2], in[3]};
}

static lc_vec4 get_event(const double in[4])
{
    return (lc_vec4){in[0], in[1], in[2], in[3]};
}

static bool read_observer(const Lightcone__Observer *message, lc_state *state)
{
    if (!message || message->n_position != 3 || message->n_u != 3 || message->n_accel != 3 ||
        message->n_thrust != 3 || message->n_orientation != 4)
        return false;
    *state = (lc_state){
        .x = {message->t, message->position[0], message->position[1], message->position[2]},
        .u = lc_four_velocity(get_vector(message->u)),
        .accel = get_vector(message->accel),
        .thrust = get_vector(message->thrust),
        .orientation = get_quat(message->orientation),
        .tau = message->tau,
        .health = message->health,
        .flags = message->flags & ~(uint32_t)LC_BEAM,
        .mass = message->mass,
    };
    return true;
}

static lc_kit read_kit(const Lightcone__Kit *message)
{
    if (!message)
        return (lc_kit){0};
    double numbers[LC_KIT_NUMBERS] = {message->tau,       message->store,     message->engine,
                                      message->mines,     message->decays_at, message->touched,
                                      message->touched_at};
    for (size_t i = 0; i < message->n_rounds && i < LC_WEAPON_LIMIT; i++)
        numbers[LC_KIT_NUMBERS - LC_WEAPON_LIMIT + i] = message->rounds[i];
    return lc_kit_from_numbers(numbers);
}

/* A newer server may have more shapes, which show as spheres. */
static lc_body_info read_body(const Lightcone__Body *message)
{
    lc_body_info info = {
        .id = message->id,
        .parent = message->shooter,
        .kind = (uint32_t)message->kind <= LC_KIND_SHOT ? (lc_kind)message->kind : LC_KIND_SCRIPTED,
        .health = message->health,
        .radius = message->radius,
        .look = {message->shape < LC_SHAPE_COUNT ? (lc_shape)message->shape : LC_SHAPE_SPHERE,
                 message->colour, message->size, message->temperature, message->blink,
                 message->shell},
    };
    lc_text_clean(info.name, sizeof info.name, message->name);
    lc_text_clean(info.team, sizeof info.team, message->team);
    return info;
}

static bool read_sightings(const Lightcone__Sightings *message, lc_slice *slice)
{
    lc_packed packed = {.count = message->n_id};
#define READ_COLUMN(type, name, width)               \
    if (message->n_##name != packed.count * (width)) \
        return false;                                \
    packed.name = message->name;
    LC_PACKED_COLUMNS(READ_COLUMN)
    for (size_t row = 0; row < packed.count; row++)
        LC_PUSH(slice->sightings,
                (lc_sighted){packed.id[row], .state = lc_unpack(&packed, row, slice->observer.x)});
    return true;
}

static bool read_signal(const Lightcone__Signal *message, lc_slice *slice)
{
    if (message->n_event != 4 || (message->n_fired != 0 && message->n_fired != 4))
        return false;
    lc_signal signal = {
        .kind = (lc_event_kind)message->kind,
        .x = get_event(message->event),
        .body = message->body,
        .shooter = message->shooter,
        .size = message->size,
        .value = message->value,
        .factor = message->factor,
        .vital = message->n_fired > 0,
        .fired = get_event(message->n_fired > 0 ? message->fired : message->event),
    };
    lc_text_clean(signal.body_name, sizeof signal.body_name, message->body_name);
    lc_text_clean(signal.shooter_name, sizeof signal.shooter_name, message->shooter_name);
    lc_text_clean(signal.text, sizeof signal.text, message->text);
    LC_PUSH(slice->signals, signal);
    return true;
}

bool lc_read_slice(const Lightcone__Slice *message, lc_slice *slice, lc_error *error)
{
    lc_slice_clear(slice);
    slice->acknowledged = message->acknowledged;
    slice->kit = read_kit(message->kit);
    slice->stocked = message->stocked;
    slice->pace = message->pace;
    for (size_t i = 0; i < message->n_bodies; i++)
        LC_PUSH(slice->bodies, read_body(message->bodies[i]));
    slice->is_terse = message->terse.len > 0;
    if (slice->is_terse &&
        !lc_read_terse((lc_bit_reader){message->terse.data, .size = message->terse.len}, slice))
        return lc_reject(error, "a terse slice is cut short, or has a number out of range.");
    slice->pace = lc_clamp(slice->pace, 0, 1000);
    if (!slice->is_terse && !read_observer(message->observer, &slice->observer))
        return lc_reject(error, "a slice has no whole observer.");
    if (message->sightings && !read_sightings(message->sightings, slice))
        return lc_reject(error, "a slice has columns of different lengths.");
    for (size_t i = 0; i < message->n_gone; i++)
        LC_PUSH(slice->gone, message->gone[i]);
    for (size_t i = 0; i < message->n_signals; i++) {
        if (!read_signal(message->signals[i], slice))
            return lc_reject(error, "a signal has no whole event.");
    }
    return true;
}

bool lc_read_controls(const Lightcone__Controls *message, lc_controls *controls, lc_error *error)
{
    if (message->n_thrust != 0 && message->n_thrust != 3)
        return lc_reject(error, "thrust has %zu numbers, and needs 3.", message->n_thrust);
    if (message->n_orientation != 0 && message->n_orientation != 4)
        return lc_reject(error, "orientation has %zu numbers, and needs 4.",
                         message->n_orientation);
    if (message->n_aim != 0 && message->n_aim != 3)
        return lc_reject(error, "aim has %zu numbers, and needs 3.", message->n_aim);
    controls->aim = message->n_aim ? get_vector(message->aim) : (lc_vec3){0};
    controls->detonate = message->detonate;
    controls->thrust = message->n_thrust ? get_vector(message->thrust) : (lc_vec3){0};
    if (message->n_orientation)
        controls->orientation = get_quat(message->orientation);
    controls->fire = message->fire;
    controls->weapon = message->weapon;
    return true;
}
