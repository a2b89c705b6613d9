# The no_std crates on a Cortex-M4: no heap, a Rust and a C firmware under QEMU, and the flash targets.
source "$(dirname "$0")/../../tests/lib.sh"
source firmware/tools.sh
need_qemu

fail() {
    echo "$*" >&2
    exit 1
}

# must_fail MESSAGE IMAGE [ARGUMENT...]
must_fail() {
    local output
    if output=$(timeout 120 firmware/qemu "$IMAGES/$2" "${@:3}" 2>&1); then fail "$2 passed a wrong expectation"; fi
    grep -qF "$1" <<<"$output" || fail "$2 failed for another reason: $output"
}

# A second image, by default that with all C functions, shows that the pattern can match.
# lacks IMAGE PATTERN [IMAGE_WITH_IT]
lacks() {
    local symbols
    symbols=$(nm "$IMAGES/${3:-c-all}")
    grep -qE "$2" <<<"$symbols" || fail "no symbol of ${3:-c-all} matches $2"
    symbols=$(nm "$IMAGES/$1")
    if grep -E "$2" <<<"$symbols"; then fail "$1 links what it does not use"; fi
}

(cd firmware && cargo fmt --package press-station --package sizes --check)
firmware_cargo clippy --quiet --release --locked --workspace -- -D warnings
benches/size

# No image has an allocator, so none links if one of its crates uses `alloc`.
for crate in $(grep -lE '^#!\[.*no_std' -- */src/lib.rs | cut -d/ -f1); do
    [ "$crate" = hbk-ffi ] || grep -rq "${crate//-/_}::" firmware/sizes/src || fail "no image links $crate"
done

timeout 120 firmware/qemu "$IMAGES/press-station"
must_fail 'GOOD-PART has the wrong verdict' press-station swapped

link_c c-example firmware/c/main.c
link_c c-wrong firmware/c/main.c -DEXPECTED_FORCE=2.5f
timeout 120 firmware/qemu "$IMAGES/c-example"
must_fail 'failed: value == EXPECTED_FORCE' c-wrong

# The C images link without a C library, so a call to malloc would be undefined. Nor is one brought along.
if nm "$IMAGES/c-all" | grep -E ' (malloc|calloc|realloc|free|_?sbrk)$|__rust_alloc'; then fail 'a heap is linked'; fi
for unused in devicenet hbk_tcp hbk_dp 'hbk_od.*dictionary|_dictionary$'; do lacks c-example "$unused"; done
lacks sdo-client 'DICTIONARY|dictionary' dictionary
lacks sdo-server 'DICTIONARY|dictionary' dictionary
lacks sdo-client 'Node|Server' sdo-server
