package org.aleator.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of groups, pairs and surfaces, and the options that every figure has. */
class GroupFiguresTest {
  private static final Table DATA =
      Table.of(
          Column.of("x", 1, 2, 3, 4, 100, 2, 4, 9),
          Column.of("y", -1, 0, 4, 3, 6, 5, 9, 1),
          Column.ofText("g", "a", "a", "a", "a", "a", "b", "b", null),
          Column.of("divergent__", 0, 0, 1, 0, 0, 0, 1, 0));

  @TempDir Path folder;

  private static List<Layer> layers(Result<?> result, int panel, Mark mark) {
    return result.fields().figure().orElseThrow().panels().get(panel).layers().stream()
        .filter(layer -> layer.mark() == mark)
        .toList();
  }

  private Result<?> plot(String line, Table data) {
    return Testbed.call(line + " --data", data, "--plot", folder.resolve("f.svg").toString());
  }

  private String svg() throws IOException {
    return Files.readString(folder.resolve("f.svg"));
  }

  /** R: boxplot.stats(c(1, 2, 3, 4, 100)) gives 1 2 3 4 4, and the outlier 100. */
  @Test
  void aBoxHasTukeysNumbersAndMissingIsAGroup() {
    Table table = plot("plot:box --columns x --by g", DATA).table("table");
    assertThat(
            Stream.of("lower", "q25", "median", "q75", "upper", "outliers")
                .map(name -> table.column(name).numbers()[0]))
        .containsExactly(1.0, 2.0, 3.0, 4.0, 4.0, 1.0);
    assertThat(table.column("n").numbers()).containsExactly(5, 2, 1);
  }

  @Test
  void groupsMayKeepTheirOrder() {
    Table table = Table.of(Column.ofText("g", "b", "a", "b"));
    assertThat(plot("plot:bar --by g", table).table("table").column("n").numbers())
        .containsExactly(1, 2);
    assertThat(plot("plot:bar --by g --keep-order", table).table("table").column("n").numbers())
        .containsExactly(2, 1);
  }

  @Test
  void barsAreCountsOrMeans() {
    assertThat(layers(plot("plot:bar --by g", DATA), 0, Mark.BOXES).get(0).z())
        .containsExactly(5, 2, 1);
    Table means = plot("plot:bar --by g --columns x", DATA).table("table");
    assertThat(means.column("x").numbers()).containsExactly(22, 3, 9);
    assertThat(means.column("x_se").numbers()[1]).isCloseTo(1, within(1e-14));
  }

  /** R: acf(1:5, plot = FALSE). */
  @Test
  void autocorrelationsAreReturned() {
    assertThat(
            plot("plot:acf", Table.of(Column.of("y", 1, 2, 3, 4, 5)))
                .table("table")
                .column("y")
                .numbers())
        .containsExactly(new double[] {1, 0.4, -0.1, -0.4, -0.4}, within(1e-15));
  }

  @Test
  void pairsMarkTheDivergentDraws() {
    Result<?> result = plot("plot:pairs", DATA);
    assertThat(result.fields().figure().orElseThrow().panels()).hasSize(4);
    assertThat(layers(result, 2, Mark.FLAGS).get(0).x()).containsExactly(3, 4);
  }

  @Test
  void theContourOfASumOfSquaresIsACircle() {
    Layer curve =
        layers(
                Testbed.call("plot:contour --f 'x^2 + y^2' --lower -2 --upper 2 --levels 1"),
                0,
                Mark.CONTOUR)
            .get(0);
    double[] radii =
        IntStream.range(0, curve.x().length)
            .mapToDouble(i -> Math.hypot(curve.x()[i], curve.y()[i]))
            .filter(r -> !Double.isNaN(r))
            .toArray();
    // Linear interpolation over a step h errs by at most h^2 / 8 in the radius.
    assertThat(Arrays.stream(radii))
        .hasSizeGreaterThan(200)
        .allMatch(r -> Math.abs(r - 1) < 1.5e-4);
  }

  @Test
  void runningMeansAndFrequencies() {
    assertThat(layers(plot("plot:running --columns x", DATA), 0, Mark.LINE).get(0).y())
        .startsWith(1, 1.5, 2, 2.5, 22);
    assertThat(layers(plot("plot:running --columns g", DATA), 0, Mark.LINE).get(1).y())
        .endsWith(1 / 6.0, 2 / 7.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scatter --columns x,y",
        "line --columns y",
        "histogram --columns y",
        "box --columns y",
        "bar",
        "pairs"
      })
  void everyOneOfFiftyGroupsIsNamed(String command) throws IOException {
    Table many =
        Table.of(
            Column.counting("x", 1, 200),
            Column.of("y", new Random(1).doubles(200).toArray()),
            Column.ofValues("g", IntStream.range(0, 200).mapToObj(i -> "group" + i % 50).toList()));
    plot("plot:" + command + " --by g", many);
    assertThat(
            Pattern.compile("group\\d+")
                .matcher(svg())
                .results()
                .map(match -> match.group())
                .distinct())
        .hasSize(50);
    if (command.startsWith("scatter")) {
      assertThat(
              Pattern.compile("fill=\"#\\w+")
                  .matcher(svg())
                  .results()
                  .map(match -> match.group())
                  .distinct())
          .hasSizeGreaterThanOrEqualTo(52);
    }
  }

  @Test
  void optionsReachTheFigureAndStayWithTheResult() throws IOException {
    Result<?> result =
        plot(
            "plot:scatter --columns x,y --title 'A <b>' --x-label Across --log-y --width 500 --height 300",
            DATA);
    assertThat(svg()).contains("A &lt;b&gt;", "Across", "width=\"500\" height=\"300\"");
    assertThat(result.warnings())
        .containsExactly("The figure's log axis leaves off 2 values that are not positive.");
    Testbed.platform()
        .write(
            result,
            List.of(
                "--plot",
                folder.resolve("f.svg").toString(),
                "--title",
                "Other",
                "--width",
                "600"));
    assertThat(svg()).contains("Other", "Across", "width=\"600\" height=\"300\"");
  }

  @Test
  void datesLabelTheirAxis() throws IOException {
    plot(
        "plot:line --x day", Table.of(Column.ofDates("day", 18_262, 20_089), Column.of("y", 1, 2)));
    assertThat(svg()).contains(">2022-01<");
  }

  @Test
  void aPngWarnsOfACharacterThatNoFontHas() {
    Result<?> result =
        Testbed.call(
            "plot:line --f x --title",
            Character.toString(0x10fffd),
            "--plot",
            folder.resolve("f.png").toString());
    assertThat(result.warnings()).singleElement().asString().contains("No installed font");
  }
}
