#!/usr/bin/env python3
"""Runs clang-tidy on every source file of a build: tidy.py BUILD_FOLDER

A pass is remembered under a hash of the file, the project's headers that it reaches, its flags and the checks.
Most of the time goes in the libraries' headers, so neighbouring files are joined and checked as one. If that fails, be it
only because two of them use the same private name, it is split until each finding is shown in its own file.
"""
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "epiphase-tidy"
# A plain char is unsigned on ARM, so the lint reads the code that way and the compiler the other.
EXTRA_FLAGS = ["-Wno-sign-conversion", "-funsigned-char", "-Wtype-limits"]
MOST_JOINED = 17
SETUP = subprocess.run(["clang-tidy", "--version"], capture_output=True, check=True).stdout + (ROOT / ".clang-tidy").read_bytes()


def flags_of(entry):
    """Clang cannot read GCC's precompiled headers."""
    words = iter(shlex.split(entry["command"])[1:])
    for word in words:
        if word in ("-include", "-o", "-c"):
            next(words)
        elif word not in ("-Winvalid-pch", "-fpch-preprocess", "-Werror") and not word.startswith("--param") and "_autogen" not in word:
            yield word


def reached_from(path, seen):
    if path not in seen:
        seen[path] = path.read_bytes()
        for name in re.findall(rb'^#include "(.+)"', seen[path], re.M):
            reached_from(ROOT / name.decode(), seen)
    return seen


def mark_of(entry):
    portable = " ".join([*flags_of(entry), *EXTRA_FLAGS]).replace(str(ROOT), "").encode()
    return CACHE / hashlib.sha256(b"".join([SETUP, portable, *reached_from(Path(entry["file"]), {}).values()])).hexdigest()


def tidy(path, entry):
    return subprocess.run(["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", path, "--", *flags_of(entry), *EXTRA_FLAGS],
                          cwd=entry["directory"], capture_output=True, text=True, check=False)


def joined(entries):
    """The files as one text. An include that an earlier file has is left out, or it would count as a repeat."""
    included, lines = set(), []
    for entry in entries:
        own = Path(entry["file"]).read_text("utf-8").splitlines(keepends=True)
        lines += [line for line in own if line not in included]
        included.update(line for line in own if line.startswith("#include"))
    return "".join(lines)


def check(entries):
    """Returns how many of the files fail."""
    marks = [mark_of(entry) for entry in entries]
    if len(entries) == 1:
        done = tidy(entries[0]["file"], entries[0])
    else:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "joined.cpp")
            path.write_text(joined(entries), "utf-8")
            done = tidy(path, entries[0])
    if done.returncode == 0:
        for mark in marks:
            mark.touch()
        return 0
    if len(entries) == 1:
        print(done.stdout or done.stderr, flush=True)
        return 1
    first_error = next((line.partition("error: ")[2] for line in done.stdout.splitlines() if "error: " in line), "")
    print(f"Splitting {len(entries)} files from {entries[0]['file']} on: {first_error}", flush=True)
    half = len(entries) // 2
    return check(entries[:half]) + check(entries[half:])


def batches_of(entries):
    alike = {}
    for entry in entries:
        place = Path(entry["file"]).relative_to(ROOT).parts
        folder = place[:2] if place[0] == "tests" else place[:-1]
        alike.setdefault((folder, *flags_of(entry)), []).append(entry)
    return [files[first:first + MOST_JOINED] for files in alike.values() for first in range(0, len(files), MOST_JOINED)]


def sources_of(entry, build):
    """The project's files that a compilation covers. A unity file of CMake's includes those of a folder."""
    path = Path(entry["file"]).resolve()
    paths = [Path(name) for name in re.findall(r'^#include "(.+)"', path.read_text("utf-8"), re.M)] if path.parent.name == "Unity" else [path]
    return [entry | {"file": str(source)} for source in paths if build not in source.resolve().parents]


def main():
    build = Path(sys.argv[1]).resolve()
    entries = [source for entry in json.loads((build / "compile_commands.json").read_text("utf-8"))
               for source in sources_of(entry, build)]
    CACHE.mkdir(parents=True, exist_ok=True)
    unchecked = [entry for entry in entries if not mark_of(entry).exists()]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failed = sum(pool.map(check, sorted(batches_of(unchecked), key=len, reverse=True)))
    print(f"clang-tidy: {len(entries) - failed} of {len(entries)} files are clean.")
    sys.exit(failed > 0)


if __name__ == "__main__":
    main()
