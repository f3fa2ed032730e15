package org.aleator.plot.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.osgi.service.component.annotations.Component;

/** A result's figure as SVG. */
@Component
@Algorithm(name = "svg", summary = "The result's figure, as SVG")
public final class Svg implements Format {
  @Override
  public boolean isFigure() {
    return true;
  }

  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Figure figure = Figures.of(fields, run);
    Markup markup = new Markup();
    Painter.paint(figure, markup);
    String size =
        "width=\""
            + Painter.width(figure)
            + "\" height=\""
            + Painter.height(figure)
            + "\" viewBox=\"0 0 "
            + Painter.width(figure)
            + " "
            + Painter.height(figure)
            + "\"";
    out.write(
        ("<svg xmlns=\"http://www.w3.org/2000/svg\" "
                + size
                + " font-family=\"sans-serif\" stroke-linejoin=\"round\">\n"
                + markup.text
                + "</svg>\n")
            .getBytes(UTF_8));
  }

  private static final class Markup implements DrawingSurface {
    private final StringBuilder text = new StringBuilder();

    private static String number(double value) {
      return Double.toString(Math.rint(10 * value) / 10).replace(".0", "");
    }

    private static String points(double[] x, double[] y) {
      return IntStream.range(0, x.length)
          .mapToObj(i -> number(x[i]) + "," + number(y[i]))
          .collect(Collectors.joining(" ", " points=\"", "\""));
    }

    private static String hex(int colour) {
      return "\"#" + HexFormat.of().toHexDigits(colour).substring(2) + "\"";
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width, boolean dashed) {
      text.append("<polyline")
          .append(points(x, y))
          .append(" fill=\"none\" stroke=")
          .append(hex(colour))
          .append(" stroke-width=\"")
          .append(width)
          .append(dashed ? "\" stroke-dasharray=\"6 4\"/>\n" : "\"/>\n");
    }

    @Override
    public void area(double[] x, double[] y, int colour, double opacity) {
      text.append("<polygon")
          .append(points(x, y))
          .append(" fill=")
          .append(hex(colour))
          .append(" opacity=\"")
          .append(opacity)
          .append("\"/>\n");
    }

    @Override
    public void dot(double x, double y, double radius, int colour, double opacity) {
      text.append("<circle cx=\"")
          .append(number(x))
          .append("\" cy=\"")
          .append(number(y))
          .append("\" r=\"")
          .append(radius)
          .append("\" fill=")
          .append(hex(colour))
          .append(" opacity=\"")
          .append(opacity)
          .append("\"/>\n");
    }

    @Override
    public void text(double x, double y, String words, int size, Anchor anchor) {
      String place =
          "translate("
              + number(x)
              + " "
              + number(y)
              + ")"
              + (anchor == Anchor.UPRIGHT ? " rotate(-90)" : "");
      String escaped =
          words
              .replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace(">", "&gt;")
              .replaceAll("[\\p{Cntrl}\\p{Cs}\\ufffe\\uffff]", " ");
      text.append("<text transform=\"")
          .append(place)
          .append("\" font-size=\"")
          .append(size)
          .append("\" text-anchor=\"")
          .append(anchor == Anchor.START ? "start" : anchor == Anchor.END ? "end" : "middle")
          .append("\">")
          .append(escaped)
          .append("</text>\n");
    }
  }
}
