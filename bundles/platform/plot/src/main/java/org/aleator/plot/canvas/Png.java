package org.aleator.plot.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.osgi.service.component.annotations.Component;

/** A result's figure as PNG, at twice its nominal size. It needs no display. */
@Component
@Algorithm(name = "png", summary = "The result's figure, as PNG")
public final class Png implements Format {
  private static final int ZOOM = 2;

  @Override
  public boolean isFigure() {
    return true;
  }

  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Figure figure = Figures.of(fields, run);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      BufferedImage image =
          new BufferedImage(
              ZOOM * Painter.width(figure),
              ZOOM * Painter.height(figure),
              BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = withFonts(image);
      graphics.scale(ZOOM, ZOOM);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      Painter.paint(figure, new Raster(graphics));
      ImageIO.write(image, "png", stream);
    }
  }

  private static Graphics2D withFonts(BufferedImage image) {
    try {
      Graphics2D graphics = image.createGraphics();
      Objects.requireNonNull(graphics.getFontMetrics());
      return graphics;
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new InputException(
          "A PNG needs fonts, and this Java has none. Install fontconfig and a font, or write .svg.",
          e);
    }
  }

  private record Raster(Graphics2D graphics) implements DrawingSurface {
    private static Path2D path(double[] x, double[] y) {
      Path2D path = new Path2D.Double();
      for (int i = 0; i < x.length; i++) {
        if (i == 0) {
          path.moveTo(x[i], y[i]);
        }
        path.lineTo(x[i], y[i]);
      }
      return path;
    }

    private void colour(int rgb, double opacity) {
      graphics.setColor(new Color(((int) (255 * opacity) << 24) | rgb, true));
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width, boolean dashed) {
      colour(colour, 1);
      graphics.setStroke(
          new BasicStroke(
              (float) width,
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              dashed ? new float[] {6, 4} : null,
              0));
      graphics.draw(path(x, y));
    }

    @Override
    public void area(double[] x, double[] y, int colour, double opacity) {
      colour(colour, opacity);
      graphics.fill(path(x, y));
    }

    @Override
    public void dot(double x, double y, double radius, int colour, double opacity) {
      colour(colour, opacity);
      graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void text(double x, double y, String text, int size, Anchor anchor) {
      Graphics2D local = (Graphics2D) graphics.create();
      local.setColor(Color.BLACK);
      local.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, size));
      local.translate(x, y);
      local.rotate(anchor == Anchor.UPRIGHT ? -Math.PI / 2 : 0);
      local.drawString(
          text,
          -local.getFontMetrics().stringWidth(text)
              * (anchor == Anchor.START ? 0 : anchor == Anchor.END ? 1 : 0.5f),
          0);
      local.dispose();
    }
  }
}
