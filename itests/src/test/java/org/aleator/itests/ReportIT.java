package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts as reports, and the closures, seeds and help of the console that runs them. */
class ReportIT {
  private static final Platform PLATFORM = Aleator.start();

  @TempDir Path folder;

  @AfterAll
  static void stop() {
    PLATFORM.close();
  }

  private String report(String script, String out, long seed) throws IOException {
    Path file = Files.writeString(folder.resolve("s.gosh"), script);
    PLATFORM
        .call(
            Settings.seeded(seed),
            List.of("report:run", file.toString(), "--out", folder.resolve(out).toString()))
        .answer();
    return Files.readString(folder.resolve(out));
  }

  /** What a script printed. */
  private String printed(String script, long seed) throws IOException {
    return Pattern.compile("(?s)```text\n(.*?)\n```")
        .matcher(report(script, "r.md", seed))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining("\n"));
  }

  @Test
  void usersTextStaysText() throws IOException {
    Files.writeString(folder.resolve("d.csv"), "<i>g</i>,y\n<script>a</script>,1\nb,\n");
    String script =
        """
        report:text '# A <b>c</b>

        <script>x</script>

        ![p](http://127.0.0.1/p.png) [j](javascript:x) **bold**' 2.71828 '.'
        t = (data:read $here/d.csv)
        show $t
        plot:bar $t --by '<i>g</i>' --columns y --title '</svg><script>'
        echo '```<script>'
        """;
    assertThat(report(script, "r.html", 1))
        .doesNotContain("<script", "<img", "<i>", "<b>", "\"javascript:")
        .contains(
            "<h1>A &lt;b&gt;c&lt;/b&gt;</h1>",
            "<strong>bold</strong> 2.72.",
            "&lt;script&gt;a&lt;/script&gt;</td>",
            "<svg",
            "Left out 1 of 2 rows")
        // sha256sum of d.csv
        .contains("caf8541bc1f811752efe0744efde7c054ea9eed89f7fcd26c426f2f73d602b0b");
    assertThat(report(script, "r.md", 1))
        .contains("\\<script\\>x", "](r-figure-1.svg)", "````text\n```<script>\n````")
        .doesNotContain("\n![p]");
    assertThat(folder.resolve("r-figure-1.svg")).content().startsWith("<svg");
  }

  @Test
  void anErrorNamesItsLineAndKeepsTheEarlierReport() throws IOException {
    String before = report("echo fine", "r.html", 1);
    assertThatThrownBy(() -> report("echo fine\n\ndata:read gone.csv", "r.html", 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("s.gosh line 3");
    assertThat(folder.resolve("r.html")).hasContent(before);
  }

  @Test
  void oneSeedRepeatsTheCommandsInsideClosures() throws IOException {
    String script =
        "echo ((montecarlo:study { (variates:draw --dist 'normal(0, 1)' --n 1) values 0 } --replicates 5) values)";
    String first = printed(script, 1);
    assertThat(first).isEqualTo(printed(script, 1)).isNotEqualTo(printed(script, 2));
    assertThat(first.split(" ")).hasSize(5).doesNotHaveDuplicates();
  }

  /** The least of (a - c)^2 + c is c, and of the four bits only 1 0 1 0 gives -4. */
  @Test
  void closuresNestAndGetTheirVariablesInOrder() throws IOException {
    String script =
        """
        s = (montecarlo:study --draw 'x = 3' --rows 1 --replicates 2 --field estimate.a {
          c = ($it columns x 0)
          optimize:minimize --f { model:eval --f '(a - c)^2 + (b + 1)^2' --let [a=$1 b=$2 c=$c] } --start a=0,b=0
        })
        report:text ($s estimate) --digits 3
        best = (optimize:search --n 4 --f { model:eval --f 'sum(x * [-1, 2, -3, 4])' --let [x=$it] })
        echo ($best value)
        """;
    assertThat(report(script, "r.md", 1)).containsPattern("\n3(\\.00)?\n").contains("-4.0");
  }

  /**
   * The residual variance of least squares is unbiased, so rss has the mean (10 - 2) * 4 and the sd
   * 16.
   */
  @Test
  void aStudyTakesAnyField() {
    List<String> words =
        Arguments.words(
            "montecarlo:study 'regression:ols --formula y~x' --draw 'x ~ normal(0, 1)' --draw 'y ~ normal(x, 2)' --rows 10 --replicates 400 --field rss");
    assertThat(PLATFORM.call(Settings.seeded(1), words).number("estimate"))
        .isCloseTo(32, within(4 * 16 / 20.0));
  }

  @Test
  void drawsMayBeDerived() {
    Table draws =
        PLATFORM
            .call(
                Settings.seeded(1),
                Arguments.words(
                    "variates:draw --draw 'x ~ normal(0, 1)' --draw 'y = 2 * x' --draw 'z ~ uniform(y, y + 1)' --n 50"))
            .table("draws");
    for (int i = 0; i < 50; i++) {
      double y = 2 * draws.column("x").numbers()[i];
      assertThat(draws.column("y").numbers()[i]).isEqualTo(y);
      assertThat(draws.column("z").numbers()[i]).isBetween(y, y + 1);
    }
  }

  @Test
  void theConsoleExplainsItsWordsAndListsEveryField() throws IOException {
    assertThat(
            printed(
                "help each\nhelp felix:lb\nfit = (regression:ols --data examples/data/cars.csv --formula mpg~weight)\n$fit keys\n$fit estimate keys",
                1))
        .contains("$it", "installed bundles", "omitted", "provenance]", "[(Intercept), weight]");
  }

  @Test
  void aFailedRunCanStillBeDrawn() {
    Result<?> stopped =
        PLATFORM.call(
            Settings.seeded(1),
            Arguments.words("optimize:minimize --f x^4+y^4 --start x=9,y=1 --max-iterations 1"));
    Result<?> drawn =
        PLATFORM.call("plot:contour", Arguments.of("data", stopped).and("f", "x^4+y^4"));
    assertThat(drawn.status()).isEqualTo(Status.OK);
    assertThat(drawn.warnings()).singleElement().asString().contains("not-converged");
  }

  /** Month ends follow the calendar, through a leap year's February. */
  @Test
  void aForecastContinuesTheDatasTimes() {
    Table series =
        Table.of(Column.ofDates("month", 19_661, 19_691, 19_722), Column.of("y", 1, 2, 3));
    List<Object> words =
        new ArrayList<>(
            Arguments.words(
                "filtering:predict --initial 'x ~ normal(0, 9)' --transition 'x ~ normal(x_prev, 1)' --observe 'y ~ normal(x, 1)' --steps 3 --data"));
    words.add(series);
    assertThat(
            ShapingIT.cells(PLATFORM.call(Settings.seeded(1), words).table("rows").column("month")))
        .isEqualTo("2024-01-31 2024-02-29 2024-03-31");
  }
}
