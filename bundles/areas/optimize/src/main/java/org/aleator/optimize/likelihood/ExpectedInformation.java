package org.aleator.optimize.likelihood;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Language;
import org.aleator.api.model.SamplingStatement;
import org.aleator.api.model.Scope;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.kernels.TanhSinhNode;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.SquareMatrices;

/**
 * The expected information of rows that follow a named family, whose parameters are formulas: the
 * sum of J' I J, where I is the family's own information, found by summing or integrating over its
 * law.
 */
public final class ExpectedInformation implements Function<double[], Matrix> {
  private static final Pattern DENSITY =
      Pattern.compile("\\s*(\\w+)_lp[dm]f\\s*\\(([^|,]+)[|,](.*)\\)\\s*", Pattern.DOTALL);
  private static final double STEP = 0.125;
  private static final int NODES = 24;
  private static final int MOST_TERMS = 100_000;

  private final Family family;
  private final List<VectorFunction> parameters;
  private final MultivariateFunction logDensity;
  private final int rows;
  private final Run run;

  private ExpectedInformation(SamplingStatement law, List<String> variables, int rows, Run run) {
    this.family = run.use(Family.class, law.family());
    this.parameters = law.arguments().stream().map(argument -> argument.vector(variables)).toList();
    List<String> names = IntStream.range(0, parameters.size()).mapToObj(k -> "p" + k).toList();
    this.logDensity =
        run.use(Language.class)
            .formula(
                law.family() + "_lpdf(x | " + String.join(", ", names) + ")", Scope.empty(), run)
            .function(Stream.concat(names.stream(), Stream.of("x")).toList());
    this.rows = rows;
    this.run = run;
  }

  /**
   * That of a log-likelihood, if it is one family's density of something that does not depend on
   * the variables.
   */
  public static Optional<Function<double[], Matrix>> of(
      String formula, Scope scope, List<String> variables, int rows, Run run) {
    Matcher parts = DENSITY.matcher(formula);
    if (!parts.matches() || !run.has(Family.class, parts.group(1))) {
      return Optional.empty();
    }
    Language language = run.use(Language.class);
    try {
      SamplingStatement law =
          language.statement("y ~ " + parts.group(1) + "(" + parts.group(3) + ")", scope, run);
      return language.formula(parts.group(2), scope, run).variables().isEmpty()
          ? Optional.of(new ExpectedInformation(law, variables, rows, run))
          : Optional.empty();
    } catch (InputException moreThanOneTerm) {
      return Optional.empty();
    }
  }

  @Override
  public Matrix apply(double[] at) {
    int p = at.length;
    int k = parameters.size();
    double[][] values = new double[k][];
    double[][] slopes = new double[k][];
    for (int a = 0; a < k; a++) {
      values[a] = new double[parameters.get(a).size()];
      slopes[a] = new double[values[a].length * p];
      parameters.get(a).value(at, values[a]);
      parameters.get(a).jacobian(at, slopes[a]);
    }
    Map<List<Double>, double[]> known = new HashMap<>();
    double[] total = SquareMatrices.square(p);
    for (int i = 0; i < rows; i++) {
      int row = i;
      double[] own =
          known.computeIfAbsent(
              Arrays.stream(values).map(value -> value[row % value.length]).toList(),
              this::ofFamily);
      IntFunction<double[]> slope =
          a ->
              Arrays.copyOfRange(
                  slopes[a], row % values[a].length * p, (row % values[a].length + 1) * p);
      for (int cell = 0; cell < k * k; cell++) {
        if (Vectors.largest(slope.apply(cell / k)) > 0
            && Vectors.largest(slope.apply(cell % k)) > 0) {
          SquareMatrices.addOuter(total, own[cell], slope.apply(cell / k), slope.apply(cell % k));
        }
      }
    }
    return Matrix.wrap(p, p, total);
  }

  /**
   * A continuous law is integrated over its quantiles by the tanh-sinh rule, which does not mind
   * singular ends.
   */
  private double[] ofFamily(List<Double> theta) {
    run.checkpoint();
    double[] point =
        DoubleStream.concat(theta.stream().mapToDouble(Double::doubleValue), DoubleStream.of(0))
            .toArray();
    Distribution law = family.of(Arrays.copyOf(point, theta.size()));
    double[] information = SquareMatrices.square(theta.size());
    if (law.isDiscrete()) {
      double first = law.quantile(1e-14);
      double last = law.upperQuantile(1e-14);
      double stride = Math.ceil((last - first + 1) / MOST_TERMS);
      for (double x = first; x <= last; x += stride) {
        add(information, point, x, stride * Math.exp(law.logDensity(x)));
      }
      return information;
    }
    for (int k = -NODES; k <= NODES; k++) {
      TanhSinhNode node = TanhSinhNode.at(k * STEP);
      add(
          information,
          point,
          k < 0 ? law.quantile(node.gap()) : law.upperQuantile(node.gap()),
          STEP * node.weight());
    }
    return information;
  }

  private void add(double[] information, double[] point, double x, double weight) {
    double[] gradient = new double[point.length];
    point[point.length - 1] = x;
    if (Double.isFinite(logDensity.gradient(point, gradient))) {
      double[] score =
          Arrays.stream(gradient, 0, point.length - 1)
              .map(s -> Double.isFinite(s) ? s : 0)
              .toArray();
      SquareMatrices.addOuter(information, weight, score, score);
    }
  }
}
