"""The battery of integrals, beside SciPy's quad."""
from harness import ROOT

# A small nursery is used over and over. In a large one the first touch of each page would outlast the warm-up.
NURSERY = ["-Xmn64m"]


def measure_battery(bench):
    table = ROOT / "bundles/areas/integrate/src/test/resources/battery.tsv"
    cases = [line.split("\t")[1:] for line in table.read_text().splitlines()[1:]]
    peer = bench.python(f"""
import math, warnings, scipy.integrate
warnings.simplefilter("ignore")
names = dict(vars(math), e=lambda: math.e, abs=abs, exp=lambda x: math.exp(x) if x < 709 else math.inf)
python = lambda text: text.replace("^", "**")
def quad(f, a, b):
    try:
        return scipy.integrate.quad(f, a, b, epsabs=0, epsrel=1e-10, limit=2000)[0]
    except (ArithmeticError, ValueError):
        return math.nan
right, seconds = [], []
for text, a, b, exact in {cases}:
    # The integrand is timed on the math module's own exp wherever that does not overflow.
    for scope in (dict(names, exp=math.exp), names):
        f = eval("lambda x: " + python(text), scope)
        time_, value = best(lambda: quad(f, eval(a, names), eval(b, names)), 1)
        if not math.isnan(value):
            break
    a, b = eval(a, names), eval(b, names)
    seconds.append(best(lambda: quad(f, a, b), 20)[0])
    right.append(bool(abs(value / eval(python(exact), names) - 1) < 1e-9))
give(right=right, seconds=seconds)
""", "scipy", "python3-scipy")
    ours = bench.script([f"integrate:quad --f '{f}' --lower '{a}' --upper '{b}'" for f, a, b, _ in cases], "value")
    exact = bench.script([f"model:eval '{case[3]}'" for case in cases], "value")
    right = [abs(value / truth - 1) < 1e-9 for value, truth in zip(ours, exact)]
    bench.score(f"Integrals right to 9 digits, of {len(cases)}", sum(right), "scipy.integrate.quad", sum(peer["right"]))
    both = [i for i in range(len(cases)) if right[i] and peer["right"][i]]
    chosen = bench.data / "battery.tsv"
    chosen.write_text("".join("\t".join(cases[i]) + "\n" for i in both))
    ours = bench.jmh("QuadratureBenchmark", jvm=NURSERY, file=chosen)
    seconds = sum(peer["seconds"][i] for i in both)
    bench.report(f"The {len(both)} that both get right", ours["battery"], "scipy.integrate.quad", seconds, 10)
    bench.report("Their evaluations of the integrands alone", ours["evaluations"], "scipy.integrate.quad", seconds)

    hasty = bench.script([f"integrate:quad --f '{f}' --lower '{a}' --upper '{b}' --survey false" for f, a, b, _ in cases], "value")
    right = [abs(value / truth - 1) < 1e-9 for value, truth in zip(hasty, exact)]
    bench.score("Integrals right with --survey false", sum(right), "scipy.integrate.quad", sum(peer["right"]))
    both = [i for i in range(len(cases)) if right[i] and peer["right"][i]]
    chosen.write_text("".join("\t".join(cases[i]) + "\n" for i in both))
    bench.report(f"The {len(both)} that both get right, with --survey false",
                 bench.jmh("QuadratureBenchmark.battery", jvm=NURSERY, file=chosen, survey="false")["battery"],
                 "scipy.integrate.quad", sum(peer["seconds"][i] for i in both))
