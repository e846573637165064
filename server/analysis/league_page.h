#ifndef LC_LEAGUE_PAGE_H
#define LC_LEAGUE_PAGE_H

#include <jansson.h>
#include <stdio.h>

/* `rows` is the table `league`, as an array of objects. */
void lc_write_league_page(FILE *out, const json_t *rows);

#endif
