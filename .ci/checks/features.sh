# Each crate builds with no feature, and with each feature alone, without a warning.
source "$(dirname "$0")/../../tests/lib.sh"
cargo metadata --no-deps --format-version 1 --locked | python3 -c '
import json, sys
for package in json.load(sys.stdin)["packages"]:
    # Without its default feature hbk-ffi is for bare metal, where the firmware check builds it.
    if package["features"] and package["name"] not in ("hbk-ffi", "hbk-py"):
        for feature in ["", *package["features"].keys() - {"default"}]:
            print(package["name"], feature)
' | while read -r package feature; do
    echo "$package [$feature]"
    cargo clippy --quiet --locked -p "$package" --no-default-features --features "$feature" -- -D warnings
done
