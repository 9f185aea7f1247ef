# Sourced after packages.sh: builds the libraries for Windows, static, from Debian's source packages.
# shellcheck shell=bash disable=SC2034,SC2154,SC2164

# Autotools cannot build in a folder with a space in its path, which the checkout may have.
cache=${EPIPHASE_WINDOWS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/epiphase/windows}
prefix=$cache/prefix
triplet=x86_64-w64-mingw32
# The preset "windows" reads it.
export EPIPHASE_WINDOWS_PREFIX=$prefix

# Debian's source packages, each after those that it needs. Each has a function build_NAME, which runs in an empty
# folder with the patched source in $source, and continues if it is run again.
windows_sources=(qt6-base qcustomplot cln ginac giflib minizip pugixml libxml2 libsbml)

with_cmake() {
    [[ -f build.ninja ]] || cmake -G Ninja --toolchain "$prefix/toolchain.cmake" --install-prefix "$prefix" -DBUILD_SHARED_LIBS=OFF \
        -DCMAKE_BUILD_TYPE=Release -DCMAKE_{C,CXX}_FLAGS_RELEASE="-O2 -DNDEBUG" -S "$source" -B . "$@"
    cmake --build . --parallel "$(job_count)"
    cmake --install .
}

# Builds and installs one subfolder, which leaves out the documentation and the examples.
with_autotools() {
    local subfolder=$1
    shift
    [[ -f Makefile ]] || PKG_CONFIG=pkg-config PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig "$source/configure" --host=$triplet \
        --build="$(g++ -dumpmachine)" --prefix="$prefix" --disable-shared --disable-dependency-tracking \
        CC=$triplet-gcc-posix CXX=$triplet-g++-posix CFLAGS=-O2 CXXFLAGS=-O2 "$@"
    make -j"$(job_count)" -C "$subfolder" install
    make install-data-am
}

