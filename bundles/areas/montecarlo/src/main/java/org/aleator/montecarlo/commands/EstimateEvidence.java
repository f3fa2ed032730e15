package org.aleator.montecarlo.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.ModelData;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.EvidenceMethod;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.result.Fields;
import org.aleator.montecarlo.answers.EvidenceReport;
import org.aleator.montecarlo.engine.ConfidenceLevel;
import org.aleator.montecarlo.evidence.FormulaPosterior;
import org.osgi.service.component.annotations.Component;

/** The logarithm of a model's marginal likelihood, and its Bayes factor against another. */
@Component
@Command(
    name = "montecarlo:evidence",
    summary = "Estimate the log of a marginal likelihood, and a Bayes factor",
    example = "--loglik 'binomial_lpmf(7 | 10, p)' --prior 'p ~ beta(1, 1)' --n 2000 --seed 1",
    parts = {"fields", "estimates"})
public final class EstimateEvidence implements Operation<EstimateEvidence.Options> {
  public record Options(
      @Option("The log-likelihood, summed over a table; with no --prior, any log density")
          Optional<String> loglik,
      @Option("A prior, as 'mu ~ normal(0, 1)'") List<String> prior,
      @Option("The file of a Stan program, in place of those; from Java, also a TargetDensity")
          Optional<Object> model,
      @Option("Stan JSON, or a table") Optional<ModelData> data,
      @Option("Constants, as a=1,b=2") Scope let,
      @Option(
              "This command's result for another model, or its file, for the Bayes factor over that")
          Optional<Fields> versus,
      @Option(value = "The number of draws", byDefault = "10000", min = 100, max = 1e7) int n,
      @Option("The estimator") EvidenceMethod method,
      @Option(value = "The confidence level", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public EvidenceReport run(Options options, Run run) {
    Optional<double[]> other =
        options
            .versus()
            .map(fields -> new double[] {fields.number("estimate"), fields.number("se")});
    if (other.isPresent()
        && !"ok".equals(options.versus().get().asMap().getOrDefault("status", "ok"))) {
      throw new InputException("--versus holds no valid answer.");
    }
    MeanEstimate found = options.method().logEvidence(target(options, run), options.n(), run);
    return EvidenceReport.of(
        ConfidenceLevel.apply(options.level(), found, run), other, options.level());
  }

  private static TargetDensity target(Options options, Run run) {
    if (options.model().isPresent() == options.loglik().isPresent()
        || (options.model().isPresent() && !options.prior().isEmpty())) {
      throw new InputException("Give either --loglik with its --prior, or --model.");
    }
    ModelData data = options.data().orElse(ModelData.none()).with(options.let());
    if (options.model().isPresent()) {
      return options.model().get() instanceof TargetDensity given
          ? given
          : run.use(Language.class).model(options.model().get().toString(), data, run);
    }
    if (!options.prior().isEmpty()) {
      return new FormulaPosterior(options.loglik().get(), options.prior(), data.scope(), run);
    }
    Formula formula = run.use(Language.class).formula(options.loglik().get(), data.scope(), run);
    if (formula.variables().isEmpty()) {
      throw new InputException(
          "--loglik has no parameter, so it is its own evidence. Evaluate it with model:eval.");
    }
    return TargetDensity.of(formula.variables(), formula.sum(formula.variables()));
  }
}
