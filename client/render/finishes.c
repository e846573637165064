#include "finishes.h"

#include "faces.h"
#include "noise.h"

enum {
    TEXELS = 64, /* in one repeat */
    SIDE = TEXELS * LC_PATTERN_REPEATS
};

/* A texel's place: its repeat, where it is in that from 0 to 1, and where in the whole picture. */
typedef struct spot {
    uint32_t column;
    uint32_t row;
    double x;
    double y;
    double whole_x;
    double whole_y;
} spot;

typedef struct texel {
    double shade;
    double line;
    double shine;
    double power;
} texel;

/* The share of a texel that is within a shape, whose edge it is `distance` outside. */
static double cover(double distance)
{
    return lc_clamp(0.5 - distance * TEXELS / 1.5, 0, 1);
}

static double outside_box(double x, double y, double half_width, double half_height)
{
    return lc_max(fabs(x) - half_width, fabs(y) - half_height);
}

static double roll(spot at, uint32_t which)
{
    return lc_dice(at.column, at.row, which);
}

/* From -0.5 to 0.5, with so many lumps across the picture. */
static double lumps(spot at, uint32_t count)
{
    return lc_flat_noise(count, at.whole_x * count, at.whole_y * count, count) - 0.5;
}

static double grime(spot at)
{
    return 1 + 0.14 * lumps(at, 16) + 0.07 * lumps(at, 128);
}

/* A plate is a whole repeat or a half of one, and some have a vent, a hatch or rivets. */
static texel panels(spot at)
{
    double split = roll(at, 0);
    double half_width = split < 0.25 ? 0.25 : 0.5;
    double half_height = split > 0.7 ? 0.25 : 0.5;
    uint32_t plate = (at.x > 2 * half_width) + 2u * (at.y > 2 * half_height);
    double x = fmod(at.x, 2 * half_width) - half_width;
    double y = fmod(at.y, 2 * half_height) - half_height;
    double inside = -outside_box(x, y, half_width, half_height);
    double kind = roll(at, 10 + plate);
    texel out = {lc_mix(0.8, 1.12, roll(at, 20 + plate)) * grime(at),
                 .line = cover(inside - 0.016)};
    out.shade *= 1 + 0.3 * cover(inside - 0.045) * (half_height - fabs(y) < 0.05 && y < 0 ? -1 : 1);
    double fitting = outside_box(x, y, 0.55 * half_width, 0.4 * half_height);
    if (kind < 0.1) {
        double slat = fabs(fmod(y + 1, 0.0625) - 0.03125) - 0.016;
        out.line += cover(lc_max(fitting, slat));
    } else if (kind < 0.2) {
        out.line += cover(fabs(fitting) - 0.014);
        out.shade *= 1 - 0.25 * cover(fitting);
    } else if (kind < 0.55) {
        out.line +=
            cover(hypot(half_width - fabs(x) - 0.086, half_height - fabs(y) - 0.086) - 0.02);
    }
    return out;
}

static texel plain(spot at)
{
    return (texel){.shade = grime(at)};
}

/* The height of the craters that are one to each of `count` by `count` squares. */
static double craters(double x, double y, uint32_t count)
{
    uint32_t column = (uint32_t)(x * count);
    uint32_t row = (uint32_t)(y * count);
    double radius = 0.36 * lc_dice(column, row, count);
    double room = 1 - 2.7 * radius;
    double right = x * count - column - 0.5 - room * (lc_dice(column, row, count + 1) - 0.5);
    double up = y * count - row - 0.5 - room * (lc_dice(column, row, count + 2) - 0.5);
    double out = sqrt(right * right + up * up) / radius;
    double bowl = lc_max(1 - out * out, 0);
    double mound = lc_max(1 - out * out / 1.8, 0);
    return radius < 0.14 ? 0 : radius / count * (1.5 * mound * mound - 2.4 * bowl * bowl);
}

static double rock_height(spot at)
{
    return 0.4 * (craters(at.whole_x, at.whole_y, 8) + craters(at.whole_x, at.whole_y, 19)) +
           0.012 * fabs(lumps(at, 32)) + 0.005 * lumps(at, 64) + 0.002 * lumps(at, 128);
}

static texel rock(spot at)
{
    double height = rock_height(at);
    double mottle = 1.25 + 0.35 * lumps(at, 8) + 0.2 * lumps(at, 256) + 18 * height;
    at.whole_x += 0.3 / SIDE;
    at.whole_y += 0.4 / SIDE;
    return (texel){.shade =
                       mottle * lc_clamp(1 - 1.7 * SIDE * (rock_height(at) - height), 0.35, 1.7)};
}

