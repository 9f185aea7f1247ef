#!/usr/bin/env bash
# Cross-builds Epiphase for 64-bit Windows, and leaves a portable zip and an installer in build/windows/.
# The libraries are built once and cached. After an interruption, run it again.
set -euo pipefail
source "$(dirname "$0")/packages.sh"
source "$root/packaging/licences.sh"
source "$root/packaging/windows/libraries.sh"

install_missing "${to_build[@]}" "${to_build_for_windows[@]}" "${to_package_for_windows[@]}"
build_windows_libraries "${windows_sources[@]}"
build_preset windows --target epiphase epiphase_console

cd "$root/build/windows"
name=epiphase-$(project_version)-windows
files=$PWD/staged/Epiphase
rm -rf staged "$name.zip"
cmake --install . --prefix "$files" --strip >/dev/null

start_licences "$files/licences"
for library in "${windows_sources[@]}"; do
    version=$(sed -n '/^Version: /{s///p;q}' "$cache/sources/$library"/*.dsc)
    add_licence "$files/licences" "$library" "$version" "$prefix/share/doc/$library/copyright"
done
# zlib, the compiler's runtime libraries and the installer's own code come from Debian already built.
add_package_licences "$files/licences" "${embedded_packages[@]}" libz-mingw-w64-dev mingw-w64-common gcc-mingw-w64-base nsis-common

(cd staged && zip -qr9 "../$name.zip" Epiphase)
# shellcheck disable=SC2016
find "$files" -mindepth 1 -depth -type f -printf 'Delete "$INSTDIR/%P"\n' -o -printf 'RMDir "$INSTDIR/%P"\n' | sed 's|/|\\|g' >staged/removals.nsh
LC_ALL=C.UTF-8 makensis -V2 -WX -INPUTCHARSET UTF8 -DVERSION="$(project_version)" -DFILES="$files" -DREMOVALS="$PWD/staged/removals.nsh" \
    -DICON="$PWD/packaging/epiphase.ico" -DOUTPUT="$PWD/$name-setup.exe" "$root/packaging/windows/installer.nsi"
du -h "$PWD/$name.zip" "$PWD/$name-setup.exe"
