#include "order.h"

#include "networks.h"
#include "text.h"

#include <string.h>

static const char ID_MARK[] = "id:";

/* Such as: You are muted, for 2 hours more. The reason: spam */
static void explain(const char *fact, const lc_listed *entry, char why[LC_SENTENCE_SIZE])
{
    static const struct {
        double seconds;
        const char *word;
    } UNITS[] = {{1, "s"}, {60, "minutes"}, {3600, "hours"}, {86400, "days"}};
    double left = difftime(entry->expires, time(NULL));
    size_t unit = 0;
    while (unit + 1 < LC_COUNT(UNITS) && left > 1.9 * UNITS[unit + 1].seconds)
        unit++;
    char span[48] = "";
    if (entry->expires)
        snprintf(span, sizeof span, ", for %.0f %s more", round(left / UNITS[unit].seconds),
                 UNITS[unit].word);
    char whole[2 * LC_SENTENCE_SIZE];
    snprintf(whole, sizeof whole, "%s%s.%s%s", fact, span, entry->reason[0] ? " The reason: " : "",
             entry->reason);
    lc_text_clean(why, LC_SENTENCE_SIZE, whole);
}

static lc_listed person_of(const lc_player_status *player)
{
    return (lc_listed){player->address, player->id, player->name, "", 0};
}

bool lc_order_forbids(const lc_lists *lists, bool has_allow_list, lc_liberty liberty,
                      const lc_player_status *who, char why[LC_SENTENCE_SIZE])
{
    lc_listed person = person_of(who);
    lc_listed entry;
    bool would_chat = liberty == LC_TO_CHAT;
    /* Anybody can give any name, so a name alone lets nobody in, and keeps nobody out. */
    if (!would_chat)
        person.name = "";
    if (lc_people_find(&lists->of[would_chat ? LC_MUTES : LC_BANS], &person, &entry)) {
        explain(would_chat ? "That was not sent: you are muted" : "You are banned from this server",
                &entry, why);
        return true;
    }
    if (would_chat || !has_allow_list || lc_people_find(&lists->of[LC_ALLOWED], &person, &entry))
        return false;
    snprintf(why, LC_SENTENCE_SIZE,
             "This server lets in only those on its list. Ask its operator to allow %s%s.",
             who->id[0] ? ID_MARK : "", who->id[0] ? who->id : who->address);
    return true;
}

/* LC_SEAT_LIMIT if there is no such player. */
static uint32_t seat_of(const lc_host *host, const char *name, lc_player_status *player)
{
    uint32_t seat = 0;
    while (seat < LC_SEAT_LIMIT &&
           !(lc_host_look_at_seat(host, seat, player) && strcmp(player->name, name) == 0))
        seat++;
    return seat;
}

bool lc_order_kick(lc_host *host, const char *name, const char *reason, lc_error *error)
{
    uint32_t seat = seat_of(host, name, &(lc_player_status){0});
    if (seat == LC_SEAT_LIMIT)
        return lc_reject(error, "there is no player \"%s\".", name);
    char why[LC_SENTENCE_SIZE];
    explain("The operator has kicked you", &(lc_listed){.reason = reason}, why);
    lc_host_kick(host, seat, false, why);
    return true;
}

static void enforce(lc_list_kind kind, const lc_listed *entry, lc_host *host, uint32_t seat)
{
    char why[LC_SENTENCE_SIZE];
    explain(kind == LC_BANS ? "The operator has banned you" : "The operator has muted you", entry,
            why);
    if (kind == LC_BANS)
        lc_host_kick(host, seat, true, why);
    else if (kind == LC_MUTES)
        lc_host_tell(host, seat, why);
}

/* Only a ban takes in the others at the player's address. */
static lc_listed entry_for(lc_list_kind kind, const lc_player_status *player, lc_listed terms)
{
    bool by_address = kind == LC_BANS || (kind == LC_ALLOWED && !player->id[0]);
    return (lc_listed){by_address ? player->address : "", player->id, player->name, terms.reason,
                       terms.expires};
}

static const char *id_in(const char *who)
{
    return strncmp(who, ID_MARK, strlen(ID_MARK)) == 0 ? who + strlen(ID_MARK) : NULL;
}

/* `address` holds the entry's. */
static bool read_absent(const char *who, lc_listed *entry, lc_address_text *address,
                        lc_error *error)
{
    lc_network network;
    *entry = (lc_listed){"", "", "", entry->reason, entry->expires};
    if (id_in(who)) {
        entry->player = id_in(who);
        return (entry->player[0] && strlen(entry->player) < LC_PLAYER_ID_SIZE) ||
               lc_reject(error, "a player id has from 1 to %d bytes.", LC_PLAYER_ID_SIZE - 1);
    }
    if (!lc_network_parse(who, &network, error))
        return strchr(who, '/')
                   ? false
                   : lc_reject(error, "\"%s\" is neither a player nor an address.", who);
    *address = lc_network_text(network);
    entry->address = address->text;
    return true;
}

bool lc_order_list(lc_lists *lists, lc_list_kind kind, lc_host *host, const char *who,
                   lc_listed terms, lc_error *error)
{
    lc_player_status player;
    lc_address_text address;
    lc_listed entry = terms;
    uint32_t named = seat_of(host, who, &player);
    if (named < LC_SEAT_LIMIT)
        entry = entry_for(kind, &player, terms);
    else if (!read_absent(who, &entry, &address, error))
        return false;
    if (!lc_people_add(&lists->of[kind], &entry, error))
        return false;
    if (named < LC_SEAT_LIMIT)
        enforce(kind, &entry, host, named);
    for (uint32_t seat = 0; named == LC_SEAT_LIMIT && seat < LC_SEAT_LIMIT; seat++) {
        if (!lc_host_look_at_seat(host, seat, &player))
            continue;
        lc_listed person = person_of(&player);
        if (lc_listed_covers(&entry, &person))
            enforce(kind, &entry, host, seat);
    }
    return true;
}

bool lc_order_unlist(lc_lists *lists, lc_list_kind kind, const char *who, lc_error *error)
{
    lc_people *people = &lists->of[kind];
    lc_network network;
    if (lc_people_remove(people, who, error))
        return true;
    if (id_in(who))
        return lc_people_remove(people, id_in(who), error);
    return lc_network_parse(who, &network, &(lc_error){0}) &&
           lc_people_remove(people, lc_network_text(network).text, error);
}
