# The C and C++ headers, tests and examples.
source "$(dirname "$0")/../../hbk-ffi/tests/lib.sh"

# A struct without padding can grow, and looks the same to every compiler.
cc -std=c99 "${STRICT[@]}" -Wpadded -fsyntax-only -x c include/hbk.h
c++ -std=c++17 "${STRICT[@]}" -fsyntax-only -x c++ include/hbk.h include/hbk.hpp
cc -std=c99 "${STRICT[@]}" -Iinclude -fsyntax-only hbk-ffi/tests/layouts.h

build_c_programs
for test in "${C_TESTS[@]}"; do in_scratch "$PROGRAMS/$test"; done
run_examples "$PROGRAMS"
