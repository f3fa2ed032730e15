"""Filters beside statsmodels and vectorised NumPy."""
import math
import random

A = [[1, 0, 1, 0], [0, 1, 0, 1], [0, 0, 0.9, 0], [0, 0, 0, 0.9]]
H = [[1, 0, 0, 0], [0, 1, 0, 0]]


def track():
    generator, x = random.Random(1), [0] * 4
    for _ in range(100_000):
        x = [sum(a * b for a, b in zip(row, x)) + generator.gauss(0, 0.5) for row in A]
        yield [generator.gauss(value, 2) for value in x[:2]]


def returns():
    generator, x = random.Random(1), 0
    for _ in range(1000):
        x = generator.gauss(0.95 * x, 0.25)
        yield [generator.gauss(0, 0.7 * math.exp(x / 2))]


def measure_kalman(bench):
    data = bench.table("track", ["y1", "y2"], track)
    seconds, result = bench.command(
        "filtering:filter", "--data", f"table:{data}", "--let", f"A={A},H={H},m=[0,0,0,0]".replace(" ", ""),
        "--initial", "x ~ normal(m, 1)", "--transition", "x ~ normal(A * x_prev, 0.5)",
        "--observe", "y ~ normal(H * x, 2)", warm=3, runs=2)
    peer = bench.python(f"""
import numpy as np
from statsmodels.tsa.statespace.kalman_filter import KalmanFilter
model = KalmanFilter(2, 4, design={H}, transition={A}, selection=np.eye(4), state_cov=np.eye(4) / 4, obs_cov=4 * np.eye(2))
model.bind(np.loadtxt("{data}", delimiter=",", skiprows=1))
model.initialize_known(np.zeros(4), np.eye(4))
seconds, fit = best(model.filter, 3)
give(seconds=seconds, loglik=fit.llf_obs.sum())
""", "statsmodels", "python3-statsmodels")
    bench.agree(result["loglik"], peer["loglik"], 1e-3)
    bench.report("Kalman filter, 4 states, 100,000 steps", seconds, "statsmodels", peer["seconds"], 3)


def measure_particles(bench):
    data = bench.table("returns", ["y"], returns)
    seconds, result = bench.command(
        "filtering:filter", "--data", f"table:{data}", "--initial", "x ~ normal(0, 0.8)",
        "--transition", "x ~ normal(0.95 * x_prev, 0.25)", "--observe", "y ~ normal(0, 0.7 * exp(x / 2))",
        "--particles", 100_000, "--seed", 1, warm=10)
    peer = bench.python(f"""
import numpy as np
ys, n = np.loadtxt("{data}", skiprows=1), 100_000
def work():
    rng, loglik, moments = np.random.default_rng(1), 0, []
    x, w = 0.8 * rng.standard_normal(n), np.full(n, 1 / n)
    for t, y in enumerate(ys):
        if t:
            if 1 / (w @ w) < n / 2:
                x = x[np.searchsorted(np.cumsum(w)[:-1], (rng.random() + np.arange(n)) / n)]
                w = np.full(n, 1 / n)
            x = 0.95 * x + 0.25 * rng.standard_normal(n)
        logs = -0.5 * (x + (y / 0.7) ** 2 * np.exp(-x))
        top = logs.max()
        w *= np.exp(logs - top)
        total = w.sum()
        w /= total
        loglik += top + np.log(total / (0.7 * np.sqrt(2 * np.pi)))
        mean = w @ x
        moments.append((mean, w @ (x - mean) ** 2))
    return loglik
seconds, loglik = best(work, 2)
give(seconds=seconds, loglik=loglik)
""", "numpy", "python3-numpy")
    bench.agree(result["loglik"], peer["loglik"], 0.5)
    bench.report("Volatility particle filter, 100,000 particles, 1,000 steps", seconds, "NumPy", peer["seconds"], 5)
