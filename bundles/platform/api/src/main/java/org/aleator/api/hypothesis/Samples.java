package org.aleator.api.hypothesis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.regression.Design;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.Factor;
import org.aleator.api.regression.ModelSpecification;

/**
 * One or more samples of finite numbers. A difference is the first less the second. Nobody may
 * write to the arrays.
 *
 * @param names what each is called in the hypothesis
 * @param values the numbers of each
 * @param paired whether there are two, whose values belong together place by place
 * @param omitted how many rows or values were left out as missing
 */
public record Samples(List<String> names, List<double[]> values, boolean paired, int omitted) {
  /** Checks the sizes and the values. */
  public Samples {
    names = List.copyOf(names);
    values = List.copyOf(values);
    if (values.isEmpty() || names.size() != values.size()) {
      throw new InputException("There must be at least one sample, and a name for each.");
    }
    for (int k = 0; k < values.size(); k++) {
      if (values.get(k).length == 0 || !Arrays.stream(values.get(k)).allMatch(Double::isFinite)) {
        throw new InputException(
            "The sample " + names.get(k) + " needs at least one value, and all must be finite.");
      }
    }
    if (paired && (values.size() != 2 || values.get(0).length != values.get(1).length)) {
      throw new InputException("Pairs need two samples of the same length: give two --columns.");
    }
  }

  /** Independent samples. */
  public static Samples of(double[]... values) {
    return new Samples(
        IntStream.rangeClosed(1, values.length).mapToObj(k -> "sample " + k).toList(),
        Arrays.stream(values).map(double[]::clone).toList(),
        false,
        0);
  }

  /** Pairs. */
  public static Samples pairs(double[] x, double[] y) {
    return new Samples(List.of("x", "y"), List.of(x.clone(), y.clone()), true, 0);
  }

  /** A sample for each column. A missing value is left out, and with it any partner. */
  public static Samples ofColumns(Table data, List<String> columns, boolean paired, Run run) {
    Table picked = data.select(columns);
    Table source = paired ? picked.complete(picked.names(), run) : picked;
    List<double[]> values =
        picked.names().stream()
            .map(name -> source.complete(List.of(name), run).column(name).numbers())
            .toList();
    int omitted =
        paired
            ? data.rowCount() - source.rowCount()
            : values.stream().mapToInt(x -> data.rowCount() - x.length).sum();
    return new Samples(picked.names(), values, paired, omitted);
  }

  /** A sample for each level of g, from the formula {@code y ~ g}. {@code y ~ 1} is one sample. */
  public static Samples ofFormula(Table data, String formula, Run run) {
    DesignBuilder designs = run.use(DesignBuilder.class);
    List<String> sides = designs.split(formula, "~");
    if (sides.size() != 2
        || sides.contains("")
        || Stream.of("+", "*", "|")
            .anyMatch(operator -> designs.split(sides.get(1), operator).size() > 1)) {
      throw new InputException(
          "--formula must be a response and one column of groups, as y ~ g. Write a:b for the combinations of two, or use regression:ols.");
    }
    boolean one = sides.get(1).equals("1");
    Design design =
        designs.build(
            ModelSpecification.of(data, sides.get(0) + " ~ 1"),
            one ? List.of() : designs.split(sides.get(1), ":"),
            run);
    if (design.trials().isPresent()) {
      throw new InputException(
          "The response " + sides.get(0) + " must be numbers. For categories there is test:table.");
    }
    double[] y = design.response();
    if (one) {
      return new Samples(sides.subList(0, 1), List.of(y), false, design.omitted());
    }
    Factor groups = designs.factor(design.data(), sides.get(1), run);
    if (groups.levels().size() < 2) {
      throw new InputException(
          sides.get(1)
              + " has the one level \""
              + groups.levels().get(0)
              + "\", so there is nothing to compare.");
    }
    List<double[]> values =
        Arrays.stream(groups.rows())
            .map(rows -> Arrays.stream(rows).mapToDouble(i -> y[i]).toArray())
            .toList();
    return new Samples(groups.levels(), values, false, design.omitted());
  }

  /** How many values there are, or how many pairs. */
  public int size() {
    return values.stream().mapToInt(x -> x.length).sum() / (paired ? 2 : 1);
  }
}
