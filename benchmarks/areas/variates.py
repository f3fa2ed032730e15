"""Draws in bulk beside Commons RNG, numerical inversion beside SciPy, and the memory of a long file."""


def beside_commons(bench, law, what, peer, target):
    seconds = bench.jmh("VariatesBenchmark", warm=3, runs=2, law=law)
    bench.report(f"{what}, in bulk", seconds["aleator"] / 4096, f"Commons RNG {peer}", seconds["commons"] / 4096, target)


def measure_normal(bench):
    beside_commons(bench, "normal", "normal(0, 1)", "ziggurat", 2.5)


def measure_exponential(bench):
    beside_commons(bench, "exponential", "exponential(1)", "ziggurat", 2.5)


def measure_gamma(bench):
    beside_commons(bench, "gamma", "gamma(5.5, 1)", "Marsaglia-Tsang", 2)


def measure_beta(bench):
    beside_commons(bench, "beta", "beta(2, 5)", "Cheng", 2)


def measure_poisson(bench):
    beside_commons(bench, "poisson", "poisson(55)", "Marsaglia-Tsang-Wang tables", 2)


def measure_alias(bench):
    beside_commons(bench, "alias", "A law of 128 values", "alias table", 2)


def measure_inversion(bench):
    n = 50_000_000
    peer = bench.python("""
import numpy as np
from scipy.stats.sampling import NumericalInversePolynomial
class Density:
    def pdf(self, x):
        return x**5 * (1 - x)**2
sampler = NumericalInversePolynomial(Density(), domain=(0, 1), center=0.7, u_resolution=1e-10, random_state=np.random.default_rng(1))
seconds, x = best(lambda: sampler.rvs(1_000_000))
give(seconds=seconds / len(x), mean=x.mean())
""", "scipy.stats.sampling", "python3-scipy")
    seconds, fit = bench.command("variates:draw", "--density", "x^5 * (1-x)^2", "--lower", 0, "--upper", 1,
                                 "--method", "numerical-inversion", "--n", n, "--threads", 1, "--seed", 1, warm=3, runs=2)
    bench.agree(fit["summary"]["mean"], peer["mean"], 1e-3)
    bench.report("Numerical inversion at u-error 1e-10, with our set-up and summary", seconds / n,
                 "scipy NumericalInversePolynomial", peer["seconds"], 1)


def measure_streamed_memory(bench):
    file = bench.data / "draws.csv"
    try:
        heap = bench.smallest_heap(["variates:draw", "--dist", "poisson(5)", "--n", 100_000_000, "--out", file], [32, 64, 512])
    finally:
        file.unlink(missing_ok=True)
    bench.report("Heap to write 100 million draws", heap, "holding them", 8e8 / 2**20, unit="MB")
