package org.aleator.bootstrap.commands;

import java.util.List;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BlockLength;
import org.aleator.api.bootstrap.JackknifeMethod;
import org.aleator.bootstrap.answers.BlockLengthReport;
import org.osgi.service.component.annotations.Component;

/**
 * The block length for a series, or for a statistic of it by way of that statistic's linear part.
 */
@Component
@Command(
    name = "bootstrap:block-length",
    summary = "Choose the block length for resampling a series",
    example = "--data examples/data/levels.csv --columns level")
public final class ChooseBlockLength implements Operation<ChooseBlockLength.Options> {
  public record Options(StatisticOptions subject, @Option("The rule") BlockLength method) {}

  @Override
  public BlockLengthReport run(Options options, Run run) {
    StatisticOptions subject = options.subject();
    if (subject.strata().isPresent()) {
      throw new InputException("A block length is for one series, so --strata cannot be used.");
    }
    double[] series =
        subject.isStated()
            ? run.use(JackknifeMethod.class).influence(subject.problem(2, List.of(), run), run)
            : EstimateEcdf.column(subject.data(), subject.columns(), run).numbers();
    return BlockLengthReport.of(options.method().choose(series, run), series.length);
  }
}
