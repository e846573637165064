#include "page.h"

#include "own_site.h"

#include <string.h>

static const char *site_of(const lc_config *config, const char *own_site)
{
    if (config->has_no_page)
        return "";
    return config->web[0] ? config->web : own_site;
}

void lc_page_mention_no_site(const lc_config *config, const char *own_site)
{
    const char *site = site_of(config, own_site);
    char index[PATH_MAX];
    if (!site[0] || lc_site_has(site, "index.html", index))
        return;
    if (config->web[0])
        lc_log(LC_LOG_WARNING, "web: %s has no index.html, so browsers cannot play yet.", site);
    else
        lc_log(LC_LOG_INFO, "Browsers cannot play until " LC_SITE_IS_THERE);
}

static json_t *list_players(const lc_host *host)
{
    json_t *players = json_array();
    for (uint32_t seat = 0; seat < LC_SEAT_LIMIT; seat++) {
        lc_player_status player;
        if (lc_host_look_at_seat(host, seat, &player))
            json_array_append_new(players, json_pack("{ss ss sb}", "name", player.name, "team",
                                                     player.team, "bot", player.bot));
    }
    return players;
}

/* During a match, who comes and goes is news that must travel at the speed of light. A password
 * guards the lobby's list here as it does in the game. */
static json_t *describe(const lc_service *service)
{
    const lc_config *config = &service->launch->config;
    lc_host_status host = lc_host_look(service->host);
    bool is_playing = host.match != NULL;
    bool has_password = config->password[0] != '\0';
    const char *link = service->invitation.link;
    lc_word title = lc_title(host.scenario->setup.game.title, host.scenario->name);
    return json_pack("{ss ss ss ss ss ss sb sb si ss? so?}", "lightcone", LC_VERSION, "name",
                     config->name, "scenario", host.scenario->name, "title", title.text, "picture",
                     host.scenario->is_built_in ? host.scenario->name : "", "description",
                     host.scenario->setup.game.description, "playing", is_playing, "password",
                     has_password, "capacity", (int)config->max_clients, "link",
                     link[0] ? link : NULL, "players",
                     is_playing || has_password ? NULL : list_players(service->host));
}

void lc_page_publish(lc_web *web, const lc_service *service, const char *own_site)
{
    const lc_config *config = &service->launch->config;
    lc_http_settings settings = {.proxies = config->proxies};
    snprintf(settings.site, sizeof settings.site, "%s", site_of(config, own_site));
    snprintf(settings.link, sizeof settings.link, "%s", config->link);
    if (config->replays && config->data[0])
        snprintf(settings.journals, sizeof settings.journals, "%.3900s/journals", config->data);
    lc_web_publish(web, &settings, describe(service));
}
