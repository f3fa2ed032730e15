"""The Fourier transform beside NumPy's."""
import random


def measure_fft(bench):
    generator = random.Random(1)
    real, imaginary = (bench.table(f"fft-{part}", ["x"], lambda: ([round(generator.gauss(0, 1), 6)] for _ in range(2**20))) for part in ("real", "imaginary"))
    peer = bench.python(f"""
import numpy as np
x = np.loadtxt("{real}", skiprows=1)
z = x + 1j * np.loadtxt("{imaginary}", skiprows=1)
give(real=best(lambda: np.fft.fft(x)[12345].imag, 15), complex=best(lambda: np.fft.fft(z)[12345].imag, 15))
""", "numpy", "python3-numpy")
    for kind, more in [("real", []), ("complex", ["--imaginary", f"matrix:{imaginary}"])]:
        seconds, answer = bench.command("signal:fft", "--x", f"matrix:{real}", *more, warm=3, runs=2, jvm=["-Xms768m", "-Xmx768m", "-XX:+AlwaysPreTouch"])
        bench.agree(answer["imaginary"][12345], peer[kind][1], 1e-8)
        bench.report(f"FFT of 2^20 {kind} points", seconds, "numpy.fft.fft", peer[kind][0], 1)
