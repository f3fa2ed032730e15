package org.aleator.regression.reweighted;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.Link;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.inference.Sandwich;
import org.aleator.regression.linear.TriangularFactors;

/** Fisher scoring for a generalised linear model. Its eta does not include the offset. */
public final class FisherScoring implements Reweighting.Scheme {
  /** Scoring that has not settled after so many steps is taken to overshoot. */
  private static final int PLAIN_STEPS = 30;

  private final double[] y;
  private final double[] prior;
  private final double[] offset;
  private final Link link;
  private final VarianceFunction variance;
  private final Run run;

  /** The means at the last eta, since a step is first judged and then linearised. */
  private final double[] mu;

  /** Each row's share of the last deviance. */
  private final double[] shares;

  private double[] lastEta = {};
  private double deviance;
  private int steps;

  /** The sign that every mean must have, or 0. */
  private double side;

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
      double[] y, double[] prior, double[] offset, Link link, VarianceFunction variance, Run run) {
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
            double near = link.link((y[i] + anchor) / 2);
            eta[i] = (Double.isFinite(near) ? near : link.link(anchor)) - offset[i];
          }
          return 0;
        });
    if (!Double.isFinite(objective(eta))) {
      throw new InputException(
          "The response lies outside what this link and variance allow. Choose another --link.");
    }
    steps = 0;
    Estimate estimate =
        Reweighting.solve(x, DesignColumns.filled(x.length, Double.NaN), eta, this, stopping, run);
    if (Double.isNaN(estimate.coefficients()[0])) {
      estimate = fromConstant(x, centre, stopping).orElse(estimate);
    }
    if (Double.isInfinite(link.link(0))
        && Vectors.min(mu, mu.length) < 0
        && Vectors.max(mu, mu.length) > 0) {
      estimate = orOnOneSide(estimate, x, centre, stopping);
    }
    if (estimate.verdict().status() != Status.UNDEFINED && isOnBoundary()) {
      return new Estimate(
          estimate.coefficients(),
          estimate.iterations(),
          Verdict.notConverged(
              "The likelihood is greatest on the boundary of what this link allows: a fitted mean is at the end of its range, so there are no standard errors. Choose another --link."));
    }
    if (estimate.verdict().isOk() && steps > PLAIN_STEPS) {
      // The errors are from the expected information.
      RegressionProblem working =
          new RegressionProblem(x, new double[y.length], new double[y.length]);
      steps = 0;
      linearize(lastEta, working.response(), working.weights());
      solve(working, run);
    }
    return estimate;
  }

  /** Where no full step gave possible means: steps from a constant mean can be halved. */
  private Optional<Estimate> fromConstant(double[][] x, double mean, Stopping stopping) {
    double constant = link.link(mean);
    double[] b =
        TriangularFactors.solve(
            new RegressionProblem(
                x, DesignColumns.tabulate(y.length, i -> constant - offset[i]), prior),
            run);
    double[] eta = DesignColumns.times(x, b, y.length, run);
    steps = 0;
    return Double.isFinite(Vectors.sum(b) + objective(eta))
        ? Optional.of(Reweighting.solve(x, b, eta, this, stopping, run))
        : Optional.empty();
  }

  /**
   * A step may jump the pole of the inverse link, and end in a local minimum beyond it. So a fit
   * with means of both signs is compared with the best that has one sign.
   */
  private Estimate orOnOneSide(Estimate mixed, double[][] x, double mean, Stopping stopping) {
    double[] eta = lastEta;
    double least = mixed.verdict().isOk() ? deviance : Double.POSITIVE_INFINITY;
    Matrix information = triangle;
    int taken = steps;
    side = Math.signum(mean);
    Optional<Estimate> better =
        fromConstant(x, mean, stopping).filter(fit -> fit.verdict().isOk() && deviance < least);
    side = 0;
    if (better.isEmpty()) {
      objective(eta);
      triangle = information;
      steps = taken;
    }
    return better.orElse(mixed);
  }

  /** Whether a mean has run into an end of its range that the link puts at a finite eta. */
  private boolean isOnBoundary() {
    for (double end : new double[] {variance.support().lower(), variance.support().upper()}) {
      double edge = link.link(end);
      if ((end == 0 || end == 1) && Math.abs(edge) < 1e15) {
        double[] gaps =
            DesignColumns.tabulate(y.length, i -> Math.abs(lastEta[i] + offset[i] - edge));
        double near = 1e-6 * Vectors.sum(gaps) / y.length;
        if (IntStream.range(0, y.length)
            .anyMatch(i -> y[i] == end && prior[i] > 0 && gaps[i] < near)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A row's observed information over the expected, or 1 if that is more. Steps with the greater of
   * the two do not overshoot.
   */
  private double stiffness(int i, double eta, double slope) {
    double v = variance.of().applyAsDouble(mu[i]);
    double h = 1e-5 * Math.min(Math.abs(mu[i] / slope), Math.abs((y[i] - mu[i]) / slope));
    double change = (scoreFactor(eta + h) - scoreFactor(eta - h)) / (2 * h);
    double ratio = 1 - (y[i] - mu[i]) * change * v / (slope * slope);
    return ratio > 1
            && Double.isFinite(ratio)
            && v > 1e-12 * Math.abs(mu[i])
            && Math.abs(mu[i]) > 1e-12
        ? ratio
        : 1;
  }

  private double scoreFactor(double eta) {
    double mean = link.mean(eta);
    return link.slope(eta, mean) / variance.of().applyAsDouble(mean);
  }

  /** The working weights and the scores at the end of a fit. */
  public Sandwich.Scores scores(int[] kept, Matrix r) {
    double[] weights = new double[y.length];
    double[] scores = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      double slope = link.slope(lastEta[i] + offset[i], mu[i]);
      double factor = prior[i] * slope / variance.of().applyAsDouble(mu[i]);
      weights[i] = factor * slope;
      scores[i] = factor * (y[i] - mu[i]);
    }
    return new Sandwich.Scores(kept, r, weights, scores, false);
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
    if (intercept && Vectors.largest(offset) == 0) {
      constant = link.link(Vectors.dot(y, prior) / Vectors.sum(prior));
    } else if (intercept) {
      Estimate alone = fit(new double[][] {DesignColumns.filled(y.length, 1)}, stopping);
      if (!alone.verdict().isOk()) {
        run.warn("The null deviance is in doubt. " + alone.verdict().reason());
      }
      constant = alone.coefficients()[0];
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
            link.means(mu, from, to);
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
                double slope = link.slope(eta[i] + offset[i], mu[i]);
                response[i] = eta[i] + (y[i] - mu[i]) / slope;
                weights[i] = prior[i] * slope * slope / variance.of().applyAsDouble(mu[i]);
                sum += Math.abs(eta[i]);
              }
              return sum;
            });
    steps++;
    for (int i = 0; steps > PLAIN_STEPS && i < y.length; i++) {
      double slope = link.slope(eta[i] + offset[i], mu[i]);
      double stiffness = stiffness(i, eta[i] + offset[i], slope);
      response[i] = eta[i] + (y[i] - mu[i]) / slope / stiffness;
      weights[i] *= stiffness;
    }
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
    if (side != 0 && Arrays.stream(mu).anyMatch(mean -> mean * side < 0)) {
      return Double.NaN;
    }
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
            || Math.abs(link.link(y[i])) < 1e15) {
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
