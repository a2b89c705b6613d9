# The Rust tests and doc examples.
source "$(dirname "$0")/../lib.sh"
cargo test --workspace --locked --quiet
