package org.aleator.linalg.spectral;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Eigen;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Spectrum;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.osgi.service.component.annotations.Component;

/** The QR algorithm, on the tridiagonal or the Hessenberg form. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "shifted-qr",
    summary = "The implicitly shifted QR algorithm, by EJML",
    literature = "Francis (1961); Parlett and Reinsch (1969)")
public final class ShiftedQr implements EigenMethod {
  private static final Verdict STUCK =
      Verdict.notConverged("The QR steps for the eigenvalues did not converge.");
  private static final int MOST_SWEEPS = 100;

  @Override
  public Eigen symmetric(Matrix a, Run run) {
    int n = a.requireSquare();
    ScaledMatrix scaled =
        ScaledMatrix.of(
            Matrix.tabulate(n, n, (i, j) -> a.get(Math.max(i, j), Math.min(i, j))), run);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
    if (!LibraryCall.stoppable(n * n, () -> eigen.decompose(scaled.matrix()), run)) {
      Matrix none = Matrix.tabulate(n, n, (i, j) -> Double.NaN);
      return new Eigen(none.diagonal(), none, STUCK);
    }
    int[] order = ScaledMatrix.falling(n, i -> eigen.getEigenvalue(i).real);
    double[][] vectors =
        Arrays.stream(order)
            .mapToObj(i -> Objects.requireNonNull(eigen.getEigenVector(i)).data)
            .toArray(double[][]::new);
    double[] signs = Arrays.stream(vectors).mapToDouble(ScaledMatrix::orientation).toArray();
    return new Eigen(
        Arrays.stream(order)
            .mapToDouble(i -> eigen.getEigenvalue(i).real * scaled.unit())
            .toArray(),
        Matrix.tabulate(n, n, (i, j) -> signs[j] * vectors[j][i] + 0.0),
        Verdict.OK);
  }

  @Override
  public Spectrum general(Matrix a, Run run) {
    int n = a.requireSquare();
    ScaledMatrix scaled = ScaledMatrix.of(balanced(a.requireFinite(), run), run);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, false, false);
    if (!LibraryCall.stoppable(n * n, () -> eigen.decompose(scaled.matrix()), run)) {
      double[] none = Matrix.tabulate(n, 1, (i, j) -> Double.NaN).values();
      return new Spectrum(none, none, STUCK);
    }
    List<Complex_F64> values =
        IntStream.range(0, n)
            .mapToObj(eigen::getEigenvalue)
            .sorted(
                Comparator.<Complex_F64>comparingDouble(z -> 0 - z.real)
                    .thenComparingDouble(z -> 0 - z.imaginary))
            .toList();
    return new Spectrum(
        values.stream().mapToDouble(z -> z.real * scaled.unit() + 0.0).toArray(),
        values.stream().mapToDouble(z -> z.imaginary * scaled.unit() + 0.0).toArray(),
        Verdict.OK);
  }

  /**
   * A similar matrix in which each row is about as long as its column, so that rounding disturbs
   * the eigenvalues least.
   */
  private static Matrix balanced(Matrix a, Run run) {
    int n = a.rows();
    Matrix b = Matrix.tabulate(n, n, (i, j) -> i == j ? 0 : a.get(i, j));
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
      run.checkpoint();
      changed = false;
      for (int i = 0; i < n; i++) {
        double row = Vectors.norm(b.row(i));
        double column = Vectors.norm(b.column(i));
        int shift =
            row == 0 || column == 0 ? 0 : (Math.getExponent(row) - Math.getExponent(column)) / 2;
        changed |= shift != 0;
        for (int j = 0; j < n && shift != 0; j++) {
          b.values()[i * n + j] = Math.scalb(b.get(i, j), -shift);
          b.values()[j * n + i] = Math.scalb(b.get(j, i), shift);
        }
      }
    }
    return b.plus(1, Matrix.ofDiagonal(a.diagonal()));
  }
}
