package org.aleator.bootstrap.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.model.Language;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.api.rng.RandomStream;
import org.aleator.bootstrap.schemes.Resampling;
import org.aleator.bootstrap.statistics.ColumnLaw;
import org.aleator.bootstrap.statistics.RowStrata;
import org.aleator.kernels.Moments;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Tests a hypothesis by simulating the statistic under it. */
@Component
@Command(
    name = "bootstrap:test",
    summary = "Test a hypothesis by resampling",
    example =
        "--data examples/data/patients.csv --stat 'cor(age, days)' --method permutation --group age --seed 1")
public final class TestHypothesis implements Operation<TestHypothesis.Options> {
  /**
   * How the hypothesis is made to hold: by moving the data or the replicates, by shuffling a
   * column, or by drawing from a fitted law.
   */
  public enum Scheme {
    SHIFT,
    PERMUTATION,
    GOODNESS_OF_FIT
  }

  /** Which values of the statistic speak against the hypothesis. */
  public enum Alternative {
    TWO_SIDED,
    GREATER,
    LESS
  }

  public record Options(
      StatisticOptions subject,
      @Option(value = "How to simulate under the hypothesis", byDefault = "shift") Scheme method,
      @Option("The column that marks the samples; permutation shuffles it") Optional<String> group,
      @Option(
              "For shift: the statistic's value under the hypothesis, or with --shift the column's mean; 0 by default")
          Optional<Double> hypothesis,
      @Option(
              "For shift: move this column's samples to one mean, as a t statistic needs, and not the replicates")
          Optional<String> shift,
      @Option("For goodness-of-fit: the law, as 'x ~ normal(mean(x), sd(x))'")
          Optional<String> draw,
      @Option("For goodness-of-fit: a command whose estimates --draw may name")
          Optional<Object> fit,
      @Option("The side; two-sided by default, but greater for goodness-of-fit")
          Optional<Alternative> alternative,
      @Option(
              value = "The number of resamples",
              byDefault = "9999",
              min = 2,
              max = BootstrapProblem.MAX_REPLICATES)
          int replicates) {}

  private record Answer(
      @Nullable Double statistic,
      @Nullable Double pValue,
      @Nullable Double pValueSe,
      Alternative alternative,
      int rows,
      int replicates,
      @Detail double[] values,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    boolean fit = options.method() == Scheme.GOODNESS_OF_FIT;
    if ((options.method() != Scheme.SHIFT
            && (options.hypothesis().isPresent() || options.shift().isPresent()))
        || (fit
            ? options.group().isPresent()
            : options.draw().isPresent() || options.fit().isPresent())) {
      throw new InputException(
          "--hypothesis and --shift belong to the shift test, --draw and --fit to goodness-of-fit, and --group to shift and permutation.");
    }
    Replicates simulated =
        switch (options.method()) {
          case SHIFT -> shift(options, run);
          case PERMUTATION -> permutation(options, run);
          case GOODNESS_OF_FIT -> goodnessOfFit(options, run);
        };
    Alternative side =
        options.alternative().orElse(fit ? Alternative.GREATER : Alternative.TWO_SIDED);
    int count = simulated.sorted().length;
    double observed = simulated.estimate();
    double rounding = Math.max(1e-9 * simulated.se(), 4 * Math.ulp(observed));
    double less = (1 + count * simulated.cdf(observed + rounding)) / (count + 1);
    double greater = (1 + count * (1 - simulated.cdf(observed - rounding))) / (count + 1);
    double tail =
        switch (side) {
          case LESS -> less;
          case GREATER -> greater;
          case TWO_SIDED -> Math.min(0.5, Math.min(less, greater));
        };
    int sides = side == Alternative.TWO_SIDED ? 2 : 1;
    boolean valid = simulated.verdict().isOk();
    if (valid && tail * (count + 1) < 1.5) {
      run.warn(
          "No resample is as extreme as the data, so the p-value is only an upper bound. Raise --replicates to lower it.");
    }
    return new Answer(
        Double.isNaN(observed) ? null : observed,
        valid ? sides * tail : null,
        valid ? sides * Math.sqrt(tail * (1 - tail) / count) : null,
        side,
        simulated.problem().data().rowCount(),
        options.replicates(),
        simulated.sorted(),
        simulated.verdict());
  }

