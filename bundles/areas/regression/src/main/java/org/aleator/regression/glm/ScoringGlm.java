package org.aleator.regression.glm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.GeneralizedLinearRegression;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.regression.GlmProblem;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.api.variates.Family;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.EnumNames;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.design.ModelMatrix;
import org.aleator.regression.inference.NormalLikelihood;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.inference.StoredFit;
import org.aleator.regression.inference.WaldInference;
import org.aleator.regression.linear.ConditionedDesign;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.reweighted.FisherScoring;
import org.aleator.regression.reweighted.Link;
import org.aleator.regression.reweighted.VarianceFunction;
import org.osgi.service.component.annotations.Component;

/** Maximum likelihood by Fisher scoring, with R's summary of the fit. */
@Component
@Algorithm(
    name = "fisher-scoring",
    summary = "Iteratively reweighted least squares, with step halving",
    literature = "Nelder and Wedderburn (1972)")
public final class ScoringGlm implements GeneralizedLinearRegression {
  @Override
  public GlmFit fit(GlmProblem problem, Run run) {
    GlmFamily family = GlmFamily.named(problem.family());
    if (problem.variance().isPresent() && family != GlmFamily.QUASI) {
      throw new InputException(
          "--variance is for --family quasi; the other families have their own.");
    }
    ModelSpecification model = problem.model();
    ModelFrame design =
        ModelFrame.of(
                model.data(),
                model.formula()
                    + problem.offset().map(text -> " + offset(" + text + ")").orElse(""),
                model.weights(),
                problem.offset().stream().toList(),
                run)
            .requireTall();
    VarianceFunction variance =
        problem.variance().map(text -> VarianceFunction.parse(text, run)).orElse(family.variance());
    if (design.categorical() && variance.support().upper() != 1) {
      throw new InputException(
          "The response is text or a pair of counts, which needs --family binomial.");
    }
    variance.check(design.y());
    Link link =
        problem
            .link()
            .map(name -> EnumNames.parse(Link.class, "link", name))
            .orElse(family.canonicalLink());
    ModelMatrix x = design.x();
    RegressionProblem all = new RegressionProblem(x.columns(), design.y(), design.weights());
    ConditionedDesign conditioned = ConditionedDesign.of(all, x.intercept(), run);
    FisherScoring scoring =
        new FisherScoring(
            design.y(), design.weights(), x.offset(), link.functions(run), variance, run);
    Estimate estimate = scoring.fit(conditioned.problem().columns(), problem.stopping());
    return estimate.verdict().isOk()
        ? summarize(problem, design, link, scoring, conditioned, estimate, run)
        : unfinished(design, link, conditioned, estimate);
  }

  /** Where no estimate exists, the point at which the iteration ended means nothing. */
  private static GlmFit unfinished(
      ModelFrame design, Link link, ConditionedDesign conditioned, Estimate estimate) {
    int[] kept = conditioned.kept();
    List<String> names = design.x().names();
    double[] b =
        estimate.verdict().status() == Status.UNDEFINED
            ? DesignColumns.filled(names.size(), Double.NaN)
            : conditioned.coefficients(estimate.coefficients(), names.size());

    return new GlmFit(
        CoefficientTable.of(names, b),
        Optional.empty(),
        EnumNames.of(link),
        Double.NaN,
        Double.NaN,
        design.used() - kept.length,
        Double.NaN,
        design.used() - design.x().first(),
        Optional.empty(),
        estimate.iterations(),
        RowFits.none(design),
        Matrix.tabulate(kept.length, kept.length, (i, j) -> Double.NaN),
        estimate.verdict());
  }

