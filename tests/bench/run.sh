#!/usr/bin/env bash
# Installs what the benchmarks need, builds them and prints the figures of docs/performance.md, but for the build times.
# "run.sh windows" prints the figures of the drag alone, for the Windows build under Wine and for the Linux build.
set -euo pipefail
source "$(dirname "$0")/../../packaging/packages.sh"

install_missing "${to_build[@]}" "${to_benchmark[@]}"
cd "$root"
cmake --preset release -DEPIPHASE_BENCHMARK=ON --log-level=WARNING >&2
build_preset release --target epiphase epiphase-bench
if [[ ${1:-} == windows ]]; then
    source packaging/windows/libraries.sh
    source packaging/windows/wine.sh
    install_missing "${to_build_for_windows[@]}" "${to_test_under_wine[@]}"
    build_windows_libraries "${windows_sources[@]}" benchmark
    cmake --preset windows -DEPIPHASE_BENCHMARK=ON --log-level=WARNING >&2
    build_preset windows --target epiphase-bench
    start_wine
    for program in "wine build/windows/epiphase-bench.exe" build/release/epiphase-bench; do
        echo "$program"
        # shellcheck disable=SC2086
        xvfb-run -a -s "-screen 0 1920x1080x24" $program --json --benchmark_filter='^drag/'
    done
    exit
fi
build/release/epiphase-bench --json
build/release/epiphase-bench --json --memory
build/release/epiphase-bench --json --scenes
tests/bench/peers.py build/release/epiphase
tests/bench/delay_peer.py build/release/epiphase
tests/bench/fit_peer.py build/release/epiphase-bench
tests/bench/interventions_peer.py build/release/epiphase-bench
tests/bench/auto_peer.py build/release/epiphase
