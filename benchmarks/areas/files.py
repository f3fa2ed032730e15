"""Reading a large CSV file."""


def measure_csv(bench):
    data = bench.wide(1000000)
    seconds, result = bench.command("data:read", data, "--columns", "x19", "--filter", "x0 > 400")
    pandas = bench.python(f"""
import pandas
seconds, table = best(lambda: pandas.read_csv("{data}"), 2)
give(seconds=seconds, kept=table.x19[table.x0 > 400].to_numpy())
""", "pandas", "python3-pandas")
    r = bench.r(f'read <- best(function() read.csv("{data}", colClasses = "numeric"), 1); give(seconds = read$seconds)', [], "r-base-core")
    bench.agree(result["columns"]["x19"], pandas["kept"], 1e-9)
    bench.report("Reading 1,000,000 x 20 numbers", seconds, "pandas.read_csv", pandas["seconds"], 1)
    bench.report("Reading 1,000,000 x 20 numbers", seconds, "R read.csv, told the types", r["seconds"], 5)
    bench.report("Heap to read them", bench.smallest_heap(["data:read", data, "--filter", "x0 > 400"], [256, 304, 384, 512]),
                 "the table itself", 20 * 8e6 / 2**20, 0.5, unit="MB")
