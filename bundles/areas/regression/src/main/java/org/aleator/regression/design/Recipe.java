package org.aleator.regression.design;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to make the same columns from new data.
 *
 * @param formula the formula
 * @param dot the columns that a dot in it may stand for
 * @param levels the levels of each factor
 * @param bases what each basis learnt, such as its knots
 */
public record Recipe(
    String formula,
    List<String> dot,
    Map<String, List<String>> levels,
    Map<String, double[]> bases) {
  /** From its stored form. */
  public static Recipe read(Fields fields) {
    Map<String, List<String>> levels = new LinkedHashMap<>();
    keys(fields.get("levels")).forEach(name -> levels.put(name, words(fields.get("levels", name))));
    levels.forEach(
        (name, all) -> require(all.size() > 1 && Set.copyOf(all).size() == all.size(), name));
    Map<String, double[]> bases = arrays(fields, "bases");
    bases.forEach((name, all) -> require(Arrays.stream(all).allMatch(Double::isFinite), name));
    require(fields.get("formula") instanceof String, "the formula");
    return new Recipe(
        String.valueOf(fields.get("formula")), words(fields.get("dot")), levels, bases);
  }

  /** Refuses a stored fit if something does not hold of a part of it. */
  public static void require(boolean holds, String part) {
    if (!holds) {
      throw new InputException(
          "The stored fit is damaged: what it holds for "
              + part
              + " is missing or impossible. Fit the model and save it again.");
    }
  }

  /** The terms that are part of no other, by their names in the design. */
  public List<String> droppableTerms() {
    ModelTerms parsed = new ModelTerms(formula, dot);
    return parsed.terms.stream()
        .filter(
            term ->
                parsed.terms.stream()
                    .noneMatch(other -> other.size() > term.size() && other.containsAll(term)))
        .map(term -> String.join(":", term.stream().map(parsed.variables::get).toList()))
        .toList();
  }

  /** Whether there are at least two values, and they rise. */
  public static boolean areKnots(double[] x) {
    return x.length > 1 && IntStream.range(1, x.length).allMatch(i -> x[i - 1] < x[i]);
  }

  /** A stored map of arrays. */
  public static Map<String, double[]> arrays(Fields fields, String name) {
    Map<String, double[]> arrays = new LinkedHashMap<>();
    keys(fields.get(name)).forEach(key -> arrays.put(key, fields.numbers(name, key)));
    return arrays;
  }

  private static Set<String> keys(@Nullable Object value) {
    return value instanceof Fields fields ? fields.asMap().keySet() : Set.of();
  }

  private static List<String> words(@Nullable Object value) {
    return value instanceof List<?> list ? list.stream().map(String::valueOf).toList() : List.of();
  }
}
