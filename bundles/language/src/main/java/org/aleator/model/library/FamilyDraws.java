package org.aleator.model.library;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.model.backend.graph.Primitive;

/** The {@code _rng} function of each {@link Family}. */
final class FamilyDraws {
  private FamilyDraws() {}

  /**
   * A draw as a function of the parameters and then a uniform value, whose 52 bits seed as many as
   * the family's sampler needs.
   */
  static Primitive of(Family family) {
    return ForeignPrimitive.byDifferences(
        at -> {
          SplittableRandom bits = new SplittableRandom(Double.doubleToLongBits(at[at.length - 1]));
          try {
            return family.of(Arrays.copyOf(at, at.length - 1)).draw(bits::nextLong);
          } catch (InputException outsideTheDomain) {
            return Double.NaN;
          }
        });
  }

  /** Asks a member whose parameters rise, as those of a range must. */
  static boolean isDiscrete(Family family) {
    List<Parameter> parameters = family.parameters();
    try {
      return family
          .of(
              IntStream.range(0, parameters.size())
                  .mapToDouble(
                      i -> parameters.get(i).domain() == Parameter.Domain.PROBABILITY ? 0.5 : i + 1)
                  .toArray())
          .isDiscrete();
    } catch (InputException noSuchMember) {
      return false;
    }
  }
}
