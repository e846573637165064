/* bench-record JOURNAL SCENARIO PILOTS SECONDS SEED [crash]: a match with bots, as fast as it goes.
 * With the last word the match has no end, and its journal is left unfinished. */
#include "rehearsal.h"

int main(int argc, char **argv)
{
    if (argc != 6 && argc != 7)
        return 2;
    bool crashes = argc == 7;
    double seconds = strtod(argv[4], NULL);
    lc_scenario scenario = rehearsal_scenario(argv[2], strtoull(argv[5], NULL, 10));
    scenario.setup.duration = crashes ? 0 : seconds;
    rehearsal *stage = rehearsal_start(scenario, argv[1]);
    for (uint32_t seat = 0; seat < strtoul(argv[3], NULL, 10) && seat < REHEARSAL_SEATS; seat++)
        rehearsal_join(stage, seat);
    while (!stage->match->over)
        if ((double)rehearsal_step(stage)->number > seconds * scenario.setup.tick_rate && crashes)
            _Exit(0);
    rehearsal_end(stage);
    return 0;
}
