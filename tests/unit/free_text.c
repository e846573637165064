/* Where a value ends and a comment starts, in a scenario; and bytes that are not text. */
#include "check.h"
#include "scenario.h"

#include <stdio.h>
#include <string.h>

static lc_scenario scenario;
static lc_error error;

static bool parse(const char *text)
{
    lc_scenario_free(&scenario);
    return lc_scenario_parse("s.ini", text, strlen(text), &scenario, &error);
}

static void parse_with(const char *head, const char *typed)
{
    char text[1024];
    snprintf(text, sizeof text, "%s%s\n", head, typed);
    if (!parse(text))
        fail_msg("%s", error.text);
}

static void assert_holds(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_msg("\"%s\" lacks \"%s\"", text, part);
}

typedef struct reading {
    const char *typed;
    const char *value;
    size_t warnings;
} reading;

TEST(a_sentence_is_whole_or_its_comment_is_warned_of)
{
    const reading readings[] = {
        {"Look left; then fire", "Look left; then fire", 0},
        {"Room #2", "Room #2", 0},
        {"#1 of 3;-)", "#1 of 3;-)", 0},
        {"; wink", "", 1},
        {"in C #", "in C #", 0},
        {"Fire ; a note", "Fire", 1},
        {"Room #2   ## a note", "Room #2", 1},
        {"\"Regardez ; tirez\" # a note", "Regardez ; tirez", 0},
        {"'say \"a ; b\"'", "say \"a ; b\"", 0},
        {"\"say \"go\"; then go\"", "say \"go\"; then go", 0},
        {"\"Halt\"; he said", "Halt", 1},
        {"\"Now\" is not \"then\"", "\"Now\" is not \"then\"", 0},
        {"", "", 0},
        {"\"\"", "", 0},
        {"\u0645\u06cc\u200c\u0631\u0648\u0645", "\u0645\u06cc\u200c\u0631\u0648\u0645", 0},
    };
    for (size_t i = 0; i < LC_COUNT(readings); i++) {
        parse_with("[match]\ndescription = ", readings[i].typed);
        assert_string_equal(scenario.setup.game.description, readings[i].value);
        assert_int_equal(scenario.warnings.count, readings[i].warnings);
    }
    parse_with("[caption]\ntext = ", "Thrust; then coast ; a note");
    assert_string_equal(scenario.setup.game.captions[0].text, "Thrust; then coast");
    assert_holds(scenario.warnings.lines[0], "s.ini:2: the \";\" starts a comment");
    assert_holds(scenario.warnings.lines[0], "Quote the value");
}

/* A team is in the hash, so each of these is what the first release read. */
TEST(a_name_ends_at_any_mark_and_a_doubtful_one_is_warned_of)
{
    const reading readings[] = {
        {"red ; a note", "red", 0},
        {"red; a note", "red", 0},
        {"Red #1", "Red", 1},
        {"a#1", "a", 1},
        {"#1", "#1", 0},
        {"\"Red #1\"#note", "Red #1", 0},
        {"\u0645\u06cc\u200c\u0631", "\u0645\u06cc\u0631", 0},
    };
    for (size_t i = 0; i < LC_COUNT(readings); i++) {
        parse_with("[body a]\nteam = ", readings[i].typed);
        assert_string_equal(scenario.setup.scripts.items[0].hull.team, readings[i].value);
        assert_int_equal(scenario.warnings.count, readings[i].warnings);
    }
    assert_false(parse("[match]\nmode = lesson\n[body Room #2]\n[lesson]\neye = Room #2\n"));
    assert_holds(error.text, "s.ini:5: there is no [body Room].");
    assert_holds(error.text, "quote it");
}

TEST(a_sentence_that_fits_only_without_its_comment_still_opens)
{
    char typed[600] = "Short;";
    memset(typed + strlen(typed), 'x', 500);
    parse_with("[match]\ndescription = ", typed);
    assert_string_equal(scenario.setup.game.description, "Short");
    assert_int_equal(scenario.warnings.count, 1);
    char text[700];
    snprintf(text, sizeof text, "[match]\ndescription = %s", typed + strlen("Short;"));
    assert_false(parse(text));
    assert_holds(error.text, "500 bytes long, and the limit is 400");
}

