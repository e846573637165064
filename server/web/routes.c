#include "routes.h"

#include "asset.h"

#include <string.h>

extern const lc_asset lc_web_pages[];

static const char REPLAYS[] = "/" LC_REPLAYS_FOLDER;

static lc_reply status_reply(lc_routes *routes, double wall)
{
    const char *journals = routes->settings.journals;
    json_object_set_new(routes->status, "replays",
                        journals[0] ? lc_replays_list(&routes->replays, journals, wall)
                                    : json_null());
    char *text = json_dumps(routes->status, JSON_COMPACT);
    if (!text)
        lc_out_of_memory();
    lc_reply reply = lc_reply_of_bytes(text, strlen(text), "application/json", "no-store");
    free(text);
    return reply;
}

static lc_reply no_site_reply(void)
{
    const lc_asset *page = lc_web_pages;
    return lc_reply_of_bytes(page->bytes, lc_asset_size(page), "text/html; charset=utf-8",
                             "no-store");
}

lc_reply lc_routes_reply(lc_routes *routes, const char *path, lc_request *request, double wall)
{
    const lc_http_settings *settings = &routes->settings;
    lc_reply reply;
    if (strcmp(path, "/status.json") == 0)
        return status_reply(routes, wall);
    if (settings->journals[0] && strncmp(path, REPLAYS, strlen(REPLAYS)) == 0 &&
        lc_replays_reply(&routes->replays, settings->journals, path + strlen(REPLAYS), wall,
                         &reply))
        return reply;
    if (!settings->site[0])
        return lc_refusal(MHD_HTTP_NOT_FOUND, "This Lightcone server has its page turned off.");
    if (lc_site_reply(&routes->site, settings->site, path, request, &reply))
        return reply;
    if (strcmp(path, "/") == 0)
        return no_site_reply();
    return lc_refusal(MHD_HTTP_NOT_FOUND, "There is nothing here.");
}

void lc_routes_free(lc_routes *routes)
{
    json_decref(routes->status);
    lc_site_free(&routes->site);
    lc_replays_free(&routes->replays);
}
