package org.aleator.mixed.fitting;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.mixed.MixedFit;
import org.aleator.api.mixed.MixedProblem;
import org.aleator.api.mixed.MixedRegression;
import org.aleator.api.regression.AlgorithmChoice;
import org.aleator.api.regression.Design;
import org.aleator.api.regression.GeneralizedLinearRegression;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.GlmFit;
import org.aleator.api.regression.GlmProblem;
import org.aleator.api.regression.Link;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.result.Verdict;
import org.aleator.mixed.design.Grouping;
import org.aleator.mixed.design.MixedFrame;
import org.osgi.service.component.annotations.Component;

/**
 * Maximises the likelihood over the variances, with a sparse factorisation of the effects'
 * equations at each trial.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "sparse-cholesky",
    summary = "The profiled likelihood or Laplace's approximation, on a sparse factorisation",
    literature = "Bates, Maechler, Bolker and Walker (2015)")
public final class SparseMixedRegression implements MixedRegression {
  @Override
  public MixedFit fit(MixedProblem problem, Run run) {
    Named<GlmFamily> family = problem.family().resolve(GlmFamily.class, run);
    Named<Link> link =
        problem
            .link()
            .orElse(AlgorithmChoice.named(family.algorithm().defaultLink()))
            .resolve(Link.class, run);
    boolean linear = family.name().equals("gaussian") && link.name().equals("identity");
    if (!linear && family.algorithm().hasDispersion()) {
      throw new InputException(
          "A mixed model takes --family gaussian with the identity link, or a family without a dispersion, such as binomial or poisson. For overdispersion, add a random effect for each row.");
    }
    MixedFrame frame = MixedFrame.of(problem.model(), run);
    MixedSummary summary =
        new MixedSummary(
            problem,
            frame,
            family,
            link,
            linear ? problem.criterion() : MixedProblem.Criterion.ML,
            run);
    return linear ? linear(frame, summary, run) : generalized(frame, summary, run);
  }

  private static MixedFit linear(MixedFrame frame, MixedSummary summary, Run run) {
    if (frame.fixed().trials().isPresent()) {
      throw new InputException(
          "The response is text or a pair of counts, which needs --family binomial.");
    }
    for (Grouping grouping : frame.groupings()) {
      if ((long) grouping.levels() * grouping.width() >= frame.used()) {
        throw new InputException(
            "The grouping "
                + grouping.name()
                + " has "
                + grouping.levels() * grouping.width()
                + " effects for "
                + frame.used()
                + " rows, so its variance cannot be told from that of the errors.");
      }
    }
    RandomSystem system = new RandomSystem(frame.groupings(), run);
    ProfiledDeviance deviance =
        new ProfiledDeviance(
            frame, system, summary.criterion() == MixedProblem.Criterion.REML, run);
    if (deviance.isExact()) {
      return summary.without(
          Verdict.undefined(
              "The fixed terms fit the response exactly, so there is no variance to share out."));
    }
    return summary.of(deviance.estimate(), system, deviance.weightScale());
  }

  private static MixedFit generalized(MixedFrame frame, MixedSummary summary, Run run) {
    Design design = frame.fixed();
    ModelSpecification model =
        new ModelSpecification(
            design.data(), frame.formula().fixed(), summary.problem().model().weights(), 0.95);
    // A dot stands for no grouping.
    List<String> inputs = design.recipe().inputs(design.data(), run);
    model =
        model.withFormula(
            frame.groupings().stream()
                .flatMap(grouping -> grouping.columns().stream())
                .filter(column -> !inputs.contains(design.data().column(column).name()))
                .map(column -> " - `" + column + "`")
                .collect(Collectors.joining("", model.formula(), "")));
    GlmProblem fixed = GlmProblem.of(model, AlgorithmChoice.of(summary.family()));
    GlmFit plain =
        run.nested(
            inner ->
                inner
                    .use(GeneralizedLinearRegression.class)
                    .fit(
                        new GlmProblem(
                            fixed.model(),
                            fixed.family(),
                            Optional.of(AlgorithmChoice.of(summary.link())),
                            fixed.offset(),
                            fixed.stopping()),
                        inner),
            warning -> {});
    if (!plain.verdict().isOk()) {
      return summary.without(plain.verdict());
    }
    if (!plain.shape().names().isEmpty()) {
      throw new InputException(
          "A mixed model cannot estimate "
              + plain.shape().names().get(0)
              + ". Give it as an option.");
    }
    GlmFamily family = summary.family().algorithm().prepared(run);
    double loglik =
        run.nested(
                inner ->
                    family.logLikelihood(
                        new GlmFamily.Means(
                            design.response(),
                            plain.values().fitted(),
                            design.weights(),
                            design.trials().orElse(design.weights()),
                            plain.deviance()),
                        inner),
                warning -> {})
            .orElseThrow(
                () ->
                    new InputException(
                        "These responses have no likelihood in this family: counts must be whole numbers."));
    RandomSystem system = new RandomSystem(frame.groupings(), run);
    return new LaplaceDeviance(
            frame,
            system,
            family,
            summary.link().algorithm(),
            plain,
            -2 * loglik - plain.deviance(),
            run)
        .estimate()
        .map(estimate -> summary.of(estimate, system, 1))
        .orElseGet(
            () ->
                summary.without(
                    Verdict.notConverged(
                        "The random effects have no mode within the range of this link. Choose another --link.")));
  }
}
