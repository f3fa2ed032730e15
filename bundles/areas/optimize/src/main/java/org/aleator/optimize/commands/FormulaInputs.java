package org.aleator.optimize.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;

/** The options that give a formula its data and constants. */
public record FormulaInputs(
    @Option("A table whose columns the formula may name") Optional<Table> data,
    @Option("Constants, as a=1,b=[1,2]") Scope let) {
  /**
   * The scope for these formulas: the constants, and the rows that are complete in the columns that
   * they read.
   */
  Scope scope(List<String> formulas, Run run) {
    if (data.isEmpty()) {
      return let;
    }
    Scope whole = let.with(data.get());
    return let.with(
        data.get()
            .complete(
                formulas.stream()
                    .flatMap(
                        text ->
                            run.use(Language.class).formula(text, whole, run).columns().stream())
                    .toList(),
                run));
  }
}
