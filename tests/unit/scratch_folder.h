/* Runs a test in an empty folder, which is also its home. */
#ifndef SCRATCH_FOLDER_H
#define SCRATCH_FOLDER_H

#include "check.h"
#include "file.h"

#include <ftw.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static inline int enter_scratch_folder(void **state)
{
    char *folder = *state = strdup("/tmp/lightcone-test-XXXXXX");
    return !mkdtemp(folder) || chdir(folder) || setenv("HOME", folder, 1) ||
           unsetenv("XDG_CONFIG_HOME") || unsetenv("XDG_DATA_HOME");
}

static inline int remove_entry(const char *path, const struct stat *status, int kind,
                               struct FTW *walk)
{
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

static inline int leave_scratch_folder(void **state)
{
    int failed = chdir("/") || nftw(*state, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    free(*state);
    return failed;
}

#define IN_SCRATCH_FOLDER(test) \
    cmocka_unit_test_setup_teardown(test, enter_scratch_folder, leave_scratch_folder)

static inline void assert_file(const char *path, const char *expected)
{
    size_t size;
    char *text = lc_file_read(path, 1 << 16, &size, &(lc_error){0});
    require(text);
    assert_string_equal(text, expected);
    free(text);
}

#endif
