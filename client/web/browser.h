/* What the module asks of the JavaScript in platform/. Text is UTF-8, and is lent for the call. */
#ifndef LC_BROWSER_H
#define LC_BROWSER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Makes the canvas's context current, as at the start or once it has been restored. */
void lc_browser_use_context(void);

/* There is one socket at a time. `send` returns how many bytes it took. */
void lc_browser_dial(const char *url);
size_t lc_browser_send(const uint8_t *bytes, size_t size);
void lc_browser_hang_up(void);

/* What is not `lasting` is one tab's own, and only outlasts a reload. `recall` gives the caller a
 * string to free, which is empty if nothing is kept. */
void lc_browser_keep(const char *key, const char *text, bool lasting);
char *lc_browser_recall(const char *key, bool lasting);

/* What the key with that KeyboardEvent.code has on it. Empty if that is not known. */
void lc_browser_printed_on(const char *code, char *text, size_t size);

/* The player has asked for something that the page does. */
void lc_browser_tell(const char *action);

/* As a download. */
void lc_browser_save(const char *name, const char *text, size_t size);

void lc_browser_load_tune(int tune, const int16_t *samples, size_t count, int rate);
/* `pan` is from -1 on the left to 1. */
void lc_browser_play(int tune, double gain, double pitch, double pan);
void lc_browser_hum(int tune, double gain, double pitch, double volume);

/* `box` gets five: how far the ink is left, right, up and down of the pen, and the advance. */
void lc_browser_measure(const char *text, size_t length, int size, double *box);
/* With the pen at `x` and `y`, into RGBA texels. */
void lc_browser_paint(const char *text, size_t length, int size, uint32_t colour, int x, int y,
                      int width, int height, void *texels);
size_t lc_browser_last_break(const char *text, size_t length, size_t most);

#endif
