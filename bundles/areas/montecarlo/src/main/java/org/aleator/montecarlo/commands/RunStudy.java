package org.aleator.montecarlo.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Order;
import org.aleator.montecarlo.models.Batch;
import org.aleator.montecarlo.models.CompiledStatements;
import org.jspecify.annotations.Nullable;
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
        "--command 'bootstrap:ci --stat mean(x) --replicates 499' --draw 'x ~ exponential(1)' --rows 30 --truth 1 --replicates 100 --seed 1")
public final class RunStudy implements Operation<RunStudy.Options> {
  private static final int BLOCK = 4;
  private static final double NORMAL_975 = 1.959963984540054;

  public record Options(
      @Option(
              value =
                  "The command with its arguments, as one text or a list; it gets each table as --data",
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
      @Option("Which of several estimates to study") Optional<String> parameter,
      @Option(value = "The number of repetitions", byDefault = "1000", min = 2, max = 1_000_000)
          int replicates,
      @Option("Constants, as a=1,b=2") Scope let) {}

  private record Answer(
      @Nullable Double estimate,
      @Nullable Double se,
      Optional<Double> bias,
      @Nullable Double variance,
      Optional<Double> mse,
      Optional<Double> averageSe,
      Optional<Map<String, Coverage>> intervals,
      Optional<Interval> envelope,
      int replicates,
      Optional<Integer> failed,
      @Detail double[] values,
      @Detail Optional<Table> running,
      Verdict verdict)
      implements Outcome {}

  /** An interval that is undefined does not cover. */
  private record Coverage(double coverage, double se, double width, Optional<Long> undefined) {}

  @Override
  public Object run(Options options, Run run) {
    List<?> words =
        options.command() instanceof List<?> list
            ? list
            : Arguments.words(options.command().toString());
    if (words.contains("--seed")) {
      throw new InputException(
          "Give --seed to the study, not to its command: each repetition needs numbers of its own.");
    }
    CompiledStatements program =
        CompiledStatements.of(
            options.draw(), options.step(), Optional.empty(), Optional.empty(), options.let(), run);
    Function<Run, Result<?>> once =
        own ->
            own.call(
                words,
                program.variables().isEmpty()
                    ? Arguments.none()
                    : Arguments.of("data", table(program, options.rows(), own)));
    Reading reading = Reading.of(run.nested(once, warning -> {}), options.parameter());
    List<double[]> all = new ArrayList<>();
    run.replicate(
        (options.replicates() - 1) / BLOCK + 1,
        (block, own) ->
            LongStream.range(block * BLOCK, Math.min(options.replicates(), (block + 1) * BLOCK))
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(reading.attempt(once, own)))
                .toArray(),
        part -> {
          for (int from = 0; from < part.length; from += reading.width()) {
            all.add(Arrays.copyOfRange(part, from, from + reading.width()));
          }
        });
    return summary(
        all.stream().filter(row -> Double.isFinite(row[0])).toList(), reading, options, run);
  }

  /** Independent rows, or the steps of one path. */
  private static Table table(CompiledStatements program, int rows, Run run) {
    Batch batch = Batch.of(program, program.each().isEmpty() ? rows : 1, run.stream());
    double[][] x = program.each().isEmpty() ? batch.x() : new double[batch.x().length][rows];
    for (int t = 0; t < rows && !program.each().isEmpty(); t++) {
      run.checkpoint();
      program.each().forEach(step -> step.run(batch));
      for (int j = 0; j < x.length; j++) {
        x[j][t] = batch.x()[j][0];
      }
    }
    return Table.of(
        IntStream.range(0, x.length)
            .mapToObj(j -> Column.of(program.variables().get(j).replaceAll("[\\[\\]]", ""), x[j]))
            .toList());
  }

