/* Unpacks messages from a peer that is not trusted. */
#ifndef LC_MESSAGE_H
#define LC_MESSAGE_H

#include "frames.h"
#include "lightcone.pb-c.h"

enum {
    LC_PROTOCOL_VERSION = LIGHTCONE__VERSION__VERSION_1,
    LC_TOKEN_SIZE = 16,
    LC_FEATURE_LIMIT = 32 /* each has a bit in a word */
};

typedef Lightcone__Feature lc_feature;
#define LC_FEATURE(name) LIGHTCONE__FEATURE__FEATURE_##name

/* A message of `type`, for lc_message_free. Every number in it is finite and at most 1e30, and
 * every string is one clean line of UTF-8. Memory is bounded by the frame's size.
 * Sub-messages may still be NULL, lists of any length and enums of any value. NULL on failure. */
void *lc_message_unpack(const ProtobufCMessageDescriptor *type, lc_frame frame, lc_error *error);
void lc_message_free(void *message);

/* An envelope to send, as in LC_SERVER_MESSAGE(SLICE, .slice = &slice). */
#define LC_SERVER_MESSAGE(kind, ...)                                                             \
    ((Lightcone__ServerMessage){PROTOBUF_C_MESSAGE_INIT(&lightcone__server_message__descriptor), \
                                LIGHTCONE__SERVER_MESSAGE__CONTENT_##kind,                       \
                                {__VA_ARGS__}})
#define LC_CLIENT_MESSAGE(kind, ...)                                                             \
    ((Lightcone__ClientMessage){PROTOBUF_C_MESSAGE_INIT(&lightcone__client_message__descriptor), \
                                LIGHTCONE__CLIENT_MESSAGE__CONTENT_##kind,                       \
                                {__VA_ARGS__}})

/* protobuf-c takes strings that it only reads as `char *`. */
static inline char *lc_lend(const char *text)
{
    return (char *)text;
}

#endif
