#include "contacts.h"

static double remoteness_of_foe(const lc_scene *scene, const lc_entity *entity)
{
    bool counts = entity->hostile && !entity->hidden && entity->kind != LC_KIND_SHOT;
    return counts ? scene->eye.x.t - entity->x.t : INFINITY;
}

size_t lc_foes_in_sight(const lc_scene *scene, const lc_entity **foes, size_t limit)
{
    return lc_scene_nearest(scene, remoteness_of_foe, foes, limit);
}

static lc_last_seen *contact_of(lc_contacts *contacts, uint64_t id)
{
    for (size_t i = 0; i < contacts->count; i++) {
        if (contacts->items[i].id == id)
            return &contacts->items[i];
    }
    return NULL;
}

/* One that is still in sight is dropped too, and taken up again if it is among the nearest. */
static void keep_the_lost(lc_contacts *contacts, const lc_scene *scene)
{
    size_t kept = 0;
    for (size_t i = 0; i < contacts->count; i++) {
        lc_last_seen contact = contacts->items[i];
        const lc_entity *entity = lc_scene_find(scene, contact.id);
        contact.is_lost = !entity || !entity->visible || entity->hidden;
        if (contact.is_lost && scene->eye.x.t - contact.seen_at < LC_CONTACT_MEMORY)
            contacts->items[kept++] = contact;
    }
    contacts->count = kept;
}

void lc_contacts_follow(lc_contacts *contacts, const lc_scene *scene)
{
    for (const lc_signal *signal; (signal = lc_scene_next_signal(scene, &contacts->heard));) {
        lc_last_seen *contact = contact_of(contacts, signal->body);
        if (contact && (signal->kind == LC_EVENT_DEATH || signal->kind == LC_EVENT_LEAVE))
            contact->seen_at = -INFINITY;
    }
    keep_the_lost(contacts, scene);
    const lc_entity *foes[LC_CONTACT_LIMIT];
    size_t count = lc_foes_in_sight(scene, foes, LC_CONTACT_LIMIT);
    for (size_t i = 0; i < count && contacts->count < LC_CONTACT_LIMIT; i++)
        contacts->items[contacts->count++] =
            (lc_last_seen){foes[i]->id, foes[i]->x, scene->eye.x.t, false};
}
