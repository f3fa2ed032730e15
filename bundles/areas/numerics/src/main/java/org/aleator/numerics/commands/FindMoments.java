package org.aleator.numerics.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.numerics.MomentMethod;
import org.aleator.api.numerics.SampleMoments;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The moments of one column, or of each of several. */
@Component
@Command(
    name = "numerics:moments",
    summary = "Give the mean, variance and higher moments, and their condition number",
    example = "--x '[1000000004,1000000007,1000000013,1000000016]'")
public final class FindMoments implements Operation<FindMoments.Options> {
  public record Options(Source source, @Option("How to find them") MomentMethod method) {}

  private record Answer(
      int count,
      double mean,
      @Nullable Double variance,
      @Nullable Double sd,
      @Nullable Double skewness,
      @Nullable Double kurtosis,
      @Nullable Double condition,
      Verdict verdict)
      implements Outcome {}

  private record Several(Map<String, Answer> columns, Verdict verdict) implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Table table = options.source().table(Optional.empty());
    Map<String, Answer> answers = new LinkedHashMap<>();
    for (String name : table.names()) {
      answers.put(
          name,
          answer(
              name,
              options
                  .method()
                  .of(
                      table
                          .select(List.of(name))
                          .complete(List.of(name), run)
                          .column(name)
                          .numbers(),
                      run),
              run));
    }
    return answers.size() == 1
        ? answers.values().iterator().next()
        : new Several(
            answers,
            answers.values().stream()
                .map(Answer::verdict)
                .filter(verdict -> !verdict.isOk())
                .findFirst()
                .orElse(Verdict.OK));
  }

  private static Answer answer(String name, SampleMoments m, Run run) {
    if (m.count() == 1 || m.sd() == 0) {
      run.warn(
          "\""
              + name
              + "\" has "
              + (m.count() == 1 ? "one value, so its variance," : "no spread, so its")
              + " skewness, kurtosis and condition number are undefined.");
    } else if (m.sd() > 0
        && (Double.isInfinite(m.variance()) || m.variance() < Double.MIN_NORMAL)) {
      run.warn(
          "The variance of \"" + name + "\" is beyond the range of a double; sd is not affected.");
    }
    return new Answer(
        m.count(),
        m.mean(),
        defined(m.variance()),
        defined(m.sd()),
        defined(m.skewness()),
        defined(m.kurtosis()),
        defined(m.condition()),
        m.variance() < 0
            ? Verdict.failed(
                "Cancellation made the variance of \""
                    + name
                    + "\" negative. Use --method corrected-two-pass.")
            : Verdict.OK);
  }

  private static @Nullable Double defined(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
