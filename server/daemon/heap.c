#include "heap.h"

#include <mimalloc.h>

enum {
    NPCS_IN_A_CROWD = 5000
};

void lc_heap_suit(const lc_playlist *playlist)
{
    LC_EACH (scenario, playlist->scenarios) {
        int64_t npcs = 0;
        LC_EACH (swarm, scenario->setup.swarms)
            npcs += swarm->count;
        if (npcs >= NPCS_IN_A_CROWD)
            mi_option_set_enabled_default(mi_option_large_os_pages, true);
    }
}
