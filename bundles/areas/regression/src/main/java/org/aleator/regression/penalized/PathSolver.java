package org.aleator.regression.penalized;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.Penalty;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Status;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.Conditioning;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.penalties.ConvexPenalties;
import org.aleator.regression.reweighted.FisherScoring;

/**
 * Solves a penalised problem for one lambda after another, each from the last solution. A loss
 * other than squares is replaced by its quadratic model, again and again.
 */
public final class PathSolver {
  /** A lambda that holds every penalised coefficient at zero. */
  private static final double HUGE = 1e100;

  private final PenalizedObjective problem;
  private final Run run;
  private final Conditioning standard;
  private final double[][] x;
  private final double[] weights;
  private final int n;
  private final int p;
  private final int[][] blocks;
  private final double[] factors;

  /**
   * The coefficients of the standardised columns. Unless the loss is squares, the intercept comes
   * last.
   */
  private final double[] b;

  private final double centre;
  private final double unit;
  private final double largestLambda;
  private double[] response;
  private double[][] working;
  private QuadraticLoss quadratic;
  private double[] firstPulls = {};
  private PenalizedDescent descent;
  private int[] spectrumOf = {};
  private double[] spectrum = {};

  /** Begins with every penalised coefficient at zero. */
  public PathSolver(PenalizedObjective problem, Run run) {
    this.problem = problem;
    this.run = run;
    RegressionProblem data = problem.data();
    n = data.rows();
    p = data.columns().length;
    double share = n / Vectors.sum(data.weights());
    weights = DesignColumns.tabulate(n, i -> share * data.weights()[i]);
    standard =
        Conditioning.of(data.columns(), weights, problem.intercept(), problem.standardize(), run);
    boolean free = problem.intercept() && !problem.squares();
    x =
        Stream.concat(
                Arrays.stream(standard.columns()),
                Stream.<double[]>of(DesignColumns.filled(n, 1)).limit(free ? 1 : 0))
            .toArray(double[][]::new);
    blocks =
        Stream.concat(
                Arrays.stream(problem.groups()),
                Stream.<int[]>of(new int[] {p}).limit(free ? 1 : 0))
            .toArray(int[][]::new);
    factors = DesignColumns.tabulate(blocks.length, g -> g < problem.groups().length ? 1 : 0);
    b = new double[x.length];
    if (problem.penalty() instanceof Penalty.Adaptive adaptive) {
      adapt(adaptive);
    }
    double[] y = Vectors.plus(data.response(), -1, problem.offset());
    centre = problem.intercept() && problem.squares() ? Vectors.dot(y, weights) / n : 0;
    response = DesignColumns.tabulate(n, i -> Math.sqrt(weights[i]) * (y[i] - centre));
    unit = problem.squares() ? Vectors.dot(response, response) / n : 1;
    working = weighted(weights);
    if (problem.squares() && p <= n) {
      firstPulls = DesignColumns.tabulate(p, j -> Vectors.dot(working[j], response) / n);
      quadratic = new QuadraticLoss.OfHessian(QuadraticLoss.gram(working, run), firstPulls.clone());
    } else {
      quadratic = new QuadraticLoss.OfResiduals(working, response.clone());
    }
    descent = new PenalizedDescent(quadratic, problem.penalty(), blocks, factors, b, run);
    if (!problem.squares()) {
      solve(HUGE, 1e-22);
    }
    largestLambda = descent.largestLambda();
  }

