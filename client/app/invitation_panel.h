/* The lobby's link for browsers, with its QR code. */
#ifndef LC_INVITATION_PANEL_H
#define LC_INVITATION_PANEL_H

#include "invitation.h"
#include "ui.h"

/* As lc_ui_aside. It draws nothing if there is no link, and leaves out the code if that would reach
 * below `bottom`. */
double lc_draw_invitation(const lc_ui *ui, double y, double bottom,
                          const lc_invitation *invitation);

#endif
