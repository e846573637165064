#!/bin/bash
# package.sh BUILD FOLDER: makes .deb files in FOLDER, of whatever has been built in BUILD.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
build=$(realpath "$1")
umask 022
mkdir -p "$2"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir "$work/source"
cp -r "$root/deploy/debian" "$work/source"
for package in lightcone lightcone-web; do
    cat "$root/deploy/debian/copyright" <(echo) "$root/docs/notices.txt" >"$work/source/debian/$package.copyright"
done

lacking=()
[ -e "$build/bin/lightcone" ] || lacking+=(-Nlightcone)
[ -e "$build/web/index.html" ] || lacking+=(-Nlightcone-web)
[ -d "$build/python" ] || lacking+=(-Npython3-lightcone)
(cd "$work/source" && BUILD=$build DH_OPTIONS=${lacking[*]} DEB_BUILD_OPTIONS=noautodbgsym \
    dpkg-buildpackage --build=binary --no-check-builddeps --no-pre-clean --no-sign) >"$work/log" 2>&1 ||
    { tail -n 30 "$work/log" >&2 && exit 1; }
rm -f "$2"/*lightcone*.deb
mv "$work"/*.deb "$2"
ls "$2"/*.deb
