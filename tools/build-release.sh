#!/bin/bash
# build-release.sh [TARGET...]: builds the first release, with no client, and prints its build folder.
# It exits with 3 in a clone that has no history.
set -euo pipefail
cd "$(dirname "$0")/.."

commit=17a0a00
folder=$PWD/build-release/$commit
if ! git cat-file -e "$commit^{commit}" 2>/dev/null; then
    echo "This clone has no history, and so lacks the released commit $commit." >&2
    exit 3
fi
if [ ! -e "$folder/build/build.ninja" ]; then
    mkdir -p "$folder"
    git archive "$commit" | tar -x -C "$folder"
    cmake -S "$folder" -B "$folder/build" -G Ninja -DLIGHTCONE_CLIENT=OFF -DLIGHTCONE_TESTS=OFF >/dev/null
fi
ninja -C "$folder/build" --quiet "$@" >&2
echo "$folder/build"
