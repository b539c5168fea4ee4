#!/usr/bin/env bash
# Checks format and lint of the whole project or, if any are named, of some C++ folders. Needs a finished build.
set -euo pipefail
# shellcheck source=packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
cd "$root"

install_packages lint
folders=("$@")
(($#)) || folders=(app core render ui tests packaging)

find "${folders[@]}" \( -name '*.cpp' -o -name '*.h' \) -print0 | xargs -0 clang-format-22 --dry-run --Werror
/usr/bin/python3 packaging/tidy.py "$build" "$(gcc_flag_for_clang)" "${folders[@]}"

if (($# == 0)); then
    git ls-files -z '*.sh' '*.bash' '*.sbatch' .ci/run | xargs -0 shellcheck -x
    git ls-files -z '*.py' | xargs -0 /usr/bin/python3 -m flake8
    /usr/bin/python3 -m mypy --strict --cache-dir "$build/mypy" packaging/tidy.py packaging/bench/freestyle.py
    for scripts in resources/blender/addon resources/blender/convert tests/app/blender; do
        /usr/bin/python3 -m mypy --strict --ignore-missing-imports --cache-dir "$build/mypy" "$scripts"
    done
    install_npm_packages
    "$build/npm/node_modules/.bin/tsc" --checkJs -p packaging/javascript
    "$build/npm/node_modules/.bin/eslint" -c packaging/javascript/eslint.config.mjs resources/engines tests/render/engines
fi
echo "Lint is clean."
