/* The answer to a request for a WebSocket: RFC 6455, section 4.2. */
#ifndef LC_HANDSHAKE_H
#define LC_HANDSHAKE_H

#include "reply.h"
#include "request.h"

/* Unless it is a refusal, `upgraded` is called once the reply has been sent. */
lc_reply lc_handshake(lc_request *request, const char *link, MHD_UpgradeHandler upgraded,
                      void *context);

#endif
