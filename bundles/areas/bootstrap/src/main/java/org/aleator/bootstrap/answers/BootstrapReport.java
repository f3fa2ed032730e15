package org.aleator.bootstrap.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.bootstrap.BootstrapEstimate;
import org.aleator.api.bootstrap.BootstrapEstimate.Term;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code bootstrap:ci}. Its fields are keyed by name if the statistic's values are.
 */
public record BootstrapReport(
    @Nullable Object estimate,
    @Nullable Object se,
    @Nullable Object bias,
    @Nullable Object corrected,
    double level,
    @Nullable Object intervals,
    int rows,
    int replicates,
    Optional<Integer> undefined,
    @Inline Map<String, Object> facts,
    @Detail Object values,
    @Unlisted BootstrapEstimate subject,
    @Unlisted List<String> names,
    Verdict verdict)
    implements Outcome, Presentation<BootstrapEstimate>, Tabulated, Illustrated {
  /** Of an estimate whose values have these names. */
  public static BootstrapReport of(BootstrapEstimate found, TermNames names) {
    List<Term> terms = found.terms();
    return new BootstrapReport(
        names.numbers(terms, Term::estimate),
        names.numbers(terms, Term::se),
        names.numbers(terms, Term::bias),
        names.numbers(terms, Term::corrected),
        found.level(),
        names.keyed(j -> terms.get(j).intervals()),
        found.rows(),
        found.replicates(),
        Optional.of(found.undefined()).filter(count -> count > 0),
        found.facts(),
        isExact(found) || terms.size() > 1 ? values(found) : terms.get(0).values(),
        found,
        names.all(),
        found.verdict());
  }

  private static boolean isExact(BootstrapEstimate found) {
    return found.terms().get(0).cumulative().length > 0;
  }

  /** Exact replicates are not equally likely, so they come with their distribution function. */
  private static Table values(BootstrapEstimate found) {
    Term first = found.terms().get(0);
    if (isExact(found)) {
      return Table.of(Column.of("value", first.values()), Column.of("cdf", first.cumulative()));
    }
    return found.terms().size() == 1
        ? Table.of(Column.of("values", first.values()))
        : Table.of(
            found.terms().stream().map(term -> Column.of(term.name(), term.values())).toList());
  }

  @Override
  public Tables tables() {
    Tables tables =
        Tables.none().shown("estimates", estimates()).shown("intervals", intervalRows());
    for (Map.Entry<String, Object> fact : facts.entrySet()) {
      if (fact.getValue() instanceof double[] numbers && numbers.length > 0) {
        tables = tables.shown(fact.getKey(), Table.of(Column.of(fact.getKey(), numbers)));
      }
    }
    tables = tables.detail("values", () -> values(subject));
    if (!isExact(subject)) {
      tables =
          tables
              .detail(
                  "draws",
                  () ->
                      ReplicateViews.draws(
                          names, subject.terms().stream().map(Term::values).toList()))
              .main("values");
    }
    return names.size() > 1 ? tables.detail("pairs", this::intervalPairs).main("pairs") : tables;
  }

  private Table estimates() {
    List<Term> terms = subject.terms();
    return Estimates.of(names, ReplicateViews.each(terms, Term::estimate))
        .se(ReplicateViews.each(terms, Term::se))
        .intervals(
            ReplicateViews.each(terms, term -> lower(term.interval())),
            ReplicateViews.each(terms, term -> upper(term.interval())))
        .table()
        .with(Column.of("bias", ReplicateViews.each(terms, Term::bias)))
        .with(Column.of("corrected", ReplicateViews.each(terms, Term::corrected)));
  }

  private Table intervalRows() {
    record Row(String term, String method, double lower, double upper) {}
    return Table.ofRecords(
        IntStream.range(0, names.size())
            .boxed()
            .flatMap(
                j ->
                    subject.terms().get(j).intervals().entrySet().stream()
                        .map(
                            one ->
                                new Row(
                                    names.get(j),
                                    one.getKey(),
                                    lower(one.getValue()),
                                    upper(one.getValue()))))
            .toList());
  }

  /** A column for each method with its intervals as text, and then their ends as numbers. */
  private Table intervalPairs() {
    List<Term> terms = subject.terms();
    List<Column> columns = new ArrayList<>(List.of(Column.ofValues("term", names)));
    List<Column> ends = new ArrayList<>(estimates().select(List.of("estimate", "se")).columns());
    for (String method : terms.get(0).intervals().keySet()) {
      List<Optional<Interval>> each =
          terms.stream()
              .map(term -> term.intervals().getOrDefault(method, Optional.empty()))
              .toList();
      Column lower =
          Column.of(method + "_lower", ReplicateViews.each(each, BootstrapReport::lower));
      Column upper =
          Column.of(method + "_upper", ReplicateViews.each(each, BootstrapReport::upper));
      columns.add(
          Column.ofText(
              method,
              IntStream.range(0, each.size())
                  .mapToObj(
                      j ->
                          each.get(j).isEmpty()
                              ? null
                              : "[" + lower.cell(j) + ", " + upper.cell(j) + "]")
                  .toArray(String[]::new)));
      ends.addAll(List.of(lower, upper));
    }
    Table table = Table.of(columns);
    for (Column column : ends) {
      table = ReplicateViews.append(table, column);
    }
    return table;
  }

  private static double lower(Optional<Interval> interval) {
    return interval.map(Interval::lower).orElse(Double.NaN);
  }

  private static double upper(Optional<Interval> interval) {
    return interval.map(Interval::upper).orElse(Double.NaN);
  }

  @Override
  public Optional<Figure> figure() {
    List<Panel> panels =
        IntStream.range(0, names.size())
            .filter(j -> subject.terms().get(j).values().length > 0)
            .limit(12)
            .mapToObj(j -> panel(names.get(j), subject.terms().get(j)))
            .toList();
    return panels.isEmpty() ? Optional.empty() : Optional.of(Figure.stacked(panels));
  }

  /** The replicates, the estimate, and the first interval that is defined. */
  private static Panel panel(String name, Term term) {
    List<Layer> marks =
        new ArrayList<>(List.of(ReplicateViews.rule("estimate", 1, term.estimate())));
    term.intervals().entrySet().stream()
        .filter(one -> one.getValue().isPresent())
        .findFirst()
        .ifPresent(
            one ->
                marks.add(
                    ReplicateViews.rule(
                        one.getKey() + " interval",
                        2,
                        lower(one.getValue()),
                        upper(one.getValue()))));
    if (term.cumulative().length == 0) {
      return ReplicateViews.histogram("Bootstrap replicates", name, term.values(), marks);
    }
    marks.add(0, Layer.of(Mark.POINTS, "", 0, term.values(), term.cumulative()));
    return new Panel(
        "The exact bootstrap distribution", name, "cumulative probability", marks, List.of());
  }
}
