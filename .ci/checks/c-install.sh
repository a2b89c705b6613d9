# Projects outside the checkout build against the installed files, with CMake and with pkg-config.
source "$(dirname "$0")/../../hbk-ffi/tests/lib.sh"
need_debian cmake make pkg-config

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
hbk-ffi/install.sh --debug "$work/staged"
mv "$work/staged" "$work/prefix"
cp -r hbk-ffi/examples "$work/project"
cd "$work/project"

cmake -B build -DCMAKE_PREFIX_PATH="$work/prefix" -DCMAKE_{C,CXX}_FLAGS="${STRICT[*]}" --log-level=WARNING >/dev/null
cmake --build build >/dev/null
run_examples build

export PKG_CONFIG_PATH=$work/prefix/lib/pkgconfig
cc press_cycle.c $(pkg-config --cflags --libs hbk) -o shared
prints ': OK$' env LD_LIBRARY_PATH="$work/prefix/lib" ./shared
rm "$work/prefix/lib/libhbk_ffi.so"
cc press_cycle.c $(pkg-config --cflags --libs --static hbk) -o static
prints ': OK$' ./static
