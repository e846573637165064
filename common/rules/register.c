#include "register.h"

#include "scores.h"

#include <assert.h>
#include <string.h>

static int by_id(const void *id, const void *stint)
{
    return LC_ORDER(*(const uint64_t *)id, ((const lc_stint *)stint)->standing.body);
}

lc_stint *lc_register_stint(const lc_register *all, uint64_t body)
{
    if (all->stints.count == 0 || body == 0)
        return NULL;
    return bsearch(&body, all->stints.items, all->stints.count, sizeof(lc_stint), by_id);
}

static const char *name_at(const lc_register *all, size_t place)
{
    return all->entrants.items[all->by_name.items[place]].info.name;
}

/* The place in `by_name` of the first name that is not before `name`. */
static size_t place_of(const lc_register *all, const char *name)
{
    size_t low = 0;
    for (size_t high = all->by_name.count; low < high;) {
        size_t middle = (low + high) / 2;
        if (strcmp(name_at(all, middle), name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

uint32_t lc_register_slot(const lc_register *all, const char *name)
{
    size_t place = place_of(all, name);
    bool found = place < all->by_name.count && strcmp(name_at(all, place), name) == 0;
    return found ? all->by_name.items[place] : LC_NOBODY;
}

static uint32_t add_name(lc_register *all, const char *name)
{
    if (all->vacant.count == 0) {
        LC_PUSH(all->vacant, (uint32_t)all->entrants.count);
        LC_PUSH(all->entrants, (lc_entrant){0});
    }
    uint32_t slot = all->vacant.items[--all->vacant.count];
    size_t place = place_of(all, name);
    LC_PUSH(all->by_name, slot);
    uint32_t *slots = all->by_name.items;
    memmove(slots + place + 1, slots + place, (all->by_name.count - 1 - place) * sizeof *slots);
    slots[place] = slot;
    return slot;
}

uint32_t lc_register_add(lc_register *all, const lc_body_info *birth)
{
    size_t count = all->stints.count;
    assert(birth->id > (count > 0 ? all->stints.items[count - 1].standing.body : 0));
    lc_stint stint = {
        .standing = {.body = birth->id, .top_gamma = 1},
        .is_pilot = birth->kind == LC_KIND_PILOT,
        .slot = lc_register_slot(all, birth->name),
    };
    if (stint.slot == LC_NOBODY)
        stint.slot = add_name(all, birth->name);
    memcpy(stint.team, birth->team, sizeof stint.team);
    all->entrants.items[stint.slot].info = *birth;
    LC_PUSH(all->stints, stint);
    return stint.slot;
}

static bool is_gone(const lc_stint *stint)
{
    return lc_stint_has_ended(stint) && stint->unspread == 0;
}

static void drop_oldest_stints(lc_register *all, bool best_run)
{
    size_t gone = 0;
    LC_EACH (stint, all->stints)
        gone += is_gone(stint);
    size_t kept = 0;
    LC_EACH (stint, all->stints) {
        if (gone <= LC_GONE_BODY_LIMIT || !is_gone(stint)) {
            all->stints.items[kept++] = *stint;
            continue;
        }
        gone--;
        all->has_dropped_stints = true;
        if (stint->slot == LC_NOBODY)
            continue;
        lc_entrant *entrant = &all->entrants.items[stint->slot];
        lc_standing standing = lc_stint_standing(stint, stint->knot.x.t);
        lc_standing_add(&entrant->earlier, &standing, best_run);
        memcpy(entrant->earlier_team, stint->team, sizeof stint->team);
    }
    all->stints.count = kept;
}

typedef struct candidate {
    uint32_t slot;
    const lc_board_line *line;
    const char *name;
} candidate;

/* By score, and then one that has died before one that only looked in. */
static int dearest_first(const void *a, const void *b)
{
    const candidate *first = a;
    const candidate *second = b;
    if (first->line->score != second->line->score)
        return LC_ORDER(second->line->score, first->line->score);
    if ((first->line->deaths > 0) != (second->line->deaths > 0))
        return LC_ORDER(second->line->deaths, first->line->deaths);
    return strcmp(first->name, second->name);
}

/* Empties the slots that `all` lists as vacant from `first` on. */
static void vacate(lc_register *all, size_t first)
{
    for (size_t i = first; i < all->vacant.count; i++)
        all->entrants.items[all->vacant.items[i]] = (lc_entrant){0};
    LC_EACH (stint, all->stints) {
        if (stint->slot != LC_NOBODY && all->entrants.items[stint->slot].info.id == 0)
            stint->slot = LC_NOBODY;
    }
    size_t kept = 0;
    LC_EACH (slot, all->by_name) {
        if (all->entrants.items[*slot].info.id != 0)
            all->by_name.items[kept++] = *slot;
    }
    all->by_name.count = kept;
}

static void drop_lowest_names(lc_register *all, const lc_board *settled)
{
    bool *is_needed = lc_allocate(all->entrants.count, sizeof *is_needed);
    LC_EACH (stint, all->stints) {
        if (stint->slot != LC_NOBODY && !is_gone(stint))
            is_needed[stint->slot] = true;
    }
    LC_ARRAY(candidate) gone = {0};
    LC_EACH (slot, all->by_name) {
        if (!is_needed[*slot])
            LC_PUSH(gone, (candidate){*slot, &settled->lines.items[*slot],
                                      all->entrants.items[*slot].info.name});
    }
    size_t first = all->vacant.count;
    if (gone.count > LC_GONE_NAME_LIMIT)
        LC_SORT(gone, dearest_first);
    for (size_t i = LC_GONE_NAME_LIMIT; i < gone.count; i++)
        LC_PUSH(all->vacant, gone.items[i].slot);
    vacate(all, first);
    free(gone.items);
    free(is_needed);
}

void lc_register_trim(lc_register *all, const lc_board *settled)
{
    assert(settled->lines.count == all->entrants.count);
    if (all->stints.count > LC_GONE_BODY_LIMIT)
        drop_oldest_stints(all, settled->best_run);
    if (all->by_name.count > LC_GONE_NAME_LIMIT)
        drop_lowest_names(all, settled);
}

void lc_register_free(lc_register *all)
{
    free(all->stints.items);
    free(all->entrants.items);
    free(all->by_name.items);
    free(all->vacant.items);
}
