package org.aleator.regression.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.api.variates.Family;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.design.ModelMatrix;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.reweighted.FisherScoring;
import org.aleator.regression.reweighted.Link;
import org.aleator.regression.reweighted.VarianceFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Generalised linear models. */
@Component
@Command(
    name = "regression:glm",
    summary = "Fits a generalised linear model",
    example = "--data examples/data/cars.csv --formula 'faults ~ weight + origin' --family poisson")
public final class Glm implements Operation<Glm.Options> {
  /** The law of the response. */
  public enum Response {
    GAUSSIAN,
    BINOMIAL,
    POISSON,
    GAMMA,
    QUASI;

    Link canonicalLink() {
      return switch (this) {
        case GAUSSIAN, QUASI -> Link.IDENTITY;
        case BINOMIAL -> Link.LOGIT;
        case POISSON -> Link.LOG;
        case GAMMA -> Link.INVERSE;
      };
    }

    VarianceFunction variance() {
      return switch (this) {
        case GAUSSIAN, QUASI -> VarianceFunction.CONSTANT;
        case BINOMIAL -> VarianceFunction.BINOMIAL;
        case POISSON -> VarianceFunction.POISSON;
        case GAMMA -> VarianceFunction.GAMMA;
      };
    }
  }

  public record Options(
      Inputs inputs,
      @Option(value = "The law of the response", byDefault = "gaussian") Response family,
      @Option("The link; by default the family's canonical one") Optional<Link> link,
      @Option("For quasi: the variance, as a formula in mu") Optional<String> variance,
      @Option("The prior weights: a column, or a formula of columns") Optional<String> weights,
      @Option("An offset, as offset() in the formula gives one") Optional<String> offset,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level,
      @Option(
              value = "The relative change of the linear predictor that ends the iteration",
              byDefault = "1e-8",
              above = 0)
          double tolerance,
      @Option(value = "The most iterations", byDefault = "200", min = 1) int maxIterations) {}

  /** The fit. Its residuals are the response less the fitted mean. */
  public record Answer(
      @Inline Coefficients coefficients,
      Optional<List<String>> aliased,
      Link link,
      @Nullable Double dispersion,
      double deviance,
      int df,
      double nullDeviance,
      int nullDf,
      Optional<Double> aic,
      int iterations,
      @Inline Fitted fit,
      @Detail Matrix vcov) {}

  /** What is left to show when there is no estimate. */
  public record None(
      Map<String, @Nullable Double> estimate,
      int iterations,
      int rows,
      int omitted,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    if (options.variance().isPresent() && options.family() != Response.QUASI) {
      throw new InputException(
          "--variance is for --family quasi; the other families have their own.");
    }
    Inputs inputs = options.inputs();
    ModelFrame design =
        ModelFrame.of(
                inputs.data(),
                inputs.formula()
                    + options.offset().map(text -> " + offset(" + text + ")").orElse(""),
                options.weights(),
                options.offset().stream().toList(),
                run)
            .requireTall();
    VarianceFunction variance =
        options
            .variance()
            .map(text -> VarianceFunction.parse(text, run))
            .orElse(options.family().variance());
    if (design.categorical() && variance.support().upper() != 1) {
      throw new InputException(
          "The response is text or a pair of counts, which needs --family binomial.");
    }
    variance.check(design.y());
    Link link = options.link().orElse(options.family().canonicalLink());
    ModelMatrix x = design.x();
    RegressionProblem all = new RegressionProblem(x.columns(), design.y(), design.weights());
    int[] kept = FullRankFit.independent(all, run);
    FisherScoring scoring =
        new FisherScoring(
            design.y(), design.weights(), x.offset(), link.functions(run), variance, run);
    double[][] columns = all.select(kept).columns();
    Stopping stopping = Stopping.of(options.tolerance(), options.maxIterations());
    Estimate estimate = scoring.fit(columns, stopping);
    double[] b = DesignColumns.scatter(estimate.coefficients(), kept, x.names().size(), Double.NaN);
    if (!estimate.verdict().isOk()) {
      return new None(
          Coefficients.named(
              x.names(),
              estimate.verdict().status() == Status.UNDEFINED
                  ? DesignColumns.filled(b.length, Double.NaN)
                  : b),
          estimate.iterations(),
          design.used(),
          design.omitted(),
          estimate.verdict());
    }
    return summarize(options, design, link, scoring, kept, estimate, run);
  }

