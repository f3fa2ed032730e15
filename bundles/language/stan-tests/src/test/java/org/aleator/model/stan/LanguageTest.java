package org.aleator.model.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  private static final double HALF_LOG_TWO_PI = Math.log(2 * Math.PI) / 2;

  /** A data-only expression, after some statements. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "int k = -7 / 2; @ k + 7 % 4 + 9 %/% 2 + 1 / 2.0 @ 4.5",
        "real x[2, 3]; for (i in 1:2) for (j in 1:3) x[i][j] <- 10 * i + j; @ x[2, 3] + sum(x[:, 1]) + sum(x[1, 2:]) @ 80",
        "matrix[2, 3] m = [[1, 2, 3], [4, 5, 6]]; m[{2, 1}, 2:3] = m[, :2]; @ m[1] * [100, 10, 1]' @ 145",
        "array[2] vector[2] a = {[1, 2]', [3, 4]'}; a[1] .*= a[2]; real s = 0; for (v in a) s += v[2]; @ s @ 12",
        "real jacobian = 1; jacobian += 2; @ jacobian @ 3",
        "real s = 0; for (e in [[1, 2], [3, 4]]) s = 10 * s + e; @ s @ 1324",
        "int i = 0, s = 0; while (1) { i += 1; if (i == 2) continue; else if (i > 4) break; s += i; } @ s @ 8",
        "vector[0] e; /* empty */ vector[2] v = [1, 2]'; @ sum(e) + size(v[2:1]) + (1 ? 1 : 2.0) / 2 @ 0.5",
        "array[3] int k = {3, 1, 2}; @ -2^2 + k[k][1] + (0 && k[9]) + normal_log(1, 1, 1) - normal_lpdf(1 | 1, 1) @ -2"
      })
  void runsStatements(String statements, String expression, double expected) {
    String program =
        "transformed data { "
            + statements
            + " } generated quantities { real y = "
            + expression
            + "; }";
    assertThat(
            Programs.<Double>with(
                program,
                Map.of(),
                (model, run) -> Programs.report(model, new double[0], run).get("y")))
        .isCloseTo(expected, within(1e-12));
  }

  private static final String FUNCTIONS =
      """
      functions {
        real kink(real x);
        real kink(real x) { if (x > 1) return log(x - 1); else if (x > 0) { return sqrt(x); } return x^3; }
        real kink(vector x) { return kink(x[1]) + 1; }
        int factorial(int n) { return n < 2 ? 1 : n * factorial(n - 1); }
        real tent_lpdf(real y, data real top) { if (y > top) reject("too high: ", y); return -fabs(y); }
        void penalise_lp(real x) { x ~ normal(1, 2); }
        real part(real[] slice, int start, int end, real x) { return sum(slice) * x * end; }
      }
      """;

  /**
   * The truncated ones are scipy.stats.truncnorm(-0.5, 1.5, 1, 2).logpdf(0.5) and
   * log(poisson(2).pmf(3) / poisson(2).sf(0)).
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "target += kink(x); @ 3 @ 0.6931471805599453",
        "target += kink(x); @ 0.25 @ 0.5",
        "target += kink([x]') * factorial(4); @ -2 @ -168",
        "real s = 0; for (i in 1:9) { if (i < x) continue; if (i > 2 * x) break; s += i * x; } target += s; @ 2.2 @ 15.4",
        "int k = x > 0 ? 2 : 1; target += [x, x^2][k]; @ 3 @ 9",
        "x ~ tent(2); penalise_lp(x); @ 0.5 @ -2.143335713764618",
        "x ~ normal(1, 2) T[0, 4]; @ 0.5 @ -1.172780348348719",
        "3 ~ poisson(x) T[1, ]; @ 2 @ -1.5669044696793599",
        "increment_log_prob(x); target += target() + reduce_sum(part, {1.0, 2.0}, 1, x); @ 1 @ 8"
      })
  void followsBranchesOnParameters(String statements, double x, double expected) {
    String program = FUNCTIONS + "parameters { real x; } model { " + statements + " }";
    assertThat(
            Programs.<Double>with(
                program, Map.of(), (model, run) -> Programs.checked(model, new double[] {x})))
        .isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model { x ~ tent(2); }",
        "model { x ~ normal(0, 1) T[, 2]; }",
        "transformed parameters { real<upper=2> y = x; }",
        "model { 1 ~ normal(0, 2 - x); }"
      })
  void rejectsAPoint(String blocks) {
    Programs.with(
        FUNCTIONS + "parameters { real x; } " + blocks,
        Map.of(),
        (model, run) -> {
          assertThat(model.logDensity().value(new double[] {1})).isFinite();
          assertThat(Double.isFinite(model.logDensity().value(new double[] {3}))).isFalse();
          return assertThat(model.explain(new double[] {3}, run).orElseThrow()).contains("line");
        });
  }

  /**
   * The log density of a model with no statements is the log determinant of the map to these
   * elements.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "real<lower=1> a; real<lower=-a, upper=a> b; vector<upper=[1, 2]'>[2] c; @ a b c[1] c[2]",
        "real<lower=0> s; vector<offset=s, multiplier=s>[2] x; @ s x[1] x[2]",
        "array[2] simplex[3] x; @ x[1,1] x[1,2] x[2,1] x[2,2]",
        "ordered[3] x; positive_ordered[2] y; @ x[1] x[2] x[3] y[1] y[2]",
        "cholesky_factor_corr[4] x; @ x[2,1] x[3,1] x[3,2] x[4,1] x[4,2] x[4,3]",
        "corr_matrix[4] x; @ x[2,1] x[3,1] x[3,2] x[4,1] x[4,2] x[4,3]",
        "cov_matrix[3] x; @ x[1,1] x[2,1] x[2,2] x[3,1] x[3,2] x[3,3]",
        "cholesky_factor_cov[3, 2] x; @ x[1,1] x[2,1] x[2,2] x[3,1] x[3,2]",
        "column_stochastic_matrix[3, 2] x; @ x[1,1] x[2,1] x[1,2] x[2,2]"
      })
  void constraintsHaveTheirJacobiansAndInverses(String parameters, String elements) {
    Programs.with(
        "parameters { " + parameters + " }",
        Map.of(),
        (model, run) -> {
          double[] x = Programs.somewhere(model);
          int n = x.length;
          double[] all = new double[model.parameterCount() * n];
          model.parameters().jacobian(x, all);
          double[][] rows =
              Stream.of(elements.split(" ", -1))
                  .map(model.quantities()::indexOf)
                  .map(i -> Arrays.copyOfRange(all, i * n, i * n + n))
                  .toArray(double[][]::new);
          assertThat(Programs.checked(model, x))
              .isCloseTo(
                  run.use(LuMethod.class).factor(Matrix.of(rows), run).logDeterminant(),
                  within(1e-6));
          double[] back = new double[n];
          model.place(Programs.report(model, x, run), back, run);
          return assertThat(back).containsExactly(x, within(1e-9));
        });
  }

  private static Map<String, Object> series(int n) {
    SplittableRandom random = new SplittableRandom(1);
    return Map.of(
        "N",
        n,
        "y",
        random.doubles(n, -2, 2).toArray(),
        "g",
        random.ints(n, 1, 6).toArray(),
        "X",
        IntStream.range(0, n).mapToObj(i -> random.doubles(5).toArray()).toList());
  }

  private static final String SERIES =
      "data { int N; vector[N] y; array[N] int g; matrix[N, 5] X; } parameters { vector[5] b; real<lower=0> s; array[2] simplex[2] P; } transformed parameters { real lp = 0; { ";

  /**
   * The loop's total is compiled in one program. In the other a print makes it interpreted, with
   * nothing rolled up.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (n in 1:N) lp += normal_lpdf(y[n] | b[g[n]] + X[n] * b, s);",
        "vector[N] m = rep_vector(0, N); for (n in 1:N) for (k in 1:5) m[n] += X[n, k] * b[k]; lp = normal_lpdf(y | m, s);",
        "for (n in 1:N) lp += log_mix(P[1, 1], normal_lpdf(y[n] | b[1], s), student_t_lpdf(y[n] | 3, b[2], 1));",
        "real v = 1; for (n in 1:N) { lp += normal_lpdf(y[n] | b[1], v); v = sqrt(s + P[1, 1] * square(y[n] - b[1]) + P[2, 1] * v^2); }",
        "vector[2] a = [0, 0]'; for (n in 1:N) { vector[2] c; for (k in 1:2) c[k] = log_sum_exp(a + log(P[k])) + normal_lpdf(y[n] | b[k], s); a = c; } lp = log_sum_exp(a);",
        "real u = 0; real v = b[1]; for (n in 1:N) { real w = y[n] + P[1, 1] * v - P[2, 1] * u / 2; u = v; v = w; lp -= w * w; }",
        "for (k in 1:5) { real v = b[k]; for (n in 1:(N / k)) { v = X[n, k] + P[1, 1] * tanh(v); lp -= v * v; } }",
        "vector[N] v = exp(y * b[1]); v[7] = 1e-300 * s; v[8] = 1e-300 * s; v[20] = 1e300 * s; lp = sum(log(v));",
        "real e = 0; for (n in 1:N) { if (e > b[1]) e = y[n] - sqrt(e - b[1]) / 9; else e = y[n] / (1 + s) - b[2] * e; lp -= e * e; }",
        "for (n in 1:N) lp += categorical_logit_lpmf(g[n] | b .* X[n]') + multi_normal_lpdf(X[n] | b, add_diag(b * b', s));",
        "matrix[2, 2] C = diag_matrix(P[1]); for (n in 1:20) { C = inverse(inverse(C) + diag_matrix(P[2])) + s * diag_matrix(P[1]); lp += log_determinant(C); }"
      })
  void rollingLoopsUpKeepsTheirValues(String loop) {
    double compiled =
        Programs.with(
            SERIES + loop + " } } model { target += lp; }",
            series(300),
            (model, run) -> {
              double[] x = Programs.somewhere(model);
              Programs.checked(model, x);
              return model.logDensityWithoutJacobian().value(x);
            });
    double interpreted =
        Programs.with(
            SERIES + loop + " } } generated quantities { print(lp); }",
            series(300),
            (model, run) -> Programs.report(model, Programs.somewhere(model), run).get("lp"));
    assertThat(compiled).isCloseTo(interpreted, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"'[1, 2, 3, 4, 5, 6, 7, 8, 9]', 12.801827480081469", "'[-1, -2, 3]', NaN"})
  void aSumOfLogarithmsIsTheLogOfAProductOfPositiveValues(String values, double expected) {
    assertThat(
            Programs.<Double>with(
                "parameters { real x; } model { target += sum(log(x * " + values + ")); }",
                Map.of(),
                (model, run) -> model.logDensity().value(new double[] {1})))
        .isCloseTo(expected, within(1e-14));
  }

  @Test
  void aGradientAllocatesNothing() {
    String loop =
        "real v = 1; for (n in 1:N) { v = sqrt(s + P[1, 1] * v); lp += normal_lpdf(y[n] | b[g[n]], v); } lp += multi_normal_lpdf(b | b * s, add_diag(b * b', s));";
    long bytes =
        Programs.with(
            SERIES + loop + " } } model { target += lp; y ~ normal(X * b, s); }",
            series(100),
            (model, run) -> {
              com.sun.management.ThreadMXBean threads =
                  (com.sun.management.ThreadMXBean)
                      java.lang.management.ManagementFactory.getThreadMXBean();
              double[] x = Programs.somewhere(model);
              double[] gradient = x.clone();
              model.logDensity().gradient(x, gradient);
              long least = Long.MAX_VALUE;
              for (int i = 0; i < 20; i++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                model.logDensity().gradient(x, gradient);
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
              }
              return least;
            });
    assertThat(bytes).isZero();
  }

  /**
   * With a N(0, 1) prior and two observations of sd 1, the posterior is N(sum / 3, 1 / 3), and
   * Laplace's evidence is exact.
   */
  @Test
  void findsTheModeAndTheEvidence() {
    String program =
        "data { vector[2] y; } parameters { real mu; } model { mu ~ std_normal(); y ~ normal(mu, 1); }";
    Result<?> fit = Testbed.call("model:optimize --let y=[1,2] --model", program);
    assertThat(fit.number("estimate", "mu")).isCloseTo(1, within(1e-7));
    assertThat(fit.number("se", "mu")).isCloseTo(Math.sqrt(1.0 / 3), within(1e-6));
    assertThat(fit.number("vcov", 0, 0)).isCloseTo(1.0 / 3, within(1e-6));
    assertThat(fit.number("log_evidence"))
        .isCloseTo(-2 * HALF_LOG_TWO_PI - Math.log(3) / 2 - 1, within(1e-6));
    String gamma = "parameters { real<lower=0> x; } model { x ~ gamma(3, 2); }";
    assertThat(Testbed.call("model:optimize --model", gamma).number("estimate", "x"))
        .isCloseTo(1, within(1e-6));
    assertThat(Testbed.call("model:optimize --jacobian --model", gamma).number("estimate", "x"))
        .isCloseTo(1.5, within(1e-6));
    assertThat(
            Testbed.call("model:check --at x=2 --model", gamma)
                .number("gradient", "x_free", "exact"))
        .isCloseTo(-1, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "parameters { real mu } @ line 1, column 21: Expected \";\"",
        "parameters { real sigma; } model { 1 ~ normal(0, sigmma); } @ Did you mean \"sigma\"",
        "parameters { real x; } model { x ~ nromal(0, 1); } @ Did you mean \"normal\"",
        "parameters { vector[2] x; } model { target += x * x; } @ write .*",
        "parameters { real x; } model { int k = x; } @ Cannot assign real to int",
        "data { int N; } model { N = 2; } @ belongs to the data block",
        "model { real x = normal_rng(0, 1); } @ can be used only in the transformed data",
        "parameters { int k; } @ cannot be an integer",
        "model { real x = 1i; } @ Cannot assign complex to real",
        "model { target += dot_self(1.5); } @ There is no dot_self(real)",
        "functions { real f(real x) { if (x > 0) return x; } } @ return",
        "model { target += ode_rk45(f, 1); } @ must name a function",
        "data { int N; real missing; } @ The data have no \"missing\"",
        "data { int N; vector[N] y; } @ y has 3 elements, and is declared as vector[2]",
        "data { vector<lower=0>[3] y; } @ y[2] is -1, and must be at least 0",
        "data { array[3] int y; } @ y[3] is 2.5, and must be an integer",
        "data { simplex[3] y; } @ y is not a valid simplex",
        "parameters { vector[2] x; } model { for (i in 1:3) x[i] ~ std_normal(); } @ column 54: The index 3 is not a whole number from 1 to 2",
        "data { vector[3] y; } parameters { vector[2] x; } model { y ~ normal(x, 1); } @ The sizes differ",
        "data { vector[3] y; } parameters { real<lower=0> r; } model { y ~ exponential(r); } @ at element 2"
      })
  void refusesWithThePlace(String program, String message) {
    assertThatThrownBy(() -> Testbed.call("model:check --let N=2,y=[1,-1,2.5] --model", program))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageContaining("line 1")
        .hasMessageContaining("^");
  }
}
