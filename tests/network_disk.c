/* Preloaded, it makes every disk behave as NFS does by flock(2), rename(2) and statfs(2): a flock
 * is a byte-range lock of the whole file, and a rename takes no flags. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/vfs.h>

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): libc's names are reserved */
int flock(int file, int operation)
{
    struct flock whole = {.l_type = F_UNLCK};
    if (operation & LOCK_EX)
        whole.l_type = F_WRLCK;
    else if (operation & LOCK_SH)
        whole.l_type = F_RDLCK;
    return fcntl(file, operation & LOCK_NB ? F_OFD_SETLK : F_OFD_SETLKW, &whole);
}

int renameat2(int from_folder, const char *from, int to_folder, const char *to, unsigned flags)
{
    errno = EINVAL;
    return flags ? -1 : renameat(from_folder, from, to_folder, to);
}

int statfs(const char *path, struct statfs *disk)
{
    (void)path;
    *disk = (struct statfs){.f_type = 0x6969};
    return 0;
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
