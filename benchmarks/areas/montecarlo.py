"""Monte Carlo: an Asian option, a formula's mean, and the memory of a long run."""

MEAN = ["montecarlo:mean", "--f", "exp(u)", "--draw", "u ~ uniform(0, 1)", "--seed", 1]


def measure_asian(bench):
    peer = bench.python("""
import numpy as np
def price():
    rng, paid = np.random.default_rng(1), []
    for _ in range(250):
        z = rng.standard_normal((4000, 64))
        z *= 0.2 / 8
        z += 0.03 / 64
        np.exp(np.cumsum(z, axis=1, out=z), out=z)
        paid.append(np.maximum(100 * z.mean(axis=1) - 100, 0))
    return np.exp(-0.05) * np.mean(paid)
seconds, value = best(price, 2)
give(seconds=seconds, value=value)
""", "numpy", "python3-numpy")
    seconds, fit = bench.command("montecarlo:option", "--type", "asian", "--spot", 100, "--strike", 100, "--rate", 0.05,
                                 "--volatility", 0.2, "--maturity", 1, "--steps", 64, "--n", 1000000, "--seed", 1)
    bench.agree(fit["estimate"], peer["value"], 6 * fit["se"])
    bench.report("Asian option, 64 dates, a million paths", seconds, "NumPy, in cache-sized batches", peer["seconds"], 8)


def measure_mean(bench):
    seconds, fit = bench.command(*MEAN, "--n", 10000000)
    bench.agree(fit["estimate"], 1.718281828459045, 5 * fit["se"])
    bench.report("Mean of exp(U), 10 million draws", seconds, "a loop on Commons RNG", bench.jmh("MeanLoopBenchmark", warm=2)["loop"], 3)


def measure_memory(bench):
    bench.report("Heap for a billion draws", bench.smallest_heap([*MEAN, "--n", 10**9], [32, 64, 128]), "the draws", 8e9 / 2**20, unit="MB")
