#include "ply.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool starts_with(const char *line, const char *word)
{
    return strncmp(line + strspn(line, " \t"), word, strlen(word)) == 0;
}

bool lc_ply_is_cut_short(const char *path)
{
    FILE *file = fopen(path, "rbe");
    if (!file)
        return false;
    char *line = NULL;
    size_t room = 0;
    bool has_heading = false;
    bool is_text = false;
    double owed = 0;
    while (!has_heading && getline(&line, &room, file) > 0) {
        has_heading = starts_with(line, "end_header");
        is_text = is_text || starts_with(line, "format ascii");
        if (starts_with(line, "element "))
            owed += strtod(line + strcspn(line, "0123456789"), NULL);
    }
    while (is_text && owed > 0 && getline(&line, &room, file) > 0)
        owed--;
    free(line);
    fclose(file);
    return !has_heading || (is_text && owed > 0);
}
