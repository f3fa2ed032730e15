package org.aleator.linalg.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.linalg.Qr;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.result.Verdict;
import org.aleator.linalg.qr.Householder;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.osgi.service.component.annotations.Component;

/** Bidiagonalisation and implicit QR steps. A tall matrix is first made triangular. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "golub-kahan",
    summary = "Bidiagonal reduction and implicit QR, by EJML",
    literature = "Golub and Kahan (1965); Chan (1982)")
public final class GolubKahan implements SvdMethod {
  @Override
  public Svd factor(Matrix a, Run run) {
    if (a.rows() < a.columns()) {
      Svd svd = factor(a.requireFinite().transpose(), run);
      return new Svd(svd.v(), svd.values(), svd.u(), svd.verdict());
    }
    if (a.rows() > 100 && a.rows() > 2 * a.columns()) {
      Qr qr = new Householder().factor(a, run);
      Svd svd = factor(qr.r(), run);
      return new Svd(
          run.use(Multiplier.class).multiply(qr.q(), svd.u(), run),
          svd.values(),
          svd.v(),
          svd.verdict());
    }
    ScaledMatrix scaled = ScaledMatrix.of(a, run);
    int n = a.columns();
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(a.rows(), n, true, true, true);
    if (!LibraryCall.stoppable(a.values().length, () -> svd.decompose(scaled.matrix()), run)) {
      Matrix.Entry none = (i, j) -> Double.NaN;
      return new Svd(
          Matrix.tabulate(a.rows(), n, none),
          Matrix.tabulate(n, 1, none).values(),
          Matrix.tabulate(n, n, none),
          Verdict.notConverged("The QR steps for the singular values did not converge."));
    }
    double[] values = svd.getSingularValues();
    int[] order = ScaledMatrix.falling(n, i -> values[i]);
    DMatrixRMaj u = svd.getU(null, false);
    DMatrixRMaj v = svd.getV(null, false);
    double[] signs =
        Arrays.stream(order)
            .mapToDouble(
                j ->
                    ScaledMatrix.orientation(
                        IntStream.range(0, n).mapToDouble(i -> v.get(i, j)).toArray()))
            .toArray();
    return new Svd(
        Matrix.tabulate(a.rows(), n, (i, j) -> signs[j] * u.get(i, order[j]) + 0.0),
        Arrays.stream(order).mapToDouble(i -> Math.abs(values[i]) * scaled.unit()).toArray(),
        Matrix.tabulate(n, n, (i, j) -> signs[j] * v.get(i, order[j]) + 0.0),
        Verdict.OK);
  }
}
