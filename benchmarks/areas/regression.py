"""Lasso paths beside glmnet, tall fits beside lm.fit and glm.fit, k-means beside scikit-learn, and how smoothing grows with the rows."""
import json
import math
import random
from array import array

import harness

JVM = [*harness.JVM, "-XX:ActiveProcessorCount=2"]


def ours(bench, path, rows, field, *words, seconds=6, heap=("-Xms768m", "-Xmx768m", "-XX:+AlwaysPreTouch")):
    command = bench.java("org.aleator.benchmarks.FitTimes", path, rows, seconds, field, *words, options=[*JVM, *heap])
    return json.loads(bench.process(command, 1)[1].splitlines()[-1])


def lasso(bench, n, p, target):
    path = bench.data / "lasso.bin"
    peer = bench.r(f"""
library(glmnet); set.seed(1)
x <- matrix(rnorm({n} * {p}), {n}); y <- drop(x[, 1:20] %*% rnorm(20)) + 3 * rnorm({n})
writeBin(c(y, x), "{path}")
s <- sqrt(colMeans(x^2) - colMeans(x)^2)
lambda <- max(abs(crossprod(x, y - mean(y))) / s) / {n} * {1e-2 if p > n else 1e-4}^(0:99 / 99)
timed <- best(function() glmnet(x, y, lambda = lambda), 5)
give(seconds = timed$seconds, lambda = lambda, s = s, objective = sum((y - predict(timed$answer, x)[, 100])^2) / 2 / {n} + lambda[100] * sum(s * abs(timed$answer$beta[, 100])))
""", ["glmnet"], "r-cran-glmnet")
    words = ["regression:penalized", "--formula", "y ~ .", "--select", "gcv", "--lambdas", json.dumps(peer["lambda"])]
    seconds, b = ours(bench, path, n, "path/coefficients/99", *words, seconds=12)
    rss = ours(bench, path, n, "path/deviance/99", *words, seconds=0)[1][0]
    objective = rss / 2 / n + peer["lambda"][-1] * sum(s * abs(value) for s, value in zip(peer["s"], b[1:]))
    assert objective <= peer["objective"] * (1 + 1e-4), f"the objective is {objective}, and glmnet's {peer['objective']}"
    bench.report(f"Lasso path of 100 values, {n:,} x {p:,}", seconds, "glmnet", peer["seconds"], target)


def measure_lasso_tall(bench):
    lasso(bench, 5000, 1000, 2)


def measure_lasso_wide(bench):
    lasso(bench, 200, 20000, 1)


def measure_million_rows(bench):
    path = bench.data / "million.bin"
    peer = bench.r(f"""
set.seed(1); x <- matrix(rnorm(2e7), 1e6); y <- rbinom(1e6, 1, plogis(x %*% rnorm(20, sd = 0.3)))
writeBin(c(y, x), "{path}"); x <- cbind(1, x)
a <- best(function() lm.fit(x, y)$coefficients, 6); b <- best(function() glm.fit(x, y, family = binomial())$coefficients, 3)
give(lm = a$seconds, lm_b = a$answer, glm = b$seconds, glm_b = b$answer)
""", [], "r-base-core")
    heap = ("-Xms480m", "-Xmx480m", "-Xmn240m", "-XX:+AlwaysPreTouch")  # three times the table's 160 MB
    for key, name, words in [("lm", "Least squares", ["regression:ols"]), ("glm", "Logistic regression", ["regression:glm", "--family", "binomial"])]:
        seconds, b = ours(bench, path, 10**6, "estimate", *words, "--formula", "y ~ .", heap=heap, seconds=10)
        bench.agree(b, peer[f"{key}_b"], 1e-7)
        bench.report(f"{name}, 1,000,000 x 20, in a heap of 3 times the table", seconds, f"{key}.fit", peer[key], 5)
    seconds, b = ours(bench, path, 10**6, "coefficients", heap=heap)
    bench.agree(b, peer["lm_b"], 1e-7)
    bench.report("Least squares by the fitter alone, which gives what lm.fit gives", seconds, "lm.fit", peer["lm"], 5)


def measure_kmeans(bench):
    path = bench.data / "kmeans.bin"
    peer = bench.python(f"""
import numpy as np
from sklearn.cluster import KMeans
random = np.random.default_rng(1)
x = random.normal(size=(100000, 10)) + 1.5 * random.normal(size=(10, 10))[random.integers(10, size=100000)]
x.T.tofile("{path}")
seconds, within = best(lambda: KMeans(10, n_init=10, random_state=1).fit(x).inertia_, 2)
give(seconds=seconds, within=within)
""", "sklearn", "python3-sklearn")
    seconds, within = ours(bench, path, 100000, "within", "learning:cluster", "--k", 10, "--starts", 10)
    bench.agree(within[0], peer["within"], 1e-4 * peer["within"])
    bench.report("k-means, 100,000 x 10, k = 10, 10 starts", seconds, "scikit-learn", peer["seconds"], 1)


def measure_growth(bench):
    """Ten times the rows take 100 times as long in a quadratic method, and about 13 times in one of n log n."""
    smooth = ["regression:smooth", "--formula", "x3 ~ x1", "--method"]
    classify = ["learning:classify", "--label", "y", "--holdout", 0.5, "--columns"]
    jobs = [("Kernel density on a grid", "bandwidth", ["learning:density", "--columns", "x1"]),
            ("Kernel density on a grid, two columns", "bandwidth", ["learning:density", "--columns", "x1,x2", "--points", 10]),
            ("Kernel densities of half the rows at the other half", "estimate", [*classify, "x1", "--method", "bayes", "--density", "kernel"]),
            ("Nearest neighbours of half the rows, three columns", "estimate", [*classify, "x1,x2,x3", "--method", "knn"]),
            *[(f"Smoothing by {method}", "df", [*smooth, method]) for method in ("loess", "kernel", "running-mean", "spline", "whittaker")]]
    generator = random.Random(1)
    paths = {n: bench.data / f"growth-{n}.bin" for n in (10_000, 100_000)}
    for n, path in paths.items():
        x1, x2 = ([generator.gauss(0, 1) for _ in range(n)] for _ in range(2))
        x3 = [math.sin(2 * x) + generator.gauss(0, 1) for x in x1]
        path.write_bytes(array("d", [float(x > 0) for x in x3] + x1 + x2 + x3).tobytes())
    for name, field, words in jobs:
        small, large = (ours(bench, path, n, field, *words, seconds=2)[0] for n, path in paths.items())
        bench.report(f"{name}, 100,000 rows", large, "100 times its time on 10,000", 100 * small, 4)
