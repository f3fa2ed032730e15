package org.aleator.signal.images;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;

/** Grey PNG files, as matrices of levels from 0 to 255. */
public final class GreyPng {
  private static final long MOST_PIXELS = 1 << 24;

  private GreyPng() {}

  /**
   * The levels as they are stored, with no gamma, scaled from any bit depth. Transparency is
   * ignored.
   */
  public static Matrix read(String file, Run run) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (InputStream in = run.open(file);
        ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
      reader.setInput(stream);
      if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
        throw new InputException(
            file + " has more than " + MOST_PIXELS + " pixels. Crop it or scale it down.");
      }
      BufferedImage image = reader.read(0);
      return Matrix.tabulate(
          image.getHeight(), image.getWidth(), (row, column) -> level(image, column, row, file));
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + " as a PNG image: " + e.getMessage(), e);
    } finally {
      reader.dispose();
    }
  }

  private static double level(BufferedImage image, int x, int y, String file) {
    if (image.getColorModel().getNumColorComponents() == 1
        && !(image.getColorModel() instanceof IndexColorModel)) {
      return image.getRaster().getSample(x, y, 0)
          * 255.0
          / ((1 << image.getSampleModel().getSampleSize(0)) - 1);
    }
    int rgb = image.getRGB(x, y) & 0xffffff;
    if (rgb != (rgb & 0xff) * 0x010101) {
      throw new InputException(
          file
              + " has colour in row "
              + (y + 1)
              + ", column "
              + (x + 1)
              + ". Convert it to grey first.");
    }
    return rgb & 0xff;
  }

  /** Writes eight bits a pixel, rounded and clipped. */
  public static void write(Matrix levels, String file, Run run) {
    BufferedImage image =
        new BufferedImage(levels.columns(), levels.rows(), BufferedImage.TYPE_BYTE_GRAY);
    image
        .getRaster()
        .setPixels(
            0,
            0,
            levels.columns(),
            levels.rows(),
            Arrays.stream(levels.values())
                .map(level -> Math.max(0, Math.min(255, Math.rint(level))))
                .toArray());
    run.write(
        file,
        out -> {
          try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
          }
        });
  }
}
