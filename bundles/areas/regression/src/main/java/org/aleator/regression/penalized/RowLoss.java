package org.aleator.regression.penalized;

import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.regression.Link;
import org.aleator.regression.reweighted.VarianceFunction;

/** The loss of one row, as a function of its response and its linear predictor. */
public interface RowLoss {
  /** The value. */
  double value(double y, double eta);

  /** The first and second derivatives in eta. */
  double[] derivatives(double y, double eta);

  /** Half the deviance of a family, with the expected information as its second derivative. */
  record Deviance(Link link, VarianceFunction variance) implements RowLoss {
    @Override
    public double value(double y, double eta) {
      return variance.deviance().applyAsDouble(y, link.mean(eta)) / 2;
    }

    @Override
    public double[] derivatives(double y, double eta) {
      double mu = link.mean(eta);
      double slope = link.slope(eta, mu);
      // Under a canonical link this ratio is exactly 1.
      double ratio = slope / variance.of().applyAsDouble(mu);
      return new double[] {(mu - y) * ratio, slope * ratio};
    }
  }

  /** A smooth function of (eta, y). */
  record Smooth(MultivariateFunction f) implements RowLoss {
    @Override
    public double value(double y, double eta) {
      return f.value(new double[] {eta, y});
    }

    @Override
    public double[] derivatives(double y, double eta) {
      double[] gradient = new double[2];
      double[] hessian = new double[4];
      f.gradient(new double[] {eta, y}, gradient);
      f.hessian(new double[] {eta, y}, hessian);
      return new double[] {gradient[0], hessian[0]};
    }
  }
}
