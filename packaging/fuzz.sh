#!/usr/bin/env bash
# Fuzzes the parsers with libFuzzer, under AddressSanitizer and UndefinedBehaviorSanitizer: fuzz.sh [SECONDS [SEED]]
# Each target runs for SECONDS, starting from the project's own files. What breaks one is left in build/fuzz.
set -euo pipefail
shopt -s nullglob
# shellcheck source=packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
cd "$root"
export LC_ALL=C

install_packages build fuzz
build_targets burin_param_keys
seconds=${1:-10}
seed=${2:-1}
out="$build/fuzz"
mkdir -p "$out"

read -ra flags < <(pkgconf --cflags Qt6Gui | sed 's/-I\//-isystem \//g')
read -ra libraries < <(pkgconf --libs Qt6Gui zlib)
libraries+=("-Wl,-rpath,$(dirname "$(realpath "$(c++ -print-file-name=libstdc++.so.6)")")")
flags+=(-std=c++23 "$(gcc_flag_for_clang)" -O1 -fPIC -I. -I"$build/generated" -gline-tables-only
    -DGLM_ENABLE_EXPERIMENTAL -D_GLIBCXX_ASSERTIONS "-fsanitize=fuzzer,address,undefined" -fno-sanitize-recover=all)

# The parsers and what they call, as one translation unit, so that Qt's headers are read once.
printf '#include "%s"\n' core/{base,image,mesh,params,scene,files}/*.cpp core/library/apply_preset.cpp \
    core/strokes/{keep_drawings,techniques}.cpp |
    grep -Ev 'version|nearest_surface|recovery|spatial_order|base/text' >"$out/parsers.cpp"
clang++-22 "${flags[@]}" -c "$out/parsers.cpp" -o "$out/parsers.o"
# With its comparisons traced, the search for the nearest word would take nearly all of the time.
clang++-22 "${flags[@]}" -O2 -fno-sanitize=fuzzer,undefined -c core/base/text.cpp -o "$out/text.o"

rm -rf "$out/corpus"
mkdir -p "$out"/corpus/{scene,material,preset,setting}
cp tests/data/*.burin "$out/corpus/scene"
cp tests/data/*.burinmat resources/materials/*.burinmat "$out/corpus/material"
cp tests/data/*.burinlook resources/presets/*.burinlook "$out/corpus/preset"
sed -nE 's/^ *"(\w+\.\w+)": (.*[^,]),?$/\1=\2/p' "$out"/corpus/{scene,material,preset}/* | tr -d '"[]' | sort -u |
    split -l 1 -a 4 - "$out/corpus/setting/"
{
    cat "$out"/corpus/{scene,material,preset}/* | grep -oE '"[a-z][a-zA-Z0-9.]{1,30}"' | tr -d '"' | sort -u
    printf '%s\n' null true -1 1e308 1e-320 4294967295
} | sed 's/.*/"&"/' >"$out/words.dict"

for target in scene material preset setting; do
    clang++-22 "${flags[@]}" "tests/fuzz/${target}_fuzzer.cpp" "$out"/{parsers,text}.o "${libraries[@]}" -o "$out/$target"
    if ! "$out/$target" -max_total_time="$seconds" -seed="$seed" -timeout=60 -dict="$out/words.dict" \
        -artifact_prefix="$out/$target-" "$out/corpus/$target" >"$out/$target.log" 2>&1; then
        tail -n 60 "$out/$target.log" >&2
        exit 1
    fi
    echo "$target: $(tail -n 1 "$out/$target.log")"
done
