#!/bin/bash
# web-sources.sh FOLDER: fetches Debian's sources of the libraries that the browser's client links,
# each into FOLDER/NAME. It needs no root, since apt is given lists of its own.
set -euo pipefail

SOURCES=(jansson libsodium libzstd popt protobuf-c sqlite3 utf8proc)

mkdir -p "$1"
cd "$1"
missing=()
for name in "${SOURCES[@]}"; do
    [ -d "$name" ] || missing+=("$name")
done
[ ${#missing[@]} -gt 0 ] || exit 0

echo "Fetching Debian's sources of: ${missing[*]}" >&2
work=$(mktemp -d "$PWD/fetching.XXXXXX")
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/lists/partial"

# The mirror that this machine has its release from. Each point release takes in the security fixes.
# shellcheck disable=SC1091,SC2016
apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Created-By: Packages' \
    "Codename: $(source /etc/os-release && echo "$VERSION_CODENAME")" 'Origin: Debian' |
    sort -u >"$work/sources.list"
if [ ! -s "$work/sources.list" ]; then
    echo "apt knows of no mirror of Debian's. If this is Debian, run apt-get update as root." >&2
    exit 1
fi
apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o Dir::Etc::SourceParts=-
    -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work" -o "APT::Sandbox::User=$(id -un)")
"${apt[@]}" update >&2

for name in "${missing[@]}"; do
    mkdir "$work/$name"
    (cd "$work/$name" && "${apt[@]}" source --only-source --download-only "$name" >/dev/null &&
        dpkg-source --no-check --extract ./*.dsc tree >/dev/null)
    # SQLite's parser and its one large file are generated.
    if [ "$name" = sqlite3 ]; then
        make -s -C "$work/$name/tree" -f Makefile.linux-gcc TOP=. sqlite3.c >/dev/null
    fi
    mv "$work/$name/tree" "$name"
done
