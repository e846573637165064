/* Rays, sweeps and cover among solids, against closed forms and against each other. */
#include "battle.h"
#include "check.h"

#include "hyperbola.h"

static lc_solid box(lc_vec3 position, lc_vec3 size)
{
    return (lc_solid){.shape = LC_SOLID_BOX, .position = position, .size = size};
}

/* Its one shell is the octahedron. */
static lc_place *place_of(const lc_solid *solids, size_t count, int dimensions)
{
    lc_layout layout = {0};
    LC_PUSH(layout.shells, battle_octahedron());
    for (size_t i = 0; i < count; i++)
        LC_PUSH(layout.solids, solids[i]);
    lc_place *place = lc_place_create(&layout, dimensions);
    lc_layout_free(&layout);
    return place;
}

static lc_vec3 draw_point(lc_random *random, int dimensions, double reach)
{
    return lc_vec3_scale(lc_random_in_ball(random, dimensions), reach);
}

/* Each goes along +x from (0, y, 0), to a solid at (5, 0, z). */
TEST(ray_and_ball_meet_each_shape_where_they_should)
{
    const lc_quat upright = {1, 0, -1, 0};
    const lc_quat eighth = lc_quat_turn(vec(0, 0, M_PI_4));
    const lc_vec3 at = {5, 0, 0};
    const struct {
        int dimensions;
        lc_solid_shape shape;
        lc_vec3 size;
        lc_quat orientation;
        double z, y, ray, ball; /* the ball's radius is 0.25 */
        lc_vec3 normal;
    } cases[] = {
        {3, LC_SOLID_BOX, {2, 4, 4}, {.w = 1}, 0, 1, 4, 3.75, {-1, 0, 0}},
        {3,
         LC_SOLID_BOX,
         {2, 2, 2},
         eighth,
         0,
         0.5,
         5.5 - M_SQRT2,
         5.5 - 1.25 * M_SQRT2,
         {-1, 1, 0}},
        {3, LC_SOLID_BALL, {2, 0, 0}, {.w = 1}, 0, 0.6, 4.2, 5 - sqrt(1.2025), {-0.8, 0.6, 0}},
        {3, LC_SOLID_CYLINDER, {3, 2, 0}, {.w = 1}, 0, 0.5, 3.5, 3.25, {-1, 0, 0}},
        {3, LC_SOLID_CYLINDER, {3, 2, 0}, upright, 0, 0.6, 4.2, 5 - sqrt(1.2025), {-0.8, 0.6, 0}},
        {3, LC_SOLID_RING, {1, 4, 2}, {.w = 1}, 0, 1.5, 4.5, 4.25, {-1, 0, 0}},
        {3, LC_SOLID_RING, {1, 14, 12}, upright, 0, 0, 11, 10.75, {-1, 0, 0}},
        {3, LC_SOLID_MESH, {4, 4, 4}, {.w = 1}, -0.5, 0.5, 4, 4 - sqrt(3) / 4, {-1, 1, 1}},
        /* In two dimensions the ball is a disc, and meets only the cut. */
        {2, LC_SOLID_BALL, {2, 0, 0}, {.w = 1}, 0.6, 0, 4.2, 3.95, {-1, 0, 0}},
        {2, LC_SOLID_MESH, {4, 4, 4}, {.w = 1}, -0.5, 0.5, 4, 4 - M_SQRT2 / 4, {-1, 1, 0}},
        {2, LC_SOLID_RING, {1, 14, 12}, upright, 0.5, 0, 11, 10.75, {-1, 0, 0}},
    };
    for (size_t i = 0; i < LC_COUNT(cases); i++) {
        lc_solid solid = {.shape = cases[i].shape,
                          .position = at,
                          .size = cases[i].size,
                          .orientation = cases[i].orientation};
        solid.position.z = cases[i].z;
        lc_place *place = place_of(&solid, 1, cases[i].dimensions);
        lc_vec3 from = vec(0, cases[i].y, 0);
        lc_vec3 to = vec(20, cases[i].y, 0);
        lc_touch touch;
        require(lc_place_cast(place, from, to, &touch));
        assert_close(touch.distance, cases[i].ray, 1e-10);
        assert_vector(touch.normal, lc_vec3_unit(cases[i].normal), 1e-10);
        require(lc_place_sweep(place, from, to, 0.25, &touch));
        assert_close(touch.distance, cases[i].ball, 1e-10);
        lc_place_destroy(place);
    }
}

TEST(ring_lets_through_what_fits_its_hole)
{
    lc_place *place = place_of(&(lc_solid){.shape = LC_SOLID_RING, .size = {3, 4, 2}}, 1, 3);
    lc_touch touch;
    assert_false(lc_place_blocks(place, vec(-5, 0.99, 0), vec(5, 0, 0.99)));
    assert_false(lc_place_sweep(place, vec(-5, 0.5, 0), vec(5, 0.5, 0), 0.49, &touch));
    assert_false(lc_place_sweep(place, vec(-5, 0, 0), vec(5, 0, 0), 0.9, &touch));
    require(lc_place_sweep(place, vec(-5, 0.7, 0), vec(5, 0.7, 0), 0.5, &touch));
    assert_close(touch.distance, 3.5 - 0.4, 1e-10);
    lc_place_destroy(place);
}

