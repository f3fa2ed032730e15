package org.aleator.mcmc.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Approximation;
import org.aleator.api.mcmc.Approximator;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.Sampler;
import org.aleator.api.mcmc.Summary;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.LogScale;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.diagnostics.ParetoSmoothing;
import org.aleator.mcmc.sampling.CountingTarget;
import org.aleator.mcmc.sampling.InitialPoint;

/** Draws from normal approximations to a target, with the importance ratios that judge them. */
final class ApproximateDraws {
  /**
   * A mean that reweighing moves by this share of a standard deviation, or a deviation by this
   * factor, is off.
   */
  private static final double SHIFT = 0.2;

  private static final double FACTOR = 1.2;

  /**
   * For independent normal laws fitted to a normal one, the misfit is the squared multiple
   * correlation.
   */
  private static final double MISFIT = 0.4;

  private static final int GRADIENTS = 400;

  private final Approximator.Problem problem;
  private final CountingTarget density;
  private final Run run;
  private final List<Draw> pool = new ArrayList<>();

  private double misfit;

  private record Draw(double[] x, double logDensity, double logApproximation) {
    double logRatio() {
      return Double.isFinite(logDensity) ? logDensity - logApproximation : Double.NEGATIVE_INFINITY;
    }
  }

  ApproximateDraws(Approximator.Problem problem, Run run) {
    if (problem.target().coordinates().isEmpty()) {
      throw new InputException(
          "The program has no parameters, so there is no posterior to approximate. mcmc:sample draws its generated quantities.");
    }
    this.problem = problem;
    this.density = new CountingTarget(problem.target());
    this.run = run;
  }

  /** The target's log density, whose calls are counted. */
  MultivariateFunction density() {
    return density.logDensity();
  }

  /** A point of finite density: the one given, or one at random. */
  double[] start() {
    return InitialPoint.find(problem.target(), density, problem.start(), run);
  }

  /** Adds as many draws of this law as are wanted. */
  private void add(NormalApproximation law) {
    for (int i = 0; i < problem.draws(); i++) {
      run.checkpoint();
      double[] x = new double[law.mean().length];
      double own = law.draw(run.stream(), x);
      pool.add(new Draw(x, density.value(x), own));
    }
  }

  /**
   * Adds draws of each law, and weighs them against the mixture of all. Against its own law alone,
   * a mode would count once for each path that found it.
   */
  void addMixture(List<QuasiNewtonPath.Candidate> laws) {
    laws.forEach(candidate -> add(candidate.law()));
    pool.replaceAll(
        draw -> {
          run.checkpoint();
          double[] each =
              laws.stream().mapToDouble(law -> law.logDensity().applyAsDouble(draw.x())).toArray();
          return new Draw(draw.x(), draw.logDensity(), LogScale.sum(each) - Math.log(each.length));
        });
  }

  /** Adds draws of the one law whose draws are the answer, which its gradients judge too. */
  void addAlone(NormalApproximation law) {
    add(law);
    misfit = law.misfit(density, GRADIENTS, run);
  }

  /** No approximation, for this reason. */
  Approximation none(Verdict why) {
    return new Approximation(
        Map.of(),
        null,
        null,
        null,
        false,
        density.evaluations(),
        new Draws(List.of(), new double[0][][]),
        why);
  }

  /**
   * The draws as they are, or resampled by their smoothed weights. Any doubt is a warning that ends
   * with the advice.
   */
  Approximation answer(boolean resample, Verdict verdict, String advice) {
    double[] weights = pool.stream().mapToDouble(Draw::logRatio).toArray();
    double elbo = Vectors.sum(weights) / weights.length;
    double greatest = Vectors.max(weights, weights.length);
    if (!Double.isFinite(greatest)) {
      return none(
          Verdict.failed(
              "No draw of the approximation lies where the posterior has a density. Use mcmc:sample."));
    }
    Arrays.setAll(weights, i -> Elementary.exp(weights[i] - greatest));
    double k = ParetoSmoothing.smooth(weights, 1);
    Vectors.scale(1 / Vectors.sum(weights), weights, 0, weights.length);
    double ess = 1 / Vectors.dot(weights, weights);
    Optional<String> doubt = doubt(weights, k, ess, resample);
    doubt.ifPresent(
        why -> run.warn("The approximation should not be trusted: " + why + ". " + advice));
    Draws draws = reported(resample ? resampled(weights) : pool);
    Map<String, Summary> summaries = new LinkedHashMap<>();
    run.nested(own -> own.use(Sampler.class).summarize(draws, own), warning -> {})
        .parameters()
        .forEach(
            (name, all) ->
                summaries.put(
                    name,
                    new Summary(
                        all.mean(),
                        null,
                        all.sd(),
                        all.q5(),
                        all.median(),
                        all.q95(),
                        null,
                        null,
                        null)));
    return new Approximation(
        Collections.unmodifiableMap(summaries),
        Double.isNaN(k) ? null : k,
        ess,
        Double.isFinite(elbo) ? elbo : null,
        doubt.isEmpty() && verdict.isOk(),
        density.evaluations(),
        draws,
        verdict);
  }

