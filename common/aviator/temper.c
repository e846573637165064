#include "aviator.h"

#include <assert.h>

static const lc_temper TEMPERS[LC_SKILL_COUNT] = {
    [LC_SKILL_ROOKIE] = {.reaction = 0.9,
                         .turn_rate = 1.5,
                         .tremor = 0.2,
                         .thought = 0.25,
                         .trigger = 0.3,
                         .swerve = 0.4,
                         .leg = 2.5,
                         .pace = 0.6,
                         .caution = 0.2,
                         .run_up = 12,
                         .mining = 60,
                         .charging = 30,
                         .wildness = 0.7},
    [LC_SKILL_VETERAN] = {.reaction = 0.45,
                          .turn_rate = 2.5,
                          .tremor = 0.08,
                          .thought = 0.15,
                          .trigger = 0.5,
                          .swerve = 0.9,
                          .leg = 2.2,
                          .pace = 0.8,
                          .caution = 0.3,
                          .run_up = 7,
                          .mining = 15,
                          .charging = 6,
                          .wildness = 0.3,
                          .picks_weapon = true},
    [LC_SKILL_ACE] = {.reaction = 0.25,
                      .turn_rate = 4,
                      .tremor = 0.03,
                      .thought = 0.1,
                      .trigger = 1,
                      .swerve = 1,
                      .leg = 2,
                      .pace = 1,
                      .caution = 0.35,
                      .run_up = 6,
                      .mining = 3,
                      .charging = 4,
                      .picks_weapon = true},
};

const lc_temper *lc_temper_of(lc_skill skill)
{
    assert(skill < LC_SKILL_COUNT);
    return &TEMPERS[skill];
}
