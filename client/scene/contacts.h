/* The foes that a pilot has lately seen, and where each was when it went out of sight. */
#ifndef LC_CONTACTS_H
#define LC_CONTACTS_H

#include "scene.h"

enum {
    LC_CONTACT_LIMIT = 16
};

/* The reference time for which one is remembered. */
#define LC_CONTACT_MEMORY 10.0

typedef struct lc_last_seen {
    uint32_t id;
    lc_vec4 x;      /* where it was last seen */
    double seen_at; /* the eye's time then */
    bool is_lost;
} lc_last_seen;

/* Zero has seen none. */
typedef struct lc_contacts {
    size_t count;
    lc_last_seen items[LC_CONTACT_LIMIT];
    uint64_t heard;
} lc_contacts;

/* Lists the nearest foes that are in plain sight, nearest first, and returns how many. */
size_t lc_foes_in_sight(const lc_scene *scene, const lc_entity **foes, size_t limit);

/* Once for each frame. One that is heard to die or to leave is forgotten. */
void lc_contacts_follow(lc_contacts *contacts, const lc_scene *scene);

#endif