  /**
   * Weights the penalty by a first fit, which has a little ridge penalty if it could not be
   * determined without.
   */
  private void adapt(Penalty.Adaptive penalty) {
    boolean garrote = penalty instanceof ConvexPenalties.Garrote;
    if (garrote && p >= n) {
      throw new InputException(
          "The garrote scales a least-squares fit, which needs more rows than columns. Use --penalty lasso.");
    }
    double[] first;
    if (problem.squares() && p < n) {
      RegressionProblem data = problem.data();
      double[] y = Vectors.plus(data.response(), -1, problem.offset());
      first =
          run.use(LinearFitter.class).fit(new RegressionProblem(x, y, weights), run).coefficients();
    } else {
      PathSolver pilot =
          new PathSolver(
              new PenalizedObjective(
                  problem.data(),
                  problem.offset(),
                  problem.loss(),
                  problem.squares(),
                  new ConvexPenalties.Ridge(),
                  problem.groups(),
                  problem.intercept(),
                  problem.standardize()),
              run);
      pilot.solve(p < n ? 1e-8 : 0.1, 1e-14);
      first = pilot.b;
    }
    for (int j = 0; j < p; j++) {
      factors[j] = Double.isNaN(first[j]) ? Double.POSITIVE_INFINITY : penalty.weight(first[j]);
      if (garrote && first[j] < 0) {
        standard.scales()[j] *= -1;
        Vectors.axpy(-2, x[j].clone(), 0, x[j], 0, n);
      }
    }
  }

  private double[][] weighted(double[] w) {
    if (Arrays.stream(w).allMatch(value -> value == 1)) {
      return x;
    }
    double[] roots = Arrays.stream(w).map(Math::sqrt).toArray();
    return Arrays.stream(x)
        .map(column -> DesignColumns.tabulate(w.length, i -> roots[i] * column[i]))
        .toArray(double[][]::new);
  }

  /** The lambda at which the path begins. */
  public double largestLambda() {
    return largestLambda;
  }

  /**
   * Solves, with a tolerance relative to the loss of the empty model. Returns whether it converged.
   */
  public boolean solve(double lambda, double tolerance) {
    if (problem.squares()) {
      return descent.solve(lambda, tolerance * unit);
    }
    double damping = 0;
    for (int step = 0; step < 500; step++) {
      double[] start = b.clone();
      double[] eta = eta();
      double before = meanLoss(eta);
      double scale = linearize(eta, damping);
      double[] residuals = response.clone();
      quadratic = new QuadraticLoss.OfResiduals(working, residuals);
      descent = new PenalizedDescent(quadratic, problem.penalty(), blocks, factors, b, run);
      boolean solved = descent.solve(lambda, tolerance * scale);
      double[] change = Vectors.plus(response, -1, residuals);
      double moved = Vectors.dot(change, change) / n;
      // The penalised model fell by at least half of what moved, so the true objective falls if the
      // model is this good.
      double promised = before - Vectors.dot(response, change) / n + 0.9 * moved;
      if (!(meanLoss(eta()) <= promised + 1e-13 * (Math.abs(before) + scale))) {
        System.arraycopy(start, 0, b, 0, b.length);
        damping = Math.max(0.25, 4 * damping);
      } else if (!solved || moved <= 10 * tolerance * scale) {
        return solved && damping < 1e6;
      } else {
        damping /= 4;
      }
    }
    return false;
  }

  /**
   * Sets the working columns and residuals, and returns the size of the loss's gradient in its own
   * metric.
   */
  private double linearize(double[] eta, double damping) {
    double[][] d =
        IntStream.range(0, n)
            .mapToObj(i -> problem.loss().derivatives(problem.data().response()[i], eta[i]))
            .toArray(double[][]::new);
    double mean = Arrays.stream(d).mapToDouble(row -> Math.abs(row[1])).average().orElseThrow();
    if (!Double.isFinite(mean + Arrays.stream(d).mapToDouble(row -> row[0]).sum())) {
      throw new InputException(
          "The loss must be smooth and finite, at eta = 0 too, and its derivatives are not.");
    }
    double typical = mean > 0 ? mean : 1;
    double[] h =
        DesignColumns.tabulate(
            n, i -> weights[i] * (Math.max(d[i][1], 1e-5 * typical) + damping * typical));
    working = weighted(h);
    response =
        DesignColumns.tabulate(n, i -> h[i] == 0 ? 0 : -weights[i] * d[i][0] / Math.sqrt(h[i]));
    return Arrays.stream(d).mapToDouble(row -> row[0] * row[0]).average().orElseThrow() / typical;
  }

