#include "post.h"

#include "drift.h"

void lc_post_add(lc_post *post, lc_posting posting)
{
    lc_letter_hold(posting.letter);
    lc_agenda_set(&post->agenda, post->letters.count, -INFINITY);
    post->waiting++;
    LC_PUSH(post->letters, posting);
}

static void read_letter(const lc_posting *posting, lc_signal *signal)
{
    *signal = posting->letter->signal;
    signal->vital = posting->vital;
    if (posting->with_words)
        return;
    signal->fired = signal->x;
    signal->body_name[0] = signal->shooter_name[0] = signal->text[0] = '\0';
}

static void drop_the_taken(lc_post *post)
{
    size_t kept = 0;
    for (size_t i = 0; i < post->letters.count; i++) {
        if (!post->letters.items[i].letter)
            continue;
        lc_agenda_set(&post->agenda, kept, post->agenda.due.items[i]);
        post->letters.items[kept++] = post->letters.items[i];
    }
    post->letters.count = kept;
    lc_agenda_cut(&post->agenda, kept);
}

void lc_post_open(lc_post *post, double t)
{
    if (post->letters.count > post->waiting + post->waiting / 2)
        drop_the_taken(post);
    lc_agenda_take(&post->agenda, t, &post->due);
    post->next_due = 0;
}

bool lc_post_next(lc_post *post, lc_vec4 eye, bool has_room, lc_signal *signal)
{
    while (post->next_due < post->due.count) {
        size_t item = post->due.items[post->next_due++];
        lc_posting *posting = &post->letters.items[item];
        lc_vec4 sent = posting->letter->signal.x;
        if (!has_room || !lc_in_past_cone(sent, eye)) {
            lc_agenda_set(&post->agenda, item, lc_earliest_arrival(sent, eye));
            continue;
        }
        read_letter(posting, signal);
        lc_letter_let_go(posting->letter);
        posting->letter = NULL;
        post->waiting--;
        return true;
    }
    return false;
}

void lc_post_free(lc_post *post)
{
    LC_EACH (posting, post->letters)
        lc_letter_let_go(posting->letter);
    free(post->letters.items);
    free(post->due.items);
    lc_agenda_free(&post->agenda);
}
