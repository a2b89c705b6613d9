# The headers in include/ are those that the source and the dictionaries give.
source "$(dirname "$0")/../../tests/lib.sh"
need_hbk
"$TARGET/debug/hbk-header" --check
