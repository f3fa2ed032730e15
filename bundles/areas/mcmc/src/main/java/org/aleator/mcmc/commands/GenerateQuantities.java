package org.aleator.mcmc.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Predictive;
import org.aleator.api.mcmc.PredictiveSampler;
import org.aleator.api.mcmc.SamplingProblem;
import org.aleator.api.model.Model;
import org.aleator.mcmc.predictive.PriorDraws;
import org.aleator.mcmc.reports.PredictiveReport;
import org.aleator.mcmc.sampling.DrawsReader;
import org.osgi.service.component.annotations.Component;

/** A program's generated quantities, on the draws of a fit or of its prior. */
@Component
@Command(
    name = "model:generate",
    summary = "Run a Stan program's generated quantities on the draws of a fit, or of the prior",
    example =
        "--model examples/models/schools-pooled.stan --data examples/data/schools.json --fit examples/data/schools-pooled-draws.csv --seed 1",
    parts = {"draws", "parameters", "estimates", "checks", "rows"})
public final class GenerateQuantities implements Operation<GenerateQuantities.Options> {
  private static final int CHAINS = 4;
  private static final int WARM_UP = 1000;

  public record Options(
      ProgramOptions program,
      @Option("The draws of the parameters: a result, its file, or the files of its chains")
          List<Object> fit,
      @Option("Draw the parameters from the prior, which is the program without its likelihood")
          boolean prior,
      @Option(
              value = "Data that are observed, besides those that have a law or a y_rep",
              commas = true,
              usedWith = "prior")
          List<String> observed,
      @Option(
              value = "The draws from the prior, in each of four chains",
              byDefault = "1000",
              min = 10,
              usedWith = "prior")
          int draws,
      IntervalOptions intervals) {}

  @Override
  public PredictiveReport run(Options options, Run run) {
    if (options.prior() != options.fit().isEmpty()) {
      throw new InputException("Give either the draws of a fit with --fit, or --prior.");
    }
    Model model = options.program().compile(run);
    PredictiveSampler sampler = run.use(PredictiveSampler.class);
    Predictive answer;
    if (options.prior()) {
      Model prior = PriorDraws.prior(model, options.program().allData(), options.observed(), run);
      answer =
          sampler.sample(
              new SamplingProblem(prior, PriorDraws.kernel(run), CHAINS, WARM_UP, options.draws()),
              run);
    } else {
      answer =
          sampler.generate(
              model,
              options.fit().size() == 1
                  ? DrawsReader.fit(options.fit().get(0), run)
                  : DrawsReader.read(options.fit(), List.of(), run),
              run);
    }
    return new PredictiveReport(answer, options.intervals().level());
  }
}
