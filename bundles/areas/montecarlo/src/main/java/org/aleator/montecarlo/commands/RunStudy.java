package org.aleator.montecarlo.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.SimulationStudy;
import org.aleator.api.montecarlo.StudyProblem;
import org.aleator.api.result.Fields;
import org.aleator.montecarlo.answers.StudyReport;
import org.aleator.montecarlo.models.CompiledStatements;
import org.aleator.montecarlo.studies.ResultReading;
import org.aleator.montecarlo.studies.SimulatedData;
import org.aleator.montecarlo.studies.StudiedCommand;
import org.osgi.service.component.annotations.Component;

/**
 * Repeats a command, on simulated data or just on new random numbers, and holds its answers against
 * the truth.
 */
@Component
@Command(
    name = "montecarlo:study",
    summary = "Repeat a command on simulated data, for its bias, variance and coverage",
    example =
        "--command 'bootstrap:ci --stat mean(x) --replicates 499' --draw 'x ~ exponential(1)' --rows 30 --truth 1 --replicates 100 --seed 1",
    parts = {"values", "estimates", "coverage", "draws", "running"})
public final class RunStudy implements Operation<RunStudy.Options> {

  public record Options(
      @Option(
              value =
                  "The command with its arguments, as one text or a list, which gets each table as --data; or a closure, which gets it as $it",
              positional = true)
          Object command,
      @Option("A statement that makes a column, as 'x ~ normal(0, 1)' or 'y = 2 * x'")
          List<String> draw,
      @Option(
              "A statement that makes each row from the one before, for a series, as 'x ~ normal(0.5 * x, 1)'")
          List<String> step,
      @Option(value = "The rows of each table", byDefault = "100", min = 1, max = 10_000_000)
          int rows,
      @Option("The true value") Optional<Double> truth,
      @Option(
              "The field of the result to study, such as p_value or intervals.bca.0; without this, its estimate")
          Optional<String> field,
      @Option("Which of several estimates to study") Optional<String> parameter,
      @Option(value = "The number of repetitions", byDefault = "1000", min = 2, max = 1_000_000)
          int replicates,
      @Option("Constants, as a=1,b=2") Scope let,
      @Option(
              value = "The confidence level of the interval for the estimates' mean",
              byDefault = "0.95",
              above = 0,
              below = 1)
          double level) {}

  @Override
  public StudyReport run(Options options, Run run) {
    CompiledStatements program =
        CompiledStatements.of(
            options.draw(), options.step(), Optional.empty(), Optional.empty(), options.let(), run);
    StudiedCommand command = new StudiedCommand(options.command());
    Function<Run, Fields> once =
        own ->
            command.on(
                program.variables().isEmpty()
                    ? Optional.empty()
                    : Optional.of(SimulatedData.table(program, options.rows(), own)),
                own);
    ResultReading reading =
        ResultReading.of(run.nested(once, warning -> {}), options.field(), options.parameter());
    StudyProblem problem =
        new StudyProblem(
            own -> reading.attempt(once, own),
            options.replicates(),
            options.truth(),
            reading.intervals(),
            reading.sizes());
    return StudyReport.of(
        run.use(SimulationStudy.class).conduct(problem, run), options.level(), run);
  }
}