  private static GlmFit summarize(
      GlmProblem problem,
      ModelFrame design,
      Link link,
      FisherScoring scoring,
      ConditionedDesign conditioned,
      Estimate estimate,
      Run run) {
    int[] kept = conditioned.kept();
    ModelSpecification model = problem.model();
    GlmFamily family = GlmFamily.named(problem.family());

    ModelMatrix x = design.x();
    double[] b = conditioned.coefficients(estimate.coefficients(), x.names().size());
    FisherScoring.End end = scoring.end();
    Matrix r = conditioned.original(end.r());
    int df = design.used() - kept.length;
    boolean known = family == GlmFamily.BINOMIAL || family == GlmFamily.POISSON;
    double dispersion = known ? 1 : df == 0 ? Double.NaN : end.pearson() / df;
    double sigma = Math.sqrt(dispersion);
    double testDf = known ? Double.POSITIVE_INFINITY : df;
    double[] mu = end.means();
    double[] residuals = Vectors.plus(design.y(), -1, mu);
    double deviance = end.deviance();
    if (!known && df > 0) {
      WaldInference.warnIfExact(
          Math.sqrt(
              DesignColumns.weightedSquares(design.weights(), residuals, run)
                  / Vectors.sum(design.weights())),
          design,
          run);
    }
    StoredFit stored = StoredFit.linear(design, link, b, r, sigma, testDf);
    return new GlmFit(
        WaldInference.table(
            x.names(),
            b,
            DesignColumns.scatter(TriangularFactors.errors(r, sigma), kept, b.length, Double.NaN),
            testDf,
            model.level(),
            run),
        WaldInference.aliased(x.names(), kept, run),
        EnumNames.of(link),
        WaldInference.defined(dispersion),
        deviance,
        df,
        scoring.nullDeviance(x.intercept(), problem.stopping()),
        design.used() - x.first(),
        minusTwiceLogLikelihood(family, design, mu, deviance, run)
            .map(value -> value + 2 * (kept.length + (known ? 0 : 1))),
        estimate.iterations(),
        RowFits.of(design, mu, residuals, stored, Optional.of(end.devianceResiduals())),
        TriangularFactors.covariance(r, sigma, run),
        Verdict.OK);
  }

  /** With the dispersion at deviance / n, as R has it. */
  private static Optional<Double> minusTwiceLogLikelihood(
      GlmFamily family, ModelFrame design, double[] mu, double deviance, Run run) {
    double[] y = design.y();
    double[] w = design.weights();
    if (family == GlmFamily.QUASI || (deviance <= 0 && family == GlmFamily.GAMMA)) {
      return Optional.empty();
    }
    if (family == GlmFamily.GAUSSIAN) {
      return Optional.of(
          NormalLikelihood.deviance(deviance, design.used())
              - Arrays.stream(w).filter(v -> v > 0).map(Math::log).sum());
    }
    Family law = run.use(Family.class, family == GlmFamily.GAMMA ? "gamma" : "poisson");
    double shape = Vectors.sum(w) / deviance;
    // Beside counts a weight repeats its row. Beside a proportion it is the number of trials.
    double[] trials = design.trials().orElse(w);
    // For counts it is the deviance plus that of the saturated model, to which a response at an end
    // adds nothing.
    double sum = family == GlmFamily.GAMMA ? 0 : deviance;
    for (int i = 0; i < y.length; i++) {
      if (w[i] == 0) {
        continue;
      }
      double count = family == GlmFamily.BINOMIAL ? trials[i] * y[i] : y[i];
      if (family == GlmFamily.GAMMA) {
        sum -= 2 * w[i] * law.of(shape, shape / mu[i]).logDensity(y[i]);
      } else if (Math.abs(count - Math.rint(count)) > 1e-3) {
        run.warn(
            "Some counts are not whole numbers, so there is no likelihood and no AIC. --family quasi allows for that.");
        return Optional.empty();
      } else if (family == GlmFamily.POISSON && count > 0) {
        sum -= 2 * w[i] * logPeak(law, count);
      } else if (count * (1 - y[i]) > 0) {
        sum -=
            2
                * w[i]
                / trials[i]
                * (logPeak(law, count) + logPeak(law, trials[i] - count) - logPeak(law, trials[i]));
      }
    }
    return Optional.of(sum);
  }

  /**
   * The log of the Poisson probability of a count at that very mean; for a huge one, by Stirling's
   * series. A binomial probability is a ratio of three of these.
   */
  private static double logPeak(Family poisson, double count) {
    double k = Math.rint(count);
    return k == 0
        ? 0
        : k > 1e6 ? -Math.log(2 * Math.PI * k) / 2 - 1 / (12 * k) : poisson.of(k).logDensity(k);
  }
}