TEST(bytes_that_are_not_utf8_are_refused_at_their_line)
{
    assert_false(parse("[body Zo\xc3\xab]\r\n\r; caf\xe9\n[body b]\n"));
    assert_holds(error.text, "s.ini:3: the byte 0xE9 here is not UTF-8");
    assert_false(parse("[body a]\n[body \xc3"));
    assert_holds(error.text, "s.ini:2: the byte 0xC3");

    static const char big_endian[] = "\xfe\xff\0[\0b\0o\0d\0y\0 \0\xeb\0]";
    require(lc_scenario_parse("s", big_endian, sizeof big_endian - 1, &scenario, &error));
    assert_string_equal(scenario.setup.scripts.items[0].hull.name, "\xc3\xab");
    lc_scenario_free(&scenario);
    assert_false(lc_scenario_parse("s", big_endian + 2, sizeof big_endian - 3, &scenario, &error));
    assert_holds(error.text, "s:1: this has a zero byte");
}

TEST(a_named_weapon_excludes_the_keys_of_a_gun)
{
    assert_false(parse("[weapon w]\n[swarm s]\ncount = 1\nshot_range = 2\nweapon = w\n"));
    assert_holds(error.text, "s.ini:5: weapon takes the place of the shot_range on line 4");
    assert_false(parse("[weapon w]\n[pilot]\nweapons = w\nreload = 2\n"));
    assert_holds(error.text, "s.ini:4: reload takes the place of the weapons on line 3");
}

#define WAVE "[match]\nmode = waves\n[swarm w]\ncount = 2\nwave = 1\n"
#define TO_THREE "[match]\nscore_limit = 3\n[pilot]\nhealth = 0\n[swarm s]\n"

TEST(a_match_that_cannot_be_won_loads_and_says_why)
{
    const char *const flaws[][2] = {
        {WAVE "health = 0\n[world]\nduration = 9", "s.ini:6: this wave can never be beaten"},
        {WAVE "radius = 0", "s.ini:6: this wave can never be beaten"},
        {WAVE "team = us\n[pilot]\nteam = us", "s.ini:6: this wave can never be beaten"},
        {WAVE "[pilot]\nshot_range = 0", "s.ini:3: this wave can never be beaten"},
        {"[swarm a]\ncount=1\nwave=1\nhealth=0\n[swarm b]\ncount=1\nwave=2", "s.ini:4: this wave"},
        {"[match]\nmode = race\n[gate a]\n[gate b]\n[pilot]\nthrust = 0", "s.ini:6: nobody can"},
        {TO_THREE "count = 2", "s.ini:2: this match can never end"},
    };
    for (size_t i = 0; i < LC_COUNT(flaws); i++) {
        parse_with("", flaws[i][0]);
        assert_false(lc_scenario_can_end(&scenario, -1, &error));
        assert_holds(error.text, flaws[i][1]);
    }
    assert_true(lc_scenario_can_end(&scenario, 60, &error));

    const char *const sound[] = {
        WAVE,
        WAVE "[pilot]\nshot_range = 0\n[swarm ally]\ncount = 1",
        "[swarm scenery]\ncount = 1\nwave = 1\nhealth = 0",
        TO_THREE "count = 3",
        TO_THREE "count = 1\nrespawn = 1",
        TO_THREE "count = 2\n[world]\nduration = 1",
    };
    for (size_t i = 0; i < LC_COUNT(sound); i++) {
        parse_with("", sound[i]);
        assert_true(lc_scenario_can_end(&scenario, -1, &error));
    }
}

TEST(built_in_scenarios_have_no_warning_or_flaw)
{
    for (const lc_asset *asset = lc_built_in_scenarios; asset->name; asset++) {
        require(parse(asset->bytes));
        assert_int_equal(scenario.warnings.count, 0);
        assert_true(lc_scenario_can_end(&scenario, -1, &error));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sentence_is_whole_or_its_comment_is_warned_of),
        cmocka_unit_test(a_name_ends_at_any_mark_and_a_doubtful_one_is_warned_of),
        cmocka_unit_test(a_sentence_that_fits_only_without_its_comment_still_opens),
        cmocka_unit_test(bytes_that_are_not_utf8_are_refused_at_their_line),
        cmocka_unit_test(a_named_weapon_excludes_the_keys_of_a_gun),
        cmocka_unit_test(a_match_that_cannot_be_won_loads_and_says_why),
        cmocka_unit_test(built_in_scenarios_have_no_warning_or_flaw),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
