#include "reply.h"

#include "array.h"

#include <stdio.h>
#include <string.h>

/* Nothing inline and nothing from another host. 'self' covers the WebSocket. */
static const char POLICY[] = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; "
                             "img-src 'self' data: blob:; worker-src 'self' blob:; "
                             "object-src 'none'; base-uri 'none'; form-action 'self'; "
                             "frame-ancestors 'none'";

void lc_reply_add_header(lc_reply reply, const char *name, const char *value)
{
    if (!reply.response || MHD_add_response_header(reply.response, name, value) != MHD_YES)
        lc_out_of_memory();
}

static lc_reply reply_of(struct MHD_Response *response, uint64_t size, const char *type,
                         const char *caching)
{
    lc_reply reply = {.status = MHD_HTTP_OK, .response = response, .size = size};
    lc_reply_add_header(reply, "Content-Type", type);
    lc_reply_add_header(reply, "Cache-Control", caching);
    lc_reply_add_header(reply, "Content-Security-Policy", POLICY);
    lc_reply_add_header(reply, "X-Content-Type-Options", "nosniff");
    lc_reply_add_header(reply, "Referrer-Policy", "same-origin");
    return reply;
}

lc_reply lc_reply_of_bytes(const void *bytes, size_t size, const char *type, const char *caching)
{
    return reply_of(MHD_create_response_from_buffer(size, (void *)bytes, MHD_RESPMEM_MUST_COPY),
                    size, type, caching);
}

lc_reply lc_reply_of_file(int file, uint64_t size, const char *type, const char *caching)
{
    return reply_of(MHD_create_response_from_fd64(size, file), size, type, caching);
}

lc_reply lc_refusal(unsigned status, const char *why)
{
    char line[256];
    snprintf(line, sizeof line, "%s\n", why);
    lc_reply reply = lc_reply_of_bytes(line, strlen(line), "text/plain; charset=utf-8", "no-store");
    reply.status = status;
    return reply;
}
