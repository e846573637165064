#include "body.h"

#include <strings.h>

const char *const lc_kind_names[] = {"scripted", "npc", "pilot", "shot", NULL};

const char *const lc_shape_names[] = {"none",  "sphere", "cube",   "rod",    "ship",
                                      "earth", "hunter", "turret", "evader", "rammer",
                                      "ring",  "mesh",   NULL};
_Static_assert(LC_COUNT(lc_shape_names) == LC_SHAPE_COUNT + 1, "each shape has a word");

int lc_word_index(const char *const *words, const char *word)
{
    for (int i = 0; words[i]; i++) {
        if (strcasecmp(words[i], word) == 0)
            return i;
    }
    return -1;
}

size_t lc_world_place(const lc_world *world, uint64_t id)
{
    size_t low = 0;
    size_t high = world->bodies.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (world->bodies.items[middle]->info.id < id)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

lc_body *lc_world_find(const lc_world *world, uint64_t id)
{
    size_t place = lc_world_place(world, id);
    if (place == world->bodies.count || world->bodies.items[place]->info.id != id)
        return NULL;
    return world->bodies.items[place];
}

void lc_world_free_body(lc_world *world, lc_body *body)
{
    world->removals++;
    world->ship_removals += body->info.kind != LC_KIND_SHOT;
    world->newest_removed =
        body->info.id > world->newest_removed ? body->info.id : world->newest_removed;
    lc_body_destroy(body);
}

lc_worldline *lc_body_new_line(const lc_body_info *info)
{
    lc_worldline *line = lc_worldline_create_compact(info->eternal ? LC_ETERNAL : LC_BORN);
    if (!line)
        lc_out_of_memory();
    return line;
}

lc_state lc_body_state_by(const lc_body *body, double t)
{
    lc_state state;
    return lc_worldline_at_time(body->line, t, &state)
               ? state
               : lc_whole_knot(body->line, lc_worldline_last(body->line));
}

void lc_body_destroy(lc_body *body)
{
    lc_worldline_destroy(body->line);
    free(body);
}

bool lc_look_equal(const lc_look *a, const lc_look *b)
{
    return a->shape == b->shape && a->colour == b->colour && a->size == b->size &&
           a->temperature == b->temperature && a->blink == b->blink && a->shell == b->shell;
}
