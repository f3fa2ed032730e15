package org.aleator.mixed.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Named;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mixed.MixedFit;
import org.aleator.api.mixed.MixedProblem;
import org.aleator.api.mixed.RandomEffects;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.Design;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.regression.FittedValues;
import org.aleator.api.regression.GlmFamily;
import org.aleator.api.regression.Link;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Verdict;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.mixed.design.Grouping;
import org.aleator.mixed.design.MixedFrame;
import org.aleator.mixed.design.OrthonormalColumns;

/** Turns an estimate into the fit that is reported. */
record MixedSummary(
    MixedProblem problem,
    MixedFrame frame,
    Named<GlmFamily> family,
    Named<Link> link,
    MixedProblem.Criterion criterion,
    Run run) {
  /** Beyond this, on the scale of a link, most groups are fitted at an end of the range. */
  private static final double HUGE_SD = 10;

  /** A fit that has no estimate. */
  MixedFit without(Verdict verdict) {
    Design design = frame.fixed();
    double[] none = missing(design.response().length);
    double[] b = missing(design.x().names().size());
    return new MixedFit(
        CoefficientTable.of(design.x().names(), b),
        Optional.empty(),
        Map.of(),
        Optional.empty(),
        family.name(),
        link.name(),
        criterion,
        Double.NaN,
        0,
        Double.NaN,
        Double.NaN,
        false,
        0,
        values(none, stored(b, List.of()), Optional.empty()),
        Matrix.wrap(0, 0, new double[0]),
        verdict);
  }

  private static double[] missing(int count) {
    return DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
  }

  /** The weight scale is the root of the weight of a row whose errors have the estimate's sigma. */
  MixedFit of(MixedEstimate estimate, RandomSystem system, double weightScale) {
    List<String> names = frame.fixed().x().names();
    int[] kept = estimate.kept();
    List<String> aliased =
        IntStream.range(0, names.size())
            .filter(j -> Arrays.binarySearch(kept, j) < 0)
            .mapToObj(names::get)
            .toList();
    if (!aliased.isEmpty()) {
      run.warn(
          "Not estimable, being collinear with earlier columns (aliased): "
              + String.join(", ", aliased)
              + ".");
    }
    DevianceSearch search = estimate.search();
    double[][] lambdas = system.lambdas(search.x());
    Map<String, RandomEffects> groups = new LinkedHashMap<>();
    List<StoredMixed.Group> saved = new ArrayList<>();
    for (int g = 0; g < lambdas.length; g++) {
      Grouping grouping = frame.groupings().get(g);
      Map<String, double[]> effects = new LinkedHashMap<>();
      for (String level : grouping.factor().levels()) {
        effects.put(level, system.effects(estimate.b(), g, effects.size()));
      }
      groups.put(
          grouping.name(), describe(grouping, lambdas[g], estimate.sigma().orElse(1.0), effects));
      saved.add(new StoredMixed.Group(grouping.columns(), grouping.recipes(), effects));
      if (estimate.sigma().isEmpty()
          && Arrays.stream(lambdas[g]).anyMatch(entry -> Math.abs(entry) > HUGE_SD)) {
        run.warn(
            "The effects of "
                + grouping.name()
                + " are so large that most groups have only one kind of response. Laplace's approximation is then poor, and the variance may have no finite estimate.");
      }
    }
    CoefficientTable coefficients = coefficients(names, estimate);
    int parameters =
        kept.length + system.diagonal().size() + (estimate.sigma().isPresent() ? 1 : 0);
    return new MixedFit(
        coefficients,
        Optional.of(aliased).filter(some -> !some.isEmpty()),
        Collections.unmodifiableMap(groups),
        estimate.sigma().map(sigma -> sigma * weightScale),
        family.name(),
        link.name(),
        criterion,
        -search.deviance() / 2,
        parameters,
        search.deviance() + 2 * parameters,
        search.deviance() + Math.log(frame.used()) * parameters,
        search.singular(),
        search.iterations(),
        values(
            estimate.fitted(),
            stored(coefficients.estimates().values(), saved),
            estimate.sigma().isPresent()
                ? Optional.empty()
                : Optional.of(devianceResiduals(estimate.fitted()))),
        estimate.vcov(),
        search.verdict());
  }

  private StoredMixed stored(double[] b, List<StoredMixed.Group> groups) {
    return StoredMixed.of(
        problem.model().formula(),
        problem.model().weights(),
        frame.fixed().recipe(),
        link,
        b,
        groups);
  }

  private double[] devianceResiduals(double[] mu) {
    GlmFamily law = family.algorithm().prepared(run);
    double[] y = frame.fixed().response();
    return IntStream.range(0, y.length)
        .mapToDouble(
            i ->
                Math.copySign(
                    Math.sqrt(Math.max(0, frame.fixed().weights()[i] * law.deviance(y[i], mu[i]))),
                    y[i] - mu[i]))
        .toArray();
  }

  private FittedValues values(
      double[] fitted, FittedModel model, Optional<double[]> devianceResiduals) {
    Design design = frame.fixed();
    return new FittedValues(
        frame.used(),
        design.omitted(),
        fitted,
        IntStream.range(0, fitted.length)
            .mapToDouble(i -> design.response()[i] - fitted[i])
            .toArray(),
        model,
        design.data(),
        design.weights(),
        devianceResiduals);
  }

  private CoefficientTable coefficients(List<String> names, MixedEstimate estimate) {
    double[][] c = Stream.generate(() -> missing(names.size())).limit(7).toArray(double[][]::new);
    for (int k = 0; k < estimate.kept().length; k++) {
      int j = estimate.kept()[k];
      double df = estimate.df()[k];
      Distribution law =
          Double.isFinite(df)
              ? run.use(Family.class, "student_t").of(df, 0, 1)
              : run.use(Family.class, "normal").of(0, 1);
      double b = estimate.beta()[k];
      double se = Math.sqrt(estimate.vcov().get(k, k));
      double reach = se * law.upperQuantile((1 - problem.model().level()) / 2);
      double[] line = {
        b,
        se,
        b / se,
        Double.isNaN(se) ? se : 2 * law.survival(Math.abs(b / se)),
        b - reach,
        b + reach,
        df
      };
      IntStream.range(0, line.length).forEach(column -> c[column][j] = line[column]);
    }
    if (!estimate.search().verdict().isOk()) {
      return CoefficientTable.of(names, c[0]);
    }
    Table table =
        Estimates.of(names, c[0]).se(c[1]).tests(c[2], c[3]).intervals(c[4], c[5]).table();
    return new CoefficientTable(
        estimate.sigma().isPresent() ? table.with(Column.of("df", c[6])) : table,
        Optional.of(Arrays.stream(estimate.df()).min().orElseThrow()));
  }

  private static RandomEffects describe(
      Grouping grouping, double[] lambda, double sigma, Map<String, double[]> effects) {
    int k = grouping.width();
    Matrix columns = Matrix.wrap(k, k, lambda).transpose();
    double[][] root =
        IntStream.range(0, k)
            .mapToObj(i -> columns.times(grouping.original().row(i)))
            .toArray(double[][]::new);
    double[] lengths =
        Arrays.stream(root)
            .mapToDouble(row -> Math.sqrt(OrthonormalColumns.dot(row, row)))
            .toArray();
    return new RandomEffects(
        grouping.levels(),
        Point.of(grouping.names(), Arrays.stream(lengths).map(length -> sigma * length).toArray()),
        Matrix.tabulate(
            k,
            k,
            (i, j) ->
                i == j
                    ? 1
                    : Math.max(
                            -1,
                            Math.min(
                                1,
                                OrthonormalColumns.dot(root[i], root[j]) / lengths[i] / lengths[j]))
                        + 0.0),
        Table.of(Column.ofText("level", effects.keySet().toArray(new String[0])))
            .beside(
                IntStream.range(0, k)
                    .mapToObj(
                        j ->
                            Column.of(
                                grouping.names().get(j),
                                effects.values().stream().mapToDouble(own -> own[j]).toArray()))
                    .toList()));
  }
}
