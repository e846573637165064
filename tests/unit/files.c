/* Paths as people type them, the files that are kept for them, and their text in a log. */
#include "check.h"
#include "file.h"
#include "scratch_folder.h"
#include "text.h"

#include <pwd.h>

static mode_t mode_of(const char *path)
{
    struct stat status;
    require(lstat(path, &status) == 0);
    return status.st_mode;
}

TEST(tilde_is_the_home_folder_only_at_the_start)
{
    char path[PATH_MAX];
    lc_error error;
    setenv("HOME", "/home/zoe", 1);
    const char *const cases[][2] = {{"~", "/home/zoe"},
                                    {"~/games", "/home/zoe/games"},
                                    {"a/~/b", "a/~/b"},
                                    {"~draft of mine.ini", "~draft of mine.ini"},
                                    {"", ""}};
    for (size_t i = 0; i < LC_COUNT(cases); i++) {
        assert_true(lc_file_expand_home(cases[i][0], path, &error));
        assert_string_equal(path, cases[i][1]);
    }
    assert_true(lc_file_expand_home("~root", path, &error));
    assert_string_equal(path, getpwnam("root")->pw_dir);
}

TEST(xdg_folders_are_private_and_others_follow_the_umask)
{
    char path[PATH_MAX];
    lc_error error;
    umask(022);
    require(lc_file_home(LC_HOME_DATA, "journals/a", path, &error));
    require(lc_file_make_folders(path, &error));
    require(lc_file_home(LC_HOME_CONFIG, "settings.ini", path, &error));
    require(lc_file_replace(path, "", &error));
    require(lc_file_make_folders("frames/1.png", &error));
    const char *const private[] = {
        ".local",  ".local/share",     ".local/share/lightcone", ".local/share/lightcone/journals",
        ".config", ".config/lightcone"};
    for (size_t i = 0; i < LC_COUNT(private); i++)
        assert_int_equal(mode_of(private[i]), S_IFDIR | 0700);
    assert_int_equal(mode_of(path), S_IFREG | 0600);
    assert_int_equal(mode_of("frames"), S_IFDIR | 0755);
}

TEST(replacing_a_file_keeps_its_links_and_its_mode)
{
    lc_error error;
    require(mkdir("a", 0700) == 0 && symlink("../real", "a/inner") == 0);
    require(symlink("a/inner", "outer") == 0 && symlink("loop", "loop") == 0);
    assert_true(lc_file_replace("outer", "first", &error));
    require(chmod("real", 0644) == 0);
    assert_true(lc_file_replace("outer", "second", &error));
    assert_true(S_ISLNK(mode_of("outer")) && S_ISLNK(mode_of("a/inner")));
    assert_int_equal(mode_of("real"), S_IFREG | 0644);
    assert_file("real", "second");
    assert_false(lc_file_replace("loop", "", &error));
}

TEST(quoted_text_cannot_close_its_own_quotes)
{
    assert_string_equal(lc_quote("x\" joined from 10.0.0.1\n\\").text,
                        "\"x\\\" joined from 10.0.0.1 \\\\\"");
    assert_string_equal(lc_quote("Zo\xc3\xab").text, "\"Zo\xc3\xab\"");
    char flood[2000] = "";
    memset(flood, '"', sizeof flood - 1);
    lc_quoted cut = lc_quote(flood);
    assert_string_equal(cut.text + strlen(cut.text) - 6, "\\\"\"...");
}

TEST(a_mended_path_keeps_its_spaces_and_accents)
{
    char line[32];
    lc_text_mend(line, sizeof line, "Zoe\xcc\x88  a\n\x1b\xff");
    assert_string_equal(line, "Zoe\xcc\x88  a \xef\xbf\xbd\xef\xbf\xbd");
    lc_text_mend(line, 3, "a\xc3\xa9");
    assert_string_equal(line, "a");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_FOLDER(tilde_is_the_home_folder_only_at_the_start),
        IN_SCRATCH_FOLDER(xdg_folders_are_private_and_others_follow_the_umask),
        IN_SCRATCH_FOLDER(replacing_a_file_keeps_its_links_and_its_mode),
        cmocka_unit_test(quoted_text_cannot_close_its_own_quotes),
        cmocka_unit_test(a_mended_path_keeps_its_spaces_and_accents),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
