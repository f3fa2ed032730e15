package org.aleator.integrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralTest {
  /**
   * A rule of n nodes gives the moments of its weight up to its degree: 2/(k + 1), Gamma((k + 1)/2)
   * and k!.
   */
  @ParameterizedTest
  @CsvSource({
    "gauss-legendre --n 6, 10, 0.18181818181818182",
    "gauss-legendre --n 501, 400, 0.004987531172069825",
    "gauss-hermite --n 4, 6, 3.323350970447843",
    "gauss-hermite --n 300, 6, 3.323350970447843",
    "gauss-laguerre --n 5, 9, 362880",
    "gauss-laguerre --n 250, 9, 362880",
    "newton-cotes --n 5 --lower 0 --upper 1, 5, 0.16666666666666666",
    "interpolatory --nodes 0.1;0.5;2 --lower 0 --upper 3, 2, 9",
    "interpolatory --n 7, 6, 0.2857142857142857"
  })
  void rulesAreExactToTheirDegree(String method, int power, double moment) {
    Fields rule = Testbed.call("integrate:rule --method " + method.replace(';', ',')).fields();
    double[] nodes = rule.numbers("nodes");
    double[] weights = rule.numbers("weights");
    assertThat(
            IntStream.range(0, nodes.length)
                .mapToDouble(i -> weights[i] * Math.pow(nodes[i], power))
                .sum())
        .isCloseTo(moment, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x*y --lower x=0,y=0 --upper x=1,y=1-x | 0.041666666666666664",
        "exp(-x^2-y^2) --lower -inf --upper inf | 3.141592653589793",
        "exp(x+y+z) --lower 0 --upper 1 | 5.0732141117728515",
        "1 --lower x=-1,y=-sqrt(1-x^2) --upper x=1,y=sqrt(1-x^2) | 3.141592653589793",
        "x*y^2 --lower [0,1] --upper [2,4] | 42"
      })
  void cubatureIsWithinItsError(String options, double exact) {
    for (String method : List.of("iterated", "adaptive", "rqmc")) {
      Result<?> result = Testbed.call("integrate:cubature --method " + method + " --f " + options);
      assertThat(result.status()).as("%s", result).isEqualTo(Status.OK);
      assertThat(result.number("value"))
          .as(method)
          .isCloseTo(exact, within(result.number("error")))
          .isCloseTo(exact, withinPercentage(0.01));
    }
  }

  /** The posterior is Beta(9, 5); its quantiles are scipy.stats.beta(9, 5).ppf. */
  @Test
  void aConjugatePosteriorHasItsClosedForm() {
    Result<?> result =
        Testbed.call(
            "integrate:posterior --logdensity binomial_lpmf(7|10,p) --prior beta_lpdf(p|2,2) --lower 0 --upper 1");
    assertThat(result.number("evidence")).isCloseTo(16.0 / 143, within(1e-12));
    assertThat(result.number("parameters", "p", "mean")).isCloseTo(9.0 / 14, within(1e-12));
    assertThat(result.number("parameters", "p", "mode")).isCloseTo(2.0 / 3, within(1e-8));
    assertThat(result.number("parameters", "p", "median"))
        .isCloseTo(0.6498366062385, within(1e-10));
    assertThat(result.fields().numbers("parameters", "p", "interval"))
        .containsExactly(new double[] {0.3857383382493, 0.8614206611098}, within(1e-10));
  }

  /**
   * Under the prior 1/s, the mean of five values is 3 + t(4) sqrt(1/2), and t(4) has the quantile
   * 2.7764451.
   */
  @Test
  void twoParametersGiveStudentsInterval() {
    Result<?> result =
        Testbed.call(
            "integrate:posterior --logdensity normal_lpdf(y|m,s) --prior -log(s) --lower s=0 --data",
            Table.of(Column.of("y", 1, 2, 3, 4, 5)));
    assertThat(result.number("parameters", "m", "interval", 1))
        .as("%s", result)
        .isCloseTo(3 + 2.7764451 * Math.sqrt(0.5), within(1e-5));
  }

  @Test
  void whatDoesNotExistIsNotGiven() {
    assertThat(
            Testbed.call("integrate:posterior --logdensity cauchy_lpdf(x|3,1)")
                .fields()
                .get("parameters", "x", "mean"))
        .isNull();
    assertThat(Testbed.call("integrate:posterior --logdensity -log1p(abs(x))").status())
        .isEqualTo(Status.UNDEFINED);
  }
}
