# The fuzz targets still compile, and are formatted and free of lints.
source "$(dirname "$0")/../../tests/lib.sh"
cargo fmt --manifest-path fuzz/Cargo.toml --check
cargo clippy --manifest-path fuzz/Cargo.toml --target-dir "$TARGET" --no-default-features --quiet -- -D warnings
