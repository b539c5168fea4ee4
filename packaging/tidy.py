"""Runs clang-tidy on the C++ below some folders: tidy.py BUILD COMPILER_FLAG FOLDER...

Nearly all of clang-tidy's time goes into Qt's headers, so the files of each folder are checked as one translation
unit. Private names must therefore differ between the files of a folder.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def flags_of(command: str) -> list[str]:
    """The flags that say how to read a file. clang cannot use GCC's precompiled header."""
    flags: list[str] = []
    words = iter(shlex.split(command))
    for word in words:
        if word == "-isystem":
            flags += [word, next(words)]
        elif re.match(r"-(I|D|std=|fPIC)", word):
            flags.append(word)
    return flags


def sources_in(compiled: Path) -> list[Path]:
    """The project's files that one compiled file stands for: itself, or those of a folder that the build joined."""
    if compiled.parent.name != "units":
        return [compiled]
    sources = [ROOT / name for name in re.findall(r'#include "(.+)"', compiled.read_text())]
    # The program that lists the keys borrows sources of core, which are checked with their own folders.
    return [path for path in sources if path.name == compiled.name] if compiled.name == "list_keys.cpp" else sources


def check(build: Path, compiler_flag: str, folder: Path, entries: list[dict[str, str]]) -> bool:
    unit = build / "tidy" / ("_".join(folder.relative_to(ROOT).parts) + ".cpp")
    unit.parent.mkdir(exist_ok=True)
    includes = [f'#include "{entry["file"]}" // NOLINT(bugprone-suspicious-include)\n' for entry in entries]
    unit.write_text("".join(includes))
    definitions = sorted({flag for entry in entries for flag in flags_of(entry["command"]) if flag.startswith("-D")})
    command = ["clang-tidy-22", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(unit), "--", compiler_flag]
    result = subprocess.run(command + flags_of(entries[0]["command"]) + definitions, capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main(build: Path, compiler_flag: str, roots: list[Path]) -> int:
    folders: dict[Path, list[dict[str, str]]] = defaultdict(list)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        for path in sources_in(Path(entry["file"])):
            if any(path.is_relative_to(root) for root in roots):
                folders[path.parent].append({**entry, "file": str(path)})
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(lambda folder: check(build, compiler_flag, folder, folders[folder]), folders))
    return 0 if passed and all(passed) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2], [Path(name).resolve() for name in sys.argv[3:]]))
