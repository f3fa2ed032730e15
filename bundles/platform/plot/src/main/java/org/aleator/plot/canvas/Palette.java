package org.aleator.plot.canvas;

/**
 * The look of each group. After the first seven, groups differ in dashes and symbols as well as in
 * colour.
 */
final class Palette {
  static final int INK = 0x1a1a1a;
  static final int GREY = 0x666666;
  static final int GRID = 0xe8e8e8;
  static final int WHITE = 0xffffff;

  /** Okabe and Ito's colours, which readers with any common colour blindness can tell apart. */
  private static final int[] FIRST = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  /** Colours of the second round, as far as may be from those of the first. */
  private static final int[] SECOND = {
    0x6a3d9a, 0x8c510a, 0x7fb800, 0xc51b3c, 0xbdb76b, 0x00c5c0, 0x9a9aa8
  };

  private static final float[][] DASHES = {
    {}, {7, 3}, {2, 2}, {8, 3, 2, 3}, {14, 4}, {2, 6}, {8, 2, 2, 2, 2, 2}, {4, 7}
  };

  /** The corners of each symbol after the disc, and the angle of the first, in degrees. */
  private static final int[][] POLYGONS = {
    {3, 90}, {4, 45}, {4, 0}, {3, 270}, {10, 90}, {3, 0}, {8, 45}
  };

  private Palette() {}

  static int colour(int place) {
    if (place < 0) {
      return GREY;
    }
    int round = place / FIRST.length;
    int base = (round % 2 == 0 ? FIRST : SECOND)[place % FIRST.length];
    return switch (round / 2 % 4) {
      case 0 -> base;
      case 1 -> mix(base, WHITE, 0.45);
      case 2 -> mix(base, 0x202040, 0.45);
      default -> mix(base, 0xa08060, 0.6);
    };
  }

  static float[] dashes(int place) {
    return DASHES[round(place)];
  }

  private static int round(int place) {
    return Math.max(0, place) / FIRST.length % DASHES.length;
  }

  /** From yellow-green at 0 to violet at 1, steadily darker. */
  static int sequential(double share) {
    return share < 0.5
        ? mix(0x9bc53d, 0x21918c, 2 * share)
        : mix(0x21918c, 0x440154, 2 * share - 1);
  }

  /** From vermilion at -1 through white to blue at 1. */
  static int diverging(double value) {
    return mix(WHITE, FIRST[value < 0 ? 1 : 0], Math.min(1, Math.abs(value)));
  }

  static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int) Math.round((1 - share) * ((from >> shift) & 0xff) + share * ((to >> shift) & 0xff))
              << shift;
    }
    return mixed;
  }

  /** Draws the group's symbol at each point. */
  static void symbols(
      DrawingSurface surface, double[] x, double[] y, double radius, int place, double opacity) {
    if (round(place) == 0) {
      surface.dots(x, y, radius, colour(place), opacity);
      return;
    }
    int[] polygon = POLYGONS[round(place) - 1];
    int corners = polygon[0];
    for (int i = 0; i < x.length; i++) {
      double[] across = new double[corners];
      double[] up = new double[corners];
      for (int k = 0; k < corners; k++) {
        double reach = radius * (corners <= 4 ? 1.35 : k % 2 == 0 ? 1.6 : 0.65);
        double angle = Math.toRadians(polygon[1] + 360.0 * k / corners);
        across[k] = x[i] + reach * StrictMath.cos(angle);
        up[k] = y[i] - reach * StrictMath.sin(angle);
      }
      surface.area(across, up, colour(place), opacity);
    }
  }
}
