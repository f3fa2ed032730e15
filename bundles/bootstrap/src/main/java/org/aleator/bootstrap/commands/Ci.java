package org.aleator.bootstrap.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.IntervalMethod;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The standard error and confidence intervals of a statistic. */
@Component
@Command(
    name = "bootstrap:ci",
    summary = "Give a statistic's standard error and confidence intervals",
    example = "--data examples/data/patients.csv --stat 'median(days)' --seed 1")
public final class Ci implements Operation<Ci.Options> {
  /** Its options. */
  public record Options(
      @Option("The table") Table data,
      @Option("The statistic, such as 'median(days)' or 'cor(x, y)'") String stat,
      @Option(
              value = "The number of resamples",
              byDefault = "10000",
              min = 2,
              max = BootstrapProblem.MAX_REPLICATES)
          int replicates,
      @Option(value = "The confidence level", byDefault = "0.95", above = 0, below = 1)
          double level,
      @Option("How to resample") BootstrapScheme method,
      @Option(value = "The intervals to give", byDefault = "bca,percentile,basic,normal")
          List<Named<IntervalMethod>> interval,
      @Option("Constants, as a=1,b=2") Scope let) {}

  private record Answer(
      @Nullable Double estimate,
      @Nullable Double se,
      @Nullable Double bias,
      double level,
      Map<String, Optional<Interval>> intervals,
      int rows,
      int replicates,
      Optional<Integer> undefined,
      @Detail double[] values,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Formula formula =
        run.use(Language.class).formula(options.stat(), options.let().with(options.data()), run);
    Table data = options.data().select(formula.columns()).complete(formula.columns(), run);
    Statistic statistic =
        (formula.variables().isEmpty() ? formula.in(options.let().with(data)) : formula)
            .statistic();
    Replicates replicates =
        options.method().resample(new BootstrapProblem(data, statistic, options.replicates()), run);
    boolean valid = replicates.verdict().isOk();
    Map<String, Optional<Interval>> intervals = new LinkedHashMap<>();
    for (Named<IntervalMethod> method : options.interval()) {
      intervals.put(
          method.name(),
          valid ? method.algorithm().interval(replicates, options.level(), run) : Optional.empty());
    }
    return new Answer(
        Double.isNaN(replicates.estimate()) ? null : replicates.estimate(),
        valid ? replicates.se() : null,
        valid ? replicates.bias() : null,
        options.level(),
        intervals,
        data.rowCount(),
        options.replicates(),
        Optional.of(replicates.undefined()).filter(count -> count > 0),
        replicates.sorted(),
        replicates.verdict());
  }
}
