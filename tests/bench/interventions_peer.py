#!/usr/bin/python3
"""Times a sensitivity analysis against a loop over solve_ivp, and optimal control against a sweep in NumPy: interventions_peer.py BENCH

Each peer gets the cheapest of its settings that is as accurate as we are.
"""
import itertools
import json
import os
import subprocess
import sys
import time

import numpy
from scipy.integrate import solve_ivp
from scipy.stats import qmc

VALUES = numpy.array([0.5, 0.6, 0.004, 0.3, 0.5, 0.4, 0.15, 0.02, 0.1, 0.01])
SAMPLES = VALUES * (0.75 + 0.5 * qmc.LatinHypercube(len(VALUES), seed=1).random(1000))


def timed(work):
    start = time.perf_counter()
    result = work()
    return 1e3 * (time.perf_counter() - start), result


def peak(values, method, tolerance):
    beta, eta, omega, sigma, delta, a, gamma, h, rho, d = values.tolist()

    def field(_, x):
        S, E, P, I, A, H, R, _ = x.tolist()
        infections = beta * (I + eta * A + eta * P) * S
        return [omega * R - infections, infections - sigma * E, sigma * E - delta * P, (1 - a) * delta * P - (gamma + h) * I,
                a * delta * P - gamma * A, h * I - (rho + d) * H, gamma * (I + A) + rho * H - omega * R, d * H]

    def turns(_, x):
        return (1 - a) * delta * x[2] - (gamma + h) * x[3]

    turns.direction = -1
    found = solve_ivp(field, (0, 300), [0.9999, 0.0001] + 6 * [0], method, events=turns, rtol=tolerance, atol=1e-3 * tolerance)
    return found.y_events[0][:, 3].max()


def compare_sensitivity(ours):
    exact = numpy.array([peak(values, "DOP853", 1e-12) for values in SAMPLES[:20]])
    runs = []
    for method, digits in itertools.product(("RK45", "DOP853", "LSODA"), range(5, 12)):
        milliseconds, found = timed(lambda: [peak(values, method, 10.0**-digits) for values in SAMPLES[:20]])
        if (error := abs(found / exact - 1).max()) <= ours["sensitivity_error"]:
            runs.append((milliseconds, method, digits, error))
    _, method, digits, error = min(runs)
    milliseconds, _ = timed(lambda: [peak(values, method, 10.0**-digits) for values in SAMPLES])
    print(f"1000 peaks  Epiphase {ours['sensitivity_ms']:.0f} ms, error {ours['sensitivity_error']:.1e}  "
          f"SciPy {milliseconds:.0f} ms, error {error:.1e}, {method} at 1e-{digits}  {milliseconds / ours['sensitivity_ms']:.0f} times ours")


def runge_kutta(field, start, inputs, step):
    """The inputs are known at the nodes, and are averaged between them."""
    states = [numpy.array(start)]
    for before, after in zip(inputs, inputs[1:]):
        x, middle = states[-1], (before + after) / 2
        k1 = field(x, before)
        k2 = field(x + step / 2 * k1, middle)
        k3 = field(x + step / 2 * k2, middle)
        states.append(x + step / 6 * (k1 + 2 * k2 + 2 * k3 + field(x + step * k3, after)))
    return numpy.array(states)


def sweep(steps, tolerance, b=0.5, g=0.2, B=20):
    """The forward-backward sweep of Lenhart and Workman (2007). Gives the objective."""
    def forward(x, u):
        return numpy.array([-b * x[0] * x[1] - u * x[0], b * x[0] * x[1] - g * x[1], x[1] + B * u * u / 2])

    def backward(adjoint, known):
        S, I, u = known
        gain = adjoint[0] - adjoint[1]
        return numpy.array([b * I * gain + u * adjoint[0], b * S * gain + g * adjoint[1] - 1])

    control = numpy.zeros(steps + 1)
    for _ in range(200):
        x = runge_kutta(forward, [0.99, 0.01, 0], control, 60 / steps)
        adjoints = runge_kutta(backward, [0.0, 0.0], numpy.column_stack([x[:, :2], control])[::-1], -60 / steps)[::-1]
        change = (numpy.clip(adjoints[:, 0] * x[:, 0] / B, 0, 0.1) - control) / 2
        if abs(change).sum() <= tolerance * abs(control).sum():
            break
        control = control + change
    return x[-1, 2]


def compare_control(ours):
    exact = sweep(3200, 1e-8)
    own_error = abs((1.48674 + ours["control_objective_less_1.48674"]) / exact - 1)
    runs = []
    for steps, digits in itertools.product((100, 200, 400, 800), range(2, 7)):
        milliseconds, found = timed(lambda: sweep(steps, 10.0**-digits))
        if (error := abs(found / exact - 1)) <= own_error:
            runs.append((milliseconds, steps, digits, error))
    milliseconds, steps, digits, error = min(runs)
    print(f"Vaccination  Epiphase {ours['control_ms']:.1f} ms, error {own_error:.1e}  "
          f"NumPy {milliseconds:.0f} ms, error {error:.1e}, {steps} steps to 1e-{digits}  {milliseconds / ours['control_ms']:.0f} times ours")


def main():
    command = [sys.argv[1], "--json", "--benchmark_filter=^interventions"]
    ours = json.loads(subprocess.check_output(command, env={**os.environ, "QT_QPA_PLATFORM": "offscreen"}))
    compare_sensitivity(ours)
    compare_control(ours)


main()
