/* The link that players open, and its QR code. */
#ifndef LC_INVITE_H
#define LC_INVITE_H

#include "address.h"
#include "config.h"

/* For a server that listens at `address`. It is empty if nobody elsewhere has a page to open. */
lc_invitation lc_invite(const lc_config *config, const struct sockaddr_storage *address);

/* Logs the links, and draws the first one's QR code if standard output is a terminal. */
void lc_announce_links(const lc_config *config, const struct sockaddr_storage *address);

#endif
