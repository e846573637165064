#!/bin/bash
# web.sh [TARGET...]: builds the client with Emscripten in build/wasm, and the site in build/web.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
wasm=$root/build/wasm
# Where Debian keeps the modules that Emscripten's own scripts load.
export NODE_PATH=/usr/share/nodejs

"$root/tools/web-sources.sh" "$root/build/web-sources"
if [ ! -e "$wasm/build.ninja" ]; then
    rm -rf "$wasm"
    emcmake cmake -S "$root" -B "$wasm" -G Ninja -DCMAKE_BUILD_TYPE=None -DCMAKE_C_FLAGS=-O2 \
        -DLIGHTCONE_WEB_SOURCES="$root/build/web-sources" -DLIGHTCONE_WERROR="${LIGHTCONE_WERROR:-OFF}" \
        >/dev/null
fi
cmake --build "$wasm" --parallel "$(nproc)" --target lightcone "$@" >&2
/usr/bin/python3 -B "$root/tools/web_site.py" "$wasm/bin" "$root/build/web"
