"""L-BFGS and the standard problems, beside SciPy with exact gradients."""
from harness import ROOT

FORMULAS = '''
import re, numpy as np
def function(text, constants=""):
    """A formula as Python, over a dictionary of values."""
    names = {name: getattr(np, name) for name in "exp log sqrt sin cos sum prod pi abs fmin".split()}
    names.update(atan=np.arctan, **values(constants))
    code = compile(text.replace("^", "**").replace("[1:9]", "[:9]"), "", "eval")
    return lambda at: eval(code, names, at)
def values(text):
    return {name: np.array(eval(value), float) for name, value in re.findall(r"(\\w+)=(\\[.*?\\]|[^,]+)", text)}
'''


def measure_lbfgs(bench):
    for n, target in [(1000, 5), (10000, None)]:
        steps = 50000 if target else 2000
        peer = bench.python(f"""
import numpy as np, scipy.optimize
def both(x):
    d = x[1:] - x[:-1]**2
    g = np.zeros_like(x)
    g[:-1] = -400 * x[:-1] * d - 2 * (1 - x[:-1])
    g[1:] += 200 * d
    return 100 * d @ d + (1 - x[:-1]) @ (1 - x[:-1]), g
seconds, fit = best(lambda: scipy.optimize.minimize(both, np.tile([-1.2, 1], {n // 2}), jac=True, method="L-BFGS-B",
                                                    options=dict(maxiter={steps}, maxfun=10**6, ftol=1e-15, gtol=1e-8)), 3)
give(seconds=seconds, value=fit.fun, evaluations=fit.nfev)
""", "scipy", "python3-scipy")
        seconds, fit = bench.command("optimize:minimize", "--f", f"sum(100*(x[2:{n}] - x[1:{n - 1}]^2)^2 + (1 - x[1:{n - 1}])^2)",
                                     "--start", f"x={[-1.2, 1] * (n // 2)}", "--max-iterations", steps)
        bench.agree(fit["value"], peer["value"], 1e-8 + 0.01 * peer["value"])
        what = f"L-BFGS, Rosenbrock in {n:,} variables" + ("" if target else f", {steps:,} steps")
        if target:
            bench.report(what, bench.jmh("RosenbrockBenchmark", jvm=["-Xmn64m"])["minimize"], "SciPy L-BFGS-B", peer["seconds"], target)
        bench.report(what + ", compiling the formula each time", seconds, "SciPy L-BFGS-B", peer["seconds"])
        if target:
            bench.report("Its evaluations", fit["evaluations"], "SciPy L-BFGS-B", peer["evaluations"], 1 / 1.2, unit="")


def measure_memory(bench):
    text = bench.process(bench.java("org.aleator.benchmarks.LbfgsMemory", 10**5, 10**6, options=["-XX:+UseParallelGC"]), repeats=1)[1]
    small, large = (int(line) / 2**20 for line in text.split())
    bench.report("L-BFGS's memory for a million variables", large, "ten times that for 100,000", 10 * small, 0.9, unit="MB")


def measure_standard_problems(bench):
    table = ROOT / "bundles/areas/optimize/src/test/resources/more-garbow-hillstrom.tsv"
    problems = [line.split("\t") for line in table.read_text().splitlines()[1:]]
    peer = bench.python(FORMULAS + f"""
import scipy.optimize
np.seterr(all="ignore")
def solve(start, formula, constants, method):
    shape, f = values(start), function(formula.replace("(x<0)", "(x.real<0)").replace("abs(25+(-50*log(i/100))^(2/3)-b)", "sqrt((25+(-50*log(i/100))^(2/3)-b)^2)"), constants)
    ends = np.cumsum([part.size for part in shape.values()])[:-1]
    value = lambda x: np.sum(f(dict(zip(shape, np.split(x, ends)))))
    # A complex step gives the gradient to full precision.
    gradient = lambda x: np.array([value(x + 1e-100j * unit).imag * 1e100 for unit in np.eye(len(x))])
    options = dict(maxiter=50000, gtol=1e-10, **(dict(ftol=1e-15, maxfun=10**6) if method != "BFGS" else dict()))
    return scipy.optimize.minimize(value, np.hstack(list(shape.values())), jac=gradient, method=method, options=options).fun
give(**{{method: [solve(p[1], p[3], p[4], method) for p in {problems}] for method in ("L-BFGS-B", "BFGS")}})
""", "scipy", "python3-scipy")
    ours = bench.script([f"optimize:minimize --f '{p[3]}' --start '{p[1]}' --let '{p[4] or 'none=0'}'" for p in problems], "value")

    def solved(minima):
        return sum(value <= float(p[2]) * (1 + 1e-5) + 1e-14 for value, p in zip(minima, problems))

    for method in ("L-BFGS-B", "BFGS"):
        bench.score(f"Moré-Garbow-Hillstrom problems solved, of {len(problems)}", solved(ours), f"SciPy {method}, tight tolerances", solved(peer[method]))
