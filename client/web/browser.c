/* Each body is JavaScript, which turns pointers into values and calls platform/module.d.ts's
 * Browser. */
#include "browser.h"

#include <emscripten.h>

/* clang-format off */
EM_JS(void, lc_browser_use_context, (void), {
    const attributes = {majorVersion: 2, enableExtensionsByDefault: true};
    GL.makeContextCurrent(GL.registerContext(Module.browser.context, attributes));
})

EM_JS(void, lc_browser_dial, (const char *url), {
    Module.browser.socket.dial(UTF8ToString(url));
})

EM_JS(size_t, lc_browser_send, (const uint8_t *bytes, size_t size), {
    return Module.browser.socket.send(HEAPU8.buffer.slice(bytes, bytes + size)) ? size : 0;
})

EM_JS(void, lc_browser_hang_up, (void), {
    Module.browser.socket.hangUp();
})

EM_JS(void, lc_browser_keep, (const char *key, const char *text, bool lasting), {
    Module.browser.storage.keep(UTF8ToString(key), UTF8ToString(text), !!lasting);
})

EM_JS(char *, lc_browser_recall, (const char *key, bool lasting), {
    return allocateUTF8(Module.browser.storage.recall(UTF8ToString(key), !!lasting));
})

EM_JS(void, lc_browser_printed_on, (const char *code, char *text, size_t size), {
    stringToUTF8(Module.browser.printedOn(UTF8ToString(code)), text, size);
})

EM_JS(void, lc_browser_tell, (const char *action), {
    Module.browser.tell(UTF8ToString(action));
})

EM_JS(void, lc_browser_save, (const char *name, const char *text, size_t size), {
    Module.browser.save(UTF8ToString(name), HEAPU8.slice(text, text + size));
})

EM_JS(void, lc_browser_load_tune, (int tune, const int16_t *samples, size_t count, int rate), {
    Module.browser.speakers.load(tune, new Int16Array(HEAPU8.buffer, samples, count), rate);
})

EM_JS(void, lc_browser_play, (int tune, double gain, double pitch, double pan), {
    Module.browser.speakers.play(tune, gain, pitch, pan);
})

EM_JS(void, lc_browser_hum, (int tune, double gain, double pitch, double volume), {
    Module.browser.speakers.hum(tune, gain, pitch, volume);
})

EM_JS(void, lc_browser_measure, (const char *text, size_t length, int size, double *box), {
    HEAPF64.set(Module.browser.typesetter.measure(UTF8ToString(text, length), size), box / 8);
})

EM_JS(void, lc_browser_paint, (const char *text, size_t length, int size, uint32_t colour, int x,
                               int y, int width, int height, void *texels), {
    const box = {x, y, width, height};
    HEAPU8.set(Module.browser.typesetter.paint(UTF8ToString(text, length), size, colour, box),
               texels);
})

EM_JS(size_t, lc_browser_last_break, (const char *text, size_t length, size_t most), {
    return Module.browser.typesetter.lastBreak(UTF8ToString(text, length), most);
})
/* clang-format on */
