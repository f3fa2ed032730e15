package org.aleator.plot.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.TextLayout;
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
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.aleator.internal.FigureOptions;
import org.osgi.service.component.annotations.Component;

/** A result's figure as PNG, at twice its nominal size. It needs no display. */
@Component
@Algorithm(name = "png", summary = "The result's figure, as PNG")
public record Png(FigureOptions options) implements Format {
  private static final int ZOOM = 2;

  /** With the options that the result was made with. */
  public Png() {
    this(new FigureOptions());
  }

  @Override
  public boolean isFigure() {
    return true;
  }

  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Page page = Page.of(fields, options, run);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      BufferedImage image =
          new BufferedImage(ZOOM * page.width(), ZOOM * page.height(), BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = withFonts(image);
      graphics.scale(ZOOM, ZOOM);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      FontChoice fonts = new FontChoice();
      page.paint(new Raster(graphics, fonts));
      if (!fonts.lacking().isEmpty()) {
        run.warn(
            "No installed font has "
                + fonts.lacking()
                + ", so the PNG shows boxes there. Install one that has, such as Noto Sans CJK, or write .svg.");
      }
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

  private record Raster(Graphics2D graphics, FontChoice fonts) implements DrawingSurface {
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
    public void line(double[] x, double[] y, int colour, double width, float... dashes) {
      colour(colour, 1);
      graphics.setStroke(
          new BasicStroke(
              (float) width,
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              dashes.length == 0 ? null : dashes,
              0));
      graphics.draw(path(x, y));
    }

    @Override
    public void area(double[] x, double[] y, int colour, double opacity) {
      colour(colour, opacity);
      graphics.fill(path(x, y));
    }

    @Override
    public void dots(double[] x, double[] y, double radius, int colour, double opacity) {
      colour(colour, opacity);
      for (int i = 0; i < x.length; i++) {
        graphics.fill(new Ellipse2D.Double(x[i] - radius, y[i] - radius, 2 * radius, 2 * radius));
      }
    }

    @Override
    public void text(
        double x, double y, String text, int size, Anchor anchor, int degrees, int colour) {
      if (text.isEmpty()) {
        return;
      }
      colour(colour, 1);
      Graphics2D local = (Graphics2D) graphics.create();
      local.translate(x, y);
      local.rotate(-Math.toRadians(degrees));
      TextLayout line =
          new TextLayout(
              fonts.set(text.replaceAll("\\p{Cntrl}", " "), size).getIterator(),
              local.getFontRenderContext());
      line.draw(
          local,
          -line.getAdvance() * (anchor == Anchor.START ? 0 : anchor == Anchor.END ? 1 : 0.5f),
          0);
      local.dispose();
    }
  }
}
