package org.aleator.model.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.model.Language;
import org.aleator.api.model.ModelData;
import org.aleator.api.model.ProgramChecker;
import org.aleator.api.model.Scope;
import org.aleator.model.analysis.ProgramCheckReport;
import org.osgi.service.component.annotations.Component;

/** Checks a Stan program. */
@Component
@Command(
    name = "model:check",
    summary = "Check a Stan program, and its gradient against differences",
    example = "--model examples/models/schools.stan --data examples/data/schools.json",
    parts = {"gradient"})
public final class CheckProgram implements Operation<CheckProgram.Options> {
  public record Options(
      @Option(value = "The file of the program", positional = true) String model,
      @Option("Stan JSON, or a table; without the data that it needs, only the text is checked")
          Optional<ModelData> data,
      @Option("Further data, as N=3,y=[1,2,3]") Scope let,
      @Option("A further folder in which #include looks") List<String> include,
      @Option("The parameters at which to check, as a=1,b=[0,0]; what is left out is random")
          Optional<Point> at) {}

  @Override
  public ProgramCheckReport run(Options options, Run run) {
    Optional<ModelData> data =
        Optional.of(options.data().orElse(ModelData.none()).with(options.let()))
            .filter(all -> options.data().isPresent() || !all.values().asMap().isEmpty());
    return new ProgramCheckReport(
        run.use(ProgramChecker.class)
            .check(
                run.use(Language.class).including(options.model(), options.include(), run),
                data,
                options.at(),
                run));
  }
}
