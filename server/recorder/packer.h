/* Packs the finished journals of a folder, one at a time, on a thread of its own. It reports
 * through the log, on the caller's. */
#ifndef LC_PACKER_H
#define LC_PACKER_H

#include "archive.h"
#include "journal_packing.h"

typedef struct lc_packer lc_packer;

lc_packer *lc_packer_create(void);

/* Gives up the journal in hand, which stays as it was. */
void lc_packer_destroy(lc_packer *packer);

/* It starts on nothing before this, or unless `archive->packs`. */
void lc_packer_use_archive(lc_packer *packer, const lc_archive *archive);

/* Call it in every frame. */
void lc_packer_tend(lc_packer *packer, double wall);

/* Those of a journal's scenario, or zero if that cannot be read. */
lc_drags lc_drags_of(lc_journal *journal);

#endif
