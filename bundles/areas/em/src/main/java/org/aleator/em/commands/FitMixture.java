package org.aleator.em.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.em.ComponentLaw;
import org.aleator.api.em.MixtureFit;
import org.aleator.api.em.MixtureFitter;
import org.aleator.api.em.MixtureProblem;
import org.aleator.em.driver.ChoiceNames;
import org.aleator.em.mixture.NormalComponents;
import org.aleator.em.reports.MixtureReport;
import org.osgi.service.component.annotations.Component;

/** Finite mixtures, and the choice among them by BIC. */
@Component
@Command(
    name = "em:mixture",
    summary = "Fits a mixture, choosing its size and form by BIC",
    example = "--data examples/data/regimes.csv --columns level --k 1,2 --seed 1",
    parts = {
      "rows",
      "components",
      "component_covariances",
      "estimates",
      "covariance",
      "trace",
      "candidates",
      "predictions",
      "curve"
    })
public final class FitMixture implements Operation<FitMixture.Options> {
  public record Options(
      @Option("The data") Table data,
      @Option(value = "The columns; by default the numeric ones", commas = true)
          List<String> columns,
      @Option(
              value = "The numbers of components to try; by default 1 to 5",
              commas = true,
              min = 1,
              max = 1000)
          List<Integer> k,
      @Option("The law of the components") Named<ComponentLaw> family,
      @Option(
              value =
                  "The form of normal covariances; by default full, and repeated for BIC to choose",
              usedWith = "family=normal")
          List<NormalComponents.Covariance> covariance,
      @Option(value = "The trials of a binomial", min = 1, usedWith = "family=binomial")
          Optional<Integer> trials,
      @Option("Fixed weights") Optional<double[]> weights,
      @Option("Fixed means, component after component") Optional<double[]> means,
      @Option("Fixed standard deviations of uncorrelated normal columns, component after component")
          Optional<double[]> sds,
      @Option("A table to classify") Optional<Table> newdata,
      EmOptions fitting) {}

  @Override
  public MixtureReport run(Options options, Run run) {
    MixtureProblem problem =
        new MixtureProblem(
            options.data().select(TableInputs.chosen(options.data(), options.columns(), List.of())),
            options.family().name(),
            options.k(),
            options.covariance().stream().map(ChoiceNames::of).toList(),
            options.trials(),
            options.weights(),
            options.means(),
            options.sds(),
            Optional.of(options.family().algorithm()));
    MixtureFit fit =
        run.use(MixtureFitter.class).fit(problem, options.fitting().settings("em"), run);
    return MixtureReport.of(
        problem,
        fit,
        options
            .newdata()
            .map(rows -> PredictClasses.predict(fit.model(), rows, Optional.empty(), run)),
        run);
  }
}
