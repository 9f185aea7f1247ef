#!/usr/bin/env bash
# Installs what the benchmarks need, builds them and prints the figures of docs/performance.md, but for the build times.
set -euo pipefail
source "$(dirname "$0")/../../packaging/packages.sh"

install_missing "${to_build[@]}" "${to_benchmark[@]}"
cd "$root"
cmake --preset release -DEPIPHASE_BENCHMARK=ON --log-level=WARNING >&2
build_preset release --target epiphase epiphase-bench
build/release/epiphase-bench --json
build/release/epiphase-bench --json --memory
build/release/epiphase-bench --json --scenes
tests/bench/peers.py build/release/epiphase
tests/bench/fit_peer.py build/release/epiphase-bench
tests/bench/auto_peer.py build/release/epiphase
