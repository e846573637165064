/* The keys by which a section names a mesh, and the shells that they become. */
#ifndef LC_MESHES_H
#define LC_MESHES_H

#include "draft.h"

/* They fill no field of their section. */
extern const lc_ini_key lc_mesh_keys[];

/* Follows the reading of a section that has those keys, and whose own shape `is_mesh` or not. If it
 * names a mesh, that becomes so, and `shell` is its place in the layout. */
bool lc_take_mesh(lc_draft *draft, bool *is_mesh, uint32_t *shell);

/* The same for a body. */
bool lc_wear_mesh(lc_draft *draft, lc_look *look);

#endif
