package org.aleator.regression.selection;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.regression.SubsetMethod;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.linear.TriangularFactors;
import org.osgi.service.component.annotations.Component;

/** Drops the column with the least t. */
@Component
@Algorithm(
    name = "backward",
    summary = "Drops the weakest column at each step",
    advice = "Needs more rows than columns",
    literature = "Efroymson (1960)")
public final class BackwardElimination implements SubsetMethod {
  @Override
  public List<Subset> select(double[][] columns, double[] response, int rows, Run run) {
    if (columns.length >= rows - 1) {
      throw new InputException(
          "Backward elimination needs more rows than columns. Use --method forward, or regression:penalized.");
    }
    RegressionProblem all = RegressionProblem.of(columns, response);
    Deque<Subset> found = new ArrayDeque<>();
    for (int[] kept = FullRankFit.independent(all, run); kept.length > 0; ) {
      run.checkpoint();
      Matrix triangle = TriangularFactors.of(all.select(kept), run.use(QrMethod.class), run);
      found.addFirst(new Subset(kept, Math.pow(triangle.get(kept.length, kept.length), 2)));
      double[] b = TriangularFactors.solve(triangle);
      double[] se = TriangularFactors.errors(TriangularFactors.leading(triangle), 1);
      int weakest = kept[DesignColumns.least(b.length, j -> Math.abs(b[j]) / se[j])];
      kept = Arrays.stream(kept).filter(j -> j != weakest).toArray();
    }
    found.addFirst(new Subset(new int[0], Vectors.dot(response, response)));
    return List.copyOf(found);
  }
}
