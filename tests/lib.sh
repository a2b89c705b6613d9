# Shared by the scripts in tests/ and .ci/. Source it; it moves to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
ROOT=$PWD
TARGET=${CARGO_TARGET_DIR:-$ROOT/target}
export PYTHONDONTWRITEBYTECODE=1

# Builds the workspace and sets HBK to the command. With all targets, the tests' build serves again.
need_hbk() {
    cargo build --quiet --workspace --all-targets --locked
    export HBK=$TARGET/debug/hbk
}

# Puts a virtual environment with tests/requirements.txt first on the PATH.
need_python() {
    local venv=$TARGET/venv
    if ! cmp -s tests/requirements.txt "$venv/requirements.txt"; then
        python3 -m venv "$venv"
        "$venv/bin/python" -m pip install --quiet -r tests/requirements.txt
        cp tests/requirements.txt "$venv/requirements.txt"
    fi
    PATH=$venv/bin:$PATH
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Fetches Debian's package lists, once for each checkout.
need_package_lists() {
    [ -e "$TARGET/package-lists" ] && return
    as_root apt-get -qq -o DPkg::Lock::Timeout=300 update
    mkdir -p "$TARGET" && touch "$TARGET/package-lists"
}

# Installs those of the named Debian packages that are missing.
need_debian() {
    local package missing=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    need_package_lists
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 install -y \
        --no-remove --no-install-recommends "${missing[@]}" >/dev/null
}

# Puts qemu-system-x86_64 and qemu-system-arm on the PATH. Where they are missing, Debian's packages
# are unpacked below target/, because installing them can remove a newer qemu-utils.
need_qemu() {
    command -v qemu-system-x86_64 >/dev/null && command -v qemu-system-arm >/dev/null && return
    local folder=$TARGET/qemu package
    need_debian libaio1 libbpf1 libcapstone4 libfdt1 libfuse3-3 libibverbs1 libnuma1 libpixman-1-0 \
        libpmem1 librdmacm1 libslirp0 liburing2 libvdeplug2
    if [ ! -d "$folder" ]; then
        download_debian "$folder.new" qemu-system-{x86,arm,common,data} seabios
        for package in "$folder.new"/*.deb; do dpkg-deb -x "$package" "$folder.new"; done
        rm "$folder.new"/*.deb
        mv "$folder.new" "$folder"
    fi
    PATH=$folder/usr/bin:$PATH
}

# Downloads Debian packages into a new, empty folder: download_debian FOLDER PACKAGE...
download_debian() {
    need_package_lists
    rm -rf "$1" && mkdir -p "$1"
    (cd "$1" && apt-get -qq -o APT::Sandbox::User="$(id -un)" download "${@:2}")
}

# Runs every script in a folder, or those named after it, and stops at the first that fails.
run_checks() {
    local folder=$1 script start
    shift
    local scripts=("$folder"/*.sh)
    [ $# = 0 ] || scripts=("${@/#/$folder/}")
    for script in "${scripts[@]}"; do
        echo "== $script"
        start=$SECONDS
        bash "${script%.sh}.sh"
        echo "== $script passed in $((SECONDS - start)) s"
    done
}
