/* The bodies of a journal that are worth looking from. */
#ifndef LC_EYES_H
#define LC_EYES_H

#include "journal_reader.h"

typedef LC_ARRAY(lc_body_info) lc_eyes;

/* Shots and gates are not, and nor is a body that had ended before a clip. */
bool lc_is_eye(lc_journal *journal, const lc_body_info *body);

/* Whether they are one body, or two that a competitor has had. */
bool lc_is_same_eye(const lc_body_info *a, const lc_body_info *b);

/* Pilots, stand-ins, other NPCs and then scripted bodies, each kind in the order of birth. A
 * competitor is there once, as its first body. The caller frees `items`. */
lc_eyes lc_list_eyes(lc_journal *journal);

#endif
