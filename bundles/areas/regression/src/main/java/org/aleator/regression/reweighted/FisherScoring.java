package org.aleator.regression.reweighted;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.linear.TriangularFactors;

/** Fisher scoring for a generalised linear model. Its eta does not include the offset. */
public final class FisherScoring implements Reweighting.Scheme {
  private final double[] y;
  private final double[] prior;
  private final double[] offset;
  private final Link.Functions link;
  private final VarianceFunction variance;
  private final Run run;

  /** The means at the last eta, since a step is first judged and then linearised. */
  private final double[] mu;

  /** Each row's share of the last deviance. */
  private final double[] shares;

  private double[] lastEta = {};
  private double deviance;
  private Matrix triangle = Matrix.identity(1);

  /**
   * Where the last fit ended.
   *
   * @param r the triangle of the information; as in R, that of the last step, which hardly moved
   * @param pearson the weighted sum of the squared residuals over their variances
   */
  public record End(
      double[] means, Matrix r, double deviance, double pearson, double[] devianceResiduals) {}

  /** For responses with their prior weights and offsets. */
  public FisherScoring(
      double[] y,
      double[] prior,
      double[] offset,
      Link.Functions link,
      VarianceFunction variance,
      Run run) {
    this.y = y;
    this.prior = prior;
    this.offset = offset;
    this.link = link;
    this.variance = variance;
    this.run = run;
    mu = new double[y.length];
    shares = new double[y.length];
  }

  /** Fits independent columns. */
  public Estimate fit(double[][] x, Stopping stopping) {
    double centre = Vectors.dot(y, prior) / Vectors.sum(prior);
    double upper = variance.support().upper();
    // Half-way to the mean is inside the range unless every response is at the same end of it.
    double anchor = upper == 1 ? 0.5 : centre == 0 ? 0.1 : centre;
    double[] eta = new double[y.length];
    DesignColumns.inBlocks(
        y.length,
        run,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            double near = link.link().applyAsDouble((y[i] + anchor) / 2);
            eta[i] = (Double.isFinite(near) ? near : link.link().applyAsDouble(anchor)) - offset[i];
          }
          return 0;
        });
    if (!Double.isFinite(objective(eta))) {
      throw new InputException(
          "The response lies outside what this link and variance allow. Choose another --link.");
    }
    return Reweighting.solve(
        x, DesignColumns.filled(x.length, Double.NaN), eta, this, stopping, run);
  }

  /** The end of a fit that converged. */
  public End end() {
    double[] residuals = new double[y.length];
    double pearson =
        DesignColumns.inBlocks(
            y.length,
            run,
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                residuals[i] = VarianceFunction.signedRoot(shares[i], y[i] - mu[i]);
                sum +=
                    prior[i] * (y[i] - mu[i]) * (y[i] - mu[i]) / variance.of().applyAsDouble(mu[i]);
              }
              return sum;
            });
    return new End(mu.clone(), TriangularFactors.leading(triangle), deviance, pearson, residuals);
  }

  @Override
  public double[] solve(RegressionProblem working, Run ignored) {
    if (!TriangularFactors.isFinite(working)) {
      return DesignColumns.filled(working.columns().length, Double.NaN);
    }
    triangle = TriangularFactors.of(working, run.use(QrMethod.class), run);
    return TriangularFactors.solve(triangle);
  }

  /** The deviance with no terms but for the offset, and the intercept if there is one. */
  public double nullDeviance(boolean intercept, Stopping stopping) {
    double constant = 0;
    if (intercept) {
      constant =
          Vectors.largest(offset) == 0
              ? link.link().applyAsDouble(Vectors.dot(y, prior) / Vectors.sum(prior))
              : fit(new double[][] {DesignColumns.filled(y.length, 1)}, stopping).coefficients()[0];
    }
    return objective(DesignColumns.filled(y.length, constant));
  }

  /** Brings the means up to date. Nobody may write to eta afterwards. */
  private void findMeans(double[] eta) {
    if (eta != lastEta) {
      DesignColumns.inBlocks(
          y.length,
          run,
          (from, to) -> {
            for (int i = from; i < to; i++) {
              mu[i] = eta[i] + offset[i];
            }
            link.means().apply(mu, from, to);
            return 0;
          });
      lastEta = eta;
    }
  }

  @Override
  public double linearize(double[] eta, double[] response, double[] weights) {
    findMeans(eta);
    double size =
        DesignColumns.inBlocks(
            y.length,
            run,
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                double slope = link.slope().applyAsDouble(eta[i] + offset[i], mu[i]);
                response[i] = eta[i] + (y[i] - mu[i]) / slope;
                weights[i] = prior[i] * slope * slope / variance.of().applyAsDouble(mu[i]);
                sum += Math.abs(eta[i]);
              }
              return sum;
            });
    double spread =
        DesignColumns.inBlocks(
            y.length,
            run,
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                sum += weights[i] * Math.abs(response[i] - eta[i]);
              }
              return sum;
            });
    return size / y.length + spread / Vectors.sum(weights) + 1e-100;
  }

  /** The deviance. */
  @Override
  public double objective(double[] eta) {
    findMeans(eta);
    deviance =
        DesignColumns.inBlocks(
            y.length,
            run,
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                shares[i] =
                    variance.of().applyAsDouble(mu[i]) > 0
                        ? prior[i] * variance.deviance().applyAsDouble(y[i], mu[i])
                        : Double.NaN;
                sum += shares[i];
              }
              return sum;
            });
    return deviance;
  }

  @Override
  public boolean rescales() {
    return false;
  }

  /**
   * A direction that moves rows only towards the end of the range at which they were seen raises
   * the likelihood for ever (Albert and Anderson, 1984). Once all else has settled, the scoring
   * step is such a direction if there is one.
   */
  @Override
  public Optional<Verdict> diagnose(double[] step) {
    double tolerance = 1e-4 * Vectors.largest(step);
    int separated = 0;
    for (int i = 0; i < y.length; i++) {
      if (prior[i] > 0 && Math.abs(step[i]) > tolerance) {
        if (y[i] != (step[i] > 0 ? variance.support().upper() : variance.support().lower())
            || Math.abs(link.link().applyAsDouble(y[i])) < 1e15) {
          return Optional.empty();
        }
        separated++;
      }
    }
    return separated == 0
        ? Optional.empty()
        : Optional.of(
            Verdict.undefined(
                "No finite estimate exists, because of "
                    + (separated == y.length ? "complete" : "quasi-complete")
                    + " separation: the model can fit "
                    + separated
                    + " of the "
                    + y.length
                    + " rows exactly by sending coefficients to infinity. Take out or merge the terms that separate them, or use regression:penalized."));
  }
}
