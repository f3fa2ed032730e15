package org.aleator.em.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.em.driver.EmDriver;
import org.aleator.em.mixture.BaumWelch;
import org.aleator.em.mixture.BlockedData;
import org.aleator.em.mixture.CategoricalComponents;
import org.aleator.em.mixture.ComponentFamily;
import org.aleator.em.mixture.HiddenMarkovChain;
import org.aleator.em.mixture.NormalComponents;
import org.aleator.em.mixture.ScalarComponents;
import org.aleator.em.mixture.ScalarEmission;
import org.osgi.service.component.annotations.Component;

/** Trains a hidden Markov model. */
@Component
@Command(
    name = "em:hmm",
    summary = "Fits a hidden Markov model by Baum-Welch",
    example = "--data examples/data/regimes.csv --columns level --k 2 --seed 1")
public final class FitHmm implements Operation<FitHmm.Options> {
  /** The laws of the emissions. */
  public enum Shape {
    NORMAL,
    POISSON,
    CATEGORICAL
  }

  public record Options(
      @Option("The data, in time order") Table data,
      @Option(value = "The columns; by default the numeric ones", commas = true)
          List<String> columns,
      @Option(value = "The number of states", byDefault = "2", min = 1, max = 200) int k,
      @Option(value = "The law of the emissions", byDefault = "normal") Shape family,
      @Option(value = "The form of normal covariances", byDefault = "full")
          NormalComponents.Covariance covariance,
      @Option("The column that names each row's sequence") Optional<String> sequence,
      @Option("A table to decode") Optional<Table> newdata,
      EmOptions fitting) {}

  /** The chain. The path is its likeliest sequence of states, which count from 1. */
  public record Answer(
      double[] initial,
      Matrix transition,
      Optional<Matrix> means,
      Optional<List<Matrix>> covariances,
      Optional<List<String>> levels,
      Optional<Matrix> emission,
      double bic,
      int rows,
      @Detail int[] path,
      @Inline EmOptions.Fit fit,
      Optional<StoredClassModel.Predictions> predicted,
      @Detail StoredClassModel model,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Answer run(Options options, Run run) {
    Table data = options.data();
    boolean symbols = options.family() == Shape.CATEGORICAL;
    List<String> aside = options.sequence().stream().toList();
    List<String> names =
        ObservedColumns.chosen(
            data,
            symbols && options.columns().isEmpty()
                ? data.names().stream().filter(name -> !aside.contains(name)).toList()
                : options.columns(),
            aside);
    List<String> levels =
        symbols
            ? ObservedColumns.labels(data.column(ObservedColumns.single(names))).stream()
                .distinct()
                .sorted()
                .toList()
            : List.of();
    BlockedData x =
        symbols
            ? BlockedData.of(ObservedColumns.coded(data.column(names.get(0)), levels))
            : ObservedColumns.rows(data, names);
    int k = options.k();
    if (!symbols) {
      ObservedColumns.enough(x, k);
    }
    ComponentFamily components =
        switch (options.family()) {
          case NORMAL ->
              new NormalComponents(
                  k,
                  options.covariance(),
                  ObservedColumns.variances(x, names),
                  Optional.empty(),
                  Optional.empty());
          case POISSON ->
              new ScalarComponents(
                  k,
                  ScalarEmission.Shape.POISSON,
                  0,
                  ObservedColumns.supported(
                      data.column(ObservedColumns.single(names)),
                      ScalarEmission.Shape.POISSON,
                      Optional.empty()),
                  Optional.empty());
          case CATEGORICAL -> new CategoricalComponents(k, levels.size());
        };
    List<int[]> sequences = ObservedColumns.sequences(data, options.sequence());
    BaumWelch model =
        new BaumWelch(
            x, sequences.stream().map(rows -> ObservedColumns.part(x, rows)).toList(), components);
    EmDriver driver = options.fitting().driver("em", EmDriver.Criterion.LIKELIHOOD);
    EmDriver.Climb climb = driver.best(model, options.fitting().starts().orElse(10), run);
    double[] theta = model.sorted(climb.theta());
    HiddenMarkovChain chain = model.chain(theta);
    int[] states = new int[x.size()];
    for (int s = 0; s < sequences.size(); s++) {
      int[] path = chain.decode(model.sequences().get(s));
      for (int t = 0; t < path.length; t++) {
        states[sequences.get(s)[t]] = path[t] + 1;
      }
    }
    StoredClassModel stored = StoredClassModel.of(options.family(), names, levels, chain);
    return new Answer(
        chain.initial(),
        Matrix.of(chain.transition()),
        Optional.of(stored.means()).filter(m -> !symbols),
        stored.covariances(),
        Optional.of(levels).filter(l -> symbols),
        Optional.of(stored.means()).filter(m -> symbols),
        theta.length * Math.log(x.size()) - 2 * climb.end().loglik(),
        x.size(),
        states,
        options.fitting().report(model, driver, climb, theta, run),
        options
            .newdata()
            .map(
                table ->
                    stored.predict(
                        table,
                        options.sequence().filter(name -> table.find(name).isPresent()),
                        run)),
        stored,
        climb.verdict());
  }
}
