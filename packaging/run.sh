#!/usr/bin/env bash
# Installs what is missing, builds, and runs Epiphase with the arguments given.
set -euo pipefail
source "$(dirname "$0")/packages.sh"

install_missing "${to_build[@]}"
build_preset release --target epiphase
exec "$root/build/release/epiphase" "$@"
