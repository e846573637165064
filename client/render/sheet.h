/* Diced faces, on their way to one draw call. */
#ifndef LC_SHEET_H
#define LC_SHEET_H

#include "buffers.h"
#include "dicer.h"
#include "pass.h"

/* Zero is empty. */
typedef struct lc_sheet {
    lc_pieces pieces;
    LC_ARRAY(uint32_t) indices;
    lc_buffer buffer;
} lc_sheet;

/* Ends a picture's dicing. Returns whether there is anything to draw. */
bool lc_sheet_finish(lc_sheet *sheet);

/* Draws its pieces with the current program, and forgets them. */
void lc_sheet_draw(lc_sheet *sheet, lc_pass *pass);
void lc_sheet_free(lc_sheet *sheet);

#endif
