"""The data of the posteriors in this folder. All are simulated, but for Rubin's (1981) eight schools."""
import math
import random


def logistic(x):
    return 1 / (1 + math.exp(-x))


def dot(a, b):
    return sum(u * v for u, v in zip(a, b))


def poisson(g, mean):
    count, time = 0, g.expovariate(1)
    while time < mean:
        count, time = count + 1, time + g.expovariate(1)
    return count


def design(g, rows, columns, correlation=0):
    shared = [g.gauss(0, math.sqrt(correlation)) for _ in range(rows)]
    return [[s + g.gauss(0, math.sqrt(1 - correlation)) for _ in range(columns)] for s in shared]


def series(g, length, a, b, sd):
    y, last = [0], 0
    for _ in range(length):
        innovation = g.gauss(0, sd)
        y.append(a * y[-1] + b * last + innovation)
        last = innovation
    return y[1:]


def schools(g):
    return {"J": 8, "y": [28, 8, -3, 7, -1, 1, 18, 12], "s": [15, 10, 16, 11, 9, 11, 10, 18]}


def garch(g):
    y, variance = [], 1
    for _ in range(100):
        y.append(g.gauss(0.1, math.sqrt(variance)))
        variance = 0.2 + 0.35 * (y[-1] - 0.1) ** 2 + 0.45 * variance
    return {"T": 100, "y": y}


def autoregression(g):
    y = series(g, 85, 0.9, 0.3, 0.2)
    return {"N": 80, "K": 5, "x": [y[t:t + 5] for t in range(80)], "y": y[5:]}


def logistic_regression(g):
    x, beta = design(g, 100, 6, 0.5), [g.gauss(0, 0.5) for _ in range(6)]
    return {"N": 100, "K": 6, "x": x, "y": [int(g.random() < logistic(0.5 + dot(row, beta))) for row in x]}


def negative_binomial(g):
    x = design(g, 40, 3)
    return {"N": 40, "K": 3, "x": x, "y": [poisson(g, math.exp(1.5 + dot(row, [0.5, -0.3, 0])) * g.gammavariate(3, 1 / 3)) for row in x]}


def grouped(g, rows, groups, sd, draw):
    effects, x = [g.gauss(1.5, sd) for _ in range(groups)], [g.gauss(0, 1) for _ in range(rows)]
    return {"N": rows, "J": groups, "group": [i % groups + 1 for i in range(rows)], "x": x,
            "y": [draw(effects[i % groups] + 0.4 * x[i]) for i in range(rows)]}


def item_response(g):
    ability, difficulty = [g.gauss(0, 1) for _ in range(20)], [g.gauss(0, 1) for _ in range(6)]
    pairs = [(j, k) for j in range(20) for k in range(6)]
    return {"N": 120, "J": 20, "K": 6, "person": [j + 1 for j, _ in pairs], "item": [k + 1 for _, k in pairs],
            "y": [int(g.random() < logistic(ability[j] - difficulty[k])) for j, k in pairs]}


def horseshoe(g):
    x = design(g, 30, 10)
    return {"N": 30, "K": 10, "x": x, "y": [g.gauss(dot(row, [1.5, -1]), 1) for row in x]}


SIMULATIONS = {
    "arma": lambda g: {"T": 150, "y": series(g, 150, 0.9, -0.1, 0.2)},
    "autoregression": autoregression,
    "garch": garch,
    "gaussian_process": lambda g: {"N": 10, "x": list(range(10)), "y": [g.gauss(2 * math.sin(t / 1.5), 0.3) for t in range(10)]},
    "growth": lambda g: {"N": 30, "age": list(range(1, 31)), "y": [g.gauss(2.6 - math.exp(-0.13 * t), 0.1) for t in range(1, 31)]},
    "horseshoe": horseshoe,
    "item_response": item_response,
    "local_level": lambda g: {"T": 80, "y": [g.gauss(level, 1) for level in series(g, 80, 1, 0, 0.35)]},
    "logistic": logistic_regression,
    "mixture": lambda g: {"N": 50, "y": [g.gauss(-2 if g.random() < 0.4 else 2, 1) for _ in range(50)]},
    "negative_binomial": negative_binomial,
    "poisson_multilevel": lambda g: grouped(g, 60, 12, 0.6, lambda eta: poisson(g, math.exp(eta))),
    "scaled_normal": lambda g: {"K": 100, "s": [10 ** g.uniform(-1, 1) for _ in range(100)]},
    "schools_centered": schools,
    "schools_noncentered": schools,
    "trend": lambda g: {"N": 30, "year": list(range(70, 100)), "y": [g.gauss(5 + 0.05 * t, 1) for t in range(70, 100)]},
    "varying_intercepts": lambda g: grouped(g, 120, 24, 0.8, lambda eta: g.gauss(eta, 0.8)),
    "volatility": lambda g: {"T": 50, "y": [g.gauss(0, math.exp(h / 2)) for h in series(g, 50, 0.9, 0, 0.5)]},
}


def data(name):
    return SIMULATIONS[name](random.Random(1))
