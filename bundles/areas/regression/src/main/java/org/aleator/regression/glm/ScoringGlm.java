package org.aleator.regression.glm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.AlgorithmChoice;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.GeneralizedLinearRegression;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.regression.GlmProblem;
import org.aleator.api.regression.Link;
import org.aleator.api.regression.ModelMatrix;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.families.VarianceFamily;
import org.aleator.regression.inference.CoefficientErrors;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.inference.StoredFit;
import org.aleator.regression.inference.WaldInference;
import org.aleator.regression.linear.ConditionedDesign;
import org.aleator.regression.reweighted.FisherScoring;
import org.aleator.regression.reweighted.VarianceFunction;
import org.osgi.service.component.annotations.Component;

/** Maximum likelihood by Fisher scoring, with R's summary of the fit. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "fisher-scoring",
    summary = "Iteratively reweighted least squares, with step halving",
    literature = "Nelder and Wedderburn (1972)")
public final class ScoringGlm implements GeneralizedLinearRegression {
  private static final int MOST_ALTERNATIONS = 100;

  @Override
  public GlmFit fit(GlmProblem problem, Run run) {
    return new Fitting(problem, run).fit();
  }

  /** One fit under way. */
  private static final class Fitting {
    private final GlmProblem problem;
    private final Run run;
    private final Named<GlmFamily> given;
    private final Named<Link> link;
    private final ModelFrame design;
    private final ConditionedDesign conditioned;
    private GlmFamily family;
    private Optional<GlmFamily.Shape> shape = Optional.empty();
    private FisherScoring scoring;
    private int iterations;

    Fitting(GlmProblem problem, Run run) {
      this.problem = problem;
      this.run = run;
      given = problem.family().resolve(GlmFamily.class, run);
      family = given.algorithm().prepared(run);
      link =
          problem
              .link()
              .orElse(AlgorithmChoice.named(family.defaultLink()))
              .resolve(Link.class, run);
      ModelSpecification model = problem.model();
      design =
          ModelFrame.of(
                  model.data(),
                  model.formula()
                      + problem.offset().map(text -> " + offset(" + text + ")").orElse(""),
                  model.weights(),
                  Stream.concat(problem.offset().stream(), model.errors().group().stream())
                      .toList(),
                  run)
              .requireTall();
      if (design.categorical() && family.support().upper() != 1) {
        throw new InputException(
            "The response is text or a pair of counts, which needs --family binomial.");
      }
      VarianceFunction variance = VarianceFamily.functionOf(family);
      variance.check(design.y());
      ModelMatrix x = design.x();
      conditioned =
          ConditionedDesign.of(
              new RegressionProblem(x.columns(), design.y(), design.weights()), x.intercept(), run);
      scoring =
          new FisherScoring(
              design.y(), design.weights(), x.offset(), link.algorithm(), variance, run);
    }

    /** The coefficients and any shape are orthogonal in expectation, so taking turns is quick. */
    GlmFit fit() {
      GlmFamily unknown = family;
      for (int round = 0; ; round++) {
        Estimate estimate = scoring.fit(conditioned.problem().columns(), problem.stopping());
        iterations += estimate.iterations();
        if (!estimate.verdict().isOk()) {
          return unfinished(estimate, estimate.verdict());
        }
        FisherScoring.End end = scoring.end();
        List<String> warnings = new ArrayList<>();
        Optional<GlmFamily.Shape> next =
            run.nested(
                inner ->
                    unknown.estimateShape(design.withMeans(end.means(), end.deviance()), inner),
                warnings::add);
        if (next.isEmpty() || (shape.isPresent() && isSettled(shape.get(), next.get()))) {
          warnings.forEach(run::warn);
          return summarize(estimate, end);
        }
        if (round == MOST_ALTERNATIONS) {
          return unfinished(
              estimate,
              Verdict.notConverged("The estimate of " + next.get().name() + " did not settle."));
        }
        shape = next;
        family = next.get().family().prepared(run);
        scoring =
            new FisherScoring(
                design.y(),
                design.weights(),
                design.x().offset(),
                link.algorithm(),
                VarianceFamily.functionOf(family),
                run);
      }
    }

    private static boolean isSettled(GlmFamily.Shape last, GlmFamily.Shape next) {
      double change = Math.abs(next.value() - last.value());
      return next.value() == last.value()
          || change < 1e-8 * Math.abs(last.value())
          || change < 1e-8 * last.se();
    }

    /** Where no estimate exists, the point at which the iteration ended means nothing. */
    private GlmFit unfinished(Estimate estimate, Verdict verdict) {
      int rank = conditioned.kept().length;
      List<String> names = design.x().names();
      double[] b =
          verdict.status() == Status.UNDEFINED
              ? DesignColumns.filled(names.size(), Double.NaN)
              : conditioned.coefficients(estimate.coefficients(), names.size());
      return new GlmFit(
          CoefficientTable.of(names, b),
          Optional.empty(),
          given.name(),
          link.name(),
          Point.of(List.of()),
          Optional.empty(),
          Optional.empty(),
          Double.NaN,
          Double.NaN,
          design.used() - rank,
          Double.NaN,
          design.used() - design.x().first(),
          Optional.empty(),
          iterations,
          RowFits.none(design),
          Matrix.tabulate(rank, rank, (i, j) -> Double.NaN),
          verdict);
    }

    private GlmFit summarize(Estimate estimate, FisherScoring.End end) {
      int[] kept = conditioned.kept();
      ModelSpecification model = problem.model();
      ModelMatrix x = design.x();
      double[] b = conditioned.coefficients(estimate.coefficients(), x.names().size());
      Matrix r = conditioned.original(end.r());
      int df = design.used() - kept.length;
      boolean known = !family.hasDispersion();
      double dispersion = known ? 1 : df == 0 ? Double.NaN : end.pearson() / df;
      double[] mu = end.means();
      double[] residuals = Vectors.plus(design.y(), -1, mu);
      if (!known && df > 0) {
        WaldInference.warnIfExact(
            Math.sqrt(
                DesignColumns.weightedSquares(design.weights(), residuals, run)
                    / Vectors.sum(design.weights())),
            design,
            run);
      }
      CoefficientErrors errors =
          CoefficientErrors.of(
              model.errors(),
              design,
              r,
              Math.sqrt(dispersion),
              known ? Double.POSITIVE_INFINITY : df,
              () -> scoring.scores(kept, r),
              run);
      StoredFit.Origin origin =
          new StoredFit.Origin(
              model.weights(),
              model.errors().group(),
              Optional.of(given.name()),
              AlgorithmChoice.optionsOf(
                  shape.map(GlmFamily.Shape::family).orElse(given.algorithm())),
              shape.map(GlmFamily.Shape::name));
      StoredFit stored =
          StoredFit.of("linear", design.recipe(), link, errors.stored(b), origin, run);
      int parameters = kept.length + (known ? 0 : 1) + (shape.isPresent() ? 1 : 0);
      return new GlmFit(
          errors.table(x.names(), b, kept, model.level(), run),
          WaldInference.aliased(x.names(), kept, run),
          given.name(),
          link.name(),
          shape
              .map(
                  found ->
                      Point.of(
                          List.of(found.name(), found.name() + "_se"), found.value(), found.se()))
              .orElse(Point.of(List.of())),
          errors.method(),
          errors.clusters(),
          WaldInference.defined(dispersion),
          end.deviance(),
          df,
          scoring.nullDeviance(x.intercept(), problem.stopping()),
          design.used() - x.first(),
          family
              .logLikelihood(design.withMeans(mu, end.deviance()), run)
              .map(value -> -2 * value + 2 * parameters),
          iterations,
          RowFits.of(design, mu, residuals, stored, Optional.of(end.devianceResiduals())),
          errors.covariance(run),
          Verdict.OK);
    }
  }
}
