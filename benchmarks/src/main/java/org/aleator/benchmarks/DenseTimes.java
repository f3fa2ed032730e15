package org.aleator.benchmarks;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.aleator.api.Run;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.embed.Aleator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_MT_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_MT_DDRM;

/**
 * Prints, as JSON, the least seconds and a check value of each dense operation: ours on real Felix,
 * and EJML's threaded form where it has one. The least time is what NumPy's side takes too.
 */
public final class DenseTimes {
  private static final int N = 1000;

  private final StringJoiner json = new StringJoiner(",", "{", "}");
  private final Matrix a = matrix(N, N);
  private final Matrix definite =
      Matrix.tabulate(N, N, (i, j) -> a.get(i, j) + a.get(j, i) + (i == j ? N : 0));

  private DenseTimes() {}

  /** Takes {@code square} or {@code tall}. */
  public static void main(String[] arguments) {
    DenseTimes times = new DenseTimes();
    try (Platform platform = Aleator.start()) {
      if (arguments[0].equals("tall")) {
        times.tall(platform);
      } else {
        times.square(platform);
        times.ejml();
      }
    }
    System.out.println(times.json);
  }

  /** Entries that look random, and that the peer can make exactly. */
  private static Matrix matrix(int rows, int columns) {
    return Matrix.tabulate(
        rows,
        columns,
        (i, j) -> {
          long k = (long) i * columns + j;
          return (k * k % 1_000_003 * k % 1_000_003) / 1_000_003.0 - 0.5;
        });
  }

  private void square(Platform platform) {
    ours(
        "multiply",
        6,
        platform,
        run -> run.use(Multiplier.class).multiply(a, definite, run).get(N - 1, 7));
    ours(
        "cholesky",
        2,
        platform,
        run -> run.use(CholeskyMethod.class).factor(definite, run).logDeterminant());
    ours("lu", 2, platform, run -> run.use(LuMethod.class).factor(a, run).logDeterminant());
    ours("qr", 2, platform, run -> logProduct(run.use(QrMethod.class).triangle(a, run).diagonal()));
  }

  private void tall(Platform platform) {
    Matrix x = matrix(1_000_000, 20);
    double[] y = matrix(1_000_000, 1).values();
    ours(
        "squares",
        2.5,
        platform,
        run -> run.use(QrMethod.class).leastSquares(x, y, run).residualNorm());
    ours("gram", 2, platform, run -> run.use(Multiplier.class).gram(x, run).get(3, 5));
  }

  private void ours(String name, double seconds, Platform platform, ToDoubleFunction<Run> work) {
    time(
        name,
        seconds,
        () -> platform.run(Settings.defaults().threads(2), work::applyAsDouble).answer());
  }

  private void ejml() {
    time(
        "ejml_multiply",
        0.8,
        () -> CommonOps_MT_DDRM.mult(copy(a), copy(definite), null).get(N - 1, 7));
    time(
        "ejml_cholesky",
        0.8,
        () -> {
          var cholesky = DecompositionFactory_MT_DDRM.chol(N, true);
          cholesky.decompose(copy(definite));
          return 2 * logProduct(cholesky.getT(null));
        });
    time(
        "ejml_lu",
        0.8,
        () -> {
          var lu = DecompositionFactory_DDRM.lu(N, N);
          lu.decompose(copy(a));
          return logProduct(lu.getUpper(null));
        });
    time(
        "ejml_qr",
        0.8,
        () -> {
          var qr = DecompositionFactory_MT_DDRM.qr(N, N);
          qr.decompose(copy(a));
          return logProduct(qr.getR(null, true));
        });
  }

  private static DMatrixRMaj copy(Matrix matrix) {
    return DMatrixRMaj.wrap(N, N, matrix.values().clone());
  }

  private static double logProduct(DMatrixRMaj triangle) {
    return logProduct(Matrix.wrap(N, N, triangle.data).diagonal());
  }

  private static double logProduct(double[] diagonal) {
    return Arrays.stream(diagonal).map(x -> Math.log(Math.abs(x))).sum();
  }

  /** Repeats the work for so many seconds, and at least four times. */
  private void time(String name, double seconds, DoubleSupplier work) {
    long end = System.nanoTime() + (long) (seconds * 1e9);
    long least = Long.MAX_VALUE;
    double answer = 0;
    for (int i = 0; i < 4 || System.nanoTime() < end; i++) {
      long start = System.nanoTime();
      answer = work.getAsDouble();
      least = Math.min(least, System.nanoTime() - start);
    }
    json.add("\"" + name + "\":[" + least / 1e9 + "," + answer + "]");
  }
}
