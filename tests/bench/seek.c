/* bench-seek JOURNAL: the time to open a replay and to jump about in it, up to a scene that is
 * ready to draw. Prints JSON. */
#include "replay.h"
#include "wall.h"

#include <stdio.h>

enum {
    SEEKS = 50
};

int main(int argc, char **argv)
{
    lc_error error = {0};
    double started = lc_wall_clock();
    lc_replay *replay = argc == 2 ? lc_replay_open(argv[1], NULL, &error) : NULL;
    bool sound = replay && lc_replay_look(replay, &error);
    double opening = lc_wall_clock() - started;
    double slowest = 0;
    double total = 0;
    for (int seek = 1; sound && seek <= SEEKS; seek++) {
        started = lc_wall_clock();
        /* Steps of the golden ratio visit the whole match, and never twice the same part. */
        lc_replay_go_to(replay, fmod(seek * 0.6180339887, 1) * replay->span.to);
        sound = lc_replay_look(replay, &error);
        double taken = lc_wall_clock() - started;
        slowest = lc_max(slowest, taken);
        total += taken;
    }
    lc_replay_close(replay);
    if (!sound) {
        fprintf(stderr, "%s\n", error.text);
        return 1;
    }
    printf("{\"open_ms\": %g, \"mean_ms\": %g, \"slowest_ms\": %g}\n", 1000 * opening,
           1000 * total / SEEKS, 1000 * slowest);
    return 0;
}
