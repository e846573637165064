#include "scored.h"

#include "reader.h"

#define SCORED_BODIES "SELECT id FROM @ WHERE kind != 'shot' AND (seated OR ?1 AND kind = 'npc')"

static void collect(lc_journal *journal, sqlite3_stmt *query, uint64_t after, lc_row_ids *ids)
{
    while (lc_journal_step(journal, query)) {
        int64_t id = sqlite3_column_int64(query, 0);
        if (id <= (int64_t)after) {
            lc_journal_damaged(journal, "the journal is damaged: its rows are out of order.");
            return;
        }
        after = (uint64_t)id;
        LC_PUSH(*ids, after);
    }
}

void lc_journal_list_scored_bodies(lc_journal *journal, lc_scored who, lc_row_ids *ids)
{
    sqlite3_stmt *query =
        lc_journal_query_by(journal, LC_INDEX_SHIPS, SCORED_BODIES " ORDER BY id");
    sqlite3_bind_int(query, 1, who == LC_SCORED_AND_NPCS);
    collect(journal, query, 0, ids);
}

void lc_journal_list_scored_events(lc_journal *journal, lc_scored who, uint64_t after,
                                   uint64_t until, lc_row_ids *ids)
{
    sqlite3_stmt *query = lc_journal_query_by(
        journal, LC_INDEX_SHIPS,
        "SELECT id FROM event WHERE id > ?2 AND id <= ?3 "
        "AND kind != 'hit' AND kind != 'respawn' AND kind != 'chat' "
        "AND (body IN (" SCORED_BODIES ") OR shooter IN (" SCORED_BODIES ")) ORDER BY id");
    sqlite3_bind_int(query, 1, who == LC_SCORED_AND_NPCS);
    sqlite3_bind_int64(query, 2, (int64_t)after);
    sqlite3_bind_int64(query, 3, (int64_t)until);
    collect(journal, query, after, ids);
}
