/* An aviator in a client's seat: it flies from nothing but that client's scene. */
#ifndef LC_AUTOPILOT_H
#define LC_AUTOPILOT_H

#include "aviator.h"
#include "play.h"

/* The level of a bot, unless it is told another. */
#define LC_BOT_SKILL LC_SKILL_VETERAN

/* The controls for the scene as it has been looked at. For a new match, clear `aviator->started`.
 */
lc_controls lc_autopilot_steer(lc_aviator *aviator, const lc_play *play);

#endif