# Compiles the named C files of the source into a library.
with_compiler() {
    local library=$1 name
    shift
    for name in "$@"; do
        $triplet-gcc-posix -O2 -c "$source/$name.c"
    done
    $triplet-ar rcs "$prefix/lib/lib$library.a" ./*.o
}

build_qt6-base() {
    local unused=(
        network sql dbus testlib xml concurrent opengl opengl_dynamic dynamicgl opengl_desktop vulkan icu zstd glib pkg_config
        jpeg gif ico tuiotouch textodfwriter textmarkdownwriter androiddeployqt windeployqt qmake
        graphicsview mdiarea wizard calendarwidget datetimeedit lcdnumber dial fontdialog fontcombobox columnview undoview
        toolbox splashscreen commandlinkbutton datawidgetmapper errormessage keysequenceedit movie
        printdialog printpreviewdialog printpreviewwidget style_windowsvista direct2d1_1
        jalalicalendar hijricalendar islamiccivilcalendar concatenatetablesproxymodel transposeproxymodel
    )
    local bundled=(system_{freetype,harfbuzz,png,pcre2,doubleconversion,textmarkdownreader,libb2})
    # MinGW's GCC does not align the stack for AVX, and Debian's source lacks the headers for tablets.
    local broken=(avx avx2 avx512f f16c vaes tabletevent)
    local feature options=()
    for feature in "${unused[@]}" "${bundled[@]}" "${broken[@]}"; do
        options+=("-DFEATURE_$feature=OFF")
    done
    # Without direct2d, Qt Gui leaves out DirectWrite files that it still calls.
    with_cmake "${options[@]}" -DFEATURE_direct2d=ON -DFEATURE_system_zlib=ON -DINPUT_opengl=no -DQT_QMAKE_TARGET_MKSPEC=win32-g++ \
        -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON -DBUILD_WITH_PCH=ON -DQT_BUILD_EXAMPLES=OFF -DQT_BUILD_TESTS=OFF
}

# The program's own build compiles it.
build_qcustomplot() {
    install -D -t "$prefix/src/qcustomplot" "$source"/qcustomplot.{h,cpp}
}

build_cln() {
    with_autotools src --without-gmp CPPFLAGS=-DNO_ASM
}

build_ginac() {
    with_autotools ginac --disable-excompiler
}

build_giflib() {
    with_compiler gif dgif_lib egif_lib gif_err gif_hash gifalloc openbsd-reallocarray quantize
    install -t "$prefix/include" "$source/gif_lib.h"
}

build_minizip() {
    with_compiler minizip unzip ioapi
    install -D -t "$prefix/include/minizip" "$source"/{unzip,ioapi}.h
    printf '%s\n' "Name: minizip" "Description: Reads zip archives" "Version: 1" \
        "Libs: -L$prefix/lib -lminizip -lz" "Cflags: -I$prefix/include" >"$prefix/lib/pkgconfig/minizip.pc"
}

build_pugixml() {
    with_cmake
}

build_libxml2() {
    with_cmake -DLIBXML2_WITH_{C14N,CATALOG,DEBUG,FTP,HTML,HTTP,ICONV,LZMA,MODULES,PROGRAMS,PYTHON,SCHEMAS,SCHEMATRON,TESTS,ZLIB}=OFF
}

# Its speed does not matter, and -O1 saves a third of its build.
build_libsbml() {
    with_cmake -DCMAKE_CXX_FLAGS_RELEASE="-O1 -DNDEBUG -DLIBXML_STATIC" -DCMAKE_C_FLAGS=-DLIBXML_STATIC -DLIBSBML_SKIP_SHARED_LIBRARY=ON \
        -DWITH_{BZIP2,SWIG,ZLIB}=OFF -DENABLE_L3V2EXTENDEDMATH=ON -DLIBXML_INCLUDE_DIR="$prefix/include/libxml2" -DLIBXML_LIBRARY="$prefix/lib/libxml2.a"
    printf '%s\n' "Name: libsbml" "Description: Reads and writes SBML" "Version: 5.19" \
        "Libs: -L$prefix/lib -lsbml-static -lxml2 -lws2_32" "Cflags: -I$prefix/include -DLIBSBML_STATIC -DLIBLAX_STATIC" >"$prefix/lib/pkgconfig/libsbml.pc"
}

build_googletest() {
    with_cmake
}

build_benchmark() {
    with_cmake -DBENCHMARK_ENABLE_TESTING=OFF -DBENCHMARK_ENABLE_WERROR=OFF -DHAVE_STD_REGEX=ON -DGENERIC_LIB_{VERSION,SOVERSION}=1
}

# Gives a library of headers alone a CMake package. Usage: PACKAGE TARGET DEBIAN_PACKAGE HEADER_FOLDER [INCLUDE_FOLDER]
link_headers() {
    local package=$1 target=$2 version config=$prefix/lib/cmake/$1/$1Config
    version=$(dpkg-query -W -f='${source:Upstream-Version}' "$3" | grep -o '^[0-9.]*')
    ln -sfn "/usr/include/$4" "$prefix/include/$4"
    mkdir -p "$prefix/lib/cmake/$package"
    write_if_changed "$config.cmake" <<END
if(NOT TARGET $target)
    add_library($target INTERFACE IMPORTED)
    set_target_properties($target PROPERTIES INTERFACE_INCLUDE_DIRECTORIES "$prefix/include/${5:-}")
endif()
END
    write_if_changed "${config}Version.cmake" <<END
set(PACKAGE_VERSION $version)
set(PACKAGE_VERSION_COMPATIBLE TRUE)
END
}

# A new time on the file would make the builds that read it start again.
write_if_changed() {
    local text
    text=$(cat)
    [[ -f $1 && $(<"$1") == "$text" ]] || echo "$text" >"$1"
}

prepare_prefix() {
    mkdir -p "$prefix"/{include,lib/pkgconfig} "$cache"/{sources,logs,stamps}
    write_if_changed "$prefix/toolchain.cmake" <"$root/packaging/windows/toolchain.cmake"
    # Only the static zlib, so that the program needs no DLL.
    cp -p /usr/$triplet/lib/libz.a "$prefix/lib/"
    cp -p /usr/$triplet/include/z{lib,conf}.h "$prefix/include/"
    link_headers Boost Boost::headers libboost-dev boost
    link_headers Eigen3 Eigen3::Eigen libeigen3-dev eigen3 eigen3
    link_headers CLI11 CLI11::CLI11 libcli11-dev CLI
    link_headers nlohmann_json nlohmann_json::nlohmann_json nlohmann-json3-dev nlohmann
    link_headers tomlplusplus tomlplusplus::tomlplusplus libtomlplusplus-dev toml++
}

# apt-get with this machine's own Debian repositories as sources. It changes nothing outside the cache.
apt_for_sources() {
    apt-get -qq -o Dir::Etc::sourcelist="$cache/apt/sources.list" -o Dir::Etc::sourceparts=/dev/null -o Dir::State::lists="$cache/apt/lists" \
        -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache= -o APT::Sandbox::User="$(id -un)" "$@"
}

# A download goes into its own folder, which gets its name only when it is complete.
download_source() {
    local name=$1 partial=$cache/sources/$1.partial
    if [[ ! ${has_source_lists:-} ]]; then
        mkdir -p "$cache/apt/lists/partial"
        # shellcheck disable=SC2016
        apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Origin: Debian' 'Created-By: Packages' |
            grep -v backports | sort -u >"$cache/apt/sources.list"
        apt_for_sources update
        has_source_lists=yes
    fi
    mkdir -p "$partial"
    (cd "$partial" && apt_for_sources source --download-only "$name")
    mv "$partial" "$cache/sources/$name"
}

patches_of() {
    find "$root/packaging/windows/patches" -path "*/patches/$1/*.patch" | sort
}

# Changes with anything that decides what a library's build gives.
recipe_checksum() {
    {
        declare -f "build_$1" with_cmake with_autotools with_compiler
        patches_of "$1" | xargs -r -d '\n' cat
        cat "$cache/sources/$1"/*.dsc "$root/packaging/windows/toolchain.cmake"
        $triplet-g++-posix -dumpfullversion
    } | sha256sum
}

unpack_source() {
    local patch
    dpkg-source --no-copy --extract "$cache/sources/$1"/*.dsc "$source"
    patches_of "$1" | while read -r patch; do
        patch --directory "$source" --strip 1 --fuzz 0 <"$patch"
    done
}

# The stamps hold the checksum with which a step was completed. A step without its stamp is run, or run again.
build_library() {
    local name=$1 work=$cache/work/$1 checksum
    local source=$work/source
    checksum=$(recipe_checksum "$name")
    if [[ ! -f $work/unpacked || $(<"$work/unpacked") != "$checksum" ]]; then
        rm -rf "$work"
        mkdir -p "$work/build"
        unpack_source "$name"
        echo "$checksum" >"$work/unpacked"
    fi
    cd "$work/build"
    "build_$name"
    install -D -m 644 "$source/debian/copyright" "$prefix/share/doc/$name/copyright"
    echo "$checksum" >"$cache/stamps/$name"
    rm -rf "$work"
}

build_windows_libraries() {
    local name log
    if [[ $cache == *[[:space:]]* ]]; then
        echo "The libraries cannot be built in a path with a space. Set EPIPHASE_WINDOWS_CACHE to another folder than $cache." >&2
        return 1
    fi
    prepare_prefix
    for name in "$@"; do
        [[ -d $cache/sources/$name ]] || download_source "$name"
        [[ ! -f $cache/stamps/$name || $(<"$cache/stamps/$name") != "$(recipe_checksum "$name")" ]] || continue
        log=$cache/logs/$name.log
        echo "Building $name for Windows. The log is $log." >&2
        # Not in a condition, where set -e would have no effect inside it.
        trap 'tail -n 30 "$log" >&2' ERR
        (build_library "$name") >"$log" 2>&1
        trap - ERR
    done
}
