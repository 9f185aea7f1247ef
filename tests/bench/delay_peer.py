#!/usr/bin/python3
"""Times Hutchinson's equation, written to a file, as whole processes: delay_peer.py BINARY

Each error is the largest one over all rows, against the method of steps with SciPy's DOP853 at 1e-13.
"""
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy
from scipy.integrate import solve_ivp

RATE, START, END = 1.8, 0.5, 100
OURS = f"x' = r x (1 - x(t - 1))\nr = {RATE}\nx(0) = {START}\n"
XPPAUT = f"x'={RATE}*x*(1-delay(x,1))\nx(0)={START}\n@ delay=2,total={END},dt=%g,njmp=%d\ndone\n"


def by_method_of_steps(times):
    values, past = numpy.empty_like(times), lambda _: [START]
    for step in range(END):
        past = solve_ivp(lambda t, x, before=past: RATE * x * (1 - before(t - 1)[0]), (step, step + 1), past(step), "DOP853",
                         dense_output=True, rtol=1e-13, atol=1e-15).sol
        within = (times >= step) & (times <= step + 1)
        values[within] = past(times[within])[0]
    return values


def seconds_for(command, folder):
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return time.perf_counter() - start


def main():
    reference = by_method_of_steps(numpy.arange(10 * END + 1) / 10)
    ours = [Path(sys.argv[1]).resolve(), "simulate", "model", "--t-end", str(END), "--dt", "0.1", "-o", "ours.csv"]
    peers = [("Epiphase", OURS, ours, "ours.csv", {"delimiter": ",", "skiprows": 1})]
    peers += [(f"XPPAUT, dt = {0.1 / rows:g}", XPPAUT % (0.1 / rows, rows), ["xppaut", "model", "-silent"], "output.dat", {})
              for rows in (10, 100, 1000)]
    with tempfile.TemporaryDirectory() as folder:
        for name, text, command, file, layout in peers:
            Path(folder, "model").write_text(text)
            median = statistics.median(seconds_for(command, folder) for _ in range(7))
            error = abs(numpy.loadtxt(Path(folder, file), **layout)[:len(reference), 1] - reference).max()
            print(f"{name:20} {1e3 * median:6.1f} ms  error {error:.1e}")


main()