/* Two windows to a repeat, and a ledge under them. Whole floors are busy or dark. */
static texel windows(spot at)
{
    uint32_t pane = at.x > 0.5;
    double glass = outside_box(fmod(at.x, 0.5) - 0.25, at.y - 0.56, 0.172, 0.25);
    bool is_lit = roll(at, pane) < lc_mix(0.15, 0.8, lc_dice(at.row, at.column / 4, 5));
    double blind = at.y > 0.85 - 0.4 * roll(at, 6 + pane) ? 0.55 : 1;
    double ledge = at.y < 0.09 ? 1.25 : at.y > 0.95 ? 0.65 : 1;
    return (texel){grime(at) * ledge, cover(glass - 0.02), is_lit * cover(glass),
                   blind * lc_mix(0.15, 0.5, roll(at, 2 + pane))};
}

static texel stripes(spot at)
{
    double off_middle = fabs(fmod(at.x + at.y, 1) - 0.5);
    return (texel){1.1 * grime(at), .line = cover((off_middle - 0.25) / M_SQRT2)};
}

static texel tiles(spot at)
{
    double chequer = (at.column + at.row) % 2 ? 1.1 : 0.75;
    return (texel){chequer * lc_mix(0.92, 1.08, roll(at, 0)) * grime(at),
                   .line = cover(-outside_box(at.x - 0.5, at.y - 0.5, 0.484, 0.484))};
}

/* A pane in a frame. Only its middle is too bright to show its colour. */
static texel lamp(spot at)
{
    double middle = 16 * at.x * (1 - at.x) * at.y * (1 - at.y);
    double pane = cover(outside_box(at.x - 0.5, at.y - 0.5, 0.46, 0.46));
    return (texel){0.4, 0, 1, 0.06 + pane * (0.16 + 0.7 * middle * middle)};
}

/* A letter is some of the strokes between three by three points. Its bits are the six that lie,
 * from the bottom left, and then the six that stand. Each reads the same from behind. */
static texel sign(spot at)
{
    static const uint16_t letters[] = {06377, 06363, 01463, 03503, 01477,
                                       01417, 07777, 01474, 06314};
    uint32_t letter =
        letters[(3 * at.column + 7 * at.row + at.column * at.row) % LC_COUNT(letters)];
    double nearest = 1;
    for (uint32_t stroke = 0; stroke < 12; stroke++) {
        double along = stroke % 2 - 0.5;
        double aside = floor(stroke % 6 / 2.0) - 1;
        double x = at.x - 0.5 - 0.25 * (stroke < 6 ? along : aside);
        double y = at.y - 0.5 - 0.3 * (stroke < 6 ? aside : along);
        if (letter >> stroke & 1)
            nearest =
                lc_min(nearest, outside_box(x, y, stroke < 6 ? 0.125 : 0, stroke < 6 ? 0 : 0.15));
    }
    double halo = lc_max(1 - nearest / 0.22, 0);
    return (texel){0.1 + 0.5 * halo * halo, 0, cover(nearest - 0.045), 0.6};
}

static texel (*const PAINTERS[LC_FINISH_COUNT])(spot) = {
    [LC_FINISH_PANELS] = panels,   [LC_FINISH_PLAIN] = plain,     [LC_FINISH_ROCK] = rock,
    [LC_FINISH_WINDOWS] = windows, [LC_FINISH_STRIPES] = stripes, [LC_FINISH_TILES] = tiles,
    [LC_FINISH_LAMP] = lamp,       [LC_FINISH_SIGN] = sign,       [LC_FINISH_CLOCK] = plain};

static void paint(lc_finish finish)
{
    uint8_t(*texels)[4] = lc_allocate((size_t)SIDE * SIDE, sizeof *texels);
    for (uint32_t i = 0; i < SIDE * SIDE; i++) {
        uint32_t x = i % SIDE;
        uint32_t y = i / SIDE;
        texel made = PAINTERS[finish]((spot){x / TEXELS, y / TEXELS, (x % TEXELS + 0.5) / TEXELS,
                                             (y % TEXELS + 0.5) / TEXELS, (x + 0.5) / SIDE,
                                             (y + 0.5) / SIDE});
        const double channels[] = {made.shade / 2, made.line, made.shine, made.power};
        for (size_t channel = 0; channel < 4; channel++)
            texels[i][channel] = (uint8_t)(255 * lc_clamp(channels[channel], 0, 1) + 0.5);
    }
    glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, (GLint)finish, SIDE, SIDE, 1, GL_RGBA,
                    GL_UNSIGNED_BYTE, texels);
    free(texels);
}

void lc_finishes_bind(lc_finishes *finishes, unsigned wanted)
{
    bool changed = !finishes->texture;
    if (changed)
        glGenTextures(1, &finishes->texture);
    glBindTexture(GL_TEXTURE_2D_ARRAY, finishes->texture);
    if (changed) {
        glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, SIDE, SIDE, LC_FINISH_COUNT, 0, GL_RGBA,
                     GL_UNSIGNED_BYTE, NULL);
        glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    }
    for (lc_finish finish = 0; finish < LC_FINISH_COUNT; finish++) {
        if (wanted >> finish & 1 && !finishes->painted[finish]) {
            paint(finish);
            finishes->painted[finish] = changed = true;
        }
    }
    if (changed)
        glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
}

void lc_finishes_free(lc_finishes *finishes)
{
    glDeleteTextures(1, &finishes->texture);
}
