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
import org.aleator.api.function.Point;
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
          .containsPattern("estimate +se\na +0\\.30* +0\\.010*\nlong +-12345\\.68 +inf\n")
          .contains("bca  NA", "1e-300")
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
        .isEqualTo("estimate  3.1416\nse        0.0123\ninterval  [3.1174, 3.1658]\n");
  }

  @Test
  void csvTakesTheDetailOrElseEveryField() {
    assertThat(written("csv", FIT)).isEqualTo("draws\n1\n2.5\n");
    assertThat(written("csv", FIT.brief()))
        .startsWith("field,value\nestimate/a,0.30000000000000004\n")
        .contains("intervals/bca,NA");
  }
}
