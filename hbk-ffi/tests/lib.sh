# Shared by the checks of the C interface. Source it.
source "$(dirname "${BASH_SOURCE[0]}")/../../tests/lib.sh"

PROGRAMS=$TARGET/c
C_TESTS=(calls portable misuse mp85a amplifiers links wrapper)
STRICT=(-Wall -Wextra -pedantic -Werror)

# Builds the library, and against it the tests and examples in $PROGRAMS.
build_c_programs() {
    local source link=(-Iinclude -Ihbk-ffi/tests -L"$TARGET/debug" -Wl,-rpath,"$TARGET/debug" -lhbk_ffi -lpthread -lm)
    cargo build --quiet --package hbk-ffi
    mkdir -p "$PROGRAMS"
    python3 hbk-ffi/tests/calls.py include/hbk.h >"$PROGRAMS/calls.c"
    for source in "$PROGRAMS/calls.c" hbk-ffi/{tests,examples}/*.c; do
        cc -std=c99 -g "${STRICT[@]}" "$source" "${link[@]}" -o "$PROGRAMS/$(basename "$source" .c)"
    done
    for source in hbk-ffi/{tests,examples}/*.cpp; do
        c++ -std=c++17 -g "${STRICT[@]}" "$source" "${link[@]}" -o "$PROGRAMS/$(basename "$source" .cpp)"
    done
}

# Runs a command in a new folder, and removes that.
in_scratch() {
    (
        scratch=$(mktemp -d)
        trap 'rm -rf "$scratch"' EXIT
        cd "$scratch" && "$@"
    )
}

# Runs a command, which must succeed and print this line: prints PATTERN COMMAND...
prints() {
    local output
    output=$("${@:2}")
    grep -qE "$1" <<<"$output" || { echo "$2 printed no line like /$1/:"$'\n'"$output" >&2 && false; }
}

# Runs the examples in a folder, each behind the command that follows, if any.
run_examples() {
    prints '^PART-17, process 1: OK$' "${@:2}" "$1/press_cycle"
    prints '^PART-17: OK$' "${@:2}" "$1/plc_scan"
    prints '^    window 2: left through the top' "${@:2}" "$1/press_line"
}
