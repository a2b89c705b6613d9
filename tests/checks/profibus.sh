# pyprofibus and profirust, each with its own GSD parser, against the simulator on pseudo-terminals.
source "$(dirname "$0")/../lib.sh"
need_hbk
need_python
cargo build --quiet --locked --manifest-path tests/peers/profirust/Cargo.toml --target-dir "$TARGET/profirust"
PROFIRUST_PEER=$TARGET/profirust/debug/profirust-peer pytest --quiet -p no:cacheprovider tests/peers/test_profibus.py
