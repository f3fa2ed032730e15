"""Seeded random integrals, against closed forms and SciPy. Exits with 1 if one is wrong with status ok.

Usage: python3 differential/integrals.py [--seed N] [--cases N] [--only TEXT] [--flagged]

All cases run in one JVM, by integrals-runner.java. --cases is the number for each family of integrands.
"""
import argparse
import collections
import math
import os
import pathlib
import random
import subprocess
import sys
from math import atan, exp, gamma, inf, log, pi, sin, sqrt

from scipy import integrate, special

ROOT = pathlib.Path(__file__).resolve().parent.parent
FAMILIES = {}


def family(command, tolerance, share=1.0):
    """Registers a function from a random source to a formula, its limits and its integral."""
    def register(make):
        FAMILIES[make.__name__] = (make, command, tolerance, share)
        return make
    return register


line = family("integrate:quad", 1e-7)
region = family("integrate:cubature", 2e-6, 0.3)
posterior = family("integrate:posterior", 1e-3, 0.5)


def size(r, low, high):
    return 10 ** r.uniform(low, high)


def signed(r, low, high):
    return r.choice([-1, 1]) * size(r, low, high)


@line
def gamma_function(r):
    a, b = size(r, -1, 2.3), size(r, -4, 4)
    return f"({b} * x)^({a} - 1) * exp(-{b} * x) / tgamma({a})", 0, inf, 1 / b


@line
def bose(r):
    s, t = r.choice([2, 3, 4, 5, r.uniform(1.3, 8)]), size(r, -3, 4)
    return f"x^({s} - 1) / (exp(x / {t}) - 1)", 0, inf, t ** s * gamma(s) * special.zeta(s)


@line
def overflowing_quotient(r):
    t, upper = size(r, -2, 3), r.choice([inf, inf, size(r, 2, 4)])
    return f"(x / {t})^4 * exp(x / {t}) / (exp(x / {t}) - 1)^2", 0, upper * t, t * 4 * pi ** 4 / 15


@line
def overflowing_product(r):
    a = r.uniform(1.1, 4)
    return f"cosh(x) * exp(-{a} * x)", 0, inf, a / (a * a - 1)


@line
def slow_overflowing_product(r):
    a = 1 + size(r, -4, -1)
    return f"exp(x) * exp(-{a} * x)", 0, inf, 1 / (a - 1)


@line
def cancelling_at_zero(r):
    b = size(r, -2, 1.5)
    text, f = r.choice([("(1 - cos(x)) / x^2", lambda x: 2 * (sin(x / 2) / x) ** 2), ("log(1 + x) / x", lambda x: math.log1p(x) / x),
                        ("x / (exp(x) - 1)", lambda x: x / math.expm1(x)), ("(1 - exp(-x)) / x", lambda x: -math.expm1(-x) / x)])
    return text, 0, b, integrate.quad(f, 0, b, epsabs=0, epsrel=1e-12)[0]


@line
def two_peaks(r):
    m, n = signed(r, -1, 6), signed(r, -1, 6)
    return f"exp(normal_lpdf(x | {m}, {abs(m) * size(r, -2.5, 0)})) + exp(normal_lpdf(x | {n}, {abs(n) * size(r, -2.5, 0)}))", -inf, inf, 2


@line
def jump_near_an_end(r):
    a, w = r.choice([0, signed(r, -1, 3)]), size(r, -1, 3)
    c = a + w * r.choice([size(r, -7, -1), 1 - size(r, -7, -1)])
    return f"x < {c} ? 2 : cos((x - {a}) / {w})", a, a + w, 2 * (c - a) + w * (sin(1) - sin((c - a) / w))


@line
def plateau(r):
    c, h, level = r.uniform(0.1, 0.8), size(r, -2, -1), r.choice([0, 1, 30])
    return f"{level} * exp(x) + (x > {c} && x < {c + h})", 0, 1, level * (math.e - 1) + h


