# Sourced by the other scripts: the Debian 12 packages for each job, and a way to install the missing ones.
# shellcheck shell=bash disable=SC2034

to_build=(
    g++ cmake ninja-build ccache pkgconf
    qt6-base-dev qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-qpa-plugins qt6-wayland qt6-translations-l10n libgl-dev
    libqcustomplot-dev libeigen3-dev libboost-dev libginac-dev libgif-dev libtomlplusplus-dev libcli11-dev nlohmann-json3-dev
    libminizip-dev zlib1g-dev libpugixml-dev libsbml5-dev libxml2-dev
    fonts-dejavu-core fonts-dejavu-extra
)
to_test=(libgtest-dev libgmock-dev python3)
to_test_fully=(libbenchmark-dev weston chromium texlive-latex-base texlive-latex-recommended texlive-pictures)
to_lint=(clang-format clang-tidy git)
to_package=(dpkg-dev file)
to_build_for_windows=(g++-mingw-w64-x86-64-posix libz-mingw-w64-dev dpkg-dev make patch librsvg2-bin icoutils)
to_package_for_windows=(nsis zip)
to_test_under_wine=(wine wine64 python3)
to_bundle=(patchelf xz-utils qmake6)
to_fuzz=(clang libclang-rt-dev)
to_benchmark=(libbenchmark-dev xvfb xauth xppaut python3-scipy auto-07p gfortran)

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not a Debian system, so nothing is installed. On Debian the packages are: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing: ${missing[*]}" >&2
    if ((EUID != 0)); then
        command -v sudo >/dev/null || { echo "Installing needs root or sudo." >&2; return 1; }
        as_root=(sudo)
    fi
    # One broken source in the list need not stop us; the install says if it matters.
    "${as_root[@]}" apt-get update -qq >&2 </dev/null || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# One compiler for each core, as far as the memory allows: the largest folders take 1.2 GB each.
job_count() {
    local cores by_memory
    cores=$(nproc)
    by_memory=$(awk '/^MemAvailable:/ { print int($2 / 1200000) }' /proc/meminfo 2>/dev/null) || true
    by_memory=${by_memory:-$cores}
    echo $((by_memory < 1 ? 1 : by_memory < cores ? by_memory : cores))
}

# Configures if need be, then builds. All its words go to standard error, which leaves standard output to the program.
build_preset() {
    local preset=$1
    shift
    (
        cd "$root" || exit
        [[ -f build/$preset/build.ninja ]] || cmake --preset "$preset" --log-level=WARNING || exit
        cmake --build --preset "$preset" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(job_count)}" "$@" | sed -u '/^ninja: no work to do/d; /Re-checking globbed/d'
    ) >&2
}

project_version() {
    sed -n 's/^project(Epiphase VERSION \([0-9.]*\).*/\1/p' "$root/CMakeLists.txt"
}

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
