/* Memory that a message points into, which lasts until the message has been packed. */
#ifndef LC_SCRATCH_H
#define LC_SCRATCH_H

#include "frames.h"

typedef LC_ARRAY(void *) lc_scratch;

static inline void *lc_borrow(lc_scratch *memory, size_t count, size_t size)
{
    void *block = lc_allocate(count + 1, size);
    LC_PUSH(*memory, block);
    return block;
}

/* A repeated field: pointers to `count` new messages of `type`. */
static inline void *lc_borrow_messages(lc_scratch *memory, size_t count,
                                       const ProtobufCMessageDescriptor *type)
{
    void **list = lc_borrow(memory, count, sizeof *list);
    char *messages = lc_borrow(memory, count, type->sizeof_message);
    for (size_t i = 0; i < count; i++) {
        list[i] = messages + i * type->sizeof_message;
        protobuf_c_message_init(type, list[i]);
    }
    return list;
}

/* Appends `message` as a frame, and frees the memory. */
static inline void lc_frame_and_free(lc_bytes *out, const ProtobufCMessage *message,
                                     lc_scratch *memory)
{
    lc_frame_append(out, message);
    LC_EACH (block, *memory)
        free(*block);
    free(memory->items);
}

#endif
