/* A match as the menus show it: a picture, its title and its sentence. */
#ifndef LC_MATCH_CARD_H
#define LC_MATCH_CARD_H

#include "briefing.h"
#include "ui.h"

/* Beside a menu, at the height `y`. The picture shrinks, or is left out, to end above `bottom`.
 * Returns the height below the card. */
double lc_draw_match_card(const lc_ui *ui, double y, double bottom, const lc_lobby *lobby);

#endif
