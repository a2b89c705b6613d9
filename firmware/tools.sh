# Builds for the Cortex-M4. Source it after tests/lib.sh.
TRIPLE=thumbv7em-none-eabihf
IMAGES=$TARGET/firmware/$TRIPLE/release

has_rustup_target() {
    [ -d "$(rustc --print target-libdir --target $TRIPLE)" ]
}

# Runs cargo in this folder: with rustup's target if that is installed, or else with Debian's Rust,
# which builds `core` from source and has no `alloc` at all.
firmware_cargo() (
    cd "$ROOT/firmware"
    export CARGO_TARGET_DIR=$TARGET/firmware
    if has_rustup_target; then
        cargo "$@"
    else
        need_debian rustc-web rust-web-src rust-web-clippy cargo-web lld
        # Cargo prefers its own folder's `cargo-clippy` unless that folder is on the PATH.
        PATH=/usr/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=core \
            CARGO_TARGET_THUMBV7EM_NONE_EABIHF_LINKER=ld.lld cargo "$@"
    fi
)

# Builds the Rust images and the heap-free C library into $IMAGES.
build_firmware() {
    firmware_cargo build --quiet --release --locked --workspace
    firmware_cargo rustc --quiet --release --manifest-path ../hbk-ffi/Cargo.toml --no-default-features \
        --crate-type staticlib
}

# Links C sources with the start-up code and that library: link_c IMAGE SOURCE_OR_FLAG...
link_c() {
    need_debian clang lld
    clang --target=$TRIPLE -mcpu=cortex-m4 -std=c99 -Os -Wall -Wextra -pedantic -Werror -ffreestanding \
        -ffunction-sections -nostdlib -Iinclude -Wl,--gc-sections -T firmware/c/link.ld \
        firmware/c/board.c "${@:2}" "$IMAGES/libhbk_ffi.a" -o "$IMAGES/$1"
}

# Links an image with every C function whose name starts so: link_c_functions IMAGE PREFIX
link_c_functions() {
    local functions
    mapfile -t functions < <(nm "$IMAGES/libhbk_ffi.a" 2>/dev/null | sed -n "s/.* T \($2.*\)/-Wl,-u,\1/p")
    link_c "$1" firmware/sizes/empty.c "${functions[@]}"
}
