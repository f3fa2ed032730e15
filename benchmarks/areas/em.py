"""Fifty EM iterations of a full-covariance mixture, beside scikit-learn and mclust. Each side's time includes its own start."""
import random

WHAT = "Normal mixture, 100,000 x 5, k = 4, 50 iterations"


def table(bench):
    def rows():
        draw = random.Random(1)
        for i in range(100_000):
            shared = draw.gauss(0, 0.5)
            yield [6 * (a == i % 4) + shared + draw.gauss(0, 1) for a in range(5)]
    return bench.table("em-mixture", list("abcde"), rows)


def compare(bench, name, peer):
    seconds, fit = bench.command("em:mixture", "--data", f"table:{table(bench)}", "--k", 4, "--starts", 1,
                                 "--tolerance", 0, "--max-iterations", 50, "--seed", 1)
    bench.agree([fit["iterations"], peer["iterations"]], [50, 50], 0)
    bench.agree(fit["loglik"], peer["loglik"], 0.01)
    bench.report(WHAT, seconds, name, peer["seconds"], 10)


def measure_sklearn(bench):
    compare(bench, "scikit-learn", bench.python(f"""
import numpy, warnings
from sklearn.mixture import GaussianMixture
warnings.simplefilter("ignore")
x = numpy.loadtxt("{table(bench)}", delimiter=",", skiprows=1)
seconds, fit = best(lambda: GaussianMixture(4, tol=0, max_iter=50, random_state=1).fit(x), 2)
give(seconds=seconds, loglik=fit.score(x) * len(x), iterations=fit.n_iter_)
""", "sklearn", "python3-sklearn"))


def measure_mclust(bench):
    # mclust stops as soon as the likelihood repeats, so its iterations are taken one by one.
    compare(bench, "R mclust", bench.r(f"""
library(mclust); x <- as.matrix(read.csv("{table(bench)}"))
timed <- best(function() {{
  fit <- list(z = unmap(seq_len(nrow(x)) %% 4))
  for (i in 1:50) fit <- estepVVV(x, mstepVVV(x, fit$z)$parameters)
  fit
}}, 2)
give(seconds = timed$seconds, loglik = timed$answer$loglik, iterations = 50)
""", ["mclust"], "r-cran-mclust"))
