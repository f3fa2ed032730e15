package org.aleator.mcmc.commands;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Loo;
import org.aleator.api.mcmc.LooEstimator;
import org.aleator.mcmc.sampling.DrawsReader;
import org.osgi.service.component.annotations.Component;

/** Leave-one-out cross-validation of one fit, or of several side by side. */
@Component
@Command(
    name = "mcmc:loo",
    summary = "Estimate how well fits predict, by leave-one-out cross-validation, and compare them",
    example = "--fit examples/data/schools-pooled-draws.csv",
    parts = {"rows", "estimates", "comparison"})
public final class LeaveOneOut implements Operation<LeaveOneOut.Options> {
  public record Options(
      @Option(
              value =
                  "A fit: a result, its file, or the files of its chains joined by commas. Repeat it to compare fits",
              positional = true)
          List<Object> fit,
      @Option(
              value = "The variable that holds each observation's log-likelihood",
              byDefault = "log_lik")
          String loglik,
      @Option("The estimator") LooEstimator method) {}

  @Override
  public Loo run(Options options, Run run) {
    if (options.fit().isEmpty()) {
      throw new InputException(
          "--fit is required: the draws, with the log-likelihood of each observation.");
    }
    if (options.fit().size() == 1) {
      return estimate(options.fit().get(0), options, run);
    }
    Map<String, Loo> fits = new LinkedHashMap<>();
    for (Object fit : options.fit()) {
      boolean named =
          (fit instanceof String || fit instanceof Path) && !fits.containsKey(fit.toString());
      String name = named ? fit.toString() : "fit " + (fits.size() + 1);
      try {
        fits.put(
            name,
            run.nested(
                own -> estimate(fit, options, own), warning -> run.warn(name + ": " + warning)));
      } catch (InputException e) {
        throw new InputException(name + ": " + e.getMessage(), e);
      }
    }
    return Loo.compare(fits);
  }

  private static Loo estimate(Object fit, Options options, Run run) {
    return options.method().estimate(DrawsReader.fit(fit, run), options.loglik(), run);
  }
}
