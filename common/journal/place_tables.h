/* The tables of place.sql. lc_journal_layout reads them. */
#ifndef LC_PLACE_TABLES_H
#define LC_PLACE_TABLES_H

#include "layout.h"

#include <sqlite3.h>

/* Makes the tables and fills them. `layout` may be NULL. False if SQLite fails. */
bool lc_store_place(sqlite3 *database, const lc_layout *layout);

#endif
