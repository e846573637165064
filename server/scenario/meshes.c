#include "meshes.h"

#include "value_types.h"

#include <string.h>

static bool read_file(const lc_value *value, void *field, lc_error *error)
{
    (void)field;
    lc_draft *draft = value->source->context;
    size_t length = strlen(value->text);
    if (length >= sizeof draft->mesh.file)
        return lc_reject(error, "mesh is %zu bytes long, and the limit is %zu.", length,
                         sizeof draft->mesh.file - 1);
    memcpy(draft->mesh.file, value->text, length + 1);
    return true;
}

static bool read_up(const lc_value *value, void *field, lc_error *error)
{
    (void)field;
    static const char *const AXES[] = {"y", "z", NULL};
    lc_draft *draft = value->source->context;
    int axis = lc_word_index(AXES, value->text);
    draft->mesh.up = axis == 0 ? LC_UP_Y : LC_UP_Z;
    return axis >= 0 || lc_reject_choice(value, AXES, error);
}

static const lc_value_type FILE_NAME[1] = {{read_file, .style = LC_INI_PATH}};
static const lc_value_type UP[1] = {{.read = read_up}};

const lc_ini_key lc_mesh_keys[] = {
    {"mesh", FILE_NAME, .offset = 0},
    {"up", UP, .offset = 0},
    {0},
};

/* Shells are numbered as they are first named, so the text alone says which is which. */
static bool add_shell(lc_draft *draft, const lc_mesh_order *order)
{
    lc_layout *layout = &draft->setup->layout;
    size_t number = layout->shells.count;
    if (number == LC_SHELL_LIMIT)
        return lc_reject(draft->error, "the limit is %d mesh files.", LC_SHELL_LIMIT);
    lc_shell shell = {0};
    if (!draft->meshes.read(draft->meshes.context, order, number, &shell, draft->error)) {
        lc_error_place(draft->error, "%s", order->file);
        return false;
    }
    LC_PUSH(layout->shells, shell);
    LC_PUSH(draft->shell_orders, *order);
    size_t triangles = lc_layout_triangle_count(layout);
    return triangles <= LC_TRIANGLE_LIMIT ||
           lc_reject(draft->error, "%s makes %zu triangles in all, and the limit is %d.",
                     order->file, triangles, LC_TRIANGLE_LIMIT);
}

bool lc_take_mesh(lc_draft *draft, bool *is_mesh, uint32_t *shell)
{
    lc_mesh_order order = draft->mesh;
    draft->mesh = (lc_mesh_order){0};
    lc_ini_blame(draft->file, "up");
    lc_ini_blame(draft->file, "shape");
    if (!order.file[0])
        return (!*is_mesh && order.up == LC_UP_AS_BLENDER) ||
               lc_reject(draft->error, "this needs a mesh, as in \"mesh = station.glb\".");
    lc_ini_blame(draft->file, "mesh");
    if (!*is_mesh && lc_ini_line_of(draft->file, "shape"))
        return lc_reject(draft->error, "a mesh goes with \"shape = mesh\", or with no shape.");
    *is_mesh = true;
    *shell = 0;
    LC_EACH (known, draft->shell_orders) {
        if (known->up == order.up && strcmp(known->file, order.file) == 0)
            return true;
        ++*shell;
    }
    return add_shell(draft, &order);
}

bool lc_wear_mesh(lc_draft *draft, lc_look *look)
{
    bool is_mesh = look->shape == LC_SHAPE_MESH;
    if (!lc_take_mesh(draft, &is_mesh, &look->shell))
        return false;
    look->shape = is_mesh ? LC_SHAPE_MESH : look->shape;
    return true;
}
