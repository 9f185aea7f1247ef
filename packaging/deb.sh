#!/usr/bin/env bash
# Builds the Debian package into build/release/.
set -euo pipefail
source "$(dirname "$0")/packages.sh"
source "$root/packaging/licences.sh"

install_missing "${to_build[@]}" "${to_package[@]}"
build_preset release --target epiphase
umask 022
cd "$root/build/release"
start_licences licences
# In the C locale CPack cannot read a path with an accent.
LC_ALL=C.UTF-8 cpack
