package org.aleator.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.optimize.Progress;
import org.aleator.api.optimize.Root;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.platform.Platform;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Problems on which small steps, or small values, are not success. Every answer is a closed form.
 */
class FalseSuccessTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "minimize --f '(x-1)^2 + (y-3)^2 + 5*abs(x) + 5*abs(y)' --start x=0,y=0; 9.75",
        "minimize --f '(x-1)^2 + (y-3)^2 + 10*abs(x-y)' --start x=0,y=0; 2",
        "minimize --f 'abs(x-1) + 10*abs(y-x^2) + 1' --start x=-1,y=1; 1",
        "minimize --f 'fmax(x^2 + (y-1)^2, (x-2)^2 + (y-1)^2)' --start x=1,y=5; 1",
        "minimize --f 'abs(x) + abs(y - 2) + 1' --start x=3,y=3; 1",
        "minimize --f '(x-4)^2 + (y+3)^2 + (z-0.2)^2 + 2*(abs(x)+abs(y)+abs(z))' --start x=0,y=0,z=0; 12.04",
        "minimize --f n --subject-to 'exp(-n) <= 1e-12' --start n=30; 27.631021115928547",
        "minimize --f n --subject-to 'exp(-n) <= 1e-12' --start n=1; 27.631021115928547",
        "maximize --f 'x + y' --subject-to '1e-12*(x^2 + y^2) <= 2e-12' --start x=0,y=0; 2",
        "minimize --f 'x^2 + y^2' --subject-to '1e-14*(x + y) == 2e-14' --start x=0,y=0; 2",
        "minimize --f '1 + (log(x) + 30)^2' --lower 1e-30 --start x=1e-10; 1",
        "minimize --f '1 + (1e12*x - 3)^2 + (y - 1)^2' --start x=0,y=0; 1",
        "minimize --f '(x/1e5)^2 + (y/1e-8)^2' --subject-to '1e-8*(x/1e5 + y/1e-8) >= 2e-8' --start x=0,y=1e-8; 2",
        "minimize --f '(x/1e5-1)^2 + (y/1e-8-3)^2 + 10*abs(x/1e5-y/1e-8)' --start x=0,y=0; 2",
        "minimize --f '1 + x^4 + y^4' --start x=1,y=2; 1"
      })
  void findsTheOptimum(String line, double value) {
    Result<?> result = Testbed.call("optimize:" + line);
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OK);
    assertThat(result.number("value")).isCloseTo(value, within(1e-5 * value));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maximize --f x*y*z --subject-to 'x*y + y*z + x*z <= 12' --lower 0 --start x=0,y=0,z=0",
        "maximize --f x*y*z --lower 0 --upper 1 --start x=0,y=0,z=0",
        "minimize --f x*y*z*w --lower -1 --upper 1 --start x=0,y=0,z=0,w=0",
        "minimize --f '1 + exp(-x)' --start x=0",
        "minimize --f '1 + 1/x' --lower 1 --start x=2",
        "minimize --f '5 + log1p(exp(-x)) + (y-1)^2' --start x=0,y=0",
        "minimize --f '2 - tanh(x)' --start x=0 --method nelder-mead"
      })
  void doesNotCallAFalseOptimumOk(String line) {
    Result<?> result = Testbed.call("optimize:" + line);
    assertThat(result.status()).as("%s", result).isNotEqualTo(Status.OK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "--f 'log(x) + 40' --lower 1e-30 --upper 1; 4.248354255291589e-18",
        "--f 'log(x) + 40' --lower 1e-30 --upper 1 --method bisection; 4.248354255291589e-18",
        "--f 'log(x) + 40' --lower 1e-30 --upper 1 --method illinois; 4.248354255291589e-18",
        "--f 'x^2 - 1e-40' --start x=1; 1e-20",
        "--f 'x^3 - 1e-60' --lower -1 --upper 1; 1e-20",
        "--f 'tanh(1e20*x - 3)' --lower -1 --upper 1; 3e-20",
        "--f '(x/1e-25)^3 + x/1e-25 - 2' --start x=0.8e-25 --method secant; 1e-25",
        "--f 'sqrt(x/1e-18) - 3' --start x=7e-18 --method muller; 9e-18",
        "--f 'sqrt(x) - 1e-12' --lower 0 --upper 1; 1e-24"
      })
  void aTinyRootKeepsItsDigits(String line, double root) {
    Result<?> result = Testbed.call("optimize:root " + line);
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OK);
    assertThat(result.number("estimate", "x")).isCloseTo(root, within(1e-8 * root));
  }

  @Test
  void aMethodFromOutsideIsJudgedToo() {
    Progress none = new Progress(0, 0, List.of());
    Minimizer idle =
        (problem, run) ->
            new Minimum(
                problem.start(),
                0,
                Minimum.Sort.MINIMUM,
                new double[problem.constraints().size()],
                none,
                Verdict.OK);
    RootFinder hasty = (problem, run) -> new Root(problem.start(), 0, none, Verdict.OK);
    // This test's own classes would pass for the bundle's.
    Platform.Registration first =
        Testbed.platform().register(Minimizer.class, "idle", outside(Minimizer.class, idle));
    String bowl = "optimize:minimize --f '(x-2)^2 + y^2' ";
    assertThat(Testbed.call(bowl + "--start x=1,y=0 --method idle").status())
        .isEqualTo(Status.NOT_CONVERGED);
    assertThat(Testbed.call(bowl + "--start x=2,y=0 --method idle").status()).isEqualTo(Status.OK);
    assertThat(Testbed.call(bowl + "--subject-to x<=1 --start x=1,y=0 --method idle").status())
        .isEqualTo(Status.OK);
    assertThat(Testbed.call(bowl + "--subject-to x<=1 --start x=1,y=1 --method idle").status())
        .isEqualTo(Status.NOT_CONVERGED);
    assertThat(Testbed.call(bowl + "--subject-to x<=1 --start x=2,y=0 --method idle").status())
        .isEqualTo(Status.NOT_CONVERGED);
    Platform.Registration second =
        Testbed.platform().register(RootFinder.class, "hasty", outside(RootFinder.class, hasty));
    assertThat(Testbed.call("optimize:root --f x^2-2 --start x=1.4 --method hasty").status())
        .isEqualTo(Status.NOT_CONVERGED);
    assertThat(Testbed.call("optimize:root --f x^2-2 --start x=1.41421356 --method hasty").status())
        .isEqualTo(Status.OK);
    first.close();
    second.close();
  }

  private static <K> K outside(Class<K> kind, K algorithm) {
    return kind.cast(
        Proxy.newProxyInstance(
            kind.getClassLoader(),
            new Class<?>[] {kind},
            (proxy, method, arguments) -> method.invoke(algorithm, arguments)));
  }

  /**
   * With two values of the predictor the fit is saturated: the slope is a log odds ratio over their
   * distance.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 2020, 1.7e9})
  void aLogisticFitIgnoresTheOriginOfItsColumn(double origin) {
    double day = 86_400;
    Table table =
        Table.of(
            Column.of(
                "t",
                IntStream.range(0, 20).mapToDouble(i -> origin + (i < 10 ? 0 : day)).toArray()),
            Column.of(
                "y",
                IntStream.range(0, 20)
                    .mapToDouble(i -> i % 10 < (i < 10 ? 2 : 7) ? 1 : 0)
                    .toArray()));
    Result<?> fit =
        Testbed.call(
            "optimize:mle --loglik 'bernoulli_logit_lpmf(y | a + b*t)' --start a=0,b=0 --data",
            table);
    assertThat(fit.status()).as("%s", fit).isEqualTo(Status.OK);
    assertThat(fit.number("estimate", "b") * day)
        .isCloseTo(Math.log(7.0 * 8 / (3 * 2)), within(1e-5));
    assertThat(fit.number("se", "b") * day)
        .isCloseTo(Math.sqrt(1 / 2.0 + 1 / 8.0 + 1 / 7.0 + 1 / 3.0), within(1e-4));
  }

  @Test
  void aMinimumFarFromTheOriginIsPolished() {
    assertThat(
            Testbed.call("optimize:minimize --f 'cosh(x - 1700000000.5)' --start x=1700000000")
                .number("estimate", "x"))
        .isCloseTo(1700000000.5, within(2e-4));
  }

  @Test
  void aLikelihoodWithNoFiniteMaximumSaysSo() {
    Table underdispersed = Table.of(Column.of("x", 4, 5, 5, 6, 4, 5, 6, 5, 3, 7, 5, 5));
    assertThat(Testbed.call("optimize:mle --dist neg_binomial --data", underdispersed).warnings())
        .anyMatch(warning -> warning.contains("infinity"));
  }
}
