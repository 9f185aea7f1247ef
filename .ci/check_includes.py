#!/usr/bin/env python3
"""Fails if an include points the wrong way, or a heavy library leaks out of its place."""
import re
import sys
from pathlib import Path

LAYERS = ["core/text", "core/expression", "core/model", "core/solve", "core/analysis", "core/live", "ui/support",
          "ui/plot", "ui/export", "ui/state", "ui/panels", "ui/controls", "ui/window", "app"]
CONFINED = {
    r"Q[A-Zt]": r"(ui|app)/",
    r"qcustomplot": r"ui/plot/\w+\.cpp",
    r"boost/numeric": r"core/solve/\w+\.cpp",
    r"Eigen/": r"core/",
    r"core/(analysis|solve)/": r"(core|app)/",
}


def layer_of(path):
    return next((rank for rank, layer in enumerate(LAYERS) if path.startswith(layer + "/")), None)


def faults_in(path, text):
    for included in re.findall(r'^#include [<"](.+)[>"]', text, re.M):
        if included.startswith("tests/") or (layer_of(included) or 0) > layer_of(path):
            yield f"{path} includes {included}, which is above it"
        for pattern, home in CONFINED.items():
            if re.match(pattern, included) and not re.match(home, path):
                yield f"{path} includes {included}, which belongs in {home}"


def main():
    root = Path(__file__).resolve().parent.parent
    files = [file for top in ("core", "ui", "app") for file in (root / top).rglob("*") if file.suffix in (".h", ".cpp")]
    faults = [fault for file in files for fault in faults_in(file.relative_to(root).as_posix(), file.read_text("utf-8"))]
    print("\n".join(faults) or f"Includes point one way in {len(files)} files.")
    sys.exit(bool(faults))


main()
