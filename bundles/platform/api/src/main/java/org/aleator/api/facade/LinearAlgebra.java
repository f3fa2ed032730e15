package org.aleator.api.facade;

import org.aleator.api.InputException;
import org.aleator.api.linalg.Eigen;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Svd;
import org.aleator.api.result.Result;
import org.aleator.api.result.Verdict;

/** Linear systems and decompositions, as the {@code linalg} commands give them. */
public final class LinearAlgebra extends Request<LinearAlgebra> {
  LinearAlgebra(Call call) {
    super(call, LinearAlgebra::new);
  }

  /** The solution of A x = b; by least squares, if A has more rows than columns. */
  public double[] solve(LinearMap a, double... b) {
    return solve(a, FieldValues.column(b)).values();
  }

  /** The solution of A X = B. */
  public Matrix solve(LinearMap a, Matrix b) {
    return FieldValues.matrix(of(a).with("b", b).result("linalg:solve"), "value");
  }

  /** The inverse. To solve a system, {@link #solve} is quicker and more accurate. */
  public Matrix inverse(Matrix a) {
    return FieldValues.matrix(of(a).result("linalg:inverse"), "value");
  }

  /** The logarithm of the determinant's absolute value. */
  public double logDeterminant(Matrix a) {
    return of(a).result("linalg:det").number("log_determinant");
  }

  /** The lower triangular L with A = L L'. */
  public Matrix cholesky(Matrix a) {
    return FieldValues.matrix(of(a).result("linalg:cholesky"), "value");
  }

  /** The eigenvalues and eigenvectors of a symmetric matrix. */
  public Eigen eigen(Matrix a) {
    if (of(a).result("linalg:eigen").answer() instanceof Eigen symmetric) {
      return symmetric;
    }
    throw new InputException(
        "The matrix is not symmetric. For its complex eigenvalues, call linalg:eigen.");
  }

  /** The singular value decomposition. */
  public Svd svd(Matrix a) {
    Result<?> result = of(a).result("linalg:svd");
    return new Svd(
        FieldValues.matrix(result, "u"),
        result.fields().numbers("values"),
        FieldValues.matrix(result, "v"),
        Verdict.OK);
  }

  private Call of(LinearMap a) {
    return call.with("matrix", a);
  }
}
