/* People's text, which inside the programs is always valid UTF-8. */
#ifndef LC_TEXT_H
#define LC_TEXT_H

#include "failure.h"

#include <stddef.h>
#include <stdint.h>

/* A text file's bytes as composed (NFC) UTF-8, for the caller to free. They are UTF-8, or UTF-16
 * after its byte order mark. Otherwise it gives NULL, and `*line` says where they are not. */
char *lc_text_decode(const char *bytes, size_t size, int *line, lc_error *error);

/* The character at `*text`, which moves past it. 0 at the end, and U+FFFD for a broken one. */
int32_t lc_text_next(const char **text);

/* Writes `character` at `out`, which needs room for 4 bytes, and returns how many it took. */
size_t lc_text_put(char *out, int32_t character);

/* Any kind of space, and the characters that take no room or steer a terminal. */
bool lc_is_space(int32_t character);
bool lc_is_invisible(int32_t character);

/* Any bytes as one line that is safe to show: valid, composed, trimmed, and cut between clusters
 * to fit `size`. Nothing invisible stays but the joiners that spell a word or an emoji. `out` may
 * be `text`. */
void lc_text_clean(char *out, size_t size, const char *text);

/* Any bytes as one line that is safe to show, and otherwise as they are, as a path must be. What is
 * broken, or steers a terminal or the direction of text, becomes U+FFFD, and a line end or tab a
 * space. It is cut between characters to fit `size`. `out` must not be `text`. */
void lc_text_mend(char *out, size_t size, const char *text);

/* Takes the joiners out of text as it cleans it. */
void lc_text_drop_joiners(char *text);

/* The bytes in the first cluster: what a reader takes for one character, such as a letter with its
 * marks, a conjunct, a flag or a family of emoji. 0 at the end. */
size_t lc_text_cluster(const char *text);

typedef struct lc_quoted {
    char text[512];
} lc_quoted;

/* Somebody's text in double quotes, for a log line or an error: printf("%s left",
 * lc_quote(name).text). It is cleaned, and each " and \ in it gets a \ before it, so that it cannot
 * pass for the words around it. What does not fit is left out, and "..." then follows the closing
 * quote. */
lc_quoted lc_quote(const char *text);

/* The edits that turn one word into the other, ignoring ASCII case. */
size_t lc_edit_distance(const char *a, const char *b);

#endif
