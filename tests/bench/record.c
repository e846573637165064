/* bench-record JOURNAL SCENARIO PILOTS SECONDS SEED: a match with bots, as fast as it goes. */
#include "rehearsal.h"

int main(int argc, char **argv)
{
    if (argc != 6)
        return 2;
    lc_scenario scenario = rehearsal_scenario(argv[2], strtoull(argv[5], NULL, 10));
    scenario.setup.duration = strtod(argv[4], NULL);
    rehearsal *stage = rehearsal_start(scenario, argv[1]);
    for (uint32_t seat = 0; seat < strtoul(argv[3], NULL, 10) && seat < REHEARSAL_SEATS; seat++)
        rehearsal_join(stage, seat);
    while (!stage->match->over)
        rehearsal_step(stage);
    rehearsal_end(stage);
    return 0;
}
