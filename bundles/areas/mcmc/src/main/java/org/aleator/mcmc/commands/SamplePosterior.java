package org.aleator.mcmc.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Sampler;
import org.aleator.api.mcmc.SamplingProblem;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.model.Language;
import org.aleator.api.model.ModelData;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.aleator.mcmc.hamiltonian.GradientKernel;
import org.aleator.mcmc.reports.SamplingReport;
import org.aleator.mcmc.statements.FormulaTarget;
import org.aleator.mcmc.statements.UnconstrainedTarget;
import org.osgi.service.component.annotations.Component;

/** Draws from a posterior. */
@Component
@Command(
    name = "mcmc:sample",
    summary = "Draw from a Stan program or a log density, and summarise the draws",
    example = "--logdensity 'normal_lpdf(x | 5, 2) + normal_lpdf(6 | 2*x, 3)' --seed 1",
    streams = "csv",
    parts = {"draws", "parameters", "estimates", "chains", "divergences", "warmup"})
public final class SamplePosterior implements Operation<SamplePosterior.Options> {
  public record Options(
      @Option(
              value = "The file of a Stan program; from Java, also a TargetDensity",
              positional = true)
          Optional<Object> model,
      @Option("The log density as a formula; over a table it is summed")
          Optional<String> logdensity,
      @Option("A prior to add to --logdensity, as 'x ~ normal(0, 1)'") List<String> prior,
      @Option("Stan JSON, or a table") Optional<ModelData> data,
      @Option("Constants, as a=1,b=[1,2]") Scope let,
      @Option("A further folder in which #include looks") List<String> include,
      @Option("The kernel") Kernel method,
      @Option(value = "The number of chains", byDefault = "4", min = 1, max = 10000) int chains,
      @Option(
              value = "The transitions that tune each chain and are not kept",
              byDefault = "1000",
              min = 0)
          int warmup,
      @Option(value = "The draws to keep from each chain", byDefault = "1000", min = 1) int draws,
      @Option(value = "The transitions for each draw that is kept", byDefault = "1", min = 1)
          int thin,
      @Option("Where the chains start, as a=1,b=[0,0]; what is left out starts at random")
          Optional<Point> start,
      @Option(
              "The file for the result. For a.csv, each chain is also streamed as CmdStan CSV to a_1.csv and so on")
          Optional<String> out,
      IntervalOptions intervals,
      @Option("Keep the draws of the warm-up too, as the part warmup and in the chains' files")
          boolean saveWarmup) {}

  @Override
  public SamplingReport run(Options options, Run run) {
    return new SamplingReport(sample(options, run), options.intervals().level());
  }

  private static Posterior sample(Options options, Run run) {
    Optional<String> file =
        options.out().filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".csv"));
    SamplingProblem problem =
        new SamplingProblem(
            target(options, run),
            options.method(),
            options.chains(),
            options.warmup(),
            options.draws(),
            options.thin(),
            options.start(),
            file,
            options.saveWarmup());
    Sampler sampler = run.use(Sampler.class);
    if (file.isEmpty() || options.chains() == 1) {
      return sampler.sample(problem, run);
    }
    // Opening the file first refuses a bad name before any work is done.
    Format format = run.use(Format.class, "csv");
    List<Posterior> answer = new ArrayList<>();
    run.write(
        file.get(),
        out -> {
          answer.add(sampler.sample(problem, run));
          format.write(Fields.of(answer.get(0)), out, run);
        });
    return answer.get(0);
  }

  private static TargetDensity target(Options options, Run run) {
    ModelData data = options.data().orElse(ModelData.none()).with(options.let());
    if (options.model().isEmpty()) {
      if (options.logdensity().isEmpty()
          && options.prior().isEmpty()
          && options.start().isEmpty()) {
        throw new InputException(
            "Give a Stan program with --model, or a formula with --logdensity. For Gibbs sampling from conditionals alone, name the variables with --start.");
      }
      TargetDensity stated =
          new FormulaTarget(
              options.logdensity(), options.prior(), data.scope(), options.start(), run);
      return options.method() instanceof GradientKernel
          ? UnconstrainedTarget.of(stated, options.prior(), run)
          : stated;
    }
    if (options.logdensity().isPresent() || !options.prior().isEmpty()) {
      throw new InputException(
          "--model is the whole posterior, and cannot go with --logdensity or --prior.");
    }
    return options.model().get() instanceof TargetDensity target
        ? target
        : run.use(Language.class)
            .model(
                run.use(Language.class)
                    .including(options.model().get().toString(), options.include(), run),
                data,
                run);
  }
}
