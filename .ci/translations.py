#!/usr/bin/env python3
"""Brings the Portuguese .ts file up to date with the sources, for Qt Linguist.

With --check it changes nothing, and fails on any text that lacks its translation, in the code or in a model or lesson.
"""
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
import xml.etree.ElementTree as xml
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TRANSLATION = ROOT / "resources/translations/epiphase_pt_BR.ts"
WORDS = {"title", "description", "note", "meaning", "unit", "time_unit", "amount", "text", "success"}


def update(path):
    """lupdate's C++ parser loses its place in some of our files, so it is given the tr() calls alone."""
    sources = sorted(file for top in ("core", "ui", "app") for file in (ROOT / top).rglob("*") if file.suffix in (".h", ".cpp"))
    texts = [text for file in sources for text in re.findall(r'::tr\(\s*((?:"(?:[^"\\]|\\.)*"\s*)+)\)', file.read_text("utf-8"))]
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    with tempfile.TemporaryDirectory() as folder:
        calls = Path(folder, "calls.cpp")
        calls.write_text("".join(f'QT_TRANSLATE_NOOP("Epiphase", {text});\n' for text in texts), "utf-8")
        subprocess.run([lupdate, "-silent", "-no-obsolete", "-locations", "none", calls, "-ts", path], check=True)


def faults_in_code(path):
    for message in xml.parse(path).iter("message"):
        source, translation = message.findtext("source"), message.find("translation")
        if translation.get("type") or not translation.text:
            yield f"not translated: {source}"
        elif set(re.findall(r"%\d", source)) != set(re.findall(r"%\d", translation.text)):
            yield f"the placeholders differ: {source}"


def faults_in_data(where, value, key=None):
    if key in WORDS and not (isinstance(value, dict) and value.get("pt")):
        yield f"not translated in {where}: {value}"
    elif isinstance(value, (dict, list)):
        for inner_key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from faults_in_data(where, inner, inner_key)


def main():
    if "--check" not in sys.argv:
        return update(TRANSLATION)
    with tempfile.TemporaryDirectory() as folder:
        copy = shutil.copy(TRANSLATION, folder)
        update(copy)
        faults = list(faults_in_code(copy))
    for file in [*ROOT.glob("resources/models/*"), *ROOT.glob("resources/lessons/*")]:
        faults += faults_in_data(file.name, tomllib.loads(file.read_text("utf-8")))
    print("\n".join(faults) or "Every text has its translation.")
    sys.exit(bool(faults))


main()
