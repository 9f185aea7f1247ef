#!/usr/bin/env bash
# Installs what is missing, builds and runs the tests. Usage: test.sh [full|dev|sanitizers|threads|windows] [CTEST OPTION...]
# Without a mode it adds the tests to the build that run.sh made, or to the preset named by EPIPHASE_PRESET.
# "full" also builds the benchmarks, and runs the exhaustive tests and those that need a Wayland compositor, a browser or TeX.
# "windows" cross-builds the tests and runs them under Wine.
set -euo pipefail
source "$(dirname "$0")/packages.sh"

preset=${EPIPHASE_PRESET:-release}
packages=("${to_build[@]}" "${to_test[@]}")
options=(-DEPIPHASE_TESTS=ON)
targets=(all)
selection=(--label-exclude full)
case ${1:--} in
    -*) ;;
    full)
        packages+=("${to_test_fully[@]}")
        options+=(-DEPIPHASE_BENCHMARK=ON)
        targets+=(epiphase-bench)
        selection=()
        shift
        ;;
    dev | sanitizers | threads)
        preset=$1
        shift
        ;;
    windows)
        preset=windows
        packages=("${to_build[@]}" "${to_build_for_windows[@]}" "${to_test_under_wine[@]}")
        shift
        ;;
    *)
        echo "Usage: test.sh [full|dev|sanitizers|threads|windows] [CTEST OPTION...]" >&2
        exit 2
        ;;
esac

install_missing "${packages[@]}"
if [[ $preset == windows ]]; then
    source "$root/packaging/windows/libraries.sh"
    source "$root/packaging/windows/wine.sh"
    build_windows_libraries "${windows_sources[@]}" googletest
    start_wine
fi
cd "$root"
cmake --preset "$preset" "${options[@]}" --log-level=WARNING >&2
build_preset "$preset" --target "${targets[@]}"
export LSAN_OPTIONS=print_suppressions=0:suppressions=\"$root/tests/leaks.supp\"
# ASan keeps every distinct stack of an allocation, and a long run through Qt has no end of deep ones.
export ASAN_OPTIONS=${ASAN_OPTIONS:-malloc_context_size=4}
ctest --preset "$preset" --parallel "$(nproc)" --no-tests=error "${selection[@]}" "$@"
