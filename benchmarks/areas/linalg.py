"""Dense products and factorisations beside OpenBLAS and EJML, tall least squares, and the memory of a sparse solve."""
import json

import harness

JVM = [*harness.JVM, "-Xms768m", "-Xmx768m", "-XX:+AlwaysPreTouch", "-XX:ActiveProcessorCount=2"]

NUMPY = """
import os
os.environ["OPENBLAS_NUM_THREADS"] = "2"
import numpy as np
def matrix(rows, columns):
    k = np.arange(rows * columns)
    return ((k * k % 1000003 * k % 1000003) / 1000003 - 0.5).reshape(rows, columns)
def log_product(triangle):
    return np.log(np.abs(np.diag(triangle))).sum()
"""


def ours(bench, which):
    return json.loads(bench.process(bench.java("org.aleator.benchmarks.DenseTimes", which, options=JVM), 1)[1].splitlines()[-1])


def measure_dense(bench):
    peer = bench.python(NUMPY + """
a = matrix(1000, 1000)
definite = a + a.T + 1000 * np.eye(1000)
a, definite = np.asfortranarray(a), np.asfortranarray(definite)  # LAPACK's own order spares NumPy a transposition
give(multiply=best(lambda: (a @ definite)[-1, 7], 25), cholesky=best(lambda: 2 * log_product(np.linalg.cholesky(definite)), 25),
     lu=best(lambda: np.linalg.slogdet(a)[1], 25), qr=best(lambda: log_product(np.linalg.qr(a, mode="r")), 25))
""", "numpy", "python3-numpy")
    times = ours(bench, "square")
    for key, name, target in [("multiply", "Multiply", 0.7), ("cholesky", "Cholesky", 0.5), ("lu", "LU", 0.5), ("qr", "QR (R alone)", 0.5)]:
        for label, (seconds, answer), least in [("OpenBLAS, by NumPy", peer[key], target), ("EJML", times[f"ejml_{key}"], 3)]:
            bench.agree(times[key][1], answer, 1e-7)
            bench.report(f"{name}, n = 1,000", times[key][0], label, seconds, least, goal=0.9 if least == 0.7 else None)


def measure_tall(bench):
    peer = bench.python(NUMPY + """
x, y = matrix(1000000, 20), matrix(1000000, 1)
give(squares=best(lambda: np.linalg.lstsq(x, y, rcond=None)[1][0] ** 0.5, 3), gram=best(lambda: (x.T @ x)[3, 5]))
""", "numpy", "python3-numpy")
    times = ours(bench, "tall")
    for key, name, label in [("squares", "Least squares", "numpy.linalg.lstsq"), ("gram", "Gram matrix", "OpenBLAS, by NumPy")]:
        bench.agree(times[key][1], peer[key][1], 1e-7)
        bench.report(f"{name}, 1,000,000 x 20", times[key][0], label, peer[key][0])


def measure_sparse_memory(bench):
    for n, sizes in [(250_000, [48, 64, 96, 128]), (1_000_000, [192, 256, 384, 512])]:
        path = bench.data / f"tridiagonal-{n}.mtx"
        path.write_text(f"%%MatrixMarket matrix coordinate real symmetric\n{n} {n} {2 * n - 1}\n1 1 4\n"
                        + "".join(f"{i} {i - 1} -1\n{i} {i} 4\n" for i in range(2, n + 1)))
        right = bench.table(f"ones-{n}", ["b"], lambda: ([1] for _ in range(n)))
        heap = bench.smallest_heap(["linalg:solve", "--matrix", path, "--b", right, "--method", "conjugate-gradient"], sizes)
        bench.report(f"Heap to read and solve {n:,} unknowns by conjugate gradients", heap, "its entries, at 16 bytes each", (3 * n - 2) * 16 / 2**20, unit="MB")
