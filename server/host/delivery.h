/* Gets a place to a client, a piece at a time and no faster than it reads. */
#ifndef LC_DELIVERY_H
#define LC_DELIVERY_H

#include "session.h"

/* Whether it has been sent all of `layout` that it needs or understands. */
bool lc_has_place(const lc_session *session, const lc_layout *layout);

/* Sends a frame's worth of what it lacks. */
void lc_deliver_place(lc_session *session, const lc_layout *layout);

#endif
