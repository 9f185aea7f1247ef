#!/usr/bin/env python3
"""Fails if an include points the wrong way, a heavy library leaks out of its place, a file is in no layer, or
two types have one name."""
import functools
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LAYERS = [
    "core/platform", "core/base",
    "core/language/expression", "core/language/algebra", "core/language/notation",
    "core/model", "core/data", "core/solve",
    "core/analysis/numerics", "core/analysis/equilibria", "core/analysis/threshold", "core/analysis/continuation",
    "core/analysis/cycles", "core/analysis/global", "core/analysis/formulas", "core/analysis/portrait",
    "core/analysis/fitting", "core/analysis/stochastic", "core/analysis/sensitivity", "core/analysis/control",
    "core/scene",
    "core/view/picture", "core/view/cache", "core/view/report", "core/view/panels", "core/view/frames",
    "core/lessons",
    "ui/support", "ui/plot", "ui/export", "ui/state", "ui/panels", "ui/controls", "ui/data", "ui/lessons",
    "ui/window", "app"]
# What only some files may reach, even through another header.
CONFINED = {
    r"Q[A-Zt]": r"(ui|app)/",
    r"(windows|io|unistd|fcntl)\.h|sys/": r"core/platform/",
    r"qcustomplot": r"ui/plot/\w+\.cpp",
    r"boost/numeric": r"core/solve/\w+\.cpp",
    r"ginac/": r"core/language/algebra/",
    r"sbml/": r"core/scene/sbml/",
    r"minizip/|pugixml": r"core/data/table/",
    r"Eigen/": r"(core|app)/",
    r"core/(analysis|solve)/": r"(core|app)/",
    r"core/(scene|view)/": r"core/(scene|view|lessons)/|ui/|app/",
}


def layer_of(path):
    return next((rank for rank, layer in enumerate(LAYERS) if path.startswith(layer + "/")), None)


@functools.cache
def includes_of(path):
    file = ROOT / path
    return re.findall(r'^#include [<"](.+)[>"]', file.read_text("utf-8"), re.M) if file.is_file() else []


@functools.cache
def reached_from(path):
    return {name for included in includes_of(path) for name in {included} | reached_from(included)}


def faults_in(path):
    if layer_of(path) is None:
        yield f"{path} is in no layer"
        return
    for included in includes_of(path):
        if included.startswith("tests/") or (layer_of(included) or 0) > layer_of(path):
            yield f"{path} includes {included}, which comes after it"
    for reached in sorted(reached_from(path)):
        for pattern, home in CONFINED.items():
            if re.match(pattern, reached) and not re.match(home, path):
                yield f"{path} reaches {reached}, which belongs in {home}"
    text = (ROOT / path).read_text("utf-8")
    if "QInternal" in text:
        yield f"{path} uses QInternal, which Qt does not promise to keep"
    if re.search(r"\b(_WIN32|__linux__|Q_OS_\w+)\b", text) and not path.startswith("core/platform/"):
        yield f"{path} tests for the operating system, which belongs in core/platform/"
    if re.search(r"\bthread_local\b|\.string\(\)", text):
        yield f"{path} uses thread_local or path::string(), which go wrong with MinGW"


def shared_names(files):
    """The linker would silently give both types the inline functions of one."""
    homes = {}
    for file in files:
        if file.suffix == ".h":
            for name in re.findall(r"^(?:struct|class|enum class) (\w+) (?::.*)?\{", (ROOT / file).read_text("utf-8"), re.M):
                if homes.setdefault(name, file) != file:
                    yield f"{file} and {homes[name]} both define {name}"


def files_under(*tops):
    return [file.relative_to(ROOT) for top in tops for file in (ROOT / top).rglob("*") if file.suffix in (".h", ".cpp")]


def main():
    files = files_under("core", "ui", "app")
    faults = [fault for file in files for fault in faults_in(file.as_posix())]
    faults += shared_names(files)
    faults += [f"{test} is in a folder that mirrors none" for test in files_under("tests/core", "tests/ui")
               if not (ROOT / test.parent.relative_to("tests")).is_dir()]
    print("\n".join(faults) or f"Includes point one way in {len(files)} files.")
    sys.exit(bool(faults))


main()