  private static Answer summarize(
      Options options,
      ModelFrame design,
      Link link,
      FisherScoring scoring,
      int[] kept,
      Estimate estimate,
      Run run) {
    ModelMatrix x = design.x();
    double[] b = DesignColumns.scatter(estimate.coefficients(), kept, x.names().size(), Double.NaN);
    FisherScoring.End end = scoring.end();
    Matrix r = end.r();
    int df = design.used() - kept.length;
    boolean known = options.family() == Response.BINOMIAL || options.family() == Response.POISSON;
    double dispersion = known ? 1 : df == 0 ? Double.NaN : end.pearson() / df;
    double sigma = Math.sqrt(dispersion);
    double testDf = known ? Double.POSITIVE_INFINITY : df;
    double[] mu = end.means();
    double deviance = end.deviance();
    StoredFit model = StoredFit.linear(design, link, b, r, sigma, testDf);
    return new Answer(
        Coefficients.of(
            x.names(),
            b,
            DesignColumns.scatter(TriangularFactors.errors(r, sigma), kept, b.length, Double.NaN),
            testDf,
            run),
        Coefficients.aliased(x.names(), kept, run),
        link,
        Coefficients.defined(dispersion),
        deviance,
        df,
        scoring.nullDeviance(
            x.intercept(), Stopping.of(options.tolerance(), options.maxIterations())),
        design.used() - x.first(),
        minusTwiceLogLikelihood(options.family(), design, mu, deviance, run)
            .map(value -> value + 2 * (kept.length + (known ? 0 : 1))),
        estimate.iterations(),
        new Fitted(
            design.used(),
            design.omitted(),
            options.inputs().predict(model, options.level(), run),
            mu,
            Vectors.plus(design.y(), -1, mu),
            model),
        TriangularFactors.covariance(r, sigma, run));
  }

  /** With the dispersion at deviance / n, as R has it. */
  private static Optional<Double> minusTwiceLogLikelihood(
      Response family, ModelFrame design, double[] mu, double deviance, Run run) {
    double[] y = design.y();
    double[] w = design.weights();
    if (family == Response.QUASI || (deviance <= 0 && family == Response.GAMMA)) {
      return Optional.empty();
    }
    if (family == Response.GAUSSIAN) {
      return Optional.of(
          design.used() * (Math.log(2 * Math.PI * deviance / design.used()) + 1)
              - Arrays.stream(w).filter(v -> v > 0).map(Math::log).sum());
    }
    Family law = run.use(Family.class, family.name().toLowerCase(Locale.ROOT));
    double shape = Vectors.sum(w) / deviance;
    // For counts it is the deviance plus that of the saturated model, to which a response at an end
    // adds nothing.
    double sum = family == Response.GAMMA ? 0 : deviance;
    for (int i = 0; i < y.length; i++) {
      double count = family == Response.BINOMIAL ? w[i] * y[i] : y[i];
      if (family == Response.GAMMA) {
        sum -= 2 * w[i] * law.of(shape, shape / mu[i]).logDensity(y[i]);
      } else if (Math.abs(count - Math.rint(count)) > 1e-3) {
        run.warn(
            "Some counts are not whole numbers, so there is no likelihood and no AIC. --family quasi allows for that.");
        return Optional.empty();
      } else if (family == Response.POISSON && count > 0) {
        sum -= 2 * w[i] * law.of(y[i]).logDensity(Math.rint(count));
      } else if (count * (1 - y[i]) > 0) {
        sum -= 2 * law.of(Math.rint(w[i]), y[i]).logDensity(Math.rint(count));
      }
    }
    return Optional.of(sum);
  }
}
