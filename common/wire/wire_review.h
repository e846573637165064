/* A match's review, to and from the wire. */
#ifndef LC_WIRE_REVIEW_H
#define LC_WIRE_REVIEW_H

#include "message.h"
#include "review.h"

/* Appends one frame. Each take is the frames of its slices, or is empty. */
void lc_frame_review(lc_bytes *out, const lc_honours *honours, const lc_evening *evening,
                     const lc_bytes takes[LC_KILL_EYES]);

/* Takes a message from lc_message_unpack, and holds what it reads within limits. A best kill that
 * is not sound from both eyes is left out. */
void lc_read_review(const Lightcone__Review *message, lc_review *review);

#endif
