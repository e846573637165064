/* What the web's thread is told of the service. */
#ifndef LC_PAGE_H
#define LC_PAGE_H

#include "service.h"
#include "web.h"

/* Gives `web` the settings and the lobby as they are now. */
void lc_page_publish(lc_web *web, const lc_service *service, const char *own_site);

/* Logs it if the page is on and has no site to show. */
void lc_page_mention_no_site(const lc_config *config, const char *own_site);

#endif
