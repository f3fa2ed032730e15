package org.aleator.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class FiguresTest {
  private static final Table DATA =
      Table.of(Column.of("a<b & \"c\"", 1, 2, 2, 3, 5, 8, 13), Column.of("y", 2, 1, 4, 3, 6, 5, 9));

  private static byte[] written(String format, Fields fields) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Testbed.run(
        run -> {
          try {
            run.use(Format.class, format).write(fields, bytes, run);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return true;
        });
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"histogram", "scatter", "line", "qq", "acf --max-lag 3", "trace"})
  void svgIsWellFormedAndKeepsItsLabels(String command) throws Exception {
    byte[] svg = written("svg", Testbed.call("plot:" + command + " --data", DATA).fields());
    Document page =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertThat(page.getDocumentElement().getTextContent()).contains("a<b & \"c\"");
    assertThat(new String(svg, StandardCharsets.UTF_8)).doesNotContain("NaN", "Infinity");
  }

  @Test
  void pngNeedsNoDisplay() throws IOException {
    var image =
        ImageIO.read(
            new ByteArrayInputStream(
                written("png", Testbed.call("plot:line --f 'sin(x)'").fields())));
    assertThat(
            Arrays.stream(
                    image.getRGB(
                        0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .distinct()
                .count())
        .isGreaterThan(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 40})
  void aHistogramHasAreaOne(int bins) {
    Layer bars = Layers.histogram("", new Random(bins).doubles(500).toArray(), Optional.of(bins));
    assertThat(bars.y()).hasSize(bins);
    assertThat(Arrays.stream(bars.y()).sum() * (bars.x()[1] - bars.x()[0]))
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void aResultWithNothingToDrawSaysSo() {
    assertThatThrownBy(() -> written("svg", Fields.of(Map.of("value", 1.0))))
        .hasMessageContaining("nothing to draw");
  }
}
