/* A disk for SQLite that fails when it is told to, and never waits to sync. */
#ifndef DISK_H
#define DISK_H

/* It becomes SQLite's default. */
void disk_install(void);

/* After so many more writes, each fails until the disk is mended. */
void disk_fail_after(int writes);
void disk_mend(void);

#endif
