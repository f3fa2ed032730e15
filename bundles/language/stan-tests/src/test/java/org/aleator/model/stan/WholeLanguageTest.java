package org.aleator.model.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solvers, tuples, loops on parameters and data files, against closed forms at k = 0.7. */
class WholeLanguageTest {
  private static final String FUNCTIONS =
      """
      functions {
        vector decay(real t, vector y, real k) { return -k * y; }
        array[] real old_decay(real t, array[] real y, array[] real k, array[] real r, array[] int i) { return {-k[1] * y[1]}; }
        vector residual(real t, vector y, vector slope, real k) { return [slope[1] + k * y[1], y[1] + y[2] - 1]'; }
        vector cubic(vector y, real k) { return y .^ 3 - k; }
        real falling(real x, real xc, array[] real k, array[] real r, array[] int i) { return exp(-k[1] * x); }
        real part(array[] real y, int from, int to, real k) { return k * k * sum(y); }
        vector shard(vector all, vector own, array[] real r, array[] int i) { return all .* own * r[1]; }
        real halved(real x) { return x < 0.1 ? x : halved(x / 2); }
        tuple(real, int) pair(real x) { return (x * x, 3); }
        real sign(real x) { return 7 * x; }
      }
      """;

  private static void holds(String statements, double expected, double tolerance) {
    String program = FUNCTIONS + "parameters { real k; } model { " + statements + " }";
    double step = 1e-3;
    Programs.with(
        program,
        Map.of(),
        (model, run) -> {
          double[] gradient = new double[1];
          assertThat(model.logDensity().gradient(new double[] {0.7}, gradient))
              .isCloseTo(expected, within(tolerance));
          double rise =
              model.logDensity().value(new double[] {0.7 + step})
                  - model.logDensity().value(new double[] {0.7 - step});
          assertThat(gradient[0]).isCloseTo(rise / (2 * step), within(1e-4));
          return true;
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"rk45", "ckrk", "adams", "bdf"})
  void solvesDifferentialEquations(String method) {
    holds(
        "target += ode_" + method + "_tol(decay, [k]', 0, {1, 2}, 1e-10, 1e-10, 100000, k)[2, 1];",
        0.7 * Math.exp(-1.4),
        1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "target += integrate_ode_bdf(old_decay, {1.0}, 0, {2.0}, {k}, {0.0}, {0})[1, 1]; @ 0.2465969639416065",
        "target += dae(residual, [1, 0]', [-k, k]', 0, {2.0}, k)[1, 2]; @ 0.7534030360583935",
        "target += solve_newton(cubic, [1]', k)[1]; @ 0.8879040017426006",
        "target += solve_powell(cubic, [30]', k)[1]; @ 0.8879040017426006",
        "target += integrate_1d(falling, 0, positive_infinity(), {k}, {0.0}, {0}); @ 1.4285714285714286",
        "target += reduce_sum(part, linspaced_array(100, 1, 100), 7, k); @ 2474.5",
        "target += map_rect(shard, [k]', {[k]', [1]'}, {{2.0}, {3.0}}, {{0}, {0}}); @ 3.08",
        "real y = k; while (y > 0.1) y /= 2; target += y; @ 0.0875",
        "target += halved(k); @ 0.0875",
        "int n = k > 0.5 ? 3 : 1; vector[n] v = rep_vector(k, n); target += prod(v); @ 0.343",
        "real a; int n; (a, n) = pair(k); target += a * n; @ 1.47",
        "target += get_real((k + 2i) * (k - 1i)); @ 2.49",
        "target += sign(k) + median([k, 0, 1]); @ 5.6",
        "target += matrix_exp([[0, 40 * k], [-40 * k, 0]])[1, 1] / 1e3; @ -0.0009626058663135666",
        "target += eigenvalues_sym([[k, 1], [1, k]])[2]; @ 1.7"
      })
  void givesValueAndSlope(String statements, double expected) {
    holds(statements, expected, 1e-7);
  }

  /**
   * The determinant of k I + 1 1' is k^(n - 1) (k + n), and 1' (k I + 1 1')^-1 1 is n / (k + n).
   */
  @Test
  void largeFactorsAreSolvedInBlocks() {
    holds(
        "matrix[31, 31] l = cholesky_decompose(add_diag(rep_matrix(1, 31, 31), k)); matrix[31, 31] inverse = mdivide_left_tri_low(l, identity_matrix(31)); target += 2 * sum(log(diagonal(l))) + sum(inverse' * inverse);",
        30 * Math.log(0.7) + Math.log(31.7) + 31 / 31.7,
        1e-10);
  }

  @Test
  void aLongLoopStaysALoop() {
    holds("real s = 0; for (i in 1:10000000) s = 0.5 * s + k; target += s;", 1.4, 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "d.R @ `# sizes\n\"N\" <- 2L\nm <-\nstructure(c(1, 2:3, 4e0), .Dim = c(2L, 2L)); top <- Inf; e <- integer(0)`",
        "d.json @ `{\"N\": 2, \"m\": [[1, 3], [2, 4]], \"top\": Inf, \"e\": [], \"note\": \"an \\\" inf\"}`"
      })
  void readsDataAsStansToolsWriteThem(String name, String text, @TempDir Path folder)
      throws IOException {
    Path data = Files.writeString(folder.resolve(name), text);
    Files.writeString(
        folder.resolve("data.stan"), "data { int N; matrix[N, N] m; real top; array[0] int e; }");
    String program =
        "#include data.stan\nparameters { real x; } model { x ~ normal(m[1, 2] + is_inf(top), 1); }";
    assertThat(
            Testbed.call(
                    "model:optimize --model",
                    program,
                    "--data",
                    data.toString(),
                    "--include",
                    folder.toString())
                .number("estimate", "x"))
        .isCloseTo(4, within(1e-6));
  }

  @Test
  void aDumpFileWithWrongDimensionsIsRefused(@TempDir Path folder) throws IOException {
    Path data =
        Files.writeString(folder.resolve("d.R"), "N <- 1\nm <- structure(1:3, .Dim = c(2, 2))");
    assertThatThrownBy(
            () -> Testbed.call("model:check --model", "data { int N; }", "--data", data.toString()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 2");
  }
}