  private static Answer summary(List<double[]> rows, Reading reading, Options options, Run run) {
    int n = rows.size();
    int failed = options.replicates() - n;
    if (failed > 0) {
      run.warn(
          "The command gave no valid answer in "
              + failed
              + " of "
              + options.replicates()
              + " repetitions. The figures describe only the rest.");
    }
    double[] values = column(rows, 0);
    if (n < 2 || failed > n) {
      return new Answer(
          null,
          null,
          Optional.empty(),
          null,
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          options.replicates(),
          Optional.of(failed),
          values,
          Optional.empty(),
          Verdict.failed("The command fails too often for the rest to be trusted."));
    }
    Moments moments = Moments.of(values, n);
    Map<String, Coverage> intervals = new LinkedHashMap<>();
    List<String> names = reading.intervals();
    options
        .truth()
        .ifPresent(
            truth ->
                IntStream.range(0, names.size())
                    .forEach(k -> intervals.put(names.get(k), coverage(rows, 2 + 2 * k, truth))));
    Optional<Double> bias = options.truth().map(truth -> moments.mean() - truth);
    List<Interval> bands =
        IntStream.range(reading.width() - reading.sizes().length, reading.width())
            .mapToObj(c -> envelope(column(rows, c)))
            .toList();
    Table running =
        Table.of(
            Column.of("n", reading.sizes()),
            Column.of("lower", bands.stream().mapToDouble(Interval::lower).toArray()),
            Column.of("upper", bands.stream().mapToDouble(Interval::upper).toArray()));
    return new Answer(
        moments.mean(),
        Math.sqrt(moments.variance() / n),
        bias,
        moments.variance(),
        bias.map(gap -> gap * gap + moments.squares() / n),
        Optional.of(
                Arrays.stream(column(rows, 1))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN))
            .filter(Double::isFinite),
        Optional.of(intervals).filter(map -> !map.isEmpty()),
        Optional.of(envelope(values)),
        options.replicates(),
        Optional.of(failed).filter(count -> count > 0),
        values,
        Optional.of(running).filter(table -> table.rowCount() > 0),
        Verdict.OK);
  }

  private static double[] column(List<double[]> rows, int c) {
    return rows.stream().mapToDouble(row -> row[c]).toArray();
  }

  /** The central 95% of the values. */
  private static Interval envelope(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? new Interval(Double.NaN, Double.NaN)
        : new Interval(Order.quantile(sorted, 0.025), Order.quantile(sorted, 0.975));
  }

  private static Coverage coverage(List<double[]> rows, int c, double truth) {
    double share =
        rows.stream().filter(row -> row[c] <= truth && truth <= row[c + 1]).count()
            / (double) rows.size();
    DoubleSummaryStatistics widths =
        rows.stream()
            .mapToDouble(row -> row[c + 1] - row[c])
            .filter(width -> !Double.isNaN(width))
            .summaryStatistics();
    return new Coverage(
        share,
        Math.sqrt(share * (1 - share) / rows.size()),
        widths.getAverage(),
        Optional.of(rows.size() - widths.getCount()).filter(count -> count > 0));
  }

  /**
   * Turns a result into a row: the estimate, its error, the ends of each interval, and the running
   * estimate at these sizes.
   */
  private record Reading(
      String field, Optional<String> parameter, List<String> intervals, double[] sizes) {
    static Reading of(Result<?> first, Optional<String> parameter) {
      Fields fields = first.fields();
      String field =
          Stream.of("estimate", "value", "p_value")
              .filter(fields.asMap()::containsKey)
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "The command's result has no estimate to study. "
                              + String.join(" ", first.warnings())));
      if (fields.get(field) instanceof Fields several
          && parameter.filter(several.asMap()::containsKey).isEmpty()) {
        throw new InputException(
            "The command has named estimates, so pick one with --parameter."
                + InputException.hint(parameter.orElse(""), several.asMap().keySet()));
      }
      Reading bare = new Reading(field, parameter, List.of(), new double[0]);
      List<String> intervals =
          bare.pick(fields, "intervals") instanceof Fields named
              ? List.copyOf(named.asMap().keySet())
              : fields.asMap().containsKey("se") ? List.of("interval") : List.of();
      return new Reading(
          field,
          parameter,
          intervals,
          fields.asMap().get("running") instanceof Fields table
              ? table.numbers("columns", "n")
              : new double[0]);
    }

    int width() {
      return 2 + 2 * intervals.size() + sizes.length;
    }

    private @Nullable Object pick(Fields fields, String name) {
      Object value = fields.asMap().get(name);
      return parameter.isPresent() && value instanceof Fields several
          ? several.asMap().get(parameter.get())
          : value;
    }

    /** A table that the command refuses, like an answer that is not valid, gives NaN. */
    double[] attempt(Function<Run, Result<?>> once, Run run) {
      double[] row = new double[width()];
      Arrays.fill(row, Double.NaN);
      try {
        Result<?> result = once.apply(run);
        return result.status() == Status.OK ? read(Fields.of(result.answer()), row) : row;
      } catch (InputException e) {
        return row;
      }
    }

    private double[] read(Fields fields, double[] row) {
      row[0] = pick(fields, field) instanceof Number number ? number.doubleValue() : Double.NaN;
      row[1] = pick(fields, "se") instanceof Number number ? number.doubleValue() : Double.NaN;
      for (int k = 0; k < intervals.size(); k++) {
        Object ends =
            pick(fields, "intervals") instanceof Fields named
                ? named.asMap().get(intervals.get(k))
                : pick(fields, "interval") instanceof double[] own
                    ? own
                    : new double[] {row[0] - NORMAL_975 * row[1], row[0] + NORMAL_975 * row[1]};
        if (ends instanceof double[] pair) {
          System.arraycopy(pair, 0, row, 2 + 2 * k, 2);
        }
      }
      if (fields.asMap().get("running") instanceof Fields table) {
        double[] path = table.numbers("columns", "estimate");
        System.arraycopy(path, 0, row, width() - sizes.length, Math.min(path.length, sizes.length));
      }
      return row;
    }
  }
}
