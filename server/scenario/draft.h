/* A scenario while it is being read: what the readers of its sections and values share. */
#ifndef LC_DRAFT_H
#define LC_DRAFT_H

#include "import.h"
#include "ini_reader.h"
#include "question.h"
#include "setup.h"

typedef enum lc_section_kind {
    LC_SECTION_WORLD,    /* fills an lc_setup */
    LC_SECTION_BODY,     /* an lc_script */
    LC_SECTION_SWARM,    /* an lc_swarm */
    LC_SECTION_PILOT,    /* an lc_pilots */
    LC_SECTION_MATCH,    /* an lc_game */
    LC_SECTION_WEAPON,   /* an lc_gun */
    LC_SECTION_TEAM,     /* an lc_team */
    LC_SECTION_GATE,     /* an lc_script */
    LC_SECTION_CAPTION,  /* an lc_caption */
    LC_SECTION_LESSON,   /* an lc_lesson */
    LC_SECTION_QUESTION, /* an lc_question */
    LC_SECTION_SOLID,    /* a plan, in solids.c */
    LC_SECTION_DEPOT,    /* an lc_depot */
    LC_SECTION_GOAL,     /* an lc_site */
    LC_SECTION_BEACON,   /* likewise */
    LC_SECTION_LOOK,     /* an lc_hull */
    LC_SECTION_START,    /* an lc_start */
    LC_SECTION_COUNT
} lc_section_kind;

/* A mesh, as a section names it. */
typedef struct lc_mesh_order {
    char file[LC_VALUE_SIZE];
    lc_up up;
} lc_mesh_order;

typedef struct lc_mesh_source {
    /* Gives the scenario's `number`th shell, for the caller to free. */
    bool (*read)(void *context, const lc_mesh_order *order, size_t number, lc_shell *shell,
                 lc_error *error);
    void *context;
} lc_mesh_source;

typedef struct lc_draft {
    lc_ini_reader *file;
    lc_error *error; /* the file's */
    lc_setup *setup;
    lc_questions *questions;
    const lc_ini_section *singles[LC_SECTION_COUNT]; /* of the kinds that stand only once */
    LC_ARRAY(const lc_ini_section *) swarm_sections; /* in the order of the setup's swarms */
    const lc_ini_section *depot_sections[LC_DEPOT_LIMIT];
    const lc_ini_section *beacon_sections[LC_BEACON_COUNT];
    LC_ARRAY(lc_gun) weapons;
    LC_ARRAY(const lc_ini_section *) look_sections;
    LC_ARRAY(size_t) unsized_bodies; /* the places of those scripts that give no size */
    int32_t npcs;
    int32_t pulses;
    lc_mesh_source meshes;
    lc_mesh_order mesh;                   /* of the section that is being read */
    LC_ARRAY(lc_mesh_order) shell_orders; /* in the order of the layout's shells */
    double scale;                         /* see scale.h: for limits */
    double default_scale;                 /* for defaults: the same, or 1 */
} lc_draft;

/* Reads the keys of the current section, of whose kind there may be only one. */
bool lc_draft_read_single(lc_draft *draft, void *target);

/* The current section's name, which no body or swarm has yet. */
bool lc_draft_name(lc_draft *draft, char name[LC_TEAM_SIZE]);

/* Puts the next error at `key` of a section that has been read, or failing that at its heading.
 * Either may be NULL. */
void lc_draft_blame(lc_draft *draft, const lc_ini_section *section, const char *key);

/* NULL if there is none of that name. */
const lc_gun *lc_draft_weapon(const lc_draft *draft, const char *name);

/* Cleans `text`, and copies it if it may name a body, a team or a weapon. `what` is for errors. */
bool lc_read_name(const char *what, char *text, char name[LC_TEAM_SIZE], lc_error *error);

#endif