TEST(in_two_dimensions_a_floor_and_a_roof_are_not_there)
{
    const lc_solid solids[] = {box(vec(0, 0, -0.5), vec(9, 9, 1)),
                               box(vec(0, 0, 0.6), vec(9, 9, 1)),
                               box(vec(3, 0, 0.5), vec(1, 1, 1))};
    lc_place *place = place_of(solids, 3, 2);
    lc_touch touch;
    require(lc_place_sweep(place, vec(0, 0, 0), vec(4, 0, 0), 0.3, &touch));
    assert_int_equal(touch.solid, 2);
    assert_close(touch.distance, 2.2, 1e-10);
    lc_place_destroy(place);
}

/* From rest under a, x = (sqrt(1 + a^2 t^2) - 1) / a. */
TEST(accelerating_ball_touches_at_the_exact_event)
{
    lc_solid wall = box(vec(2.1, 0, 0), vec(1, 4, 4));
    lc_place *place = place_of(&wall, 1, 3);
    lc_state knot = moving(0, vec(0, 0, 0), vec(0, 0, 0));
    knot.accel.x = 2;
    lc_touch touch;
    require(lc_place_sweep_arc(place, &knot, 3, 0.1, &touch));
    assert_close(lc_hyperbola_event(lc_path_of(&knot), touch.distance).t, sqrt(15) / 2, 1e-12);
    assert_false(lc_place_sweep_arc(place, &knot, sqrt(15) / 2 - 1e-9, 0.1, &touch));
    lc_place_destroy(place);
}

/* What each of the three questions gives, or INFINITY. */
static lc_vec3 ask(const lc_place *place, lc_vec3 from, lc_vec3 to)
{
    lc_touch touch;
    lc_vec3 answers;
    answers.x = lc_place_cast(place, from, to, &touch) ? touch.distance : INFINITY;
    assert_int_equal(lc_place_blocks(place, from, to), answers.x < INFINITY);
    answers.y = lc_place_sweep(place, from, to, 0.1, &touch) ? touch.distance : INFINITY;
    answers.z = lc_place_nearest(place, from, 0.5, &touch) ? touch.distance : INFINITY;
    return answers;
}

TEST(tree_agrees_with_a_plain_loop_over_solids)
{
    lc_setup setup = battle_setup(1, 3, 0);
    battle_add_solids(&setup, 60);
    const lc_solid *solids = setup.layout.solids.items;
    lc_place *whole = place_of(solids, 62, 3);
    lc_place *singles[62];
    for (size_t i = 0; i < LC_COUNT(singles); i++)
        singles[i] = place_of(&solids[i], 1, 3);
    lc_random random = {.key = 5};
    int blocked = 0;
    for (int trial = 0; trial < 2000; trial++) {
        lc_vec3 from = draw_vector(&random, 3);
        lc_vec3 to = draw_vector(&random, 3);
        lc_vec3 plain = {INFINITY, INFINITY, INFINITY};
        for (size_t i = 0; i < LC_COUNT(singles); i++) {
            lc_vec3 one = ask(singles[i], from, to);
            plain = vec(fmin(plain.x, one.x), fmin(plain.y, one.y), fmin(plain.z, one.z));
        }
        assert_true(lc_vec3_equal(ask(whole, from, to), plain));
        blocked += plain.x < INFINITY;
    }
    assert_in_range(blocked, 500, 1500);
    for (size_t i = 0; i < LC_COUNT(singles); i++)
        lc_place_destroy(singles[i]);
    lc_place_destroy(whole);
    lc_setup_free(&setup);
}

static lc_place *jumble(uint64_t seed, int dimensions)
{
    lc_setup setup = battle_setup(seed, dimensions, 0);
    battle_add_solids(&setup, dimensions == 3 ? 40 : 12);
    lc_place *place = lc_place_create(&setup.layout, dimensions);
    lc_setup_free(&setup);
    return place;
}

/* Rays are the independent measure: none from the ball's centre ends within its radius. */
static void check_sweep(const lc_place *place, const lc_state *knot, int dimensions, int *touches)
{
    lc_random random = {.key = 3};
    lc_touch touch;
    bool touched = lc_place_sweep_arc(place, knot, 1.5, 0.1, &touch);
    double end = touched ? touch.distance : lc_hyperbola_at_time(lc_path_of(knot), 1.5);
    lc_vec3 centre = {0};
    for (int step = 0; step <= 100; step++) {
        centre = lc_vec4_space(lc_hyperbola_event(lc_path_of(knot), end * step / 100));
        lc_vec3 spoke = lc_vec3_scale(lc_vec3_unit(draw_point(&random, dimensions, 1)), 0.1 - 1e-9);
        assert_false(lc_place_blocks(place, centre, lc_vec3_add(centre, spoke)));
    }
    if (touched && dimensions == 3)
        assert_close(lc_place_clearance(place, centre, 1), 0.1, 1e-9);
    *touches += touched;
}

