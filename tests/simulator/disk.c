#include "disk.h"

#include <assert.h>
#include <sqlite3.h>
#include <stddef.h>

enum {
    KINDS_OF_FILE = 4
};

/* The real methods of one kind of file, and a copy with ours among them. */
typedef struct file_kind {
    sqlite3_io_methods ours;
    const sqlite3_io_methods *real;
} file_kind;

static sqlite3_vfs *real_disk;
static file_kind kinds[KINDS_OF_FILE];
static int writes_left = -1;

static int write_or_fail(sqlite3_file *file, const void *bytes, int size, sqlite3_int64 offset)
{
    const sqlite3_io_methods *real = ((const file_kind *)file->pMethods)->real;
    if (writes_left != 0) {
        writes_left -= writes_left > 0;
        return real->xWrite(file, bytes, size, offset);
    }
    /* A write that adds to a file gets half way, as on a disk that has just filled. */
    sqlite3_int64 end;
    if (real->xFileSize(file, &end) != SQLITE_OK || offset < end)
        return SQLITE_IOERR_WRITE;
    real->xWrite(file, bytes, size / 2, offset);
    return SQLITE_FULL;
}

static int skip_sync(sqlite3_file *file, int flags)
{
    (void)file;
    (void)flags;
    return SQLITE_OK;
}

static int open_file(sqlite3_vfs *disk, const char *name, sqlite3_file *file, int flags, int *given)
{
    (void)disk;
    int status = real_disk->xOpen(real_disk, name, file, flags, given);
    if (!file->pMethods)
        return status;
    file_kind *kind = kinds;
    while (kind->real && kind->real != file->pMethods)
        kind++;
    assert(kind + 1 < kinds + KINDS_OF_FILE);
    *kind = (file_kind){*file->pMethods, file->pMethods};
    kind->ours.xWrite = write_or_fail;
    kind->ours.xSync = skip_sync;
    file->pMethods = &kind->ours;
    return status;
}

void disk_install(void)
{
    static sqlite3_vfs disk;
    real_disk = sqlite3_vfs_find(NULL);
    disk = *real_disk;
    disk.zName = "pretend";
    disk.xOpen = open_file;
    sqlite3_vfs_register(&disk, 1);
}

void disk_fail_after(int writes)
{
    writes_left = writes;
}

void disk_mend(void)
{
    writes_left = -1;
}
