#!/usr/bin/env python3
"""Seeded random roots and minima, in random units, against SciPy in plain ones.

Usage, from the project's root: differential/optima.py [SEED [COUNT]]
"""
import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy import optimize

ROOT_SHAPES = [
    ("log({z}) + {z} - {c}", lambda z, c: np.log(z) + z - c),
    ("{z}^3 + {z} - {c}", lambda z, c: z**3 + z - c),
    ("exp({z}) - 1 - {c}", lambda z, c: np.exp(z) - 1 - c),
    ("tanh({z} - {c})", lambda z, c: np.tanh(z - c)),
    ("1 / {z} - {c}", lambda z, c: 1 / z - c),
    ("sqrt({z}) - {c}", lambda z, c: np.sqrt(z) - c),
]
ROOT_METHODS = ["bisection", "illinois", "newton", "secant", "regula-falsi", "muller", "broyden"]
MINIMIZERS = ["lbfgs", "bfgs", "newton", "nelder-mead", "conjugate-gradient", "coordinate-descent"]


def root_case(rng):
    text, f = ROOT_SHAPES[rng.integers(len(ROOT_SHAPES))]
    c, unit, size = rng.uniform(0.5, 3), 10.0 ** rng.integers(-25, 15), 10.0 ** rng.integers(-14, 14)
    root = unit * optimize.brentq(f, 0.01, 20, args=(c,), xtol=1e-15)
    method = rng.choice(ROOT_METHODS) if rng.random() < 0.5 else ""
    where = f"--lower {0.01 * unit} --upper {20 * unit}"
    if method in ("newton", "secant", "muller", "broyden") or rng.random() < 0.3:
        where = f"--start x={root * rng.uniform(0.7, 1.3)}"
    formula = f"{size} * ({text.format(z=f'(x / {unit})', c=c)})"
    return f"optimize:root --f '{formula}' {where}", method, lambda got: abs(got["estimate"]["x"] / root - 1) < 1e-6


def minimum_case(rng):
    """A convex bowl with one of: nothing more, a smooth wall, kinks, bounds or a constraint."""
    n = rng.integers(1, 5)
    a, b = rng.normal(size=(n + 2, n)).round(2), 3 * rng.normal(size=n + 2).round(2)
    units = 10.0 ** rng.integers(-8, 9, n) if rng.random() < 0.6 else np.ones(n)
    z = [f"(x{j} / {units[j]})" for j in range(n)]

    def dot(row):
        return " + ".join(f"({row[j]}) * {z[j]}" for j in range(n))

    text = "1 + " + " + ".join(f"({dot(a[i])} - ({b[i]}))^2" for i in range(n + 2))
    sort, row, more = rng.choice(["plain", "smooth", "kinks", "bounds", "constraint"]), rng.normal(size=n).round(2) + 0.001, ""

    def bowl(v):
        return 1 + np.sum((a @ v[:n] - b) ** 2)

    def solve(f, size, **limits):
        return optimize.minimize(f, np.zeros(size), method="SLSQP", options={"ftol": 1e-14, "maxiter": 1000}, **limits).fun

    if sort == "smooth":
        text += f" + log1p(exp({dot(row)}))"
        best = solve(lambda v: bowl(v) + np.logaddexp(0, row @ v), n)
    elif sort == "kinks":
        kinks = np.vstack([np.eye(n), row])
        text += "".join(f" + 4 * abs({dot(kink)})" for kink in kinks)
        above = {"type": "ineq", "fun": lambda v: np.r_[v[n:] - kinks @ v[:n], v[n:] + kinks @ v[:n]]}
        best = solve(lambda v: bowl(v) + 4 * v[n:].sum(), 2 * n + 1, constraints=above)
    elif sort == "bounds":
        more, best = " --lower 0", solve(bowl, n, bounds=[(0, None)] * n)
    elif sort == "constraint":
        size = 10.0 ** rng.integers(-14, 7)
        more = f" --subject-to '{size} * ({dot(row)}) >= {size}'"
        best = solve(bowl, n, constraints={"type": "ineq", "fun": lambda v: row @ v - 1})
    else:
        best = solve(bowl, n)
    start = ",".join(f"x{j}={units[j] * rng.integers(0, 3)}" for j in range(n))
    method = rng.choice(MINIMIZERS) if sort != "constraint" and rng.random() < 0.5 else ""
    return f"optimize:minimize --f '{text}' --start {start}{more}", method, lambda got: abs(got["value"] / best - 1) < 1e-3


def main(seed=1, count=400):
    rng = np.random.default_rng(seed)
    cases = [(root_case if k % 2 else minimum_case)(rng) for k in range(count)]
    lines = [line + (f" --method {method}" if method else "") for line, method, _ in cases]
    tally = {"right": 0, "flagged": 0, "MISSED": 0, "WRONG": 0}
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "all.gosh")
        script.write_text("".join(f"r = ({line} --timeout 20s --out {folder}/{k}.json)\n" for k, line in enumerate(lines)))
        subprocess.run(["./aleator", script], stderr=subprocess.DEVNULL, check=True)
        for k, (_, method, is_right) in enumerate(cases):
            file = Path(folder, f"{k}.json")
            got = json.loads(file.read_text()) if file.exists() else {"status": "no answer", "warnings": []}
            # A method that was asked for by name may give up. The default one should not.
            verdict = ("right" if is_right(got) else "WRONG") if got["status"] == "ok" else "flagged" if method else "MISSED"
            tally[verdict] += 1
            if verdict.isupper():
                print(verdict, lines[k], got.get("estimate"), got.get("value", ""), *got["warnings"][:1])
    print(tally)
    return tally["WRONG"] > 0


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
