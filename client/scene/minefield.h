/* A pilot's own mines: where it left them, and when to send the order. */
#ifndef LC_MINEFIELD_H
#define LC_MINEFIELD_H

#include "scene.h"

enum {
    LC_MINEFIELD_LIMIT = 32
};

typedef struct lc_laid_mine {
    lc_vec3 position;
    bool is_ordered;
    lc_vec4 order; /* where that was sent */
} lc_laid_mine;

/* Zero has none. It remembers those that a solid now hides. */
typedef struct lc_minefield {
    size_t count;
    lc_laid_mine mines[LC_MINEFIELD_LIMIT];
    uint32_t newest; /* its id */
    uint64_t heard;
} lc_minefield;

/* Anybody's. */
bool lc_entity_is_mine(const lc_entity *entity);

/* Once for each frame. A mine is forgotten when the light of its blast has come back. */
void lc_minefield_follow(lc_minefield *field, const lc_scene *scene);

/* The blast that an order sent at `order` sets off. */
lc_vec4 lc_blast_event(lc_vec3 mine, lc_vec4 order);

/* The reference time for which `ship` should wait before it sends the order, for the blast to catch
 * `foe` within `reach`, if both coast on. 0 is now, and INFINITY is not in the next few seconds. */
double lc_mine_wait(const lc_state *ship, lc_vec3 mine, double reach, const lc_state *foe);

#endif
