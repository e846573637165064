#include "hints.h"

#include "text.h"

#include <stdio.h>
#include <string.h>

static const char NO_KEY[] = "(no key)";
static const double LARGEST_HINT = 13;
static const double SMALLEST_HINT = 9;

lc_button_name lc_button_label(const lc_platform *platform, int button)
{
    static const char *const arrows[] = {"→", "←", "↓", "↑"};
    /* A key that gives "é" on AZERTY has its 2 printed on it as well. */
    bool is_digit = button >= '0' && button <= '9';
    const char *printed = is_digit ? NULL : platform->printed_on_key(platform->context, button);
    if (button >= LC_KEY_RIGHT && button <= LC_KEY_UP)
        printed = arrows[button - LC_KEY_RIGHT];
    lc_button_name label = lc_button_to_name(button);
    if (printed)
        lc_text_clean(label.text, sizeof label.text, printed);
    return label;
}

lc_button_name lc_key_label(const lc_platform *platform, const lc_actions *actions,
                            lc_action action)
{
    const int *keys = actions->settings->keys;
    bool is_possible = lc_action_table[action].situations & actions->situation;
    if (!is_possible || lc_action_of(keys, actions->situation, keys[action]) == (int)action)
        return lc_button_label(platform, keys[action]);
    lc_button_name label;
    memcpy(label.text, NO_KEY, sizeof NO_KEY);
    return label;
}

lc_hint lc_name_keys(const lc_platform *platform, const lc_actions *actions, const char *text)
{
    lc_hint hint;
    size_t used = 0;
    while (*text && used + sizeof(lc_button_name) < sizeof hint.text) {
        char word[24] = "";
        int length = 0;
        if (*text == '{')
            sscanf(text, "{%23[a-z0-9_]}%n", word, &length);
        int action = length > 0 ? lc_action_named(word) : -1;
        if (action < 0) {
            used += lc_text_put(hint.text + used, lc_text_next(&text));
        } else {
            used += (size_t)snprintf(hint.text + used, sizeof hint.text - used, "%s",
                                     lc_key_label(platform, actions, (lc_action)action).text);
            text += length;
        }
    }
    hint.text[used] = '\0';
    return hint;
}

/* With no opacity it only measures. Returns the width. */
static double draw_key_hints(lc_canvas *canvas, lc_point at, double size, double opacity,
                             const lc_platform *platform, const lc_actions *actions,
                             const lc_key_hint *hints, size_t count)
{
    const lc_style key_style = {size, lc_faded(LC_GOLD, opacity), LC_LEFT};
    const lc_style word_style = {size, lc_faded(LC_GREY, opacity), LC_LEFT};
    double left = at.x;
    for (size_t i = 0; i < count; i++) {
        at.x += i > 0 ? 1.2 * size : 0;
        at.x += lc_draw_text(canvas, at, key_style, "%s ",
                             lc_name_keys(platform, actions, hints[i].keys).text);
        at.x += lc_draw_text(canvas, at, word_style, "%s", hints[i].does);
    }
    return at.x - left;
}

void lc_draw_key_bar(lc_canvas *canvas, lc_point foot, double width, const lc_platform *platform,
                     const lc_actions *actions, const lc_key_hint *hints, size_t count)
{
    double size = LARGEST_HINT;
    double needed;
    while ((needed = draw_key_hints(canvas, foot, size, 0, platform, actions, hints, count)) >
               width &&
           size > SMALLEST_HINT)
        size--;
    draw_key_hints(canvas, (lc_point){foot.x - needed / 2, foot.y}, size, 1, platform, actions,
                   hints, count);
}
