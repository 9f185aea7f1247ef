# Sourced after libraries.sh: runs Windows programs in a Wine prefix of the project's own.
# shellcheck shell=bash disable=SC2154

# Leaves Wine's server running until the script ends, which saves a second for each program.
start_wine() {
    export WINEPREFIX=$cache/wine WINEDEBUG=-all LC_ALL=C.UTF-8
    # Wine would offer to download .NET and a browser, and add entries to the desktop's menus.
    export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
    mkdir -p "$WINEPREFIX"
    wineserver --persistent || true
    trap 'wineserver --kill' EXIT
    # Wine's services start with the first program, and would hold its output open.
    wine wineboot >/dev/null 2>&1
}
