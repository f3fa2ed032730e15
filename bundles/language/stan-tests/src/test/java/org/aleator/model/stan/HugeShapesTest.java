package org.aleator.model.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.aleator.testing.Testbed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs keep their log densities and gradients as a shape grows, in arrays and in loops. */
class HugeShapesTest {
  private static final String PROGRAM =
      """
      transformed data {
        vector[40] z = linspaced_vector(40, -19, 20) / 1048576;
        array[40] int n = linspaced_int_array(40, 0, 39);
        array[40] int m = linspaced_int_array(40, 1000000000, 1000000039);
      }
      parameters { real a; }
      model {
        target += WHOLE / 2;
        for (i in 1:40) target += EACH / 2;
      }
      """;

  /** The sum and its derivative by log a, from mpmath at 60 digits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "gamma_lpdf(1 + z | a, a); 3; -15.892431660567675; 21.09935442107206",
        "gamma_lpdf(1 + z | a, a); 2e+06; 253.41073600749075; 19.995144969584597",
        "gamma_lpdf(1 + z | a, a); 1e+12; -1912.485679115561; -2408.3485410348803",
        "inv_gamma_lpdf(1 + z | a, a); 2e+06; 253.41073601211562; 19.995144974209463",
        "beta_lpdf(0.25 + z | a, 3 * a); 3; 45.22044745371274; 21.191684540112043",
        "beta_lpdf(0.25 + z | a, 3 * a); 1e+12; -51227.618455497715; -51784.68670156247",
        "student_t_lpdf(100000 * z | a, 0, 1); 1e+12; -61.0410498655318; 7.703465760026333e-12",
        "neg_binomial_2_lpmf(n | 20, a); 10000; -250.48956982550607; -0.22706312349367513",
        "neg_binomial_2_lpmf(n | 20, a); 1e+12; -250.71710087628705; -2.2799999999060066e-09",
        "neg_binomial_2_log_lpmf(n | 3, a); 1e+12; -250.8097511759049; -2.281857069674254e-09",
        "neg_binomial_lpmf(n | a, a / 20); 1e+12; -250.71710087628705; -2.2799999999060066e-09",
        "neg_binomial_2_lpmf(m | 1e9, a); 1e+12; -451.2428587272399; 0.019980010119757037",
        "poisson_log_lpmf(m | log(a)); 1.0001e+09; -651.131540296775; -3999220.0",
        "binomial_logit_lpmf(n | 2000000000, -log(a)); 1e+08; -250.7171018185671; 19.99999200000008",
        "beta_binomial_lpmf(n | 50, a, 2 * a); 1e+12; -344.75893114693423; -3.876666666523724e-09"
      })
  void valueAndGradient(String density, double a, double value, double slope) {
    String each = density.replaceAll("\\b([znm])\\b", "$1[i]");
    double[] gradient = new double[1];
    double found =
        Programs.with(
            PROGRAM.replace("WHOLE", density).replace("EACH", each),
            Map.of(),
            (model, run) -> model.logDensity().gradient(new double[] {a}, gradient));
    assertThat(found).isCloseTo(value, within(1e-10 * Math.abs(value)));
    assertThat(a * gradient[0]).isCloseTo(slope, within(1e-8 * (1 + Math.abs(slope))));
  }

  /** From mpmath. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "skew_normal_lcdf(-6 | 0, 1, 3); -188.1380025368014",
        "skew_normal_lcdf(-2 | 0, 1, -0.5); -3.2188686269135505",
        "gumbel_lccdf(800 | 0, 1); -800.0",
        "inv_chi_square_lccdf(1e200 | 10); -2310.8383206396275",
        "scaled_inv_chi_square_lccdf(1e200 | 10, 1); -2299.3253951746574",
        "beta_proportion_lccdf(0.9 | 0.1, 1000); -1763.134290319746"
      })
  void farTails(String formula, double expected) {
    assertThat(Testbed.call("model:eval --f", formula).number("value"))
        .isCloseTo(expected, within(1e-11 * Math.abs(expected)));
  }

  /** Closed forms: the mass at the count, over the tail, times -(n - k) / (1 - p) if binomial. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "binomial_lcdf(3 | 1e12, t); 1e-12; -6.25e10",
        "poisson_lccdf(1000004753428 | t); 1e12; 4.9483372077868204e-06"
      })
  void slopesOfTailsInFormulas(String formula, String at, double expected) {
    assertThat(Testbed.call("model:eval --at t=" + at + " --f", formula).number("gradient", "t"))
        .isCloseTo(expected, within(1e-6 * Math.abs(expected)));
  }
}
