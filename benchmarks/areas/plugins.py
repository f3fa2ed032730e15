"""What the registry adds to a call."""


def measure_typed_call(bench):
    seconds = bench.jmh("CallBenchmark")
    bench.report("What a job and the registry add to a direct call", seconds["throughPlatform"] - seconds["direct"], "the allowance", 5e-6, 1)
