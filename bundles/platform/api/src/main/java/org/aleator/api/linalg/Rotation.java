package org.aleator.api.linalg;

/** A Givens rotation, which takes (x, y) to (c x + s y, c y - s x). */
public record Rotation(double cosine, double sine) {
  /**
   * The rotation that takes (x, y) to (r, 0). The larger of its cosine and sine is positive, so
   * that it can be packed.
   */
  public static Rotation zeroing(double x, double y) {
    if (y == 0) {
      return new Rotation(1, 0);
    }
    boolean flat = Math.abs(x) > Math.abs(y);
    double ratio = flat ? y / x : x / y;
    double larger = 1 / Math.sqrt(1 + ratio * ratio);
    return flat ? new Rotation(larger, larger * ratio) : new Rotation(larger * ratio, larger);
  }

  /**
   * As one number, by the method of Stewart (1976). A rotation whose larger part is negative is
   * packed as its negative.
   */
  public double packed() {
    if (Math.abs(sine) < Math.abs(cosine)) {
      return Math.signum(cosine) * sine;
    }
    return Math.abs(cosine) < Double.MIN_NORMAL ? 1 : Math.signum(sine) / cosine;
  }

  /** From what {@link #packed} made. */
  public static Rotation unpack(double packed) {
    if (Math.abs(packed) < 1) {
      return new Rotation(Math.sqrt(1 - packed * packed), packed);
    }
    double cosine = packed == 1 ? 0 : 1 / packed;
    return new Rotation(cosine, Math.sqrt(1 - cosine * cosine));
  }

  /** The rotation that undoes this one. */
  public Rotation inverse() {
    return new Rotation(cosine, -sine);
  }

  /** Rotates count pairs in place: the values from place i with those from place j. */
  public void apply(double[] values, int i, int j, int count) {
    for (int k = 0; k < count; k++) {
      double x = values[i + k];
      double y = values[j + k];
      values[i + k] = cosine * x + sine * y;
      values[j + k] = cosine * y - sine * x;
    }
  }
}
