package org.aleator.mixed.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.Design;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.DesignRecipe;
import org.aleator.api.regression.Factor;
import org.aleator.api.regression.ModelSpecification;

/**
 * All the random terms of one grouping. Each level has an effect for each column, with the
 * covariance Lambda Lambda' in the conditioned columns. Lambda is lower triangular within each set
 * of correlated columns, and else zero.
 *
 * @param columns the data's columns whose combinations are the levels
 * @param recipes make the terms' columns from new rows, one after another
 * @param names the name of each column
 * @param z the conditioned columns
 * @param original the matrix that turns their effects into those of the original columns
 * @param entries the places in Lambda, by rows, that are parameters
 */
public record Grouping(
    List<String> columns,
    Factor factor,
    List<DesignRecipe> recipes,
    List<String> names,
    double[][] z,
    Matrix original,
    int[] entries) {
  /** Of these terms, on complete rows. */
  static Grouping of(
      List<MixedFormula.Term> terms, String response, Table data, double[] weights, Run run) {
    DesignBuilder designs = run.use(DesignBuilder.class);
    List<String> columns = terms.get(0).columns();
    String name = String.join(":", columns);
    List<DesignRecipe> recipes = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<double[]> all = new ArrayList<>();
    List<Integer> sets = new ArrayList<>();
    for (MixedFormula.Term term : terms) {
      Design design =
          designs.build(
              ModelSpecification.of(data, response + " ~ " + term.effects()), List.of(), run);
      if (Arrays.stream(design.x().offset()).anyMatch(value -> value != 0)) {
        throw new InputException("An offset belongs among the fixed terms, and not before a bar.");
      }
      for (String own : design.x().terms()) {
        sets.add(names.size() + (term.independent() ? design.x().terms().indexOf(own) : 0));
      }
      recipes.add(design.recipe());
      names.addAll(design.x().names());
      all.addAll(List.of(design.x().columns()));
    }
    int k = names.size();
    double total = Arrays.stream(weights).sum();
    double[] shares = Arrays.stream(weights).map(w -> w / total).toArray();
    if (Set.copyOf(names).size() < k
        || OrthonormalColumns.of(all.toArray(double[][]::new), shares, run).kept().length < k) {
      throw new InputException(
          "The random terms of "
              + name
              + " repeat each other: "
              + String.join(", ", names)
              + ". A slope without its intercept is written (0 + x | "
              + name
              + ").");
    }
    double[][] z = new double[k][];
    double[] original = new double[k * k];
    for (int from : new TreeSet<>(sets)) {
      int size = Collections.frequency(sets, from);
      OrthonormalColumns set =
          OrthonormalColumns.of(
              all.subList(from, from + size).toArray(double[][]::new), shares, run);
      Matrix inverse = set.inverse();
      for (int j = 0; j < size; j++) {
        z[from + j] = set.q()[j];
        System.arraycopy(inverse.values(), j * size, original, (from + j) * k + from, size);
      }
    }
    return new Grouping(
        columns.stream().map(column -> column.replace("`", "")).toList(),
        designs.factor(data, name, run),
        recipes,
        names,
        z,
        Matrix.wrap(k, k, original),
        IntStream.range(0, k * k)
            .filter(at -> at / k >= at % k && sets.get(at / k).equals(sets.get(at % k)))
            .toArray());
  }

  /** As a result shows it. */
  public String name() {
    return String.join(":", columns);
  }

  /** The effects of one level. */
  public int width() {
    return z.length;
  }

  /** How many levels there are. */
  public int levels() {
    return factor.levels().size();
  }
}
