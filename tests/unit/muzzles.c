/* A client finds where a shot was fired from its first sighting. */
#include "muzzles.h"

#include "check.h"

/* The shooter passes (1, 2, 0) at t = 5, and sends a beam along y. */
static void flash_is_where_the_paths_parted_and_is_noted_once(void **state)
{
    (void)state;
    lc_state shooter = moving(5.5, (lc_vec3){1.3, 2, 0}, (lc_vec3){0.75, 0, 0});
    lc_state beam = {.x = {7, 1, 4, 0}, .u = {1, 0, 1, 0}, .flags = LC_BEAM};
    lc_state pellet = moving(6, (lc_vec3){1, 2, 0.6}, (lc_vec3){0, 0, 0.75});
    lc_muzzles muzzles = {0};
    lc_muzzles_note(&muzzles, &beam, 0xff0000, &shooter, 0.5);
    lc_muzzles_note(&muzzles, &pellet, 0xff0000, &shooter, 0.5);
    assert_int_equal(muzzles.count, 1);
    assert_close(muzzles.flashes[0].x.t, 5, 1e-12);
    assert_close(muzzles.flashes[0].x.x, 1, 1e-12);
    assert_close(muzzles.flashes[0].x.y, 2, 1e-12);
}

static void shot_that_never_met_its_shooters_path_makes_none(void **state)
{
    (void)state;
    lc_state shooter = moving(5, (lc_vec3){1, 2, 3}, (lc_vec3){0.75, 0, 0});
    lc_state beam = {.x = {7, 1, 4, 0}, .u = {1, 0, 1, 0}, .flags = LC_BEAM};
    lc_muzzles muzzles = {0};
    lc_muzzles_note(&muzzles, &beam, 0xff0000, &shooter, 0.5);
    assert_int_equal(muzzles.count, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flash_is_where_the_paths_parted_and_is_noted_once),
        cmocka_unit_test(shot_that_never_met_its_shooters_path_makes_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
