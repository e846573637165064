#include "connection.h"

#include "text.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

void lc_connection_open(lc_connection *connection, lc_purpose purpose, const char *name)
{
    assert(!connection->is_open && !connection->link);
    lc_destination destination = {.purpose = purpose};
    snprintf(destination.name, sizeof destination.name, "%s", name);
    connection->destination = destination;
    connection->is_open = true;
    connection->starts_at_once = lc_connection_is_alone(connection) && destination.name[0];
    connection->has_seen_lobby = false;
    memset(connection->kept_token, 0, sizeof connection->kept_token);
}

static bool dial(lc_connection *connection, const lc_settings *settings, lc_error *error)
{
    const lc_platform *platform = connection->platform;
    const lc_destination *destination = &connection->destination;
    lc_identity identity = {.platform = platform->name};
    lc_text_clean(identity.name, sizeof identity.name, settings->name);
    lc_text_clean(identity.player, sizeof identity.player, settings->player);
    lc_text_clean(identity.password, sizeof identity.password, connection->password);
    lc_text_clean(identity.spectate, sizeof identity.spectate, connection->spectate);
    if (destination->purpose == LC_AS_GUEST)
        platform->recall_token(destination->name, identity.token);
    lc_transport *transport =
        platform->connect(platform->context, destination, identity.password, error);
    if (transport)
        connection->link = lc_link_open(transport, &identity);
    return transport != NULL;
}

static void enter_lobby(lc_connection *connection, const lc_settings *settings)
{
    lc_link *link = connection->link;
    connection->has_seen_lobby = true;
    if (connection->destination.purpose != LC_AS_GUEST && link->play.lobby.you_are_host)
        lc_link_request(link, LC_REQUEST(SKILL), lc_skill_names[settings->skill], 0);
    if (connection->starts_at_once)
        lc_link_request(link, LC_REQUEST(START), "", 0);
}

static lc_connection_news follow_link(lc_connection *connection, const lc_settings *settings,
                                      lc_error *error)
{
    const lc_platform *platform = connection->platform;
    lc_link *link = connection->link;
    if (link->stage == LC_LINK_JOINED && connection->destination.purpose == LC_AS_GUEST &&
        memcmp(connection->kept_token, link->identity.token, LC_TOKEN_SIZE) != 0) {
        memcpy(connection->kept_token, link->identity.token, LC_TOKEN_SIZE);
        platform->keep_token(connection->destination.name, link->identity.token);
    }
    if (!connection->has_seen_lobby && link->play.lobby.scenario[0])
        enter_lobby(connection, settings);
    connection->starts_at_once = connection->starts_at_once && link->play.briefings == 0;
    /* After a server's last match, its results stay up until the player has read them. */
    if (link->stage != LC_LINK_ENDED || (link->ended_well && link->play.has_results))
        return LC_CONNECTION_CARRIES_ON;
    lc_error_set(error, false, "%s", link->why);
    return link->wants_password ? LC_CONNECTION_NEEDS_PASSWORD : LC_CONNECTION_ENDED;
}

static lc_connection_news advance(lc_connection *connection, const lc_settings *settings,
                                  double wall, lc_error *error)
{
    if (!connection->link && !dial(connection, settings, error))
        return connection->destination.purpose == LC_AS_GUEST ? LC_CONNECTION_BAD_ADDRESS
                                                              : LC_CONNECTION_ENDED;
    lc_link_update(connection->link, wall);
    return follow_link(connection, settings, error);
}

lc_connection_news lc_connection_tend(lc_connection *connection, const lc_settings *settings,
                                      double wall, lc_error *error)
{
    if (!connection->is_open)
        return LC_CONNECTION_CARRIES_ON;
    lc_connection_news news = advance(connection, settings, wall, error);
    if (news != LC_CONNECTION_CARRIES_ON)
        lc_connection_close(connection);
    /* Its letters are hidden, so a wrong one cannot be mended. */
    if (news == LC_CONNECTION_NEEDS_PASSWORD)
        connection->password[0] = '\0';
    return news;
}

void lc_connection_close(lc_connection *connection)
{
    if (connection->link) {
        lc_link_close(connection->link);
        connection->platform->disconnect(connection->platform->context);
    }
    connection->link = NULL;
    connection->is_open = false;
}

bool lc_connection_is_under_way(const lc_connection *connection)
{
    return connection->link && connection->link->play.under_way;
}

bool lc_connection_is_waiting(const lc_connection *connection)
{
    const lc_link *link = connection->link;
    if (!connection->is_open || lc_connection_is_under_way(connection))
        return false;
    return !link || link->stage != LC_LINK_JOINED || !link->play.lobby.scenario[0] ||
           link->play.lobby.playing || connection->starts_at_once;
}

bool lc_connection_is_alone(const lc_connection *connection)
{
    return connection->destination.purpose == LC_ALONE;
}
