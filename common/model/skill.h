/* How well a program flies a pilot's ship. */
#ifndef LC_SKILL_H
#define LC_SKILL_H

/* The protocol and the journal carry these as their words. The first is the NPCs' default. */
typedef enum lc_skill {
    LC_SKILL_ROOKIE,
    LC_SKILL_VETERAN,
    LC_SKILL_ACE,
    LC_SKILL_COUNT
} lc_skill;

/* It ends in NULL. */
extern const char *const lc_skill_names[];

#endif
