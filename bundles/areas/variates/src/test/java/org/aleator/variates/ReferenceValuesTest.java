package org.aleator.variates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.VectorFamily;
import org.aleator.testing.Testbed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every registered family against its file of mpmath's values, which {@code reference/generate.py}
 * writes and describes. A value may be off by a fixed share, and by what a few roundings of its
 * arguments would do to it.
 */
class ReferenceValuesTest {
  private static final double SHARE = 1e-11;

  /** The language keeps to textbook formulas up to shapes of 1e5, for their speed. */
  private static final double SHARE_IN_FORMULAS = 1e-9;

  private static final double ROUNDINGS = 4 * Math.ulp(1.0);

  private final List<String> misses = new ArrayList<>();

  /** The point comes first in both arrays, and then the parameters. */
  private record Row(double[] at, double logDensity, double lower, double upper, double[] slopes) {
    static Row of(String[] cells) {
      double[] values = numbers(String.join(",", Arrays.copyOfRange(cells, 2, cells.length)));
      return new Row(
          numbers(cells[1] + "," + cells[0]),
          values[0],
          values[1],
          values[2],
          Arrays.copyOfRange(values, 3, values.length));
    }

    /** How much the log density moves with the logs of its arguments. */
    double condition() {
      return IntStream.range(0, at.length)
          .mapToDouble(i -> Math.abs(at[i] * slopes[i]))
          .filter(Double::isFinite)
          .sum();
    }

    double slack(double share, double value) {
      return share * Math.max(1, Math.abs(value)) + ROUNDINGS * condition();
    }
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.replace("inf", "Infinity").replace("nan", "NaN").split(","))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static List<String[]> file(String family) throws IOException {
    try (InputStream in =
        ReferenceValuesTest.class.getResourceAsStream("reference/" + family + ".tsv")) {
      assertThat(in).as("reference values for %s; add it to generate.py", family).isNotNull();
      List<String[]> rows =
          new String(in.readAllBytes(), UTF_8).lines().map(line -> line.split("\t")).toList();
      assertThat(rows).isNotEmpty();
      return rows;
    }
  }

  static List<String> families() {
    return Testbed.run(run -> List.copyOf(run.names(Family.class))).answer();
  }

  static List<String> vectorFamilies() {
    return Testbed.run(run -> List.copyOf(run.names(VectorFamily.class))).answer();
  }

  private void compare(String what, Row row, double found, double expected, double slack) {
    if (found != expected && !(Math.abs(found - expected) <= slack)) {
      misses.add(what + Arrays.toString(row.at) + " is " + found + ", not " + expected + "\n");
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void densitiesTailsQuantilesAndGradients(String name) throws IOException {
    List<Row> rows = file(name).stream().map(Row::of).toList();
    Testbed.run(
        run -> {
          Family family = run.use(Family.class, name);
          for (Row row : rows) {
            checkLaw(family.of(Arrays.copyOfRange(row.at, 1, row.at.length)), row);
          }
          checkFormulas(name, rows, family.logDensityFormula().isPresent(), run);
          return name;
        });
    assertThat(misses).isEmpty();
  }

  private void checkLaw(Distribution law, Row row) {
    double x = row.at[0];
    compare("logDensity", row, law.logDensity(x), row.logDensity, row.slack(SHARE, row.logDensity));
    boolean upper = row.upper < row.lower;
    double tail = Math.min(row.lower, row.upper);
    double hazard = Math.exp(row.logDensity - tail);
    double slack = row.slack(SHARE, tail) + ROUNDINGS * Math.abs(x) * hazard;
    if (tail == Double.NEGATIVE_INFINITY) {
      slack = 0;
    }
    double p = Math.exp(tail);
    double slackOfP = slack * p + 1e-300;
    compare("logCdf", row, law.logCdf(x), row.lower, upper ? 2 * slackOfP : slack);
    compare("logSurvival", row, law.logSurvival(x), row.upper, upper ? slack : 2 * slackOfP);
    compare("tail", row, upper ? law.survival(x) : law.cdf(x), p, slackOfP);
    compare("rest", row, upper ? law.cdf(x) : law.survival(x), 1 - p, slackOfP + ROUNDINGS);
    if (p > 1e-290 && !law.isDiscrete()) {
      compare("quantile", row, upper ? law.upperQuantile(p) : law.quantile(p), x, slack / hazard);
    } else if (p > 1e-290 && hazard > 10 * slack) {
      // A probability inside the step at x.
      double inside = upper ? p * (1 + hazard / 2) : p * (1 - hazard / 2);
      compare("quantile", row, upper ? law.upperQuantile(inside) : law.quantile(inside), x, 0);
    }
  }

  private void checkFormulas(String name, List<Row> rows, boolean exact, Run run) {
    List<String> names = IntStream.range(0, rows.get(0).at.length).mapToObj(i -> "v" + i).toList();
    MultivariateFunction density =
        run.use(Language.class)
            .formula(name + "_lpdf(" + String.join(", ", names) + ")", Scope.empty(), run)
            .function(names);
    for (Row row : rows) {
      if (name.matches("cauchy|student_t")
          && Math.abs(row.at[0] / row.at[names.size() - 1]) > 1e153) {
        // The limit that docs/formulas.md states: the square of the standardised point overflows.
        continue;
      }
      double slack = row.slack(SHARE_IN_FORMULAS, row.logDensity);
      compare("_lpdf", row, density.value(row.at), row.logDensity, slack);
      double[] gradient = new double[names.size()];
      density.gradient(row.at, gradient);
      // The chain rule may overflow on its way to a density that is itself far below the doubles.
      for (int i = 0; i < gradient.length && exact && Math.abs(row.logDensity) < 700; i++) {
        if (Double.isFinite(row.slopes[i]) && row.at[i] != 0) {
          double moved = row.slack(SHARE_IN_FORMULAS, row.at[i] * row.slopes[i]);
          double allowed = moved + ROUNDINGS * row.condition() * row.condition();
          compare("slope " + i, row, gradient[i], row.slopes[i], allowed / Math.abs(row.at[i]));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("vectorFamilies")
  void densitiesOfVectors(String name) throws IOException {
    for (String[] row : file(name)) {
      String law = name + "(" + row[0] + ")";
      double found =
          Testbed.call("variates:pdf --log --at " + row[1] + " --dist", law).number("value");
      double expected = Double.parseDouble(row[2]);
      if (!(Math.abs(found - expected) <= SHARE_IN_FORMULAS * Math.max(1, Math.abs(expected)))) {
        misses.add(law + " at " + row[1] + " is " + found + ", not " + expected);
      }
    }
    assertThat(misses).isEmpty();
  }
}
