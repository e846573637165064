/* The site for browsers that was built or installed with this program. */
#ifndef LC_OWN_SITE_H
#define LC_OWN_SITE_H

#include <limits.h>
#include <stdbool.h>

/* It ends a sentence, after "until". */
#define LC_SITE_IS_THERE \
    "\"./run web\" has built the site, or the package lightcone-web is installed."

/* The folder may not exist. */
void lc_find_own_site(char folder[PATH_MAX]);

/* Gives the path of `name` in `folder`, and returns whether it exists. */
bool lc_site_has(const char *folder, const char *name, char path[PATH_MAX]);

#endif
