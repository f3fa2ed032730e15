package org.aleator.em.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.em.CensoredFitter;
import org.aleator.em.driver.ChoiceNames;
import org.aleator.em.mixture.ObservedColumns;
import org.aleator.em.models.CensoredEm;
import org.aleator.em.reports.EmReport;
import org.osgi.service.component.annotations.Component;

/** Fits a law to values of which some are known only by bounds. */
@Component
@Command(
    name = "em:censored",
    summary = "Fits a law to right, left or interval censored values",
    example = "--data examples/data/regimes.csv --columns capped --right censored --se louis",
    parts = {"trace", "estimates", "covariance"})
public final class FitCensored implements Operation<FitCensored.Options> {
  public record Options(
      @Option("The data") Table data,
      @Option(
              value =
                  "The column of values, or those of lower and upper bounds, where an empty cell is no bound",
              commas = true)
          List<String> columns,
      @Option("The column that is 1 where the true value is greater") Optional<String> right,
      @Option("The column that is 1 where the true value is less") Optional<String> left,
      @Option(value = "The law", byDefault = "normal") CensoredEm.CensoredLaw family,
      EmOptions fitting) {}

  @Override
  public EmReport run(Options options, Run run) {
    List<String> flags = Stream.concat(options.right().stream(), options.left().stream()).toList();
    List<String> names = TableInputs.chosen(options.data(), options.columns(), flags);
    boolean interval = options.columns().size() == 2;
    List<String> needed =
        interval
            ? flags
            : Stream.concat(Stream.of(ObservedColumns.single(names)), flags.stream()).toList();
    Table data = options.data().complete(needed, run);
    CensoredFitter.Problem problem =
        new CensoredFitter.Problem(
            ChoiceNames.of(options.family()),
            TableInputs.bounds(data, names.get(0), options.left(), Double.NEGATIVE_INFINITY),
            TableInputs.bounds(
                data, names.get(names.size() - 1), options.right(), Double.POSITIVE_INFINITY));
    return EmReport.of(
        run.use(CensoredFitter.class).fit(problem, options.fitting().settings("em"), run));
  }
}
