/* Cleaning keeps how people's names are spelt, and nothing else that is invisible. */
#include "check.h"
#include "text.h"

#include <string.h>

#define FAMILY "👨\u200d👩\u200d👧"
#define SCOTLAND "🏴\U000e0067\U000e0062\U000e0073\U000e0063\U000e0074\U000e007f"

static void check_cleaned(const char *text, size_t size, const char *expected)
{
    char clean[128];
    lc_text_clean(clean, size, text);
    assert_string_equal(clean, expected);
}

TEST(joiners_that_spell_a_word_or_an_emoji_stay)
{
    const char *const names[] = {
        "علی\u200cرضا", "क्\u200dष", "ශ්\u200dරී",           "അവന്\u200d",
        FAMILY,         SCOTLAND,   "👩🏽\u200d🚀", "🏳\ufe0f\u200d🌈"};
    for (size_t i = 0; i < LC_COUNT(names); i++)
        check_cleaned(names[i], 128, names[i]);
    char family[] = FAMILY;
    lc_text_drop_joiners(family);
    assert_string_equal(family, "👨👩👧");
}

TEST(joiners_that_could_only_disguise_a_name_go)
{
    check_cleaned("b\u200do\u200cb\U000e0067", 128, "bob");
    check_cleaned("李\u200d明", 128, "李明");
    check_cleaned("\u200dعلی\u200c\u200c\u200dرضا \u200d", 128, "علی\u200cرضا");
    check_cleaned("\u200d\u200c", 128, "");
}

TEST(controls_and_bidi_overrides_go_from_every_script)
{
    const int32_t steering[] = {0x1b,   0x7f,   0x9b,   0x61c,  0x200b, 0x200e, 0x200f, 0x202a,
                                0x202b, 0x202c, 0x202d, 0x202e, 0x2066, 0x2068, 0x2069, 0xfeff};
    const char *const words[] = {"bob", "علی", "क्", "👩", "🏴"};
    for (size_t i = 0; i < LC_COUNT(steering) * LC_COUNT(words); i++) {
        const char *word = words[i % LC_COUNT(words)];
        char text[32] = "";
        lc_text_put(stpcpy(text, word), steering[i / LC_COUNT(words)]);
        check_cleaned(text, 128, word);
    }
}

TEST(text_that_is_too_long_loses_whole_clusters)
{
    check_cleaned("a" FAMILY, sizeof("a" FAMILY) - 1, "a");
    check_cleaned("🇳🇴🇸🇪", 13, "🇳🇴");
    check_cleaned("नमस्ते", sizeof "नमस्ते" - 1, "नम");
    check_cleaned("กน้ำ", sizeof "กน้ำ" - 1, "ก");
    check_cleaned("ab " SCOTLAND, 20, "ab");
    check_cleaned(FAMILY, 6, "👨");
}

/* A server cleans what a client has cleaned, and a journal's reader cleans it again. */
TEST(cleaning_twice_changes_nothing)
{
    const int32_t alphabet[] = {'e',    ' ',    '<',     0x301,   0x338,   0x627,   0x64e,
                                0x654,  0x915,  0x93c,   0x94d,   0x958,   0x200c,  0x200d,
                                0x202e, 0xfe0f, 0x1f1f3, 0x1f3f4, 0x1f3fd, 0x1f469, 0xe0067};
    lc_random random = {.key = 13};
    for (int trial = 0; trial < 50000; trial++) {
        char text[64] = "";
        for (size_t length = 0; length < 30;) {
            size_t pick = (size_t)(lc_random_share(&random) * (int)LC_COUNT(alphabet));
            length += lc_text_put(text + length, alphabet[pick]);
        }
        size_t size = 1 + (size_t)trial % 48;
        lc_text_clean(text, size, text);
        check_cleaned(text, size, text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(joiners_that_spell_a_word_or_an_emoji_stay),
        cmocka_unit_test(joiners_that_could_only_disguise_a_name_go),
        cmocka_unit_test(controls_and_bidi_overrides_go_from_every_script),
        cmocka_unit_test(text_that_is_too_long_loses_whole_clusters),
        cmocka_unit_test(cleaning_twice_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
