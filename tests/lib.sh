# Shared by the scripts in tests/ and .ci/. Source it; it moves to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
ROOT=$PWD
TARGET=${CARGO_TARGET_DIR:-$ROOT/target}
export PYTHONDONTWRITEBYTECODE=1

# Builds the command and sets HBK to its path.
need_hbk() {
    cargo build --quiet --workspace --bins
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
