/* Names in any script, with the fonts that ./run installs. */
#include "canvas.h"
#include "check.h"

#include <stdio.h>
#include <string.h>

#define FAMILY "👨\u200d👩\u200d👧"
/* NOLINTNEXTLINE(misc-misleading-bidirectional): the override lasts to the end of the phrase */
#define LEFT_TO_RIGHT "\xe2\x80\xad"

enum {
    SIZE = 32,
    BLUE = 0x0000ff
};

static lc_font *font;

static lc_phrase phrase(const char *text)
{
    return (lc_phrase){text, strlen(text), SIZE};
}

static int width_of(const char *text)
{
    return lc_font_width(font, phrase(text));
}

static lc_sprite sprite_of(const char *text)
{
    lc_sprite sprites[LC_PHRASE_LIMIT];
    assert_int_equal(lc_font_set(font, phrase(text), BLUE, sprites), 1);
    return sprites[0];
}

static lc_texel texel_at(lc_sprite sprite, int x, int y)
{
    return lc_font_atlas(font)->texels[sprite.first + (size_t)(y * sprite.box.width + x)];
}

static bool look_alike(const char *first, const char *second)
{
    lc_sprite a = sprite_of(first);
    lc_sprite b = sprite_of(second);
    const lc_texel *texels = lc_font_atlas(font)->texels;
    size_t count = (size_t)a.box.width * (size_t)a.box.height;
    return count > 0 && a.box.width == b.box.width && a.box.height == b.box.height &&
           memcmp(texels + a.first, texels + b.first, count * sizeof *texels) == 0;
}

/* A character that no font has is drawn as a box, as high as a line and with a width of its own. */
TEST(chinese_thai_and_hindi_have_their_own_shapes)
{
    lc_lettering one = sprite_of("一").box;
    assert_true(one.height < SIZE / 4 && one.width > SIZE * 3 / 4);

    assert_int_equal(width_of("ที่"), width_of("ท"));
    assert_true(sprite_of("ที่").box.top > sprite_of("ที").box.top + 2);

    assert_true(width_of("क्ष") < 0.7 * width_of("कष"));
    assert_true(width_of("क्\u200cष") > 0.9 * width_of("कष"));
}

/* Unicode's presentation forms spell out each letter's joined shape. */
TEST(arabic_is_joined_and_runs_from_the_right)
{
    assert_true(look_alike("سلم", LEFT_TO_RIGHT "\ufee2\ufee0\ufeb3"));
    assert_false(look_alike("سلم", LEFT_TO_RIGHT "\ufeb3\ufee0\ufee2"));
    assert_true(look_alike("سلم!", LEFT_TO_RIGHT "!\ufee2\ufee0\ufeb3"));
    assert_true(look_alike("سلم left", LEFT_TO_RIGHT "\ufee2\ufee0\ufeb3 left"));
}

TEST(two_isolated_arabic_names_keep_their_places)
{
    char feed[64];
    snprintf(feed, sizeof feed, LC_TYPED " ▸ " LC_TYPED, "د", "و");
    assert_true(look_alike(feed, LEFT_TO_RIGHT "د ▸ و"));
    assert_int_equal(width_of(LC_ISOLATE "Mira" LC_END_ISOLATE), width_of("Mira"));
}

TEST(emoji_are_joined_and_keep_their_colours)
{
    assert_int_equal(width_of(FAMILY), width_of("👨"));
    assert_int_equal(width_of("🇳🇴"), width_of("👨"));
    lc_sprite mixed = sprite_of("█🔴");
    lc_texel block = texel_at(mixed, SIZE / 3, mixed.box.height / 2);
    lc_texel disc = texel_at(mixed, mixed.box.width - SIZE / 2, mixed.box.height / 2);
    assert_true(block.blue == 255 && block.red == 0 && block.alpha == 255);
    assert_true(disc.red > 200 && disc.blue < 100 && disc.alpha == 255);
}

