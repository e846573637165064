/* Linked into the sanitized client. Once a graphics driver is unloaded, LeakSanitizer takes what
 * its globals held for leaks, and has no name by which leaks.txt could excuse them. */
#include <dlfcn.h>

int dlclose(void *handle)
{
    (void)handle;
    return 0;
}
