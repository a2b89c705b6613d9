# The C and C++ tests, with their misuse, and the examples neither touch bad memory nor leak.
source "$(dirname "$0")/../../hbk-ffi/tests/lib.sh"
need_debian valgrind

VALGRIND=(valgrind --quiet --fair-sched=yes --error-exitcode=99 --leak-check=full
    --show-leak-kinds=definite,indirect --errors-for-leak-kinds=definite,indirect)
build_c_programs
for test in "${C_TESTS[@]}"; do in_scratch "${VALGRIND[@]}" "$PROGRAMS/$test"; done
run_examples "$PROGRAMS" "${VALGRIND[@]}"
