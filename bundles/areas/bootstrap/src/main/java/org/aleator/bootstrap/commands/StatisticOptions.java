package org.aleator.bootstrap.commands;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.bootstrap.answers.TermNames;
import org.aleator.bootstrap.statistics.FittedStatistic;
import org.aleator.bootstrap.statistics.LaggedStatistic;
import org.aleator.bootstrap.statistics.LeastSquaresCoefficients;
import org.aleator.bootstrap.statistics.NamedFormulas;
import org.aleator.bootstrap.statistics.RowStrata;

/** The options that state a table and its statistic. */
public record StatisticOptions(
    @Option("The table") Table data,
    @Option(
            "The statistic: a formula such as 'median(days)' or 'r = cor(x, y)', repeated for several; or a command, a closure or a Java Statistic")
        List<Object> stat,
    @Option(
            value =
                "The fields of a command's result that are the statistic; by default its estimate",
            commas = true)
        List<String> field,
    @Option(
            value = "The columns that the statistic reads, where that cannot be seen from it",
            commas = true)
        List<String> columns,
    @Option("The column that marks separate samples") Optional<String> strata,
    @Option(
            "The response of a regression; without --stat, the statistic is its least-squares coefficients")
        Optional<String> response,
    @Option(
            value = "The numeric predictors of a linear regression, which has an intercept",
            commas = true)
        List<String> predictors,
    @Option(
            value = "Lets the statistic read y_lag1 and so on, up to this lag",
            byDefault = "0",
            min = 0,
            max = 1000,
            usedWith = {"stat", "response"})
        int maxLag,
    @Option("Constants, as a=1,b=2") Scope let) {
  private static final Pattern NAMED =
      Pattern.compile("\\s*([\\w.]+)\\s*=([^=].*)", Pattern.DOTALL);
  private static final Pattern RESPONSE =
      Pattern.compile("(?:--formula=)?\\s*`?([^`~]+?)`?\\s*~.*");

  boolean isStated() {
    return !stat.isEmpty() || response.isPresent();
  }

  /** The problem, on the rows that are complete in the columns read and in these further ones. */
  BootstrapProblem problem(int replicates, List<String> further, Run run) {
    if (!isStated()) {
      throw new InputException(
          "--stat is required: a formula such as 'median(days)', or a command.");
    }
    if (response.isEmpty() && !predictors.isEmpty()) {
      throw new InputException("--predictors needs --response, the column that they predict.");
    }
    List<String> read = read(run);
    Table complete = usable(read, Stream.concat(further.stream(), strata.stream()).toList(), run);
    Statistic statistic = statistic(lagged(complete), run);
    if (!field.isEmpty() && !(statistic instanceof FittedStatistic)) {
      throw new InputException("--field is for a statistic that is a command or a closure.");
    }
    if (strata.isPresent()
        && Arrays.stream(RowStrata.of(complete, strata).rows())
            .anyMatch(rows -> rows.length == 1)) {
      run.warn(
          "A stratum of \"" + strata.get() + "\" has one row, which adds nothing to the error.");
    }
    return new BootstrapProblem(
        complete,
        maxLag == 0 ? statistic : new LaggedStatistic(statistic, maxLag),
        replicates,
        read,
        strata,
        regression(statistic));
  }

  /**
   * Refuses formulas that do not read the column of groups, since they cannot compare the groups.
   */
  void requireReads(String group, Run run) {
    String name = data.column(group).name();
    if (isFormulas()
        && read(run).stream().noneMatch(column -> data.column(column).name().equals(name))) {
      throw new InputException(
          "--stat does not read "
              + name
              + ", so it cannot compare the groups. Give a difference, such as 'mean(y["
              + name
              + " == \"a\"]) - mean(y["
              + name
              + " == \"b\"])'; or test its value with --hypothesis.");
    }
  }

  /**
   * The rows that are complete in these columns. A command may give a missing cell a meaning, such
   * as an open end of an interval. It shows that by another answer without those rows, and then
   * keeps them.
   */
  private Table usable(List<String> read, List<String> marks, Run run) {
    List<String> all = Stream.concat(read.stream(), marks.stream()).distinct().toList();
    int[] whole =
        IntStream.range(0, data.rowCount())
            .filter(row -> read.stream().noneMatch(name -> data.column(name).isMissing(row)))
            .toArray();
    boolean meaningful =
        whole.length < data.rowCount()
            && stat.size() == 1
            && FittedStatistic.command(stat.get(0)).isPresent()
            && run.nested(
                own -> FittedStatistic.usesOtherRows(stat.get(0), field, data, whole, own),
                warning -> {});
    return data.complete(meaningful ? marks : all, run);
  }

  private Table lagged(Table table) {
    return maxLag == 0 ? table : LaggedStatistic.tuples(table, maxLag);
  }

  private boolean isFormulas() {
    return !stat.isEmpty()
        && stat.stream()
            .allMatch(given -> given instanceof String && FittedStatistic.command(given).isEmpty());
  }

  private Stream<String> words() {
    return stat.stream()
        .flatMap(given -> FittedStatistic.command(given).stream())
        .flatMap(words -> words.stream().skip(1))
        .map(Object::toString);
  }

  /**
   * A command is taken to read the columns that its words name, or all if they name none or hold a
   * formula's dot.
   */
  private List<String> read(Run run) {
    Set<String> read = new LinkedHashSet<>(columns);
    response.ifPresent(read::add);
    read.addAll(predictors);
    if (isFormulas()) {
      Scope scope = let.with(lagged(data));
      stat.forEach(
          text ->
              run.use(Language.class)
                  .formula(body(text), scope, run)
                  .columns()
                  .forEach(
                      name ->
                          read.add(
                              data.find(name).isPresent()
                                  ? name
                                  : name.replaceFirst("_lag\\d+$", ""))));
    } else if (columns.isEmpty() && !stat.isEmpty()) {
      String line =
          words().filter(word -> !word.matches("--[a-z-]+")).collect(Collectors.joining(" "));
      List<String> named = data.names().stream().filter(name -> mentions(line, name)).toList();
      read.addAll(named.isEmpty() || mentions(line, ".") ? data.names() : named);
    }
    return List.copyOf(read);
  }

  private static boolean mentions(String line, String name) {
    return Pattern.compile("(?<![\\w.])" + Pattern.quote(name) + "(?![\\w.])").matcher(line).find();
  }

  private static String body(Object text) {
    Matcher named = NAMED.matcher(text.toString());
    return named.matches() ? named.group(2) : text.toString();
  }

  private Statistic statistic(Table table, Run run) {
    if (stat.isEmpty()) {
      return new LeastSquaresCoefficients(response.orElseThrow(), predictors);
    }
    if (isFormulas()) {
      List<String> names =
          stat.stream().map(text -> NAMED.matcher(text.toString()).replaceFirst("$1")).toList();
      if (Set.copyOf(names).size() < names.size()) {
        throw new InputException("Two statistics have the same name: " + names + ".");
      }
      List<String> texts = stat.stream().map(StatisticOptions::body).toList();
      List<Statistic> parts =
          texts.stream()
              .map(text -> run.use(Language.class).formula(text, let.with(table), run).statistic())
              .toList();
      return new NamedFormulas(names.size() == 1 ? List.of() : names, texts, parts);
    }
    if (stat.size() > 1) {
      throw new InputException(
          "Only formulas can be given as several --stat. For more of a command's numbers, use --field.");
    }
    return stat.get(0) instanceof Statistic given
        ? given
        : FittedStatistic.of(stat.get(0), field, table, run);
  }

  private Optional<BootstrapProblem.Regression> regression(Statistic statistic) {
    if (statistic instanceof FittedStatistic fit && predictors.isEmpty()) {
      return response
          .or(
              () ->
                  words()
                      .map(RESPONSE::matcher)
                      .filter(Matcher::matches)
                      .map(found -> found.group(1))
                      .findFirst())
          .map(name -> new BootstrapProblem.Regression(name, fit::fitted));
    }
    return response.map(
        name ->
            new BootstrapProblem.Regression(
                name,
                (table, run) -> new LeastSquaresCoefficients(name, predictors).fitted(table)));
  }

  /** What the values of the problem's statistic are called. */
  TermNames names(BootstrapProblem problem) {
    return new TermNames(
        problem.statistic().names(),
        isFormulas() ? NAMED.matcher(stat.get(0).toString()).replaceFirst("$1") : "statistic");
  }
}