TEST(fitting_and_wrapping_never_split_a_cluster)
{
    const char *const clusters[] = {FAMILY,          "🇳🇴", "👍🏽", "क्षि", "น้ำ",
                                    "q\u0301\u0323", "明", "بَ"};
    for (size_t i = 0; i < LC_COUNT(clusters); i++) {
        size_t each = strlen(clusters[i]);
        char text[128] = "";
        for (size_t copy = 0; copy < 5; copy++)
            memcpy(text + copy * each, clusters[i], each);
        size_t before = each;
        for (int room = 0; room < 8 * SIZE; room += 5) {
            size_t fitted = lc_font_fit(font, phrase(text), room);
            size_t wrapped = lc_font_wrap(font, phrase(text), room);
            assert_true(fitted % each == 0 && fitted >= before);
            assert_true(wrapped % each == 0 && wrapped >= each && wrapped <= fitted);
            assert_true(fitted == each ||
                        lc_font_width(font, (lc_phrase){text, fitted, SIZE}) <= room);
            before = fitted;
        }
        assert_int_equal(before, strlen(text));
    }
}

static void check_first_line(const char *text, const char *what_fits, const char *line)
{
    assert_int_equal(lc_font_wrap(font, phrase(text), width_of(what_fits) + 1), strlen(line));
}

TEST(lines_end_where_each_script_allows)
{
    check_first_line("well met again", "well met ag", "well met");
    check_first_line("مرحبا بكم جميعا", "مرحبا بكم جم", "مرحبا بكم");
    check_first_line("Li: 光速不变原理", "Li: 光速不", "Li: 光速不");
    check_first_line("光速不变。原理", "光速不变", "光速不");
    check_first_line("ภาษาไทยสวยงาม", "ภาษาไทยสว", "ภาษาไทย");
}

TEST(a_pile_of_accents_and_broken_bytes_do_no_harm)
{
    char pile[LC_PHRASE_LIMIT] = "q";
    for (char *end = pile + 1; end < pile + 1000;)
        end = stpcpy(end, "\u0301\u0323");
    assert_in_range(sprite_of(pile).box.height, SIZE, 3 * SIZE);
    assert_true(look_alike("明\xe6", "明\ufffd"));
    assert_in_range(lc_font_wrap(font, phrase("\xff\xff \xff\xff \xff"), 3 * SIZE), 1, 5);
}

TEST(a_flood_of_chat_is_all_drawn_within_the_atlas_and_spares_the_letters)
{
    const lc_atlas *atlas = lc_font_atlas(font);
    uint64_t editions[] = {atlas->pages[0].edition, atlas->pages[1].edition};
    for (int frame = 0; frame < 60; frame++) {
        lc_font_make_room(font);
        char text[64];
        lc_sprite sprite;
        snprintf(text, sizeof text, "光速不变 %d", frame);
        lc_font_set(font, (lc_phrase){text, strlen(text), 160}, BLUE, &sprite);
        assert_true(sprite.box.width > 4 * 160);
        size_t end = atlas->pages[1].end;
        assert_true(end <= (size_t)LC_ATLAS_SIDE * LC_ATLAS_SIDE);
        lc_font_set(font, (lc_phrase){text, strlen(text), 160}, BLUE, &sprite);
        assert_int_equal(atlas->pages[1].end, end);
    }
    assert_true(atlas->pages[0].edition == editions[0] && atlas->pages[1].edition > editions[1]);
}

TEST(more_phrases_in_one_frame_than_can_be_remembered_are_still_measured)
{
    int expected = width_of("د 0000");
    for (int number = 0; number < 8500; number++) {
        char text[16];
        snprintf(text, sizeof text, "د %04d", number);
        assert_int_equal(width_of(text), expected);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(chinese_thai_and_hindi_have_their_own_shapes),
        cmocka_unit_test(arabic_is_joined_and_runs_from_the_right),
        cmocka_unit_test(two_isolated_arabic_names_keep_their_places),
        cmocka_unit_test(emoji_are_joined_and_keep_their_colours),
        cmocka_unit_test(fitting_and_wrapping_never_split_a_cluster),
        cmocka_unit_test(lines_end_where_each_script_allows),
        cmocka_unit_test(a_pile_of_accents_and_broken_bytes_do_no_harm),
        cmocka_unit_test(a_flood_of_chat_is_all_drawn_within_the_atlas_and_spares_the_letters),
        cmocka_unit_test(more_phrases_in_one_frame_than_can_be_remembered_are_still_measured),
    };
    font = lc_font_create();
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lc_font_destroy(font);
    return failed;
}
