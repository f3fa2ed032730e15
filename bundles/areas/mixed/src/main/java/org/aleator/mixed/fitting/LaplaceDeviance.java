package org.aleator.mixed.fitting;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.numerical.Information;
import org.aleator.api.regression.Design;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.regression.Link;
import org.aleator.mixed.design.MixedFrame;
import org.aleator.mixed.design.OrthonormalColumns;
import org.aleator.mixed.sparse.SparseCholesky;

/**
 * Laplace's approximation to the deviance of a generalised linear mixed model, as a function of the
 * variances' parameters and then of the fixed effects. As in lme4, its curvature at the effects'
 * mode is the expected one.
 */
final class LaplaceDeviance implements MultivariateFunction {
  private static final int MOST_STEPS = 200;

  private final RandomSystem system;
  private final Design design;
  private final GlmFamily family;
  private final Link link;
  private final OrthonormalColumns x;

  /** The coefficients of Q in the fit without random effects, to which the parameters are added. */
  private final double[] first;

  private final double[] firstEta;

  /** Minus twice the log-likelihood, less the deviance. */
  private final double saturated;

  private final int variances;
  private final Run run;

  /**
   * Where each search for the mode begins. It is fixed during a minimisation, so that the value
   * depends on the point alone.
   */
  private double[] origin;

  /**
   * The effects u, with the linear predictor and the means that follow, and the deviance plus u'u.
   */
  private record Mode(double[] u, double[] eta, double[] mu, double penalized) {}

  private record Solution(Mode mode, double deviance) {}

  LaplaceDeviance(
      MixedFrame frame,
      RandomSystem system,
      GlmFamily family,
      Link link,
      GlmFit plain,
      double saturated,
      Run run) {
    this.system = system;
    this.family = family;
    this.link = link;
    this.saturated = saturated;
    this.run = run;
    design = frame.fixed();
    double[] mu = plain.values().fitted();
    double[] prior = design.weights();
    double[] b = plain.coefficients().estimates().values();
    int[] estimable = IntStream.range(0, b.length).filter(j -> !Double.isNaN(b[j])).toArray();
    double[][] columns = design.x().columns();
    OrthonormalColumns basis =
        OrthonormalColumns.of(
            Arrays.stream(estimable).mapToObj(j -> columns[j]).toArray(double[][]::new),
            IntStream.range(0, mu.length)
                .mapToDouble(
                    i ->
                        prior[i]
                            * Math.pow(link.slope(link.link(mu[i]), mu[i]), 2)
                            / family.variance(mu[i]))
                .toArray(),
            run);
    x =
        new OrthonormalColumns(
            basis.q(), basis.r(), Arrays.stream(basis.kept()).map(k -> estimable[k]).toArray());
    first = x.r().times(Arrays.stream(x.kept()).mapToDouble(j -> b[j]).toArray());
    firstEta = x.plusTimes(design.x().offset(), first);
    variances = system.diagonal().size();
    origin = new double[system.size()];
  }

  @Override
  public double value(double[] parameters) {
    return solve(parameters).map(Solution::deviance).orElse(Double.POSITIVE_INFINITY);
  }

  private Mode at(double[] u, double[][] lambdas, double[] fixed) {
    double[] eta = system.scatter(system.times(lambdas, false, u), fixed.clone());
    double[] mu = eta.clone();
    link.means(mu, 0, mu.length);
    double[] y = design.response();
    double[] prior = design.weights();
    double deviance =
        IntStream.range(0, y.length)
            .mapToDouble(
                i ->
                    family.variance(mu[i]) > 0
                        ? prior[i] * family.deviance(y[i], mu[i])
                        : Double.NaN)
            .sum();
    return new Mode(u, eta, mu, deviance + OrthonormalColumns.dot(u, u));
  }

