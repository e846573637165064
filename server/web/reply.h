/* Answers, each with the headers that tell a browser what it may do with it. */
#ifndef LC_REPLY_H
#define LC_REPLY_H

#include <microhttpd.h>
#include <stdbool.h>

typedef struct lc_reply {
    unsigned status;
    struct MHD_Response *response;
    uint64_t size;
    bool is_kept; /* its maker keeps the response, to send again. Otherwise the sender frees it. */
} lc_reply;

/* The bytes are copied. */
lc_reply lc_reply_of_bytes(const void *bytes, size_t size, const char *type, const char *caching);

/* It takes over `file`. */
lc_reply lc_reply_of_file(int file, uint64_t size, const char *type, const char *caching);

/* A sentence of plain text. */
lc_reply lc_refusal(unsigned status, const char *why);

void lc_reply_add_header(lc_reply reply, const char *name, const char *value);

#endif
