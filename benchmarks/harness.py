"""What the measures in areas/ are given: ways to time Aleator and its peers, and to report."""
import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "benchmarks/target/quick"
JAVA = str(Path(os.environ["JAVA_HOME"], "bin/java")) if os.environ.get("JAVA_HOME") else "java"

# The launcher's options, with SIMD from the first call.
JVM = ["--add-modules=jdk.incubator.vector", "-Daleator.simd=eager", "-XX:+UseParallelGC", "-XX:+UseCondCardMark",
       "-XX:Tier3InvocationThreshold=1000", "-XX:Tier3MinInvocationThreshold=500", "-XX:Tier3CompileThreshold=4000",
       "-XX:CompileCommand=quiet", "-XX:CompileCommand=dontinline,org.aleator.kernels.Simd*::*"]
if sys.platform == "linux":
    JVM.append("-XX:+UseTransparentHugePages")

# A peer gets its best form: OpenBLAS picks the kernel for this processor.
PEER_ENVIRONMENT = {k: v for k, v in os.environ.items() if k not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")}
# R and glibc keep freed memory and use huge pages, as the JVM does, so that neither side is timed on page faults. That can halve a peer's time.
PEER_ENVIRONMENT.update(R_VSIZE="2G", R_NSIZE="10M", GLIBC_TUNABLES="glibc.malloc.hugetlb=1", MALLOC_MMAP_MAX_="0", MALLOC_TRIM_THRESHOLD_=str(2**33))

PYTHON_PRELUDE = """
import json, time
def best(work, repeats=5):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    return min(times), answer
def give(**fields):
    print(json.dumps(fields, default=lambda value: value.tolist()))
"""

R_PRELUDE = """
best <- function(work, repeats = 3) {
  times <- numeric(repeats)
  for (i in seq_len(repeats)) times[i] <- system.time(answer <- work())[["elapsed"]]
  list(seconds = min(times), answer = answer)
}
give <- function(...) {
  text <- sapply(list(...), function(x) {
    all <- paste(sprintf("%.17g", as.numeric(x)), collapse = ",")
    if (length(x) == 1) all else paste0("[", all, "]")
  })
  cat("\\n{", paste0('"', names(text), '":', text, collapse = ","), "}\\n")
}
"""


class MissingPeer(Exception):
    """Carries the names of the Debian packages to install."""


def output(command, **options):
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, cwd=ROOT, **options)
    if done.returncode:
        raise RuntimeError(f"{command[0]} exited {done.returncode}: {(done.stdout + done.stderr)[-2000:]}")
    return done.stdout


def succeeds(command):
    return shutil.which(command[0]) and subprocess.run(command, capture_output=True).returncode == 0


def shown(value, unit="s"):
    """A figure with its unit, to three digits."""
    if unit != "s":
        return f"{value:,.0f} {unit}".strip() if abs(value) >= 100 else f"{value:.3g} {unit}".strip()
    scale, name = next(pair for pair in [(1, "s"), (1e-3, "ms"), (1e-6, "µs"), (1e-9, "ns")] if abs(value) >= 0.9995 * pair[0] or pair[1] == "ns")
    return f"{value / scale:.3g} {name}"


