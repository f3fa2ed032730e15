"""Mixed models beside lme4, Cox regression beside survival, ARIMA beside R's arima, and scoring one row of a GLM."""
import json

import harness

JVM = [*harness.JVM, "-XX:ActiveProcessorCount=2", "-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"]


def ours(bench, path, rows, field, *words, seconds):
    """The least seconds of a command on the columns y, x1, x2 and so on, and the numbers of a field."""
    command = bench.java("org.aleator.benchmarks.FitTimes", path, rows, seconds, field, *words, options=JVM)
    return json.loads(bench.process(command, 1)[1].splitlines()[-1])


def measure_mixed(bench):
    path = bench.data / "mixed.bin"
    peer = bench.r(f"""
library(lme4); set.seed(1); n <- 1e5
d <- data.frame(x = rnorm(n), a = sample(3000, n, TRUE), b = sample(1000, n, TRUE))
d$y <- d$x + 0.8 * rnorm(3000)[d$a] + 0.4 * rnorm(1000)[d$b] + rnorm(n)
writeBin(as.double(c(d$y, d$x, d$a, d$b)), "{path}")
timed <- best(function() lmer(y ~ x + (1 | a) + (1 | b), d, control = lmerControl(calc.derivs = FALSE)), 2)
give(seconds = timed$seconds, loglik = as.numeric(logLik(timed$answer)))
""", ["lme4"], "r-cran-lme4")
    seconds, loglik = ours(bench, path, 10**5, "loglik", "regression:mixed", "--formula", "y ~ x1 + (1 | x2) + (1 | x3)", seconds=20)
    bench.agree(loglik[0], peer["loglik"], 1e-2)
    bench.report("Mixed model, 100,000 rows, crossed groups of 3,000 and 1,000", seconds, "lme4", peer["seconds"], 2)


def measure_cox(bench):
    path = bench.data / "cox.bin"
    peer = bench.r(f"""
library(survival); set.seed(1); n <- 1e6
x <- matrix(rnorm(10 * n), n); life <- rexp(n, exp(x %*% rnorm(10, sd = 0.2))); end <- rexp(n, 0.4)
time <- pmin(life, end); event <- as.double(life <= end)
writeBin(c(time, x, event), "{path}")
timed <- best(function() coxph(Surv(time, event) ~ x, control = coxph.control(timefix = FALSE)), 2)
give(seconds = timed$seconds, b = unname(coef(timed$answer)))
""", ["survival"], "r-cran-survival")
    seconds, b = ours(bench, path, 10**6, "estimate", "survival:cox", "--formula", "y ~ .", "--event", "x11", seconds=12)
    bench.agree(b, peer["b"], 1e-6)
    bench.report("Cox regression, 1,000,000 x 10", seconds, "coxph", peer["seconds"], 3)


def arima(bench, n, order, seasonal):
    path = bench.data / "arima.bin"
    peer = bench.r(f"""
set.seed(1)
y <- diffinv(diffinv(arima.sim(list(ar = 0.5, ma = c(0.3, rep(0, 10), -0.6, -0.18)), {n} - 13), 12))
writeBin(as.double(y), "{path}")
fit <- function() arima(y, c{order}, list(order = c{seasonal}, period = 12))
timed <- best(fit, 5)
give(seconds = timed$seconds, loglik = timed$answer$loglik)
""", [], "r-base-core")
    words = ["filtering:arima", "--order", json.dumps(order), "--seasonal", json.dumps(seasonal), "--period", 12]
    seconds, loglik = ours(bench, path, n, "loglik", *words, seconds=20)
    assert loglik[0] >= peer["loglik"] - 0.05, f"the log-likelihood is {loglik[0]}, and R's {peer['loglik']}"
    bench.report(f"ARIMA{order}{seasonal}[12] of {n:,} values".replace(", ", ","), seconds, "arima", peer["seconds"], 3)


def measure_arima(bench):
    arima(bench, 144, (0, 1, 1), (0, 1, 1))
    arima(bench, 2400, (1, 1, 1), (1, 1, 1))


def measure_scoring(bench):
    for name, seconds in bench.jmh("ScoringBenchmark").items():
        bench.report(f"Scoring one row of a logistic regression: {name}", seconds, "a microsecond", 1e-6, 1)
