/* Users' mesh files, from the disk to a layout. */
#include "scratch_folder.h"

#include "scenario.h"

#include <stdio.h>

#define MODELS "/usr/share/assimp/models/"

/* In Blender's axes it has its right angle at (10, 0, 0), and goes 2 along y and 4 up. */
static const char SAIL_OBJ[] = "v 10 0 0\nv 10 0 -2\nv 10 4 0\nf 1 2 3\n";
static const char SAIL_STL[] =
    "solid s\nfacet normal 1 0 0\nouter loop\nvertex 10 0 0\nvertex 10 2 0\n"
    "vertex 10 0 4\nendloop\nendfacet\nendsolid s\n";
#define PLY_HEADING(vertices, faces)                                                           \
    "ply\nformat ascii 1.0\nelement vertex " vertices "\nproperty float x\nproperty float y\n" \
    "property float z\nproperty uchar red\nproperty uchar green\nproperty uchar blue\n"        \
    "element face " faces "\nproperty list uchar int vertex_indices\nend_header\n"
#define PLY_VERTICES "10 0 0 255 128 0\n10 2 0 255 128 0\n10 0 4 255 128 0\n"
static const char SAIL_PLY[] = PLY_HEADING("3", "1") PLY_VERTICES "3 0 1 2\n";
/* The triangle (0 0 0) (0 0 -1) (0 2 0), which a child node doubles and its parent moves. */
static const char SAIL_GLTF[] =
    "{\"asset\": {\"version\": \"2.0\"}, \"scene\": 0, \"scenes\": [{\"nodes\": [0]}],"
    "\"nodes\": [{\"translation\": [10, 0, 0], \"children\": [1]}, {\"scale\": [2, 2, 2], "
    "\"mesh\": 0}],"
    "\"meshes\": [{\"primitives\": [{\"attributes\": {\"POSITION\": 0}, \"material\": 0}]}],"
    "\"materials\": [{\"pbrMetallicRoughness\": {\"baseColorFactor\": [1, 0.2158605, 0, 1]}}],"
    "\"accessors\": [{\"bufferView\": 0, \"componentType\": 5126, \"count\": 3, \"type\": "
    "\"VEC3\"}],"
    "\"bufferViews\": [{\"buffer\": 0, \"byteLength\": 36}],"
    "\"buffers\": [{\"byteLength\": 36, \"uri\": \"data:application/octet-stream;base64,"
    "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAIC/AAAAAAAAAEAAAAAA\"}]}";

static void write_file(const char *path, const char *text)
{
    assert_true(lc_file_replace(path, text, &(lc_error){0}));
}

static lc_scenario load(const char *text)
{
    write_file("maps/mine.ini", text);
    lc_scenario scenario;
    lc_error error;
    if (!lc_scenario_load("maps/mine.ini", &scenario, &error))
        fail_msg("%s", error.text);
    return scenario;
}

static lc_vec3 corner(const lc_layout *layout, size_t solid_number, size_t number)
{
    const lc_solid *solid = &layout->solids.items[solid_number];
    const float *at = layout->shells.items[solid->shell].items[0].corners[number];
    lc_vec3 own = {at[0] * solid->size.x, at[1] * solid->size.y, at[2] * solid->size.z};
    return lc_vec3_add(solid->position, lc_quat_rotate(solid->orientation, own));
}

TEST(each_kind_of_export_stands_where_blender_had_it_in_its_colour)
{
    write_file("maps/sail.obj",
               "mtllib sail.mtl\nusemtl cloth\nv 10 0 0\nv 10 0 -2\nv 10 4 0\nf 1 2 3\n");
    write_file("maps/sail.mtl", "newmtl cloth\nKd 1 0.502 0\n");
    write_file("maps/my sail #2.PLY", SAIL_PLY);
    write_file("maps/parts/sail.gltf", SAIL_GLTF);
    write_file("maps/sail.stl", SAIL_STL);
    lc_scenario scenario = load("[solid a]\nmesh = sail.obj\n[solid b]\nmesh = \"my sail #2.PLY\"\n"
                                "[solid c]\nshape = mesh\nmesh = parts/sail.gltf ; a comment\n"
                                "[solid d]\nmesh = sail.stl\n");
    const lc_layout *layout = &scenario.setup.layout;
    for (size_t i = 0; i < 4; i++) {
        assert_vector(corner(layout, i, 0), vec(10, 0, 0), 1e-6);
        assert_vector(corner(layout, i, 1), vec(10, 2, 0), 1e-6);
        assert_vector(corner(layout, i, 2), vec(10, 0, 4), 1e-6);
        assert_int_equal(layout->shells.items[i].items[0].colour, i < 3 ? 0xff8000 : 0xffffff);
        assert_int_equal(layout->solids.items[i].colour, i < 3 ? 0xffffff : 0x808890);
    }
    lc_scenario_free(&scenario);
}

