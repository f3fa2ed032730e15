package org.aleator.em.commands;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Inline;
import org.osgi.service.component.annotations.Component;

/** Applies a fit that was kept or saved. */
@Component
@Command(
    name = "em:predict",
    summary = "Gives the classes and densities of new rows under a mixture or chain",
    example = "--fit examples/data/regimes-fit.json --newdata examples/data/regimes.csv")
public final class PredictClasses implements Operation<PredictClasses.Options> {
  public record Options(
      @Option(
              value = "A fit: a result in the console, or the file that --out FILE.json wrote",
              positional = true)
          Fields fit,
      @Option("The new rows") Table newdata,
      @Option("The column that names each row's sequence") Optional<String> sequence) {}

  /** The predictions, and the classes and densities again as columns for a file. */
  public record Answer(
      @Inline StoredClassModel.Predictions predictions, @Detail Map<String, Object> table) {}

  @Override
  public Answer run(Options options, Run run) {
    StoredClassModel.Predictions found =
        StoredClassModel.read(options.fit()).predict(options.newdata(), options.sequence(), run);
    return new Answer(
        found, new TreeMap<>(Map.of("class", found.estimate(), "density", found.density())));
  }
}
