package org.aleator.em.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.ClassPredictions;
import org.aleator.api.em.LatentClassModel;
import org.aleator.api.em.LatentClassPredictor;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Classifies by Bayes's rule or by the forward, backward and Viterbi passes. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "exact", summary = "Exact class probabilities, and the likeliest path of a chain")
public final class ExactClassPredictor implements LatentClassPredictor {
  @Override
  public ClassPredictions predict(
      LatentClassModel model, Table data, Optional<Column> sequence, Run run) {
    HiddenMarkovChain chain = HiddenMarkovChain.of(model, run);
    List<String> columns = model.columns();
    List<String> levels = model.levels();
    boolean mixture = model.transition().length == 0;
    BlockedData x =
        !levels.isEmpty()
            ? BlockedData.of(ObservedColumns.coded(data.column(columns.get(0)), levels))
            : mixture
                ? BlockedData.of(
                    columns.stream()
                        .map(name -> data.column(name).numbers())
                        .toArray(double[][]::new))
                : ObservedColumns.rows(data, columns);
    ClassPredictions out =
        new ClassPredictions(blank(x.size()), blank(x.size()), blank(x.size()), blank(x.size()));
    for (int[] rows : ObservedColumns.sequences(data, sequence)) {
      double[][] part = ObservedColumns.part(x, rows);
      HiddenMarkovChain.Smoothed found = mixture ? chain.separately(part) : chain.smooth(part, run);
      int[] path =
          mixture
              ? IntStream.range(0, rows.length)
                  .map(t -> HiddenMarkovChain.likeliest(found.states(), t))
                  .toArray()
              : chain.decode(part);
      for (int t = 0; t < rows.length; t++) {
        int time = t;
        if (Double.isNaN(found.states()[0][t])) {
          run.warn(
              "Some rows have a missing value or are impossible under the fit, and so have no prediction.");
          continue;
        }
        out.estimate().set(rows[t], path[t] + 1);
        out.density().set(rows[t], Math.exp(found.logs()[t]));
        out.logDensity().set(rows[t], found.logs()[t]);
        out.probabilities()
            .set(
                rows[t], Arrays.stream(found.states()).mapToDouble(state -> state[time]).toArray());
      }
    }
    return out;
  }

  private static <T> List<@Nullable T> blank(int size) {
    List<@Nullable T> list = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      list.add(null);
    }
    return list;
  }

  @Override
  public Simulated simulate(LatentClassModel model, int n, Run run) {
    int d = model.columns().size();
    double[][] x = HiddenMarkovChain.of(model, run).simulate(d, n, run);
    List<Column> columns = new ArrayList<>();
    for (int a = 0; a < d; a++) {
      String name = model.columns().get(a);
      columns.add(
          model.levels().isEmpty()
              ? Column.of(name, x[a])
              : Column.ofText(
                  name,
                  Arrays.stream(x[a])
                      .mapToObj(v -> model.levels().get((int) v))
                      .toArray(String[]::new)));
    }
    return new Simulated(
        Table.of(columns), Arrays.stream(x[d]).mapToInt(state -> (int) state).toArray());
  }
}