  private Optional<String> doubt(double[] weights, double k, double ess, boolean resample) {
    double threshold = ParetoSmoothing.threshold(weights.length);
    // The shape of a tail says nothing when no weight is far from the others.
    if (k > threshold && ess < 0.9 * weights.length) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "Pareto k is %.2f, over %.2f, so the posterior has mass where the approximation has almost none",
              k,
              threshold));
    } else if (ess < 0.1 * problem.draws()) {
      return Optional.of("its draws are worth only " + Math.round(ess) + " of the posterior");
    } else if (resample) {
      return Optional.empty();
    }
    long outside = pool.stream().filter(draw -> !Double.isFinite(draw.logDensity())).count();
    if (outside > 0) {
      return Optional.of(outside + " of its draws lie where the posterior has no density");
    }
    if (misfit > MISFIT) {
      return Optional.of(
          "the posterior's gradient is far from the approximation's, as when parameters are correlated or skewed, so its spreads may be wrong");
    }
    double[] even = new double[weights.length];
    Arrays.fill(even, 1.0 / even.length);
    for (int j = 0; j < pool.get(0).x().length; j++) {
      int place = j;
      double[] values = pool.stream().mapToDouble(draw -> draw.x()[place]).toArray();
      double mean = Vectors.dot(even, values);
      double weighted = Vectors.dot(weights, values);
      double sd = Math.sqrt(Vectors.weightedDot(weights, 0, values, weighted, values, weighted));
      double ratio = Math.sqrt(Vectors.weightedDot(even, 0, values, mean, values, mean)) / sd;
      double noise = 3 * Math.sqrt(Math.max(0, 1 / ess - even[0]));
      if (Math.abs(mean - weighted) / sd > SHIFT + noise
          || Math.abs(Math.log(ratio)) > Math.log(FACTOR) + noise) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "by importance weights, its mean of %s is off by %.2f standard deviations, and its spread is %.2f times the posterior's",
                problem.target().coordinates().get(j),
                (mean - weighted) / sd,
                ratio));
      }
    }
    return Optional.empty();
  }

  /**
   * Systematically, which repeats a draw no more often than its weight demands, and then shuffled.
   */
  private List<Draw> resampled(double[] weights) {
    int[] chosen = new int[problem.draws()];
    double offset = run.stream().uniform();
    double passed = weights[0];
    int at = 0;
    for (int i = 0; i < chosen.length; i++) {
      while (passed < (i + offset) / chosen.length && at < weights.length - 1) {
        passed += weights[++at];
      }
      chosen[i] = at;
    }
    Order.shuffle(chosen, run.stream());
    return Arrays.stream(chosen).mapToObj(pool::get).toList();
  }

  private Draws reported(List<Draw> draws) {
    List<String> names = new ArrayList<>(List.of("lp__", "lp_approx__"));
    names.addAll(problem.target().quantities());
    double[][][] values = new double[names.size()][1][draws.size()];
    double[] row = new double[names.size() - 2];
    for (int i = 0; i < draws.size(); i++) {
      run.checkpoint();
      Draw draw = draws.get(i);
      problem.target().report(draw.x(), row, run);
      values[0][0][i] = draw.logDensity();
      values[1][0][i] = draw.logApproximation();
      for (int j = 0; j < row.length; j++) {
        values[j + 2][0][i] = row[j];
      }
    }
    return new Draws(List.copyOf(names), values);
  }
}
