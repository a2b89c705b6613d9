# The benchmarks' package is outside the workspace, so the workspace's lints do not see it.
# zencan takes minutes to build and is left out; ruff checks the scripts along with all others.
source "$(dirname "$0")/../../tests/lib.sh"
cargo fmt --check --manifest-path benches/Cargo.toml
cargo clippy --quiet --locked --no-default-features --manifest-path benches/Cargo.toml --target-dir "$TARGET" -- -D warnings
