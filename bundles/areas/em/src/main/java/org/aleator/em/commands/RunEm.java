package org.aleator.em.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.em.EmFitter;
import org.aleator.api.em.EmModel;
import org.aleator.api.em.LatentModel;
import org.aleator.em.models.FormulaLatentModel;
import org.aleator.em.models.StepFormulas;
import org.aleator.em.reports.EmReport;
import org.osgi.service.component.annotations.Component;

/** The driver, on a user's own model. */
@Component
@Command(
    name = "em:run",
    summary = "Runs EM on steps given as formulas, a plugin or a Java object",
    example =
        "--start t=0.5 --e-step 'z=125*t/(2+t)' --m-step 't=(z+34)/(z+72)' --loglik '125*log(2+t)+38*log(1-t)+34*log(t)' --se numerical",
    parts = {"trace", "estimates", "covariance"})
public final class RunEm implements Operation<RunEm.Options> {
  public record Options(
      StepFormulas steps,
      @Option("An installed model, in place of formulas; from Java, also a LatentModel")
          Optional<EmModel> model,
      @Option("The data") Optional<Table> data,
      @Option(value = "The columns to use; by default all", commas = true, usedWith = "data")
          List<String> columns,
      EmOptions fitting) {}

  @Override
  public EmReport run(Options options, Run run) {
    Optional<Table> data =
        options
            .data()
            .map(table -> table.select(options.columns()))
            .map(table -> table.complete(table.names(), run));
    Optional<LatentModel> given = options.model().map(family -> withData(family, data, run));
    if (given.isPresent() && !options.steps().start().constants().isEmpty()) {
      throw new InputException(
          "That model chooses its own start. Leave out --start and the formulas.");
    }
    if (given.isEmpty() && options.steps().loglik().isEmpty()) {
      run.warn("Without --loglik the ascent is not checked.");
    }
    LatentModel model = given.orElseGet(() -> new FormulaLatentModel(options.steps(), data, run));
    return EmReport.of(run.use(EmFitter.class).fit(model, options.fitting().settings("em"), run));
  }

  private static LatentModel withData(EmModel family, Optional<Table> data, Run run) {
    if (family instanceof LatentModel == data.isPresent()) {
      throw new InputException(
          data.isPresent()
              ? "That model holds its own data. Leave out --data."
              : "--model needs --data.");
    }
    return family.of(data.orElse(Table.of()), run);
  }
}
