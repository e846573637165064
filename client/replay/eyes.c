#include "eyes.h"

#include <string.h>

bool lc_is_eye(lc_journal *journal, const lc_body_info *body)
{
    return body->kind != LC_KIND_SHOT && body->look.shape != LC_SHAPE_RING &&
           !lc_journal_is_bygone(journal, body->id);
}

bool lc_is_same_eye(const lc_body_info *a, const lc_body_info *b)
{
    return a->id == b->id || (a->seated && b->seated && strcmp(a->name, b->name) == 0);
}

static int by_name(const void *a, const void *b)
{
    const lc_body_info *first = a;
    const lc_body_info *second = b;
    int order = first->seated != second->seated ? LC_ORDER(first->seated, second->seated)
                                                : strcmp(first->name, second->name);
    return order ? order : LC_ORDER(first->id, second->id);
}

static int rank_of(const lc_body_info *body)
{
    return body->kind == LC_KIND_PILOT ? 0 : body->seated ? 1 : body->kind == LC_KIND_NPC ? 2 : 3;
}

static int by_rank(const void *a, const void *b)
{
    const lc_body_info *first = a;
    const lc_body_info *second = b;
    int order = LC_ORDER(rank_of(first), rank_of(second));
    return order ? order : LC_ORDER(first->id, second->id);
}

lc_eyes lc_list_eyes(lc_journal *journal)
{
    lc_eyes eyes = {0};
    for (lc_body_info body = {0}; lc_journal_ship_after(journal, body.id, &body);) {
        if (lc_is_eye(journal, &body))
            LC_PUSH(eyes, body);
    }
    LC_SORT(eyes, by_name);
    size_t kept = 0;
    LC_EACH (eye, eyes) {
        if (kept == 0 || !lc_is_same_eye(eye, &eyes.items[kept - 1]))
            eyes.items[kept++] = *eye;
    }
    eyes.count = kept;
    LC_SORT(eyes, by_rank);
    return eyes;
}
