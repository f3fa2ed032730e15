package org.aleator.regression.selection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.linalg.Triangular;
import org.aleator.api.regression.PathMethod;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.linear.TriangularFactors;

/**
 * Moves the active coefficients so that their correlations with the residuals fall together (Efron
 * and others, 2004).
 */
final class LeastAngle {
  private LeastAngle() {}

  /**
   * With drops, a coefficient that reaches zero leaves the active set, which makes this the path of
   * the lasso.
   */
  static PathMethod.Steps trace(double[][] x, double[] y, boolean drops, Run run) {
    int p = x.length;
    double[] b = new double[p];
    double[] c = DesignColumns.tabulate(p, j -> Vectors.dot(x[j], y));
    double first = Vectors.largest(c);
    double level = first;
    List<double[]> path = new ArrayList<>(List.<double[]>of(b.clone()));
    List<Integer> active = new ArrayList<>();
    BitSet barred = new BitSet();
    int entering = DesignColumns.least(p, j -> -Math.abs(c[j]));
    for (int step = 0; level > 1e-12 * first; step++) {
      run.checkpoint();
      if (step > 20 * (p + y.length)) {
        return new PathMethod.Steps(
            path, Verdict.notConverged("The path cycles among tied columns."));
      }
      if (entering >= 0) {
        active.add(entering);
        barred.set(entering);
      }
      double[][] columns = active.stream().map(j -> x[j]).toArray(double[][]::new);
      Matrix triangle =
          TriangularFactors.of(RegressionProblem.of(columns, y), run.use(QrMethod.class), run);
      if (FullRankFit.firstDependent(triangle, 1e-9) >= 0) {
        active.remove(active.size() - 1);
        entering = -1;
        continue;
      }
      double[] direction = active.stream().mapToDouble(j -> Math.signum(c[j])).toArray();
      double[] r = TriangularFactors.leading(triangle).values();
      Triangular.UPPER.solveTransposed(r, direction.length, direction, 1);
      Triangular.UPPER.solve(r, direction.length, direction, 1);
      double[] u = DesignColumns.times(columns, direction, y.length, run);
      double[] a = DesignColumns.tabulate(p, j -> Vectors.dot(x[j], u));
      double length = level;
      entering = -1;
      for (int j = barred.nextClearBit(0); j < p; j = barred.nextClearBit(j + 1)) {
        double catchUp = Math.min(meeting(level - c[j], 1 - a[j]), meeting(level + c[j], 1 + a[j]));
        if (catchUp < length - 1e-12 * first) {
          length = catchUp;
          entering = j;
        }
      }
      int leaving = -1;
      for (int k = 0; drops && k < direction.length; k++) {
        double crossing = -b[active.get(k)] / direction[k];
        if (crossing > 0 && crossing < length) {
          length = crossing;
          leaving = k;
        }
      }
      for (int k = 0; k < direction.length; k++) {
        b[active.get(k)] += length * direction[k];
      }
      Vectors.axpy(-length, a, 0, c, 0, p);
      level -= length;
      if (leaving >= 0) {
        b[active.remove(leaving)] = 0;
        barred.clear();
        active.forEach(barred::set);
        entering = -1;
      }
      path.add(b.clone());
    }
    return new PathMethod.Steps(path, Verdict.OK);
  }

  private static double meeting(double gap, double speed) {
    return speed > 1e-10 ? Math.max(0, gap) / speed : Double.POSITIVE_INFINITY;
  }
}
