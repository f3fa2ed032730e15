package org.aleator.hypothesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.hypothesis.laws.NullLaws;
import org.aleator.hypothesis.laws.StudentizedRange;
import org.aleator.testing.References;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against R, and at the edges. */
class TestsTest {
  static Stream<String> references() throws IOException {
    return References.lines("reference.txt");
  }

  @ParameterizedTest
  @MethodSource("references")
  void agreesWithR(String line) {
    References.check(line);
  }

  private static Result<?> of(String line, double[]... columns) {
    return Testbed.call(
        "test:" + line + " --data",
        Table.of(
            IntStream.range(0, columns.length)
                .mapToObj(j -> Column.of("x" + j, columns[j]))
                .toList()));
  }

  private static double p(Result<?> result) {
    return ((TestResult) result.answer()).pValue();
  }

  /** R's cor.test, exact for 8 pairs, and by the series for 20. */
  @Test
  void rankCorrelationsWithoutTies() {
    double[][] few = {{5, 2, 4, 6, 7, 3, 1, 8}, {5, 4, 7, 3, 8, 2, 1, 6}};
    double[][] more = {
      {9, 18, 16, 12, 8, 6, 17, 3, 15, 19, 10, 7, 13, 14, 5, 2, 4, 1, 11, 20},
      {6, 12, 5, 3, 8, 10, 9, 11, 20, 18, 4, 14, 16, 1, 15, 7, 17, 2, 19, 13}
    };
    assertThat(p(of("correlation --method spearman", few)))
        .isCloseTo(0.0830853174603, within(1e-11));
    assertThat(p(of("correlation --method kendall", few))).isCloseTo(0.108680555556, within(1e-11));
    assertThat(p(of("correlation --method spearman", more)))
        .isCloseTo(0.440913256614, within(1e-10));
    assertThat(p(of("correlation --method kendall", more)))
        .isCloseTo(0.542422144891, within(1e-11));
  }

  /** R's shapiro.test, in each of its ranges of small sizes. */
  @Test
  void normalityOfFewValues() {
    assertThat(p(of("distribution", new double[] {1, 2, 7}))).isCloseTo(0.2982758522, within(1e-7));
    assertThat(p(of("distribution", new double[] {1, 2, 4, 9, 11})))
        .isCloseTo(0.4104184005, within(1e-7));
    assertThat(p(of("distribution", new double[] {1, 2, 4, 9, 11, 12, 30, 31})))
        .isCloseTo(0.06199859859, within(1e-7));
  }

  /** The range of two values is root 2 times the absolute value of a t. */
  @ParameterizedTest
  @CsvSource({"1, 0.5", "1, 500", "3, 40", "10, 3", "60, 25", "100000, 4", "100000, 20"})
  void theStudentizedRangeOfTwoIsStudents(double df, double q) {
    double ratio =
        Testbed.run(
                run ->
                    new StudentizedRange(2, df, run).survival(q)
                        / (2 * NullLaws.student(df, run).survival(q / Math.sqrt(2))))
            .answer();
    assertThat(ratio).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "location --columns x0",
        "location --columns x0,x1",
        "location --columns x0,x1 --method anova",
        "location --columns x0,x1 --method wilcoxon",
        "location --columns x0,x1 --method kruskal-wallis",
        "correlation",
        "correlation --method kendall",
        "distribution --columns x0"
      })
  void constantDataHaveNoTest(String line) {
    double[] same = {0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1};
    assertThat(of(line, same, same).status()).isEqualTo(Status.UNDEFINED);
  }

  @Test
  void differencesThatAreOnlyRoundingHaveNoTest() {
    double[] x = {1000.1, 1000.7, 2000.3, 500.9, 4000.2};
    assertThat(
            of(
                    "location --columns x0,x1 --paired",
                    x,
                    Arrays.stream(x).map(value -> value + 0.3).toArray())
                .status())
        .isEqualTo(Status.UNDEFINED);
  }

  @Test
  void roughApproximationsSaySo() {
    assertThat(
            of(
                    "location --columns x0,x1 --method wilcoxon",
                    new double[] {1, 2, 2, 5},
                    new double[] {2, 6, 7, 8})
                .warnings())
        .anyMatch(text -> text.contains("ties"));
    assertThat(Testbed.call("test:table --matrix [[3,1],[1,3]]").warnings())
        .anyMatch(text -> text.contains("below 5"));
  }

  /** Of the 70 ways to pick four cups of eight, 17 have at least three right. */
  @Test
  void theLadyTastingTea() {
    assertThat(
            p(
                Testbed.call(
                    "test:table --matrix [[3,1],[1,3]] --method fisher --alternative greater")))
        .isCloseTo(17.0 / 70, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "table --matrix [[1,2],[3,-4]] ; whole numbers",
            "table --matrix [[0.2,0.3],[0.1,0.4]] ; whole numbers",
            "table --matrix [[5,6,7],[8,9,1]] --alternative less ; no side",
        "proportion --successes 5 --trials 4 ; 5 in 4", "adjust --p [0.5,2] ; between 0 and 1",
            "location --data @cars --formula mpg~origin --method t ; anova",
        "location --data @cars --formula mpg~origin+faults ; one column of groups",
            "location --data @mice --formula days~group --paired ; two --columns"
      })
  void badInputIsRefused(String line, String message) {
    assertThatThrownBy(() -> References.call("test:" + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
