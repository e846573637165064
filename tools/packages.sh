# The Debian packages that Lightcone needs, and a function that installs them. ./run and .ci/run
# source this.
# shellcheck shell=bash disable=SC2034

BUILD_PACKAGES=(
    build-essential cmake ninja-build pkg-config protobuf-c-compiler libprotobuf-c-dev libuv1-dev
    libsqlite3-dev libjansson-dev libpopt-dev libsodium-dev libxxhash-dev libutf8proc-dev
    libmicrohttpd-dev libsystemd-dev libcmocka-dev libsdl2-dev libepoxy-dev libegl-dev libegl1
    libgl1 libgl1-mesa-dri libglx-mesa0 libpango1.0-dev libdecor-0-plugin-1-cairo libstb-dev
    help2man fonts-dejavu-core fonts-noto-ui-core fonts-wqy-microhei fonts-noto-color-emoji
    libwslay-dev nettle-dev zlib1g-dev libqrencode-dev libassimp-dev libzstd-dev libmimalloc-dev
)
PYTHON_PACKAGES=(python3-numpy python3-pandas python3-distributed python3-matplotlib)
PACKAGING_PACKAGES=(debhelper dh-python)
TEST_PACKAGES=(
    "${PACKAGING_PACKAGES[@]}"
    python3-pytest python3-pytest-xdist python3-protobuf python3-numpy python3-pil python3-pandas
    python3-yaml protobuf-compiler sqlite3 xvfb xdotool weston iproute2 git file glslang-tools time
    python3-websockets zbar-tools assimp-testmodels
)
# ./run and ./run test need neither of these two.
WEB_PACKAGES=(emscripten esbuild dpkg-dev tcl)
WEB_TEST_PACKAGES=(chromium chromium-driver python3-selenium firefox-esr)
CI_PACKAGES=(
    clang clang-format clang-tidy libclang-rt-dev shellcheck mypy pyflakes3 gcc-aarch64-linux-gnu
    libc6-dev-arm64-cross qemu-user systemd nginx openssl lintian
)
ACCEPTANCE_PACKAGES=(debootstrap qemu-system-x86 e2fsprogs podman runc lintian)

is_installed() {
    [ "$(dpkg-query --show --showformat '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

# need WHY PACKAGE...
need() {
    local why=$1 missing=() package as_root=()
    shift
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian. Install the likes of these $why: $*" >&2
        return
    fi
    for package; do
        is_installed "$package" || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0

    echo "These packages are needed $why: ${missing[*]}" >&2
    if [ "$(id -u)" != 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        echo "Installing them takes root, so this uses sudo." >&2
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
        --no-install-recommends "${missing[@]}" >&2
}

# add_prometheus FOLDER: puts prometheus and promtool on the PATH. Installing Debian's package would
# start a server, so it is only unpacked.
add_prometheus() {
    ! command -v promtool >/dev/null || return 0
    mkdir -p "$1"
    [ -d "$1/usr" ] || (cd "$1" && { apt-get download prometheus || { apt-get update && apt-get download prometheus; }; } &&
        dpkg -x prometheus_*.deb .)
    PATH=$PATH:$1/usr/bin
}
