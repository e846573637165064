/* Some damaged files make Assimp crash, loop or ask for all memory. So it runs in a child process,
 * under limits, and leaves its triangles in memory that the two share. */
#include "import.h"

#include "ply.h"
#include "text.h"
#include "triangles.h"

#include <assimp/cimport.h>
#include <assimp/postprocess.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    FILE_LIMIT = 128 << 20,
    LEAST_MEMORY = 512 << 20, /* that the importer may take, with more for each byte of the file */
    MEMORY_FOR_A_BYTE = 16,
    LEAST_SECONDS = 3, /* of a processor; likewise */
    BYTES_A_SECOND = 1 << 20,
    WALL_SECONDS_FOR_ONE = 10
};

typedef struct format {
    const char *ending;
    lc_mesh_habits habits;
} format;

static const format FORMATS[] = {
    {".obj", {.y_is_up = true}},
    {".stl", {0}},
    {".ply", {.is_ply = true}},
    {".gltf", {.y_is_up = true, .is_gltf = true}},
    {".glb", {.y_is_up = true, .is_gltf = true}},
};

typedef struct outcome {
    bool finished;
    bool read;
    lc_error error;
    lc_shell shell; /* its items are the triangles here */
    lc_triangle triangles[LC_TRIANGLE_LIMIT];
} outcome;

static const format *format_of(const char *path)
{
    const char *ending = strrchr(path, '.');
    for (size_t i = 0; ending && i < LC_COUNT(FORMATS); i++) {
        if (strcasecmp(ending, FORMATS[i].ending) == 0)
            return &FORMATS[i];
    }
    return NULL;
}

static bool measure(const char *path, rlim_t *size, lc_error *error)
{
    struct stat status;
    if (stat(path, &status) != 0 || access(path, R_OK) != 0)
        return lc_reject(error, "%s.", strerror(errno));
    if (!S_ISREG(status.st_mode))
        return lc_reject(error, "it is not a file.");
    if (status.st_size == 0)
        return lc_reject(error, "the file is empty.");
    *size = (rlim_t)status.st_size;
    return status.st_size <= FILE_LIMIT ||
           lc_reject(error, "the file is over the limit of %d MiB.", FILE_LIMIT >> 20);
}

static rlim_t address_space_in_use(void)
{
    char pages[32] = "";
    FILE *file = fopen("/proc/self/statm", "re");
    if (file) {
        if (!fgets(pages, sizeof pages, file))
            pages[0] = '\0';
        fclose(file);
    }
    return (rlim_t)strtoull(pages, NULL, 10) * (rlim_t)sysconf(_SC_PAGESIZE);
}

/* The parent's handlers, and the last words of a crash, would reach the parent's own files. */
static void confine(rlim_t size)
{
    sigset_t none;
    sigemptyset(&none);
    for (int number = 1; number < NSIG; number++)
        signal(number, SIG_DFL);
    sigprocmask(SIG_SETMASK, &none, NULL);
    close(STDOUT_FILENO);
    close(STDERR_FILENO);

    rlim_t memory = address_space_in_use() + LEAST_MEMORY + MEMORY_FOR_A_BYTE * size;
    rlim_t seconds = LEAST_SECONDS + size / BYTES_A_SECOND;
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    setrlimit(RLIMIT_AS, &(struct rlimit){memory, memory});
    setrlimit(RLIMIT_CPU, &(struct rlimit){seconds, seconds + 1});
    alarm((unsigned)seconds * WALL_SECONDS_FOR_ONE);
}

static bool read_scene(const char *path, lc_mesh_habits habits, lc_shell *shell, lc_error *error)
{
    if (habits.is_ply && lc_ply_is_cut_short(path))
        return lc_reject(error, "the file is damaged: it has been cut short.");
    const struct aiScene *scene = aiImportFile(path, aiProcess_Triangulate);
    if (scene)
        return lc_gather_triangles(scene, habits, shell, error);
    if (strstr(aiGetErrorString(), "bad_alloc"))
        return lc_reject(error, "the file is damaged or too large: it takes too much memory.");
    char cause[300];
    lc_text_clean(cause, sizeof cause, aiGetErrorString());
    return lc_reject(error, "the file is damaged, or of another kind (%s)", cause);
}

static bool read_in_a_child(const char *path, rlim_t size, lc_mesh_habits habits, outcome *out,
                            lc_error *error)
{
    out->shell = (lc_shell){.items = out->triangles, .capacity = LC_TRIANGLE_LIMIT};
    pid_t child = fork();
    if (child < 0)
        return lc_fail(error, "cannot start the importer: %s.", strerror(errno));
    if (child == 0) {
        confine(size);
        out->read = read_scene(path, habits, &out->shell, &out->error);
        out->finished = true;
        _exit(0);
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    if (out->finished)
        return out->read || lc_reject(error, "%s", out->error.text);
    bool is_late =
        WIFSIGNALED(status) && (WTERMSIG(status) == SIGXCPU || WTERMSIG(status) == SIGALRM);
    return lc_reject(error, "the file is damaged: reading it %s.",
                     is_late ? "does not come to an end" : "crashes the importer");
}

bool lc_import_shell(const char *path, lc_up up, lc_shell *shell, lc_error *error)
{
    const format *kind = format_of(path);
    if (!kind)
        return lc_reject(error, "a mesh's name must end in .obj, .stl, .ply, .gltf or .glb. Export "
                                "it as one of those.");
    rlim_t size = 0;
    if (!measure(path, &size, error))
        return false;
    lc_mesh_habits habits = kind->habits;
    habits.y_is_up = up == LC_UP_AS_BLENDER ? habits.y_is_up : up == LC_UP_Y;
    outcome *out =
        mmap(NULL, sizeof *out, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (out == MAP_FAILED)
        lc_out_of_memory();
    bool read = read_in_a_child(path, size, habits, out, error);
    if (read)
        *shell = lc_shell_copy(&out->shell);
    munmap(out, sizeof *out);
    return read;
}
