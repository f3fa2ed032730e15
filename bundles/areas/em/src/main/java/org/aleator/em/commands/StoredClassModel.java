package org.aleator.em.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Fields;
import org.aleator.em.mixture.BlockedData;
import org.aleator.em.mixture.Emission;
import org.aleator.em.mixture.FiniteMixture;
import org.aleator.em.mixture.HiddenMarkovChain;
import org.aleator.em.mixture.NormalEmission;
import org.aleator.em.mixture.ProbabilityVectors;
import org.jspecify.annotations.Nullable;

/**
 * A fitted mixture or chain, as plain data.
 *
 * @param format the version of this form
 * @param family the law of the components
 * @param columns the columns that it describes
 * @param levels the symbols of a categorical family
 * @param initial the weights, or the law of the first state
 * @param transition by rows; empty for a mixture
 * @param laws the numbers of each component, one after another
 */
public record StoredClassModel(
    int format,
    String family,
    List<String> columns,
    List<String> levels,
    double[] initial,
    double[] transition,
    double[] laws) {
  private static final int FORMAT = 1;

  /**
   * For each row its class from 1, each class's probability, and its density: in a chain, given the
   * rows before. All are null for a row that cannot be judged.
   */
  public record Predictions(
      List<@Nullable Integer> estimate,
      List<@Nullable Double> density,
      List<@Nullable Double> logDensity,
      List<double @Nullable []> probabilities) {}

  static StoredClassModel of(
      Enum<?> family, List<String> columns, List<String> levels, HiddenMarkovChain chain) {
    return new StoredClassModel(
        FORMAT,
        word(family),
        columns,
        levels,
        chain.initial(),
        Arrays.stream(chain.transition()).flatMapToDouble(Arrays::stream).toArray(),
        chain.laws().stream().map(Emission::numbers).flatMapToDouble(Arrays::stream).toArray());
  }

  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static StoredClassModel read(Fields result) {
    if (!(result.asMap().get("model") instanceof Fields model)
        || !model.asMap().containsKey("laws")) {
      throw new InputException(
          "--fit is not a result of em:mixture or em:hmm with its model. Save one with --out FILE.json.");
    }
    if (model.number("format") != FORMAT) {
      throw new InputException(
          "That fit has the format " + model.get("format") + ", which needs a later release.");
    }
    return new StoredClassModel(
        FORMAT,
        String.valueOf(model.get("family")),
        words(model.get("columns")),
        words(model.get("levels")),
        model.numbers("initial"),
        model.numbers("transition"),
        model.numbers("laws"));
  }

  private static List<String> words(@Nullable Object value) {
    return value instanceof List<?> list ? list.stream().map(String::valueOf).toList() : List.of();
  }

  HiddenMarkovChain chain() {
    int k = initial.length;
    int size = laws.length / k;
    return new HiddenMarkovChain(
        initial,
        IntStream.range(0, k)
            .mapToObj(
                i ->
                    transition.length == 0
                        ? initial
                        : Arrays.copyOfRange(transition, i * k, (i + 1) * k))
            .toArray(double[][]::new),
        IntStream.range(0, k)
            .mapToObj(
                j ->
                    Emission.of(
                        family, columns.size(), Arrays.copyOfRange(laws, j * size, (j + 1) * size)))
            .toList());
  }

  Matrix means() {
    return Matrix.of(chain().laws().stream().map(Emission::mean).toArray(double[][]::new));
  }

  Optional<List<Matrix>> covariances() {
    return family.equals("normal")
        ? Optional.of(
            chain().laws().stream()
                .map(
                    law ->
                        Matrix.wrap(
                            columns.size(), columns.size(), ((NormalEmission) law).covariance()))
                .toList())
        : Optional.empty();
  }

  Predictions predict(Table data, Optional<String> sequence, Run run) {
    HiddenMarkovChain chain = chain();
    boolean mixture = transition.length == 0;
    BlockedData x =
        !levels.isEmpty()
            ? BlockedData.of(ObservedColumns.coded(data.column(columns.get(0)), levels))
            : mixture
                ? BlockedData.of(
                    columns.stream()
                        .map(name -> data.column(name).numbers())
                        .toArray(double[][]::new))
                : ObservedColumns.rows(data, columns);
    Predictions out =
        new Predictions(blank(x.size()), blank(x.size()), blank(x.size()), blank(x.size()));
    for (int[] rows : ObservedColumns.sequences(data, sequence)) {
      double[][] part = ObservedColumns.part(x, rows);
      HiddenMarkovChain.Smoothed found =
          mixture ? separately(chain, part) : chain.smooth(part, run);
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

  static HiddenMarkovChain.Smoothed separately(HiddenMarkovChain chain, double[][] x) {
    double[][] r = FiniteMixture.joint(chain.initial(), chain.laws(), x);
    return new HiddenMarkovChain.Smoothed(r, new double[0][], ProbabilityVectors.normalize(r));
  }
}
