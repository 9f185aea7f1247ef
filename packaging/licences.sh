# Sourced after packages.sh: writes the folder with the licences of other projects' work in a package.
# shellcheck shell=bash disable=SC2034

# Debian's packages whose files a self-contained build compiles in.
embedded_packages=(qt6-translations-l10n fonts-dejavu-core)

# Prints the packages that hold these files.
packages_of() {
    dpkg-query -S "$@" | cut -d: -f1 | sort -u
}

# Makes the folder, with the licences of the libraries of headers, which are in every build.
start_licences() {
    rm -rf "$1"
    mkdir -p "$1"
    cat >"$1/README.txt" <<'END'
Epiphase is free software under the GNU General Public License, version 3 or later.
Its source is source.zip, beside this folder. That also has the scripts and patches that built this package.

The package holds the work of the projects below. Each one's copyright and licence are in the file of its name,
and the licences that those files cite are in common-licenses. Their source is Debian's: on Debian,
"apt-get source NAME=VERSION" downloads it, and Debian's snapshot archive keeps the versions that were replaced.

END
    # shellcheck disable=SC2046
    add_package_licences "$1" $(packages_of /usr/include/{boost/version.hpp,eigen3/Eigen/Core,CLI/CLI.hpp,nlohmann/json.hpp,toml++/toml.h})
}

# Usage: FOLDER SOURCE_PACKAGE VERSION COPYRIGHT_FILE
add_licence() {
    local cited
    [[ ! -f $1/$2.txt ]] || return 0
    install -m 644 "$4" "$1/$2.txt"
    echo "$2=$3" >>"$1/README.txt"
    for cited in /usr/share/common-licenses/*; do
        if grep -qE "common-licenses/${cited##*/}([^-.[:alnum:]]|\.?$|\.[^[:digit:]])" "$4"; then
            install -D -m 644 "$cited" "$1/common-licenses/${cited##*/}.txt"
        fi
    done
}

# Usage: FOLDER INSTALLED_PACKAGE...
add_package_licences() {
    local folder=$1 package name version
    shift
    for package in "$@"; do
        read -r name version < <(dpkg-query -W -f='${source:Package} ${source:Version}\n' "$package")
        add_licence "$folder" "$name" "$version" "/usr/share/doc/${package%:*}/copyright"
    done
}
