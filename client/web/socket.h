/* A link's transport over the browser's WebSocket. The page gives the link what arrives. */
#ifndef LC_SOCKET_H
#define LC_SOCKET_H

#include "transport.h"

/* `url` is whole, and starts with ws:// or wss://. */
lc_transport *lc_socket_transport(const char *url);

#endif
