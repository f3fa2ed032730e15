package org.aleator.model.frontend.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The type of a value in a program: so many array dimensions round a base.
 *
 * @param slots those of a tuple. Their sizes are known only for a value, and are no part of the
 *     type
 */
public record Type(Base base, int arrays, List<Slot> slots) {
  public static final Type INT = new Type(Base.INT, 0);
  public static final Type REAL = new Type(Base.REAL, 0);
  public static final Type VECTOR = new Type(Base.VECTOR, 0);
  public static final Type ROW_VECTOR = new Type(Base.ROW_VECTOR, 0);
  public static final Type MATRIX = new Type(Base.MATRIX, 0);
  public static final Type COMPLEX = new Type(Base.COMPLEX, 0);
  public static final Type ANY = new Type(Base.ANY, 0);
  public static final Type VOID = new Type(Base.VOID, 0);

  /** What an array holds. Each complex base stands four places after its real one. */
  public enum Base {
    INT,
    REAL,
    VECTOR,
    ROW_VECTOR,
    MATRIX,
    COMPLEX,
    COMPLEX_VECTOR,
    COMPLEX_ROW_VECTOR,
    COMPLEX_MATRIX,
    TUPLE,
    /** In the library, whatever is given. */
    ANY,
    VOID
  }

  private static final List<Base> BASES = List.of(Base.values());

  /** One element of a tuple. */
  public record Slot(Type type, List<Integer> shape) {}

  /** Any type but a tuple. */
  public Type(Base base, int arrays) {
    this(base, arrays, List.of());
  }

  /** A tuple whose sizes are not known. */
  public static Type tuple(List<Type> types) {
    return new Type(Base.TUPLE, 0, types.stream().map(type -> new Slot(type, List.of())).toList());
  }

  /** The types of a tuple's elements. */
  public List<Type> slotTypes() {
    return slots.stream().map(Slot::type).toList();
  }

  /** Whether it is one integer or real. */
  public boolean isScalar() {
    return arrays == 0 && (base == Base.INT || base == Base.REAL);
  }

  /** Whether it is this base, and no array. */
  public boolean is(Base other) {
    return arrays == 0 && base == other;
  }

  /** Whether its numbers are complex. */
  public boolean isComplex() {
    return base.compareTo(Base.COMPLEX) >= 0 && base.compareTo(Base.COMPLEX_MATRIX) <= 0;
  }

  /** Whether its numbers, or those of one of its slots, are of this base. */
  public boolean contains(Base wanted) {
    return base == wanted || slots.stream().anyMatch(slot -> slot.type.contains(wanted));
  }

  /** Whether it holds integers alone. */
  public boolean isDiscrete() {
    return base == Base.INT
        || (base == Base.TUPLE && slots.stream().allMatch(slot -> slot.type.isDiscrete()));
  }

  /** The number of indexes that reach a number or a tuple. */
  public int rank() {
    Base real = realPart().base;
    return arrays
        + (real == Base.MATRIX ? 2 : real == Base.VECTOR || real == Base.ROW_VECTOR ? 1 : 0);
  }

  /**
   * The length of a value's shape: a complex number or a tuple takes a last dimension of its own.
   */
  public int storedRank() {
    return rank() + (isComplex() || base == Base.TUPLE ? 1 : 0);
  }

  /** With reals in place of integers. */
  public Type promoted() {
    return base == Base.INT ? new Type(Base.REAL, arrays) : this;
  }

  /** With reals in place of complex numbers. */
  public Type realPart() {
    return isComplex() ? new Type(BASES.get(BASES.indexOf(base) - 4), arrays) : this;
  }

  /** With complex numbers in place of integers or reals. */
  public Type complex() {
    return base.compareTo(Base.MATRIX) <= 0
        ? new Type(BASES.get(BASES.indexOf(promoted().base) + 4), arrays)
        : this;
  }

  /** With so many more array dimensions. */
  public Type within(int more) {
    return new Type(base, arrays + more, slots);
  }

  /** How many promotions make this of the other type; negative if none do. */
  public int distanceFrom(Type other) {
    if (base == Base.ANY || other.base == Base.ANY) {
      return 0;
    } else if (arrays != other.arrays || slots.size() != other.slots.size()) {
      return -1;
    } else if (base == Base.TUPLE) {
      return distance(slotTypes(), other.slotTypes());
    } else if (base == other.base) {
      return 0;
    }
    return base == other.promoted().base
        ? 1
        : base != other.complex().base ? -1 : other.base == Base.INT ? 2 : 1;
  }

  /** The promotions that make these of the given types, in all; negative if none do. */
  public static int distance(List<Type> wanted, List<Type> given) {
    int total = wanted.size() == given.size() ? 0 : -1;
    for (int i = 0; total >= 0 && i < wanted.size(); i++) {
      int one = wanted.get(i).distanceFrom(given.get(i));
      total = one < 0 ? -1 : total + one;
    }
    return total;
  }

  /** Whether a value of the other type may be assigned to it. */
  public boolean accepts(Type other) {
    return distanceFrom(other) >= 0;
  }

  /** The least type that both can be promoted to. */
  public Optional<Type> common(Type other) {
    if (base == Base.TUPLE
        && other.base == Base.TUPLE
        && arrays == other.arrays
        && slots.size() == other.slots.size()) {
      List<Type> types = new ArrayList<>();
      for (int i = 0; i < slots.size(); i++) {
        slots.get(i).type.common(other.slots.get(i).type).ifPresent(types::add);
      }
      return Optional.of(tuple(types).within(arrays)).filter(all -> types.size() == slots.size());
    }
    return accepts(other)
        ? Optional.of(this)
        : Optional.of(other).filter(wider -> wider.accepts(this));
  }

  /** After indexing; each flag says whether that index is multiple, and so keeps its dimension. */
  public Type indexed(boolean[] multiple) {
    if (isComplex()) {
      return realPart().indexed(multiple).complex();
    }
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
    return new Type(left, kept, slots);
  }

  /** Whether the other has the same base, dimensions and types of slots. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Type that
        && base == that.base
        && arrays == that.arrays
        && (base != Base.TUPLE || slotTypes().equals(that.slotTypes()));
  }

  @Override
  public int hashCode() {
    return 8 * arrays + base.name().hashCode();
  }

  /** As a program writes it. */
  @Override
  public String toString() {
    return (arrays == 0 ? "" : "array[" + ",".repeat(arrays - 1) + "] ")
        + (base == Base.TUPLE
            ? Routine.signature("tuple", slotTypes())
            : base.name().toLowerCase(Locale.ROOT));
  }
}
