"""A grouped mean of a table that is in memory."""
import random


def grouped_mean(bench, name, label, peer_type):
    def rows():
        generator = random.Random(1)
        return ((label(generator.randrange(1000)), f"{generator.gauss(50, 10):.4f}") for _ in range(10_000_000))

    data = bench.table(f"groups-{name}", ["g", "y"], rows)
    seconds, result = bench.command("data:aggregate", "--data", f"table:{data}", "--by", "g", "--stat", "m = mean(y)")
    pandas = bench.python(f"""
import pandas
table = pandas.read_csv("{data}")
seconds, means = best(lambda: table.groupby("g").y.mean())
table["g"] = table.g.astype("category")
coded, _ = best(lambda: table.groupby("g", observed=False).y.mean())
give(seconds=seconds, coded=coded, means=means.to_numpy())
""", "pandas", "python3-pandas")
    bench.agree(result["columns"]["m"], pandas["means"], 1e-11)
    what = f"Means of 10,000,000 rows in 1,000 groups, by {name}"
    bench.report(what, seconds, f"pandas groupby, {peer_type} keys", pandas["seconds"], 1)
    bench.report(what, seconds, "pandas groupby, keys made categorical beforehand", pandas["coded"])


def measure_by_numbers(bench):
    grouped_mean(bench, "numbers", str, "integer")


def measure_by_text(bench):
    grouped_mean(bench, "text", "region {:03d}".format, "string")
