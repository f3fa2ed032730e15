package org.aleator.bootstrap.statistics;

import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;

/** One formula or several, as a statistic. */
public record NamedFormulas(List<String> names, List<String> texts, List<Statistic> parts)
    implements Statistic {
  @Override
  public double of(Table table, Run run) {
    return parts.get(0).of(table, run);
  }

  @Override
  public double[] values(Table table, Run run) {
    return parts.stream().mapToDouble(part -> part.of(table, run)).toArray();
  }

  @Override
  public Statistic component(int index) {
    return new NamedFormulas(List.of(), List.of(texts.get(index)), List.of(parts.get(index)));
  }

  @Override
  public Statistic.Prepared prepare(Table table) {
    List<Statistic.Prepared> prepared = parts.stream().map(part -> part.prepare(table)).toList();
    if (prepared.size() == 1) {
      return prepared.get(0);
    }
    return () -> {
      List<Statistic.Evaluator> each =
          prepared.stream().map(Statistic.Prepared::evaluator).toList();
      return Statistic.Evaluator.several(
          (rows, run) -> each.stream().mapToDouble(one -> one.of(rows, run)).toArray());
    };
  }
}
