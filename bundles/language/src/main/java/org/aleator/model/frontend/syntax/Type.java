package org.aleator.model.frontend.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The type of a value in a program, without its sizes: so many array dimensions round a base. */
public record Type(Base base, int arrays) {
  public static final Type INT = new Type(Base.INT, 0);
  public static final Type REAL = new Type(Base.REAL, 0);
  public static final Type VECTOR = new Type(Base.VECTOR, 0);
  public static final Type ROW_VECTOR = new Type(Base.ROW_VECTOR, 0);
  public static final Type MATRIX = new Type(Base.MATRIX, 0);
  public static final Type ANY = new Type(Base.ANY, 0);
  public static final Type VOID = new Type(Base.VOID, 0);

  /** What an array holds. */
  public enum Base {
    INT,
    REAL,
    VECTOR,
    ROW_VECTOR,
    MATRIX,
    /** Not known, or in the library, whatever is given. */
    ANY,
    VOID
  }

  /** Whether it is one number. */
  public boolean isScalar() {
    return arrays == 0 && (base == Base.INT || base == Base.REAL);
  }

  /** Whether it is this base, and no array. */
  public boolean is(Base other) {
    return arrays == 0 && base == other;
  }

  /** The number of indexes that reach a number. */
  public int rank() {
    return arrays
        + (base == Base.MATRIX ? 2 : base == Base.VECTOR || base == Base.ROW_VECTOR ? 1 : 0);
  }

  /** With reals in place of integers. */
  public Type promoted() {
    return base == Base.INT ? new Type(Base.REAL, arrays) : this;
  }

  /** With so many more array dimensions. */
  public Type within(int more) {
    return new Type(base, arrays + more);
  }

  /** Whether a value of the other type may be assigned to it. */
  public boolean accepts(Type other) {
    return base == Base.ANY || other.base == Base.ANY || equals(other) || equals(other.promoted());
  }

  /** After indexing; each flag says whether that index is multiple, and so keeps its dimension. */
  public Type indexed(boolean[] multiple) {
    int kept = arrays;
    for (int i = 0; i < Math.min(arrays, multiple.length); i++) {
      kept -= multiple[i] ? 0 : 1;
    }
    boolean first = multiple.length <= arrays || multiple[arrays];
    boolean second = multiple.length <= arrays + 1 || multiple[arrays + 1];
    Base left =
        base != Base.MATRIX
            ? (first ? base : Base.REAL)
            : first ? (second ? base : Base.VECTOR) : second ? Base.ROW_VECTOR : Base.REAL;
    return new Type(left, kept);
  }

  /**
   * Whether the other has the same base and dimensions. Written out, since every operation asks.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Type that && base == that.base && arrays == that.arrays;
  }

  @Override
  public int hashCode() {
    return 8 * arrays + base.name().hashCode();
  }

  /** As a program writes it. */
  @Override
  public String toString() {
    return (arrays == 0 ? "" : "array[" + ",".repeat(arrays - 1) + "] ")
        + base.name().toLowerCase(Locale.ROOT);
  }
}
