package org.aleator.mcmc.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.ChainSimulator;
import org.aleator.api.mcmc.MarkovProcess;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.mcmc.finite.DirectChainSimulator;
import org.aleator.mcmc.reports.RealizationReport;
import org.aleator.mcmc.statements.StatedProcess;
import org.osgi.service.component.annotations.Component;

/** A path of a Markov chain, and an average along it. */
@Component
@Command(
    name = "mcmc:simulate",
    summary = "Simulate a finite, countable or continuous-time chain, and give an ergodic average",
    example =
        "--step 'max(0, x + (u < 0.3 ? 1 : -1))' --draw 'u ~ uniform(0, 1)' --n 20000 --seed 1",
    parts = {"fields", "estimates", "occupation", "path"})
public final class SimulateChain implements Operation<SimulateChain.Options> {
  public record Options(
      @Option("The transition matrix, or with --time the generator; its states count from 1")
          Optional<Matrix> matrix,
      @Option("The next state, as a formula in the state x, the time t and what is drawn")
          Optional<String> step,
      @Option(value = "What --step draws, as 'u ~ uniform(0, 1)'", usedWith = "step")
          List<String> draw,
      @Option("A jump in continuous time with its rate, as 'x - 1 at 2 * x'") List<String> jump,
      @Option("The first state: by default 1 for a matrix, and otherwise 0") Optional<Double> start,
      @Option(
              value = "The number of steps",
              byDefault = "10000",
              min = 1,
              max = DirectChainSimulator.MOST_JUMPS,
              usedWith = "!time")
          long n,
      @Option(value = "How long to run in continuous time", above = 0) Optional<Double> time,
      @Option(value = "The steps, or the time, to leave out at first", byDefault = "0", min = 0)
          double warmup,
      @Option(value = "The function of the state x to average", byDefault = "x") String f,
      @Option("Constants, as a=1,b=2") Scope let,
      IntervalOptions intervals) {}

  @Override
  public RealizationReport run(Options options, Run run) {
    ChainSimulator.Problem problem =
        new ChainSimulator.Problem(
            process(options, run),
            options.start().orElse(options.matrix().isPresent() ? 1.0 : 0.0),
            options.warmup(),
            options.time().orElse((double) options.n()),
            options.f(),
            run.use(Language.class)
                .formula(options.f(), options.let(), run)
                .function(List.of("x")));
    return new RealizationReport(
        run.use(ChainSimulator.class).simulate(problem, run),
        options.f(),
        options.intervals().level());
  }

  private static MarkovProcess process(Options options, Run run) {
    if (Stream.of(
                options.matrix().isPresent(), options.step().isPresent(), !options.jump().isEmpty())
            .filter(given -> given)
            .count()
        != 1) {
      throw new InputException("Give the chain in one way: --matrix, --step or --jump.");
    } else if (options.matrix().isPresent()) {
      return options.time().isPresent()
          ? new MarkovProcess.Rates(options.matrix().get())
          : new MarkovProcess.Transitions(options.matrix().get());
    } else if (options.time().isPresent() == options.step().isPresent()) {
      throw new InputException("--step goes with --n, and --jump with --time.");
    } else if (options.step().isPresent()) {
      Language language = run.use(Language.class);
      return StatedProcess.ofStep(
          language.formula(options.step().get(), options.let(), run),
          language.draws(options.draw(), options.let(), run));
    }
    return StatedProcess.ofJumps(options.jump(), options.let(), run);
  }
}
