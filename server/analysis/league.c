#include "league.h"

#include "body.h"
#include "rating.h"
#include "text.h"

#include <search.h>
#include <string.h>

static const lc_field FIELDS[] = {
    {"rank", LC_FIELD_WHOLE},  {"name", LC_FIELD_TEXT},     {"matches", LC_FIELD_WHOLE},
    {"wins", LC_FIELD_WHOLE},  {"rating", LC_FIELD_NUMBER}, {"uncertainty", LC_FIELD_NUMBER},
    {"player", LC_FIELD_TEXT},
};

typedef struct member {
    char name[LC_NAME_SIZE];
    char player[LC_NAME_SIZE];
    lc_rating rating;
    uint64_t matches;
    uint64_t wins;
    bool is_listed;
    uint64_t last_match;       /* the number of the last that it was in */
    const lc_placing *placing; /* in that, while it is being added */
} member;

typedef LC_ARRAY(member *) members;

struct lc_league {
    members all;
    void *by_identity; /* a tsearch tree of the same */
    uint64_t matches;
};

lc_league *lc_league_create(void)
{
    return lc_allocate(1, sizeof(lc_league));
}

void lc_league_destroy(lc_league *league)
{
    tdestroy(league->by_identity, free);
    free(league->all.items);
    free(league);
}

static int by_identity(const void *a, const void *b)
{
    const member *first = a;
    const member *second = b;
    if (first->player[0] || second->player[0])
        return strcmp(first->player, second->player);
    return strcmp(first->name, second->name);
}

static member *member_for(lc_league *league, const lc_placing *placing)
{
    member wanted = {.rating = lc_first_rating()};
    lc_text_mend(wanted.name, sizeof wanted.name, placing->name);
    lc_text_mend(wanted.player, sizeof wanted.player, placing->player);
    member **found = tfind(&wanted, &league->by_identity, by_identity);
    if (found)
        return *found;
    member *newcomer = lc_allocate(1, sizeof *newcomer);
    *newcomer = wanted;
    if (!tsearch(newcomer, &league->by_identity, by_identity))
        lc_out_of_memory();
    LC_PUSH(league->all, newcomer);
    return newcomer;
}

static members entrants_of(lc_league *league, const lc_placing *placings, size_t count)
{
    members entrants = {0};
    for (const lc_placing *placing = placings; placing < placings + count; placing++) {
        member *entrant = member_for(league, placing);
        if (entrant->last_match != league->matches)
            LC_PUSH(entrants, entrant);
        if (entrant->last_match != league->matches || placing->rank < entrant->placing->rank)
            entrant->placing = placing;
        entrant->last_match = league->matches;
    }
    return entrants;
}

static void rate(const members *entrants)
{
    lc_rated *rated = lc_allocate(entrants->count + 1, sizeof *rated);
    uint32_t *ranks = lc_allocate(entrants->count + 1, sizeof *ranks);
    size_t sides = 0;
    for (size_t i = 0; i < entrants->count; i++) {
        const lc_placing *placing = entrants->items[i]->placing;
        size_t mate = placing->side[0] ? 0 : i;
        while (mate < i && strcmp(entrants->items[mate]->placing->side, placing->side) != 0)
            mate++;
        rated[i] = (lc_rated){&entrants->items[i]->rating, mate < i ? rated[mate].side : sides++};
        ranks[rated[i].side] = placing->rank;
    }
    lc_rate_match(rated, entrants->count, ranks, sides);
    free(rated);
    free(ranks);
}

void lc_league_add(lc_league *league, const lc_placing *placings, size_t count)
{
    league->matches++;
    members entrants = entrants_of(league, placings, count);
    rate(&entrants);
    LC_EACH (entry, entrants) {
        member *entrant = *entry;
        lc_text_mend(entrant->name, sizeof entrant->name, entrant->placing->name);
        entrant->matches++;
        entrant->wins += entrant->placing->won;
        entrant->is_listed |= !entrant->placing->is_unlisted;
        entrant->placing = NULL;
    }
    free(entrants.items);
}

static int best_first(const void *a, const void *b)
{
    const member *first = *(member *const *)a;
    const member *second = *(member *const *)b;
    if (first->rating.mean != second->rating.mean)
        return LC_ORDER(second->rating.mean, first->rating.mean);
    int order = strcmp(first->name, second->name);
    return order != 0 ? order : strcmp(first->player, second->player);
}

bool lc_league_write(const lc_league *league, lc_sink *sink, lc_error *error)
{
    if (!lc_sink_start(sink, FIELDS, LC_COUNT(FIELDS), error))
        return false;
    members listed = {0};
    LC_EACH (entry, league->all) {
        if ((*entry)->is_listed)
            LC_PUSH(listed, *entry);
    }
    LC_SORT(listed, best_first);
    for (size_t i = 0, rank = 1; i < listed.count && !sink->is_full; i++) {
        const member *row = listed.items[i];
        rank = row->rating.mean == listed.items[rank - 1]->rating.mean ? rank : i + 1;
        lc_sink_whole(sink, rank);
        lc_sink_text(sink, row->name);
        lc_sink_whole(sink, row->matches);
        lc_sink_whole(sink, row->wins);
        lc_sink_number(sink, row->rating.mean);
        lc_sink_number(sink, row->rating.deviation);
        lc_sink_text(sink, row->player);
    }
    free(listed.items);
    return true;
}
