package org.aleator.hypothesis.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.hypothesis.Samples;

/** The options that pick samples from a table. */
public record SampleOptions(
    @Option("The table") Table data,
    @Option("A response and its groups, as y ~ g") Optional<String> formula,
    @Option(value = "In place of a formula: a column for each sample", commas = true)
        List<String> columns) {
  Samples samples(boolean paired, Run run) {
    if (formula.isPresent() && (paired || !columns.isEmpty())) {
      throw new InputException(
          paired
              ? "--paired takes two --columns, since a formula does not say which rows belong together."
              : "Give --formula or --columns, and not both.");
    }
    if (formula.isEmpty() && columns.isEmpty() && data.names().size() != (paired ? 2 : 1)) {
      throw new InputException(
          "Say what to test, with --columns or --formula 'y ~ g'."
              + InputException.hint("", data.names()));
    }
    return formula
        .map(text -> Samples.ofFormula(data, text, run))
        .orElseGet(() -> Samples.ofColumns(data, columns, paired, run));
  }
}
