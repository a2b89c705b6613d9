# Formatting, lints and API docs, with warnings denied.
source "$(dirname "$0")/../../tests/lib.sh"
need_python
cargo fmt --all --check
cargo clippy --workspace --all-targets --all-features --locked --quiet -- -D warnings
RUSTDOCFLAGS='-D warnings' cargo doc --workspace --all-features --no-deps --locked --quiet
ruff check --quiet .
ruff format --quiet --check .