  private double[] eta() {
    return Vectors.plus(problem.offset(), 1, DesignColumns.times(x, b, n, run));
  }

  private double meanLoss(double[] eta) {
    return Vectors.sum(
            DesignColumns.tabulate(
                n, i -> weights[i] * problem.loss().value(problem.data().response()[i], eta[i])))
        / n;
  }

  /** Twice the sum of the losses: the RSS, or the deviance. */
  public double deviance() {
    if (quadratic instanceof QuadraticLoss.OfHessian known) {
      return n * Math.max(0, unit - Vectors.dot(b, firstPulls) - Vectors.dot(b, known.pulls()));
    }
    return problem.squares() && quadratic instanceof QuadraticLoss.OfResiduals left
        ? Vectors.dot(left.residuals(), left.residuals())
        : 2 * n * meanLoss(eta());
  }

  /** The coefficients of the original columns. */
  public double[] coefficients() {
    return standard.restore(b.length > p ? b[p] : centre, b, problem.intercept());
  }

  /**
   * The L1 norm of the penalised coefficients, with their weights: for the garrote, the sum of c.
   */
  public double norm() {
    return Arrays.stream(nonzero())
        .mapToDouble(
            j -> Math.abs(b[j]) * (problem.penalty() instanceof Penalty.Grouped ? 1 : factors[j]))
        .sum();
  }

  private int[] nonzero() {
    IntStream.Builder found = IntStream.builder();
    for (int j = 0; j < p; j++) {
      if (b[j] != 0) {
        found.add(j);
      }
    }
    return found.build().toArray();
  }

  /**
   * Whether the columns that the penalty no longer holds back separate the responses. Descent then
   * ends only because the loss has underflowed.
   */
  public boolean isSeparated(double lambda) {
    if (problem.squares()
        || !(problem.loss() instanceof RowLoss.Deviance family)
        || Vectors.largest(eta()) < 10) {
      return false;
    }
    double[][] free =
        IntStream.range(0, x.length)
            .filter(
                j ->
                    j == p || (b[j] != 0 && problem.penalty().isFlatBeyond(Math.abs(b[j]), lambda)))
            .mapToObj(j -> x[j])
            .toArray(double[][]::new);
    if (free.length == 0) {
      return false;
    }
    RegressionProblem part = new RegressionProblem(free, problem.data().response(), weights);
    return new FisherScoring(
                part.response(), weights, problem.offset(), family.link(), family.variance(), run)
            .fit(part.select(FullRankFit.independent(part, run)).columns(), Stopping.of(1e-8, 200))
            .verdict()
            .status()
        == Status.UNDEFINED;
  }

  /** The largest breach of the conditions for a minimum. */
  public double violation(double lambda) {
    return descent.violation(lambda);
  }

  /** The coefficients that are not zero, discounted by the trace formula for any ridge part. */
  public double df(double lambda) {
    int[] active = nonzero();
    double ridge = lambda * problem.penalty().ridgeShare();
    int constant = problem.intercept() ? 1 : 0;
    if (ridge == 0 || active.length == 0) {
      return constant + active.length;
    }
    if (!problem.squares() || !Arrays.equals(active, spectrumOf)) {
      double[][] columns = Arrays.stream(active).mapToObj(j -> working[j]).toArray(double[][]::new);
      double scale = active.length > n ? (double) active.length / n : 1;
      spectrum =
          Arrays.stream(
                  run.use(EigenMethod.class)
                      .symmetric(
                          QuadraticLoss.gram(
                              active.length > n ? DesignColumns.transpose(columns) : columns, run),
                          run)
                      .values())
              .map(d -> Math.max(0, d * scale))
              .toArray();
      spectrumOf = active;
    }
    return constant + Arrays.stream(spectrum).map(d -> d / (d + ridge)).sum();
  }
}
