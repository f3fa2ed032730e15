package org.aleator.learning.commands;

import java.util.Locale;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.learning.DimensionReduction;
import org.aleator.api.learning.LdaFit;
import org.aleator.api.learning.Observations;
import org.osgi.service.component.annotations.Component;

/**
 * Fisher's discriminants: the directions in which the classes' means differ most, against the
 * spread within them.
 */
@Component
@Command(
    name = "learning:lda",
    summary = "Finds Fisher's discriminant projection",
    example = "--data examples/data/cars.csv --columns mpg,weight,power --label origin",
    parts = {"rows", "discriminants", "directions", "means", "fitted"})
public final class FitLda implements Operation<FitLda.Options> {
  /** How much each class's mean counts. */
  public enum Weighting {
    SIZE,
    EQUAL
  }

  public record Options(
      Observations observations,
      @Option("The column of classes") String label,
      @Option(value = "How much each class's mean counts", byDefault = "size") Weighting weighting,
      @Option("A table to project") Optional<Table> newdata) {}

  @Override
  public RuleAnswer<LdaFit> run(Options options, Run run) {
    String weighting = options.weighting().name().toLowerCase(Locale.ROOT);
    LdaFit fit =
        run.use(DimensionReduction.class)
            .discriminants(options.observations(), options.label(), weighting, run);
    return RuleAnswer.of(fit, options.newdata(), run);
  }
}
