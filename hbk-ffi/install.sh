#!/bin/sh
# Builds the C library, and installs it with its headers and the files for CMake and pkg-config.
#
#     hbk-ffi/install.sh [--debug] PREFIX
#
# DESTDIR is put before PREFIX, for packaging. The installed folder can be moved.
set -eu

profile=release folder=release
if [ "${1:-}" = --debug ]; then
    profile=dev folder=debug
    shift
fi
case "$#${1:-}" in
    1[!-]*) ;;
    *) echo "usage: $0 [--debug] PREFIX" >&2 && exit 2 ;;
esac

prefix=${DESTDIR:-}$1
here=$(cd "$(dirname "$0")" && pwd)
built=${CARGO_TARGET_DIR:-$here/../target}/$folder
case $(uname -s) in
    Darwin) shared=libhbk_ffi.dylib system='-liconv -framework IOKit -framework CoreFoundation' ;;
    *) shared=libhbk_ffi.so system='-lpthread -ldl -lm -lrt -lutil' ;;
esac
version=$(sed -n 's/^#define HBK_VERSION "\(.*\)"$/\1/p' "$here/../include/hbk.h")

mkdir -p "$prefix/include/hbk" "$prefix/lib/pkgconfig" "$prefix/lib/cmake/hbk"
cargo build --manifest-path "$here/Cargo.toml" --package hbk-ffi --profile $profile

install -m 644 "$here"/../include/hbk.h "$here"/../include/hbk.hpp "$prefix/include"
install -m 644 "$here"/../include/hbk/*.h "$prefix/include/hbk"
install -m 644 "$built/libhbk_ffi.a" "$prefix/lib"
install -m 755 "$built/$shared" "$prefix/lib"
for file in pkgconfig/hbk.pc cmake/hbk/hbk-config.cmake cmake/hbk/hbk-config-version.cmake; do
    sed -e "s|@VERSION@|$version|" -e "s|@SHARED@|$shared|" -e "s|@SYSTEM@|$system|" \
        "$here/package/${file##*/}.in" >"$prefix/lib/$file"
done
echo "installed hbk $version in $prefix"
