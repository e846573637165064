/* The kinds of value that only scenarios have. Beside each is the type of its field. */
#ifndef LC_VALUES_H
#define LC_VALUES_H

#include "list.h"
#include "value_types.h"

#include <lightcone/vector.h>

extern const lc_value_type lc_value_name[1];      /* char[LC_TEAM_SIZE] */
extern const lc_value_type lc_value_unit[1];      /* lc_unit */
extern const lc_value_type lc_value_vector[1];    /* lc_vec3, of at most range.high in length */
extern const lc_value_type lc_value_direction[1]; /* lc_vec3 */
extern const lc_value_type lc_value_velocity[1];  /* lc_vec3, made covariant */
extern const lc_value_type lc_value_spin[1];      /* lc_vec3 */
extern const lc_value_type lc_value_colour[1];    /* uint32_t */
extern const lc_value_type lc_value_brain[1];     /* const lc_brain * */
extern const lc_value_type lc_value_weapon[1];    /* lc_gun, from the [weapon] of that name */
extern const lc_value_type lc_value_weapons[1];   /* the lc_gun that the game's list replaces */
extern const lc_value_type lc_value_place[1];     /* lc_places, which gains one */

/* Reads a list by a pattern of list.h, in which a capital stands for a whole vector. Returns how
 * many numbers that makes, or on failure 0. */
size_t lc_read_numbers(const lc_value *value, const char *pattern, const char *layout,
                       double numbers[LC_LIST_LIMIT], lc_error *error);

int lc_dimensions_of(const lc_value *value);
lc_vec3 lc_vector_at(const double *numbers, int dimensions);

/* `what` names the vector in an error. */
bool lc_check_length(const char *what, lc_vec3 vector, double limit, lc_error *error);
bool lc_make_covariant(const char *what, lc_vec3 *velocity, lc_error *error);

/* The colour of a team that does not choose one: that of its name, if it is a colour's. */
uint32_t lc_team_colour(const char *team);

#endif
