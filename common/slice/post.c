#include "post.h"

#include "drift.h"

#include <string.h>

struct lc_letter_words {
    lc_vec4 fired;
    char texts[]; /* the body's name, the shooter's and the text, each with its NUL */
};

/* A signal, less its words. */
typedef struct lc_letter {
    lc_vec4 x;
    lc_event_kind kind;
    bool vital;
    bool is_taken;
    uint64_t body;
    uint64_t shooter;
    double size;
    double value;
    double factor;
    struct lc_letter_words *words; /* or NULL */
} lc_letter;

static struct lc_letter_words *words_of(const lc_signal *signal)
{
    size_t size =
        strlen(signal->body_name) + strlen(signal->shooter_name) + strlen(signal->text) + 3;
    struct lc_letter_words *words = lc_allocate(1, sizeof *words + size);
    words->fired = signal->fired;
    char *end = memccpy(words->texts, signal->body_name, '\0', sizeof signal->body_name);
    end = memccpy(end, signal->shooter_name, '\0', sizeof signal->shooter_name);
    memccpy(end, signal->text, '\0', sizeof signal->text);
    return words;
}

void lc_post_add(lc_post *post, const lc_signal *signal, bool vital, bool with_words)
{
    lc_agenda_set(&post->agenda, post->letters.count, -INFINITY);
    post->waiting++;
    LC_PUSH(post->letters, (lc_letter){signal->x, signal->kind, vital, false, signal->body,
                                       signal->shooter, signal->size, signal->value, signal->factor,
                                       with_words ? words_of(signal) : NULL});
}

/* Returns the text that follows. */
static const char *take_text(char *to, size_t size, const char *from)
{
    memccpy(to, from, '\0', size);
    return from + strlen(from) + 1;
}

static lc_signal read_letter(const lc_letter *letter)
{
    lc_signal signal = {
        .kind = letter->kind,
        .x = letter->x,
        .body = letter->body,
        .shooter = letter->shooter,
        .size = letter->size,
        .value = letter->value,
        .factor = letter->factor,
        .vital = letter->vital,
        .fired = letter->words ? letter->words->fired : letter->x,
    };
    if (letter->words) {
        const char *next =
            take_text(signal.body_name, sizeof signal.body_name, letter->words->texts);
        next = take_text(signal.shooter_name, sizeof signal.shooter_name, next);
        take_text(signal.text, sizeof signal.text, next);
    }
    return signal;
}

static void drop_the_taken(lc_post *post)
{
    size_t kept = 0;
    for (size_t i = 0; i < post->letters.count; i++) {
        if (post->letters.items[i].is_taken)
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
        lc_letter *letter = &post->letters.items[item];
        if (!has_room || !lc_in_past_cone(letter->x, eye)) {
            lc_agenda_set(&post->agenda, item, lc_earliest_arrival(letter->x, eye));
            continue;
        }
        *signal = read_letter(letter);
        free(letter->words);
        *letter = (lc_letter){.is_taken = true};
        post->waiting--;
        return true;
    }
    return false;
}

void lc_post_free(lc_post *post)
{
    LC_EACH (letter, post->letters)
        free(letter->words);
    free(post->letters.items);
    free(post->due.items);
    lc_agenda_free(&post->agenda);
}
