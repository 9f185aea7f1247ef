#!/usr/bin/env python3
"""Runs the SBML Test Suite: sbml_suite.py BINARY CASES_FOLDER [semantic|stochastic]

The suite is not part of the project. CASES_FOLDER is its "cases" folder. Prints how many cases agree, differ and are refused.
"""
import collections
import csv
import io
import math
import re
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as xml
from pathlib import Path

RUNS = 3000


def columns_of(text):
    rows = list(csv.reader(io.StringIO(text.strip())))
    return {name.strip(): [float(row[k]) for row in rows[1:]] for k, name in enumerate(rows[0])}


class Case:
    def __init__(self, folder):
        lines = next(folder.glob("*-settings.txt")).read_text().splitlines()
        self.settings = {key: value.strip() for key, _, value in (line.partition(":") for line in lines)}
        self.expected = columns_of(next(folder.glob("*-results.csv")).read_text())
        self.model = max(folder.glob("*-sbml-l[23]v?.xml"))
        self.elements = {element.get("id"): element for element in xml.parse(self.model).iter()
                         if element.tag.rpartition("}")[2] in ("species", "compartment")}
        self.assigned = set(re.findall(r'(?:symbol|variable)="(\w+)"', self.model.read_text()))
        duration = float(self.settings["duration"] or 1)
        self.span = ["--t-end", str(duration), "--dt", repr(duration / int(self.settings["steps"] or 1))]

    def names(self, key):
        return [name.strip() for name in self.settings[key].split(",") if name.strip()]

    def as_reported(self, name, found):
        """The column as an amount or a concentration, as the case asks. None if the output does not tell."""
        species = self.elements.get(name)
        values = found.get(name, found.get(name + "_0"))
        if species is None or values is None or not species.tag.endswith("species"):
            return values
        compartment = self.elements[species.get("compartment")]
        is_amount = species.get("hasOnlySubstanceUnits") == "true" or compartment.get("spatialDimensions") == "0"
        if is_amount == (name in self.names("amount")):
            return values
        sizes = found.get(compartment.get("id"), found.get(compartment.get("id") + "_t"))
        if sizes is None and compartment.get("id") in self.assigned:
            return None
        sizes = sizes or [float(compartment.get("size", 1))] * len(values)
        return [value / size if is_amount else value * size for value, size in zip(values, sizes)]


def semantic(binary, case):
    done = subprocess.run([binary, "simulate", case.model, *case.span], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        return done
    found = columns_of(done.stdout)
    absolute, relative = float(case.settings["absolute"]), float(case.settings["relative"])
    compared = [(case.expected[name], values) for name in case.names("variables")
                if (values := case.as_reported(name + "_t" if name + "_t" in found else name, found))]
    if not compared:
        return "has only constants to compare"
    agrees = all(abs(a - b) <= absolute + relative * abs(a) for expected, values in compared for a, b in zip(expected, values))
    return "agrees" if agrees else "differs"


def stochastic(binary, case):
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "runs.csv")
        done = subprocess.run([binary, "stochastic", case.model, *case.span, "--runs", str(RUNS), "--method", "exact", "-o", output],
                              capture_output=True, text=True, check=False)
        if done.returncode != 0:
            return done
        found = columns_of(output.read_text())
    times = len(found["t"]) // RUNS
    outliers = 0
    for name in case.names("variables"):
        values = case.as_reported(name, found)
        for k, (mean, deviation) in enumerate(zip(case.expected[name + "-mean"], case.expected[name + "-sd"])):
            sample = values[k::times]
            if deviation == 0:
                outliers += any(abs(value - mean) > 1e-6 for value in sample) * times
                continue
            # The statistics Z and Y of Evans, Gillespie and Wilkinson 2008, with the suite's bounds.
            z = math.sqrt(RUNS) * (sum(sample) / RUNS - mean) / deviation
            y = math.sqrt(RUNS / 2) * (sum((value - mean) ** 2 for value in sample) / RUNS / deviation ** 2 - 1)
            outliers += abs(z) > 3 or abs(y) > 5
    # The suite's guide expects a right simulator to fail two or three of a case's times by chance.
    return "agrees" if outliers <= 3 else "differs"


def main():
    binary, cases, *kinds = sys.argv[1:]
    for kind in kinds or ("semantic", "stochastic"):
        outcomes = collections.defaultdict(list)
        for folder in sorted(Path(cases, kind).glob("[0-9]*")):
            outcome = {"semantic": semantic, "stochastic": stochastic}[kind](binary, Case(folder))
            if not isinstance(outcome, str):
                reason = outcome.stderr.strip().splitlines()[-1].split(".xml: ")[-1]
                outcome = ("refused: " if outcome.returncode == 2 else "fails: ") + re.sub(r"\b\w*\d\w*", "…", reason)
            outcomes[outcome].append(folder.name)
        for outcome, names in sorted(outcomes.items(), key=lambda each: -len(each[1])):
            print(f"{kind:10} {len(names):5}  {outcome[:110]}  [{' '.join(names[:40 if outcome == 'differs' else 3])}]")


main()
