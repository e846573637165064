#include "handshake.h"

#include <nettle/base64.h>
#include <nettle/sha1.h>
#include <string.h>

enum {
    KEY_LENGTH = BASE64_ENCODE_RAW_LENGTH(16)
};

static const char PROTOCOL_GUID[] = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

static void add_acceptance(lc_reply reply, const char *key)
{
    struct sha1_ctx hash;
    uint8_t digest[SHA1_DIGEST_SIZE];
    char text[BASE64_ENCODE_RAW_LENGTH(SHA1_DIGEST_SIZE) + 1] = "";
    sha1_init(&hash);
    sha1_update(&hash, KEY_LENGTH, (const uint8_t *)key);
    sha1_update(&hash, strlen(PROTOCOL_GUID), (const uint8_t *)PROTOCOL_GUID);
    sha1_digest(&hash, sizeof digest, digest);
    base64_encode_raw(text, sizeof digest, digest);
    lc_reply_add_header(reply, "Sec-WebSocket-Accept", text);
}

static lc_reply ask_for_upgrade(void)
{
    lc_reply reply = lc_refusal(MHD_HTTP_UPGRADE_REQUIRED,
                                "This is a WebSocket, of version 13. A proxy must use HTTP/1.1, "
                                "and pass on the headers Upgrade and Connection.");
    lc_reply_add_header(reply, "Upgrade", "websocket");
    lc_reply_add_header(reply, "Sec-WebSocket-Version", "13");
    return reply;
}

lc_reply lc_handshake(lc_request *request, const char *link, MHD_UpgradeHandler upgraded,
                      void *context)
{
    if (lc_request_is_foreign(request, link))
        return lc_refusal(MHD_HTTP_FORBIDDEN, "Only this server's own page may connect. A proxy "
                                              "must pass on the header Host.");
    if (!lc_request_lists(request, "Upgrade", "websocket") ||
        !lc_request_lists(request, "Connection", "upgrade") ||
        !lc_request_lists(request, "Sec-WebSocket-Version", "13"))
        return ask_for_upgrade();
    const char *key = lc_request_header(request, "Sec-WebSocket-Key");
    if (!key || strlen(key) != KEY_LENGTH)
        return lc_refusal(MHD_HTTP_BAD_REQUEST, "Sec-WebSocket-Key must be 16 bytes in base64.");
    lc_reply reply = {.status = MHD_HTTP_SWITCHING_PROTOCOLS,
                      .response = MHD_create_response_for_upgrade(upgraded, context)};
    lc_reply_add_header(reply, "Upgrade", "websocket");
    add_acceptance(reply, key);
    return reply;
}
