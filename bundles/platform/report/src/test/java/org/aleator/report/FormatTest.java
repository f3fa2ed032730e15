package org.aleator.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.aleator.api.result.Interval;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

class FormatTest {
  private record Fit(
      Point estimate,
      Point se,
      Map<String, Optional<Interval>> intervals,
      double essBulk,
      String label,
      @Detail double[] draws) {}

  private static final Fields FIT =
      Fields.of(
          new Fit(
              Point.of(List.of("a", "long"), 0.1 + 0.2, -12345.678912),
              Point.of(List.of("a", "long"), 0.01, Double.POSITIVE_INFINITY),
              Map.of("bca", Optional.empty()),
              1e-300,
              "\"é\"\n",
              new double[] {1, 2.5}));

  private static String written(String format, Fields fields) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Testbed.run(
            run -> {
              try {
                run.use(Format.class, format).write(fields, out, run);
                return true;
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .answer();
    return out.toString(UTF_8);
  }

  @Test
  void jsonIsStrictAndLosesNoDigit() {
    assertThat(written("json", FIT))
        .isEqualToIgnoringWhitespace(
            """
        {"estimate": {"a": 0.30000000000000004, "long": -12345.678912}, "se": {"a": 0.01, "long": "Infinity"}, "intervals": {"bca": null},
         "ess_bulk": 1.0E-300, "label": "\\"\\u00e9\\"\\u000a", "draws": [1.0, 2.5]}""");
  }

  @Test
  void textSetsEstimatesBesideTheirErrorsInAnyLocale() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(written("txt", FIT.brief()))
          .containsPattern(
              "term +estimate +se\n +a +0\\.3000 +0\\.0100\n +long +-12345\\.6789 +inf\n")
          .containsPattern("bca +NA")
          .contains("1e-300")
          .doesNotContain("draws");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void textShowsOnlyTheDigitsThatTheErrorSupports() {
    record Mean(double estimate, double se, Interval interval) {}
    assertThat(
            written(
                "txt",
                Fields.of(new Mean(3.14159265, 0.0123456, new Interval(3.1173953, 3.1657900)))))
        .isEqualTo(
            """
            term      estimate      se   lower   upper
            estimate    3.1416  0.0123  3.1174  3.1658
            """);
  }

  @Test
  void csvTakesTheDetailOrElseEveryField() {
    assertThat(written("csv", FIT)).isEqualTo("draws\n1\n2.5\n");
    assertThat(written("csv", FIT.brief()))
        .startsWith("field,value\nestimate/a,0.30000000000000004\n")
        .contains("intervals/bca,NA");
  }

  private static Fields labelled(String... labels) {
    return Fields.of(Table.of(Column.ofText("g", labels)));
  }

  @Test
  void aColumnHasOnePrecision() {
    assertThat(
            written(
                "txt",
                Fields.of(
                    Table.of(Column.of("x", 1.5, -20, 0.125), Column.of("y", 1e-20, 3, 4.5)))))
        .isEqualTo(
            """
                  x        y
              1.500  1.0e-20
            -20.000  3.0e+00
              0.125  4.5e+00
            """);
  }

  @Test
  void usersTextStaysTextInEveryFormat() {
    assertThat(written("csv", labelled("=1+1", "-2.5", "a,\"b\"")))
        .isEqualTo("g\n'=1+1\n-2.5\n\"a,\"\"b\"\"\"\n");
    assertThat(written("html", labelled("<b>&"))).contains("<td>&lt;b&gt;&amp;</td>");
    assertThat(written("md", labelled("a|*b*\n_c_d"))).endsWith("| a\\|\\*b\\* \\_c_d |\n");
    assertThat(written("tex", labelled("[1]5%_\\x")))
        .contains("{[}1]5\\%\\_\\textbackslash{}x \\\\\n");
  }

  @Test
  void aMatrixIsBareInCsv() {
    assertThat(written("csv", Fields.of(Matrix.of(new double[] {1, 2.5}, new double[] {3, 4}))))
        .isEqualTo("1,2.5\n3,4\n");
  }
}
