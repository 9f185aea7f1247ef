#!/usr/bin/env bash
# Installs what is missing, builds and runs the tests. Usage: test.sh [dev|sanitizers|threads] [CTEST OPTION...]
# Without a preset it adds the tests to the build that run.sh made.
set -euo pipefail
source "$(dirname "$0")/packages.sh"

preset=release
if [[ ${1:--} != -* ]]; then
    preset=$1
    shift
fi
install_missing "${to_build[@]}" "${to_test[@]}"
cd "$root"
cmake --preset "$preset" -DEPIPHASE_TESTS=ON --log-level=WARNING >&2
build_preset "$preset"
export LSAN_OPTIONS=print_suppressions=0:suppressions=\"$root/tests/leaks.supp\"
# ASan keeps every distinct stack of an allocation, and a long run through Qt has no end of deep ones.
export ASAN_OPTIONS=${ASAN_OPTIONS:-malloc_context_size=4}
ctest --preset "$preset" --parallel "$(nproc)" --no-tests=error "$@"
