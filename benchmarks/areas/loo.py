"""PSIS-LOO on 4,000 draws beside R's loo, with the log-likelihoods in memory on both sides."""
import json
import random

from harness import JVM, output


def normals(bench, name, count, sd):
    generator = random.Random(name)
    return bench.table(f"loo-{name}-{count}", [name], lambda: ([generator.gauss(0, sd)] for _ in range(count)))


def own(bench, rows):
    files = normals(bench, "mu", 4000, 0.01), normals(bench, "y", rows, 1)
    return files, json.loads(output(bench.java("org.aleator.benchmarks.LooTimes", *files, options=[*JVM, "-Xmx2g"])).splitlines()[-1])


def measure_loo(bench):
    """The peer is spared the relative efficiencies, which Aleator estimates, and gets the better of one core and two."""
    (mu, y), ours = own(bench, 10_000)
    peer = bench.r(f"""
mu <- read.csv("{mu}")$mu
log_lik <- sapply(read.csv("{y}")$y, function(y) dnorm(y, mu, log = TRUE))
runs <- lapply(1:2, function(cores) best(function() loo::loo(log_lik, r_eff = 1, cores = cores), 2))
give(seconds = min(sapply(runs, `[[`, "seconds")), elpd = runs[[1]]$answer$estimates[1, 1])
""", ["loo"], "r-cran-loo")
    bench.agree(ours["elpd"], peer["elpd"], 0.01)
    bench.report("PSIS-LOO, 4,000 draws of 10,000 observations", ours["seconds"], "R loo", peer["seconds"], 3)
    quarter = own(bench, 2500)[1]
    bench.score("Its time and its allocation, over those of 2,500 observations",
                f"{ours['seconds'] / quarter['seconds']:.2f}; {ours['bytes'] / quarter['bytes']:.2f}", "in proportion", "4; 4")
