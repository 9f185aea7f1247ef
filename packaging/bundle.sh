#!/usr/bin/env bash
# Builds an archive that runs on other Linux systems without being installed, and leaves it in build/bundle/.
set -euo pipefail
source "$(dirname "$0")/packages.sh"
source "$root/packaging/licences.sh"

# X11, Wayland, no display, and accents typed with dead keys.
# There are no plugins for OpenGL, so the host's graphics driver is never loaded beside the bundle's libraries.
plugins=(
    platforms/libq{xcb,wayland-generic,offscreen}.so
    wayland-shell-integration/libxdg-shell.so wayland-decoration-client/libbradient.so
    platforminputcontexts/lib{compose,ibus}platforminputcontextplugin.so
)
# Every system has these, and they must be its own.
host_libraries='/(ld-linux[^/]*|lib(c|m|dl|rt|pthread|resolv|stdc\+\+|gcc_s))\.so'

install_missing "${to_build[@]}" "${to_bundle[@]}"
build_preset bundle --target epiphase

cd "$root/build/bundle"
name=epiphase-$(project_version)-linux-$(uname -m)
files=staged/$name
umask 022
rm -rf staged
cmake --install . --prefix "$PWD/$files" --strip >/dev/null

originals=("${plugins[@]/#/$(qtpaths6 --plugin-dir)/}")
mapfile -t libraries < <(ldd epiphase "${originals[@]}" | awk '$2 == "=>" { print $3 }' | grep -Ev "$host_libraries" | sort -u)
install -D -m 644 -t "$files/lib" "${libraries[@]}"
for k in "${!plugins[@]}"; do
    install -D -m 644 "${originals[k]}" "$files/plugins/${plugins[k]}"
done
printf '%s\n' '[Paths]' 'Plugins = plugins' >"$files/qt.conf"
# shellcheck disable=SC2016
{
    patchelf --set-rpath '$ORIGIN/lib' "$files/epiphase"
    patchelf --set-rpath '$ORIGIN' "$files"/lib/*
    patchelf --set-rpath '$ORIGIN/../../lib' "$files"/plugins/*/*
}

start_licences "$files/licences"
# dpkg knows some libraries under /lib and others under /usr/lib.
mapfile -t packages < <(packages_of "${libraries[@]/#*\/lib\//*\/lib\/}" "${originals[@]}")
add_package_licences "$files/licences" "${embedded_packages[@]}" "${packages[@]}"

tar -C staged --owner=0 --group=0 -cf - "$name" | xz -T0 >"$name.tar.xz"
du -h "$PWD/$name.tar.xz"
