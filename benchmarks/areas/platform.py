"""Random numbers in bulk, the bootstrap, threads, memory and start-up."""
import json
import random
import subprocess


def sample(bench, n):
    generator = random.Random(1)
    return bench.table(f"gamma-{n}", ["x"], lambda: ([generator.gammavariate(3, 4)] for _ in range(n)))


def measure_bulk_draws(bench):
    seconds = {name: each / 4096 for name, each in bench.jmh("BulkBenchmark").items()}
    bench.report("A uniform, in bulk", seconds["uniforms"], "Commons RNG xoshiro256++", seconds["commonsUniforms"], 2.5)
    bench.report("A normal, in bulk", seconds["normals"], "Commons RNG ziggurat", seconds["commonsNormals"], 2.5)


def measure_bca(bench):
    for name, n, target in [("mean", 1000, 10), ("median", 1000, 10), ("mean", 10000, None)]:
        data = sample(bench, n)
        peer = bench.python(f"""
import numpy as np, scipy.stats
x = np.loadtxt("{data}", skiprows=1)
seconds, fit = best(lambda: scipy.stats.bootstrap((x,), np.{name}, n_resamples=10000, method="BCa", random_state=np.random.default_rng(1)), 3)
give(seconds=seconds, se=fit.standard_error, interval=list(fit.confidence_interval))
""", "scipy", "python3-scipy")
        seconds, fit = bench.command("bootstrap:ci", "--data", f"table:{data}", "--stat", f"{name}(x)", "--interval", "bca", "--seed", 1, warm=15)
        bench.agree(fit["intervals"]["bca"], peer["interval"], 0.3 * peer["se"])
        bench.report(f"BCa of a {name}, {n:,} rows, 10,000 replicates", seconds, "scipy.stats.bootstrap", peer["seconds"], target, goal=target and 25)


def measure_two_threads(bench):
    script = bench.data / "threads.gosh"
    line = f"bootstrap:ci --data {sample(bench, 1000)} --stat median(x) --replicates 3000000 --threads $1"
    script.write_text(f"warm = ({line})\n" * 2 + f"echo (({line}) provenance seconds)\n")
    pinned = [subprocess.Popen(["taskset", "-c", str(core), bench.launcher, script, "1"], stdout=subprocess.PIPE) for core in (0, 1)]
    summed = sum(1 / json.loads(process.communicate()[0]) for process in pinned)
    together = json.loads(bench.process(["taskset", "-c", "0,1", bench.launcher, script, "2"], 1)[1])
    bench.report("A bootstrap on two threads", together, "two pinned single-thread runs, throughput summed", 1 / summed, 0.9)


def measure_memory(bench):
    words = ["bootstrap:ci", "--data", sample(bench, 100000), "--stat", "median(x)", "--replicates", 20000]
    bench.report("Heap for 100,000 rows and 20,000 replicates", bench.smallest_heap(words, [24, 32, 48, 64, 128, 512]),
                 "rows times replicates", 100000 * 20000 * 8 / 2**20, unit="MB")
    words = ["bootstrap:ci", "--data", sample(bench, 10**6), "--stat", "mean(x)", "--replicates", 1000]
    bench.report("Heap for a million rows and 1,000 replicates", bench.smallest_heap(words, [64, 96, 128, 192, 256, 512]),
                 "rows times replicates", 8e9 / 2**20, unit="MB")
    words = ["bootstrap:ci", "--data", sample(bench, 10), "--stat", "mean(x)", "--replicates", 10**8]
    bench.report("Heap for 100 million replicates", bench.smallest_heap(words, [832, 1024, 2048]), "the replicates", 8e8 / 2**20, unit="MB")


def measure_start(bench):
    bundles = next((bench.data.parents[3] / "distribution/cli/target/quick/unpacked").iterdir()) / "bundles"
    jars = [jar for pattern in ("org.osgi.*", "*felix.scr*", "*gogo.runtime*", "*gogo.command*") for jar in bundles.glob(pattern)]
    jars += [jar for jar in bench.class_path.split(":") if "gogo.shell" in jar]
    felix = next(jar for jar in bench.class_path.split(":") if "felix.framework" in jar)
    bare = bench.java("org.aleator.benchmarks.BareFelix", bench.data / "felix", *jars)
    bare[2] = f"{bench.data.parent / 'classes'}:{felix}"
    baseline = bench.process(bare, 10)[0]
    for words in (["model:eval", "--f", "exp(x)", "--at", "x=1"],
                  ["bootstrap:ci", "--data", "examples/data/patients.csv", "--stat", "median(days)", "--seed", 1]):
        bench.report(f"`{words[0]}`, whole process", bench.process([bench.launcher, *words], 10)[0], "bare Felix, SCR and Gogo", baseline, 0.5)
