"""A job of each area as a user meets it, from a cold start and a CSV file, and how its warmed time grows with its size.

The peer is a Python process that reads the same file and gives the same answer.
"""
import json
import random

from harness import shown

HEADER = ("| Job | Warmed, at a tenth of the size | Warmed | Growth | Whole process | Peer | Peer's whole process | Ratio |\n"
          "|---|--:|--:|--:|--:|---|--:|--:|")
READ = "import numpy as np, pandas\nx = pandas.read_csv('{data}').to_numpy()\n"


def warmed(bench, words, data):
    """The least seconds of a command that is repeated in one console, at least 15 times. Its table is read beforehand."""
    line = " ".join(f"'{word}'" for word in words[1:]) + (" --data $table" if data else "")
    script = bench.data / "warmed.gosh"
    call = f"echo (({words[0]} {line}) provenance seconds)\n"
    read = f"table = (data:read {data})\n" if data else ""
    script.write_text(read + call * 3)
    third = float(bench.process([bench.launcher, script], 1)[1].split()[-1])
    script.write_text(read + call * max(15, min(150, int(4 / third))))
    return min(map(float, bench.process([bench.launcher, script], 1)[1].split()))


def compare(bench, what, size, job, answer, tolerance, peer, code, module):
    """The job gives the words and the table for a size. The peer's code leaves its answer in `answer`."""
    words, data = job(size)
    peers = [bench.python((READ.format(data=data) if data else "") + code + "\ngive(answer=answer)", f"{module}, pandas", f"python3-{module} python3-pandas") for _ in range(2)]
    line = [bench.launcher, *words, *(["--data", data] if data else [])]
    bench.agree(answer(json.loads(bench.process([*line, "--json"], 1)[1])), peers[0]["answer"], tolerance)
    whole = bench.process(line, 2)[0]
    small, large, theirs = warmed(bench, *job(size // 10)), warmed(bench, words, data), min(each["whole"] for each in peers)
    print(f"| {what} | {shown(small)} | {shown(large)} | {large / small:.3g} | {shown(whole)} | {peer} | {shown(theirs)} | {theirs / whole:.3g} |", flush=True)


def groups(bench, n):
    draw = random.Random(1)
    return bench.table(f"groups-{n}", list("abcde"), lambda: ([6 * (a == i % 4) + draw.gauss(0, 1) for a in range(5)] for i in range(n)))


def series(bench, n):
    def rows():
        draw, x = random.Random(1), 0
        for _ in range(n):
            x = draw.gauss(0.9 * x, 0.5)
            yield [draw.gauss(x, 1)]
    return bench.table(f"series-{n}", ["y"], rows)


def measure_bootstrap(bench):
    compare(bench, "BCa of a mean, 10,000 rows", 10000, lambda n: (["bootstrap:ci", "--stat", "mean(y)", "--seed", 1], series(bench, n)),
            lambda fit: fit["intervals"]["bca"], 0.005, "SciPy",
            "import scipy.stats\nanswer = list(scipy.stats.bootstrap((x[:, 0],), np.mean, n_resamples=10000, random_state=1).confidence_interval)", "scipy")


def measure_variates(bench):
    compare(bench, "100 million gamma variates", 10**8, lambda n: (["variates:draw", "--dist", "gamma(5.5, 1)", "--n", n, "--seed", 1], None),
            lambda fit: fit["summary"]["mean"], 0.002, "NumPy",
            "import numpy as np\nrng = np.random.default_rng(1)\nanswer = np.mean([rng.standard_gamma(5.5, 100000).mean() for _ in range(1000)])", "numpy")


def measure_mean(bench):
    compare(bench, "Mean of exp(U), 100 million draws", 10**8,
            lambda n: (["montecarlo:mean", "--f", "exp(u)", "--draw", "u ~ uniform(0, 1)", "--n", n, "--seed", 1], None), lambda fit: fit["estimate"], 4e-4, "NumPy",
            "import numpy as np\nrng = np.random.default_rng(1)\nanswer = np.mean([np.exp(rng.random(100000)).mean() for _ in range(1000)])", "numpy")


def measure_least_squares(bench):
    compare(bench, "Least squares, 1,000,000 x 20", 10**6, lambda n: (["regression:ols", "--formula", "x0 ~ ."], bench.wide(n)),
            lambda fit: fit["estimate"]["x1"], 1e-9, "pandas, NumPy",
            "y = x[:, 0].copy()\nx[:, 0] = 1\nanswer = np.linalg.lstsq(x, y, rcond=None)[0][1]", "numpy")


def measure_kmeans(bench):
    compare(bench, "k-means, 100,000 x 5, k = 4", 10**5, lambda n: (["learning:cluster", "--k", 4, "--starts", 10, "--seed", 1], groups(bench, n)),
            lambda fit: fit["within"], 1, "scikit-learn",
            "from sklearn.cluster import KMeans\nanswer = KMeans(4, n_init=10, random_state=1).fit(x).inertia_", "sklearn")


def measure_mixture(bench):
    words = ["em:mixture", "--k", 4, "--starts", 1, "--seed", 1]
    compare(bench, "Normal mixture, 100,000 x 5, k = 4", 10**5, lambda n: (words, groups(bench, n)), lambda fit: fit["loglik"], 0.1, "scikit-learn",
            "from sklearn.mixture import GaussianMixture\nanswer = GaussianMixture(4, tol=1e-8, random_state=1).fit(x).score(x) * len(x)", "sklearn")


MODEL = ["filtering:filter", "--initial", "x ~ normal(0, 1)", "--transition", "x ~ normal(0.9 * x_prev, 0.5)", "--observe", "y ~ normal(x, 1)"]


def measure_kalman(bench):
    compare(bench, "Kalman filter, 100,000 steps", 10**5, lambda n: (MODEL, series(bench, n)), lambda fit: fit["loglik"], 1e-3, "statsmodels", """
from statsmodels.tsa.statespace.kalman_filter import KalmanFilter
model = KalmanFilter(1, 1, design=[[1]], transition=[[0.9]], selection=[[1]], state_cov=[[0.25]], obs_cov=[[1]])
model.bind(x.copy())
model.initialize_known(np.zeros(1), np.eye(1))
answer = model.filter().llf_obs.sum()""", "statsmodels")


def measure_particles(bench):
    compare(bench, "Particle filter, 100,000 particles, 500 steps", 10**5,
            lambda n: ([*MODEL, "--method", "particle", "--particles", n, "--seed", 1], series(bench, 500)), lambda fit: fit["loglik"], 0.5, "NumPy", """
rng, n, answer = np.random.default_rng(1), 100000, 0
p, w = rng.standard_normal(n), np.full(n, 1 / n)
for y in x[:, 0]:
    w *= np.exp(-0.5 * (y - p) ** 2)
    answer += np.log(w.sum() / np.sqrt(2 * np.pi))
    w /= w.sum()
    if 1 / (w @ w) < n / 2:
        p, w = p[np.searchsorted(np.cumsum(w)[:-1], (rng.random() + np.arange(n)) / n)], np.full(n, 1 / n)
    p = 0.9 * p + 0.5 * rng.standard_normal(n)""", "numpy")


def measure_fft(bench):
    def job(n):
        return ["signal:fft"], series(bench, n)
    compare(bench, "FFT of 100,000 points", 10**5, job, lambda fit: fit["imaginary"][123], 1e-8, "NumPy", "answer = np.fft.fft(x[:, 0])[123].imag", "numpy")


def measure_lbfgs(bench):
    def job(n):
        return ["optimize:minimize", "--f", "sum((1 + i) * (x - 1)^2 + (x - 1)^4)", "--start", f"x={[0] * n}", "--let", f"i={[k % 100 for k in range(n)]}"], None
    compare(bench, "L-BFGS, 10,000 variables", 10000, job, lambda fit: fit["value"], 1e-8, "SciPy", """
import numpy as np, scipy.optimize
w = 1 + np.arange(10000) % 100
both = lambda x: (w @ (x - 1) ** 2 + np.sum((x - 1) ** 4), 2 * w * (x - 1) + 4 * (x - 1) ** 3)
answer = scipy.optimize.minimize(both, np.zeros(10000), jac=True, method="L-BFGS-B", options=dict(ftol=1e-15, gtol=1e-8)).fun""", "scipy")
