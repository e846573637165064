/* What glibc has and Emscripten lacks. Every file of a browser's build starts with this one. */
#ifndef LC_LIBC_H
#define LC_LIBC_H

#define RENAME_NOREPLACE 1u

/* Only with RENAME_NOREPLACE. */
int renameat2(int from_folder, const char *from, int to_folder, const char *to, unsigned flags);

#endif
