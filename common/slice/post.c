#include "post.h"

#include <string.h>

struct lc_letter_words {
    lc_vec4 fired;
    char texts[]; /* the body's name, the shooter's and the text, each with its NUL */
};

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
    LC_PUSH(*post,
            (lc_letter){signal->x, signal->kind, vital, signal->body, signal->shooter, signal->size,
                        signal->value, signal->factor, with_words ? words_of(signal) : NULL});
}

/* Returns the text that follows. */
static const char *take_text(char *to, size_t size, const char *from)
{
    memccpy(to, from, '\0', size);
    return from + strlen(from) + 1;
}

lc_signal lc_letter_read(const lc_letter *letter)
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

void lc_letter_free(lc_letter *letter)
{
    free(letter->words);
}

void lc_post_free(lc_post *post)
{
    LC_EACH (letter, *post)
        lc_letter_free(letter);
    free(post->items);
}
