package org.aleator.survival.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.Design;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.Factor;
import org.aleator.api.survival.SurvivalProblem;

/**
 * A formula taken apart.
 *
 * @param terms the right side's parts between plus signs, but for the strata
 * @param strata the columns whose combinations are the strata
 */
public record SurvivalFormula(
    SurvivalProblem problem, String time, String event, List<String> terms, List<String> strata) {
  /** Of a problem. */
  public static SurvivalFormula of(SurvivalProblem problem, Run run) {
    DesignBuilder designs = run.use(DesignBuilder.class);
    List<String> sides = designs.split(problem.model().formula(), "~");
    if (sides.size() != 2 || sides.contains("")) {
      throw new InputException(
          "--formula needs a time, one ~ and a right side, with balanced brackets: time ~ x, or time ~ 1.");
    }
    if (problem.model().weights().isPresent()) {
      throw new InputException("Survival fits take no weights.");
    }
    List<String> response =
        new ArrayList<>(arguments(sides.get(0), "Surv", designs).orElse(sides.subList(0, 1)));
    if (response.size() > 2) {
      throw new InputException(
          "Surv() takes a time and an event. Times with a late entry, or censored in an interval, are not supported.");
    }
    problem.event().ifPresent(response::add);
    if (response.size() != 2) {
      throw new InputException(
          "Say once which times are events: by --event COLUMN, or as Surv(time, event) in the formula. If all are, give --event 1.");
    }
    List<String> terms = new ArrayList<>();
    List<String> strata = new ArrayList<>();
    for (String term : designs.split(sides.get(1), "+")) {
      Optional<List<String>> marks = arguments(term, "strata", designs);
      if (marks.isEmpty() && term.matches(".*(?<![\\w.])(strata|cluster|frailty|tt)\\(.*")) {
        throw new InputException(
            "The term "
                + term
                + " is not supported. strata(g) must stand alone between plus signs.");
      }
      marks.ifPresentOrElse(strata::addAll, () -> terms.add(term));
    }
    return new SurvivalFormula(problem, response.get(0), response.get(1), terms, strata);
  }

  private static Optional<List<String>> arguments(
      String text, String function, DesignBuilder designs) {
    return text.startsWith(function + "(")
            && text.endsWith(")")
            && designs.split(text, ")").size() == 2
        ? Optional.of(designs.split(text.substring(function.length() + 1, text.length() - 1), ","))
        : Optional.empty();
  }

  /**
   * The design of this right side, on the rows that are complete in the event and in these further
   * columns too.
   */
  public Design design(String right, List<String> marks, Run run) {
    List<String> further = new ArrayList<>(marks);
    further.add(event);
    // A dot must not stand for a column that only an expression such as status == 2 reads.
    Set<String> words =
        Pattern.compile("`[^`]*`|[\\p{L}\\d._]+")
            .matcher(String.join(" ", further))
            .results()
            .map(word -> word.group().replace("`", ""))
            .collect(Collectors.toSet());
    problem.model().data().names().stream().filter(words::contains).forEach(further::add);
    Design design =
        run.use(DesignBuilder.class)
            .build(problem.model().withFormula(time + " ~ " + right), further, run);
    if (design.trials().isPresent() || Arrays.stream(design.response()).anyMatch(t -> t < 0)) {
      throw new InputException(
          "The response " + time + " must be times: numbers that are not negative.");
    }
    return design;
  }

  /** Whether each row had its event. */
  public boolean[] events(Table data, Run run) {
    Optional<Column> words = data.find(event).filter(column -> !column.isNumeric());
    double[] flags =
        words
            .map(SurvivalFormula::truths)
            .orElseGet(() -> run.use(DesignBuilder.class).numbers(data, event, run));
    boolean[] events = new boolean[flags.length];
    for (int i = 0; i < flags.length; i++) {
      if (flags[i] != 0 && flags[i] != 1) {
        String found =
            words.isPresent()
                ? "\"" + words.get().cell(i) + "\""
                : String.valueOf(Column.of("", flags[i]).cell(0));
        throw new InputException(
            "The event must be 1 for an event and 0 for a censored time, and row "
                + data.rowNumbers().cell(i)
                + " has "
                + found
                + ". If that marks an event, give --event '"
                + event
                + " == "
                + found
                + "'.");
      }
      events[i] = flags[i] == 1;
    }
    return events;
  }

  private static double[] truths(Column column) {
    Map<String, Double> known = Map.of("true", 1.0, "yes", 1.0, "false", 0.0, "no", 0.0);
    return IntStream.range(0, column.size())
        .mapToDouble(
            i ->
                known.getOrDefault(
                    String.valueOf(column.label(i)).toLowerCase(Locale.ROOT), Double.NaN))
        .toArray();
  }

  /** The combinations of some columns; one level, named all, if there are none. */
  public static Factor combinations(Table data, List<String> columns, Run run) {
    return columns.isEmpty()
        ? new Factor(List.of("all"), new int[data.rowCount()])
        : run.use(DesignBuilder.class).factor(data, String.join(":", columns), run);
  }
}