TEST(swept_ball_is_free_until_it_touches)
{
    lc_random random = {.key = 8};
    int touches = 0;
    for (uint64_t seed = 1; seed <= 8; seed++) {
        int dimensions = seed % 2 ? 3 : 2;
        lc_place *place = jumble(seed, dimensions);
        for (int trial = 0; trial < 200; trial++) {
            lc_vec3 start = lc_place_find_room(place, draw_point(&random, dimensions, 2.5), 0.1);
            lc_state knot = moving(0, start, draw_point(&random, dimensions, 2));
            knot.accel = draw_point(&random, dimensions, 3);
            check_sweep(place, &knot, dimensions, &touches);
        }
        lc_place_destroy(place);
    }
    assert_in_range(touches, 300, 1300);
}

TEST(no_ray_slips_through_a_seam)
{
    lc_solid tiles[30];
    for (size_t i = 0; i < LC_COUNT(tiles); i++)
        tiles[i] = box(vec(0, 0.05 + 0.1 * (double)i, 0), vec(1e-4, 0.1, 1));
    lc_place *wall = place_of(tiles, LC_COUNT(tiles), 3);
    for (int seam = 1; seam < 30; seam++)
        assert_true(lc_place_blocks(wall, vec(-1, seam / 10.0, 0), vec(1, seam / 10.0, 0)));
    lc_place_destroy(wall);

    /* From inside a mesh, through its corners and its edges. */
    lc_random random = {.key = 2};
    lc_quat turn = lc_quat_turn(vec(0.3, 0.5, 0.7));
    lc_place *cell =
        place_of(&(lc_solid){.shape = LC_SOLID_MESH, .size = {2, 2, 2}, .orientation = turn}, 1, 3);
    for (int trial = 0; trial < 5000; trial++) {
        double share = trial % 2 ? lc_random_share(&random) : 0;
        lc_vec3 seam = lc_quat_rotate(turn, vec(1 - share, share, 0));
        lc_vec3 from = draw_vector(&random, 0.5);
        assert_true(lc_place_blocks(cell, from, lc_vec3_sub(lc_vec3_scale(seam, 2), from)));
    }
    assert_true(lc_place_encloses(cell, vec(0.1, 0.2, 0)));
    assert_false(lc_place_encloses(cell, lc_quat_rotate(turn, vec(0.5, 0.5, 0.5))));
    lc_place_destroy(cell);
}

TEST(no_point_of_a_hidden_ball_shows_past_one_solid)
{
    lc_random random = {.key = 4};
    int hidden = 0;
    for (int trial = 0; trial < 3000; trial++) {
        lc_solid solid = {.shape = (lc_solid_shape)(trial % LC_SOLID_SHAPE_COUNT),
                          .size = {1.5, 2, 1},
                          .orientation = lc_quat_turn(draw_vector(&random, 3))};
        lc_place *place = place_of(&solid, 1, 3);
        lc_vec3 eye = lc_vec3_add(vec(-3, 0, 0), draw_vector(&random, 1));
        lc_vec3 centre = lc_vec3_add(vec(3, 0, 0), draw_vector(&random, 1));
        bool hides = lc_place_hides(place, eye, 0.2, centre, 0.3);
        for (int ray = 0; hides && ray < 100; ray++) {
            lc_vec3 from = lc_vec3_add(eye, draw_vector(&random, 0.2));
            assert_true(
                lc_place_blocks(place, from, lc_vec3_add(centre, draw_vector(&random, 0.3))));
        }
        hidden += hides;
        lc_place_destroy(place);
    }
    assert_true(hidden > 300);
}

TEST(walls_that_meet_hide_together_and_a_slit_does_not)
{
    for (int dimensions = 2; dimensions <= 3; dimensions++) {
        for (int slit = 0; slit <= 1; slit++) {
            const lc_solid halves[] = {box(vec(0, -2, 0), vec(0.01, 4, 4)),
                                       box(vec(0, 2 + 0.005 * slit, 0), vec(0.01, 4, 4))};
            lc_place *place = place_of(halves, 2, dimensions);
            assert_int_equal(lc_place_hides(place, vec(-2, -0.1, 0), 0.2, vec(2, -0.1, 0), 0.3),
                             !slit);
            /* Both margins reach through the wall, though no eye and no body can. */
            assert_true(lc_place_hides(place, vec(-0.1, 1.5, 0), 0.2, vec(0.1, 2.5, 0), 0.3));
            lc_place_destroy(place);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ray_and_ball_meet_each_shape_where_they_should),
        cmocka_unit_test(ring_lets_through_what_fits_its_hole),
        cmocka_unit_test(in_two_dimensions_a_floor_and_a_roof_are_not_there),
        cmocka_unit_test(accelerating_ball_touches_at_the_exact_event),
        cmocka_unit_test(tree_agrees_with_a_plain_loop_over_solids),
        cmocka_unit_test(swept_ball_is_free_until_it_touches),
        cmocka_unit_test(no_ray_slips_through_a_seam),
        cmocka_unit_test(no_point_of_a_hidden_ball_shows_past_one_solid),
        cmocka_unit_test(walls_that_meet_hide_together_and_a_slit_does_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
