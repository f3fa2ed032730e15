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
import org.aleator.api.em.HmmFit;
import org.aleator.api.em.HmmFitter;
import org.aleator.api.em.HmmProblem;
import org.aleator.em.driver.ChoiceNames;
import org.aleator.em.mixture.NormalComponents;
import org.aleator.em.reports.HmmReport;
import org.osgi.service.component.annotations.Component;

/** Trains a hidden Markov model. */
@Component
@Command(
    name = "em:hmm",
    summary = "Fits a hidden Markov model by Baum-Welch",
    example = "--data examples/data/regimes.csv --columns level --k 2 --seed 1",
    parts = {
      "rows",
      "states",
      "transition",
      "state_covariances",
      "estimates",
      "covariance",
      "trace",
      "predictions"
    })
public final class FitHmm implements Operation<FitHmm.Options> {
  public record Options(
      @Option("The data, in time order") Table data,
      @Option(value = "The columns; by default the numeric ones", commas = true)
          List<String> columns,
      @Option(value = "The number of states", byDefault = "2", min = 1, max = 200) int k,
      @Option("The law of the emissions") Named<ComponentLaw> family,
      @Option(
              value = "The form of normal covariances",
              byDefault = "full",
              usedWith = "family=normal")
          NormalComponents.Covariance covariance,
      @Option("The column that names each row's sequence") Optional<String> sequence,
      @Option("A table to decode") Optional<Table> newdata,
      EmOptions fitting) {}

  @Override
  public HmmReport run(Options options, Run run) {
    Table data = options.data();
    List<String> aside = options.sequence().stream().toList();
    List<String> named =
        options.family().algorithm().isCategorical() && options.columns().isEmpty()
            ? data.names().stream().filter(name -> !aside.contains(name)).toList()
            : options.columns();
    HmmProblem problem =
        new HmmProblem(
            data.select(TableInputs.chosen(data, named, aside)),
            options.family().name(),
            options.k(),
            ChoiceNames.of(options.covariance()),
            options.sequence().map(data::column),
            Optional.of(options.family().algorithm()));
    HmmFit fit = run.use(HmmFitter.class).fit(problem, options.fitting().settings("em"), run);
    return HmmReport.of(
        problem,
        fit,
        options
            .newdata()
            .map(
                rows ->
                    PredictClasses.predict(
                        fit.model(), rows, options.sequence().flatMap(rows::find), run)));
  }
}
