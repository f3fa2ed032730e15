#!/usr/bin/env python3
"""Stan's own tools read the chains' files, and find in them what Aleator reported.

Run it from the project's root, with cmdstanpy and arviz installed and CmdStan's folder in CMDSTAN.
"""
import json
import logging
import os
import subprocess
import tempfile
from pathlib import Path

import arviz
import cmdstanpy

logging.getLogger("cmdstanpy").disabled = True
RUNS = ["--max-depth 3", "--save-warmup --metric low-rank", "--metric dense --thin 3 --warmup 200 --save-warmup", "--metric unit",
        "--method hmc", "--method random-walk", "--method slice"]

for options in RUNS:
    with tempfile.TemporaryDirectory() as folder:
        ours = json.loads(subprocess.run(
            ["./aleator", "mcmc:sample", "examples/models/schools-centered.stan", "--data", "examples/data/schools.json", "--seed", "1",
             "--json", "--out", f"{folder}/fit.csv", *options.split()], capture_output=True, text=True).stdout)
        files = sorted(map(str, Path(folder).glob("fit_*.csv")))
        tau = ours["parameters"]["tau"]
        fit = cmdstanpy.from_csv(files)
        assert abs(fit.stan_variable("tau").mean() - tau["mean"]) < 1e-9, options
        assert abs(float(arviz.ess(arviz.from_cmdstanpy(fit))["tau"]) / tau["ess_bulk"] - 1) < 0.01, options
        summary, diagnosis = (subprocess.run([Path(os.environ["CMDSTAN"], "bin", tool), *flags, *files], capture_output=True, text=True, check=True).stdout
                              for tool, flags in (("stansummary", ["--sig_figs=8"]), ("diagnose", [])))
        mean = next(float(line.split()[1]) for line in summary.splitlines() if line.startswith("tau "))
        assert abs(mean - tau["mean"]) < 1e-5, options
        assert not ours.get("divergences") or f"{ours['divergences']} of {ours['iterations']}" in diagnosis, options
        assert "--max-depth" not in options or "maximum treedepth limit of 3" in diagnosis, options
        print("read:", options)