  private static BootstrapProblem problem(Options options, Run run) {
    BootstrapProblem problem =
        options
            .subject()
            .problem(
                options.replicates(),
                Stream.concat(options.group().stream(), options.shift().stream()).toList(),
                run);
    if (problem.statistic().size() > 1) {
      throw new InputException(
          "A test needs one number, and the statistic has "
              + problem.statistic().names()
              + ". Pick one, as with --field estimate/NAME.");
    }
    return problem;
  }

  private static Replicates shift(Options options, Run run) {
    BootstrapProblem given = problem(options, run);
    BootstrapProblem problem = options.group().map(given::within).orElse(given);
    BootstrapScheme scheme = run.use(BootstrapScheme.class, "ordinary");
    double observed = Resampling.estimates(problem, run)[0];
    if (options.shift().isEmpty()) {
      double gap = options.hypothesis().orElse(0.0) - observed;
      RowStrata strata = RowStrata.of(problem);
      return Replicates.of(
          problem,
          observed,
          Arrays.stream(
                  Resampling.ofRows(
                      problem, Resampling.blockSize(problem), count -> strata::draw, run)[0])
              .map(value -> value + gap)
              .toArray(),
          run);
    }
    double[] x = problem.data().column(options.shift().get()).numbers();
    double[] means = RowStrata.of(problem).means(x);
    double common =
        options.hypothesis().orElse(problem.strata().isPresent() ? Moments.mean(x, x.length) : 0);
    Table moved =
        problem
            .data()
            .with(
                Column.of(
                    options.shift().get(),
                    IntStream.range(0, x.length)
                        .mapToDouble(i -> x[i] - means[i] + common)
                        .toArray()));
    return Replicates.of(
        problem,
        observed,
        scheme.resample(problem.on(moved, problem.replicates()), run).sorted().clone(),
        run);
  }

  private static Replicates permutation(Options options, Run run) {
    BootstrapProblem problem = problem(options, run);
    Column labels =
        problem
            .data()
            .column(
                options
                    .group()
                    .orElseThrow(
                        () ->
                            new InputException(
                                "The permutation test needs --group, the column to shuffle.")));
    if (!problem.columns().contains(labels.name())) {
      throw new InputException(
          "The statistic does not read \""
              + labels.name()
              + "\", so shuffling it changes nothing.");
    }
    RowStrata strata = RowStrata.of(problem);
    return simulate(
        problem,
        stream -> {
          int[] rows = new int[labels.size()];
          for (int[] stratum : strata.rows()) {
            for (int i = 0; i < stratum.length; i++) {
              int other = stratum[stream.index(i + 1)];
              rows[stratum[i]] = rows[other];
              rows[other] = stratum[i];
            }
          }
          return problem.data().with(labels.rows(rows));
        },
        run);
  }

  private static Replicates goodnessOfFit(Options options, Run run) {
    StatisticOptions subject = options.subject();
    String text =
        options
            .draw()
            .orElseThrow(
                () ->
                    new InputException(
                        "The goodness-of-fit test needs --draw, a law such as 'x ~ normal(mean(x), sd(x))'."));
    List<String> read =
        run.use(Language.class)
            .statement(text, subject.let().with(subject.data()), run)
            .logDensity()
            .columns();
    Optional<BootstrapProblem> stated =
        subject.isStated() ? Optional.of(problem(options, run)) : Optional.empty();
    Table data = stated.map(BootstrapProblem::data).orElse(subject.data()).complete(read, run);
    ColumnLaw law = new ColumnLaw(text, options.fit(), subject.let(), data, run);
    double[][] parameters = law.parameters(data, run);
    return simulate(
        new BootstrapProblem(
            data,
            stated.map(BootstrapProblem::statistic).orElse(law::distance),
            options.replicates()),
        stream -> law.draw(data, parameters, stream),
        run);
  }

  private static Replicates simulate(
      BootstrapProblem problem, Function<RandomStream, Table> tables, Run run) {
    return Replicates.of(
        problem,
        problem.statistic().of(problem.data(), run),
        Resampling.ofTables(problem, tables, run)[0],
        run);
  }
}
