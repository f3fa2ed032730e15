package org.aleator.model.stan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.kernels.Moments;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every function of the library: its value against SciPy's, and its gradient against differences.
 */
class LibraryTest {
  /** The point of library.py, which wrote library.txt. */
  private static final double[] POINT = {
    0.3, 1.4, 2.2, 0.5, -1.1, 0.9, 0.7, 1.9, 1.2, 1.1, -0.4, 0.3, 0.6, 1.3, -0.8, -0.2, 0.45, 0.95
  };

  /**
   * The second half is the same sum in a loop, where short arrays are spelled out and then rolled
   * up again.
   */
  private static final String PROGRAM =
      """
      functions {
        real f(real p, real a, real b, vector v, vector w, matrix A) {
          matrix[3, 3] S = A * A';
          matrix[3, 3] L = cholesky_decompose(S);
          matrix[3, 3] R = quad_form_diag(S, inv_sqrt(diagonal(S)));
          vector[3] s = w / sum(w);
          vector[2] c = [-p, a]';
          array[3] int n = {2, 0, 3};
          array[3] real x = to_array_1d(v);
          array[2] vector[3] u = {v, w};
          vector[size(to_array_1d(EXPRESSION))] all = to_vector(to_array_1d(EXPRESSION));
          return dot_product(all, sqrt(linspaced_vector(size(all), 1, size(all))));
        }
      }
      parameters { real p; real a; real b; vector[3] v; vector[3] w; matrix[3, 3] A; }
      model {
        target += f(p, a, b, v, w, A) / 2;
        for (i in 1:6) {
          real zero = (p - 0.3) * i;
          target += f(p + zero, a + zero, b + zero, v + zero, w + zero, A + zero) / 12;
        }
      }
      """;

  private static List<String> lines(String resource) throws IOException {
    try (InputStream in = LibraryTest.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  static List<String> cases() throws IOException {
    return lines("library.txt");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void hasItsValueAndGradient(String line) {
    String[] parts = line.split(" => ", -1);
    double expected = Double.parseDouble(parts[1]);
    assertThat(
            Programs.<Double>with(
                PROGRAM.replace("EXPRESSION", parts[0]),
                Map.of(),
                (model, run) -> Programs.checked(model, POINT)))
        .as(line)
        .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
  }

  static List<String> draws() throws IOException {
    return lines("draws.txt");
  }

  /** Each line has a draw, and SciPy's mean and standard deviation of its law. */
  @ParameterizedTest
  @MethodSource("draws")
  void drawsFromItsLaw(String line) {
    String[] parts = line.split(" => ", -1);
    int n = 4000;
    String program =
        "transformed data { matrix[3, 3] S = [[2, 1, 0.5], [1, 3, 0], [0.5, 0, 1]]; matrix[3, 3] L = cholesky_decompose(S); vector[3] s = [0.2, 0.3, 0.5]'; } generated quantities { real y = "
            + parts[0]
            + "; }";
    Moments moments =
        Programs.with(
            program,
            Map.of(),
            (model, run) ->
                Moments.of(
                    IntStream.range(0, n)
                        .mapToDouble(i -> Programs.report(model, new double[0], run).get("y"))
                        .toArray(),
                    n));
    double sd = Double.parseDouble(parts[2]);
    assertThat(moments.mean())
        .as(line)
        .isCloseTo(Double.parseDouble(parts[1]), within(4.5 * sd / Math.sqrt(n)));
    assertThat(Math.sqrt(moments.variance())).as(line).isCloseTo(sd, withinPercentage(12));
  }

  @Test
  void noFunctionIsLeftOut() throws IOException {
    String tested = String.join("\n", cases()) + " " + String.join("\n", draws()) + PROGRAM;
    Pattern head = Pattern.compile("^(?:[a-z_\\[\\], ]+ |tuple\\([^)]*\\) )?([A-Za-z]\\w*)\\(");
    List<String> untested = new ArrayList<>();
    for (String file :
        List.of("functions.txt", "programs.txt", "containers.stan", "multivariate.stan")) {
      lines("/org/aleator/model/library/" + file).stream()
          .map(head::matcher)
          .filter(Matcher::find)
          .map(found -> found.group(1))
          .filter(name -> !Pattern.compile("\\b" + name + "\\(").matcher(tested).find())
          .forEach(untested::add);
    }
    assertThat(untested).isEmpty();
  }

  /**
   * scipy.stats.multivariate_normal([0.8, 2], [[2, 0.5], [0.5, 1]]).logpdf([1, 1.5]), and
   * scipy.stats.norm(1.8, 2).logpdf(1).
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "multi_normal_lpdf(y | [[1, 0.3], [0, 2]] * x, [[2, 0.5], [0.5, 1]]); x=[0.5,1],y=[1,1.5]; -2.3005421032341995",
        "multi_normal_lpdf(y | 0.9 * x, 4); x=2,y=1; -1.692085713764618",
        "log_determinant(diag_matrix(x)) + quad_form(inverse([[2, 0], [0, 4]]), x); x=[1,2]; 2.1931471805599454",
        "bernoulli_logit_lpmf(1 | x); x=0; -0.6931471805599453"
      })
  void formulasCanCallItToo(String formula, String at, double expected) {
    assertThat(Testbed.call("model:eval --hessian --f", formula, "--at", at).number("value"))
        .isCloseTo(expected, within(1e-12));
  }
}
