"""The same job locally and through Spark, on the same cores."""
import json

from harness import output


def measure_overhead(bench):
    output([bench.launcher, "model:eval", "1", "--cluster", "local[1]"])
    job = "bootstrap:ci --data examples/data/patients.csv --stat 'cor(age, days) / median(days)' --interval normal --seed 1 --replicates"
    tiny = "montecarlo:mean --f x --draw 'x ~ uniform(0, 1)' --n 524288"
    far = "--cluster 'local[*]'"
    warm = [f"{job} 4e6", f"{job} 4e6 {far}"] + [f"{tiny} {far}"] * 8
    *_, few, here, there = bench.script(warm + [f"{job} 1e8", f"{job} 1e8 {far}"], "provenance seconds")
    bench.report("A long bootstrap through Spark, start-up aside", there, "the same, locally", here, 1 / 1.3)
    bench.score("A job of a few milliseconds through Spark", f"{1000 * few:.0f} ms", "", "")


def measure_driver_memory(bench):
    """Spark itself refuses a heap under 450 MB."""
    for n in (10**8, 10**9):
        words = ["montecarlo:mean", "--f", "x", "--draw", "x ~ uniform(0, 1)", "--n", n, "--cluster", "local[*]"]
        bench.report(f"Heap of Spark's driver and workers for {n:,} draws", bench.smallest_heap(words, [456, 512, 1024]), "the draws", 8 * n / 2**20, unit="MB")
