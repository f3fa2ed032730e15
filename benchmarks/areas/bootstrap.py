"""Block and regression bootstraps, beside R's boot."""
import random


def table(bench):
    def rows():
        draw, x = random.Random(1), 0
        for _ in range(1000):
            x, z = 0.5 * x + draw.gauss(0, 1), draw.gauss(0, 1)
            yield x, z, 1 + x - z + draw.gauss(0, 1)
    return bench.table("bootstrap-series", ["x", "z", "y"], rows)


def compare(bench, what, r_call, words, se):
    data = table(bench)
    peer = bench.r(f"""
library(boot); d <- read.csv("{data}"); X <- cbind(1, d$x, d$z); y <- d$y
timed <- best(function() {r_call}, 2)
give(seconds = timed$seconds, se = sd(timed$answer$t[, 1]))
""", ["boot"], "r-cran-boot")
    seconds, fit = bench.command("bootstrap:ci", "--data", f"table:{data}", "--replicates", 5000, "--interval", "percentile", "--seed", 1, *words, warm=15)
    bench.agree(se(fit), peer["se"], 0.07 * peer["se"])
    bench.report(f"{what}, 1,000 rows, 5,000 replicates", seconds, "R boot", peer["seconds"], 50)


def measure_blocks(bench):
    compare(bench, "Circular blocks of a mean", 'tsboot(d$x, mean, 5000, l = 10, sim = "fixed")',
            ["--stat", "mean(x)", "--method", "circular-block", "--block", 10], lambda fit: fit["se"])


def measure_regression(bench):
    compare(bench, "Least squares on resampled rows", "boot(y, function(y, i) lm.fit(X[i, ], y[i])$coefficients, 5000)",
            ["--response", "y", "--predictors", "x,z"], lambda fit: fit["se"]["(Intercept)"])
