/* Chat: who may say what, and how it travels. */
#ifndef LC_TALK_H
#define LC_TALK_H

#include "schedule.h"

void lc_take_chat(const lc_schedule *schedule, lc_player *player, const char *text);

#endif
