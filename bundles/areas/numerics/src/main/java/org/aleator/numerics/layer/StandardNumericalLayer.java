package org.aleator.numerics.layer;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.numerical.ConditionedColumns;
import org.aleator.api.numerical.Information;
import org.aleator.api.numerical.NumericalLayer;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.result.Verdict;
import org.aleator.numerical.Conditioning;
import org.aleator.numerical.Curvature;
import org.aleator.numerical.OptimumJudge;
import org.aleator.numerical.special.GammaFunctions;
import org.osgi.service.component.annotations.Component;

/** Hands each step to the one piece of the numerical layer that does it. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "standard", summary = "The steps that the platform's own methods take")
public final class StandardNumericalLayer implements NumericalLayer {
  @Override
  public ConditionedColumns condition(
      double[][] columns, double[] weights, boolean center, Run run) {
    for (double[] column : columns) {
      if (column.length != weights.length) {
        throw new InputException(
            "A column has "
                + column.length
                + " values, and there are "
                + weights.length
                + " weights.");
      }
    }
    return Conditioning.of(columns, weights, center, true, run);
  }

  @Override
  public Optional<Information> information(MultivariateFunction loss, double[] minimum) {
    return Curvature.ofLoss(loss, minimum).map(Information.class::cast);
  }

  @Override
  public Optional<Information> information(Matrix matrix) {
    if (matrix.rows() != matrix.columns()) {
      throw new InputException(
          "An information matrix is square, and this is "
              + matrix.rows()
              + " x "
              + matrix.columns()
              + ".");
    }
    return Curvature.of(matrix, Curvature.EXACT).map(Information.class::cast);
  }

  @Override
  public Verdict judge(MinimizationProblem problem, double[] point, double accuracy, Run run) {
    return OptimumJudge.examineClaim(problem, point, accuracy, run).verdict();
  }

  @Override
  public double logGammaDifference(double x, double step) {
    return GammaFunctions.logGammaDifference(x, step);
  }

  @Override
  public double digammaDifference(double x, double step) {
    return GammaFunctions.digammaDifference(x, step);
  }

  @Override
  public double trigammaDifference(double x, double step) {
    return GammaFunctions.trigammaDifference(x, step);
  }
}