  /**
   * Penalised scoring, with step halving. The determinant moves in proportion to u, so the mode is
   * found nearly to rounding.
   */
  private Optional<Solution> solve(double[] parameters) {
    double[][] lambdas = system.lambdas(parameters);
    double[] fixed =
        x.plusTimes(firstEta, Arrays.copyOfRange(parameters, variances, parameters.length));
    Mode mode = at(origin, lambdas, fixed);
    mode = Double.isFinite(mode.penalized()) ? mode : at(new double[origin.length], lambdas, fixed);
    double[] weights = new double[fixed.length];
    double[] scores = new double[fixed.length];
    double last = Double.POSITIVE_INFINITY;
    for (int iteration = 0;
        iteration < MOST_STEPS && Double.isFinite(mode.penalized());
        iteration++) {
      for (int i = 0; i < fixed.length; i++) {
        double slope = link.slope(mode.eta()[i], mode.mu()[i]);
        double ratio = design.weights()[i] * slope / family.variance(mode.mu()[i]);
        weights[i] = ratio * slope;
        scores[i] = ratio * (design.response()[i] - mode.mu()[i]);
      }
      Optional<SparseCholesky> factor = system.factor(lambdas, system.crossProducts(weights));
      if (factor.isEmpty()) {
        break;
      }
      double[] step = system.times(lambdas, true, system.gather(scores));
      OrthonormalColumns.addTimes(-1, mode.u(), step);
      factor.get().forward(step);
      double decrement = OrthonormalColumns.dot(step, step);
      if (decrement < 1e-22 * step.length || (decrement < 1e-12 && decrement >= last)) {
        return Optional.of(
            new Solution(mode, mode.penalized() + factor.get().logDeterminant() + saturated));
      }
      last = decrement;
      mode = descend(mode, factor.get().backward(step), lambdas, fixed);
    }
    return Optional.empty();
  }

  private Mode descend(Mode from, double[] step, double[][] lambdas, double[] fixed) {
    for (int halvings = 0; halvings < 40; halvings++) {
      double[] u = from.u().clone();
      OrthonormalColumns.addTimes(Math.scalb(1.0, -halvings), step, u);
      Mode next = at(u, lambdas, fixed);
      if (next.penalized() <= from.penalized() + 1e-11 * (1 + from.penalized())) {
        return next;
      }
    }
    return new Mode(from.u(), from.eta(), from.mu(), Double.NaN);
  }

  /** The estimate; none if the effects have no mode at the start. */
  Optional<MixedEstimate> estimate() {
    int p = first.length;
    double[] start = Arrays.copyOf(DevianceSearch.start(system), variances + p);
    Optional<Solution> begun = solve(start);
    if (begun.isEmpty()) {
      return Optional.empty();
    }
    origin = begun.get().mode().u();
    DevianceSearch search =
        DevianceSearch.of(new DifferencedDeviance(this, variances), start, system, run);
    Mode mode = solve(search.x()).orElseThrow().mode();
    origin = mode.u();
    double[] beta = Arrays.copyOfRange(search.x(), variances, variances + p);
    OrthonormalColumns.addTimes(1, first, beta);
    double[] df = new double[p];
    Arrays.fill(df, Double.POSITIVE_INFINITY);
    return Optional.of(
        new MixedEstimate(
            search,
            x.kept(),
            x.original(beta),
            covariance(search),
            df,
            system.times(system.lambdas(search.x()), false, mode.u()),
            Optional.empty(),
            mode.mu()));
  }

  /** From the curvature in all the parameters; failing that, in the fixed effects alone. */
  private Matrix covariance(DevianceSearch search) {
    int p = first.length;
    Matrix inverse = x.inverse();
    for (int from : search.verdict().isOk() ? new int[] {0, variances} : new int[0]) {
      Optional<Information> information = search.information(this, from, run);
      int before = from == 0 ? search.free().length - p : 0;
      if (information.isPresent()) {
        return information
            .get()
            .covariance(
                Matrix.tabulate(
                    p, before + p, (i, j) -> j < before ? 0 : inverse.get(i, j - before)));
      }
      run.warn(
          from == 0
              ? "The likelihood is not curved in every variance, so the standard errors take the variances as known."
              : "The likelihood is not curved in the fixed effects, so they have no standard errors.");
    }
    return Matrix.tabulate(p, p, (i, j) -> Double.NaN);
  }
}
