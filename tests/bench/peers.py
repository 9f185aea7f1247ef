#!/usr/bin/python3
"""Times a century of realistic dengue, written to a file day by day, as whole processes: peers.py BINARY

Each error is the largest relative one over all days and variables, against SciPy's DOP853 at 1e-13.
"""
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy
from scipy.integrate import solve_ivp

DAYS = 36500
XPPAUT = f"""par b=0.5,bh=0.75,bv=1,mh=4.57e-5,mv=0.25,g=0.1428,m=0,a=5000,n=10000
!toh=b*bh*a/mv/(n+m)
!tov=b*bv*n/(n+m)
s'=mh*(1-s)-toh*s*v
i'=toh*s*v-(g+mh)*i
v'=tov*(1-v)*i-mv*v
init s=0.9999,i=0.0001,v=0
@ meth=qualrk,total={DAYS},dt=1,tol=1e-8,maxstor={DAYS + 10},bounds=1e9
done
"""


def solve(method, tolerance):
    def field(_, x):
        s, i, v = x
        return [4.57e-5 * (1 - s) - 0.75 * s * v, 0.75 * s * v - 0.1428457 * i, 0.5 * (1 - v) * i - 0.25 * v]
    days = numpy.arange(DAYS + 1.0)
    found = solve_ivp(field, (0, DAYS), [0.9999, 1e-4, 0], method, t_eval=days, rtol=tolerance, atol=1e-100, first_step=1e-3)
    return numpy.column_stack([days, found.y.T])


def seconds_for(command, folder):
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return time.perf_counter() - start


def main():
    if sys.argv[1] == "--scipy":
        return numpy.savetxt("scipy.csv", solve("LSODA", 1e-8), "%.10g", ",")
    peers = {
        "Epiphase": ([Path(sys.argv[1]).resolve(), "simulate", "dengue", "--preset", "realistic", "--dt", "1", "-o", "ours.csv"],
                     "ours.csv", {"delimiter": ",", "skiprows": 1}),
        "XPPAUT qualrk": (["xppaut", "dengue.ode", "-silent"], "output.dat", {}),
        "SciPy LSODA": ([sys.executable, Path(__file__).resolve(), "--scipy"], "scipy.csv", {"delimiter": ","}),
    }
    reference = solve("DOP853", 1e-13)[1:, 1:]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "dengue.ode").write_text(XPPAUT)
        rounds = [[seconds_for(command, folder) for command, _, _ in peers.values()] for _ in range(11)]
        medians = [statistics.median(column) for column in zip(*rounds)]
        for (name, (_, file, layout)), median in zip(peers.items(), medians):
            errors = abs(numpy.loadtxt(Path(folder, file), **layout)[1:DAYS + 1, 1:4] / reference - 1)
            print(f"{name:14} {1e3 * median:6.1f} ms  {median / medians[0]:5.1f} times ours  "
                  f"error {errors.max():.1e}, or {errors[reference > 1e-37].max():.1e} where single precision can hold the value")


main()
