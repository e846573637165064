#include "message.h"

#include "text.h"

#include <math.h>
#include <string.h>

static const double LARGEST_NUMBER = 1e30;

/* protobuf-c can unpack 64 KiB into megabytes, so it is given an allowance. */
static void *allocate_within(void *allowance, size_t size)
{
    size_t *left = allowance;
    if (size > *left)
        return NULL;
    *left -= size;
    return malloc(size);
}

static void release(void *allowance, void *memory)
{
    (void)allowance;
    free(memory);
}

static bool vet_message(ProtobufCMessage *message, lc_error *error);

/* NOLINTNEXTLINE(misc-no-recursion): no message holds its own type, so the depth is fixed */
static bool vet_value(const ProtobufCFieldDescriptor *field, void *values, size_t index,
                      lc_error *error)
{
    double number = 0;
    if (field->type == PROTOBUF_C_TYPE_FLOAT) {
        number = ((float *)values)[index];
    } else if (field->type == PROTOBUF_C_TYPE_DOUBLE) {
        number = ((double *)values)[index];
    } else if (field->type == PROTOBUF_C_TYPE_STRING) {
        char *text = ((char **)values)[index];
        if (text[0])
            lc_text_clean(text, strlen(text) + 1, text);
    } else if (field->type == PROTOBUF_C_TYPE_MESSAGE) {
        ProtobufCMessage *inner = ((ProtobufCMessage **)values)[index];
        return !inner || vet_message(inner, error);
    }
    return fabs(number) <= LARGEST_NUMBER ||
           lc_reject(error, "%s holds the number %g.", field->name, number);
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static bool vet_message(ProtobufCMessage *message, lc_error *error)
{
    char *base = (char *)message;
    for (unsigned i = 0; i < message->descriptor->n_fields; i++) {
        const ProtobufCFieldDescriptor *field = &message->descriptor->fields[i];
        void *values = base + field->offset;
        void *quantifier = base + field->quantifier_offset;
        size_t count = 1;
        if (field->label == PROTOBUF_C_LABEL_REPEATED) {
            count = *(size_t *)quantifier;
            values = *(void **)values;
        } else if (field->flags & PROTOBUF_C_FIELD_FLAG_ONEOF) {
            count = *(uint32_t *)quantifier == field->id;
        }
        for (size_t index = 0; index < count; index++) {
            if (!vet_value(field, values, index, error))
                return false;
        }
    }
    return true;
}

void *lc_message_unpack(const ProtobufCMessageDescriptor *type, lc_frame frame, lc_error *error)
{
    size_t allowance = 16384 + 32 * frame.size;
    ProtobufCAllocator allocator = {allocate_within, release, &allowance};
    ProtobufCMessage *message =
        protobuf_c_message_unpack(type, &allocator, frame.size, frame.bytes);
    if (!message) {
        lc_error_set(error, true, "%zu bytes are not a %s.", frame.size, type->short_name);
    } else if (!vet_message(message, error)) {
        lc_message_free(message);
        return NULL;
    }
    return message;
}

void lc_message_free(void *message)
{
    protobuf_c_message_free_unpacked(message, NULL);
}