TEST(size_is_the_longest_edge_or_all_three_and_a_file_is_read_once)
{
    write_file("maps/sail.obj", SAIL_OBJ);
    lc_scenario scenario = load("[solid a]\nmesh = sail.obj\nsize = 8\nposition = 1 0 0\n"
                                "[solid b]\nmesh = sail.obj\nsize = 1 6 2\n"
                                "[solid c]\nmesh = sail.obj\nup = z\n"
                                "[body boat]\nmesh = sail.obj\nup = z\n");
    const lc_layout *layout = &scenario.setup.layout;
    assert_vector(corner(layout, 0, 2), vec(1, -2, 4), 1e-6);
    assert_vector(corner(layout, 1, 2), vec(0, -3, 1), 1e-6);
    assert_vector(corner(layout, 2, 2), vec(10, 4, 0), 1e-6);
    assert_int_equal(layout->shells.count, 2);
    const lc_look *look = &scenario.setup.scripts.items[0].hull.look;
    assert_int_equal(look->shape, LC_SHAPE_MESH);
    assert_int_equal(look->shell, 1);

    assert_int_equal(remove("maps/sail.obj"), 0);
    lc_scenario again;
    require(lc_scenario_parse_again(scenario.text, layout, &again, &(lc_error){0}));
    assert_int_equal(again.setup.layout.digest, layout->digest);
    lc_scenario_free(&again);
    lc_scenario_free(&scenario);
}

static void assert_refused(const char *file, const char *cause)
{
    char text[256];
    snprintf(text, sizeof text, "[solid a]\nsize = 2\nmesh = %s\n", file);
    write_file("bad.ini", text);
    lc_scenario scenario;
    lc_error error;
    assert_false(lc_scenario_load("bad.ini", &scenario, &error));
    snprintf(text, sizeof text, "bad.ini:3: %s: ", file);
    if (strncmp(error.text, text, strlen(text)) != 0 || !strstr(error.text, cause) ||
        !error.bad_input)
        fail_msg("%s", error.text);
}

TEST(a_bad_file_gets_its_line_and_the_cause)
{
    assert_refused("gone.glb", "No such file");
    assert_refused("station.blend", "must end in .obj");
    assert_int_equal(mkdir("folder.obj", 0700), 0);
    assert_refused("folder.obj", "not a file");
    write_file("big.stl", "");
    assert_refused("big.stl", "empty");
    assert_int_equal(truncate("big.stl", (128 << 20) + 1), 0);
    assert_refused("big.stl", "limit of 128 MiB");
    write_file("index.ply", PLY_HEADING("3", "1") PLY_VERTICES "3 0 1 7\n");
    assert_refused("index.ply", "names a vertex");
    write_file("cut.ply", "ply\nformat ascii 1.0\nelement ver");
    assert_refused("cut.ply", "cut short");
    write_file("cut.ply", PLY_HEADING("3", "2") PLY_VERTICES "3 0 1 2\n");
    assert_refused("cut.ply", "cut short");
    write_file("boast.ply", "ply\nformat binary_little_endian 1.0\nelement vertex 2000000000\n"
                            "property float x\nend_header\nabcdefgh");
    assert_refused("boast.ply", "damaged");
    assert_refused(MODELS "invalid/malformed.obj", "face index");
    assert_refused(MODELS "PLY/points.ply", "no faces");
    assert_refused(MODELS "glTF2/MissingBin/BoxTextured.gltf", "BoxTextured0.bin");
    assert_refused(MODELS "glTF2/BoxWithInfinites-glTF-Binary/BoxWithInfinites.glb", "infinite");
}

static void write_binary_stl(const char *path, uint32_t count)
{
    FILE *file = fopen(path, "wbe");
    require(file);
    fwrite((char[80]){0}, 80, 1, file);
    fwrite(&count, sizeof count, 1, file);
    for (uint32_t i = 0; i < count; i++) {
        float x = (float)i;
        fwrite((float[13]){1, 0, 0, x, 0, 0, x, 1, 0, x, 0, 1}, 50, 1, file);
    }
    assert_int_equal(fclose(file), 0);
}

TEST(the_limit_on_triangles_is_exact_and_counts_all_files)
{
    write_binary_stl("over.stl", LC_TRIANGLE_LIMIT + 1);
    assert_refused("over.stl", "250001 triangles, and the limit is 250000");
    write_binary_stl("full.stl", LC_TRIANGLE_LIMIT);
    write_file("sail.obj", SAIL_OBJ);
    write_file("two.ini", "[solid a]\nmesh = full.stl\n[solid b]\nmesh = sail.obj\n");
    lc_scenario scenario;
    lc_error error;
    assert_false(lc_scenario_load("two.ini", &scenario, &error));
    assert_string_equal(
        error.text, "two.ini:4: sail.obj makes 250001 triangles in all, and the limit is 250000.");
}

/* The counts are those of the files' own faces. */
TEST(debians_models_keep_their_triangles)
{
    lc_scenario scenario =
        load("[solid a]\nmesh = " MODELS "OBJ/box.obj\n"
             "[solid b]\nmesh = " MODELS "STL/Wuson.stl\n"
             "[solid c]\nmesh = " MODELS "PLY/cube_binary.ply\n"
             "[solid d]\nmesh = " MODELS "glTF2/BoxTextured-glTF-Binary/BoxTextured.glb\n"
             "[solid e]\nmesh = " MODELS "STL/triangle_with_empty_solid.stl\n");
    const size_t counts[] = {12, 3732, 12, 12, 1};
    for (size_t i = 0; i < LC_COUNT(counts); i++)
        assert_int_equal(scenario.setup.layout.shells.items[i].count, counts[i]);
    lc_scenario_free(&scenario);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_FOLDER(each_kind_of_export_stands_where_blender_had_it_in_its_colour),
        IN_SCRATCH_FOLDER(size_is_the_longest_edge_or_all_three_and_a_file_is_read_once),
        IN_SCRATCH_FOLDER(a_bad_file_gets_its_line_and_the_cause),
        IN_SCRATCH_FOLDER(the_limit_on_triangles_is_exact_and_counts_all_files),
        IN_SCRATCH_FOLDER(debians_models_keep_their_triangles),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
