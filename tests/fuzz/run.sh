#!/usr/bin/env bash
# Fuzzes the readers with libFuzzer, ASan and UBSan. Usage: run.sh SECONDS [txt|script|sbml|ode|epiphase|png|csv|xlsx|xml]...
set -euo pipefail
source "$(dirname "$0")/../../packaging/packages.sh"

seconds=$1
shift
(($#)) || set -- txt script sbml ode epiphase png csv xlsx xml
install_missing "${to_build[@]}" "${to_fuzz[@]}"
build_preset fuzz --target epiphase-fuzz
export LSAN_OPTIONS=suppressions=\"$root/tests/leaks.supp\"
for ending in "$@"; do
    corpus=$root/build/fuzz/corpus-$ending
    mkdir -p "$corpus"
    find "$root/tests/data" "$root/resources/models" -name "*.$ending" -exec cp {} "$corpus" \;
    EPIPHASE_FUZZ_NAME=input.$ending "$root/build/fuzz/epiphase-fuzz" -max_total_time="$seconds" -max_len=8192 -timeout=20 \
        -print_final_stats=1 -artifact_prefix="$root/build/fuzz/$ending-" "$corpus"
done