@line
def bump(r):
    c, h, level = r.uniform(0.1, 0.9), size(r, -2, -1), r.choice([0, 1, 30])
    return f"{level} * exp(x) + fmax(0, 1 - ((x - {c}) / {h})^2)", 0, 1, level * (math.e - 1) + 4 * h / 3


@line
def window_on_the_line(r):
    c = signed(r, -1, 4)
    h = abs(c) * size(r, -1.5, 0)
    return f"exp(-abs(x)) + (x > {c} && x < {c + h})", -inf, inf, 2 + h


@line
def kink_near_an_end(r):
    c = r.choice([size(r, -5, -1), 1 - size(r, -5, -1)])
    return f"abs(x - {c})", 0, 1, 0.5 - c + c * c


@line
def staircase(r):
    b = r.uniform(1, 60)
    k = math.floor(b)
    return "floor(x)", 0, b, k * (k - 1) / 2 + k * (b - k)


@line
def beta_function(r):
    a, b = size(r, -1, 3), size(r, -0.3, 3)
    return f"exp(({a} - 1) * log(x) + ({b} - 1) * log1m(x) - lbeta({a}, {b}))", 0, 1, 1


@line
def huge_shape(r):
    a = size(r, 3, 9)
    return f"exp(gamma_lpdf(x | {a}, {a}))", 1 - 20 / sqrt(a), 1 + 20 / sqrt(a), 1


@line
def power_tail(r):
    p, a = 1 + size(r, -1.3, 1), size(r, -6, 9)
    return f"x^-{p}", a, inf, a ** (1 - p) / (p - 1)


@line
def damped_wave(r):
    a, w = size(r, -2, 1), size(r, -1, 2)
    return f"exp(-{a} * x) * sin({w} * x)", 0, inf, w / (a * a + w * w)


@line
def timestamps(r):
    a, w = size(r, 8, 9.5), size(r, 3, 7)
    m, s = a + w * r.random(), w * size(r, -2.5, 0)
    return f"1 / (1 + ((x - {m}) / {s})^2)", a, a + w, s * (atan((a + w - m) / s) - atan((a - m) / s))


@line
def smooth_against_scipy(r):
    a, b, c, upper = r.uniform(-3, 3), r.uniform(0, 20), size(r, -3, 1), size(r, -1, 1)
    return (f"exp({a} * sin({b} * x)) / sqrt(x + {c})", 0, upper,
            integrate.quad(lambda x: exp(a * sin(b * x)) / sqrt(x + c), 0, upper, epsabs=0, epsrel=1e-11, limit=2000)[0])


def ellipse(r):
    a, b, tilt, x, y = r.uniform(0.3, 1), r.uniform(0.3, 1), r.uniform(-1, 1), r.uniform(-1, 1), r.uniform(-1, 1)
    box = r.uniform(3, 6)
    return f"((x - {x}) / {a})^2 + ((y - {y} - {tilt} * (x - {x})) / {b})^2 < 1", -box, box, pi * a * b


def triangle(r):
    a, b, x, y = r.uniform(0.5, 2), r.uniform(0.5, 2), r.uniform(-1, 1), r.uniform(-1, 1)
    return f"x > {x} && y > {y} && (x - {x}) / {a} + (y - {y}) / {b} < 1", -3, 3, a * b / 2


def disc_in_its_box(r):
    a = size(r, -3, 3)
    return f"(x^2 + y^2 < {a * a}) * (1 + x / {a})", -a, a, pi * a * a


def under_a_hyperbola(r):
    c = size(r, -3, -0.1)
    return f"x * y < {c}", 0, 1, c - c * log(c)


def correlated_normal(r):
    rho, m = r.uniform(-0.99, 0.99), r.uniform(-20, 20)
    return f"exp(-((x - {m})^2 - 2 * {rho} * (x - {m}) * y + y^2) / (2 * (1 - ({rho})^2)))", -inf, inf, 2 * pi * sqrt(1 - rho * rho)