class Bench:
    launcher = str(ROOT / "aleator")

    def __init__(self, build):
        if build:
            output(["mvn", "--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip", "-pl", "benchmarks", "-am", "package"])
            output([self.launcher, "--version"])
        self.class_path = f"{BUILD / 'classes'}:{(BUILD / 'classpath.txt').read_text()}"
        self.data = BUILD / "data"
        self.data.mkdir(exist_ok=True)

    def table(self, name, header, rows):
        """The path of a CSV file that both sides read. rows() is called only if it is not there yet."""
        path = self.data / f"{name}.csv"
        if not path.exists():
            with open(path.with_suffix(".part"), "w") as file:
                file.write(",".join(header) + "\n")
                file.writelines(",".join(map(str, row)) + "\n" for row in rows())
            path.with_suffix(".part").rename(path)
        return path

    def wide(self, rows):
        """A table of the normal columns x0 to x19."""
        generator = random.Random(1)
        return self.table(f"wide-{rows}", [f"x{j}" for j in range(20)],
                          lambda: ([f"{generator.gauss(0, 100):.6f}" for _ in range(20)] for _ in range(rows)))

    def java(self, main, *arguments, options=()):
        """The command line of a class among the benchmarks."""
        return [JAVA, *options, "-cp", self.class_path, main, *arguments]

    def jmh(self, pattern, warm=4, runs=3, jvm=(), **parameters):
        """Seconds a call for each JMH benchmark that matches, by its method's name. Warmed for so many seconds."""
        options = [*JVM, "-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", *jvm]
        with tempfile.NamedTemporaryFile("r") as file:
            output(self.java("org.openjdk.jmh.Main", pattern, "-f", 1, "-wi", warm, "-i", runs, "-w", "1s", "-r", "1s",
                             "-bm", "avgt", "-tu", "s", "-foe", "true", "-rf", "json", "-rff", file.name,
                             "-jvmArgs", " ".join(options), *[f"-p{k}={v}" for k, v in parameters.items()],
                             options=["-Djmh.ignoreLock=true"]))
            return {r["benchmark"].rsplit(".", 1)[1]: min(r["primaryMetric"]["rawData"][0]) for r in json.load(file)}

    def command(self, *words, **options):
        """Warmed seconds of a command, and its JSON. A word table:FILE, matrix:FILE or vector:FILE is read beforehand."""
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "words").write_text("\n".join(map(str, words)))
            seconds = self.jmh("CommandBenchmark", folder=folder, **options)["call"]
            return seconds, json.loads(Path(folder, "result.json").read_text())

    def process(self, command, repeats=5):
        """Seconds of a whole process, and its output."""
        times = []
        for _ in range(repeats):
            start = time.perf_counter()
            text = output(command, stdin=subprocess.DEVNULL)
            times.append(time.perf_counter() - start)
        return min(times), text

    def script(self, commands, field):
        """One number from each of these commands, which run in one console."""
        script = self.data / "commands.gosh"
        script.write_text("".join(f"echo (({command}) {field})\n" for command in commands))
        return [float(line) for line in output([self.launcher, script]).split()]

    @staticmethod
    def score(what, ours, peer, peers):
        """Prints a row of counts, which have no ratio."""
        print(f"| {what} | {ours} | {peer} | {peers} | | |", flush=True)

    def smallest_heap(self, words, sizes):
        """The first of these heap sizes, in MB, with which a command gives its answer."""
        for size in sizes:
            environment = {**os.environ, "ALEATOR_OPTS": f"-Xmx{size}m -XX:-UseParallelGC -XX:+UseG1GC"}
            if subprocess.run([self.launcher, *map(str, words)], capture_output=True, cwd=ROOT, env=environment).returncode == 0:
                return size
        raise RuntimeError(f"no answer with {sizes[-1]} MB")

    def python(self, code, modules, packages):
        """Runs code that times with best(work) and ends in give(name=value, ...). Returns those values, and the
        seconds of the whole process as "whole"."""
        for python in ("python3", "/usr/bin/python3"):
            if succeeds([python, "-c", f"import {modules}"]):
                start = time.perf_counter()
                text = output([python, "-c", PYTHON_PRELUDE + code], env=PEER_ENVIRONMENT)
                return {"whole": time.perf_counter() - start, **json.loads(text.splitlines()[-1])}
        raise MissingPeer(packages)

    def r(self, code, libraries, packages):
        """The same for R, where best(work) gives $seconds and $answer."""
        if not succeeds(["Rscript", "-e", ";".join(f"library({name})" for name in libraries or ["stats"])]):
            raise MissingPeer(packages)
        return json.loads(output(["Rscript", "-"], input=R_PRELUDE + code, env=PEER_ENVIRONMENT).strip().splitlines()[-1])

    @staticmethod
    def agree(ours, peers, tolerance):
        """Fails the measure unless the two answers, numbers or lists, are within the tolerance."""
        pairs = zip(ours, peers, strict=True) if isinstance(ours, list) else [(ours, peers)]
        assert all(abs(a - b) <= tolerance for a, b in pairs), f"the answers differ: {ours} and {peers}"

    @staticmethod
    def report(what, ours, peer, peers, target=None, unit="s", goal=None):
        """Prints a row. The ratio is the peer's figure over ours, so more is better. The target is its least value,
        and the goal a higher one."""
        ratio = peers / ours
        verdicts = [f"{name}{least:.3g}, {'met' if ratio >= least else '**missed**'}" for name, least in (("", target), ("goal ", goal)) if least]
        print(f"| {what} | {shown(ours, unit)} | {peer} | {shown(peers, unit)} | {ratio:.3g} | {'; '.join(verdicts)} |", flush=True)
