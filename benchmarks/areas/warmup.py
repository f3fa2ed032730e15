"""Gradients for each effective draw beside CmdStan, warm-up included, and the runs that fail.

Both run at their defaults on each posterior in benchmarks/posteriors, with 20 seeds. These are counts, so they do not
depend on the machine's load. CMDSTAN names CmdStan's folder. Its counts are kept in the data folder.
"""
import json
import os
import runpy
import statistics
import subprocess
import tempfile
from pathlib import Path

from harness import MissingPeer, output

POSTERIORS = Path(__file__).resolve().parent.parent / "posteriors"
SIMULATE = runpy.run_path(str(POSTERIORS / "simulate.py"))
NAMES = list(SIMULATE["SIMULATIONS"])
SEEDS = range(1, 21)
FAILING_RHAT = 1.05
HEADER = ("| Posterior | Gradients a draw | CmdStan's | Share | Failed runs | CmdStan's | Divergences a run | CmdStan's |\n"
          "|---|--:|--:|--:|--:|--:|--:|--:|")


def data_file(bench, name):
    path = bench.data / f"posterior-{name}.json"
    path.write_text(json.dumps(SIMULATE["data"](name)))
    return path


def compile_peer(bench):
    """One executable for all the posteriors, so that Stan's headers are compiled once. POSTERIOR picks one."""
    program = bench.data / "posteriors"
    if not program.exists():
        if "CMDSTAN" not in os.environ:
            raise MissingPeer("of CmdStan, with its folder in CMDSTAN")
        home = Path(os.environ["CMDSTAN"])
        source = ""
        for name in NAMES:
            output([home / "bin/stanc", f"--o={program}.hpp", POSTERIORS / f"{name}.stan"])
            source += Path(f"{program}.hpp").read_text().split("using stan_model =")[0]
        choices = "".join(f'if (name == "{n}") return *new {n}_model_namespace::{n}_model(data, seed, out);\n' for n in NAMES)
        source += f"""
stan::model::model_base& new_model(stan::io::var_context& data, unsigned int seed, std::ostream* out) {{
  std::string name = std::getenv("POSTERIOR");
  {choices} throw std::invalid_argument(name);
}}
stan::math::profile_map& get_stan_profile_data() {{ return {NAMES[0]}_model_namespace::profiles__; }}
"""
        Path(f"{program}.stan").write_text("")
        Path(f"{program}.hpp").write_text(source)
        output(["make", "-C", home, "O=1", "CXXFLAGS+=-O1", "-o", f"{program}.hpp", program])
    return program


def outcome(fit, gradients):
    """What counts of a run: its gradients for each effective draw of the worst parameter, and whether it failed."""
    rows = fit["parameters"].values()
    failed = any(not isinstance(row["rhat"], float) or row["rhat"] > FAILING_RHAT for row in rows)
    return {"cost": gradients / min(row["ess_bulk"] or 1 for row in rows), "failed": failed, "divergences": fit["divergences"]}


def results(bench, commands, folder):
    """The JSON of each command. They run in one console, which goes on after a run that has not converged."""
    lines = "".join(f"x = ({command} --out {folder}/{i}.json)\n" for i, command in enumerate(commands))
    subprocess.run([bench.launcher], input=lines, capture_output=True, text=True)
    return [json.loads(Path(folder, f"{i}.json").read_text()) for i in range(len(commands))]


def peer_runs(bench, name):
    """Its gradients are its leapfrogs alone. Those that begin a transition or find a step size are not held against it."""
    kept = bench.data / f"cmdstan-{name}.json"
    if not kept.exists():
        with tempfile.TemporaryDirectory() as folder:
            gradients, commands = [], []
            for seed in SEEDS:
                output([compile_peer(bench), "sample", "num_chains=4", "save_warmup=true", "data", f"file={data_file(bench, name)}",
                        "random", f"seed={seed}", "output", f"file={folder}/s{seed}.csv", "refresh=0"], env={**os.environ, "POSTERIOR": name})
                files = [Path(folder, f"s{seed}_{chain}.csv") for chain in range(1, 5)]
                gradients.append(sum(int(float(line.split(",", 5)[4])) for file in files for line in file.read_text().splitlines() if line and line[0] not in "#l"))
                commands.append("mcmc:diagnose " + " ".join(f"--data {file}" for file in files))
            kept.write_text(json.dumps([outcome(fit, count) for fit, count in zip(results(bench, commands, folder), gradients)]))
    return json.loads(kept.read_text())


def own_runs(bench):
    commands = [f"mcmc:sample --model {POSTERIORS / name}.stan --data {data_file(bench, name)} --seed {seed}" for name in NAMES for seed in SEEDS]
    with tempfile.TemporaryDirectory() as folder:
        runs = [outcome(fit, fit["evaluations"]) for fit in results(bench, commands, folder)]
    return {name: runs[i * len(SEEDS):(i + 1) * len(SEEDS)] for i, name in enumerate(NAMES)}


def measure_gradients(bench):
    peers = {name: peer_runs(bench, name) for name in NAMES}
    own = own_runs(bench)
    shares = []
    for name in NAMES:
        both = own[name], peers[name]
        costs = [statistics.median(run["cost"] for run in runs) for runs in both]
        shares.append(costs[0] / costs[1])
        cells = [*(f"{cost:,.1f}" for cost in costs), f"{shares[-1]:.2f}", *(str(sum(run["failed"] for run in runs)) for runs in both),
                 *(f"{statistics.median(run['divergences'] for run in runs):g}" for runs in both)]
        print(f"| `{name}` | {' | '.join(cells)} |", flush=True)
    mean, most = statistics.geometric_mean(shares), max(shares)
    print(f"\nThe geometric mean of the shares is {mean:.2f} (target 0.5, {'met' if mean <= 0.5 else '**missed**'}), "
          f"and the greatest is {most:.2f} (target 1.5, {'met' if most <= 1.5 else '**missed**'}).")