for shape in (ellipse, triangle, disc_in_its_box, under_a_hyperbola, correlated_normal):
    region(shape)
    FAMILIES[shape.__name__ + "_adaptive"] = (shape, "integrate:cubature --method adaptive --max-evaluations 500000", 2e-6, 0.3)
for shape in (gamma_function, bose, slow_overflowing_product, power_tail, cancelling_at_zero):
    FAMILIES[shape.__name__ + "_tanh_sinh"] = (shape, "integrate:quad --method tanh-sinh", 2e-6, 1)


@posterior
def two_modes(r):
    parts = [f"normal_lpdf(x | {signed(r, 0, 4)}, {size(r, -1, 1)})" for _ in range(2)]
    return f"log_mix({r.uniform(0.05, 0.95)}, {parts[0]}, {parts[1]})", -inf, inf, 1


@posterior
def two_positive_modes(r):
    parts = [f"lognormal_lpdf(x | {r.uniform(-6, 10)}, {size(r, -2, 0)})" for _ in range(2)]
    return f"log_mix({r.uniform(0.05, 0.95)}, {parts[0]}, {parts[1]})", 0, inf, 1


@posterior
def two_modes_in_the_plane(r):
    parts = [" + ".join(f"normal_lpdf({v} | {signed(r, 0, 2.5)}, {size(r, -0.3, 0.3)})" for v in "xy") for _ in range(2)]
    return f"log_mix({r.uniform(0.05, 0.95)}, {parts[0]}, {parts[1]})", -inf, inf, 1


@posterior
def conjugate_binomial(r):
    n = round(size(r, 0, 10))
    return f"binomial_lpmf({round(n * r.random() ** 4)} | {n}, p)", 0, 1, 1 / (n + 1)


@posterior
def far_and_heavy(r):
    return f"student_t_lpdf(x | {size(r, 0, 3)}, {signed(r, 0, 9)}, {size(r, -1, 4)})", -inf, inf, 1


def answers(commands):
    """The status and the value of each command."""
    subprocess.run([ROOT / "aleator", "--version"], stdout=subprocess.DEVNULL, check=True)
    jars = [*ROOT.glob("distribution/cli/target/quick/unpacked/aleator-*/lib/*.jar"), *ROOT.glob("features/target/quick/*-bundles.jar")]
    java = ["java", "-cp", os.pathsep.join(map(str, jars)), ROOT / "differential" / "integrals-runner.java"]
    done = subprocess.run(java, input="\n".join(commands), stdout=subprocess.PIPE, text=True, check=True)
    return [row.split(" ", 1) for row in done.stdout.splitlines()]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cases", type=int, default=20)
    parser.add_argument("--only", default="", help="the families whose names hold this text")
    parser.add_argument("--flagged", action="store_true", help="list the cases whose status is not ok, too")
    options = parser.parse_args()
    cases = []
    for name, (make, command, tolerance, share) in FAMILIES.items():
        source = random.Random(f"{options.seed} {name}")
        for _ in range(math.ceil(share * options.cases) if options.only in name else 0):
            formula, lower, upper, exact = make(source)
            flag = "--logdensity" if "posterior" in command else "--f"
            cases.append((name, f"{command} {flag} '{formula}' --lower {lower} --upper {upper}", exact, tolerance))
    tally = collections.defaultdict(collections.Counter)
    for (name, text, exact, tolerance), (status, found) in zip(cases, answers([case[1] for case in cases]), strict=True):
        verdict = ("FAILED" if status == "error" else "flagged" if status != "ok"
                   else "right" if abs(float(found) - exact) <= tolerance * abs(exact) else "WRONG")
        tally[name][verdict] += 1
        if verdict.isupper() or (verdict == "flagged" and options.flagged):
            print(f"{verdict} {name}: {text} gives {found}, not {exact}")
    for name, counts in tally.items():
        print(name, dict(counts))
    return any(counts["WRONG"] or counts["FAILED"] for counts in tally.values())


if __name__ == "__main__":
    sys.exit(main())
