/* Briefings, scores and the lobby, to and from the wire. */
#ifndef LC_WIRE_BRIEFING_H
#define LC_WIRE_BRIEFING_H

#include "briefing.h"
#include "message.h"

/* Each appends one frame. */
void lc_frame_briefing(lc_bytes *out, const lc_briefing *briefing);
void lc_frame_scores(lc_bytes *out, const lc_scores *scores, bool final);
void lc_frame_lobby(lc_bytes *out, const lc_lobby *lobby);

/* Each takes a message from lc_message_unpack, and holds what it reads within limits.
 * A briefing's layout is left empty: wire_place.h reads that. */
void lc_read_briefing(const Lightcone__Match *message, lc_briefing *briefing);
void lc_read_scores(const Lightcone__Table *message, lc_scores *scores);
void lc_read_lobby(const Lightcone__Lobby *message, lc_lobby *lobby);

#endif
