package org.aleator.plot.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.aleator.internal.FigureOptions;
import org.osgi.service.component.annotations.Component;

/** A result's figure as SVG. */
@Component
@Algorithm(name = "svg", summary = "The result's figure, as SVG")
public record Svg(FigureOptions options) implements Format {
  /** With the options that the result was made with. */
  public Svg() {
    this(new FigureOptions());
  }

  @Override
  public boolean isFigure() {
    return true;
  }

  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Page page = Page.of(fields, options, run);
    Markup markup = new Markup();
    page.paint(markup);
    String head =
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\""
                + " font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">",
            page.width(),
            page.height());
    out.write((head + "\n" + markup.text + "</svg>\n").getBytes(UTF_8));
  }

  private static final class Markup implements DrawingSurface {
    private final StringBuilder text = new StringBuilder();

    private static String number(double value) {
      return Double.toString(Math.rint(10 * value) / 10).replace(".0", "");
    }

    private static String points(double[] x, double[] y) {
      return IntStream.range(0, x.length)
          .mapToObj(i -> number(x[i]) + "," + number(y[i]))
          .collect(Collectors.joining(" "));
    }

    private static String hex(int colour) {
      return "#" + HexFormat.of().toHexDigits(colour).substring(2);
    }

    /** Opens an element with these names and values, and leaves out those whose value is empty. */
    private StringBuilder open(String element, String... attributes) {
      text.append('<').append(element);
      for (int i = 0; i < attributes.length; i += 2) {
        if (!attributes[i + 1].isEmpty()) {
          text.append(' ')
              .append(attributes[i])
              .append("=\"")
              .append(attributes[i + 1])
              .append('"');
        }
      }
      return text;
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width, float... dashes) {
      String pattern =
          IntStream.range(0, dashes.length)
              .mapToObj(k -> number(dashes[k]))
              .collect(Collectors.joining(" "));
      open(
              "polyline",
              "points",
              points(x, y),
              "fill",
              "none",
              "stroke",
              hex(colour),
              "stroke-width",
              number(width),
              "stroke-dasharray",
              pattern)
          .append("/>\n");
    }

    @Override
    public void area(double[] x, double[] y, int colour, double opacity) {
      open(
              "polygon",
              "points",
              points(x, y),
              "fill",
              hex(colour),
              "fill-opacity",
              opacity < 1 ? Double.toString(opacity) : "")
          .append("/>\n");
    }

    @Override
    public void dots(double[] x, double[] y, double radius, int colour, double opacity) {
      open("g", "fill", hex(colour), "fill-opacity", Double.toString(opacity)).append(">\n");
      for (int i = 0; i < x.length; i++) {
        open("circle", "cx", number(x[i]), "cy", number(y[i]), "r", number(radius)).append("/>\n");
      }
      text.append("</g>\n");
    }

    @Override
    public void text(
        double x, double y, String words, int size, Anchor anchor, int degrees, int colour) {
      if (words.isEmpty()) {
        return;
      }
      String place =
          "translate("
              + number(x)
              + " "
              + number(y)
              + ")"
              + (degrees == 0 ? "" : " rotate(" + -degrees + ")");
      String escaped =
          words
              .replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace(">", "&gt;")
              .replaceAll("[\\p{Cntrl}\\p{Cs}\\ufffe\\uffff]", " ");
      open(
              "text",
              "transform",
              place,
              "font-size",
              Integer.toString(size),
              "text-anchor",
              anchor.name().toLowerCase(Locale.ROOT),
              "fill",
              hex(colour))
          .append('>')
          .append(escaped)
          .append("</text>\n");
    }
  }
}
