"""Stan programs beside rstan: 4 chains of 1,000 + 1,000 on 2 cores.

rstan compiles each model once; the compiled model and the time that it took are kept in the data folder.
"""
import json
import math
import random
from pathlib import Path

MODELS = Path(__file__).resolve().parent.parent / "models"
PACKAGES = "r-cran-rstan r-cran-posterior r-cran-jsonlite libboost-dev"


def logistic_data(generator):
    beta = [generator.gauss(0, 0.3) for _ in range(25)]
    x = [[round(generator.gauss(0, 1), 4) for _ in beta] for _ in range(5000)]
    y = [int(generator.random() * (1 + math.exp(-0.5 - sum(a * b for a, b in zip(row, beta)))) < 1) for row in x]
    return {"N": 5000, "K": 25, "x": x, "y": y}


def multilevel_data(generator):
    lines = [(generator.gauss(1, 0.5), generator.gauss(-0.5, 0.3)) for _ in range(100)]
    group = [generator.randrange(100) for _ in range(2000)]
    x = [generator.gauss(0, 1) for _ in group]
    y = [generator.gauss(lines[g][0] + lines[g][1] * v, 1) for g, v in zip(group, x)]
    return {"N": 2000, "J": 100, "group": [g + 1 for g in group], "x": x, "y": y}


def garch_data(generator):
    y, variance = [], 1
    for _ in range(1000):
        y.append(generator.gauss(0.1, math.sqrt(variance)))
        variance = 0.2 + 0.25 * (y[-1] - 0.1) ** 2 + 0.55 * variance
    return {"T": 1000, "y": y, "sigma1": 1}


def compile_peer(bench, name):
    """The file that holds rstan's compiled model and its compile time."""
    kept = bench.data / f"{name}.rds"
    if not kept.exists():
        bench.r(f"""
times <- system.time(model <- rstan::stan_model("{MODELS / name}.stan", boost_lib = "/usr/include"))
seconds <- min(times[["elapsed"]], sum(times[-3]))  # The processor's time, if other work held it up.
saveRDS(list(model = model, seconds = seconds), "{kept}")
give(seconds = seconds)
""", ["rstan"], PACKAGES)
    return kept


def compare(bench, name, label, simulate, watched):
    data = bench.data / f"{name}.json"
    data.write_text(json.dumps(simulate(random.Random(1))))
    peer = bench.r(f"""
suppressMessages(library(rstan))
kept <- readRDS("{compile_peer(bench, name)}")
data <- jsonlite::fromJSON("{data}")
seconds <- system.time(fit <- sampling(kept$model, data, chains = 4, iter = 2000, cores = 2, seed = 1, refresh = 0))[["elapsed"]]
draws <- as.array(fit)
draws <- draws[, , dimnames(draws)[[3]] != "lp__"]
give(compile = kept$seconds, seconds = seconds, ess = min(apply(draws, 3, posterior::ess_bulk)),
     mean = mean(draws[, , "{watched}"]), sd = sd(draws[, , "{watched}"]))
""", ["rstan", "posterior", "jsonlite"], PACKAGES)
    words = ["mcmc:sample", "--model", MODELS / f"{name}.stan", "--data", data, "--seed", 1, "--threads", 2]
    whole = bench.process([bench.launcher, *words], 2)[0]
    seconds, fit = bench.command(*words, warm=2, runs=2)
    bench.agree(fit["parameters"][watched]["mean"], peer["mean"], 0.2 * peer["sd"])
    ess = min(summary["ess_bulk"] for summary in fit["parameters"].values())
    bench.report(f"{label}, from file to draws", whole, "rstan, compiling and sampling", peer["compile"] + peer["seconds"], 15)
    bench.report(f"{label}, an effective draw, warmed", seconds / ess, "rstan, sampling", peer["seconds"] / peer["ess"], 3, goal=5)


def measure_logistic(bench):
    compare(bench, "logistic", "Logistic regression, 5,000 x 25", logistic_data, "alpha")


def measure_multilevel(bench):
    compare(bench, "multilevel", "Multilevel model, 2,000 rows in 100 groups", multilevel_data, "tau_a")


def measure_garch(bench):
    compare(bench, "garch", "GARCH(1,1), 1,000 times", garch_data, "alpha")
